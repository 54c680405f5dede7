//! A player's progress, and how it is kept safe.
//!
//! The [`Save`] is everything that the game remembers. A [`Vault`] keeps it in whatever [`Storage`]
//! the platform has, with a spare copy, and never overwrites a file that it could not read.

mod consent;
mod puzzles;
mod records;
mod save;
mod vault;

pub use consent::{Consent, Participant};
pub use puzzles::{Daily, Origin, Puzzles, Unfinished};
pub use records::{Best, Records};
pub use save::{Save, Settings};
pub use vault::{MemoryStorage, Notice, Storage, Vault};
