//! One go at a board: the play, the help that it has taken, and what a run asks of it.

use gesture::{Gesture, Point, Touch};
use play::{Rules, Terms, Timing};
use tables::{Ending, Verdict};

use crate::{Cell, Event, Level, Play, Refusal, Run, Status, Value};

/// What a player can do to a board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Link this cell.
    Link(Cell),
    /// This cell was linked already, in a board that the player has come back to.
    Restore(Cell),
    /// Take back the last link.
    Undo,
    /// Take back every link.
    Restart,
    /// Ask for a hint, which changes nothing by itself.
    Hint,
}

impl Move {
    /// Makes the move.
    pub fn apply(self, play: &mut Play) -> Result<(), Refusal> {
        self.make(play).map(drop)
    }

    fn make(self, play: &mut Play) -> Result<Vec<Event>, Refusal> {
        match self {
            Self::Link(cell) | Self::Restore(cell) => return play.link(cell),
            Self::Undo => drop(play.undo()),
            Self::Restart => play.restart(),
            Self::Hint => {}
        }
        Ok(Vec::new())
    }
}

/// The input of an attempt. A board's layout depends on the screen, so only moves count, and
/// touches and gestures are there for the log. Places are in field units.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Action {
    /// At this time, a move, and where the finger was.
    Move(f64, Move, Option<Point>),
    /// A report of a finger.
    Touch(Touch),
    /// At this time, a gesture finished. Its own time counts from then, and so is negative.
    Gesture(f64, Gesture),
    /// At this time, the solver found the value of the best solution.
    Solved(f64, Value),
}

/// A board, as the player finds it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Opening {
    /// The board, with its grade and seed.
    pub level: Level,
    /// The links that it has already. Any after one that the rules refuse are dropped.
    pub links: Vec<Cell>,
    /// The help taken so far.
    pub help: Help,
    /// Its place in a run, from 0.
    pub place: Option<usize>,
    /// The stars without which a win is a loss. More than three can never be earned.
    pub stars_needed: u8,
    /// The value of its best solution, if that is known.
    pub best: Option<Value>,
}

impl From<Level> for Opening {
    fn from(level: Level) -> Self {
        let (links, help, place, stars_needed, best) = Default::default();
        Self { level, links, help, place, stars_needed, best }
    }
}

/// The help that a board has taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Help {
    /// Hints.
    pub hints: u32,
    /// Undos. A restart counts as one.
    pub undos: u32,
}

/// One go at a board. It is never over, since a win and a loss can both be undone.
#[derive(Clone, Debug)]
pub struct Attempt {
    play: Play,
    help: Help,
    stars_needed: u8,
    best: Option<Value>,
    t_ms: f64,
    events: Vec<Event>,
}

impl Attempt {
    /// The board and its path.
    pub fn play(&self) -> &Play {
        &self.play
    }

    /// The help that it has taken.
    pub fn help(&self) -> Help {
        self.help
    }

    /// The value of the best solution, once the solver has found it.
    pub fn best(&self) -> Option<Value> {
        self.best
    }

    /// The stars of a won board, once the solver can tell.
    pub fn stars(&self) -> Option<u8> {
        self.best.map(|best| self.play.stars(best)).filter(|&stars| stars > 0)
    }

    /// Whether it has reached END with too few stars for its run.
    pub fn is_short(&self) -> bool {
        self.play.status() == Status::Won && self.stars().unwrap_or(3) < self.stars_needed
    }

    /// What it adds to its run, once it has passed: a score, less the help that it took, and stars.
    pub fn passed(&self) -> Option<(u32, u8)> {
        let score = Run::board_score(self.play.score(), self.help.hints, self.help.undos);
        self.stars().filter(|_| !self.is_short()).map(|stars| (score, stars))
    }
}

impl Rules for Attempt {
    type Setup = Opening;
    type Input = Action;
    type Refusal = Refusal;
    type Event = Event;

    const VERSION: u32 = 1;
    const STEP_MS: f64 = 200.0;
    const TIMING: Timing = Timing::Turns;

    fn start(opening: &Opening, _: &Terms) -> Self {
        let &Opening { help, stars_needed, best, .. } = opening;
        let mut play = Play::new(opening.level.board.clone());
        _ = opening.links.iter().try_for_each(|&cell| play.link(cell).map(drop));
        Self { play, help, stars_needed, best, t_ms: 0.0, events: Vec::new() }
    }

    fn feed(&mut self, action: Action) -> Result<Action, Refusal> {
        self.advance_to(*play::Input::t_ms(&mut { action }));
        match action {
            Action::Move(_, made, _) => {
                self.events.extend(made.make(&mut self.play)?);
                let Help { hints, undos } = &mut self.help;
                *hints = hints.saturating_add((made == Move::Hint).into());
                *undos = undos.saturating_add(matches!(made, Move::Undo | Move::Restart).into());
            }
            Action::Solved(_, best) => self.best = Some(best),
            Action::Touch(_) | Action::Gesture(..) => {}
        }
        Ok(action)
    }

    fn advance_to(&mut self, t_ms: f64) {
        self.t_ms = self.t_ms.max(t_ms);
    }

    fn drain_events(&mut self) -> impl Iterator<Item = Event> {
        self.events.drain(..)
    }

    fn t_ms(&self) -> f64 {
        self.t_ms
    }

    fn is_over(&self) -> bool {
        false
    }

    /// Only a win has a score.
    fn ending(&self) -> Ending {
        let (outcome, score) = match self.play.status() {
            Status::Won if !self.is_short() => (Verdict::Won, self.play.score().into()),
            Status::Won | Status::Lost(_) => (Verdict::Lost, 0),
            Status::Playing => (Verdict::Quit, 0),
        };
        Ending { outcome, score }
    }
}
