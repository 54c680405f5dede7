//! Playtest logs: CSV tables of how the game was played.
//!
//! | Word | Meaning |
//! |---|---|
//! | session | One player at one sitting, kept as one folder of tables |
//! | [`Table`] | One CSV file, whose [`Column`]s are declared once, for the writer, reader and docs |
//! | session time | Milliseconds since the session began. It runs on through pauses |
//! | [`Recorder`] | Turns a session into bytes, for whatever storage its caller has |
//! | [`Logs`] | Any mix of folders, tables and archives, read a [`Row`] at a time |
//! | [`Archive`] | An [`export`]: a zip file of merged tables, with a data package that describes them |
//! | [`LoggedPlay`] | A play read back, ready to feed to the rules or to [verify](LoggedPlay::verify) |
//! | [`Forgetting`] | The removal of one player from logs |
//! | [`Simulation`] | Sessions played by bots |

mod export;
mod forget;
mod gestures;
mod keeping;
mod read;
mod record;
mod replay;
mod simulate;
mod table;
mod vocabulary;

pub use export::{Archive, export};
pub use forget::{Forgetting, Removal};
pub use gestures::recognise_gestures;
pub use keeping::may_hold_logs;
pub use read::{Logs, Meter, Row};
pub use record::{
    Drive, EventRow, Recorder, Session, append_to_folder, write_number_cell, write_text_cell,
};
pub use replay::{LoggedPlay, Script, for_each_play, verify_plays};
pub use simulate::{Simulation, Stage};
pub use table::{Column, Presence, Table, Type};
pub use vocabulary::{Ending, Mode, Outcome, PuzzleMove};

use table::FORMAT;
