//! Stage 3: solves and grades a board, and says how far it is from what was asked for.

use super::Shortfall;
use super::tuning::Recipe;
use crate::grading::{Habit, Ordeal, Sight, scale, survey};
use crate::wiring::Wiring;
use crate::{Board, Difficulty, Grade, solve};

/// How far one measure may stray from its grade's typical value for free, as a natural logarithm.
/// Holding every measure close is what makes the grades differ for every kind of player.
const MEASURE_TOLERANCE: f64 = 0.4;
/// How far the hardness may stray from the middle of its grade for free.
const HARDNESS_TOLERANCE: f64 = 0.3;
/// A miss of something that the recipe demands weighs this much more than a stray measure.
const DEMAND_WEIGHT: f64 = 4.0;
/// The distance, for each sight left, of a board too open to survey: beyond that of any other.
const UNSURVEYED_DISTANCE: f64 = 1000.0;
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
}

impl Verdict {
    pub fn is_unsurveyed(self) -> bool {
        self.distance >= UNSURVEYED_DISTANCE
    }

    /// Adds the miss, if `found` is below `wanted`.
    fn demand(&mut self, found: f64, wanted: f64, shortfall: Shortfall) {
        if found < wanted {
            self.distance += DEMAND_WEIGHT * libm::log((wanted + 1.0) / (found + 1.0));
            self.shortfall = Some(shortfall);
        }
    }
}

pub struct Judge {
    pub difficulty: Difficulty,
    pub recipe: Recipe,
}

impl Judge {
    /// Judges a board, cheapest tests first, and stops with None once it is farther than `to_beat`.
    /// Adds the positions visited to `work`.
    pub fn judge(&self, board: &Board, to_beat: f64, work: &mut u32) -> Option<Verdict> {
        let wiring = Wiring::new(board);
        let mut verdict = Verdict { distance: 0.0, shortfall: None };
        let mut ordeals = [Ordeal::OVER; Sight::ALL.len()];
        let mut positions = 0;
        for (i, sight) in Sight::ALL.into_iter().enumerate() {
            let ordeal;
            (ordeal, positions) = survey(&wiring, sight, self.budget(sight));
            *work += positions;
            let Some(ordeal) = ordeal else {
                let distance = UNSURVEYED_DISTANCE * (Sight::ALL.len() - i) as f64;
                let verdict = Verdict { distance, shortfall: Some(Shortfall::TooHard) };
                return (distance <= to_beat).then_some(verdict);
            };
            self.weigh_ordeal(&ordeal, sight, &mut verdict);
            if verdict.distance > to_beat {
                return None;
            }
            ordeals[i] = ordeal;
        }
        // The solver visits no more than the careless player did.
        *work += positions;
        self.weigh_solutions(board, &mut verdict);
        self.weigh_grade(Grade::from_ordeals(&ordeals), &mut verdict);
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

    fn weigh_ordeal(&self, ordeal: &Ordeal, sight: Sight, verdict: &mut Verdict) {
        for deviation in scale::deviations(ordeal, sight, self.difficulty) {
            verdict.distance += (self.stray(deviation) - MEASURE_TOLERANCE).max(0.0);
        }
        let wanted = match sight {
            Sight::Sharp => self.recipe.sharp_links,
            Sight::Sensible => self.recipe.links,
            Sight::Careless => 0,
        };
        let luckiest = [Habit::Hug, Habit::Rim].map(|habit| ordeal.luckiest[habit as usize]);
        verdict.demand(luckiest[0].min(luckiest[1]).into(), wanted.into(), Shortfall::TooEasy);
    }

    fn weigh_solutions(&self, board: &Board, verdict: &mut Verdict) {
        let census = solve(board);
        let (perfect, lesser) = (census.perfect as f64, (census.solutions - census.perfect) as f64);
        if let Some(allowed) = self.recipe.perfect {
            verdict.demand(allowed.get().into(), perfect, Shortfall::ManyPerfect(allowed.get()));
        }
        let wanted = self.recipe.lesser;
        verdict.demand(lesser, wanted.into(), Shortfall::FewLesser(wanted));
    }

    fn weigh_grade(&self, grade: Grade, verdict: &mut Verdict) {
        let excess = grade.hardness - f64::from(self.difficulty.get());
        verdict.distance += (self.stray(excess) - HARDNESS_TOLERANCE).max(0.0);
        if grade.difficulty != self.difficulty {
            verdict.shortfall =
                Some(if excess < 0.0 { Shortfall::TooEasy } else { Shortfall::TooHard });
        }
    }
}
