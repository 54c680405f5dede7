//! The save's storage, as a folder.

use std::path::PathBuf;
use std::{fs, io};

use campaign::Storage;

use super::writer::Writer;
use crate::platform::Message;

pub struct SaveFolder {
    folder: PathBuf,
    writer: Writer,
}

impl SaveFolder {
    pub fn new(folder: PathBuf) -> Self {
        Self { writer: Writer::new(folder.display().to_string()), folder }
    }

    /// Waits for the writes so far.
    pub fn settle(&self) {
        self.writer.settle();
    }

    /// Why a write has failed since the last call, if one has.
    pub fn failure(&self) -> Option<Message> {
        self.writer.failure().map(Message::CannotStore)
    }
}

impl Storage for SaveFolder {
    fn read(&mut self, name: &str) -> io::Result<Option<Vec<u8>>> {
        self.settle();
        let path = self.folder.join(name);
        match fs::read(&path) {
            Ok(bytes) => Ok(Some(bytes)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(io::Error::other(format!("{}: {error}", path.display()))),
        }
    }

    fn write(&mut self, name: &str, bytes: &[u8]) -> io::Result<()> {
        let (folder, path, bytes) = (self.folder.clone(), self.folder.join(name), bytes.to_owned());
        self.writer.later(move || {
            fs::create_dir_all(folder)?;
            textfile::write_atomically(&path, &bytes)
        });
        Ok(())
    }

    fn rename(&mut self, from: &str, to: &str) -> io::Result<()> {
        self.settle();
        fs::rename(self.folder.join(from), self.folder.join(to))
    }

    fn remove(&mut self, name: &str) -> io::Result<()> {
        let path = self.folder.join(name);
        self.writer.later(move || if path.exists() { fs::remove_file(path) } else { Ok(()) });
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writes_land_in_order_before_the_game_ends() {
        let root = tempfile::tempdir().unwrap();
        let mut files = SaveFolder::new(root.path().join("new folder"));
        (0..20_u8).for_each(|version| files.write("save", &[version]).unwrap());
        drop(files);
        assert_eq!(fs::read(root.path().join("new folder/save")).unwrap(), [19]);
    }

    #[test]
    fn a_failed_write_is_reported_with_its_folder() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut files = SaveFolder::new(file.path().join("below a file"));
        files.write("save", b"x").unwrap();
        files.settle();
        assert!(
            matches!(files.failure(), Some(Message::CannotStore(cause)) if cause.contains("below a file"))
        );
    }
}
