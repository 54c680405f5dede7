//! The campaign: its map, its end screen, and what the player has to show for it.

mod card;
mod continent;
mod map;
mod pins;
mod players;
mod portrait;
mod progress;
mod quiz;
mod victory;

pub use map::WorldMap;
pub use players::{Players, name_of, show_chip};
pub use portrait::Portrait;
pub use progress::Progress;
pub use victory::Victory;

use super::{Game, Go};
use crate::catalog;
use crate::launch::Launch;

/// Opens a level over the map.
fn play(game: &mut Game, level: &str) -> Option<Go> {
    Some(Go::Restart(Launch::Level(catalog::named(level).ok()?, None).screens(game)))
}
