//! Released names that cannot grow, as fronts for [`TaskId`] and [`Orders`].

use std::ops::RangeInclusive;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::{Level, Orders, Play, Streets, TaskId};

/// The first four tasks. [`TaskId::ALL`] has every one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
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
    /// All four.
    pub const ALL: [Self; 4] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its name in files and logs.
    pub fn name(self) -> &'static str {
        TaskId::from(self).name()
    }
}

impl From<Task> for TaskId {
    fn from(task: Task) -> Self {
        Self::ALL[task as usize]
    }
}

/// [`Orders`] for one of the first four tasks. Any later task reads here as house calls.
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
    pub const TARGETS: RangeInclusive<u32> = Orders::TARGETS;
    /// The range of [`leg_m`](Self::leg_m).
    pub const LEG_M: RangeInclusive<u32> = Orders::LEG_M;
    /// The range of [`patience`](Self::patience).
    pub const PATIENCE: RangeInclusive<u32> = Orders::PATIENCE;

    /// The nearest brief whose numbers are all in range.
    #[must_use]
    pub fn clamped(self) -> Self {
        Self::of(Orders::from(self).clamped())
    }

    pub(crate) fn of(Orders { task, targets, leg_m, patience, map }: Orders) -> Self {
        let task = Task::ALL.into_iter().find(|&own| task == own.into());
        Self { task: task.unwrap_or(Task::HouseCalls), targets, leg_m, patience, map }
    }
}

impl Default for Brief {
    fn default() -> Self {
        Self::of(Orders::default())
    }
}

impl From<Brief> for Orders {
    fn from(Brief { task, targets, leg_m, patience, map }: Brief) -> Self {
        Self { task: task.into(), targets, leg_m, patience, map }
    }
}

impl Level {
    /// [`training_in`](Self::training_in) one of the first four tasks.
    pub fn training(step: u8, task: Task, seed: u64) -> Self {
        Self::training_in(task.into(), step, seed)
    }
}

impl Play {
    /// The play [`of`](Self::of) a brief.
    pub fn new(streets: Rc<Streets>, brief: Brief, seed: u64, pace: f32) -> Self {
        Self::of(streets, brief.into(), seed, pace)
    }

    /// Its [`orders`](Self::orders), as far as a brief can tell them.
    pub fn brief(&self) -> Brief {
        Brief::of(self.orders())
    }
}
