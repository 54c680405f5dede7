//! The sheet that pauses a play.

use play::Session;

use super::Game;
use crate::gfx::Sprite;
use crate::platform::Key;
use crate::ui::theme::{self, BUTTON, GAP};
use crate::ui::{Cut, Ui};

/// What the player wants of a sheet.
#[derive(Clone, Copy)]
pub enum Choice {
    Start,
    Resume,
    Next,
    Leave,
}

/// Pauses a play when the game is interrupted, or at Back. True if it was running.
pub fn heed<G: play::Game>(ui: &mut Ui, game: &mut Game, session: &mut Session<G>) -> bool {
    let is_running = !session.is_paused() && !session.has_ended();
    if is_running && (ui.input.was_interrupted || ui.covered || ui.input.take_key(Key::Back)) {
        session.pause(ui.input.now_ms, game);
    }
    is_running
}

pub fn show(ui: &mut Ui, game: &mut Game, is_paused: bool, name: &str) -> Option<Choice> {
    let mut open = is_paused;
    let choice = ui.dialog("paused", &mut open, |ui, area| {
        ui.label(&ui.texts.get("paused"), area.cut_top(40.0), theme::HEADLINE);
        ui.label(name, area.cut_top(22.0), theme::BODY);
        area.cut_top(16.0);
        let settings = &mut game.save.settings;
        ui.toggle("sound", area.cut_top(BUTTON), Sprite::IconSound, &mut settings.sound);
        area.cut_top(GAP);
        ui.toggle("music", area.cut_top(BUTTON), Sprite::IconMusic, &mut settings.music);
        area.cut_top(2.0 * GAP);
        ui.choices(
            area,
            &[
                (Choice::Resume, "resume", Sprite::IconPlay),
                (Choice::Start, "restart", Sprite::IconRestart),
                (Choice::Leave, "quit", Sprite::IconClose),
            ],
        )
    });
    choice.or((is_paused && !open).then_some(Choice::Resume))
}
