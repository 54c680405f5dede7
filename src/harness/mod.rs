//! Drives the real game from a script, through the same input as a finger.

mod bot;
mod city;
mod device;
mod driver;
mod journey;
mod measure;
mod screenshots;
mod tour;
mod workshop;

pub(crate) use driver::{Driver, PHONE};
pub use measure::{CityRig, Density, Rig, Window};
pub use screenshots::{film, screenshots};
pub(crate) use tour::tour;
#[cfg(test)]
pub(crate) use {
    bot::Performance,
    city::Chauffeur,
    driver::{SMALLEST, cell_ids, level, level_file},
    tour::bots_play,
    workshop::open_file,
};
