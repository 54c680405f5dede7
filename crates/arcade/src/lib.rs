//! The three arcade modes: Swipe, Tap and Drag.
//!
//! | Word | Meaning |
//! |---|---|
//! | field | The [`WIDTH`] by [`HEIGHT`] units on which a play happens, with y pointing down |
//! | [`Level`] | A text file of waves |
//! | [`Thing`] | Anything on the field. Its [`Kind`] is harmful, a powerup or a cell of the body |
//! | [`Breed`] | A row of the cast: a kind, or a later enemy that passes for one |
//! | [`Play`] | A pure function of a level, a seed, [`Options`] and touches. It yields [`Event`]s |
//! | play time | Milliseconds of play. The caller stops this clock for a pause or a stall |
//! | level time | The time of the level file: play time, scaled by the pace and by clock powerups |
//! | [`Bot`] | A simulated player, who has only the view and touches, as a person does |
//!
//! Each frame, [`feed`](Play::feed) the touches, [`advance_to`](Play::advance_to) the play time,
//! [`drain_events`](Play::drain_events), and draw the [`things`](Play::things).
//!
//! ```
//! use arcade::{Bot, Level, Options, Outcome, Play, Skill, Traits};
//!
//! let text = "format = 1\nmode = 'swipe'\n[[wave]]\nat = 1\nkind = 'virus'\ncount = 4";
//! let mut play = Play::new(&Level::parse(text).unwrap(), 7, Options::default());
//! Bot::new(Traits::of(Skill::Expert), 1).play_until(&mut play, 60_000.0, |_touch| {});
//! assert_eq!(play.outcome(), Some(Outcome::Won));
//! ```

mod bot;
mod breed;
mod cast;
mod drag;
mod event;
mod field;
mod game;
mod geometry;
mod level;
mod play;
mod released;
mod route;
mod schedule;
mod score;
mod swipe;
mod tap;
mod thing;
mod timers;

pub use self::play::{Play, STEP_MS};
pub use ::play::{Options, Skill, Traits};
pub use bot::Bot;
pub use breed::Breed;
pub use drag::Drag;
pub use event::{Event, EventKind, Loss, Outcome, Subject};
pub use geometry::{HEIGHT, WIDTH, angle_deg, heading};
pub use gesture::{Phase, Point, Touch};
pub use level::{Feature, Level, Mode, Organ};
pub use released::Kind;
pub use score::Score;
pub use swipe::{BossState, Swipe};
pub use tables::quantised;
pub use tap::{THUMB_OFFSET_MM, Tap};
pub use thing::Thing;
pub use timers::Timer;
