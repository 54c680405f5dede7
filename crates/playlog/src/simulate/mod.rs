//! Sessions played by bots, recorded as a person's would be.

mod puzzler;
mod sensor;

use std::rc::Rc;

use arcade::{Bot, Options, Play, STEP_MS, Traits};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use textfile::Problem;

use self::puzzler::{Goal, Help, Puzzler};
use self::sensor::Sensor;
use crate::{Drive, Ending, Outcome, Recorder, Session};

/// Bots keep no calendar, so that a simulation repeats byte for byte: 2000-01-01.
const STARTED_UNIX_S: u64 = 946_684_800;
/// Plays begin on a multiple of this, after at least as long a rest.
const REST_MS: f64 = 2000.0;

/// Something that can be played.
#[derive(Clone, Debug)]
pub enum Stage {
    /// An arcade level.
    Arcade {
        /// The level.
        level: arcade::Level,
        /// The text of its file, if it is not built into the game.
        text: Option<String>,
    },
    /// One board.
    Puzzle(puzzle::Level),
    /// A fresh board of this grade for each seed.
    Puzzles(puzzle::Difficulty),
    /// A run of boards. Each is a play of its own in the logs.
    Run(puzzle::Run),
    /// A task in a generated city.
    City(Box<drive::Level>),
}

/// Simulated players, alike but each a little different, on one level.
#[derive(Clone, Debug)]
pub struct Simulation {
    /// The level's id in the logs.
    pub level_id: String,
    /// The level.
    pub stage: Stage,
    /// Decides everything left to chance.
    pub seed: u64,
    /// The typical player.
    pub traits: Traits,
    /// The phone and the hand.
    pub options: Options,
    /// The name of the phone.
    pub device: String,
    /// What its accelerometer adds to every sample, in m/s².
    pub sensor_bias: [f32; 3],
}

impl Simulation {
    /// Typical players of a skill on a typical phone.
    pub fn new(level_id: &str, stage: Stage, skill: arcade::Skill, seed: u64) -> Self {
        Self {
            level_id: level_id.to_owned(),
            stage,
            seed,
            traits: Traits::of(skill),
            options: Options::default(),
            device: "bot".to_owned(),
            sensor_bias: [0.0; 3],
        }
    }

    /// A recorder for the session of a player, counted from 0.
    ///
    /// Ids follow from every setting, so that different simulations can share a folder.
    pub fn recorder(&self, player: u32) -> Recorder {
        let mark = fnv(&format!("{self:?} {player}"));
        Recorder::new(&Session {
            id: format!("bot-{mark:016x}"),
            player_id: format!("bot-p{mark:016x}"),
            started_unix_s: STARTED_UNIX_S,
            app_version: env!("CARGO_PKG_VERSION").to_owned(),
            platform: "simulation".to_owned(),
            device: self.device.clone(),
            mm_per_unit: self.options.mm_per_unit,
            left_handed: Some(self.options.left_handed),
            bot: Some(self.traits.skill),
            ..Session::default()
        })
    }

    /// Lets a player play so many times. Recording changes nothing about the plays.
    pub fn play(
        &self,
        player: u32,
        plays: u32,
        mut recorder: Option<&mut Recorder>,
    ) -> Result<Vec<Ending>, Problem> {
        // Every skill meets the same plays, so that skills compare fairly; but a report takes
        // players to be independent, so those of another level, skill or phone have other quirks.
        let mut luck = Pcg32::seed_from_u64(fnv(&format!("{} {player}", self.seed)));
        let (mut t_ms, mut town) = (0.0, None);
        let level = match &self.stage {
            Stage::Arcade { level, .. } => level.fingerprint(),
            Stage::Puzzle(level) => level.board.code(),
            Stage::Puzzles(grade) => grade.to_string(),
            Stage::Run(run) => run.boards.iter().map(puzzle::Board::code).collect(),
            Stage::City(level) => {
                let (fingerprint, _) = town.insert(town_of(level)?);
                let drive::Brief { task, targets, leg_m, .. } = level.brief;
                format!("{fingerprint} {} {targets} {leg_m}", task.name())
            }
        };
        let (skill, device) = (self.traits.skill.name(), &self.device);
        let person = fnv(&format!("{} {player} {level} {skill} {device}", self.seed));
        let mut quirks = Pcg32::seed_from_u64(person);
        let traits = self.traits.varied(quirks.random());
        let mut sensor = Sensor::new(self.sensor_bias, Pcg32::seed_from_u64(quirks.random()));
        let endings = (0..plays).map(|_| {
            let turn = Turn {
                simulation: self,
                traits,
                // Small enough to survive a spreadsheet.
                seed: luck.random::<u32>().into(),
                bot_seed: quirks.random(),
                start_ms: after_a_rest(t_ms),
                recording: recorder.as_deref_mut().map(|recorder| (recorder, &mut sensor)),
            };
            let (ending, end_ms) = turn.take(&mut town)?;
            t_ms = end_ms;
            Ok(ending)
        });
        endings.collect()
    }
}

/// A city's fingerprint and streets.
type Town = (String, Rc<drive::Streets>);

fn town_of(level: &drive::Level) -> Result<Town, Problem> {
    let city = level.city().finish()?;
    Ok((city.fingerprint(), Rc::new(drive::Streets::of(&city))))
}

/// One play by one bot.
struct Turn<'a> {
    simulation: &'a Simulation,
    traits: Traits,
    seed: u64,
    bot_seed: u64,
    start_ms: f64,
    recording: Option<(&'a mut Recorder, &'a mut Sensor)>,
}

impl Turn<'_> {
    /// Gives the ending and its session time. `town` keeps a city from one play to the next.
    fn take(mut self, town: &mut Option<Town>) -> Result<(Ending, f64), Problem> {
        Ok(match &self.simulation.stage {
            Stage::Arcade { level, text } => self.arcade(level, text.as_deref()),
            Stage::Puzzle(level) => self.single(level),
            Stage::Run(run) => self.run(run),
            Stage::City(level) => {
                let made = town.take().map_or_else(|| town_of(level), Ok)?;
                self.drive(level.brief, town.insert(made).clone())
            }
            Stage::Puzzles(grade) => {
                let request = puzzle::Request::new(*grade, self.seed);
                let level = puzzle::generate(request, &puzzle::Tuning::default());
                self.single(&level.map_err(|error| Problem::new(error.to_string()))?)
            }
        })
    }

    fn arcade(self, level: &arcade::Level, text: Option<&str>) -> (Ending, f64) {
        let Self { simulation, seed, start_ms, .. } = self;
        let mut play = Play::new(level, seed, simulation.options);
        let mut bot = Bot::new(self.traits, self.bot_seed);
        if let Some((recorder, sensor)) = self.recording {
            recorder.begin_arcade(&simulation.level_id, level, text, seed, start_ms);
            while play.outcome().is_none() {
                for touch in bot.touches(&play).map(arcade::quantised) {
                    recorder.feed(&mut play, touch, start_ms + touch.t_ms);
                }
                let play_ms = play.t_ms() + STEP_MS;
                recorder.advance(&mut play, play_ms, start_ms + play_ms);
            }
            sensor.record(recorder, start_ms, start_ms + play.t_ms());
            recorder.end_arcade(&play, start_ms + play.t_ms());
        } else {
            bot.play_until(&mut play, f64::INFINITY, |_| {});
        }
        (Ending::of_arcade(&play), start_ms + play.t_ms())
    }

    fn drive(self, brief: drive::Brief, (fingerprint, streets): Town) -> (Ending, f64) {
        let Self { simulation, seed, start_ms, .. } = self;
        let mut play = drive::Play::new(streets, brief, seed, simulation.options.pace);
        let mut bot = drive::Bot::new(self.traits.skill, self.bot_seed);
        if let Some((recorder, sensor)) = self.recording {
            let level_id = simulation.level_id.clone();
            recorder.begin_drive(
                &Drive { level_id, fingerprint, seed, step: None },
                &play,
                start_ms,
            );
            while play.outcome().is_none() {
                for touch in bot.touches(&play) {
                    recorder.steer(&mut play, touch, start_ms + touch.t_ms);
                }
                let play_ms = play.t_ms() + drive::STEP_MS;
                recorder.drive_on(&mut play, play_ms, start_ms + play_ms);
            }
            let end_ms = start_ms + play.t_ms();
            sensor.record(recorder, start_ms, end_ms);
            recorder.end_drive(&mut play, end_ms);
        } else {
            bot.play_out(&mut play, |_| {});
        }
        (Ending::of_drive(&play), start_ms + play.t_ms())
    }

    fn single(&mut self, level: &puzzle::Level) -> (Ending, f64) {
        let (play, _, end_ms) = self.board(level, None, None);
        (Ending::of_puzzle(&play, false), end_ms)
    }

    /// The bot gives up on the run at the first board that it cannot pass.
    fn run(&mut self, run: &puzzle::Run) -> (Ending, f64) {
        let (mut ending, mut end_ms) = (Ending { outcome: Outcome::Won, score: 0 }, 0.0);
        for (place, level) in (0..).map_while(|place| Some((place, run.level(place)?))) {
            let goal =
                puzzle::solve(&level.board).best.map(|best| Goal(best.value, run.stars_needed));
            let (play, Help { hints, undos }, t_ms) = self.board(&level, goal, Some(place));
            (end_ms, self.start_ms) = (t_ms, after_a_rest(t_ms));
            self.bot_seed = self.bot_seed.wrapping_add(1);
            if !goal.is_some_and(|goal| goal.is_met_by(&play)) {
                ending.outcome = Outcome::Quit;
                break;
            }
            ending.score += i64::from(puzzle::Run::board_score(play.score(), hints, undos));
        }
        (ending, end_ms)
    }

    fn board(
        &mut self,
        level: &puzzle::Level,
        goal: Option<Goal>,
        place: Option<usize>,
    ) -> (puzzle::Play, Help, f64) {
        let (play, rng) =
            (puzzle::Play::new(level.board.clone()), Pcg32::seed_from_u64(self.bot_seed));
        let mut recorder = self.recording.as_mut().map(|(recorder, _)| &mut **recorder);
        if let Some(recorder) = &mut recorder {
            recorder.begin_board(&self.simulation.level_id, level, &play, place, self.start_ms);
        }
        let player = (self.traits, self.simulation.options);
        let mut puzzler = Puzzler::new(play, player, rng, recorder, self.start_ms);
        puzzler.run(goal);
        let Puzzler { play, help, t_ms, .. } = puzzler;
        if let Some((recorder, sensor)) = &mut self.recording {
            sensor.record(recorder, self.start_ms, t_ms);
            let is_short = place.and(goal).is_some_and(|goal| !goal.is_met_by(&play));
            recorder.end_board(&play, !is_short, t_ms);
        }
        (play, help, t_ms)
    }
}

fn after_a_rest(t_ms: f64) -> f64 {
    (libm::ceil(t_ms / REST_MS) + 1.0) * REST_MS
}

/// FNV-1a: the standard library's hashers may change between releases.
fn fnv(text: &str) -> u64 {
    let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, mix)
}
