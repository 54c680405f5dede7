//! The sheet that says how a play ended.

use arcade::{Loss, Outcome, Play, Score};
use campaign::Records;

use crate::gfx::{Rect, Sprite};
use crate::screens::award::Award;
use crate::screens::pause::Choice;
use crate::ui::theme::{self, GAP, GOLD};
use crate::ui::{Cut, Ui};

/// How long the field is left to be seen before the verdict covers it.
pub const WIN_DELAY_S: f32 = 0.9;
const LOSS_DELAY_S: f32 = 1.5;

/// How a play ended.
pub struct Verdict {
    outcome: Option<Outcome>,
    score: Score,
    /// How far up the screen its sheet reaches, once that is open.
    pub top: Option<f32>,
    /// The score that would have earned one more star.
    next_star: Option<u32>,
    /// The best score before this play, if the level keeps one.
    best_before: Option<u32>,
    award: Award,
}

impl Verdict {
    /// Judges `play`, and enters it in `record`: the records, and the level's id in them.
    pub fn new(play: &Play, record: Option<(&mut Records, &str)>) -> Self {
        let (score, stars) = (play.score(), play.stars());
        let best_before = record.map(|(records, id)| records.enter(id, score.points, stars).score);
        Self {
            outcome: play.outcome(),
            next_star: play.star_scores().into_iter().find(|&needed| needed > score.points),
            award: Award::new(stars, if stars > 0 { WIN_DELAY_S } else { LOSS_DELAY_S }),
            score,
            top: None,
            best_before,
        }
    }

    pub fn show(&mut self, ui: &mut Ui, is_replay: bool) -> Option<Choice> {
        let is_due = self.award.wait(ui);
        let mut open = is_due;
        let choice = ui.dialog("verdict", &mut open, |ui, area| {
            let won = self.outcome == Some(Outcome::Won);
            self.show_heading(ui, area);
            self.show_score(ui, area, won);
            let next = (Choice::Next, "next", Sprite::IconPlay);
            let again = (
                Choice::Start,
                if won || is_replay { "replay" } else { "try-again" },
                Sprite::IconRestart,
            );
            let leave = (Choice::Leave, "levels", Sprite::IconBack);
            let shown = if is_replay { 0..2 } else { usize::from(!won)..3 };
            ui.choices(area, &[next, again, leave][shown])
        });
        self.top = is_due.then(|| ui.panel_of("verdict".into()).y);
        choice.or((is_due && !open).then_some(Choice::Leave))
    }

    fn show_heading(&mut self, ui: &mut Ui, area: &mut Rect) {
        let headline = match self.outcome {
            Some(Outcome::Won) => {
                if ui.safe.h > 640.0 {
                    self.award.cheer(ui, area.cut_top(150.0));
                }
                self.award.show(ui, area);
                "level-won"
            }
            Some(Outcome::Lost(_)) => "level-lost",
            None => "level-quit",
        };
        ui.label(&ui.texts.get(headline), area.cut_top(40.0), theme::HEADLINE);
        if let Some(Outcome::Lost(loss)) = self.outcome {
            ui.paragraph(&ui.texts.get(explanation(loss)), area, theme::BODY.coloured(theme::INK));
        }
        area.cut_top(GAP);
    }

    fn show_score(&self, ui: &mut Ui, area: &mut Rect, won: bool) {
        let Score { points, killed, best_combo, .. } = self.score;
        ui.figures(
            area.cut_top(62.0),
            [("score", points), ("stopped", killed), ("best-combo", best_combo)],
        );
        area.cut_top(6.0);
        let best = self.best_before.filter(|_| won).map(|before| match points > before {
            true => ui.texts.get("new-best"),
            false => ui.texts.count("best", before),
        });
        let next_star =
            self.next_star.filter(|_| won).map(|needed| ui.texts.count("next-star", needed));
        let notes: Vec<String> = best.into_iter().chain(next_star).collect();
        ui.paragraph(&notes.join("\n"), area, theme::BODY.coloured(GOLD));
        area.cut_top(12.0);
    }
}

fn explanation(loss: Loss) -> &'static str {
    match loss {
        Loss::Overrun => "loss-overrun",
        Loss::Boss => "loss-boss",
        Loss::RedCell => "loss-red-cell",
        Loss::Infection => "loss-infection",
        Loss::Virus => "loss-virus",
    }
}
