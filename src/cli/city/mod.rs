//! `city generate` and `city export`.

mod generate;
mod leg;
mod output;

use std::path::{Path, PathBuf};

use city::{City, Job};
use clap::Subcommand;
use textfile::Problem;

use self::output::Output;
use super::level_argument::Given;
use super::{Failure, console};

const EXPORT_EXAMPLES: &str = "\
Examples:
  immunopolis city export ward-3.json --out ward-3.svg
  immunopolis city export ward-3.json --out ward-3.glb --detail middle";

/// The commands for cities.
#[derive(Subcommand)]
pub enum Command {
    /// Make a city, and say how hard it is to navigate
    #[command(after_help = generate::EXAMPLES)]
    Generate(Box<generate::Arguments>),
    /// Write a saved city as a map or a model, without generating it again
    #[command(after_help = EXPORT_EXAMPLES)]
    Export {
        /// A city's .json file, or a city level's file or id
        file: PathBuf,
        #[command(flatten)]
        output: Output,
    },
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        match self {
            Self::Generate(arguments) => arguments.run(),
            Self::Export { file, output } => output.write([&file], || find(&file)),
        }
    }
}

fn find(name: &Path) -> Result<City, Problem> {
    let given = Given::read(name, City::MOST_FILE_BYTES)?;
    given.city().unwrap_or_else(|| match given.level()?.level.get() {
        Some(level) => of_level(level, &given),
        None => Err(given.blame(Problem::new("is a level with no city"))),
    })
}

/// Generates a level's city, and warns of what the level asks and the city cannot give.
pub(super) fn of_level(level: &drive::Level, given: &Given) -> Result<City, Problem> {
    let city = watch(level.city()).map_err(|problem| given.blame(problem))?;
    leg::unmet(level.orders(), &city).into_iter().for_each(|it| console::warn(given.blame(it)));
    Ok(city)
}

/// Finishes a job, with a bar on stderr if that is a terminal.
fn watch<T>(mut job: Job<T>) -> T {
    let show = super::progress::share();
    loop {
        match job.step() {
            Some(result) => return result,
            None => show(job.progress() as f32),
        }
    }
}
