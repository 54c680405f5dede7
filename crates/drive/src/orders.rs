//! What a driver is asked to do.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

/// The four tasks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Task {
    /// Drive freely, and find every collectible.
    Explore,
    /// Study a map, and then visit patients in order without it.
    HouseCalls,
    /// Be led to objects, and then go back to each from memory.
    Fetch,
    /// Be led away, and then point to the start.
    PointHome,
}

impl Task {
    /// Every task.
    pub const ALL: [Self; 4] = [Self::Explore, Self::HouseCalls, Self::Fetch, Self::PointHome];

    /// Its name in files and logs.
    pub fn name(self) -> &'static str {
        ["explore", "house-calls", "fetch", "point-home"][self as usize]
    }
}

/// A task, and its numbers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Brief {
    /// What to do.
    pub task: Task,
    /// How many patients, objects, collectibles or pointings.
    pub targets: u32,
    /// The usual street distance from one to the next.
    pub leg_m: u32,
    /// The time allowed, as a multiple of what the shortest route takes at an easy speed.
    pub patience: u32,
    /// Whether a map shows while exploring.
    pub map: bool,
}

impl Brief {
    /// The range of [`targets`](Self::targets).
    pub const TARGETS: RangeInclusive<u32> = 1..=6;
    /// The range of [`leg_m`](Self::leg_m).
    pub const LEG_M: RangeInclusive<u32> = 100..=1000;
    /// The range of [`patience`](Self::patience).
    pub const PATIENCE: RangeInclusive<u32> = 1..=20;

    /// The nearest brief whose numbers are all in range.
    #[must_use]
    pub fn clamped(self) -> Self {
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

impl Default for Brief {
    fn default() -> Self {
        Self { task: Task::HouseCalls, targets: 3, leg_m: 200, patience: 5, map: true }
    }
}
