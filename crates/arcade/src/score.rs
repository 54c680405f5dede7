//! Points and combos.

/// A kill at the far edge earns the first; one at the edge of entry earns both.
const KILL_POINTS: f32 = 50.0;
const EARLY_POINTS: f32 = 100.0;
const MAX_MULTIPLIER: u32 = 4;

/// The player's tally.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    /// The score. It never falls below 0.
    pub points: u32,
    /// Kills since the last miss, escape or mistake.
    pub combo: u32,
    /// The longest combo so far.
    pub best_combo: u32,
    /// Harmful things killed.
    pub killed: u32,
    /// Harmful things that got through.
    pub missed: u32,
}

impl Score {
    /// Each run of this many kills raises the multiplier by one.
    pub const KILLS_PER_MULTIPLIER: u32 = 5;

    /// What the combo multiplies a kill by: 1 to 4.
    pub fn multiplier(&self) -> u32 {
        (1 + self.combo / Self::KILLS_PER_MULTIPLIER).min(MAX_MULTIPLIER)
    }

    /// Counts the kill of something `progress` of the way across, and says what it is worth.
    pub(crate) fn count_kill(&mut self, progress: f32) -> i32 {
        let points = KILL_POINTS + EARLY_POINTS * (1.0 - progress.clamp(0.0, 1.0));
        let worth = points as u32 * self.multiplier();
        self.killed += 1;
        self.combo += 1;
        self.best_combo = self.best_combo.max(self.combo);
        worth as i32
    }

    /// The points for killing so many, each a third of the way across, in one combo.
    pub(crate) fn par(kills: u32) -> u32 {
        let mut score = Self::default();
        (0..kills).map(|_| score.count_kill(1.0 / 3.0) as u32).sum()
    }
}
