//! The puzzle library, tested through its public interface.

mod codes;
mod generator;
mod grading;
mod hints;
mod levels;
mod rules;
mod solver;
mod support;
mod tuning;

use puzzle::{Board, Cell, Difficulty, Direction, Level, Neuron, Play, Request, Size, Tuning};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

const SAMPLE: &str = include_str!("../samples/format-1.toml");

fn sample() -> Board {
    Level::parse(SAMPLE).unwrap().board
}

/// A board from rows parted by `/`, and blocked links parted by spaces.
fn board(moves: i32, rows: &str, blocked: &str) -> Board {
    let rows: Vec<_> = rows.split('/').collect();
    let blocked: Vec<_> = blocked.split_whitespace().collect();
    let text = format!("format = 1\nmoves = {moves}\ngrid = {rows:?}\nblocked = {blocked:?}");
    Level::parse(&text).unwrap().board
}

fn cell(name: &str) -> Cell {
    name.parse().unwrap()
}

fn cells(names: &str) -> Vec<Cell> {
    names.split_whitespace().map(cell).collect()
}

fn played(board: Board, own_links: &str) -> Play {
    Play::resume(board, &cells(own_links)).unwrap()
}

fn request(grade: u8, seed: u64) -> Request {
    Request::new(Difficulty::new(grade).unwrap(), seed)
}

fn generated(grade: u8, count: u64) -> Vec<Board> {
    let tuning = Tuning::default();
    (0..count).map(|seed| puzzle::generate(request(grade, seed), &tuning).unwrap().board).collect()
}

/// Endless boards of every shape, with every kind of neuron. Many have no solution.
fn random_boards(max_area: u8) -> impl Iterator<Item = Board> {
    let mut rng = Pcg32::seed_from_u64(max_area.into());
    std::iter::repeat_with(move || random_board(max_area, &mut rng)).flatten()
}

fn random_board(max_area: u8, rng: &mut Pcg32) -> Option<Board> {
    let size = Size::new(rng.random_range(1..=8), rng.random_range(1..=8))?;
    if size.area() > max_area || size.area() < rng.random_range(2..=max_area.min(14)) {
        return None;
    }
    let (moves, kinds) = (rng.random_range(0..=24), rng.random_range(9..30u8));
    let mut neurons = vec![Some(Neuron::Start), Some(Neuron::End)];
    neurons.extend((2..size.area()).map(|place| match rng.random_range(0..kinds) {
        _ if place >= Board::MAX_NEURONS => None,
        0 => None,
        1..=3 => Some(Neuron::Bonus(rng.random_range(-4..=5))),
        4 => Some(Neuron::Energy((moves - rng.random_range(0..6)).max(0))),
        5 => Some(Neuron::Arrow(Direction::ALL[usize::from(rng.random_range(0..4u8))])),
        6 | 7 => Some(Neuron::Star),
        8 => Some(Neuron::Heal),
        _ => Some(Neuron::Plain),
    }));
    neurons.shuffle(rng);
    let open = Board::new(size, moves, |_| neurons.pop().flatten(), &[]).ok()?;
    let blocked: Vec<_> = (open.neurons())
        .flat_map(|(cell, _)| Direction::ALL.map(|way| Some((cell, open.neighbour(cell, way)?))))
        .flatten()
        .filter(|_| rng.random_range(0..30) == 0)
        .collect();
    Board::new(size, moves, |cell| open.neuron(cell), &blocked).ok()
}
