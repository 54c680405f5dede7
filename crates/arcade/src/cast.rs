//! The cast: one row for everything that can be on the field.

use crate::Kind::{self, Antibiotic, Antiviral};
use crate::Mode::{self, Drag, Swipe, Tap};
use crate::route::Path;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Enemy,
    Powerup,
    /// A cell of the body.
    Cell,
}

#[derive(Debug)]
pub struct Row {
    /// In level files, logs and texts.
    pub name: &'static str,
    pub role: Role,
    /// In units, at size 1.
    pub radius: f32,
    /// The one drug that works on it.
    pub drug: Option<Kind>,
    /// Those whose waves can bring it.
    pub modes: &'static [Mode],
    /// From here on, what it does where its wave does not say and its mode allows.
    pub path: Path,
    /// Its speed, as a multiple of the usual one in the mode.
    pub haste: f32,
    pub hits: u32,
    /// It bursts into none, or into two to four.
    pub splits: u32,
    /// Whether it needs its drug.
    pub resistant: bool,
}

pub const ENEMY: Row = Row {
    name: "",
    role: Role::Enemy,
    radius: 25.0,
    drug: None,
    modes: &Mode::ALL,
    path: Path::Straight,
    haste: 1.0,
    hits: 1,
    splits: 0,
    resistant: false,
};
const POWERUP: Row = Row { role: Role::Powerup, ..ENEMY };
const CELL: Row = Row { role: Role::Cell, ..ENEMY };

/// The first rows are those of [`Kind`], in its order. A new enemy goes last.
pub const CAST: &[Row] = &[
    Row { name: "bacterium", radius: 28.0, drug: Some(Antibiotic), ..ENEMY },
    Row { name: "virus", radius: 22.0, drug: Some(Antiviral), ..ENEMY },
    Row { name: "mite", radius: 32.0, modes: &[Tap], ..ENEMY },
    Row { name: "pollen", modes: &[Tap], ..ENEMY },
    Row { name: "dust", radius: 22.0, modes: &[Tap], ..ENEMY },
    Row { name: "cholesterol", radius: 28.0, modes: &[Drag], ..ENEMY },
    Row { name: "alcohol", radius: 22.0, modes: &[Drag], ..ENEMY },
    Row { name: "red_cell", radius: 28.0, modes: &[Tap, Drag], ..CELL },
    Row { name: "oxygen", modes: &[Swipe, Tap], ..POWERUP },
    Row { name: "antiviral", modes: &[Swipe, Drag], ..POWERUP },
    Row { name: "antibiotic", modes: &[Swipe], ..POWERUP },
    Row { name: "clock", modes: &[Tap], ..POWERUP },
    Row { name: "clock_up", modes: &[Drag], ..POWERUP },
    Row { name: "clock_down", modes: &[Drag], ..POWERUP },
    Row { name: "white_cell", radius: 18.0, modes: &[], ..CELL },
    Row { name: "monocyte", radius: 32.0, modes: &[], ..CELL },
    Row { name: "parasite", radius: 28.0, modes: &[Swipe, Drag], ..ENEMY },
    Row { name: "spore", modes: &[Tap], ..ENEMY },
];
