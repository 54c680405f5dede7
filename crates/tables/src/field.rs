//! What a reader of the logs must know of the arcade's field. A test holds the game to it.

use gesture::Point;

/// The size of a field unit on a usual phone, for logs that do not state theirs.
pub const USUAL_MM_PER_UNIT: f32 = 0.14;
/// How far Tap shifts its hit areas for a right thumb.
pub const THUMB_OFFSET_MM: Point = Point::new(-1.0, 1.5);
/// The radius of a red cell, in units.
pub const RED_CELL_RADIUS: f32 = 28.0;

const POWERUPS: [&str; 6] =
    ["oxygen", "antiviral", "antibiotic", "clock", "clock_up", "clock_down"];

/// What a thing on the field is to the player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// It must be stopped.
    Enemy,
    /// It is collected.
    Powerup,
    /// The player launches it.
    WhiteCell,
    /// It must be left alone.
    RedCell,
    /// The player steers it.
    Monocyte,
}

impl Role {
    /// Of an `entity_kind`. Anything is an enemy unless its name says not, so a new one needs no entry.
    pub fn of(name: &str) -> Self {
        let starts = |word: &str| {
            name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        match name {
            _ if starts("white") => Self::WhiteCell,
            _ if starts("red") => Self::RedCell,
            _ if name.eq_ignore_ascii_case("monocyte") => Self::Monocyte,
            _ if starts("power") || POWERUPS.iter().any(|it| it.eq_ignore_ascii_case(name)) => {
                Self::Powerup
            }
            _ => Self::Enemy,
        }
    }
}
