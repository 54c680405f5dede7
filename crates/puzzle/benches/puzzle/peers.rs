//! The solver on the open 6×6 board, beside a peer for each job: clingo, an answer set solver, lists
//! the solutions, and Graphillion, a library of decision diagrams, counts them.

use std::error::Error;
use std::process::Command;

use puzzle::Level;

use crate::{Outcome, Table, quantile, timed};

const ENCODING: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/puzzle/paths.lp");
const COUNTER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/puzzle/count.py");
const OPEN_BOARD: &str = "format = 1
moves = 35
grid = ['S o o o o o', 'o o o o o o', 'o o o o o o', 'o o o o o o', 'o o o o o o', 'o o o o o E']";

pub fn listing(table: &mut Table) -> Outcome {
    let board = Level::parse(OPEN_BOARD)?.board;
    let (listed, ours) = timed(|| puzzle::solutions(&board).count());

    // Clingo is spared printing the models, and reports its own CPU time.
    let output = Command::new(bench::python(env!("CARGO_TARGET_TMPDIR"), "clingo", ">=5.8,<6")?)
        .args(["-m", "clingo", ENCODING, "--models=0", "--quiet=2"])
        .output()?;
    let report = String::from_utf8(output.stdout)?;
    let (models, theirs) = (figure(&report, "Models")?, figure(&report, "CPU Time")? * 1000.0);
    if models != listed as f64 {
        return Err(format!("clingo listed {models} solutions, and the solver {listed}").into());
    }
    table.note("open 6x6: solutions, the same by both", models);
    table.note("  the solver lists them, ms", ours);
    table.note(&format!("  {} lists them, ms", report.lines().next().unwrap_or("")), theirs);
    table.at_least("  the solver is this many times as fast", theirs / ours, 10.0);
    Ok(())
}

pub fn counting(table: &mut Table) -> Outcome {
    let board = Level::parse(OPEN_BOARD)?.board;
    let (counts, times): (Vec<_>, Vec<_>) =
        (0..21).map(|_| timed(|| puzzle::solve(&board).solutions)).unzip();
    table.note("open 6x6: the solver counts its solutions, median ms", quantile(&times, 0.5));

    let python = bench::python(env!("CARGO_TARGET_TMPDIR"), "graphillion", ">=2.1,<3")?;
    for (order, name) in [("greedy", "in its default order"), ("as-is", "told to go row by row")] {
        // Its idle threads would spin, and add to its CPU time.
        let output =
            Command::new(&python).args([COUNTER, order]).env("OMP_NUM_THREADS", "1").output()?;
        let report = String::from_utf8(output.stdout)?;
        let failure = || format!("Graphillion failed: {}", String::from_utf8_lossy(&output.stderr));
        let (count, ms) = report.trim().split_once(' ').ok_or_else(failure)?;
        if count != counts[0].to_string() {
            return Err(format!("Graphillion counted {count}, and the solver {}", counts[0]).into());
        }
        table.note(&format!("  Graphillion, {name}, median ms"), ms.parse()?);
    }
    Ok(())
}

/// The number in a line such as `CPU Time : 9.1s`.
fn figure(report: &str, name: &str) -> Result<f64, Box<dyn Error>> {
    let line = report.lines().find(|line| line.starts_with(name));
    let word = line.and_then(|line| line.split_whitespace().last());
    let word = word.ok_or_else(|| format!("clingo reported no `{name}`:\n{report}"))?;
    Ok(word.trim_end_matches('s').parse()?)
}
