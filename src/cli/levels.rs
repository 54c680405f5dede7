//! `immunopolis levels`.

use std::io::{self, Write};

use super::Failure;
use crate::catalog;
use crate::journey::WORLD;

/// List the built-in levels: id, mode, continent and name, one a line
#[derive(clap::Args)]
#[command(after_help = "Example:\n  immunopolis levels")]
pub struct Arguments;

pub fn run(_: Arguments) -> Result<(), Failure> {
    let (ids, mut out) = (catalog::ids(), io::stdout().lock());
    let width = ids.iter().map(|id| id.len()).max().unwrap_or(0);
    for id in ids {
        let level = catalog::named(id)?.level;
        let (mode, name) = (level.mode(), level.name());
        let continent =
            WORLD.place_of(id).map_or("free-play", |(place, _)| &WORLD.continents[place].id);
        let line =
            format!("{id:width$}  {:6}  {continent:13}  {}", mode.name(), name.unwrap_or_default());
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}
