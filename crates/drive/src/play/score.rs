//! How well a play went.

use super::{Outcome, Play};

const POINTS_PER_TARGET: f64 = 1000.0;
/// For a win with all of the time left.
const TIME_POINTS: f64 = 1000.0;
/// The quality for two stars, and for three.
const STARS: [f64; 2] = [0.65, 0.87];

impl Play {
    /// From 0 to 1: the mean over its measured legs of shortest ÷ driven, or of how near a pointing was.
    /// A target that was not reached counts as 0.
    pub fn quality(&self) -> f64 {
        self.orders.task.rules().merit(self) / self.measured_legs().max(1) as f64
    }

    /// The points so far.
    pub fn score(&self) -> u32 {
        let [allowed_ms, left_ms] = self.clock_ms();
        let bonus = if self.outcome() == Some(Outcome::Won) {
            TIME_POINTS * left_ms / allowed_ms
        } else {
            0.0
        };
        libm::round(POINTS_PER_TARGET * f64::from(self.orders.targets) * self.quality() + bonus)
            as u32
    }

    /// One to three for a win, and otherwise none.
    pub fn stars(&self) -> u8 {
        let earned = STARS.into_iter().filter(|&needed| self.quality() >= needed).count() as u8;
        if self.outcome() == Some(Outcome::Won) { 1 + earned } else { 0 }
    }
}
