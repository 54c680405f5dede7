//! The campaign, a player's progress through it, and how that is kept safe.
//!
//! | Word | Meaning |
//! |---|---|
//! | [`World`] | The [`Continent`]s in the order of the journey, each with its [`Disease`]s |
//! | [`Profile`] | One player's progress. A phone may hold several |
//! | [`Win`] | A won level, from its entry in the profile to the end of its quiz |
//! | [`Medal`] | An achievement: something counted, with a goal for each [`Tier`] |
//! | [`Challenge`] | A level and a seed, as a word that a friend can play |
//! | [`Health`] | Figures by country, and their means for a continent |
//! | [`Training`] | A profile's drives in the city, and the step that they have earned |
//! | [`Shelf`] | Cities saved under a name |
//! | [`Save`] | Everything that the game remembers: each profile, with its [`Settings`] and [`Consent`] |
//! | [`Vault`] | Keeps the save in the platform's [`Storage`], with a spare copy. It never overwrites a file that it could not read |

mod achievements;
mod challenge;
mod consent;
mod formats;
mod health;
mod ledger;
mod profile;
mod puzzles;
mod quiz;
mod records;
mod released;
mod save;
mod settings;
mod shelf;
mod streaks;
mod training;
mod transfer;
mod unfinished;
mod vault;
mod win;
mod world;

pub use achievements::{Medal, Tier};
pub use challenge::Challenge;
pub use consent::{Consent, Participant};
pub use health::{Country, Figure, Health, Indicator, Mean};
pub use profile::{Profile, Tally};
pub use puzzles::{Daily, Puzzles};
pub use quiz::Question;
pub use records::{Best, Records};
pub use released::{Achievement, News};
pub use save::Save;
pub use settings::Settings;
pub use shelf::Shelf;
pub use training::{Effort, Training};
pub use transfer::Refusal;
pub use unfinished::{Origin, Unfinished, UnfinishedRun};
pub use vault::{MemoryStorage, Notice, Storage, Vault};
pub use win::{Gain, Outcome, Win};
pub use world::{Continent, Disease, World};
