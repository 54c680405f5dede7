//! Where the game can be sent: by a screen, the command line, a page's address or a dropped file.

use modes::PastPlay;

use crate::beaten::Beaten;
use crate::catalog::{self, Entry};
use crate::platform::{Query, Watch};

/// A place in the game, as data. The `router` makes its screens.
pub enum Route {
    /// The title, or the play that was under way when the game last ended.
    Usual,
    /// The question whether the player's plays may be recorded.
    Consent,
    PlayData,
    Settings,
    Players,
    Progress,
    Map,
    Victory(Box<Beaten>),
    ArcadeMenu(arcade::Mode),
    PuzzleMenu,
    CityHub,
    /// A level over its menu, with this seed or else a fresh one.
    Level(Entry, Option<u64>),
    /// The panel, on a city from a file.
    City(Box<city::City>),
    /// The code screen, showing what is wrong with this code.
    BadCode(String),
    /// Logged plays, one after another.
    Replays(Vec<PastPlay>),
    /// The workshop, on its list of models.
    Models,
    /// The workshop on a grammar, with a way to read its file again.
    Workshop(Box<grammar::Specimen>, Option<Watch>),
}

impl Route {
    /// Reads `?play=LEVEL&seed=N`, where `LEVEL` is an id, a challenge or a puzzle code.
    pub fn from_query(query: &Query) -> Self {
        let Some(level) = query.get("play") else { return Self::Usual };
        let seed = query.get("seed").and_then(|seed| seed.parse().ok());
        catalog::named(level).map_or(Self::BadCode(level.clone()), |entry| Self::Level(entry, seed))
    }

    /// Whatever a friend's message holds: a challenge or a puzzle code, alone or in a link.
    pub fn in_message(text: &str) -> Option<Self> {
        let word = catalog::challenge_in(text).map(|challenge| challenge.to_string());
        let word = word.or_else(|| Some(catalog::code_in(text).1.ok()?.code()))?;
        Some(Self::Level(catalog::named(&word).ok()?, None))
    }
}
