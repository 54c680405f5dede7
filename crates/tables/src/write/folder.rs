//! A session's folder on a disk.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::Path;

use crate::Table;

/// Adds rows to a table in a session's folder: storage for [`flush`](crate::Writer::flush).
///
/// If the disk fills up, the table is cut back to its last whole row.
pub fn append_to_folder(folder: &Path, table: impl Into<Table>, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let path = folder.join(table.into().file_name());
    let mut file = OpenOptions::new().create(true).append(true).open(&path)?;
    let whole_bytes = file.metadata()?.len();
    file.write_all(bytes).inspect_err(|_| {
        // Windows lets no appending handle shorten a file. If this fails too, readers skip the row.
        let _ = OpenOptions::new().write(true).open(&path).and_then(|f| f.set_len(whole_bytes));
    })
}
