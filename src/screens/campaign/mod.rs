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

use super::Go;
use crate::catalog;
use crate::route::Route;

/// Opens a level over the map.
fn play(level: &str) -> Option<Go> {
    Some(Go::Restart(Route::Level(catalog::named(level).ok()?, None)))
}
