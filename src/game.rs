//! What every screen shares.

use campaign::{Consent, Save};
use play::{Log, Moment, News, Observer, Options, Session, Terms};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use tables::schema::plays;

use crate::bookmark::{self, Bookmark, Heading, Interrupted, Place};
use crate::level_id::LevelId;
use crate::logbook::Logbook;
use crate::platform::Platform;
use crate::rack::Rack;
use crate::sensor::Sensor;
use crate::texts::Language;

pub struct Game {
    /// Stored at the end of any frame that changes it.
    pub save: Save,
    pub platform: Box<dyn Platform>,
    pub logbook: Logbook,
    pub bookmark: Bookmark,
    pub sensor: Sensor,
    pub in_foreground: bool,
    /// What has been changed in the workshop.
    pub rack: Rack,
    luck: Pcg64,
}

impl Game {
    pub fn new(save: Save, platform: Box<dyn Platform>) -> Self {
        let luck = Pcg64::seed_from_u64(platform.device().entropy);
        let (logbook, bookmark, sensor, rack) = Default::default();
        Self { save, platform, logbook, bookmark, sensor, rack, in_foreground: true, luck }
    }

    /// The one that the player chose, or else the device's.
    pub fn language(&self) -> &'static Language {
        Language::of(
            self.save.settings.language.as_ref().unwrap_or(&self.platform.device().language),
        )
    }

    /// Repeats `step` until it has a result or the frame has no more time for it.
    pub fn work<T>(&self, mut step: impl FnMut() -> Option<T>) -> Option<T> {
        const BUDGET_MS: f64 = 6.0;
        // Browsers coarsen the clock, so it cannot be the only limit.
        const MOST_STEPS: usize = 16;
        let deadline_ms = self.platform.now_ms() + BUDGET_MS;
        (0..MOST_STEPS).take_while(|_| self.platform.now_ms() < deadline_ms).find_map(|_| step())
    }

    /// A seed for a new play, short enough to pass on.
    pub fn seed(&mut self) -> u64 {
        self.luck.random_range(1..1_000_000_000)
    }

    /// A random id. Begin it with a letter, so that no spreadsheet takes it for a number.
    pub fn new_id(&mut self, start: &str) -> String {
        format!("{start}{:010x}", self.luck.random::<u64>() >> 24)
    }

    /// Erases the player from the play data: their recordings, their id and their answers.
    pub fn forget_participant(&mut self) {
        if let Some(participant) = self.save.participant() {
            self.logbook.forget(&participant.id, &mut *self.platform);
        }
        bookmark::sweep(self.platform.storage());
        self.save.forget_participant();
    }

    /// Erases everyone's recordings, and a killed play that would be recorded again.
    pub fn delete_recordings(&mut self) {
        self.logbook.delete_all(&mut *self.platform);
        bookmark::sweep(self.platform.storage());
    }

    /// The log for something that begins now, if the player is being recorded.
    pub fn open_log(&mut self, mm_per_unit: f32, now_ms: f64) -> Option<&mut Log> {
        if self.logbook.needs_sitting(&self.save.consent, now_ms) {
            // Sittings are stored and exported in the order of their ids.
            let id = self.new_id(&format!("s{}-", self.platform.date().stamp()));
            let Self { logbook, save, platform, .. } = self;
            logbook.open_sitting(&id, &save.consent, &mut **platform, mm_per_unit, now_ms);
        }
        self.logbook.log_at(now_ms)
    }

    /// The terms of a play by the player's settings.
    pub fn terms(&self, id: &LevelId, seed: u64, mm_per_unit: f32) -> Terms {
        let (left_handed, pace) = (self.save.settings.left_hand, self.save.settings.pace());
        Terms::new(id.to_string(), seed, Options { mm_per_unit, left_handed, pace })
    }

    /// Begins a play that outlasts a kill. If it was `interrupted` by one, it goes on from there, or
    /// gives `None` if it cannot.
    pub fn begin<G: play::Game>(
        &mut self,
        setup: &G::Setup,
        terms: &mut Terms,
        (place, fingerprint): (Place, String),
        interrupted: Option<Interrupted>,
        now_ms: f64,
    ) -> Option<Session<G>> {
        let recording = interrupted.as_ref().map(|it| it.recording::<G>(&fingerprint, terms));
        if let Some(None) = recording {
            bookmark::sweep(self.platform.storage());
            return None;
        }
        let mut logged_as = match &self.save.consent {
            Consent::Given(participant) => Some(participant.id.clone()),
            _ => None,
        };
        // Whatever was played without consent stays out of the logs, even if it is given since.
        logged_as
            .take_if(|id| interrupted.is_some_and(|it| it.heading.logged_as.as_ref() != Some(id)));
        let (&mut Terms { seed, options, version, .. }, player) =
            (&mut *terms, self.save.player.number());
        if logged_as.is_some() {
            self.open_log(options.mm_per_unit, now_ms);
        }
        let version = version.unwrap_or(G::VERSION);
        self.bookmark.open(Heading {
            place,
            fingerprint,
            player,
            logged_as,
            seed,
            version,
            options,
        });
        let Some(recording) = recording.flatten() else {
            return Some(Session::begin(setup, terms, now_ms, self));
        };
        let played_ms = recording.played_ms();
        self.logbook.log_at(now_ms).into_iter().for_each(|log| log.skip(played_ms));
        let session = Session::restore(setup, terms, recording, now_ms, self);
        if let Some(row) = self.logbook.log_at(now_ms).and_then(|log| log.writer().play()) {
            row.put(plays::resumed_ms, played_ms);
        }
        Some(session)
    }
}

/// What hears every play of the player's own.
impl<G: play::Game> Observer<G> for Game {
    fn hear(&mut self, news: &News<G>, rules: &G, at: Moment) {
        (&mut self.logbook, &mut self.bookmark).hear(news, rules, at);
    }
}
