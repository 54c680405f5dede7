//! A logged play, ready to run again.

use std::any::Any;
use std::rc::Rc;

use play::{Game, Input, Log, Recording, Session, Terms, Timing};
use tables::{Ending, Mode, Row, Table};
use textfile::Problem;

/// A play as the logs have it.
#[derive(Clone)]
#[non_exhaustive]
pub struct PastPlay {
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
    pub(crate) script: Result<Rc<dyn Script>, String>,
}

impl PastPlay {
    /// In plain words, why it cannot be run again.
    pub fn obstacle(&self) -> Option<&str> {
        self.script.as_ref().err().map(String::as_str)
    }

    /// What repeats it, if it can be run again and is a play of `G`.
    pub fn replay<G: Game>(&self) -> Option<&Replay<G>> {
        (&**self.script.as_ref().ok()? as &dyn Any).downcast_ref()
    }

    /// Runs it again. The error says how its ending differs from the log, or why it cannot be run.
    /// [`Games::verify`](crate::Games::verify) checks the rest.
    pub fn verify(&self) -> Result<(), String> {
        self.run(None).map(drop)
    }

    pub(crate) fn run(&self, log: Option<&mut Log>) -> Result<&dyn Script, String> {
        let script = self.script.as_ref().map_err(|why| format!("cannot be replayed: {why}"))?;
        match script.run(log)? {
            ending if ending == self.ending => Ok(&**script),
            ending => Err(format!("the log says {}, but the replay {ending}", self.ending)),
        }
    }
}

/// All that a session needs to repeat a play.
#[non_exhaustive]
pub struct Replay<G: Game> {
    /// What was played.
    pub setup: G::Setup,
    /// On what terms.
    pub terms: Terms,
    /// What the player did.
    pub recording: Recording<G>,
}

impl<G: Game> Replay<G> {
    /// Runs it to its end, at once.
    pub fn run(&self, mut log: Option<&mut Log>) -> Result<Session<G>, String> {
        let mut recording = self.recording.clone().brisk();
        let mut session = Session::begin(&self.setup, &self.terms, 0.0, &mut log);
        session.replay_to(&mut recording, f64::INFINITY, &mut log)?;
        session.end(G::TIMING.countdown_ms() + recording.played_ms(), &mut log);
        Ok(session)
    }
}

/// A replay, without its types.
pub trait Script: Any {
    /// The table that holds its input, and those that its rules fill.
    fn tables(&self) -> (Table, &'static [Table]);
    /// Unless its rules take turns.
    fn played_ms(&self) -> Option<f64>;
    fn add(&mut self, row: &Row, start_ms: f64) -> Result<(), Problem>;
    fn sort(&mut self) -> bool;
    fn run(&self, log: Option<&mut Log>) -> Result<Ending, String>;
}

impl<G: Game> Script for Replay<G> {
    fn tables(&self) -> (Table, &'static [Table]) {
        (G::Input::TABLE, G::YIELDS)
    }

    fn played_ms(&self) -> Option<f64> {
        (G::TIMING != Timing::Turns).then_some(self.recording.played_ms())
    }

    fn add(&mut self, row: &Row, start_ms: f64) -> Result<(), Problem> {
        self.recording.add(row, start_ms)
    }

    fn sort(&mut self) -> bool {
        self.recording.sort()
    }

    fn run(&self, log: Option<&mut Log>) -> Result<Ending, String> {
        Ok(self.run(log)?.rules().ending())
    }
}
