//! The one door through which files enter and leave the game.
//!
//! [`decode`] turns bytes, as any editor or spreadsheet saved them, into clean text, and [`Reader`]
//! does the same for a stream. [`from_toml`] and [`from_json`] read that text as people type it. A
//! [`Problem`] says where a file is wrong, why, and what to change. [`AtomicFile`] writes all or nothing.

mod atomic;
mod comma;
mod decode;
mod format;
mod json;
mod open;
mod problem;
mod suggest;
mod typed;
mod whole;

pub use atomic::{AtomicFile, discard_drafts, write_atomically};
pub use comma::decimal_comma;
pub use decode::{Reader, decode};
pub use format::check_format;
pub use json::from_json;
pub use open::{input_name, is_standard, open, read, read_bytes};
pub use problem::Problem;
pub use suggest::{closest, nearest, synonym};
pub use typed::from_toml;
