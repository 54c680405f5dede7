//! The sheets that rise over a board: its result, and its code.

use campaign::Origin;
use puzzle::{Board, Play};

use super::code_entry::show_code;
use crate::audio::Cue;
use crate::gfx::{Burst, Particles, Rect, Sprite, vec2};
use crate::screens::Game;
use crate::ui::theme::{self, BUTTON, GAP, GOLD};
use crate::ui::{Button, Cut, Ui};

const STARS_PER_S: f32 = 3.6;

/// What the player wants after a win.
#[derive(Clone, Copy)]
pub enum Choice {
    Onward,
    Retry,
    Share,
}

/// The result of a win.
pub struct Outcome {
    stars: u8,
    lit: usize,
    neurons: usize,
    score: u32,
    /// Negative until the sheet is due.
    age_s: f32,
    is_wanted: bool,
    particles: Particles,
}

impl Outcome {
    pub fn new(play: &Play, stars: u8, delay_s: f32) -> Self {
        Self {
            stars,
            lit: play.path().len(),
            neurons: play.board().neurons().count(),
            score: play.score(),
            age_s: -delay_s,
            is_wanted: true,
            particles: Particles::default(),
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
        let stars = self.stars;
        let popped = |age_s: f32| ((age_s - 0.15) * STARS_PER_S).clamp(0.0, stars.into());
        let before = popped(self.age_s);
        self.age_s += if visible && self.is_wanted { ui.dt_s } else { 0.0 };
        let shown = popped(self.age_s);
        ui.moving |= self.is_wanted && (shown < stars.into() || !self.particles.is_empty());
        let was_open = self.is_wanted && visible && self.age_s >= 0.0;
        let mut open = was_open;
        let choice = ui.sheet("outcome", &mut open, |ui, area| {
            let middle = area.cut_top(92.0).center();
            ui.stars(shown, middle, 76.0);
            if shown.ceil() > before.ceil() {
                let star = middle + vec2((shown.ceil() - 2.0) * 78.0, 0.0);
                self.particles.burst(star, Burst::sparks(10, GOLD, 60.0));
                ui.cues.push(Cue::Step(5 + 2 * shown.ceil() as u8));
            }
            self.particles.show(&mut ui.canvas, ui.dt_s);
            self.show_figures(ui, area, game, origin);
            self.show_choices(ui, area, origin)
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
            let streak = ui.texts.count("streak", game.save.puzzles.streak(day));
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

    fn show_choices(&self, ui: &mut Ui, area: &mut Rect, origin: Origin) -> Option<Choice> {
        let onward = if origin == Origin::Endless { "next-puzzle" } else { "done" };
        let retry = if self.stars < 3 { "try-again" } else { "replay" };
        let top = area.cut_top(BUTTON + 4.0);
        area.cut_top(GAP);
        let [left, right] = area.cut_top(BUTTON - 4.0).columns(GAP);
        let buttons = [
            (Choice::Onward, "onward", onward, Sprite::IconPlay, top),
            (Choice::Retry, "retry", retry, Sprite::IconRestart, left),
            (Choice::Share, "share", "share", Sprite::IconShare, right),
        ];
        let mut chosen = None;
        for (choice, id, key, icon, rect) in buttons {
            let label = ui.texts.get(key);
            if ui.button(Button::new(id, &label).with(icon).primary(rect == top), rect) {
                chosen = Some(choice);
            }
        }
        chosen
    }
}

/// The board's code, large enough to read aloud, and a button that sends it.
pub fn show_share(ui: &mut Ui, game: &mut Game, open: &mut bool, board: &Board) {
    ui.sheet("share", open, |ui, area| {
        let code = board.code();
        ui.sheet_title(&ui.texts.get("share-title"), area);
        show_code(ui, &code, area.cut_top(96.0));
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
