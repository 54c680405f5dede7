//! What a driver is asked to do.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::TaskId;

/// A task, and its numbers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Orders {
    /// What to do.
    pub task: TaskId,
    /// How many patients, objects, collectibles or pointings.
    pub targets: u32,
    /// The usual street distance from one to the next.
    pub leg_m: u32,
    /// The time allowed, as a multiple of what the shortest route takes at an easy speed.
    pub patience: u32,
    /// Whether a map shows while exploring.
    pub map: bool,
}

impl Orders {
    /// The range of [`targets`](Self::targets).
    pub const TARGETS: RangeInclusive<u32> = 1..=6;
    /// The range of [`leg_m`](Self::leg_m).
    pub const LEG_M: RangeInclusive<u32> = 100..=1000;
    /// The range of [`patience`](Self::patience).
    pub const PATIENCE: RangeInclusive<u32> = 1..=20;

    /// The nearest orders whose numbers are all in range.
    pub(crate) fn clamped(self) -> Self {
        let into =
            |value: u32, range: RangeInclusive<u32>| value.clamp(*range.start(), *range.end());
        Self {
            targets: into(self.targets, Self::TARGETS),
            leg_m: into(self.leg_m, Self::LEG_M),
            patience: into(self.patience, Self::PATIENCE),
            ..self
        }
    }
}

impl Default for Orders {
    fn default() -> Self {
        Self { task: TaskId::default(), targets: 3, leg_m: 200, patience: 5, map: true }
    }
}
