//! A file that the user has picked or dropped.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::platform::{Event, IMPORT_LIMIT_BYTES, Message};

/// Stops just past the limit, which is enough for the game to refuse the file.
pub fn imported(path: &Path) -> Event {
    let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let mut bytes = Vec::new();
    match File::open(path).and_then(|f| f.take(IMPORT_LIMIT_BYTES + 1).read_to_end(&mut bytes)) {
        Ok(_) => Event::Imported { name, bytes },
        Err(error) => Event::Told(Message::CannotRead(format!("{name}: {error}"))),
    }
}
