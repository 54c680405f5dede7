//! The sheets that rise over a board: its result, and its code.

use campaign::Origin;
use puzzle::{Board, Play};

use crate::gfx::{Rect, Sprite};
use crate::screens::Game;
use crate::screens::award::Award;
use crate::ui::theme::{self, BUTTON, GAP, GOLD};
use crate::ui::{Button, Cut, Ui};

/// How long the lit board is left to be admired before the result covers it.
const DELAY_S: f32 = 0.8;

/// What the player wants after a win.
#[derive(Clone, Copy)]
pub enum Choice {
    Onward,
    Retry,
    Share,
}

/// The result of a win.
pub struct WinSheet {
    award: Award,
    lit: usize,
    neurons: usize,
    score: u32,
    is_wanted: bool,
}

impl WinSheet {
    pub fn new(play: &Play, stars: u8) -> Self {
        let (lit, neurons) = (play.path().len(), play.board().neurons().count());
        Self {
            award: Award::new(stars, DELAY_S),
            lit,
            neurons,
            score: play.score(),
            is_wanted: true,
        }
    }

    pub fn dismiss(&mut self) {
        self.is_wanted = false;
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        game: &Game,
        origin: Origin,
        visible: bool,
    ) -> Option<Choice> {
        let was_open = self.is_wanted && visible && self.award.wait(ui);
        let mut open = was_open;
        let choice = ui.sheet("outcome", &mut open, |ui, area| {
            self.award.show(ui, area);
            self.show_figures(ui, area, game, origin);
            let onward = if origin == Origin::Endless { "next-puzzle" } else { "done" };
            let retry = if self.award.stars < 3 { "try-again" } else { "replay" };
            ui.choices(
                area,
                &[
                    (Choice::Onward, onward, Sprite::IconPlay),
                    (Choice::Retry, retry, Sprite::IconRestart),
                    (Choice::Share, "share", Sprite::IconShare),
                ],
            )
        });
        // Closing the sheet leaves the player on the finished board, free to undo.
        self.is_wanted &= open == was_open;
        choice
    }

    fn show_figures(&self, ui: &mut Ui, area: &mut Rect, game: &Game, origin: Origin) {
        let headline = if self.lit == self.neurons { "won-perfect" } else { "won" };
        ui.label(&ui.texts.get(headline), area.cut_top(40.0), theme::HEADLINE);
        let values =
            [("lit", self.lit.into()), ("all", self.neurons.into()), ("score", self.score.into())];
        ui.paragraph(&ui.texts.with("won-figures", values), area, theme::BODY);
        if let Origin::Daily(day) = origin {
            let streak = ui.texts.count("streak", game.save.player.puzzles.streak(day));
            ui.badge(
                Sprite::IconCalendar,
                GOLD,
                &streak,
                area.cut_top(30.0),
                theme::BODY.coloured(GOLD),
            );
        }
        area.cut_top(20.0);
    }
}

/// The board's code, large enough to read aloud, and a button that sends it.
pub fn show_share(ui: &mut Ui, game: &mut Game, open: &mut bool, board: &Board) {
    ui.sheet("share", open, |ui, area| {
        let code = board.code();
        ui.sheet_title(&ui.texts.get("share-title"), area);
        ui.well(&code, area.cut_top(96.0));
        area.cut_top(GAP);
        ui.paragraph(&ui.texts.get("share-explained"), area, theme::BODY);
        area.cut_top(18.0);
        let label = ui.texts.get("share-code");
        let button = Button::new("send", &label).with(Sprite::IconShare).primary(true);
        ui.button(button, area.cut_top(BUTTON + 4.0)).then(|| {
            let link = game.platform.link_to(&code).map(|link| format!("\n{link}"));
            let text = ui.texts.with("share-message", [("code", code.into())]);
            game.platform.share(&(text + &link.unwrap_or_default()));
        })
    });
}
