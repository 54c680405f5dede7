//! The line under the board: why a link was refused, why the path is stuck, a hint, or a tip.

use puzzle::{Board, Hint, Loss, Neuron, Play, Refusal, Status};

use crate::gfx::Colour;
use crate::texts::Texts;
use crate::ui::theme::{DANGER, GOLD, INK, SOFT_INK};

/// An answer to the player's last action.
#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Refused(Refusal),
    Thinking,
    Hint(Hint),
}

pub fn message(answer: Option<Answer>, play: &Play, texts: &Texts) -> (String, Colour) {
    let warning = DANGER.mix(INK, 0.45);
    match (answer, play.status()) {
        (Some(Answer::Thinking), _) => (texts.get("hint-thinking"), GOLD),
        (Some(Answer::Hint(hint)), _) => (hinted(hint, texts), GOLD),
        (Some(Answer::Refused(refusal)), _) if refusal != Refusal::Over => {
            (refused(refusal, play, texts), warning)
        }
        (_, Status::Lost(loss)) => (lost(loss, play, texts), warning),
        (_, Status::Won) => (String::new(), SOFT_INK),
        (_, Status::Playing) => (texts.get(tip(play)), SOFT_INK),
    }
}

fn hinted(hint: Hint, texts: &Texts) -> String {
    match hint {
        Hint::Link(_) => texts.get("hint-link"),
        Hint::BackUp(undos) => texts.count("hint-back-up", undos),
        Hint::Solved => texts.get("hint-solved"),
        Hint::NoSolution => texts.get("hint-no-solution"),
    }
}

fn refused(refusal: Refusal, play: &Play, texts: &Texts) -> String {
    texts.get(match refusal {
        Refusal::NeedsEnergy(needed) => {
            let values = [("needed", needed.into()), ("moves", play.moves_left().into())];
            return texts.with("refused-energy", values);
        }
        Refusal::Blocked if has(play.board(), |neuron| neuron == Neuron::Heal) => {
            "refused-unhealed"
        }
        Refusal::Blocked => "refused-blocked",
        Refusal::Empty => "refused-empty",
        Refusal::AlreadyLit => "refused-lit",
        Refusal::NotAdjacent => "refused-far",
        Refusal::NoMoves | Refusal::Over => "lost-moves",
    })
}

fn lost(loss: Loss, play: &Play, texts: &Texts) -> String {
    match loss {
        Loss::OutOfMoves => texts.get("lost-moves"),
        Loss::DeadEnd => texts.get("lost-dead-end"),
        Loss::Arrow { refusal, .. } => {
            texts.with("lost-arrow", [("why", refused(refusal, play, texts).into())])
        }
    }
}

/// The rule of a special neuron that the head has come next to, or else the goal.
fn tip(play: &Play) -> &'static str {
    let is_ahead = |&(cell, _): &(puzzle::Cell, Neuron)| {
        play.head().direction_to(cell).is_some() && !play.path().contains(&cell)
    };
    let mut ahead = play.board().neurons().filter(is_ahead).map(|(_, neuron)| neuron);
    let rule = ahead.find(|neuron| !matches!(neuron, Neuron::Plain | Neuron::End));
    rule.filter(|_| play.path().len() > 1).map_or("tip-goal", rule_key)
}

/// The text that explains a neuron.
pub fn rule_key(neuron: Neuron) -> &'static str {
    match neuron {
        Neuron::Start => "rule-start",
        Neuron::End => "rule-end",
        Neuron::Plain => "rule-plain",
        Neuron::Bonus(amount) if amount < 0 => "rule-loss",
        Neuron::Bonus(_) => "rule-gain",
        Neuron::Energy(_) => "rule-energy",
        Neuron::Arrow(_) => "rule-arrow",
        Neuron::Star => "rule-star",
        Neuron::Heal => "rule-heal",
    }
}

fn has(board: &Board, wanted: impl Fn(Neuron) -> bool) -> bool {
    board.neurons().any(|(_, neuron)| wanted(neuron))
}
