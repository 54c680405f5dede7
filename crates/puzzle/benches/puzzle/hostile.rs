//! The solver on boards built to be slow: 40 neurons, as many loops as 40 cells can have, and
//! bonuses so different that paths hardly ever merge.

use puzzle::{Grade, Level, Solver};

use crate::{Outcome, Table, quantile, stepped, timed};

/// The slowest boards that a hill-climbing search found, over START, END, holes, numbers and moves.
const BOARDS: [&str; 3] = [
    include_str!("hostile/5x8.toml"),
    include_str!("hostile/6x7-a.toml"),
    include_str!("hostile/6x7-b.toml"),
];

pub fn run(table: &mut Table) -> Outcome {
    let mut step_times = Vec::new();
    for text in BOARDS {
        let board = Level::parse(text)?.board;
        let (solutions, time) = timed(|| {
            let mut solver = Solver::new(&board);
            let census = stepped(&mut step_times, || solver.step());
            std::hint::black_box(Grade::of(&board, &census));
            census.solutions
        });
        let listed = puzzle::solutions(&board).count() as u64;
        if solutions != listed {
            return Err(
                format!("the solver counts {solutions} solutions, but {listed} exist").into()
            );
        }
        let what = format!("{} with {solutions} solutions: solved and graded, ms", board.size());
        table.at_most(&what, time, 2000.0);
    }
    table.at_most("one step: 99th percentile, ms", quantile(&step_times, 0.99), 1.0);
    table.note("  longest step, ms", quantile(&step_times, 1.0));
    match peak_megabytes() {
        Some(peak) => table.at_most("peak memory of the process, MB", peak, 256.0),
        None => table.row("peak memory of the process, MB", "unknown", "measured on Linux only"),
    }
    Ok(())
}

fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes = status.split_once("VmHWM:")?.1.split_whitespace().next()?;
    Some(kibibytes.parse::<f64>().ok()? * 1024.0 / 1e6)
}
