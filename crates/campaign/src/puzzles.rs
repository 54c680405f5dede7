//! Progress in puzzles: free play, and whatever is unfinished.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::streaks::{self, Stretch};
use crate::{Origin, Unfinished, UnfinishedRun};

/// The last daily puzzle solved.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Daily {
    /// Its day, as in [`Origin::Daily`].
    pub day: u32,
    /// The most stars won on it.
    pub stars: u8,
    /// How many days in a row end with it.
    pub streak: u32,
}

/// Progress in puzzles, apart from the campaign's scores.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Puzzles {
    /// The difficulty last chosen.
    pub difficulty: Option<u8>,
    /// Whether a board was on the screen, so that the game opens on it after a kill.
    pub playing: bool,
    /// The run that was played last, until it is won.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub run: Option<UnfinishedRun>,
    pub(crate) stars: BTreeMap<u8, u32>,
    daily: Option<Daily>,
    /// Of the runs of daily puzzles before the last one.
    best_streak: u32,
    /// The days of those runs. Another phone may have played the days between them.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    earlier_days: Vec<Stretch>,
    pub(crate) unfinished: Vec<Unfinished>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) other_runs: Vec<UnfinishedRun>,
    /// The links that a restart took off a board, by its code.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) restarted: BTreeMap<String, Vec<String>>,
}

impl Puzzles {
    /// Records that a board was solved with `stars`, having earned `earlier_stars` on an earlier try.
    pub fn solved(&mut self, origin: Origin, difficulty: Option<u8>, stars: u8, earlier_stars: u8) {
        match (origin, difficulty) {
            (Origin::Endless, Some(difficulty)) => {
                let total = self.stars.entry(difficulty).or_default();
                *total = total.saturating_add(stars.saturating_sub(earlier_stars).into());
            }
            (Origin::Daily(day), _) => match &mut self.daily {
                Some(last) if last.day == day => last.stars = last.stars.max(stars),
                // A clock that was set back must not undo a streak.
                Some(last) if last.day > day => {}
                _ => self.add_days(Some(Daily { day, stars, streak: 1 }), Vec::new()),
            },
            _ => {}
        }
    }

    /// The stars won in endless play at a difficulty.
    pub fn stars(&self, difficulty: u8) -> u32 {
        self.stars.get(&difficulty).copied().unwrap_or(0)
    }

    /// The result of `today`'s puzzle, if it is solved.
    pub fn daily(&self, today: u32) -> Option<Daily> {
        self.daily.filter(|last| last.day == today)
    }

    /// The run of daily puzzles that is still alive `today`.
    pub fn streak(&self, today: u32) -> u32 {
        self.daily.filter(|last| today.saturating_sub(last.day) <= 1).map_or(0, |last| last.streak)
    }

    pub(crate) fn best_streak(&self) -> u32 {
        self.best_streak.max(self.daily.map_or(0, |last| last.streak))
    }

    /// Keeps all that either copy has, but for the stars of endless play, which the profile adds up.
    pub(crate) fn merge(&mut self, mut other: Self) {
        self.best_streak = self.best_streak.max(other.best_streak);
        self.difficulty = self.difficulty.or(other.difficulty);
        self.add_days(other.daily, std::mem::take(&mut other.earlier_days));
        self.merge_unfinished(other);
    }

    fn add_days(&mut self, daily: Option<Daily>, mut days: Vec<Stretch>) {
        let lasts = self.daily.into_iter().chain(daily);
        let stretch = |last: Daily| (last.day.saturating_sub(last.streak.max(1) - 1), last.day);
        days.extend(lasts.clone().map(stretch).chain(self.earlier_days.drain(..)));
        self.earlier_days = streaks::joined(days);
        if let Some(last) = lasts.max_by_key(|last| (last.day, last.stars)) {
            let streak = self.earlier_days.pop().map_or(1, streaks::days);
            self.daily = Some(Daily { streak, ..last });
        }
        self.best_streak =
            self.earlier_days.iter().copied().map(streaks::days).fold(self.best_streak, u32::max);
    }
}
