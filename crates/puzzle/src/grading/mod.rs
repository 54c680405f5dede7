//! How hard a board is: what models of a player go through to reach a perfect solution.
//!
//! Nine players, three [sights](Sight) by three [habits](Habit), search with undo. Their efforts,
//! their odds at the first try and the depth of the traps are set against a [`scale`].

mod player;
mod sampling;
pub(crate) mod scale;
mod survey;

pub(crate) use player::{Habit, Sight};
pub(crate) use survey::{Ordeal, Survey, survey};

use crate::wiring::Wiring;
use crate::{Board, Census, Difficulty};

/// A tree with more positions than this is sampled instead of walked. No 4×5 board has a tenth.
const MAX_SURVEYED_POSITIONS: u32 = 300_000;

/// The measured difficulty of a board. It depends on nothing but the board.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Grade {
    /// The grade.
    pub difficulty: Difficulty,
    /// The grade before rounding. It goes on below 1 and above 10.
    pub hardness: f64,
    /// The links that a player who hugs walls and never cuts a neuron off undoes, on average.
    pub links_undone: f64,
    /// The chance that random legal links, keeping END for last, make a perfect solution.
    pub first_try: f64,
    /// The most links that can follow a fatal mistake without cutting a neuron off.
    pub deepest_trap: u32,
}

impl Grade {
    /// Grades a board, given its census. A board with no perfect solution has no grade.
    pub fn of(board: &Board, census: &Census) -> Option<Self> {
        if census.perfect == 0 {
            return None;
        }
        let wiring = Wiring::new(board);
        Some(Self::from_ordeals(&Sight::ALL.map(|sight| {
            let exact = survey(&wiring, sight, MAX_SURVEYED_POSITIONS).ordeal;
            exact.unwrap_or_else(|| sampling::estimate(&wiring, sight))
        })))
    }

    pub(crate) fn from_ordeals(ordeals: &[Ordeal; Sight::ALL.len()]) -> Self {
        let hardness = scale::hardness(ordeals);
        let [_, sensible, careless] = ordeals;
        Self {
            difficulty: Difficulty::clamped((hardness + 0.5) as u8),
            hardness,
            links_undone: sensible.wasted[Habit::Hug as usize],
            first_try: careless.first_try,
            deepest_trap: sensible.deepest_trap,
        }
    }
}
