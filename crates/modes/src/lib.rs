//! The one list of games, and what can be done with a level or a logged play of any of them.
//!
//! | To | Use |
//! |---|---|
//! | Open a level file | [`Games::open`] |
//! | Start it | [`play::Session::begin`] |
//! | Let bots play it | [`play::Crowd::play`] |
//! | Read its plays back, as [`PastPlay`]s | [`Games::for_each_play`] |
//! | Check them against their logs | [`Games::verify`] |
//!
//! `tests/reflex.rs` is a whole small game that gets all of this by joining the list.

mod load;
mod past;
mod verify;
mod yields;

use std::collections::BTreeMap;

use play::{Game, Level};
use serde::de::IgnoredAny;
use tables::schema::Plays;
use tables::{Key, Logs, Mode};
use textfile::{Problem, nearest};

use self::load::Loader;
pub use self::past::{PastPlay, Replay};

/// Some games. The default is all that ship.
pub struct Games(Vec<Listing>);

impl Default for Games {
    fn default() -> Self {
        Self(Vec::new()).with::<drive::Play>().with::<puzzle::Attempt>().with::<arcade::Play>()
    }
}

/// A game, without its types.
struct Listing {
    modes: &'static [Mode],
    keys: &'static [&'static str],
    columns: &'static [Key<Plays>],
    open: fn(&str) -> Result<Box<dyn Level>, Problem>,
    loader: fn(&mut Logs) -> Result<Loader, Problem>,
}

impl Games {
    /// The same, and one more.
    #[must_use]
    pub fn with<G: Game>(mut self) -> Self {
        let (modes, keys, columns) = (G::MODES, G::KEYS, G::COLUMNS);
        self.0.push(Listing { modes, keys, columns, open: G::open, loader: load::loader::<G> });
        self
    }

    /// Every mode of every game.
    pub fn modes(&self) -> impl Iterator<Item = Mode> {
        self.0.iter().flat_map(|game| game.modes.iter().copied())
    }

    /// Reads the text of a level file. It goes to the first game that has one of its keys, or
    /// failing that a misspelling of one.
    pub fn open(&self, text: &str) -> Result<Box<dyn Level>, Problem> {
        let keys: BTreeMap<String, IgnoredAny> = textfile::from_toml(text)?;
        let owns = |game: &&Listing| keys.keys().any(|key| game.keys.contains(&&**key));
        let nearly = |game: &&Listing| {
            keys.keys().any(|key| nearest(key, game.keys.iter().copied()).is_some())
        };
        let game = self.0.iter().find(owns).or_else(|| self.0.iter().find(nearly));
        let unmarked = || {
            let marks = Vec::from_iter(self.0.iter().map(|game| format!("`{}`", game.keys[0])));
            Problem::new("does not say what kind of level it is")
                .fix(format!("give it one of {}", marks.join(", ")))
        };
        (game.ok_or_else(unmarked)?.open)(text)
    }

    /// Whether a text is meant for a level, whatever mistakes it has: a line of it sets a level's key.
    pub fn is_meant_for_one(&self, text: &str) -> bool {
        let known = || self.0.iter().flat_map(|game| game.keys).chain(&["format"]);
        let mut keys = text.lines().filter_map(|line| Some(line.split_once('=')?.0.trim()));
        keys.any(|key| known().any(|known| known.eq_ignore_ascii_case(key)))
    }
}
