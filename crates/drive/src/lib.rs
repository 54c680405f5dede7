//! Driving the clinic van through a city, and measuring how well the way is found.
//!
//! | Word | Meaning |
//! |---|---|
//! | [`Streets`] | The roads of a city, which are all that the rules know of it |
//! | [`Van`] | Follows the road by itself. The player says whether to go, and which way to turn |
//! | [`TaskId`] | What the player is asked to do: [`TaskRules`] that lay out [`Leg`]s. With its numbers it makes [`Orders`] |
//! | [`Level`] | A text file of a city's parameters and orders |
//! | [`Errand`] | Orders, and the number that fixes their start and targets. A city's file can carry one |
//! | [`Draft`] | A city in the making: its recipe, its errand, and the changes that can be undone |
//! | [`Course`] | Orders in some streets: what a session is set up with |
//! | [`Play`] | A pure function of streets, orders, a seed and touches, in a run of [`Phase`]s |
//! | [`Target`] | A patient, an object or a collectible, at a junction |
//! | [`Trial`] | One measured part of a play: a leg from memory, a pointing, or a whole exploration |
//! | [`Chase`] | A camera that stays over the road |
//! | [`Bot`] | A simulated driver, with a thumb and an imperfect memory |
//!
//! Lengths are metres, x is east and y north, and bearings are degrees clockwise from north. Touches
//! are in the arcade's field units.

mod bot;
mod chase;
mod draft;
mod errand;
mod game;
mod itinerary;
mod level;
mod logging;
mod orders;
mod play;
mod reading;
mod released;
mod streets;
mod task;
mod thumb;
mod trial;
mod van;

pub use self::play::{Event, Outcome, Phase, Play, STEP_MS};
pub use bot::Bot;
pub use chase::Chase;
pub use draft::Draft;
pub use errand::Errand;
pub use game::Course;
pub use itinerary::Target;
pub use level::Level;
pub use orders::Orders;
pub use released::{Brief, Task};
pub use streets::Streets;
pub use task::{Leg, TaskId, TaskRules};
pub use thumb::{STEER_UNITS, proceed};
pub use trial::{Trial, pointing_error_deg};
pub use van::Van;
