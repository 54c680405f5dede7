//! A list of games as a type, so that a program holds only the code for what it asks of them. The web
//! version opens levels, and would be a tenth larger if it could also read logs.

use play::{Game, Level};
use tables::schema::Plays;
use tables::{Key, Logs, Mode};
use textfile::Problem;

use crate::load::{self, Loader};

/// A game, without its types.
pub struct Listing {
    pub modes: &'static [Mode],
    pub keys: &'static [&'static str],
    pub columns: &'static [Key<Plays>],
    pub open: fn(&str) -> Result<Box<dyn Level>, Problem>,
}

/// `()` is no game, and `(L, G)` is the list `L` and then the game `G`.
pub trait List {
    fn listings() -> Vec<Listing> {
        Vec::new()
    }

    fn loaders(_: &mut Logs) -> Result<Vec<Loader>, Problem> {
        Ok(Vec::new())
    }
}

impl List for () {}

impl<L: List, G: Game> List for (L, G) {
    fn listings() -> Vec<Listing> {
        let own = Listing { modes: G::MODES, keys: G::KEYS, columns: G::COLUMNS, open: G::open };
        L::listings().into_iter().chain([own]).collect()
    }

    fn loaders(logs: &mut Logs) -> Result<Vec<Loader>, Problem> {
        Ok(L::loaders(logs)?.into_iter().chain([load::loader::<G>(logs)?]).collect())
    }
}
