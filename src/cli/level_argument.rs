//! The `LEVEL` of `play`, `simulate`, `puzzle solve` and `city export`.

use std::path::Path;

use city::City;
use textfile::Problem;

use super::files;
use crate::catalog::{self, Entry};

/// What an argument holds. It is read once, since it may be a pipe.
pub enum Given<'a> {
    /// An id, a challenge or a puzzle code.
    Word(String),
    /// A file, and its text.
    File(&'a Path, String),
}

impl<'a> Given<'a> {
    /// Tries an id, a path and a puzzle code, in that order.
    pub fn read(name: &'a Path, limit_bytes: u64) -> Result<Self, Problem> {
        let is_built_in =
            |word: &str| catalog::ids().iter().any(|id| id.eq_ignore_ascii_case(word));
        let is_a_file = name.exists() || textfile::is_standard(name);
        let typed = name.to_string_lossy();
        // A code is often copied with the end of its sentence.
        let word = typed.trim().trim_end_matches(['.', ',', ';', ':', '!', '?', ')', '"', '”']);
        if is_built_in(typed.trim())
            || !(is_a_file || word.is_empty() || word.contains(['.', '/', '\\']))
        {
            return Ok(Self::Word(word.to_owned()));
        }
        let text = textfile::read(name, limit_bytes)?;
        let is_a_code = puzzle::Board::from_code(&text).is_ok();
        Ok(if is_a_code { Self::Word(text.trim().to_owned()) } else { Self::File(name, text) })
    }

    pub fn level(&self) -> Result<Entry, Problem> {
        match self {
            Self::Word(word) => catalog::named(word),
            Self::File(path, text) => {
                let name = path.file_name().filter(|_| !textfile::is_standard(path));
                let name = name.map_or("stdin".into(), |name| name.to_string_lossy());
                catalog::from_text(&name, text.clone()).map_err(|problem| self.blame(problem))
            }
        }
    }

    /// The saved city, if its name or its text says that it is one.
    pub fn city(&self) -> Option<Result<City, Problem>> {
        let Self::File(path, text) = self else { return None };
        let is_one = files::extension(path) == "json" || catalog::is_a_city(text);
        is_one.then(|| City::from_json(text).map_err(|problem| self.blame(problem)))
    }

    pub fn blame(&self, problem: Problem) -> Problem {
        match self {
            Self::Word(word) => problem.in_file(word),
            Self::File(path, _) => problem.in_file(textfile::input_name(path)),
        }
    }
}
