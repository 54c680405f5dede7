//! What the game opens on.

use puzzle::Level;

use crate::screens::{self, Screen};

/// The screen that the command line, or a page's address, asks for.
pub enum Launch {
    /// The title, or the board that was open when the game last ended.
    Usual,
    Puzzle(Level),
    /// A puzzle yet to be generated.
    Generated(puzzle::Request),
    /// The code screen, showing what is wrong with this code.
    #[cfg(any(target_arch = "wasm32", test))]
    BadCode(String),
}

/// The part of a page's address after the `?`.
#[cfg(any(target_arch = "wasm32", test))]
pub type Query = std::collections::BTreeMap<String, String>;

impl Launch {
    /// Reads `?play=CODE` or `?difficulty=7&seed=1`.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn from_query(query: &Query) -> Self {
        let generated = || {
            let difficulty = puzzle::Difficulty::new(query.get("difficulty")?.parse().ok()?)?;
            let request = puzzle::Request::new(difficulty, query.get("seed")?.parse().ok()?);
            request.series().next()
        };
        match query.get("play").map(|code| (code, puzzle::Board::from_code(code))) {
            Some((_, Ok(board))) => Self::Puzzle(board.into()),
            Some((code, Err(_))) => Self::BadCode(code.clone()),
            None => generated().map_or(Self::Usual, Self::Generated),
        }
    }

    /// The screens to stack above the title.
    pub fn screens(self, save: &campaign::Save) -> Vec<Box<dyn Screen>> {
        let top = match self {
            Self::Usual => {
                let open = save.puzzles.unfinished().next().filter(|_| save.puzzles.playing);
                open.and_then(screens::puzzle::resume)
            }
            Self::Puzzle(level) => Some(screens::puzzle::shared(level, save)),
            Self::Generated(request) => Some(screens::puzzle::endless(request)),
            #[cfg(any(target_arch = "wasm32", test))]
            Self::BadCode(code) => Some(Box::new(screens::puzzle::CodeEntry::with(&code)) as _),
        };
        top.map_or(Vec::new(), |top| vec![Box::new(screens::puzzle::Menu), top])
    }
}
