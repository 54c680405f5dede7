//! The parts that a session joins: rules, their input, and those who play and watch them.

use std::fmt::{self, Display};

use gesture::Touch;
use tables::schema::touches;
use tables::{Ending, Row, Table, quantised};
use textfile::Problem;

use crate::{Log, Terms};

/// A play in progress. It knows no clock, no screen and no log.
pub trait Rules: Sized + 'static {
    /// What is played: a level, ready to start.
    type Setup;
    /// What the player does.
    type Input: Input;
    /// Why an input was not taken.
    type Refusal: Display;
    /// Something to show, sound or log.
    type Event;

    /// Raise this with any change that alters a play, and go on playing each earlier
    /// [`Terms::version`] as it was, so that old logs replay.
    const VERSION: u32;
    /// The play time of one step.
    const STEP_MS: f64;
    /// How the play keeps up with the clock.
    const TIMING: Timing;

    /// A play at time 0.
    fn start(setup: &Self::Setup, terms: &Terms) -> Self;

    /// Takes an input in play time. Returns it as the rules saw it: feeding those repeats the play.
    fn feed(&mut self, input: Self::Input) -> Result<Self::Input, Self::Refusal>;

    /// Takes every step that ends by this play time.
    fn advance_to(&mut self, t_ms: f64);

    /// Hands over the events since the last call, oldest first.
    fn drain_events(&mut self) -> impl Iterator<Item = Self::Event>;

    /// The play time that it has reached.
    fn t_ms(&self) -> f64;

    /// Whether nothing more can happen.
    fn is_over(&self) -> bool;

    /// What it comes to, if the player leaves it now.
    fn ending(&self) -> Ending;

    /// Wraps up what is under way, as the play ends.
    fn leave(&mut self) {}

    /// What to make of a finger that landed while the play stood still.
    fn stray(&self, touch: Touch) -> Option<Touch> {
        Some(touch)
    }
}

/// How a play keeps up with the clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Timing {
    /// It counts down to its start and after each pause, and a stall pauses it.
    Reflex,
    /// It starts at once, and a stall slows it.
    Steady,
    /// Time has no bearing on its rules, and a stall is time away from it.
    Turns,
}

impl Timing {
    /// How long it waits before it starts or goes on.
    pub const fn countdown_ms(self) -> f64 {
        if matches!(self, Self::Reflex) { 1800.0 } else { 0.0 }
    }
}

/// The refusal of rules that take any input until they are over.
#[derive(Clone, Copy, Debug)]
pub struct Over;

impl Display for Over {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the play is over")
    }
}

/// Something that a player does at some time, and how the logs hold it.
pub trait Input: Copy {
    /// The table from which it is read back: that of touches, or that of events.
    const TABLE: Table;

    /// Its time.
    fn t_ms(&mut self) -> &mut f64;

    /// Itself, if it is a finger that a pause must lift.
    fn finger(&mut self) -> Option<&mut Touch> {
        None
    }

    /// Writes it, as the rules saw it.
    fn log(self, log: &mut Log);

    /// The input in a row, if there is one, at the session time at which the rules saw it.
    fn read(row: &Row) -> Result<Option<Self>, Problem>;
}

/// A touch in field units.
impl Input for Touch {
    const TABLE: Table = Table::Touches;

    fn t_ms(&mut self) -> &mut f64 {
        &mut self.t_ms
    }

    fn finger(&mut self) -> Option<&mut Touch> {
        Some(self)
    }

    fn log(self, log: &mut Log) {
        let (t_ms, lag_ms) = log.times_of_input(self.t_ms);
        let lag_ms = Some(lag_ms).filter(|&lag_ms| lag_ms != 0.0);
        log.row().touch(Self { t_ms, ..self }).put(touches::clock_lag_ms, lag_ms);
    }

    fn read(row: &Row) -> Result<Option<Self>, Problem> {
        let (touch, lag_ms) = (row.touch()?, row.maybe(touches::clock_lag_ms)?.unwrap_or(0.0));
        Ok(Some(quantised(Self { t_ms: touch.t_ms - lag_ms, ..touch })))
    }
}

/// A simulated player, who sees what the screen shows and acts only through input.
pub trait Bot<R: Rules> {
    /// Adds what it does before the next step, in play time.
    fn act(&mut self, rules: &R, inputs: &mut Vec<R::Input>);

    /// Whether it has left a play that is not over.
    fn has_left(&self, _rules: &R) -> bool {
        false
    }
}

/// Listens to a play, and cannot change it. `()` is nobody, and a pair is both.
pub trait Observer<R: Rules> {
    /// Hears what has happened, with the play as it stands afterwards.
    fn hear(&mut self, news: &News<R>, rules: &R, at: Moment);
}

/// What a session tells its observer.
#[non_exhaustive]
pub enum News<'a, R: Rules> {
    /// The play has been set up. The moment is that of its start, which may be still to come.
    Began(&'a R::Setup, &'a Terms),
    /// The rules have taken this input.
    Fed(R::Input),
    /// The play has reached the end of a step, or its start. A moment may be told twice.
    Stepped,
    /// The rules have yielded this.
    Happened(&'a R::Event),
    /// Play time has stopped.
    Paused,
    /// It will go on.
    Resumed,
    /// The play is over, or the player has left it.
    Ended,
}

/// One moment, in both times.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moment {
    /// On the clock.
    pub clock_ms: f64,
    /// In play time.
    pub play_ms: f64,
}

impl<R: Rules> Observer<R> for () {
    fn hear(&mut self, _: &News<R>, _: &R, _: Moment) {}
}

impl<R: Rules, O: Observer<R>> Observer<R> for &mut O {
    fn hear(&mut self, news: &News<R>, rules: &R, at: Moment) {
        O::hear(self, news, rules, at);
    }
}

impl<R: Rules, O: Observer<R>> Observer<R> for Option<O> {
    fn hear(&mut self, news: &News<R>, rules: &R, at: Moment) {
        self.iter_mut().for_each(|observer| observer.hear(news, rules, at));
    }
}

impl<R: Rules, A: Observer<R>, B: Observer<R>> Observer<R> for (A, B) {
    fn hear(&mut self, news: &News<R>, rules: &R, at: Moment) {
        self.0.hear(news, rules, at);
        self.1.hear(news, rules, at);
    }
}
