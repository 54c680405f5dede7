//! A whole game in one file: tap each of five lights within a second of its coming on.
//!
//! It says only what its rules are, how a bot plays them and what goes in the log. Joining the list
//! of games gives it pausing, resuming, logging, bots and replay, as the tests at the end show.

use gesture::{Phase, Point, Touch};
use modes::Games;
use play::{
    Bot, BuiltIn, Crowd, Game, Level, LevelFiles, Log, Options, Over, Reading, Recording, Rules,
    Session, Skill, Tape, Terms, Timing, Turns,
};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use tables::schema::events;
use tables::{Ending, EventKind, Logs, Mode, Row, Table, Verdict, Writer, quantised};
use textfile::Problem;

const REFLEX: Mode = Mode::called("reflex");
const LIGHT_MS: f64 = 1000.0;

/// The level file.
#[derive(Clone, serde::Deserialize)]
struct Lights {
    lights: usize,
}

struct Reflex {
    lights: Vec<Point>,
    waiting: Vec<Touch>,
    hits: Vec<usize>,
    events: Vec<usize>,
    t_ms: f64,
}

impl Reflex {
    fn lit(&self) -> usize {
        (self.t_ms / LIGHT_MS) as usize
    }
}

impl Rules for Reflex {
    type Setup = Lights;
    type Input = Touch;
    type Refusal = Over;
    /// The light that was hit.
    type Event = usize;

    const VERSION: u32 = 1;
    const STEP_MS: f64 = 10.0;
    const TIMING: Timing = Timing::Reflex;

    fn start(level: &Lights, terms: &Terms) -> Self {
        let mut luck = Pcg32::seed_from_u64(terms.seed);
        let light = |_| Point::new(luck.random_range(40.0..440.0), luck.random_range(40.0..760.0));
        let (waiting, hits, events, t_ms) = Default::default();
        Self { lights: (0..level.lights).map(light).collect(), waiting, hits, events, t_ms }
    }

    fn feed(&mut self, touch: Touch) -> Result<Touch, Over> {
        let seen = quantised(Touch { t_ms: touch.t_ms.max(self.t_ms), ..touch });
        self.waiting.push(seen);
        if self.is_over() { Err(Over) } else { Ok(seen) }
    }

    fn advance_to(&mut self, t_ms: f64) {
        while !self.is_over() && self.t_ms + Self::STEP_MS <= t_ms {
            let (lit, end_ms) = (self.lit(), self.t_ms + Self::STEP_MS);
            for touch in self.waiting.extract_if(.., |touch| touch.t_ms < end_ms) {
                let is_on_it =
                    touch.phase == Phase::Down && touch.at().distance(self.lights[lit]) < 40.0;
                if is_on_it && !self.hits.contains(&lit) {
                    self.hits.push(lit);
                    self.events.push(lit);
                }
            }
            self.t_ms = end_ms;
        }
    }

    fn drain_events(&mut self) -> impl Iterator<Item = usize> {
        self.events.drain(..)
    }

    fn t_ms(&self) -> f64 {
        self.t_ms
    }

    fn is_over(&self) -> bool {
        self.lit() == self.lights.len()
    }

    fn ending(&self) -> Ending {
        let outcome = match (self.is_over(), self.hits.len() == self.lights.len()) {
            (false, _) => Verdict::Quit,
            (true, true) => Verdict::Won,
            (true, false) => Verdict::Lost,
        };
        Ending { outcome, score: self.hits.len() as i64 }
    }
}

impl Game for Reflex {
    const MODES: &[Mode] = &[REFLEX];
    const KEYS: &[&str] = &["lights"];
    const YIELDS: &[Table] = &[Table::Events];
    type Lookup = LevelFiles<Lights>;

    fn open(text: &str) -> Result<Box<dyn Level>, Problem> {
        Ok(Box::new(textfile::from_toml::<Lights>(text)?))
    }

    fn log_setup(&self, level: &Lights, terms: &Terms, log: &mut Log) {
        log.set_level(&level.fingerprint(), terms);
    }

    fn log_event(&self, &light: &usize, log: &mut Log) {
        log.event(EventKind::Hit).put(events::entity_id, light);
    }

    fn look_up(logs: &mut Logs) -> Result<Self::Lookup, Problem> {
        LevelFiles::read(logs)
    }

    fn read_setup(row: &Row, files: &mut Self::Lookup, built_in: BuiltIn) -> Reading<Lights> {
        Ok(files.level::<Self>(row, built_in))
    }
}

/// Taps each light after this many milliseconds.
struct Tapper(f64);

impl Bot<Reflex> for Tapper {
    fn act(&mut self, game: &Reflex, touches: &mut Vec<Touch>) {
        if (0.0..Reflex::STEP_MS).contains(&(game.t_ms % LIGHT_MS - self.0)) {
            touches.extend(tap(game.t_ms, game.lights[game.lit()]));
        }
    }
}

fn tap(t_ms: f64, at: Point) -> [Touch; 2] {
    [Phase::Down, Phase::Up].map(|phase| Touch::new(t_ms, 0, phase, at))
}

impl Level for Lights {
    fn mode(&self) -> Mode {
        REFLEX
    }

    fn name(&self) -> Option<&str> {
        None
    }

    fn fingerprint(&self) -> String {
        format!("lights-{}", self.lights)
    }

    fn simulate(&self, turns: Turns) -> Result<Vec<Ending>, Problem> {
        turns.take(&self.fingerprint(), |turn| {
            let bot = Tapper(2.0 * f64::from(turn.traits.reaction_ms));
            Ok(turn.play(self, bot).rules().ending())
        })
    }
}

// That is the game. The rest is what it gets from this one line.
fn games() -> Games<(modes::Shipped, Reflex)> {
    Games::default().with::<Reflex>()
}

const FILE: &str = "lights = 5";

fn terms() -> Terms {
    let mut terms = Terms::new("five.toml", 7, Options::default());
    terms.level_text = Some(FILE.into());
    terms
}

/// Stores a log, changed by `edit`, and gives each play's ending and the verdict of its replay.
fn replayed(log: &mut Log, edit: [&str; 2]) -> Vec<(String, Result<(), String>)> {
    let (folder, mut found) = (tempfile::tempdir().unwrap(), Vec::new());
    let store = |table, bytes: &[u8]| {
        let text = str::from_utf8(bytes).unwrap().replace(edit[0], edit[1]);
        tables::append_to_folder(folder.path(), table, text.as_bytes())
    };
    log.writer().flush(store).unwrap();
    let mut logs = Logs::open(&[folder.path()]).unwrap();
    let note = |play: &modes::PastPlay, verdict| found.push((play.ending.to_string(), verdict));
    games().verify(&mut logs, &|_| None, note).unwrap();
    found
}

#[test]
fn bots_play_its_file_and_their_logs_replay() {
    let level = games().open(FILE).unwrap();
    for (skill, ending) in
        [(Skill::Expert, "won with 5 points"), (Skill::Novice, "lost with 0 points")]
    {
        let crowd = Crowd::new(terms(), skill);
        let mut log = crowd.log(&*level, 0);
        let endings = crowd.play(&*level, 0, 2, Some(&mut log)).unwrap();
        assert_eq!(endings, crowd.play(&*level, 0, 2, None).unwrap());
        assert_eq!(replayed(&mut log, ["", ""]), vec![(ending.into(), Ok(())); 2]);
    }
}

#[test]
fn an_edited_log_of_it_is_found_out() {
    let (level, crowd) = (games().open(FILE).unwrap(), Crowd::new(terms(), Skill::Expert));
    let mut log = crowd.log(&*level, 0);
    crowd.play(&*level, 0, 1, Some(&mut log)).unwrap();
    let [(_, verdict)] = &replayed(&mut log, [",hit,3,", ",hit,4,"])[..] else { panic!() };
    assert_eq!(verdict, &Err("`entity_id` in events.csv differs from the replay".into()));
}

/// Runs frames of 100 ms up to a time on the clock, and taps the light in each.
fn play_on(
    session: &mut Session<Reflex>,
    frames: std::ops::Range<u32>,
    to: &mut impl play::Observer<Reflex>,
) {
    for now_ms in frames.map(|frame| f64::from(frame) * 100.0) {
        let lit = session.rules().lights.get(session.rules().lit()).copied();
        session.run(lit.into_iter().flat_map(|at| tap(now_ms - 50.0, at)), now_ms, to);
    }
}

#[test]
fn it_pauses_and_is_taken_up_after_a_kill_and_that_play_replays() {
    let (level, mut tape) = (Lights { lights: 5 }, Tape::default());
    let mut session = Session::begin(&level, &terms(), 0.0, &mut tape);
    play_on(&mut session, 0..31, &mut tape);
    assert_eq!(session.play_ms(), 1200.0, "after the countdown");

    // A stall pauses it, and nothing counts until it has counted down again.
    play_on(&mut session, 40..90, &mut tape);
    assert!(session.is_paused() && session.rules().hits == [0, 1]);
    session.resume(9000.0, &mut tape);
    play_on(&mut session, 90..119, &mut tape);
    assert_eq!((session.play_ms(), &*session.rules().hits), (2200.0, &[0, 1, 2][..]));

    let recording = Recording::from_rows(tape.rows(), tape.played_ms()).unwrap();
    let mut log = Log::new(Writer::new("s1", 0, |row| row), 0.0);
    let mut session = Session::<Reflex>::restore(&level, &terms(), recording, 5000.0, &mut log);
    assert!(session.is_paused() && session.rules().hits == [0, 1, 2]);
    session.resume(6000.0, &mut log);
    play_on(&mut session, 60..120, &mut log);
    assert!(session.has_ended());
    assert_eq!(replayed(&mut log, ["", ""]), [("won with 5 points".into(), Ok(()))]);
}
