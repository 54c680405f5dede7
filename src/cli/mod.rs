//! The command line. Results go to stdout, progress and errors to stderr.

mod building;
mod city;
mod console;
mod files;
mod interrupt;
mod level_argument;
mod levels;
mod logs;
mod plant;
mod play;
mod progress;
mod puzzle;
mod replay;
mod simulate;
mod specimen;
mod values;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use textfile::Problem;

use crate::platform::desktop;
use crate::route::Route;

const EXAMPLES: &str = "Examples:
  immunopolis play malaria
  immunopolis puzzle generate --difficulty 7 --count 50 --out puzzles
  immunopolis city generate --difficulty 6 --out map.svg
  immunopolis logs report playtest.zip --out report.html

Wherever one file is read or written, - stands for stdin or stdout.
Each command's --help has more.";

/// A phone game about the immune system. With no command, it opens the game.
#[derive(Parser)]
#[command(name = "immunopolis", version, after_help = EXAMPLES)]
struct Arguments {
    /// Keep saves and logs in this folder instead of the usual one
    #[arg(long, global = true, value_name = "DIR")]
    data_dir: Option<PathBuf>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    Play(play::Arguments),
    /// Generate and solve neuron puzzles
    #[command(subcommand)]
    Puzzle(puzzle::Command),
    Levels(levels::Arguments),
    Simulate(simulate::Arguments),
    Replay(replay::Arguments),
    Logs(logs::Arguments),
    Plant(plant::Arguments),
    Building(building::Arguments),
    /// Generate cities, as maps, models and files to drive in
    #[command(subcommand)]
    City(city::Command),
}

/// Why a command did not succeed.
#[derive(Debug, thiserror::Error)]
enum Failure {
    /// Bad input, or a request that cannot be met.
    #[error(transparent)]
    Input(#[from] Problem),
    /// Standard output cannot be written.
    #[error("cannot write the result: {0}")]
    Output(#[from] io::Error),
}

/// Runs the program's arguments: 0 on success, 1 on bad input, 2 on bad usage.
pub fn run() -> ExitCode {
    let outcome = match Arguments::try_parse() {
        Ok(arguments) => dispatch(arguments),
        Err(usage) if usage.use_stderr() => {
            // Bad usage is the cause, whether or not that can be said.
            let _ = usage.print();
            return ExitCode::from(2);
        }
        Err(help) => help.print().map_err(Failure::from),
    };
    let outcome = match outcome.and_then(|()| Ok(io::stdout().flush()?)) {
        Err(Failure::Output(error)) => console::unless_unheard(Err(error)).map_err(Failure::from),
        other => other,
    };
    match outcome {
        Ok(()) if !console::has_failed() => return ExitCode::SUCCESS,
        Ok(()) => {}
        Err(failure) => console::say(format_args!("error: {failure}")),
    }
    ExitCode::FAILURE
}

/// Runs the game until its window is closed.
fn open_game(data_folder: PathBuf, route: Route) -> Result<(), Failure> {
    Ok(desktop::open(data_folder, |desktop| crate::shell::run(desktop, route))?)
}

fn dispatch(arguments: Arguments) -> Result<(), Failure> {
    let data_folder = desktop::data_folder(arguments.data_dir);
    match arguments.command {
        None => open_game(data_folder, Route::Usual),
        Some(Command::Play(arguments)) => play::run(arguments, data_folder),
        Some(Command::Puzzle(command)) => command.run(),
        Some(Command::Plant(arguments)) => plant::run(arguments, data_folder),
        Some(Command::Building(arguments)) => building::run(arguments, data_folder),
        Some(Command::City(command)) => command.run(),
        Some(Command::Levels(arguments)) => levels::run(arguments),
        Some(Command::Simulate(arguments)) => simulate::run(arguments),
        Some(Command::Replay(arguments)) => replay::run(arguments, data_folder),
        Some(Command::Logs(arguments)) => logs::run(arguments, &data_folder),
    }
}
