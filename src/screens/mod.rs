//! The screens. Each draws itself and reads its input in one pass, and holds no rules.

pub mod arcade;
mod award;
mod briefing;
pub mod campaign;
pub mod city;
pub mod field;
mod naming;
mod pause;
pub mod playtest;
pub mod puzzle;
mod settings;
mod stack;
mod title;
pub mod workshop;

pub use stack::Stack;
pub use title::Title;

use crate::game::Game;
use crate::launch::Launch;
use crate::organ::Organ;
use crate::texts::Texts;
use crate::ui::Ui;

/// One page of the game.
pub trait Screen {
    fn name(&self) -> &'static str;

    /// Where it is set.
    fn organ(&self) -> Organ;

    /// Draws a frame, and says where to go. Back leaves the screen, unless the screen takes the key.
    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go>;

    /// Called once, when the screen closes for good.
    fn leave(&mut self, _game: &mut Game) {}
}

/// A move between screens.
pub enum Go {
    Back,
    /// Opens a screen above this one.
    To(Box<dyn Screen>),
    /// Opens a screen in place of this one.
    Instead(Box<dyn Screen>),
    /// Drops every screen but the title, and stacks these.
    Restart(Vec<Box<dyn Screen>>),
}

impl Go {
    fn to(screen: impl Screen + 'static) -> Self {
        Self::To(Box::new(screen))
    }

    fn instead(screen: impl Screen + 'static) -> Self {
        Self::Instead(Box::new(screen))
    }
}

/// Opens whatever has been pasted in this frame, or says that it holds nothing to open.
fn open_pasted(ui: &mut Ui, game: &mut Game) -> Option<Go> {
    let launch = Launch::in_message(&ui.input.pasted.take()?);
    if launch.is_none() {
        ui.toast(ui.texts.get("pasted-nothing"));
    }
    launch.map(|launch| Go::Restart(launch.screens(game)))
}

/// A level's best score, or that it has none.
fn best_so_far(best: ::campaign::Best, texts: &Texts) -> String {
    if best.stars == 0 { texts.get("not-won") } else { texts.count("best", best.score) }
}
