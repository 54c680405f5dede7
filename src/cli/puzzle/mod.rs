//! `puzzle generate` and `puzzle solve`.

mod drawing;
mod generate;
mod solve;

use std::time::Duration;

use clap::Subcommand;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::Failure;

/// The commands for neuron puzzles.
#[derive(Subcommand)]
pub enum Command {
    /// Make puzzles of a given difficulty
    #[command(after_help = generate::EXAMPLES)]
    Generate(generate::Arguments),
    /// Count a puzzle's solutions, and show the best
    #[command(after_help = solve::EXAMPLES)]
    Solve(solve::Arguments),
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        match self {
            Self::Generate(arguments) => arguments.run(),
            Self::Solve(arguments) => arguments.run(),
        }
    }
}

/// A bar on stderr, if that is a terminal, which vanishes when dropped.
fn progress_bar(puzzles: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{spinner} {wide_bar} {pos}/{len} puzzles, {eta} left");
    let bar = ProgressBar::new(puzzles)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(Duration::from_millis(200));
    bar
}
