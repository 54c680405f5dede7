//! Playtest logs as a folder of sessions.

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{fs, io};

use tables::{Logs, Table};
use textfile::AtomicFile;

use super::writer::Writer;
use crate::platform::{LogStore, Message};

const NOT_COUNTED: u64 = u64::MAX;

/// What the platform must pass on.
pub enum News {
    /// A file is ready at this path.
    Exported(PathBuf),
    Told(Message),
}

pub struct LogFolder {
    folder: PathBuf,
    exports: PathBuf,
    /// Whether `exports` is the game's own, with nothing in it that the user keeps.
    clears_exports: bool,
    writer: Writer,
    shared: Arc<Shared>,
    export: Option<Receiver<Result<PathBuf, String>>>,
}

#[derive(Default)]
struct Shared {
    bytes: AtomicU64,
    /// The sessions that have lost rows.
    broken: Mutex<BTreeSet<PathBuf>>,
    /// Why the last deletion failed, until that has been told.
    undeleted: Mutex<Option<String>>,
    progress_bits: AtomicU32,
    is_cancelled: AtomicBool,
}

impl LogFolder {
    /// Sessions go into `folder`, and archives into `exports`.
    pub fn new(folder: PathBuf, exports: PathBuf) -> Self {
        let shared = Arc::new(Shared { bytes: NOT_COUNTED.into(), ..Shared::default() });
        let writer = Writer::new(folder.display().to_string());
        let store = Self { folder, exports, clears_exports: false, writer, shared, export: None };
        store.later(|folder, shared| {
            shared.bytes.store(size_of(folder), Relaxed);
            Ok(())
        });
        store
    }

    /// Keeps only the latest archive, and deletes that with the logs.
    #[allow(dead_code, reason = "only phones need it")]
    pub fn clearing_exports(mut self) -> Self {
        self.clears_exports = true;
        self
    }

    /// Waits for the rows so far, unless they are behind an export, which may take a minute.
    #[allow(dead_code, reason = "only phones need it")]
    pub fn settle(&self) {
        if self.export.is_none() {
            self.writer.settle();
        }
    }

    pub fn news(&mut self) -> Option<News> {
        if let Some(outcome) = self.export.as_ref().and_then(|export| export.try_recv().ok()) {
            self.export = None;
            return Some(
                outcome
                    .map_or_else(|cause| News::Told(Message::CannotExport(cause)), News::Exported),
            );
        }
        let undeleted = lock(&self.shared.undeleted).take().map(Message::CannotDelete);
        undeleted.or_else(|| self.writer.failure().map(Message::CannotRecord)).map(News::Told)
    }

    fn clear_exports(&self) {
        if self.clears_exports {
            let exports = self.exports.clone();
            self.later(move |_, _| remove(&exports));
        }
    }

    fn delete(&self, job: impl FnOnce(&Path) -> io::Result<()> + Send + 'static) {
        self.clear_exports();
        self.later(|folder, shared| {
            let failure = job(folder).err().map(|error| format!("{}: {error}", folder.display()));
            *lock(&shared.undeleted) = failure;
            shared.bytes.store(size_of(folder), Relaxed);
            Ok(())
        });
    }

    fn later(&self, job: impl FnOnce(&Path, &Shared) -> io::Result<()> + Send + 'static) {
        let (folder, shared) = (self.folder.clone(), Arc::clone(&self.shared));
        self.writer.later(move || job(&folder, &shared));
    }
}

impl LogStore for LogFolder {
    fn bytes(&self) -> Option<u64> {
        Some(self.shared.bytes.load(Relaxed)).filter(|&bytes| bytes != NOT_COUNTED)
    }

    fn append(&mut self, session: &str, rows: Vec<(Table, Vec<u8>)>) {
        let session = self.folder.join(session);
        self.later(move |_, shared| {
            if !lock(&shared.broken).insert(session.clone()) {
                return Ok(());
            }
            if rows.first().is_some_and(|(table, _)| *table != Table::Sessions) && !session.exists()
            {
                return Err(io::Error::other("the session's folder has been deleted"));
            }
            for (table, bytes) in rows {
                tables::append_to_folder(&session, table, &bytes)?;
                shared.bytes.fetch_add(bytes.len() as u64, Relaxed);
            }
            lock(&shared.broken).remove(&session);
            Ok(())
        });
    }

    fn forget(&mut self, player_id: &str) {
        let player_id = player_id.to_owned();
        self.delete(move |folder| {
            let mut own = entries(folder).filter(|session| is_of(session, &player_id));
            own.try_for_each(|session| remove(&session))
        });
    }

    fn delete_all(&mut self) {
        self.delete(remove);
    }

    fn export(&mut self, file_name: &str) {
        self.clear_exports();
        let (target, (done, outcome)) = (self.exports.join(file_name), mpsc::channel());
        self.export = Some(outcome);
        self.shared.progress_bits.store(0, Relaxed);
        self.later(move |folder, shared| {
            shared.is_cancelled.store(false, Relaxed);
            let written = write_archive(folder, &target, shared).map_err(|error| error.to_string());
            // Nobody is listening after a cancel.
            let _ = done.send(written.map(|()| target));
            Ok(())
        });
    }

    fn export_progress(&self) -> Option<f32> {
        self.export.as_ref().map(|_| f32::from_bits(self.shared.progress_bits.load(Relaxed)))
    }

    fn cancel_export(&mut self) {
        self.export = None;
        self.shared.is_cancelled.store(true, Relaxed);
    }
}

impl Drop for LogFolder {
    fn drop(&mut self) {
        self.cancel_export();
    }
}

fn write_archive(
    folder: &Path,
    target: &Path,
    shared: &Shared,
) -> Result<(), Box<dyn std::error::Error>> {
    let place = |error: io::Error| format!("{}: {error}", target.display());
    target.parent().map_or(Ok(()), fs::create_dir_all).map_err(place)?;
    let mut file = AtomicFile::create(target).map_err(place)?;
    tables::export(&mut Logs::open(&[folder.to_owned()])?, &mut file, |progress| {
        shared.progress_bits.store(progress.to_bits(), Relaxed);
        if shared.is_cancelled.load(Relaxed) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    })?;
    Ok(file.commit().map_err(place)?)
}

fn remove(folder: &Path) -> io::Result<()> {
    if folder.exists() { fs::remove_dir_all(folder) } else { Ok(()) }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

/// Looks for the id in the plain text, so that a session too damaged to be read still goes.
fn is_of(session: &Path, player_id: &str) -> bool {
    let table = fs::read(session.join(Table::Sessions.file_name())).unwrap_or_default();
    String::from_utf8_lossy(&table).split([',', ';', '"']).any(|cell| cell == player_id)
}

/// The bytes in the files of the sessions in `folder`.
fn size_of(folder: &Path) -> u64 {
    let files = entries(folder).flat_map(|session| entries(&session));
    files.filter_map(|file| file.metadata().ok()).map(|metadata| metadata.len()).sum()
}
