//! What every game is. This crate knows none of them.
//!
//! ```text
//! a finger ────┐
//! a Bot ───────┼▶ Session<Rules> ─▶ events ─┬▶ the screen
//! a Recording ─┘                            └▶ Observers: the Log, the Tape
//! ```
//!
//! | Word | Meaning |
//! |---|---|
//! | play | One go at a level: a pure function of a setup, its [`Terms`] and its [`Input`] |
//! | [`Rules`] | A play in progress |
//! | play time | Milliseconds of play. It stands still in a pause |
//! | the clock | The caller's time, which never does |
//! | [`Session`] | Runs one play against the clock, and tells the [`News`] to an [`Observer`] |
//! | [`Game`] | Rules that also open their [`Level`]s, say what goes in the [`Log`], and read that back |
//! | [`Crowd`] | Simulated players, who take [`Turn`]s at a level |

mod crowd;
mod game;
mod log;
mod recording;
mod rules;
mod sensor;
mod session;
mod terms;
mod traits;

pub use crowd::{Crowd, Turn, Turns};
pub use game::{BuiltIn, Game, Level, LevelFiles, Reading};
pub use log::Log;
pub use recording::{Recording, Tape};
pub use rules::{Bot, Input, Moment, News, Observer, Over, Rules, Timing};
pub use session::Session;
pub use terms::{Options, Terms};
pub use traits::{Skill, Traits, normal, scatter};
