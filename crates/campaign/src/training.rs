//! Training in the city, whose difficulty follows the player's last results.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// One drive at or above this raises the step; so do two in a row at or above `GOOD_PERCENT`.
const PERFECT_PERCENT: u8 = 95;
const GOOD_PERCENT: u8 = 80;
/// One below this lowers it.
const POOR_PERCENT: u8 = 55;

/// One finished drive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Effort {
    /// When it ended, in milliseconds since 1970.
    pub unix_ms: i64,
    /// From 1 to [`Training::TOP_STEP`].
    pub step: u8,
    /// How well it went: 100 is perfect.
    pub percent: u8,
}

/// The efforts at each task, by the task's name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Training(BTreeMap<String, Vec<Effort>>);

impl Training {
    /// The hardest step.
    pub const TOP_STEP: u8 = 10;

    /// The oldest first.
    pub fn efforts(&self, task: &str) -> &[Effort] {
        self.0.get(task).map_or(&[], Vec::as_slice)
    }

    /// Adds the latest effort.
    pub fn enter(&mut self, task: &str, effort: Effort) {
        self.0.entry(task.to_owned()).or_default().push(effort);
    }

    /// The step of the next drive.
    pub fn step(&self, task: &str) -> u8 {
        let Some((last, earlier)) = self.efforts(task).split_last() else { return 1 };
        let is_good = |effort: &Effort| effort.step == last.step && effort.percent >= GOOD_PERCENT;
        let rises = last.percent >= PERFECT_PERCENT
            || (is_good(last) && earlier.last().is_some_and(is_good));
        let change = i8::from(rises) - i8::from(last.percent < POOR_PERCENT);
        last.step.saturating_add_signed(change).clamp(1, Self::TOP_STEP)
    }

    pub(crate) fn merge(&mut self, other: Self) {
        for (task, mut efforts) in other.0 {
            let own = self.0.entry(task).or_default();
            efforts.retain(|effort| !own.contains(effort));
            if !efforts.is_empty() {
                own.extend(efforts);
                own.sort_by_key(|effort| (effort.unix_ms, effort.step, effort.percent));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(percents: &[u8]) -> Training {
        let mut training = Training::default();
        for (unix_ms, &percent) in (0..).zip(percents) {
            training.enter("fetch", Effort { unix_ms, step: training.step("fetch"), percent });
        }
        training
    }

    #[test]
    fn the_step_rises_after_a_perfect_drive_or_two_good_ones_and_falls_after_a_poor_one() {
        let step = |percents: &[u8]| after(percents).step("fetch");
        assert_eq!(
            [step(&[]), step(&[95]), step(&[94]), step(&[80, 80]), step(&[80, 79, 80])],
            [1, 2, 1, 2, 1]
        );
        assert_eq!([step(&[80, 80, 80]), step(&[99, 99, 55]), step(&[99, 99, 54])], [2, 3, 2]);
        assert_eq!([step(&[0, 0]), step(&[100; 30]), after(&[100]).step("explore")], [1, 10, 1]);
    }

    #[test]
    fn merging_a_later_copy_adds_only_what_is_new() {
        let mut earlier = after(&[90, 90]);
        earlier.merge(after(&[90, 90, 20]));
        assert_eq!(earlier, after(&[90, 90, 20]));
    }
}
