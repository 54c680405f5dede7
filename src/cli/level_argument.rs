//! The `LEVEL` of `play` and `simulate`.

use std::path::Path;

use textfile::Problem;

use crate::catalog::{self, Entry};

/// The level that someone means by an id, a path or a puzzle code, tried in that order.
pub fn find(name: &Path) -> Result<Entry, Problem> {
    let is_built_in = |word: &str| catalog::ids().iter().any(|id| id.eq_ignore_ascii_case(word));
    let word = name.to_str().map(str::trim).filter(|word| !word.contains(['.', '/', '\\']));
    if let Some(word) = word.filter(|word| is_built_in(word) || !name.exists()) {
        return catalog::named(word);
    }
    let text = textfile::read(name, arcade::Level::MAX_BYTES)?;
    catalog::from_text(&name.file_name().unwrap_or_default().to_string_lossy(), text)
        .map_err(|problem| problem.in_file(name.display()))
}
