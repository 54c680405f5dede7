//! `immunopolis logs`.

mod export;
mod forget;
mod report;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tables::Logs;
use textfile::Problem;

use super::values::number_in;
use super::{Failure, console};

/// Work with playtest logs
#[derive(clap::Args)]
pub struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Export(export::Arguments),
    Report(report::Arguments),
    Forget(forget::Arguments),
    /// Run the gesture recogniser over raw touches, and print gestures.csv
    #[command(after_help = "Example:\n  immunopolis logs gestures touches.csv --mm-per-unit 0.14")]
    Gestures {
        /// A table with the columns t_ms, finger, phase, x and y
        #[arg(value_name = "TOUCHES.csv")]
        touches: PathBuf,
        /// The millimetres in one unit of x and y
        #[arg(long, value_name = "X", value_parser = number_in(0.0001, 1000.0))]
        mm_per_unit: f32,
    },
}

pub fn run(arguments: Arguments, data_folder: &Path) -> Result<(), Failure> {
    match arguments.command {
        Command::Export(arguments) => export::run(arguments, data_folder),
        Command::Report(arguments) => report::run(arguments),
        Command::Forget(arguments) => forget::run(arguments, data_folder),
        Command::Gestures { touches, mm_per_unit } => gestures(&touches, mm_per_unit),
    }
}

fn gestures(path: &Path, mm_per_unit: f32) -> Result<(), Failure> {
    let placed = |problem: Problem| problem.in_file(textfile::input_name(path));
    let touches = textfile::open(path)?;
    let (csv, warning) = tables::recognise_gestures(touches, mm_per_unit).map_err(placed)?;
    warning.map(placed).iter().for_each(console::warn);
    Ok(io::stdout().write_all(&csv)?)
}

pub fn warn(logs: &Logs) {
    logs.warnings().iter().for_each(console::warn);
}

/// The logs that were named, or else the game's own.
fn or_own(named: Vec<PathBuf>, data_folder: &Path) -> Result<Vec<PathBuf>, Problem> {
    let folder = data_folder.join("logs");
    if !named.is_empty() {
        return Ok(named);
    } else if folder.read_dir().is_ok_and(|mut sessions| sessions.next().is_some()) {
        return Ok(vec![folder]);
    }
    let fix = "agree to recording in the game and play, or name the logs";
    Err(Problem::new("the game has recorded no logs here").in_file(folder.display()).fix(fix))
}

fn several(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
