//! `play`: opens the game on one level.

use std::path::PathBuf;

use super::Failure;
use crate::launch::Launch;
use crate::platform::desktop;

/// Open the game on a level
#[derive(clap::Args)]
#[command(after_help = "Example:\n  immunopolis play my-puzzle.toml")]
pub struct Arguments {
    /// A level file or a puzzle code
    level: PathBuf,
}

pub fn run(arguments: Arguments, data_folder: PathBuf) -> Result<(), Failure> {
    let level = puzzle::Level::from_file_or_code(&arguments.level)?;
    Ok(desktop::open(data_folder, Launch::Puzzle(level))?)
}
