//! Swipe, Tap and Drag. One screen plays all three; the rules say what is on the field.

mod briefing;
mod cast;
mod coach;
mod culprit;
mod effects;
mod hud;
mod launcher;
mod menu;
mod playing;
mod result;
mod scenery;

use arcade::{Level, Mode};
pub use cast::show_poster;
pub use menu::Menu;
pub use playing::Playing;

use crate::catalog;
use crate::gfx::Colour;
use crate::level_id::LevelId;
use crate::organ::Organ;
use crate::texts::Texts;

/// A level to play, and how the logs and the save know it.
#[derive(Clone)]
pub struct NamedLevel {
    pub id: LevelId,
    pub level: Level,
    /// Its file, unless it is built in.
    pub text: Option<String>,
}

impl NamedLevel {
    fn title(&self, texts: &Texts) -> String {
        catalog::title(&self.id, self.level.name.as_deref(), texts)
    }
}

impl From<arcade::Organ> for Organ {
    fn from(organ: arcade::Organ) -> Self {
        match organ {
            arcade::Organ::Blood => Self::Blood,
            arcade::Organ::Lungs => Self::Lungs,
            arcade::Organ::Gut => Self::Gut,
            arcade::Organ::Nerves => Self::Nerves,
        }
    }
}

/// The organ that a mode is usually set in.
pub fn home_of(mode: Mode) -> Organ {
    match mode {
        Mode::Swipe => Organ::Blood,
        Mode::Tap => Organ::Lungs,
        Mode::Drag => Organ::Gut,
    }
}

pub const COUNTDOWN_MS: f64 = <arcade::Play as play::Rules>::TIMING.countdown_ms();
/// Behind text that stands on the field.
const HALO: Colour = Colour::hex(0x14030c);
