//! `immunopolis play`.

use std::path::PathBuf;

use super::Failure;
use super::level_argument::Given;
use crate::route::Route;

/// Open the game on a level
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  immunopolis play malaria\n  immunopolis play malaria-s42\n  immunopolis play puzzle-7 --seed 3\n  \
                        immunopolis play my-level.toml\n  immunopolis play city.json\n  immunopolis play WBYV-X28J-VK50-0"
)]
pub struct Arguments {
    /// A level's id, a friend's challenge, a level file or a puzzle code
    level: PathBuf,
    /// Play the very same waves, or generate the very same puzzle, each time
    #[arg(long)]
    seed: Option<u64>,
}

pub fn run(arguments: Arguments, data_folder: PathBuf) -> Result<(), Failure> {
    let given = Given::read(&arguments.level, city::City::MOST_FILE_BYTES)?;
    let route = match given.city() {
        Some(city) => Route::City(city?.into()),
        None => Route::Level(given.level()?, arguments.seed),
    };
    super::open_game(data_folder, route)
}
