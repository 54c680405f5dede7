//! `puzzle generate`.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};

use clap::{Args, value_parser};
use puzzle::{Board, Difficulty, Level, Request, Size, Tuning};
use textfile::Problem;

use super::Failure;
use crate::cli::files::{Guard, Work, is_stdout, unwritable};
use crate::cli::progress;

const MAX_COUNT: i64 = 100_000;

pub const EXAMPLES: &str = "\
Examples:
  immunopolis puzzle generate --difficulty 3
  immunopolis puzzle generate --difficulty 7 --count 50 --seed 1 --out puzzles
  immunopolis puzzle generate --difficulty 9 --size 6x6 --neurons 32 --tuning my-tuning.toml";

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// How hard a perfect solution is to find, from 1 to 10
    #[arg(long, value_name = "GRADE", default_value = "5")]
    difficulty: Difficulty,
    /// How many puzzles, no two alike even when mirrored
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u32).range(1..=MAX_COUNT))]
    count: u32,
    /// The same seed gives the same puzzles [default: from the clock]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Write one level file a puzzle into this folder, instead of printing them
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Width and height, up to 8x8 [default: 4x5, or larger if the neurons need it]
    #[arg(long, value_name = "WxH")]
    size: Option<Size>,
    /// How many neurons, from 2 to 40 [default: by difficulty and size]
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(2..=i64::from(Board::MAX_NEURONS)))]
    neurons: Option<u8>,
    /// Take the generator's parameters from this file, for the grades that it lists
    #[arg(long, value_name = "FILE")]
    tuning: Option<PathBuf>,
}

impl Arguments {
    pub fn run(self) -> Result<(), Failure> {
        let Self { difficulty, size, neurons, count, .. } = self;
        let tuning = self.tuning.as_deref().map(Tuning::read).transpose()?.unwrap_or_default();
        let request = Request { difficulty, size, neurons, seed: self.seed.unwrap_or_else(clock) };
        let out = self.out.as_deref().filter(|out| !is_stdout(out));
        if let Some(file) = out.filter(|out| out.exists() && !out.is_dir()) {
            let problem = Problem::new("is not a folder").fix("give `--out` a folder");
            return Err(problem.in_file(file.display()).into());
        }
        // All are made before any is written, so a request that fails leaves nothing behind.
        let levels = progress::count("puzzles", Some(count.into()))
            .wrap_iter(puzzle::generate_exactly(request, &tuning, count as usize))
            .collect::<Result<Vec<_>, _>>()?;
        match out {
            Some(folder) => save(&levels, request, folder),
            None => Ok(print(&levels)?),
        }
    }
}

fn clock() -> u64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as u64)
}

fn print(levels: &[Level]) -> io::Result<()> {
    let mut out = io::stdout().lock();
    levels.iter().zip(1..).try_for_each(|(level, number)| {
        let gap = if number == 1 { "" } else { "\n" };
        write!(out, "{gap}# Puzzle {number}, code {}\n{}", level.board.code(), level.to_toml())
    })
}

/// Writes the levels and prints their paths. A file that a designer has edited is never replaced.
fn save(levels: &[Level], request: Request, folder: &Path) -> Result<(), Failure> {
    let files: Vec<_> = (levels.iter().zip(1..))
        .map(|(level, number)| (folder.join(file_name(request, number)), level.to_toml()))
        .collect();
    let differs = |path, text: &str| fs::read(path).is_ok_and(|old| old != text.as_bytes());
    if let Some((path, _)) = files.iter().find(|(path, text)| differs(path, text)) {
        let problem = Problem::new("exists already, with other contents");
        let fix = "remove it, or use another `--out` or `--seed`";
        return Err(problem.fix(fix).in_file(path.display()).into());
    }
    fs::create_dir_all(folder).map_err(unwritable(folder))?;
    for (path, text) in progress::count("puzzles", Some(files.len() as u64)).wrap_iter(files.iter())
    {
        let mut file = Guard::default().create_for(Some(Work::Level), path)?;
        file.put(text)?;
        file.commit()?;
    }
    let mut out = io::stdout().lock();
    Ok(files.iter().try_for_each(|(path, _)| writeln!(out, "{}", path.display()))?)
}

/// Names the whole request, so that different requests can share a folder.
fn file_name(request: Request, number: u32) -> String {
    let size = request.size.map(|size| format!("-{size}")).unwrap_or_default();
    let neurons = request.neurons.map(|count| format!("-n{count}")).unwrap_or_default();
    format!("d{:02}{size}{neurons}-s{}-{number:04}.toml", request.difficulty, request.seed)
}
