//! A level: its mode, its waves and its hazards.

mod features;
pub(crate) mod file;
mod fingerprint;
mod values;

use std::collections::BTreeSet;

pub use features::Feature;
use strum::{IntoStaticStr, VariantArray};
use textfile::Problem;

use crate::route::{Edge, Path};
use crate::{Breed, Kind};

/// The three ways to play.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Mode {
    /// Launch white cells.
    Swipe,
    /// Tap what was inhaled.
    Tap,
    /// Steer a monocyte.
    Drag,
}

impl Mode {
    /// Every mode.
    pub const ALL: [Self; 3] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its name in level files and logs.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// Where in the body a level is set. It decides the backdrop, and no rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Organ {
    /// A blood vessel.
    Blood,
    /// The alveoli.
    Lungs,
    /// The gut.
    Gut,
    /// The nerves.
    Nerves,
}

/// A checked level file.
#[derive(Clone, Debug, PartialEq)]
pub struct Level {
    /// Its title, if it has one.
    pub name: Option<String>,
    /// Where it is set.
    pub organ: Organ,
    pub(crate) mode: Mode,
    pub(crate) lives: u32,
    pub(crate) seconds: f32,
    pub(crate) refill_s: f32,
    pub(crate) infection_percent: u32,
    pub(crate) star_percents: [f32; 2],
    pub(crate) waves: Vec<Wave>,
    pub(crate) boss: Option<BossPlan>,
    pub(crate) smoke: Option<Smoke>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Wave {
    pub at_s: f32,
    pub kind: Breed,
    pub count: u32,
    pub every_s: f32,
    pub speed: f32,
    pub size: f32,
    pub path: Path,
    pub formation: Formation,
    pub edges: &'static [Edge],
    /// The part of the edge that it uses, as shares from the left or the top.
    pub lanes: [f32; 2],
    pub hits: u32,
    pub splits: u32,
    pub resistant: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Formation {
    Scatter,
    Column,
    Sweep,
    Line,
    Vee,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BossPlan {
    pub kind: Kind,
    pub between_s: [f32; 2],
    pub hits: u32,
    pub speed: f32,
    pub sheds_every_s: Option<f32>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Smoke {
    pub at_s: f32,
    pub seconds: f32,
    pub cover: f32,
}

impl Level {
    /// The largest level file, in bytes.
    pub const MAX_BYTES: u64 = 256 * 1024;

    /// Reads the text of a level file.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        file::parse(&Vec::from_iter(Breed::all()), text)
    }

    /// The mode.
    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// The lives at the start.
    pub fn lives(&self) -> u32 {
        self.lives
    }

    /// Each kind that a play can bring, with whether it is resistant: what instructions should show.
    pub fn cast(&self) -> Vec<(Kind, bool)> {
        let mut cast: Vec<_> =
            self.waves.iter().map(|wave| (wave.kind.kind(), wave.resistant)).collect();
        let drugs =
            self.waves.iter().filter(|wave| wave.resistant).filter_map(|w| w.kind.row().drug);
        cast.extend(drugs.chain(self.boss()).map(|kind| (kind, false)));
        cast.sort_unstable();
        cast.dedup();
        cast
    }

    /// Each enemy that a play can bring, once.
    pub fn enemies(&self) -> Vec<Breed> {
        let all = self.waves.iter().map(|wave| wave.kind).chain(self.boss().map(Breed::from));
        BTreeSet::from_iter(all.filter(|breed| breed.is_harmful())).into_iter().collect()
    }

    /// The kind of its boss, if it has one.
    pub fn boss(&self) -> Option<Kind> {
        self.boss.map(|boss| boss.kind)
    }

    /// Whether smoke comes.
    pub fn has_smoke(&self) -> bool {
        self.smoke.is_some()
    }
}
