//! The generator.

mod request;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
pub use request::Request;

use crate::{Board, Direction, Level, Neuron, Size, solve};

/// The generator's parameters for each grade.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Tuning {}

/// Why a request cannot be met.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum GenerateError {
    /// The search gave up.
    #[error("no such puzzle was found")]
    NotFound,
}

/// Generates a puzzle.
pub fn generate(request: Request, tuning: &Tuning) -> Result<Level, GenerateError> {
    let mut generator = Generator::new(request, tuning);
    crate::finish(|| generator.step())
}

/// [`generate`] in steps of about a millisecond at most.
pub struct Generator {
    request: Request,
    rng: Pcg64,
}

impl Generator {
    /// Prepares to generate a puzzle.
    pub fn new(request: Request, _tuning: &Tuning) -> Self {
        Self { request, rng: Pcg64::seed_from_u64(request.seed) }
    }

    /// Does a little more of the search, and gives the outcome once there is one.
    pub fn step(&mut self) -> Option<Result<Level, GenerateError>> {
        let rng = &mut self.rng;
        let mut cells = [Neuron::Plain; 20];
        let arrow = Neuron::Arrow(Direction::ALL[rng.random_range(0..4u8) as usize]);
        let energy = Neuron::Energy(rng.random_range(2..12));
        let (bonus, drain) = (Neuron::Bonus(5), Neuron::Bonus(-1));
        for n in
            [bonus, drain, arrow, energy, Neuron::Star, Neuron::Heal, Neuron::Start, Neuron::End]
        {
            cells[rng.random_range(0..20u8) as usize] = n;
        }
        let blocked = [(crate::Cell::new(1, 2), crate::Cell::new(2, 2))];
        let at = |c: crate::Cell| Some(cells[usize::from(c.row * 4 + c.column)]);
        let board = Board::new(Size::STANDARD, 15, at, &blocked).ok()?;
        let Request { difficulty, seed, .. } = self.request;
        (solve(&board).perfect > 0).then_some(Ok(Level {
            board,
            name: None,
            difficulty: Some(difficulty),
            seed: Some(seed),
        }))
    }
}
