//! The observer that writes the playtest log. What a game's own rows hold is up to the game.

use std::collections::BTreeSet;

use tables::schema::{Events, Plays, accelerometer, events, levels, plays};
use tables::{Declared, EventKind, Line, Writer, tenths};

use crate::{Game, Input, Moment, News, Observer, Terms};

/// How often a play's state is sampled.
const SAMPLE_MS: f64 = 200.0;

/// The log of one sitting. It passes over a play whose beginning it did not hear.
#[derive(Clone, Debug)]
pub struct Log {
    writer: Writer,
    /// When the sitting began, on the clock.
    origin_ms: f64,
    /// The session time of what it is hearing, and that less the play time.
    now_ms: f64,
    lag_ms: f64,
    /// Of the play under way: the session time of its start, and the play time of its next sample.
    start_ms: f64,
    next_sample_ms: f64,
    fingerprint: String,
    kept_fingerprints: BTreeSet<String>,
}

impl Log {
    /// Of a sitting that began at `origin_ms` on the clock.
    pub fn new(writer: Writer, origin_ms: f64) -> Self {
        let ([now_ms, lag_ms, start_ms, next_sample_ms], fingerprint, kept_fingerprints) =
            Default::default();
        Self {
            writer,
            origin_ms,
            now_ms,
            lag_ms,
            start_ms,
            next_sample_ms,
            fingerprint,
            kept_fingerprints,
        }
    }

    /// Its rows.
    pub fn writer(&mut self) -> &mut Writer {
        &mut self.writer
    }

    /// The same, to look at.
    pub fn written(&self) -> &Writer {
        &self.writer
    }

    /// Moves to a time on the clock, for a row that no play tells it of.
    pub fn at(&mut self, clock_ms: f64) -> &mut Self {
        self.now_ms = clock_ms - self.origin_ms;
        self
    }

    /// Lets session time jump ahead, to make room for a play that is about to be restored.
    pub fn skip(&mut self, played_ms: f64) {
        self.origin_ms -= played_ms;
    }

    /// The session time of what it is hearing.
    pub fn now_ms(&self) -> f64 {
        self.now_ms
    }

    /// The session time of a recent play time.
    pub fn time_of(&self, play_ms: f64) -> f64 {
        play_ms + self.lag_ms
    }

    /// Begins a row of the play under way.
    pub fn row<T: Declared>(&mut self) -> Line<'_, T> {
        self.writer.row()
    }

    /// Begins the row of an event that happens now.
    pub fn event(&mut self, kind: EventKind) -> Line<'_, Events> {
        self.writer.row().put(events::t_ms, self.now_ms).put(events::kind, kind.name())
    }

    /// The play's own row, for a game to fill in.
    pub fn play(&mut self) -> Line<'_, Plays> {
        self.writer.play().expect("a game is asked for its rows only during its play")
    }

    /// Records a sample in m/s², on Android's axes.
    pub fn accelerometer(&mut self, clock_ms: f64, [x, y, z]: [f32; 3]) {
        if (x + y + z).is_finite() {
            let row = self.writer.row().put(accelerometer::t_ms, clock_ms - self.origin_ms);
            row.put(accelerometer::x, x).put(accelerometer::y, y).put(accelerometer::z, z);
        }
    }

    /// Marks the play with what it is played on. True if the sitting has not met that before.
    pub fn set_fingerprint(&mut self, fingerprint: &str) -> bool {
        self.play().put(plays::fingerprint, fingerprint);
        fingerprint.clone_into(&mut self.fingerprint);
        self.kept_fingerprints.insert(fingerprint.to_owned())
    }

    /// That mark.
    pub fn fingerprint(&self) -> &str {
        &self.fingerprint
    }

    /// Marks the play with its level, and keeps the level's file for [`LevelFiles`](crate::LevelFiles).
    pub fn set_level(&mut self, fingerprint: &str, terms: &Terms) {
        if self.set_fingerprint(fingerprint) {
            for (number, line) in (1_u32..).zip(terms.level_text.iter().flat_map(|it| it.lines())) {
                let row = self.row().put(levels::fingerprint, fingerprint);
                row.put(levels::line, number).put(levels::text, line);
            }
        }
    }

    /// Of an input that the rules saw at `seen_ms`: its session time, and its `clock_lag_ms`.
    pub(crate) fn times_of_input(&self, seen_ms: f64) -> (f64, f64) {
        let t_ms = tenths(self.now_ms);
        (t_ms, tenths(t_ms - self.start_ms - seen_ms))
    }

    pub(crate) fn note(&mut self, at: Moment) {
        self.lag_ms = self.at(at.clock_ms).now_ms - at.play_ms;
    }

    fn begin<G: Game>(&mut self, setup: &G::Setup, terms: &Terms, game: &G) {
        let (mode, board) = (game.mode().name(), G::place(setup).map(|place| place + 1));
        (self.start_ms, self.next_sample_ms) = (tenths(self.now_ms), 0.0);
        (self.writer.begin_play().put(plays::level, &*terms.level_id).put(plays::mode, mode))
            .put(plays::seed, G::IS_SEEDED.then_some(terms.seed))
            .put(plays::start_ms, self.start_ms)
            .put(plays::board, board)
            .put(plays::rules, terms.version.unwrap_or(G::VERSION));
        // If the app is killed there will be no row in `plays.csv`, and this says what was played.
        let start = self.event(EventKind::Start).put(events::entity_kind, mode);
        start.put(events::value, board).put(events::detail, &*terms.level_id);
        game.log_setup(setup, terms, self);
    }

    fn end(&mut self, game: &impl Game) {
        let (ending, end_ms) = (game.ending(), self.now_ms.max(self.start_ms));
        let row = self.play().put(plays::end_ms, end_ms).put(plays::outcome, ending.outcome.name());
        game.log_result(row.put(plays::score, ending.score).put(plays::played_ms, game.t_ms()));
        self.writer.end_play();
    }
}

impl<G: Game> Observer<G> for Log {
    fn hear(&mut self, news: &News<G>, game: &G, at: Moment) {
        self.note(at);
        match *news {
            News::Began(setup, terms) => self.begin(setup, terms, game),
            _ if !self.writer.is_in_a_play() => {}
            News::Fed(input) => input.log(self),
            News::Stepped if at.play_ms >= self.next_sample_ms && !game.is_over() => {
                self.next_sample_ms = (libm::floor(at.play_ms / SAMPLE_MS) + 1.0) * SAMPLE_MS;
                game.log_state(self);
            }
            News::Stepped => {}
            News::Happened(event) => game.log_event(event, self),
            News::Paused => drop(self.event(EventKind::Pause)),
            News::Resumed => drop(self.event(EventKind::Resume)),
            News::Ended => self.end(game),
        }
    }
}
