//! Drives the real game from a script, through the same input as a finger.

mod device;
mod driver;
mod screenshots;
mod tour;

pub(crate) use driver::{Driver, PHONE};
pub use screenshots::screenshots;
pub(crate) use tour::tour;
