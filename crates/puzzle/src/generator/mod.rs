//! The generator: [`mission`], [`embedding`] and [`judge`], inside a search.
//!
//! Boards drawn at random rarely reach the top grades. So each *attempt* draws one [`Draft`] and
//! climbs: it keeps every small change that leaves the board no farther from the request. An
//! attempt that stalls gives way to a new one. Effort is counted in positions visited, never in
//! time, so a seed gives the same puzzle on every machine.

mod batch;
mod draft;
mod embedding;
mod error;
mod judge;
mod mission;
mod plan;
mod request;
mod tuning;

pub use batch::{generate_exactly, generate_many};
use draft::Draft;
pub use error::{GenerateError, Shortfall};
use judge::{Judge, Verdict};
use plan::Plan;
pub use request::Request;
pub use tuning::Tuning;

use crate::chance::Chance;
use crate::{Board, Level};

/// Making a draft and its board takes as long as visiting this many positions, for each neuron.
const DRAFT_WORK_PER_NEURON: u32 = 10;
/// A step begins no new draft after this much work.
const STEP_WORK: u32 = 8000;
/// A board that meets every demand is good enough once the search has done this much work for each
/// unit of its distance, so the search grows less choosy as it goes.
const WORK_PER_DISTANCE: f64 = 150_000.0;
/// Each round tries another mix. Were rounds short, the mixes that suit a grade best would crowd
/// out the others.
const WORK_PER_ROUND: u32 = 500_000;
/// A request is taken to be impossible after this much work for each cell that it may fill.
const MAX_WORK_PER_CELL: u32 = 700_000;
/// An attempt ends after this many changes in a row, for each neuron, that bring it no nearer.
const STALL_PER_NEURON: u32 = 2;

/// Generates a puzzle.
pub fn generate(request: Request, tuning: &Tuning) -> Result<Level, GenerateError> {
    let mut generator = Generator::new(request, tuning);
    crate::finish(|| generator.step())
}

/// [`generate`] in steps of about a millisecond at most.
pub struct Generator {
    request: Request,
    judge: Judge,
    chance: Chance,
    work: u32,
    attempt: Option<Attempt>,
    /// The best board so far: one that meets every demand if there is any, and then the nearest.
    nearest: Option<(Board, Verdict)>,
}

struct Attempt {
    plan: Plan,
    best: Option<(Draft, Verdict)>,
    stalled: u32,
}

impl Generator {
    /// Prepares to generate a puzzle.
    pub fn new(request: Request, tuning: &Tuning) -> Self {
        let Request { difficulty, seed, .. } = request;
        // Each grade has a stream of its own, or one seed would give kindred boards at all grades.
        let chance = Chance::on_stream(seed, difficulty.get());
        let judge = Judge { difficulty, recipe: tuning.recipe(difficulty).clone() };
        Self { request, judge, chance, work: 0, attempt: None, nearest: None }
    }

    /// Does a little more of the search, and gives the outcome once there is one.
    pub fn step(&mut self) -> Option<Result<Level, GenerateError>> {
        if let Err(error) = self.request.check() {
            return Some(Err(error));
        }
        let pause_at = self.work + STEP_WORK;
        while self.work < pause_at {
            if let Some(outcome) = self.outcome() {
                return Some(outcome);
            }
            let mut attempt = self.attempt.take().unwrap_or_else(|| self.begin_attempt());
            self.climb(&mut attempt);
            let patience = STALL_PER_NEURON * u32::from(attempt.plan.neurons);
            self.attempt = (attempt.stalled < patience).then_some(attempt);
        }
        None
    }

    fn outcome(&self) -> Option<Result<Level, GenerateError>> {
        let Request { difficulty, seed, .. } = self.request;
        let is_late = self.work >= MAX_WORK_PER_CELL * u32::from(self.request.most_neurons());
        let (neurons, why) = match &self.nearest {
            Some((board, Verdict { shortfall: None, distance, .. })) => {
                return (distance * WORK_PER_DISTANCE <= self.work.into() || is_late).then(|| {
                    let (difficulty, seed) = (Some(difficulty), Some(seed));
                    Ok(Level { board: board.clone(), name: None, difficulty, seed })
                });
            }
            _ if !is_late => return None,
            Some((board, Verdict { shortfall: Some(why), .. })) => {
                (board.neurons().count() as u8, *why)
            }
            None => (self.request.most_neurons(), Shortfall::Untidy),
        };
        Some(Err(GenerateError::NotFound { difficulty, size: self.request.grid(), neurons, why }))
    }

    fn begin_attempt(&mut self) -> Attempt {
        let round = self.work / WORK_PER_ROUND;
        let plan = Plan::new(self.request, &self.judge.recipe, round, &mut self.chance);
        Attempt { plan, best: None, stalled: 0 }
    }

    /// Tries one draft, and keeps it unless it is worse than the attempt's best.
    fn climb(&mut self, attempt: &mut Attempt) -> Option<()> {
        let (plan, chance) = (&attempt.plan, &mut self.chance);
        self.work += DRAFT_WORK_PER_NEURON * u32::from(plan.neurons);
        attempt.stalled += 1;
        let (draft, to_beat) = match &attempt.best {
            Some((best, verdict)) => {
                (best.varied(plan, verdict.is_too_open, chance)?, verdict.distance)
            }
            None => (Draft::new(plan, chance)?, f64::INFINITY),
        };
        let board = draft.board(plan.size)?;
        let verdict = self.judge.judge(&board, to_beat, &mut self.work)?;
        if verdict.distance < to_beat {
            attempt.stalled = 0;
        }
        attempt.best = Some((draft, verdict));
        let rank = |verdict: &Verdict| (verdict.shortfall.is_some(), verdict.distance);
        if self.nearest.as_ref().is_none_or(|(_, nearest)| rank(&verdict) < rank(nearest)) {
            self.nearest = Some((board, verdict));
        }
        Some(())
    }
}
