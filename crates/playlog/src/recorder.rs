//! A log for callers who step their own plays, and so tell it the news that a session would.

use std::rc::Rc;

use gesture::{Gesture, Point, Touch};
use play::{Game, Input, Log, Moment, News, Observer, Rules, Terms};
use puzzle::{Action, Attempt, Opening};
use tables::schema::{events, panel, sessions};
use tables::{Writer, hand_name};

use crate::{PuzzleMove, Table};

/// A longer wait between two frames of a puzzle is time away from the board.
const ABSENCE_MS: f64 = 1000.0;

/// Who is playing, and on what. Empty text is unknown.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Session {
    /// Unique among all sessions. Begin it with a letter, or a spreadsheet may take it for a number.
    pub id: String,
    /// The player's random id, likewise.
    pub player_id: String,
    /// When it began, in seconds since 1970.
    pub started_unix_s: u64,
    /// The version of the game.
    pub app_version: String,
    /// The system that it runs on.
    pub platform: String,
    /// The model of the device.
    pub device: String,
    /// The size of a field unit on the screen.
    pub mm_per_unit: f32,
    /// The player's answer.
    pub age_band: String,
    /// The player's answer.
    pub sex: String,
    /// The player's answer.
    pub hours_per_week: String,
    /// The player's answer, if there was one.
    pub left_handed: Option<bool>,
    /// The skill of the bot that plays, or `None` for a person.
    pub bot: Option<arcade::Skill>,
}

/// A row of `events.csv`, whose columns these are.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[expect(missing_docs, reason = "`tables::schema::events` describes each column")]
pub struct EventRow<'a> {
    pub t_ms: f64,
    pub kind: &'a str,
    pub entity_id: Option<u32>,
    pub entity_kind: &'a str,
    pub at: Option<Point>,
    pub target: Option<Point>,
    pub value: Option<f64>,
    pub radius: Option<f32>,
    pub detail: &'a str,
    pub points: Option<i32>,
}

/// What the logs call a drive.
#[derive(Clone, Debug)]
pub struct Drive {
    /// The level's id, or the city's name.
    pub level_id: String,
    /// Of the city.
    pub fingerprint: String,
    /// Of the play.
    pub seed: u64,
    /// Its step, if it is part of training.
    pub step: Option<u8>,
}

/// Gathers the rows of one session until they are [flushed](Self::flush). Unless a name says
/// otherwise, times are session time.
#[derive(Clone, Debug)]
pub struct Recorder {
    pub(crate) log: Log,
    /// Of a puzzle: when it was last on the screen, and for how long it has been in all.
    seen_ms: f64,
    attended_ms: f64,
}

impl From<Log> for Recorder {
    fn from(log: Log) -> Self {
        Self { log, seen_ms: 0.0, attended_ms: 0.0 }
    }
}

impl Recorder {
    /// Begins a session. The first flush holds the heading of every table.
    pub fn new(session: &Session) -> Self {
        let writer = Writer::new(&session.id, session.started_unix_s, |row| {
            row.put(sessions::player_id, &*session.player_id)
                .put(sessions::app_version, &*session.app_version)
                .put(sessions::platform, &*session.platform)
                .put(sessions::device, &*session.device)
                .put(sessions::mm_per_unit, session.mm_per_unit)
                .put(sessions::age_band, &*session.age_band)
                .put(sessions::sex, &*session.sex)
                .put(sessions::hours_per_week, &*session.hours_per_week)
                .put(sessions::hand, session.left_handed.map(hand_name))
                .put(sessions::source, if session.bot.is_some() { "bot" } else { "human" })
                .put(sessions::skill, session.bot.map(arcade::Skill::name))
        });
        Log::new(writer, 0.0).into()
    }

    /// The session's id, which is also the name for its folder.
    pub fn session_id(&self) -> &str {
        self.log.written().session_id()
    }

    /// Whether a play has begun and not ended.
    pub fn is_in_a_play(&self) -> bool {
        self.log.written().is_in_a_play()
    }

    /// The bytes that the next flush would hand over.
    pub fn unsaved_bytes(&self) -> usize {
        self.log.written().unsaved_bytes()
    }

    /// Hands each table's new rows to `append`. Those that it refuses are kept for the next flush.
    ///
    /// `plays.csv` goes last, so that a play that is listed has all its other rows.
    pub fn flush<E>(
        &mut self,
        mut append: impl FnMut(Table, &[u8]) -> Result<(), E>,
    ) -> Result<(), E> {
        self.log.writer().flush(|table, bytes| {
            let released = Table::ALL.into_iter().find(|&released| table == released.into());
            released.map_or(Ok(()), |table| append(table, bytes))
        })
    }

    /// Records a touch in field units. In an arcade play use [`feed`](Self::feed) instead.
    pub fn touch(&mut self, touch: Touch) {
        Action::Touch(touch).log(self.log.at(touch.t_ms));
    }

    /// Records a gesture in field units. An arcade play records its own.
    pub fn gesture(&mut self, gesture: &Gesture) {
        self.log.row().gesture(gesture);
    }

    /// Records a sample in m/s², on Android's axes.
    pub fn accelerometer(&mut self, t_ms: f64, sample: [f32; 3]) {
        self.log.accelerometer(t_ms, sample);
    }

    /// Records an event with nothing but a kind, such as `pause` or `resume`.
    pub fn mark(&mut self, kind: &str, t_ms: f64) {
        self.event(EventRow { t_ms, kind, ..EventRow::default() });
    }

    /// Records an event.
    pub fn event(&mut self, event: EventRow) {
        (self.log.row().put(events::t_ms, event.t_ms).put(events::kind, event.kind))
            .put(events::entity_id, event.entity_id)
            .put(events::entity_kind, event.entity_kind)
            .point([events::x, events::y], event.at)
            .point([events::target_x, events::target_y], event.target)
            .put(events::value, event.value)
            .put(events::radius, event.radius)
            .put(events::detail, event.detail)
            .put(events::points, event.points);
    }

    /// Records an action in the panel, and the seed and parameters in force after it.
    pub fn panel(
        &mut self,
        [action, detail]: [&str; 2],
        seed: u64,
        params: &city::Params,
        t_ms: f64,
    ) {
        let params = serde_json::to_string(params).unwrap_or_default();
        let row = self.log.row().put(panel::t_ms, t_ms).put(panel::action, action);
        row.put(panel::detail, detail).put(panel::seed, seed).put(panel::params, &*params);
    }

    /// Begins a play of a level, whose play time is 0 at `t_ms`.
    ///
    /// Give the `text` of a level that is not built into the game, so that the play can be replayed.
    /// A spreadsheet keeps only 15 digits of a seed.
    pub fn begin_arcade(
        &mut self,
        id: &str,
        level: &arcade::Level,
        text: Option<&str>,
        seed: u64,
        t_ms: f64,
    ) {
        let mut terms = Terms::new(id, seed, arcade::Options::default());
        terms.level_text = text.map(str::to_owned);
        self.tell(News::Began(level, &terms), &arcade::Play::start(level, &terms), 0.0, t_ms);
    }

    /// [`arcade::Play::feed`], recorded. The touch is in play time, and happened at `session_ms`.
    pub fn feed(&mut self, play: &mut arcade::Play, touch: Touch, session_ms: f64) {
        play.feed(touch).inspect(|&seen| self.tell(News::Fed(seen), play, 0.0, session_ms));
    }

    /// [`arcade::Play::advance_to`], recorded: `play_ms` and `session_ms` are now, on each clock.
    ///
    /// The play's events are left for the caller to drain.
    pub fn advance(&mut self, play: &mut arcade::Play, play_ms: f64, session_ms: f64) {
        self.step_to(play, arcade::Play::events, play_ms, session_ms);
    }

    /// Ends the play: as it came out or, if it is unfinished, as one that the player quit.
    pub fn end_arcade(&mut self, play: &arcade::Play, t_ms: f64) {
        self.tell(News::Ended, play, play.t_ms(), t_ms);
    }

    /// Begins a drive, whose play time is 0 at `t_ms`. A session keeps each city's streets once.
    pub fn begin_drive(&mut self, drive: &Drive, play: &drive::Play, t_ms: f64) {
        let streets = Rc::new(play.streets().clone());
        let course = drive::Course::new(streets, drive.fingerprint.clone(), play.orders());
        let terms = Terms::new(&*drive.level_id, drive.seed, arcade::Options::default());
        self.tell(News::Began(&course.at_step(drive.step), &terms), play, 0.0, t_ms);
    }

    /// [`drive::Play::feed`], recorded. The touch is in play time, and happened at `session_ms`.
    pub fn steer(&mut self, play: &mut drive::Play, touch: Touch, session_ms: f64) {
        play.feed(touch).inspect(|&seen| self.tell(News::Fed(seen), play, 0.0, session_ms));
    }

    /// [`drive::Play::advance_to`], recorded: `play_ms` and `session_ms` are now, on each clock.
    ///
    /// The play's events are left for the caller to drain.
    pub fn drive_on(&mut self, play: &mut drive::Play, play_ms: f64, session_ms: f64) {
        self.step_to(play, drive::Play::events, play_ms, session_ms);
    }

    /// Ends the drive: as it came out or, if it is unfinished, as one that the player quit.
    pub fn end_drive(&mut self, play: &mut drive::Play, t_ms: f64) {
        let known = play.events().len();
        play.leave();
        for event in &play.events()[known..] {
            self.tell(News::Happened(event), play, play.t_ms(), t_ms);
        }
        self.tell(News::Ended, play, play.t_ms(), t_ms);
    }

    /// Begins a play of one board, with the links that `play` has already.
    pub fn begin_puzzle(
        &mut self,
        id: &str,
        level: &puzzle::Level,
        play: &puzzle::Play,
        t_ms: f64,
    ) {
        self.begin_board(id, level, play, None, t_ms);
    }

    /// The same for a board that may have a `place` in a run, from 0.
    pub fn begin_board(
        &mut self,
        id: &str,
        level: &puzzle::Level,
        play: &puzzle::Play,
        place: Option<usize>,
        t_ms: f64,
    ) {
        let (mut opening, terms) =
            (Opening::from(level.clone()), Terms::new(id, 0, Default::default()));
        (opening.place, self.seen_ms, self.attended_ms) = (place, tables::tenths(t_ms), 0.0);
        self.tell(News::Began(&opening, &terms), &attempt(play, true, 0.0), 0.0, t_ms);
    }

    /// Records a move that the rules accepted, and where the finger was, in field units.
    pub fn puzzle_move(&mut self, made: PuzzleMove, at: Option<Point>, t_ms: f64) {
        Action::Move(t_ms, made, at).log(self.log.at(t_ms));
    }

    /// Samples the puzzle's state if a sample is due. Time in which this is not called has none.
    pub fn sample_puzzle(&mut self, play: &puzzle::Play, t_ms: f64) {
        let attended_ms = self.attend(t_ms);
        self.tell(News::Stepped, &attempt(play, true, attended_ms), attended_ms, t_ms);
    }

    /// Ends the play as it stands: won, lost, or quit.
    pub fn end_puzzle(&mut self, play: &puzzle::Play, t_ms: f64) {
        self.end_board(play, true, t_ms);
    }

    /// The same where a win with too few stars is a loss, as in a run.
    pub fn end_board(&mut self, play: &puzzle::Play, is_enough: bool, t_ms: f64) {
        let attended_ms = self.attend(t_ms);
        self.tell(News::Ended, &attempt(play, is_enough, attended_ms), attended_ms, t_ms);
    }

    fn attend(&mut self, t_ms: f64) -> f64 {
        let gap_ms = (t_ms - self.seen_ms).max(0.0);
        self.seen_ms += gap_ms;
        self.attended_ms += if gap_ms < ABSENCE_MS { gap_ms } else { 0.0 };
        self.attended_ms
    }

    fn step_to<G: Game>(
        &mut self,
        play: &mut G,
        events: fn(&G) -> &[G::Event],
        play_ms: f64,
        session_ms: f64,
    ) {
        let (known, lag_ms) = (events(play).len(), session_ms - play_ms);
        self.tell(News::Stepped, play, play.t_ms(), play.t_ms() + lag_ms);
        while !play.is_over() && play.t_ms() + G::STEP_MS <= play_ms {
            play.advance_to(play.t_ms() + G::STEP_MS);
            self.tell(News::Stepped, play, play.t_ms(), play.t_ms() + lag_ms);
        }
        play.advance_to(play_ms);
        for event in &events(play)[known..] {
            self.tell(News::Happened(event), play, play.t_ms(), play.t_ms() + lag_ms);
            if !self.is_in_a_play() {
                play.log_event(event, &mut self.log);
            }
        }
    }

    fn tell<G: Game>(&mut self, news: News<G>, play: &G, play_ms: f64, clock_ms: f64) {
        self.log.hear(&news, play, Moment { clock_ms, play_ms });
    }
}

/// A play as an attempt that has lasted `t_ms`.
pub(crate) fn attempt(play: &puzzle::Play, is_enough: bool, t_ms: f64) -> Attempt {
    let mut opening = Opening::from(puzzle::Level::from(play.board().clone()));
    (opening.links, opening.stars_needed) = (play.own_links(), if is_enough { 0 } else { u8::MAX });
    let mut attempt = Attempt::start(&opening, &Terms::new("", 0, Default::default()));
    attempt.advance_to(t_ms);
    attempt
}
