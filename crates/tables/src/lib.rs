//! The playtest logs as CSV tables. This crate knows what they hold, and no game.
//!
//! | Word | Meaning |
//! |---|---|
//! | sitting | One player at one sitting, kept as one folder of tables. The tables call it a session |
//! | session time | Milliseconds since the sitting began. It runs on through pauses |
//! | [`Table`] | One CSV file. [`schema`] declares it once, for the writer, the reader and the docs |
//! | [`Key`] | The name of a column in the code, such as [`schema::plays::score`] |
//! | [`Writer`] | Turns a sitting into bytes a [`Line`] at a time, for whatever storage its caller has |
//! | [`Logs`] | Any mix of folders, tables and archives, read a [`Row`] at a time |
//! | [`Archive`] | An [`export`]: a zip file of merged tables, with a data package that describes them |
//! | [`Forgetting`] | The removal of one player from logs |

mod export;
mod field;
mod forget;
mod gestures;
mod keeping;
mod read;
pub mod schema;
mod touches;
mod vocabulary;
mod write;

pub use export::{Archive, export};
pub use field::{RED_CELL_RADIUS, Role, THUMB_OFFSET_MM, USUAL_MM_PER_UNIT};
pub use forget::{Forgetting, Removal};
pub use gestures::{DISORDER_MS, recognise_gestures};
pub use keeping::may_hold_logs;
pub use read::{Logs, Meter, Place, Row, read_bytes};
pub use schema::{Column, Declared, Key, Presence, Table, Type};
pub use touches::{FIELD, TOUCH, quantised, tenths};
pub use vocabulary::{Ending, EventKind, Mode, Verdict, hand_name};
pub use write::{Cell, Line, Writer, append_to_folder, write_number_cell, write_text_cell};

use schema::FORMAT;
