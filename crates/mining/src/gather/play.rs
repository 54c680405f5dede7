//! What is kept of one play.

use tables::{Mode, Verdict};

use super::city::Trial;
use super::touches::Order;
use super::trace::Trace;
use crate::stats::{Moments, Point};

/// Pace is counted in stretches of play this long, for the first ten minutes.
pub const BIN_S: f64 = 5.0;
const MAX_BINS: usize = 120;
const SAMPLE_MS: f64 = 200.0;

/// A pace setting, in thousandths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pace(u32);

impl Pace {
    pub const USUAL: Self = Self(1000);

    pub fn new(setting: f64) -> Self {
        Self((setting * 1000.0).round() as u32)
    }

    pub fn setting(self) -> f64 {
        f64::from(self.0) / 1000.0
    }
}

impl serde::Serialize for Pace {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(self.setting())
    }
}

impl std::fmt::Display for Pace {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "pace {}", self.setting())
    }
}

/// Its row of `plays.csv`, and its [`Tally`], to which it dereferences.
pub struct Play {
    pub level: String,
    /// Its name in lower case. It may be one that no part of the report knows.
    pub mode: String,
    pub outcome: Verdict,
    pub score: f64,
    pub clock: Clock,
    pub mm_per_unit: f64,
    pub is_left_handed: bool,
    pub cause: String,
    pub difficulty: Option<u8>,
    pub class: Option<u8>,
    /// Of its city.
    pub fingerprint: String,
    /// Differs between plays of one level that had other rules or streets.
    pub version: String,
    /// Of a drive: what fixes its start and its targets.
    pub errand: String,
    pub pace: Pace,
    /// Puts sittings in order: when its own began, if that is known, and then its number.
    pub sitting: (Option<u64>, usize),
    /// The request takes in its sitting.
    pub is_covered: bool,
    pub tally: Tally,
}

/// What the other tables say of a play. Positions are in field units.
#[derive(Default)]
pub struct Tally {
    pub spawn_x: Moments,
    pub most_resource: f64,
    pub swipe_angle_deg: Moments,
    pub swipe_length: Moments,
    pub launches: u64,
    pub rebounds: u64,
    pub bins: Vec<Bin>,
    /// In order of time, once the events are read.
    pub taps: Vec<Tap>,
    pub drag_mm: f64,
    pub drag_ms: f64,
    /// The first seconds of Drag, by their time: of the monocyte, or else of the finger.
    pub path: Vec<(f64, Point)>,
    pub has_monocyte: bool,
    /// The latest known place of the player, and its time.
    pub last_seen: Option<(f64, Point)>,
    /// The latest thing that should not have been touched, and when.
    pub last_blunder: Option<(f64, String)>,
    pub starts: u32,
    pub undos: u64,
    pub hints: u64,
    /// In order, once they are read.
    pub trials: Vec<Trial>,
    /// Only for a drive that goes on a map.
    pub trace: Option<Trace>,
    pub is_steered_by_tilt: bool,
    pub touch_order: Order,
}

impl std::ops::Deref for Play {
    type Target = Tally;

    fn deref(&self) -> &Tally {
        &self.tally
    }
}

impl std::ops::DerefMut for Play {
    fn deref_mut(&mut self) -> &mut Tally {
        &mut self.tally
    }
}

/// One stretch of a Swipe play.
#[derive(Clone, Copy, Default)]
pub struct Bin {
    pub launches: u32,
    pub swipes: u32,
    /// Rows of `entities.csv` for enemies, powerups and white cells.
    pub sightings: [u32; 3],
}

impl Bin {
    /// The mean number of each on the field.
    pub fn on_field(&self) -> [f64; 3] {
        self.sightings.map(|rows| f64::from(rows) * SAMPLE_MS / (BIN_S * 1000.0))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TapKind {
    Hit,
    Miss,
    WrongHit,
}

pub struct Tap {
    pub kind: TapKind,
    pub t_ms: f64,
    pub at: Option<Point>,
    /// The contact minus the target's centre.
    pub offset: Option<Point>,
    /// The enemy that it was for, where the logs say.
    pub entity_id: Option<Box<str>>,
    /// The radius of that enemy, or else of the nearest; and how far its rim was.
    pub radius: Option<f64>,
    pub gap: f64,
}

impl Play {
    pub fn is(&self, mode: Mode) -> bool {
        self.mode == mode.name()
    }

    /// Turns a left thumb's sideways measures into a right thumb's.
    pub fn mirror(&self) -> f64 {
        if self.is_left_handed { -1.0 } else { 1.0 }
    }

    /// Whether it was restarted or left during the countdown, before the rules had taken a step.
    pub fn is_a_false_start(&self) -> bool {
        !self.is(Mode::PUZZLE) && self.outcome == Verdict::Quit && self.clock.played_s == 0.0
    }

    pub fn is_won(&self) -> bool {
        self.outcome == Verdict::Won
    }

    /// The stretch that a session time falls in.
    pub fn bin(&mut self, t_ms: f64) -> Option<&mut Bin> {
        let place = self.clock.play_s(t_ms) / BIN_S;
        if !(0.0..MAX_BINS as f64).contains(&place) {
            return None;
        }
        if self.bins.len() <= place as usize {
            self.bins.resize(place as usize + 1, Bin::default());
        }
        self.bins.get_mut(place as usize)
    }

    /// The stretches that were played to their end.
    pub fn whole_bins(&self) -> impl Iterator<Item = Bin> {
        let whole = ((self.clock.played_s / BIN_S) as usize).min(MAX_BINS);
        (0..whole).map(|place| self.bins.get(place).copied().unwrap_or_default())
    }

    /// Notes where the player was in Drag.
    pub fn sight(&mut self, t_ms: f64, at: Point) {
        /// Enough to see a habit, and little enough to tell paths apart.
        const PATH_S: f64 = 12.0;
        const STEP_MS: f64 = 100.0;
        let is_new = self.path.last().is_none_or(|(last_ms, _)| (t_ms - last_ms).abs() >= STEP_MS);
        if is_new && (0.0..PATH_S).contains(&self.clock.play_s(t_ms)) {
            self.path.push((t_ms, at));
        }
        if self.last_seen.is_none_or(|(last_ms, _)| t_ms >= last_ms) {
            self.last_seen = Some((t_ms, at));
        }
    }
}

/// From session time, which runs on through pauses, to play time.
pub struct Clock {
    pub start_ms: f64,
    pub end_ms: f64,
    pub played_s: f64,
    /// Kept only until the pauses are found, and only if there were any.
    samples_ms: Option<Vec<f64>>,
    /// The session time at which each began, and its length.
    pauses_ms: Vec<(f64, f64)>,
}

impl Clock {
    pub fn new(start_ms: f64, end_ms: f64, played_ms: Option<f64>) -> Self {
        let played_ms = played_ms.unwrap_or(end_ms - start_ms);
        let samples_ms = (end_ms - start_ms - played_ms > SAMPLE_MS).then(|| vec![start_ms]);
        Self { start_ms, end_ms, played_s: played_ms / 1000.0, samples_ms, pauses_ms: Vec::new() }
    }

    pub fn note_sample(&mut self, t_ms: f64) {
        self.samples_ms.iter_mut().for_each(|samples| samples.push(t_ms));
    }

    /// States are sampled in play time, so a gap between two of them is a pause.
    pub fn find_pauses(&mut self) {
        let mut samples = self.samples_ms.take().unwrap_or_default();
        samples.sort_by(f64::total_cmp);
        let gaps = samples.windows(2).map(|pair| (pair[0], pair[1] - pair[0] - SAMPLE_MS));
        self.pauses_ms = gaps.filter(|&(_, length_ms)| length_ms > SAMPLE_MS).collect();
    }

    pub fn play_s(&self, t_ms: f64) -> f64 {
        let paused = self.pauses_ms.iter().map(|(from, length)| (t_ms - from).clamp(0.0, *length));
        (t_ms - self.start_ms - paused.sum::<f64>()) / 1000.0
    }
}
