//! Boards and runs that wait to be finished. Beginning another never drops one that holds work.

use std::collections::BTreeSet;
use std::mem::discriminant;

use serde::{Deserialize, Serialize};

use crate::Puzzles;

/// Where a board came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    /// Generated at a difficulty that the player chose.
    Endless,
    /// The puzzle of this day, counted from 1 January 1970 by the player's calendar.
    Daily(u32),
    /// A code or a level file.
    Shared,
}

/// A board that the player has not finished.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Unfinished {
    /// Where it came from.
    pub origin: Origin,
    /// The board, as a puzzle code, which outlives changes to the generator.
    pub code: String,
    /// The name that its level file gave it.
    pub name: Option<String>,
    /// Its grade, if known.
    pub difficulty: Option<u8>,
    /// The cells that the player linked, such as `b1`, in order.
    pub links: Vec<String>,
    /// The most stars won on it so far, by a player who is trying for more.
    pub stars: u8,
}

/// A run of boards that the player has not finished.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct UnfinishedRun {
    /// Its level's id.
    pub level: String,
    /// Whether it was on the screen, so that the game opens on it after a kill.
    pub is_open: bool,
    /// The score and stars of each board passed.
    pub passed: Vec<(u32, u8)>,
    /// The next board's code, by which a level that has changed is known.
    pub code: String,
    /// The cells linked on that board, in order.
    pub links: Vec<String>,
    /// The hints taken on it.
    pub hints: u32,
    /// The undos made on it.
    pub undos: u32,
}

impl UnfinishedRun {
    /// Keeps the copy that has got further, with the better result on each board passed.
    fn merge(&mut self, mut other: Self) {
        let progress = |run: &Self| {
            let Self { passed, links, code, hints, undos, .. } = run.clone();
            (passed.len(), links.len(), links, code, hints, undos)
        };
        other.is_open = self.is_open;
        if progress(&other) > progress(self) {
            std::mem::swap(self, &mut other);
        }
        for (own, (score, stars)) in self.passed.iter_mut().zip(other.passed) {
            *own = (own.0.max(score), own.1.max(stars));
        }
    }
}

impl Unfinished {
    /// Keeps the copy that has got further.
    fn merge(&mut self, other: Self) {
        let stars = self.stars.max(other.stars);
        if is_further(&other.links, &self.links) {
            *self = other;
        }
        self.stars = stars;
    }
}

/// The keys of a file are read in lower case.
fn key(code: &str) -> String {
    code.to_lowercase()
}

fn is_further(links: &[String], than: &[String]) -> bool {
    (links.len(), links) > (than.len(), than)
}

impl Puzzles {
    /// Remembers a board as the one played last. Other boards stay, if they were begun.
    pub fn put_by(&mut self, board: Unfinished) {
        let mut boards = std::mem::take(&mut self.unfinished);
        boards.retain(|kept| kept.code != board.code && self.is_begun(&kept.code, &kept.links));
        boards.push(board);
        self.unfinished = boards;
    }

    /// Drops the board with this code, which has been solved or given up.
    pub fn drop_board(&mut self, code: &str) {
        self.unfinished.retain(|kept| kept.code != code);
        self.restarted.remove(&key(code));
    }

    /// The boards kept, the one played last first.
    pub fn unfinished(&self) -> impl Iterator<Item = &Unfinished> {
        self.unfinished.iter().rev()
    }

    /// Those of them that hold a path, or had one before a restart.
    pub fn begun(&self) -> impl Iterator<Item = &Unfinished> {
        self.unfinished().filter(|kept| self.is_begun(&kept.code, &kept.links))
    }

    /// The links that a restart took off the board with this code, for Undo to bring back.
    pub fn before_restart(&self, code: &str) -> &[String] {
        self.restarted.get(&key(code)).map_or(&[], Vec::as_slice)
    }

    /// Sets them, for a board on its own or in a run.
    pub fn set_before_restart(&mut self, code: &str, links: Vec<String>) {
        match links.is_empty() {
            true => self.restarted.remove(&key(code)),
            false => self.restarted.insert(key(code), links),
        };
    }

    /// Remembers a run as the one played last. The runs of other levels stay.
    pub fn put_run_by(&mut self, run: UnfinishedRun) {
        self.other_runs.retain(|kept| kept.level != run.level);
        let before = self.run.take().filter(|kept| kept.level != run.level);
        self.other_runs.extend(before.map(|kept| UnfinishedRun { is_open: false, ..kept }));
        self.run = Some(run);
    }

    /// Drops the run of a level, which has been won.
    pub fn drop_run(&mut self, level: &str) {
        self.run.take_if(|kept| kept.level == level);
        self.other_runs.retain(|kept| kept.level != level);
    }

    /// The runs kept, one for each level, the one played last first.
    pub fn runs(&self) -> impl Iterator<Item = &UnfinishedRun> {
        self.run.iter().chain(self.other_runs.iter().rev())
    }

    /// Notes that no board and no run is on the screen, so that the game does not open on one.
    pub fn leave_the_screen(&mut self) {
        self.playing = false;
        self.run.iter_mut().for_each(|run| run.is_open = false);
    }

    /// Remembers a board, in place of all with the same kind of origin. [`put_by`](Self::put_by)
    /// loses none.
    pub fn keep(&mut self, board: Unfinished) {
        self.forget(board.origin);
        self.unfinished.push(board);
    }

    /// Drops the boards kept for this kind of origin.
    pub fn forget(&mut self, origin: Origin) {
        self.unfinished.retain(|kept| discriminant(&kept.origin) != discriminant(&origin));
    }

    /// Drops all that is unfinished.
    pub fn forget_all(&mut self) {
        (self.run, self.other_runs, self.unfinished, self.restarted, self.difficulty) =
            Default::default();
    }

    fn is_begun(&self, code: &str, links: &[String]) -> bool {
        !links.is_empty() || self.restarted.contains_key(&key(code))
    }

    /// Keeps the boards and runs of both copies. Those that were played last here still come first.
    pub(crate) fn merge_unfinished(&mut self, other: Self) {
        let own: BTreeSet<_> = self.unfinished.iter().map(|kept| kept.code.clone()).collect();
        let (both, new): (Vec<_>, Vec<_>) =
            other.unfinished.into_iter().partition(|board| own.contains(&board.code));
        for board in both {
            let kept = self.unfinished.iter_mut().find(|kept| kept.code == board.code);
            kept.expect("its code is among them").merge(board);
        }
        self.unfinished.splice(..0, new);
        for run in other.other_runs.into_iter().chain(other.run) {
            let mut kept = self.run.iter_mut().chain(&mut self.other_runs);
            match kept.find(|kept| kept.level == run.level) {
                Some(kept) => kept.merge(run),
                None => self.other_runs.push(UnfinishedRun { is_open: false, ..run }),
            }
        }
        for (code, links) in other.restarted {
            if is_further(&links, self.before_restart(&code)) {
                self.restarted.insert(code, links);
            }
        }
    }
}
