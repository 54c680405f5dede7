//! One step of help from where the player stands.

use crate::{Cell, Play, Solution, Solver, Status};

/// What to do next to reach the best value that the board allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hint {
    /// Link this cell.
    Link(Cell),
    /// No best solution begins with this path: [`Play::undo`] this many times.
    BackUp(usize),
    /// The path is a best solution already.
    Solved,
    /// No path reaches END on this board.
    NoSolution,
}

/// Finds the hint for a play.
pub fn hint(play: &Play) -> Hint {
    let mut search = HintSearch::new(play);
    crate::finish(|| search.step())
}

/// [`hint`] in steps of about a millisecond at most.
///
/// It solves the whole board, then from the player's path, then from one undo back, and so on
/// until the best value is within reach.
pub struct HintSearch {
    play: Play,
    undos: usize,
    solver: Solver,
    best: Option<Solution>,
    answer: Option<Hint>,
}

impl HintSearch {
    /// Prepares to find the hint for the play as it stands now.
    pub fn new(play: &Play) -> Self {
        let solver = Solver::new(play.board());
        Self { play: play.clone(), undos: 0, solver, best: None, answer: None }
    }

    /// Does a little more of the search, and gives the hint once it is known.
    pub fn step(&mut self) -> Option<Hint> {
        if self.answer.is_none() {
            let found = self.solver.step()?.best;
            self.answer = self.weigh(found);
        }
        self.answer
    }

    /// Gives the hint if the solver's finding settles it, and otherwise starts the next search.
    fn weigh(&mut self, found: Option<Solution>) -> Option<Hint> {
        match (&self.best, found) {
            (None, None) => return Some(Hint::NoSolution),
            (Some(best), found) if found.as_ref().is_none_or(|s| s.value < best.value) => {
                self.play.undo();
                self.undos += 1;
            }
            (_, found) => self.best = found,
        }
        let (best, path) = (self.best.as_ref()?, self.play.path());
        if self.play.status() == Status::Won && self.play.value() == best.value {
            Some(Hint::Solved)
        } else if !best.path.starts_with(path) {
            self.solver = Solver::continuing(&self.play);
            None
        } else if self.undos > 0 {
            Some(Hint::BackUp(self.undos))
        } else {
            Some(Hint::Link(best.path[path.len()]))
        }
    }
}
