//! The tasks. Each is a file that implements [`TaskRules`], and a line in [`TaskId::ALL`].

mod explore;
mod fetch;
mod house_calls;
mod point_home;

use std::fmt;
use std::sync::LazyLock;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use textfile::{Problem, nearest};

use crate::{Play, Trial};

/// A drive to the target with this index. The index after the last target's stands for home.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Leg {
    /// Led by arrows, and not measured.
    Follow(usize),
    /// Led by arrows. The player then points to home.
    FollowAndPoint(usize),
    /// From memory.
    Recall(usize),
    /// Part of a search for every target, in any order. The play ends with the search.
    Search(usize),
}

impl Leg {
    pub(crate) fn target(self) -> usize {
        let (Self::Follow(target)
        | Self::FollowAndPoint(target)
        | Self::Recall(target)
        | Self::Search(target)) = self;
        target
    }

    pub(crate) fn is_guided(self) -> bool {
        matches!(self, Self::Follow(_) | Self::FollowAndPoint(_))
    }

    pub(crate) fn is_measured(self) -> bool {
        !matches!(self, Self::Follow(_))
    }
}

/// What makes one task differ from another.
pub trait TaskRules: Sync {
    /// The legs of a play with so many `targets`, of which at least one is measured. `shuffle` is
    /// the only chance that it may use.
    fn legs(&self, targets: usize, shuffle: &mut dyn FnMut(&mut [Leg])) -> Vec<Leg>;

    /// The id of the picture that stands for it.
    fn icon(&self) -> &'static str;

    /// Whether the player studies the map before setting out.
    fn begins_with_study(&self) -> bool {
        false
    }

    /// Whether its targets are objects, and not numbered places.
    fn has_objects(&self) -> bool {
        false
    }

    /// What a play has earned so far: up to 1 for each measured leg.
    fn merit(&self, play: &Play) -> f64 {
        play.trials().iter().map(Trial::quality).sum()
    }
}

/// A task. It is written as its name.
#[derive(Clone, Copy)]
pub struct TaskId {
    name: &'static str,
    rules: &'static dyn TaskRules,
}

impl TaskId {
    /// The game's tasks, in the order shown. A new one goes last.
    pub const ALL: &[Self] = &[
        Self::new("explore", &explore::Explore),
        Self::new("house-calls", &house_calls::HouseCalls),
        Self::new("fetch", &fetch::Fetch),
        Self::new("point-home", &point_home::PointHome),
    ];

    /// A task whose `name` is in lower case, with hyphens between its words.
    pub const fn new(name: &'static str, rules: &'static dyn TaskRules) -> Self {
        Self { name, rules }
    }

    /// The one of `tasks` that someone means by `word`, in any case.
    pub fn find(word: &str, tasks: &[Self]) -> Result<Self, Problem> {
        let word = word.trim().to_lowercase().replace([' ', '_'], "-");
        tasks.iter().copied().find(|task| task.name == word).ok_or_else(|| {
            let names: Vec<_> = tasks.iter().map(|task| task.name).collect();
            let fix = match nearest(&word, names.iter().copied()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => format!("use one of: {}", names.join(", ")),
            };
            Problem::new(format!("there is no task `{word}`")).fix(fix)
        })
    }

    /// Its name in files, logs and texts.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// How it is played.
    pub fn rules(self) -> &'static dyn TaskRules {
        self.rules
    }

    /// Whether it has a search, during which a map may show.
    pub fn has_a_search(self) -> bool {
        self.rules.legs(1, &mut |_| {}).iter().any(|leg| matches!(leg, Leg::Search(_)))
    }
}

/// House calls.
impl Default for TaskId {
    fn default() -> Self {
        Self::ALL[1]
    }
}

impl PartialEq for TaskId {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for TaskId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

impl Serialize for TaskId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name)
    }
}

impl<'de> Deserialize<'de> for TaskId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        static NAMES: LazyLock<Vec<&str>> =
            LazyLock::new(|| TaskId::ALL.iter().map(|task| task.name).collect());
        let word = String::deserialize(deserializer)?;
        Self::find(&word, Self::ALL).map_err(|_| de::Error::unknown_variant(&word, &NAMES))
    }
}
