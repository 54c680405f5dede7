//! Files that appear whole or not at all.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The drafts that this process has open.
static DRAFTS: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

fn drafts() -> MutexGuard<'static, BTreeSet<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes every open draft, and then calls `end`, during which no thread can begin or commit one.
/// It is for a process that has been told to stop.
pub fn discard_drafts(end: impl FnOnce()) {
    let drafts = drafts();
    drafts.iter().for_each(|draft| drop(fs::remove_file(draft)));
    end();
}

/// Replaces the file at `path` with `bytes`. A kill or a full disk leaves the old file as it was.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = AtomicFile::create(path)?;
    file.write_all(bytes)?;
    file.commit()
}

/// A file that takes the place of its target on [`commit`](Self::commit), and vanishes if dropped.
pub struct AtomicFile {
    file: File,
    draft: PathBuf,
    target: PathBuf,
}

impl AtomicFile {
    /// Starts a draft beside `target`, so that the final rename stays on one file system.
    pub fn create(target: &Path) -> io::Result<Self> {
        // Follow a link, so that the file it points to is replaced and the link stays.
        let target = fs::canonicalize(target).unwrap_or_else(|_| target.to_owned());
        if fs::metadata(&target).is_ok_and(|found| !found.is_file()) {
            return Err(io::Error::other("it exists and is not an ordinary file"));
        }
        let mut name = OsString::from(".");
        name.push(target.file_name().ok_or_else(|| io::Error::other("it names no file"))?);
        name.push(format!(".{}.tmp", std::process::id()));
        let draft = target.with_file_name(name);
        let mut drafts = drafts();
        let file = File::create(&draft)?;
        drafts.insert(draft.clone());
        Ok(Self { file, draft, target })
    }

    /// Puts the draft on the disk, then in the target's place.
    pub fn commit(self) -> io::Result<()> {
        self.file.sync_all()?;
        let _unless_stopping = drafts();
        fs::rename(&self.draft, &self.target)
    }
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Drop for AtomicFile {
    fn drop(&mut self) {
        // After a commit the draft is gone already, and a stray draft harms nothing.
        let _ = fs::remove_file(&self.draft);
        drafts().remove(&self.draft);
    }
}
