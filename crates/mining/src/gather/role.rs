//! What a thing on the field is to the player.

use arcade::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Enemy,
    Powerup,
    WhiteCell,
    RedCell,
    Monocyte,
}

impl Role {
    /// Of an `entity_kind`. One that the game does not know is an enemy unless its name says not.
    pub fn of(name: &str) -> Self {
        let starts = |word: &str| {
            name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        match Kind::ALL.into_iter().find(|kind| kind.name().eq_ignore_ascii_case(name)) {
            Some(kind) if kind.is_harmful() => Self::Enemy,
            Some(kind) if kind.is_powerup() => Self::Powerup,
            Some(Kind::Monocyte) => Self::Monocyte,
            _ if starts("white") => Self::WhiteCell,
            _ if starts("red") => Self::RedCell,
            _ if starts("power") => Self::Powerup,
            _ => Self::Enemy,
        }
    }
}
