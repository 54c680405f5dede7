//! What a file is, by its first bytes.

use std::io::Read;

use textfile::Problem;

use super::unreadable;

/// Enough to hold the mark of each form.
pub const MARK_BYTES: u64 = 512;

const UNPACK: &str = "unpack it and name the folder, or pack it as a .zip";
const SAVE: &str = "save each table as CSV";
/// A mark, its offset, and what it means.
const MARKS: [(&[u8], usize, &str, &str); 10] = [
    (b"7z\xbc\xaf\x27\x1c", 0, "a 7z archive", UNPACK),
    (b"\x1f\x8b", 0, "a gzip archive (.gz or .tar.gz)", UNPACK),
    (b"ustar", 257, "a tar archive", UNPACK),
    (b"Rar!\x1a\x07", 0, "a RAR archive", UNPACK),
    (b"\xfd7zXZ\0", 0, "an xz archive", UNPACK),
    (b"1AY&SY", 4, "a bzip2 archive", UNPACK),
    (b"\x28\xb5\x2f\xfd", 0, "a zstd archive", UNPACK),
    (b"\xd0\xcf\x11\xe0", 0, "a spreadsheet's workbook", SAVE),
    (b"PAR1", 0, "a Parquet file", SAVE),
    (b"SQLite format 3\0", 0, "an SQLite database", SAVE),
];
/// An .xlsx or .ods file is a zip archive that begins with one of these.
const WORKBOOK_PARTS: [&str; 5] = ["[Content_Types]", "_rels/", "docProps/", "xl/", "mimetype"];
const FIRST_NAME_OFFSET: usize = 30;

pub enum Form {
    Zip,
    /// One that may hold tables but is not read, and the words for that.
    Foreign(Problem),
    /// Perhaps a table.
    Plain,
}

impl Form {
    pub fn of(start: &[u8]) -> Self {
        let has =
            |mark: &[u8], offset| start.get(offset..).is_some_and(|it: &[u8]| it.starts_with(mark));
        let foreign = |what, fix| {
            Self::Foreign(Problem::new(format!("is {what}, which is not read")).fix(fix))
        };
        if has(b"PK\x03\x04", 0) {
            let is_workbook =
                WORKBOOK_PARTS.iter().any(|part| has(part.as_bytes(), FIRST_NAME_OFFSET));
            return if is_workbook { foreign("a spreadsheet's workbook", SAVE) } else { Self::Zip };
        }
        // A table may have the letters of tar's mark in its place, but it has no zeros before them.
        let is_marked =
            |mark, offset| has(mark, offset) && (offset < 8 || start[..offset].ends_with(b"\0\0"));
        let found = MARKS.into_iter().find(|&(mark, offset, ..)| is_marked(mark, offset));
        found.map_or(Self::Plain, |(_, _, what, fix)| foreign(what, fix))
    }
}

/// Up to `limit` bytes from the start.
pub fn start_of(bytes: impl Read, limit: u64) -> Result<Vec<u8>, Problem> {
    let mut start = Vec::with_capacity(MARK_BYTES as usize);
    bytes.take(limit).read_to_end(&mut start).map_err(unreadable)?;
    Ok(start)
}
