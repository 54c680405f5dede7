//! The solver beside clingo, an answer set solver, on the open 6×6 board.

use std::error::Error;
use std::process::Command;

use puzzle::Level;

use crate::{Outcome, Table, quantile, timed};

const ENCODING: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/puzzle/paths.lp");
const OPEN_BOARD: &str = "format = 1
moves = 35
grid = ['S o o o o o', 'o o o o o o', 'o o o o o o', 'o o o o o o', 'o o o o o o', 'o o o o o E']";

pub fn run(table: &mut Table) -> Outcome {
    let board = Level::parse(OPEN_BOARD)?.board;
    let runs: Vec<_> = (0..21).map(|_| timed(|| puzzle::solve(&board).solutions)).collect();
    let ours = quantile(&runs.iter().map(|&(_, time)| time).collect::<Vec<_>>(), 0.5);
    let (listed, listing) = timed(|| puzzle::solutions(&board).count());

    // Clingo is spared printing the models, and reports its own CPU time.
    let output = Command::new(bench::python(env!("CARGO_TARGET_TMPDIR"), "clingo", ">=5.8,<6")?)
        .args(["-m", "clingo", ENCODING, "--models=0", "--quiet=2"])
        .output()?;
    let report = String::from_utf8(output.stdout)?;
    let (models, theirs) = (figure(&report, "Models")?, figure(&report, "CPU Time")? * 1000.0);
    if models != runs[0].0 as f64 || models != listed as f64 {
        return Err(
            format!("clingo found {models}, solve {} and solutions {listed}", runs[0].0).into()
        );
    }
    table.note("open 6x6: solutions, the same by all three", models);
    table.note("  the solver counts them, median ms", ours);
    table.note("  listing them one by one, ms", listing);
    table.note(&format!("  {} enumerates them, ms", report.lines().next().unwrap_or("")), theirs);
    table.at_least("  the solver is this many times as fast", theirs / ours, 300.0);
    Ok(())
}

/// The number in a line such as `CPU Time : 9.1s`.
fn figure(report: &str, name: &str) -> Result<f64, Box<dyn Error>> {
    let line = report.lines().find(|line| line.starts_with(name));
    let word = line.and_then(|line| line.split_whitespace().last());
    let word = word.ok_or_else(|| format!("clingo reported no `{name}`:\n{report}"))?;
    Ok(word.trim_end_matches('s').parse()?)
}
