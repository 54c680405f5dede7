//! `immunopolis logs`.

mod export;
mod report;

use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use playlog::Logs;
use textfile::{AtomicFile, Problem};

use super::Failure;
use super::numbers::number_in;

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
        Command::Gestures { touches, mm_per_unit } => gestures(&touches, mm_per_unit),
    }
}

fn gestures(path: &Path, mm_per_unit: f32) -> Result<(), Failure> {
    let placed = |problem: Problem| problem.in_file(path.display());
    let unopened = |error| Problem::new(format!("cannot be read: {error}")).fix("check the path");
    let file = File::open(path).map_err(unopened).map_err(placed)?;
    let (csv, warning) = playlog::recognise_gestures(file, mm_per_unit).map_err(placed)?;
    warning.map(placed).iter().for_each(|warning| eprintln!("warning: {warning}"));
    Ok(io::stdout().write_all(&csv)?)
}

fn warn(logs: &Logs) {
    logs.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
}

/// A file that appears only once it is whole, and that names itself in errors.
struct Output<'a> {
    path: &'a Path,
    file: AtomicFile,
}

impl<'a> Output<'a> {
    fn create(path: &'a Path) -> Result<Self, Problem> {
        Ok(Self { path, file: AtomicFile::create(path).map_err(|error| unwritable(path, error))? })
    }

    fn write(&mut self, text: &str) -> Result<(), Problem> {
        self.file.write_all(text.as_bytes()).map_err(|error| unwritable(self.path, error))
    }

    fn commit(self) -> Result<(), Problem> {
        self.file.commit().map_err(|error| unwritable(self.path, error))
    }
}

fn unwritable(path: &Path, error: io::Error) -> Problem {
    let problem = Problem::new(format!("cannot be written: {error}")).in_file(path.display());
    problem.fix("check that its folder exists and has room")
}

/// A bar for a share from 0 to 1, which clears itself when dropped.
struct Progress(ProgressBar);

impl Progress {
    const STEPS: u16 = 1000;

    fn new() -> Self {
        let style = ProgressStyle::with_template("{wide_bar} {percent}%");
        let bar = ProgressBar::new(Self::STEPS.into()).with_finish(ProgressFinish::AndClear);
        Self(bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar())))
    }

    fn set(&self, share: f32) {
        self.0.set_position((share * f32::from(Self::STEPS)) as u64);
    }
}
