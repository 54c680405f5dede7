//! Simulated players, whose plays are run and logged as a person's would be.

use std::hash::Hasher;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use tables::schema::sessions;
use tables::{Ending, Writer, hand_name};
use textfile::Problem;

use crate::sensor::Sensor;
use crate::{Bot, Game, Level, Log, Moment, News, Observer, Session, Skill, Terms, Traits};

/// Bots keep no calendar, so that a simulation repeats byte for byte: 2000-01-01.
const STARTED_UNIX_S: u64 = 946_684_800;
/// Plays begin on a multiple of this, after at least as long a rest.
const REST_MS: f64 = 2000.0;

/// Simulated players, alike but each a little different.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Crowd {
    /// Those of every play. Their seed decides all that is left to chance, each play's seed too.
    pub terms: Terms,
    /// The typical player.
    pub traits: Traits,
    /// The name of the phone.
    pub device: String,
    /// What its accelerometer adds to every sample, in m/s².
    pub sensor_bias: [f32; 3],
}

impl Crowd {
    /// Typical players of a skill on a typical phone.
    pub fn new(terms: Terms, skill: Skill) -> Self {
        Self { terms, traits: Traits::of(skill), device: "bot".to_owned(), sensor_bias: [0.0; 3] }
    }

    /// A log for the sitting of a player, counted from 0.
    ///
    /// Ids follow from every setting, so that different simulations can share a folder.
    pub fn log(&self, level: &dyn Level, player: u32) -> Log {
        let Self { terms: Terms { level_id, seed, options, .. }, device, .. } = self;
        let (skill, hand) = (self.traits.skill.name(), hand_name(options.left_handed));
        let numbers = self.traits.numbers().into_iter().chain(self.sensor_bias);
        let numbers = numbers.chain([options.mm_per_unit, options.pace]);
        let numbers: String = numbers.map(|number| format!(" {number}")).collect();
        let level = level.fingerprint();
        let mark =
            hash(&format!("{level_id} {level} {seed} {player} {skill} {hand} {device}{numbers}"));
        let writer = Writer::new(&format!("bot-{mark:016x}"), STARTED_UNIX_S, |row| {
            row.put(sessions::player_id, &*format!("bot-p{mark:016x}"))
                .put(sessions::app_version, env!("CARGO_PKG_VERSION"))
                .put(sessions::platform, "simulation")
                .put(sessions::device, &**device)
                .put(sessions::mm_per_unit, options.mm_per_unit)
                .put(sessions::hand, hand)
                .put(sessions::source, "bot")
                .put(sessions::skill, skill)
        });
        Log::new(writer, 0.0)
    }

    /// Lets a player play so many times. Logging changes nothing about the plays.
    pub fn play(
        &self,
        level: &dyn Level,
        player: u32,
        plays: u32,
        log: Option<&mut Log>,
    ) -> Result<Vec<Ending>, Problem> {
        level.simulate(Turns { crowd: self, player, plays, log })
    }
}

/// The turns that one simulated player is about to take.
pub struct Turns<'a> {
    crowd: &'a Crowd,
    player: u32,
    plays: u32,
    log: Option<&'a mut Log>,
}

impl Turns<'_> {
    /// Takes them, on a level that `mark` tells from others.
    pub fn take(
        self,
        mark: &str,
        mut play: impl FnMut(&mut Turn) -> Result<Ending, Problem>,
    ) -> Result<Vec<Ending>, Problem> {
        let Self { crowd: Crowd { terms, traits, device, sensor_bias }, player, plays, log } = self;
        // Every skill meets the same plays, so that skills compare fairly; but a report takes
        // players to be independent, so those of another level, skill or phone have other quirks.
        let (seed, skill) = (terms.seed, traits.skill.name());
        let mut luck = Pcg32::seed_from_u64(hash(&format!("{seed} {player}")));
        let mut quirks =
            Pcg32::seed_from_u64(hash(&format!("{seed} {player} {mark} {skill} {device}")));
        let traits = traits.varied(quirks.random());
        let sensor = Sensor::new(*sensor_bias, Pcg32::seed_from_u64(quirks.random()));
        let phone = Phone { log, sensor, clock_ms: 0.0 };
        let mut turn = Turn { terms: terms.clone(), traits, bot_seed: 0, phone };
        let endings = (0..plays).map(|_| {
            // Small enough to survive a spreadsheet.
            (turn.terms.seed, turn.bot_seed) = (luck.random::<u32>().into(), quirks.random());
            play(&mut turn)
        });
        endings.collect()
    }
}

/// One turn of a simulated player: one play, or a run of them.
#[non_exhaustive]
pub struct Turn<'a> {
    /// Those of its play.
    pub terms: Terms,
    /// The player's own.
    pub traits: Traits,
    /// For the luck of the bot. It moves on with each play of a run.
    pub bot_seed: u64,
    phone: Phone<'a>,
}

impl Turn<'_> {
    /// After a rest, lets `bot` play to the end.
    pub fn play<G: Game>(&mut self, setup: &G::Setup, mut bot: impl Bot<G>) -> Session<G> {
        let start_ms = (libm::ceil(self.phone.clock_ms / REST_MS) + 1.0) * REST_MS;
        let now_ms = start_ms - G::TIMING.countdown_ms();
        let mut session = Session::begin(setup, &self.terms, now_ms, &mut self.phone);
        session.play_out(&mut bot, &mut self.phone);
        self.bot_seed = self.bot_seed.wrapping_add(1);
        session
    }
}

/// The phone in a simulated hand.
struct Phone<'a> {
    log: Option<&'a mut Log>,
    sensor: Sensor,
    /// When its last play began or ended.
    clock_ms: f64,
}

impl<G: Game> Observer<G> for Phone<'_> {
    fn hear(&mut self, news: &News<G>, game: &G, at: Moment) {
        if let (News::Ended, Some(log)) = (news, &mut self.log) {
            self.sensor.record(log, self.clock_ms, at.clock_ms);
        }
        if let News::Began(..) | News::Ended = news {
            self.clock_ms = at.clock_ms;
        }
        self.log.hear(news, game, at);
    }
}

/// FNV-1a: the standard library's hashers may change between releases.
fn hash(text: &str) -> u64 {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(text.as_bytes());
    hasher.finish()
}
