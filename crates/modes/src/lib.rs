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

mod list;
mod load;
mod past;
mod verify;
mod yields;

use std::collections::BTreeMap;
use std::marker::PhantomData;

use play::{Game, Level};
use serde::de::IgnoredAny;
use tables::Mode;
use textfile::{Problem, nearest};

use self::list::{List, Listing};
pub use self::past::{PastPlay, Replay};

/// The games that ship.
pub type Shipped = ((((), arcade::Play), puzzle::Attempt), drive::Play);

/// Some games. The default is all that ship.
pub struct Games<L = Shipped>(PhantomData<L>);

impl Default for Games {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<L: List> Games<L> {
    /// The same, and one more.
    #[must_use]
    pub fn with<G: Game>(self) -> Games<(L, G)> {
        Games(PhantomData)
    }

    /// Every mode of every game.
    pub fn modes(&self) -> impl Iterator<Item = Mode> {
        L::listings().into_iter().flat_map(|game| game.modes.iter().copied())
    }

    /// Reads the text of a level file. It goes to the last game that has one of its keys, or failing
    /// that to the first with a key that one of them may be meant for.
    pub fn open(&self, text: &str) -> Result<Box<dyn Level>, Problem> {
        let keys: BTreeMap<String, IgnoredAny> = textfile::from_toml(text)?;
        let owns = |game: &&Listing| keys.keys().any(|key| game.keys.contains(&&**key));
        let nearly = |game: &&Listing| {
            keys.keys().any(|key| nearest(key, game.keys.iter().copied()).is_some())
        };
        let games = L::listings();
        if let Some(game) = games.iter().rfind(owns).or_else(|| games.iter().find(nearly)) {
            return (game.open)(text);
        } else if keys.contains_key("format") {
            textfile::check_format(text, 1)?;
        }
        let marks = Vec::from_iter(games.iter().map(|game| format!("`{}`", game.keys[0])));
        let fix = format!("give it a key such as {}", marks.join(", "));
        Err(Problem::new("does not say what kind of level it is").fix(fix))
    }

    /// Whether a text is meant for a level, whatever mistakes it has: a line of it sets a level's key.
    pub fn is_meant_for_one(&self, text: &str) -> bool {
        let games = L::listings();
        let known = || games.iter().flat_map(|game| game.keys).chain(&["format"]);
        let mut keys = text.lines().filter_map(|line| Some(line.split_once('=')?.0.trim()));
        keys.any(|key| known().any(|known| known.eq_ignore_ascii_case(key)))
    }
}
