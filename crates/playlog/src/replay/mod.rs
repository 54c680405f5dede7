//! Logged plays, ready to run again.

mod input;
mod load;
mod streets;
mod verify;
mod yields;

use arcade::{Options, Touch};

pub use self::load::for_each_play;
use self::streets::streets;
pub use self::verify::verify_plays;
use crate::{Ending, Mode, PuzzleMove};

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
    /// run. [`verify_plays`] checks the rest.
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
                Ok(Ending::of_arcade(&play))
            }
            Self::City { play, touches, played_ms } => {
                Ok(Ending::of_drive(&drive::Play::clone(play).repeated(touches, *played_ms)))
            }
            Self::Puzzle { board, moves, is_short } => {
                let mut play = puzzle::Play::new(board.clone());
                for (number, (_, made)) in (1..).zip(moves) {
                    let refused = |refusal| format!("the rules refuse move {number}: {refusal}");
                    made.apply(&mut play).map_err(refused)?;
                }
                Ok(Ending::of_puzzle(&play, *is_short))
            }
        }
    }
}
