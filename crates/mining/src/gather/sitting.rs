//! What is kept of one sitting.

use std::collections::{BTreeMap, BTreeSet};

use super::play::Pace;
use super::touches::Order;
use crate::Grouping;
use crate::stats::Moments;

#[derive(Default)]
pub struct Sitting {
    pub player_id: String,
    /// `human` or `bot`, or empty if the sitting has no row.
    pub source: &'static str,
    pub mm_per_unit: Option<f64>,
    /// The digits of `started_at`, which sort as time does.
    pub(super) started: Option<u64>,
    pub(super) answers: [String; Grouping::ALL.len()],
    /// Its plays by their id, as places in the roster.
    pub(super) plays: BTreeMap<String, usize>,
    /// The ids of the plays that were left during their countdown, and whether each is wanted.
    pub(super) false_starts: BTreeMap<String, bool>,
    /// The ids of the plays at a pace that is not wanted.
    pub(super) at_other_paces: BTreeSet<String>,
    /// Of the latest play that has a row, and when that began.
    pub(super) latest_pace: Option<(u64, Pace)>,
    /// Of the touches that belong to no listed play.
    pub touch_order: Order,
    /// The last to begin, on any level.
    pub(super) last: Option<LastPlay>,
    /// The level of the play that it took up after a kill.
    pub(super) resumed_level: Option<String>,
    /// The id of its killed play, if a later sitting logged that again.
    pub(super) repeated_play: Option<String>,
    /// The three axes and the length of the vector.
    pub accelerometer: [Moments; 4],
    /// Of touches, the percentage in the right, lower and central half of the field.
    pub halves: [Moments; 3],
}

/// It has no row in `plays.csv` if the game was killed during it, which is how many give up.
pub(super) struct LastPlay {
    pub id: String,
    pub start_ms: f64,
    pub mode: String,
    pub level: String,
    pub is_wanted: bool,
    pub is_listed: bool,
}

impl Sitting {
    pub(super) fn note_start(&mut self, play: LastPlay) {
        if self.last.as_ref().is_none_or(|last| last.id != play.id && last.start_ms < play.start_ms)
        {
            self.last = Some(play);
        }
    }

    /// The mode and the level on which it ended, unless the request leaves that level out.
    pub fn ended_on(&self) -> Option<(&str, &str)> {
        self.last.as_ref().filter(|last| last.is_wanted).map(|last| (&*last.mode, &*last.level))
    }

    pub fn false_starts(&self) -> usize {
        self.false_starts.values().filter(|&&is_wanted| is_wanted).count()
    }

    /// That of a play with no row is taken to be that of the one before.
    pub(super) fn pace(&self) -> Pace {
        self.latest_pace.map_or(Pace::USUAL, |(_, pace)| pace)
    }

    pub fn is_bot(&self) -> bool {
        self.source == "bot"
    }

    /// Empty if unknown.
    pub fn answer(&self, grouping: Grouping) -> &str {
        &self.answers[grouping as usize]
    }

    /// A usual phone's if unknown.
    pub fn scale(&self) -> f64 {
        self.mm_per_unit.unwrap_or(tables::USUAL_MM_PER_UNIT.into())
    }
}

/// Finds the killed plays that were taken up again, which are then no sitting's last.
///
/// One that was killed twice is unlisted twice, so the search goes back until a listed play.
pub(super) fn find_repeated_plays(sittings: &mut [Sitting]) {
    let mut order = Vec::from_iter(sittings);
    order.sort_by(|a, b| (&a.player_id, a.started).cmp(&(&b.player_id, b.started)));
    for own in order.chunk_by_mut(|a, b| a.player_id == b.player_id) {
        let mut sought = None;
        for sitting in own.iter_mut().rev() {
            let is_sought =
                |last: &mut LastPlay| !last.is_listed && sought.as_ref() == Some(&last.level);
            sitting.repeated_play = sitting.last.take_if(is_sought).map(|last| last.id);
            if sitting.resumed_level.is_some() || sitting.latest_pace.is_some() {
                sought = sitting.resumed_level.take();
            }
        }
    }
}
