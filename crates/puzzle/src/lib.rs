//! The neuron puzzle: link neurons from START to END, lighting as many as the moves allow.
//!
//! | Word | Meaning |
//! |---|---|
//! | [`Board`] | A grid of [`Neuron`]s, the starting moves and the blocked links |
//! | [`Level`] | A board with a name, a difficulty and a seed, stored as TOML |
//! | [`Run`] | A few boards played for one score: a puzzle level of the campaign |
//! | code | A board as a short string: [`Board::code`], [`Board::from_code`] |
//! | [`Play`] | A play in progress. A link is checked, then yields [`Event`]s or a [`Refusal`] |
//! | [`Attempt`] | A play as a session runs it, from an [`Opening`]: with its [`Move`]s, its [`Help`] and its score |
//! | solution | A path that reaches END. It is *perfect* if it lights every neuron |
//! | gate | An energy or arrow neuron. It counts double in a solution's [`Value`] |
//! | [`Grade`] | How hard a perfect solution is to reach, measured with models of a player |
//! | mission | A list of neurons that is a perfect solution, before it is laid on a grid |
//!
//! Slow work comes in two forms: a function that blocks ([`solve`], [`hint`], [`generate`]) and an
//! object whose `step` does about a millisecond of the same work ([`Solver`], [`HintSearch`],
//! [`Generator`]).
//!
//! ```
//! use puzzle::{Difficulty, Hint, Play, Request, Status, Tuning};
//!
//! let request = Request::new(Difficulty::new(4).unwrap(), 2024);
//! let level = puzzle::generate(request, &Tuning::default()).unwrap();
//! let best = puzzle::solve(&level.board).best.unwrap();
//!
//! let mut play = Play::new(level.board);
//! while let Hint::Link(cell) = puzzle::hint(&play) {
//!     play.link(cell).unwrap();
//! }
//! assert_eq!(play.status(), Status::Won);
//! assert_eq!(play.stars(best.value), 3);
//! ```

mod attempt;
mod bits;
mod board;
mod bot;
mod cell;
mod chance;
mod code;
mod difficulty;
mod game;
mod generator;
mod grading;
mod hint;
mod level;
mod neuron;
mod play;
mod run;
mod solutions;
mod solver;
mod symmetry;
mod value;
mod wiring;

pub use self::play::{Event, Loss, Play, Refusal, Status};
pub use attempt::{Action, Attempt, Help, Move, Opening};
pub use board::{Board, BoardError};
pub use cell::{Cell, Direction, Size};
pub use code::{CODE_ALPHABET, CODE_GROUP, CodeError, code_symbol};
pub use difficulty::Difficulty;
pub use generator::{
    GenerateError, Generator, Request, Shortfall, Tuning, generate, generate_exactly, generate_many,
};
pub use grading::Grade;
pub use hint::{Hint, HintSearch, hint};
pub use level::Level;
pub use neuron::Neuron;
pub use run::Run;
pub use solutions::solutions;
pub use solver::{Census, Solution, Solver, solve};
pub use value::Value;

/// Runs a resumable search to its end.
fn finish<T>(mut step: impl FnMut() -> Option<T>) -> T {
    loop {
        if let Some(result) = step() {
            return result;
        }
    }
}
