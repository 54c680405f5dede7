//! Stage 3: solves and grades a board, and says how far it is from what was asked for.

use super::Shortfall;
use super::tuning::Recipe;
use crate::grading::{Habit, Ordeal, Sight, Survey, scale, survey};
use crate::wiring::Wiring;
use crate::{Board, Difficulty, Grade, Neuron, solutions, solve};

/// How far one measure may stray from its grade's typical value for free, as a natural logarithm.
/// Holding every measure close is what makes the grades differ for every kind of player.
const MEASURE_TOLERANCE: f64 = 0.4;
/// How far the hardness may stray from the middle of its grade for free.
const HARDNESS_TOLERANCE: f64 = 0.3;
/// A miss of something that the recipe demands weighs this much more than a stray measure.
const DEMAND_WEIGHT: f64 = 4.0;
/// Added for each test that a board did not get to. It is more than any test can add, so that a
/// board that gets further is always nearer.
const SKIPPED_TEST_DISTANCE: f64 = 200.0;
/// Stands for the measures of a board too open to survey.
const TOO_OPEN_DISTANCE: f64 = 100.0;
/// Stands for the count of solutions, which a board of another grade is spared.
const WRONG_GRADE_DISTANCE: f64 = 3.0;
/// A lesson should offer this many ways to go wrong, or it is a corridor.
const LESSON_LESSER: u32 = 3;
/// A survey stops at this many times the typical waste, plus the margin, and at most at the limit
/// that keeps a step short.
const BUDGET_FACTOR: f64 = 10.0;
const BUDGET_MARGIN: u32 = 400;
const BUDGET_LIMIT: u32 = 10_000;

/// How a board compares with a request.
#[derive(Clone, Copy, Debug)]
pub struct Verdict {
    /// Zero for a board that is typical of its grade in every way.
    pub distance: f64,
    /// Why the board cannot be handed out at all, if it cannot.
    pub shortfall: Option<Shortfall>,
    /// It has so many paths that a survey gave up.
    pub is_too_open: bool,
}

impl Verdict {
    /// Adds the miss, if `found` is below `wanted`.
    fn demand(&mut self, found: u32, wanted: u32, shortfall: Shortfall) {
        if found < wanted {
            self.distance +=
                DEMAND_WEIGHT * libm::log((f64::from(wanted) + 1.0) / (f64::from(found) + 1.0));
            self.shortfall = Some(shortfall);
        }
    }
}

pub struct Judge {
    pub difficulty: Difficulty,
    pub recipe: Recipe,
}

impl Judge {
    /// Judges a board, or gives None if it is farther than `to_beat`. Adds the positions visited
    /// to `work`.
    ///
    /// The tests run from the cheapest to the dearest and stop at the first shortfall, so most of
    /// a climb never pays for the careless player or the solver.
    pub fn judge(&self, board: &Board, to_beat: f64, work: &mut u32) -> Option<Verdict> {
        let wiring = Wiring::new(board);
        let mut verdict = Verdict { distance: 0.0, shortfall: None, is_too_open: false };
        let mut ordeals = [Ordeal::OVER; Sight::ALL.len()];
        for (i, sight) in Sight::ALL.into_iter().enumerate() {
            let survey = survey(&wiring, sight, self.budget(sight));
            *work += survey.positions;
            self.weigh_survey(&survey, sight, &mut verdict);
            ordeals[i] = survey.ordeal.unwrap_or(Ordeal::OVER);
            if verdict.shortfall.is_some() || verdict.distance > to_beat {
                verdict.distance += SKIPPED_TEST_DISTANCE * (Sight::ALL.len() - i) as f64;
                return (verdict.distance <= to_beat).then_some(verdict);
            }
            // The solver visits no more positions than the careless player, who comes last.
            if sight == Sight::Careless {
                self.weigh_grade(Grade::from_ordeals(&ordeals), &mut verdict);
                if verdict.shortfall.is_none() {
                    *work += survey.positions;
                    self.weigh_solutions(board, &mut verdict);
                }
            }
        }
        (verdict.distance <= to_beat).then_some(verdict)
    }

    fn budget(&self, sight: Sight) -> u32 {
        let usual = scale::typical_waste(sight, self.difficulty) * BUDGET_FACTOR;
        (usual as u32 + BUDGET_MARGIN).min(BUDGET_LIMIT)
    }

    /// The size of a deviation. No board is too hard for the top grade.
    fn stray(&self, deviation: f64) -> f64 {
        if self.difficulty == Difficulty::HARDEST { -deviation } else { deviation.abs() }
    }

    fn weigh_survey(&self, survey: &Survey, sight: Sight, verdict: &mut Verdict) {
        let Some(ordeal) = &survey.ordeal else {
            *verdict = Verdict {
                distance: TOO_OPEN_DISTANCE,
                shortfall: Some(Shortfall::TooHard),
                is_too_open: true,
            };
            return;
        };
        if let Some(allowed) = self.recipe.perfect.map(u32::from) {
            verdict.demand(allowed, survey.perfect_solutions, Shortfall::ManyPerfect(allowed));
        }
        for deviation in scale::deviations(ordeal, sight, self.difficulty) {
            verdict.distance += (self.stray(deviation) - MEASURE_TOLERANCE).max(0.0);
        }
        let wanted = match sight {
            Sight::Sharp => self.recipe.sharp_links,
            Sight::Sensible => self.recipe.links,
            Sight::Careless => 0,
        };
        let luckiest = [Habit::Hug, Habit::Rim].map(|habit| ordeal.luckiest[habit as usize]);
        verdict.demand(luckiest[0].min(luckiest[1]), wanted, Shortfall::TooEasy);
    }

    fn weigh_solutions(&self, board: &Board, verdict: &mut Verdict) {
        let (census, wanted) = (solve(board), self.recipe.lesser);
        let lesser = (census.solutions - census.perfect) as u32;
        verdict.demand(lesser, wanted, Shortfall::FewLesser(wanted));
        if self.recipe.teaches {
            // Wishes rather than demands, since the smallest boards cannot meet them.
            let is_telling = without_rules(board)
                .is_some_and(|plain| solutions(&plain).nth(census.solutions as usize).is_some());
            verdict.distance +=
                f64::from(LESSON_LESSER.saturating_sub(lesser) + u32::from(!is_telling));
        }
    }

    fn weigh_grade(&self, grade: Grade, verdict: &mut Verdict) {
        let excess = grade.hardness - f64::from(self.difficulty.get());
        verdict.distance += (self.stray(excess) - HARDNESS_TOLERANCE).max(0.0);
        if grade.difficulty != self.difficulty {
            verdict.distance += WRONG_GRADE_DISTANCE;
            verdict.shortfall =
                Some(if excess < 0.0 { Shortfall::TooEasy } else { Shortfall::TooHard });
        }
    }
}

/// The same shape with only plain neurons, no blocked links and moves to spare.
fn without_rules(board: &Board) -> Option<Board> {
    let plain = |neuron| match neuron {
        Neuron::Start | Neuron::End => neuron,
        _ => Neuron::Plain,
    };
    Board::new(board.size(), Board::MAX_MOVES, |cell| board.neuron(cell).map(plain), &[]).ok()
}
