//! One player's progress.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::ledger::{Counts, Ledger};
use crate::{Puzzles, Records, Training};

/// The names of the counts in the ledger. The last is followed by a difficulty.
const STOPPED: &str = "stopped";
const FLAWLESS: &str = "flawless";
const STARS_AT: &str = "stars-";

/// One player's progress.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Profile {
    pub(crate) number: u32,
    /// Given at its first export.
    pub(crate) id: Option<String>,
    pub(crate) name: String,
    /// How often it has been named, by which a merge knows the later name.
    pub(crate) namings: u32,
    pub(crate) is_guest: bool,
    /// The best result on each level.
    pub records: Records,
    /// Puzzles played outside the campaign.
    pub puzzles: Puzzles,
    /// Drives in the city.
    pub training: Training,
    /// What the achievements count.
    pub tally: Tally,
    /// The questions answered rightly, such as `malaria-2`.
    pub(crate) known: BTreeSet<String>,
    #[serde(skip_serializing_if = "Ledger::is_empty")]
    pub(crate) ledger: Ledger,
}

/// Counts over all of a player's arcade plays.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tally {
    pub(crate) stopped: u32,
    pub(crate) best_combo: u32,
    pub(crate) flawless: u32,
}

impl Tally {
    /// Of one play. A flawless one is a win in which nothing got through.
    pub fn of_play(stopped: u32, best_combo: u32, is_flawless: bool) -> Self {
        Self { stopped, best_combo, flawless: is_flawless.into() }
    }

    /// Counts another play.
    pub fn add(&mut self, play: Self) {
        self.stopped = self.stopped.saturating_add(play.stopped);
        self.best_combo = self.best_combo.max(play.best_combo);
        self.flawless = self.flawless.saturating_add(play.flawless);
    }
}

impl Profile {
    /// The longest name, in characters.
    pub const MAX_NAME: usize = 14;

    /// Tells it from the phone's other profiles. The first is 0.
    pub fn number(&self) -> u32 {
        self.number
    }

    /// The name that the player gave it, if any.
    pub fn name(&self) -> Option<&str> {
        Some(&*self.name).filter(|name| !name.is_empty())
    }

    /// Names it, with as much of `name` as can be shown on a line.
    pub fn rename(&mut self, name: &str) {
        let name = shown(name);
        self.namings = self.namings.saturating_add((name != self.name).into());
        self.name = name;
    }

    /// Whether it is a guest's who gave no name.
    pub(crate) fn is_passing(&self) -> bool {
        self.is_guest && self.name.is_empty()
    }

    /// Readies a profile that has come from a file. What was on the screen there is not here.
    pub(crate) fn arrive(&mut self) {
        self.name = shown(&self.name);
        self.puzzles.leave_the_screen();
    }

    /// Keeps all that either of two copies of a profile has, in whichever order they meet.
    pub(crate) fn merge(&mut self, other: Self) {
        let (counts, other_counts) = (self.counts(), other.counts());
        for (name, count) in self.ledger.merge(counts, other.ledger, other_counts) {
            match (&*name, name.strip_prefix(STARS_AT).map(str::parse)) {
                (STOPPED, _) => self.tally.stopped = count,
                (FLAWLESS, _) => self.tally.flawless = count,
                (_, Some(Ok(difficulty))) => drop(self.puzzles.stars.insert(difficulty, count)),
                _ => {}
            }
        }
        if (other.namings, &other.name) > (self.namings, &self.name) {
            (self.namings, self.name) = (other.namings, other.name);
        }
        self.tally.best_combo = self.tally.best_combo.max(other.tally.best_combo);
        self.records.merge(&other.records);
        self.puzzles.merge(other.puzzles);
        self.training.merge(other.training);
        self.known.extend(other.known);
    }

    /// Enters in the ledger what has been counted since that was last done.
    pub(crate) fn file_counts(&mut self, id: impl FnOnce() -> String) {
        self.ledger.file(self.counts(), id);
    }

    fn counts(&self) -> Counts {
        let stars =
            self.puzzles.stars.iter().map(|(at, &stars)| (format!("{STARS_AT}{at}"), stars));
        let tally = [(STOPPED.into(), self.tally.stopped), (FLAWLESS.into(), self.tally.flawless)];
        stars.chain(tally).collect()
    }
}

fn shown(name: &str) -> String {
    name.trim().chars().filter(|c| !c.is_control()).take(Profile::MAX_NAME).collect()
}
