//! How fast the generator is, and whether its grades hold for players that it does not know.

use puzzle::{Board, Difficulty, Generator, Request, Tuning};

use crate::support::players::{OTHERS, SENSIBLE, spearman};
use crate::support::repeats::repeats;
use crate::{Outcome, Table, quantile, stepped, timed};

const PUZZLES_PER_GRADE: u64 = 1000;
const PLAYED_PER_GRADE: usize = 50;
const PLAYS: u32 = 8;

pub fn run(table: &mut Table) -> Outcome {
    let tuning = Tuning::default();
    let (mut grades, mut step_times) = (Vec::new(), Vec::new());
    for difficulty in Difficulty::all() {
        let (mut boards, mut times) = (Vec::new(), Vec::new());
        for seed in 0..PUZZLES_PER_GRADE {
            let (level, time) = timed(|| {
                let mut generator = Generator::new(Request::new(difficulty, seed), &tuning);
                stepped(&mut step_times, || generator.step())
            });
            boards.push(level?.board);
            times.push(time);
        }
        let what = format!("grade {difficulty}, {PUZZLES_PER_GRADE} puzzles: median ms");
        table.at_most(&what, quantile(&times, 0.5), 10.0);
        table.at_most("  worst ms", quantile(&times, 1.0), 100.0);
        if difficulty.get() >= 3 {
            table.at_most("  repeats, even mirrored", repeats(boards.iter()) as f64, 0.0);
        }
        grades.push(boards);
    }
    table.at_most("one step: 99th percentile, ms", quantile(&step_times, 0.99), 1.0);
    let symbols = |board: &Board| board.code().replace('-', "").len() as f64;
    let lengths: Vec<f64> = grades.iter().flatten().map(symbols).collect();
    table.note("symbols in a code: median", quantile(&lengths, 0.5));
    table.note("  most", quantile(&lengths, 1.0));
    correlate(table, &grades);
    try_the_hardest(table, &grades[grades.len() - 1]);
    Ok(())
}

fn correlate(table: &mut Table, grades: &[Vec<Board>]) {
    let sample = || {
        grades.iter().zip(1..).flat_map(|(boards, grade)| {
            boards.iter().take(PLAYED_PER_GRADE).map(move |board| (board, f64::from(grade)))
        })
    };
    let grade: Vec<f64> = sample().map(|(_, grade)| grade).collect();
    table.row("rank correlation of grade and links tried, by player", "", "");
    for player in SENSIBLE.iter().chain(&OTHERS) {
        let links: Vec<f64> = sample().map(|(b, _)| player.mean_links_tried(b, PLAYS)).collect();
        table.at_least(&format!("  {}", player.name), spearman(&grade, &links), 0.85);
    }
}

fn try_the_hardest(table: &mut Table, boards: &[Board]) {
    table.row("links tried at grade 10, by player", "", "");
    for player in &SENSIBLE {
        let links: Vec<f64> = boards.iter().map(|b| player.mean_links_tried(b, PLAYS)).collect();
        table.at_least(&format!("  {}: easiest puzzle", player.name), quantile(&links, 0.0), 100.0);
        table.note("    median puzzle", quantile(&links, 0.5));
    }
}
