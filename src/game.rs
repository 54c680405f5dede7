//! What every screen shares.

use campaign::Save;
use playlog::Recorder;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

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
    pub sensor: Sensor,
    pub in_foreground: bool,
    /// What has been changed in the workshop.
    pub rack: Rack,
    luck: Pcg64,
}

impl Game {
    pub fn new(save: Save, platform: Box<dyn Platform>) -> Self {
        let luck = Pcg64::seed_from_u64(platform.device().entropy);
        let (logbook, sensor, rack) = Default::default();
        Self { save, platform, logbook, sensor, rack, in_foreground: true, luck }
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
        self.save.forget_participant();
    }

    /// The recorder for a play that begins now, and the session's time, if plays are being logged.
    pub fn begin_log(&mut self, mm_per_unit: f32, now_ms: f64) -> Option<(&mut Recorder, f64)> {
        if self.logbook.needs_session(&self.save.consent, now_ms) {
            // Sessions are stored and exported in the order of their ids.
            let id = self.new_id(&format!("s{}-", self.platform.date().stamp()));
            self.logbook.open_session(
                id,
                &self.save.consent,
                &mut *self.platform,
                mm_per_unit,
                now_ms,
            );
        }
        self.log(now_ms)
    }

    /// The recorder, and a time on the platform's clock as the session's, if a session is open.
    pub fn log(&mut self, platform_ms: f64) -> Option<(&mut Recorder, f64)> {
        self.logbook.recorder(platform_ms)
    }

    pub fn mark_log(&mut self, kind: &str, now_ms: f64) {
        if let Some((log, t_ms)) = self.log(now_ms) {
            log.mark(kind, t_ms);
        }
    }

    /// Ends a play with `end`, and stores its rows at once.
    pub fn end_log(&mut self, now_ms: f64, end: impl FnOnce(&mut Recorder, f64)) {
        if let Some((log, t_ms)) = self.log(now_ms) {
            end(log, t_ms);
            self.logbook.flush(&mut *self.platform, now_ms);
        }
    }
}
