//! What the benchmarks share: a table of figures and targets, a clock, and peers from PyPI.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use cpu_time::ThreadTime;

/// Prints rows as they are measured, and counts the misses.
#[derive(Default)]
pub struct Table {
    misses: u32,
}

impl Table {
    /// Any figure, and its target in words.
    pub fn row(&self, what: &str, figure: &str, target: &str) {
        println!("{}", format!("{what:<58} {figure:>10}  {target}").trim_end());
    }

    /// A figure with no target.
    pub fn note(&self, what: &str, figure: f64) {
        self.row(what, &rounded(figure), "");
    }

    /// A figure with an upper limit.
    pub fn at_most(&mut self, what: &str, figure: f64, limit: f64) {
        self.check(what, figure, figure <= limit, &format!("at most {limit}"));
    }

    /// A figure with a lower limit.
    pub fn at_least(&mut self, what: &str, figure: f64, limit: f64) {
        self.check(what, figure, figure >= limit, &format!("at least {limit}"));
    }

    /// Prints the number of misses, and fails if there is any.
    pub fn finish(self) -> ExitCode {
        println!("\nTargets missed: {}", self.misses);
        if self.misses == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }

    /// A figure with any other target.
    pub fn check(&mut self, what: &str, figure: f64, is_met: bool, target: &str) {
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
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = ThreadTime::now();
    (work(), start.elapsed().as_secs_f64() * 1000.0)
}

/// The value nearest to a share of the way through, in order.
pub fn quantile(values: &[f64], share: f64) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[((sorted.len() - 1) as f64 * share).round() as usize]
}

/// The Python of a virtual environment under `scratch`, with `package` installed if it was not.
pub fn python(scratch: &str, package: &str, versions: &str) -> Result<PathBuf, Box<dyn Error>> {
    let environment = Path::new(scratch).join(package);
    let python = environment.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" });
    let succeeds = |command: &mut Command| command.output().is_ok_and(|out| out.status.success());
    if !succeeds(Command::new(&python).args(["-c", &format!("import {package}")])) {
        eprintln!("Installing {package} from PyPI into {}", environment.display());
        let create = |name| succeeds(Command::new(name).args(["-m", "venv"]).arg(&environment));
        if !["python3", "python"].into_iter().any(create) {
            return Err("cannot make a virtual environment; install Python 3 with venv".into());
        }
        let pip = ["-m", "pip", "install", "--quiet", &format!("{package}{versions}")];
        if !Command::new(&python).args(pip).status()?.success() {
            return Err(format!("pip could not install {package}").into());
        }
    }
    Ok(python)
}
