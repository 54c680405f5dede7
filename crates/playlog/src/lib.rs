//! The playtest logs, by the names of the first release. Each is a front: new code uses the crates
//! behind them, which are `tables`, `play` and `modes`.
//!
//! | Word | Meaning |
//! |---|---|
//! | [`Table`] | One CSV file, with its [`Column`]s |
//! | [`Recorder`] | Turns a [`Session`] into bytes, for whatever storage its caller has |
//! | [`Logs`] | Any mix of folders, tables and archives, read a [`Row`] at a time |
//! | [`Archive`] | An [`export`]: a zip file of merged tables, with a data package that describes them |
//! | [`LoggedPlay`] | A play read back, ready to feed to the rules or to [verify](LoggedPlay::verify) |
//! | [`Simulation`] | Sessions played by bots |

mod lists;
mod recorder;
mod replay;
mod simulation;

pub use lists::{Mode, Table};
pub use puzzle::Move as PuzzleMove;
pub use recorder::{Drive, EventRow, Recorder, Session};
pub use replay::{LoggedPlay, Script, for_each_play};
pub use simulation::{Simulation, Stage};
pub use tables::{
    Archive, Column, Ending, Logs, Meter, Presence, Row, Type, Verdict as Outcome,
    append_to_folder, export, recognise_gestures, write_number_cell, write_text_cell,
};
