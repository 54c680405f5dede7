//! Consent, the questions about the player, and the stored logs.

mod bot;
mod consent;
mod data;
mod erasing;
mod host;
mod questions;

pub use bot::OfABot;
pub use consent::Ask;
pub use data::Data;
pub use host::show_handing_on;
