//! Keeps the playtest log while the player's consent lasts, and never otherwise.

use campaign::{Consent, Participant};
use play::{Log, Moment, News, Observer};
use tables::schema::sessions;
use tables::{Writer, hand_name};

use crate::platform::Platform;

/// About twenty hours of play.
pub const CAP_BYTES: u64 = 500_000_000;
/// Rows are stored this often, so that a kill loses less than a second.
const FLUSH_MS: f64 = 500.0;
/// After a break this long, the next play begins a new sitting.
const BREAK_MS: f64 = 30.0 * 60_000.0;
const ACCELEROMETER_MS: f64 = 20.0;

#[derive(Default)]
pub struct Logbook {
    /// Set by a screen in each frame of a play.
    pub is_playing: bool,
    /// Whether the last frame was of a logged play. Only then is acceleration recorded.
    pub is_logging: bool,
    sitting: Option<Sitting>,
    /// Why the storage last refused rows, until a whole play has gone into it since.
    failure: Option<String>,
    /// Who has heard of the trouble. Each person is told once, not at every play.
    told: Option<String>,
    is_news: bool,
    /// Its rows are then stored at once.
    has_ended_a_play: bool,
}

/// Why a player who has agreed may not be recorded.
pub enum Trouble {
    /// The logs have reached [`CAP_BYTES`].
    Full,
    /// The storage failed, for this reason. Each new play tries it again.
    Failed(String),
}

struct Sitting {
    log: Log,
    player: Participant,
    /// These are on the platform's clock.
    flushed_ms: f64,
    played_ms: f64,
    next_sample_ms: f64,
    /// Whether a play has been under way in it.
    has_played: bool,
}

impl Logbook {
    pub fn needs_sitting(&self, consent: &Consent, now_ms: f64) -> bool {
        let is_current = |sitting: &Sitting| now_ms - sitting.played_ms < BREAK_MS;
        matches!(consent, Consent::Given(_)) && !self.sitting.as_ref().is_some_and(is_current)
    }

    pub fn open_sitting(
        &mut self,
        id: &str,
        consent: &Consent,
        platform: &mut dyn Platform,
        mm_per_unit: f32,
        now_ms: f64,
    ) {
        let Consent::Given(player) = consent.clone() else { return };
        self.flush(platform, now_ms);
        if is_full(platform) {
            return self.stop(&player.id);
        }
        let device = platform.device();
        let started_unix_s = (platform.date().unix_ms / 1000).try_into().unwrap_or(0);
        let writer = Writer::new(id, started_unix_s, |row| {
            let hand = (!player.hand.is_empty()).then(|| hand_name(player.hand == "left"));
            row.put(sessions::player_id, &*player.id)
                .put(sessions::app_version, env!("CARGO_PKG_VERSION"))
                .put(sessions::platform, &*device.system)
                .put(sessions::device, &*device.model)
                .put(sessions::mm_per_unit, mm_per_unit)
                .put(sessions::age_band, &*player.age_band)
                .put(sessions::sex, &*player.sex)
                .put(sessions::hours_per_week, &*player.hours_per_week)
                .put(sessions::hand, hand)
                .put(sessions::source, "human")
        });
        let [flushed_ms, played_ms, next_sample_ms] = [now_ms; 3];
        let (log, has_played) = (Log::new(writer, now_ms), false);
        self.sitting =
            Some(Sitting { log, player, flushed_ms, played_ms, next_sample_ms, has_played });
    }

    /// The log at a time on the platform's clock, if a sitting is open.
    pub fn log_at(&mut self, now_ms: f64) -> Option<&mut Log> {
        self.sitting.as_mut().map(|sitting| sitting.log.at(now_ms))
    }

    /// Records a sample, thinning a faster sensor to about 50 Hz.
    pub fn add_acceleration(&mut self, platform_ms: f64, sample: [f32; 3]) {
        if let Some(sitting) = self.sitting.as_mut().filter(|_| self.is_logging)
            && platform_ms >= sitting.next_sample_ms
        {
            sitting.log.accelerometer(platform_ms, sample);
            sitting.next_sample_ms =
                (sitting.next_sample_ms + ACCELEROMETER_MS).max(platform_ms + 1.0);
        }
    }

    /// Ends a frame. Returns any trouble that the player has yet to hear of.
    pub fn end_frame(
        &mut self,
        consent: &Consent,
        platform: &mut dyn Platform,
        in_foreground: bool,
        now_ms: f64,
    ) -> Option<Trouble> {
        if std::mem::take(&mut self.has_ended_a_play) {
            self.flush(platform, now_ms);
        }
        self.sitting.take_if(
            |sitting| !matches!(consent, Consent::Given(player) if *player == sitting.player),
        );
        let is_playing = std::mem::take(&mut self.is_playing) && in_foreground;
        if let Some(sitting) = &mut self.sitting {
            sitting.played_ms = if is_playing { now_ms } else { sitting.played_ms };
            let is_in_a_play = sitting.log.writer().is_in_a_play();
            sitting.has_played |= is_in_a_play;
            let (has_played, player) = (sitting.has_played, &sitting.player.id);
            // A play under way may finish, so that it is whole.
            if !is_in_a_play && is_full(platform) {
                let player = player.clone();
                self.flush(platform, now_ms);
                self.stop(&player);
            } else if !in_foreground || now_ms - sitting.flushed_ms >= FLUSH_MS {
                // The last play's rows have had until now to be refused.
                if has_played && !is_in_a_play {
                    (self.failure, self.told) = (None, None);
                }
                self.flush(platform, now_ms);
            }
        }
        self.is_logging = is_playing && self.sitting.is_some();
        std::mem::take(&mut self.is_news).then(|| self.trouble(platform)).flatten()
    }

    pub fn trouble(&self, platform: &mut dyn Platform) -> Option<Trouble> {
        is_full(platform).then_some(Trouble::Full).or(self.failure.clone().map(Trouble::Failed))
    }

    pub fn flush(&mut self, platform: &mut dyn Platform, now_ms: f64) {
        let Some(Sitting { log, flushed_ms, .. }) = &mut self.sitting else { return };
        let mut rows = Vec::new();
        let Ok(()) = log.writer().flush(|table, bytes| {
            rows.push((table, bytes.to_owned()));
            Ok::<_, std::convert::Infallible>(())
        });
        *flushed_ms = now_ms;
        if !rows.is_empty() {
            platform.logs().append(log.writer().session_id(), rows);
        }
    }

    /// Gives up the session, whose rows now have a hole. The next play begins another.
    pub fn fail(&mut self, cause: String, consent: &Consent) {
        self.failure = Some(cause);
        self.stop(if let Consent::Given(player) = consent { &player.id } else { "" });
    }

    /// Deletes the sessions of one player.
    pub fn forget(&mut self, player_id: &str, platform: &mut dyn Platform) {
        self.sitting.take_if(|sitting| sitting.player.id == player_id);
        platform.logs().forget(player_id);
    }

    pub fn delete_all(&mut self, platform: &mut dyn Platform) {
        (self.sitting, self.failure, self.told) = (None, None, None);
        platform.logs().delete_all();
    }

    fn stop(&mut self, player_id: &str) {
        self.sitting = None;
        self.is_news |= self.told.replace(player_id.into()).as_deref() != Some(player_id);
    }
}

impl<G: play::Game> Observer<G> for Logbook {
    fn hear(&mut self, news: &News<G>, rules: &G, at: Moment) {
        self.has_ended_a_play |= matches!(news, News::Ended);
        self.sitting.as_mut().map(|sitting| &mut sitting.log).hear(news, rules, at);
    }
}

fn is_full(platform: &mut dyn Platform) -> bool {
    platform.logs().bytes().is_some_and(|bytes| bytes >= CAP_BYTES)
}
