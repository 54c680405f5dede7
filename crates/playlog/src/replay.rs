//! Logged plays, ready to run again.

use arcade::{Options, Touch};
use modes::{Games, PastPlay};
use play::Rules;
use textfile::Problem;

use crate::recorder::attempt;
use crate::{Ending, Logs, Mode, PuzzleMove};

/// A play as the logs have it.
#[derive(Clone, Debug)]
pub struct LoggedPlay {
    /// Its session.
    pub session_id: String,
    /// Its id within the session.
    pub play_id: String,
    /// The id of its level.
    pub level_id: String,
    /// Its mode.
    pub mode: Mode,
    /// Whether a bot played it.
    pub is_bot: bool,
    /// What the log says that it came to.
    pub ending: Ending,
    /// What to feed to the rules, or in plain words why that cannot be done.
    pub script: Result<Script, String>,
}

/// All that the rules need to repeat a play. Times are from the start of the play.
#[derive(Clone, Debug)]
pub enum Script {
    /// Make `Play::new(level, seed, options)`, feed it the touches, and advance to `played_ms`.
    Arcade {
        /// The level, which has not changed since.
        level: Box<arcade::Level>,
        /// The seed.
        seed: u64,
        /// The options.
        options: Options,
        /// In play time, and in order.
        touches: Vec<Touch>,
        /// The play time at which it ended.
        played_ms: f64,
    },
    /// Make the moves on the board.
    Puzzle {
        /// The board.
        board: puzzle::Board,
        /// Each move after its time, in order.
        moves: Vec<(f64, PuzzleMove)>,
        /// It reached END with too few stars for its run.
        is_short: bool,
    },
    /// Feed the touches to the play, and advance to `played_ms`.
    City {
        /// The play, at its start.
        play: Box<drive::Play>,
        /// In play time, and in order.
        touches: Vec<Touch>,
        /// The play time at which it ended.
        played_ms: f64,
    },
}

impl LoggedPlay {
    /// Runs the play again. The error says how its ending differs from the log, or why it cannot be
    /// run.
    pub fn verify(&self) -> Result<(), String> {
        let script =
            self.script.as_ref().map_err(|reason| format!("cannot be replayed: {reason}"))?;
        match script.run()? {
            ending if ending == self.ending => Ok(()),
            ending => Err(format!("the log says {}, but the replay {ending}", self.ending)),
        }
    }
}

impl Script {
    fn run(&self) -> Result<Ending, String> {
        match self {
            Self::Arcade { level, seed, options, touches, played_ms } => {
                let mut play = arcade::Play::new(level, *seed, *options);
                for &touch in touches {
                    play.feed(touch);
                }
                play.advance_to(*played_ms);
                Ok(play.ending())
            }
            Self::City { play, touches, played_ms } => {
                Ok(drive::Play::clone(play).repeated(touches, *played_ms).ending())
            }
            Self::Puzzle { board, moves, is_short } => {
                let mut play = puzzle::Play::new(board.clone());
                for (number, (_, made)) in (1..).zip(moves) {
                    let refused = |refusal| format!("the rules refuse move {number}: {refusal}");
                    made.apply(&mut play).map_err(refused)?;
                }
                Ok(attempt(&play, !is_short, 0.0).ending())
            }
        }
    }
}

/// Visits every play of these modes in the logs, in their order. `built_in` finds an arcade level by
/// its id.
pub fn for_each_play(
    logs: &mut Logs,
    built_in: impl Fn(&str) -> Option<arcade::Level>,
    mut visit: impl FnMut(LoggedPlay),
) -> Result<(), Problem> {
    let built_in = |id: &str| Some(Box::new(built_in(id)?) as Box<dyn play::Level>);
    Games::default().for_each_play(logs, &built_in, |play| {
        let script = script(&play).ok_or_else(|| play.obstacle().unwrap_or_default().to_owned());
        let PastPlay { session_id, play_id, level_id, is_bot, ending, .. } = play;
        if let Some(mode) = Mode::ALL.into_iter().find(|mode| mode.name() == play.mode.name()) {
            visit(LoggedPlay { session_id, play_id, level_id, mode, is_bot, ending, script });
        }
    })
}

fn script(play: &PastPlay) -> Option<Script> {
    if let Some(modes::Replay { setup, terms, recording, .. }) = play.replay::<arcade::Play>() {
        let (level, touches) = (Box::new(setup.clone()), recording.inputs().to_vec());
        let (seed, options, played_ms) = (terms.seed, terms.options, recording.played_ms());
        return Some(Script::Arcade { level, seed, options, touches, played_ms });
    } else if let Some(modes::Replay { setup, terms, recording, .. }) = play.replay::<drive::Play>()
    {
        let (play, touches) = (Box::new(Rules::start(setup, terms)), recording.inputs().to_vec());
        return Some(Script::City { play, touches, played_ms: recording.played_ms() });
    }
    let modes::Replay { setup, recording, .. } = play.replay::<puzzle::Attempt>()?;
    let moves = recording.inputs().iter().filter_map(|&action| match action {
        puzzle::Action::Move(t_ms, made, _) => Some((t_ms, made)),
        _ => None,
    });
    let (board, is_short) = (setup.level.board.clone(), setup.stars_needed > 0);
    Some(Script::Puzzle { board, moves: moves.collect(), is_short })
}
