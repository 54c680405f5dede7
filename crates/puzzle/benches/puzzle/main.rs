//! Every puzzle benchmark, as one table with its targets. `cargo bench -p immunopolis-puzzle` runs
//! them all; add `-- clingo`, `-- graphillion`, `-- hostile` or `-- generator` for one part.

mod generator;
mod hostile;
mod peers;
#[path = "../../tests/puzzle/support/mod.rs"]
mod support;

use std::error::Error;
use std::process::ExitCode;

use bench::{Table, quantile, timed};

type Outcome = Result<(), Box<dyn Error>>;
type Part = fn(&mut Table) -> Outcome;

/// Runs a resumable search to its end, noting the milliseconds of each step.
fn stepped<T>(step_times: &mut Vec<f64>, mut step: impl FnMut() -> Option<T>) -> T {
    loop {
        let (result, milliseconds) = timed(&mut step);
        step_times.push(milliseconds);
        if let Some(result) = result {
            return result;
        }
    }
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|a| !a.starts_with('-')).collect();
    let parts: [(&str, Part); 4] = [
        ("hostile", hostile::run),
        ("generator", generator::run),
        ("clingo", peers::listing),
        ("graphillion", peers::counting),
    ];
    if let Some(unknown) = wanted.iter().find(|word| parts.iter().all(|(name, _)| name != word)) {
        return Err(format!("`{unknown}` is not hostile, generator, clingo or graphillion").into());
    }
    let mut table = Table::default();
    for (name, part) in parts {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            println!("\n== {name}");
            part(&mut table)?;
        }
    }
    Ok(table.finish())
}
