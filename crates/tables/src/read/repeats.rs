//! Sessions that one merged table holds several times over.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::Row;

/// Lets one row through of every so many that are alike.
///
/// That holds however the rows were sorted, and keeps rows that are alike within one copy. Memory
/// grows only with the rows whose other copies are yet to come.
#[derive(Default)]
pub struct Repeats {
    seen: HashMap<u64, u32>,
}

impl Repeats {
    /// For a row of a session that the table holds `copies` times.
    pub fn is_first(&mut self, row: &Row, copies: u32) -> bool {
        let mark = mark(row);
        let seen = self.seen.remove(&mark).unwrap_or(0) + 1;
        if seen < copies {
            self.seen.insert(mark, seen);
        }
        seen == 1
    }
}

/// Alike for `1.50` and `1.5`, since one copy may have been through an export or a spreadsheet.
/// Columns that are not the table's, such as the numbers of the rows, do not count.
fn mark(row: &Row) -> u64 {
    let (mut hasher, row) = (DefaultHasher::new(), row.with_every_column());
    for column in 0..row.fields.len() {
        let text = row.text(column);
        let number = (!text.is_empty()).then(|| row.as_number(column)).flatten();
        number.map(|number| (number + 0.0).to_bits()).ok_or(text).hash(&mut hasher);
    }
    hasher.finish()
}
