//! Every puzzle benchmark, as one table with its targets. `cargo bench -p immunopolis-puzzle` runs
//! them all; add `-- clingo`, `-- hostile` or `-- generator` for one part.

mod clingo;
mod generator;
mod hostile;
#[path = "../../tests/puzzle/support/mod.rs"]
mod support;

use std::error::Error;
use std::process::ExitCode;

use cpu_time::ThreadTime;

type Outcome = Result<(), Box<dyn Error>>;
type Part = fn(&mut Table) -> Outcome;

/// Prints rows as they are measured, and counts the misses.
#[derive(Default)]
struct Table {
    misses: u32,
}

impl Table {
    fn row(&self, what: &str, figure: &str, target: &str) {
        println!("{}", format!("{what:<58} {figure:>10}  {target}").trim_end());
    }

    fn note(&self, what: &str, figure: f64) {
        self.row(what, &rounded(figure), "");
    }

    fn at_most(&mut self, what: &str, figure: f64, limit: f64) {
        self.check(what, figure, figure <= limit, &format!("at most {limit}"));
    }

    fn at_least(&mut self, what: &str, figure: f64, limit: f64) {
        self.check(what, figure, figure >= limit, &format!("at least {limit}"));
    }

    fn check(&mut self, what: &str, figure: f64, is_met: bool, target: &str) {
        self.misses += u32::from(!is_met);
        let verdict = if is_met { "met" } else { "MISSED" };
        self.row(what, &rounded(figure), &format!("{target:<14} {verdict}"));
    }
}

fn rounded(figure: f64) -> String {
    let decimals = if figure.fract() == 0.0 || figure >= 100.0 { 0 } else { 2 };
    format!("{figure:.decimals$}")
}

/// The result of some work and the milliseconds of CPU time that it took.
fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = ThreadTime::now();
    (work(), start.elapsed().as_secs_f64() * 1000.0)
}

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

fn quantile(values: &[f64], share: f64) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[((sorted.len() - 1) as f64 * share).round() as usize]
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|a| !a.starts_with('-')).collect();
    let parts: [(&str, Part); 3] =
        [("hostile", hostile::run), ("generator", generator::run), ("clingo", clingo::run)];
    if let Some(unknown) = wanted.iter().find(|word| parts.iter().all(|(name, _)| name != word)) {
        return Err(format!("`{unknown}` is not hostile, generator or clingo").into());
    }
    let mut table = Table::default();
    for (name, part) in parts {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            println!("\n== {name}");
            part(&mut table)?;
        }
    }
    println!("\nTargets missed: {}", table.misses);
    Ok(if table.misses == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
