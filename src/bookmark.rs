//! Keeps the play under way in storage, so that a game that was killed can take it up again.
//!
//! It is no part of the playtest logs: it never leaves the device, and goes when the play ends.
//! `play-0.txt` says what is being played. The input follows in further parts, each written once,
//! and `play.json` holds the rest of it, so that no write is long.

use campaign::Storage;
use play::{Moment, News, Observer, Options, Recording, Rules, Tape, Terms};
use serde::{Deserialize, Serialize};

const FORMAT: u32 = 1;
const INDEX: &str = "play.json";
/// A kill loses at most this much of a play.
const STORE_EVERY_MS: f64 = 1000.0;
const PART_BYTES: usize = 32 * 1024;
/// Half an hour of a finger that never rests. A longer play stays bookmarked at that point.
const MOST_PARTS: usize = 128;
const MOST_TRIES: u8 = 3;

/// What is being played, in a form that finds it again.
#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Place {
    /// With its file unless it is built in, and the seed of every play if that is fixed.
    Level {
        id: String,
        text: Option<String>,
        seed: Option<u64>,
    },
    Training {
        step: u8,
        task: drive::TaskId,
        city_seed: u64,
    },
    /// A city from the panel.
    City {
        file: String,
        orders: drive::Orders,
    },
}

#[derive(Serialize, Deserialize)]
pub struct Heading {
    pub place: Place,
    /// Of the level or the city, by which one that an update has changed is known.
    pub fingerprint: String,
    pub player: u32,
    /// Who the play was logged as, if it was.
    pub logged_as: Option<String>,
    pub seed: u64,
    pub version: u32,
    #[serde(with = "StoredOptions")]
    pub options: Options,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Options")]
struct StoredOptions {
    mm_per_unit: f32,
    left_handed: bool,
    pace: f32,
}

#[derive(Serialize, Deserialize)]
struct Index {
    format: u32,
    parts: usize,
    rest: String,
    played_ms: f64,
    /// How often the game has started on it.
    tries: u8,
}

impl Index {
    fn read(storage: &mut dyn Storage) -> Option<Self> {
        let index: Self = serde_json::from_slice(&storage.read(INDEX).ok()??).ok()?;
        (index.format == FORMAT && index.parts <= MOST_PARTS).then_some(index)
    }
}

/// A play that a kill cut off.
pub struct Interrupted {
    pub heading: Heading,
    rows: Vec<u8>,
    played_ms: f64,
}

impl Interrupted {
    /// The one to take up as the game starts. It stays in storage until it has been restored, but
    /// is tried only a few times, so that one that crashes the game cannot do so for ever.
    pub fn find(storage: &mut dyn Storage) -> Option<Self> {
        let mut try_again = || {
            let mut index = Index::read(storage).filter(|index| index.tries < MOST_TRIES)?;
            index.tries += 1;
            // A full disk is no reason not to go on.
            _ = storage.write(INDEX, &serde_json::to_vec(&index).ok()?);
            Self::read(index, storage)
        };
        let found = try_again();
        if found.is_none() {
            sweep(storage);
        }
        found
    }

    fn read(
        Index { parts, rest, played_ms, .. }: Index,
        storage: &mut dyn Storage,
    ) -> Option<Self> {
        let mut parts = (0..=parts).map(|number| storage.read(&part(number)).ok()?);
        let heading = serde_json::from_slice(&parts.next()??).ok()?;
        let rows = parts.chain([Some(rest.into_bytes())]).collect::<Option<Vec<_>>>()?.concat();
        (played_ms >= 0.0).then_some(Self { heading, rows, played_ms })
    }

    /// Its input, with `terms` put back as they were, unless the level or the rules have changed.
    pub fn recording<R: Rules>(
        &self,
        fingerprint: &str,
        terms: &mut Terms,
    ) -> Option<Recording<R>> {
        let Heading { seed, version, options, .. } = self.heading;
        if self.heading.fingerprint != fingerprint || !(1..=R::VERSION).contains(&version) {
            return None;
        }
        let recording = Recording::from_rows(&self.rows, self.played_ms).ok()?;
        (terms.seed, terms.version, terms.options) = (seed, Some(version), options);
        Some(recording)
    }
}

#[derive(Default)]
pub struct Bookmark {
    open: Option<Open>,
    /// The number of the last part that it has in storage.
    last_part: Option<usize>,
    /// Whether what an earlier run left has been cleared away.
    is_swept: bool,
}

struct Open {
    /// Until it is stored.
    heading: Option<Heading>,
    tape: Tape,
    parts: usize,
    stored_ms: f64,
    is_due: bool,
}

impl Bookmark {
    /// Follows the play that is about to begin.
    pub fn open(&mut self, heading: Heading) {
        let (heading, tape) = (Some(heading), Tape::default());
        self.open = Some(Open { heading, tape, parts: 0, stored_ms: 0.0, is_due: true });
    }

    /// Brings storage up to date. If that fails, the play goes on without a bookmark.
    pub fn store(&mut self, storage: &mut dyn Storage) {
        let is_stale = self.open.as_ref().is_none_or(|open| open.heading.is_some());
        self.last_part.take_if(|_| is_stale).into_iter().for_each(|last| erase(storage, last));
        if let Some(open) = self.open.as_mut().filter(|open| open.is_due) {
            if !std::mem::replace(&mut self.is_swept, true) {
                sweep(storage);
            }
            let stored = open.store(storage);
            self.last_part = Some(open.parts);
            self.open.take_if(|_| stored.is_err());
        }
    }
}

impl Open {
    fn store(&mut self, storage: &mut dyn Storage) -> std::io::Result<()> {
        (self.is_due, self.stored_ms) = (false, self.tape.played_ms());
        if let Some(heading) = self.heading.take() {
            storage.write(&part(0), &serde_json::to_vec(&heading)?)?;
        }
        let chunks = self.tape.rows().chunks_exact(PART_BYTES);
        let (parts, rest) = (chunks.len(), String::from_utf8_lossy(chunks.remainder()).into());
        if parts > MOST_PARTS {
            return Ok(());
        }
        for (before, chunk) in chunks.enumerate().skip(std::mem::replace(&mut self.parts, parts)) {
            storage.write(&part(before + 1), chunk)?;
        }
        let index = Index { format: FORMAT, parts, rest, played_ms: self.stored_ms, tries: 0 };
        storage.write(INDEX, &serde_json::to_vec(&index)?)
    }
}

impl<R: Rules> Observer<R> for Bookmark {
    fn hear(&mut self, news: &News<R>, rules: &R, at: Moment) {
        self.open.take_if(|_| matches!(news, News::Ended));
        if let Some(Open { tape, stored_ms, is_due, .. }) = &mut self.open {
            tape.hear(news, rules, at);
            *is_due |=
                matches!(news, News::Paused) || tape.played_ms() >= *stored_ms + STORE_EVERY_MS;
        }
    }
}

fn part(number: usize) -> String {
    format!("play-{number}.txt")
}

/// Erases whatever bookmark storage holds.
pub fn sweep(storage: &mut dyn Storage) {
    let mut is_kept = |name: &str| matches!(storage.read(name), Ok(Some(_)));
    let last_part = (0..=MOST_PARTS).take_while(|&number| is_kept(&part(number))).last();
    last_part.or(is_kept(INDEX).then_some(0)).into_iter().for_each(|last| erase(storage, last));
}

/// The index goes first, and the parts from the last, so that a kill leaves nothing to resume and
/// nothing that a sweep would miss. What cannot be removed is written over by the next play.
fn erase(storage: &mut dyn Storage, last_part: usize) {
    let names = [INDEX.to_owned()].into_iter().chain((0..=last_part).rev().map(part));
    names.for_each(|name| _ = storage.remove(&name));
}
