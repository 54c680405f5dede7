//! A file that can be read again and again, wherever it is. Nothing is unpacked to a disk.

use std::fs::{self, File};
use std::io::{self, Cursor, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use textfile::Problem;
use zip::ZipArchive;

use super::form::start_of;
use super::unreadable;

/// Pipes, and archives within archives, are held in memory, up to this much in all.
const MAX_HELD_BYTES: u64 = 1 << 30;
/// One archive may unpack to this much: about 100,000 plays.
const MAX_UNPACKED_BYTES: u64 = 32 << 30;
/// Real logs shrink to about a sixth. An archive of more than a few plays that swells by this
/// factor is something else.
const MAX_SWELLING: u64 = 200;
const FEW_PLAYS_BYTES: u64 = 16 << 20;
/// An archive, and this many more within each other.
pub const MAX_NESTING: u32 = 3;

trait Seekable: Read + Seek + Send + std::panic::RefUnwindSafe {}
impl<T: Read + Seek + Send + std::panic::RefUnwindSafe> Seekable for T {}

#[derive(Clone)]
enum Store {
    Disk,
    Memory(Arc<[u8]>),
    /// An archive, and an index in it.
    Packed(Arc<Mutex<ZipArchive<Box<dyn Seekable>>>>, usize),
}

#[derive(Clone)]
pub struct Blob {
    /// For a file in an archive, as if the archive were a folder.
    pub path: PathBuf,
    pub bytes: u64,
    store: Store,
}

impl std::fmt::Debug for Blob {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.path.fmt(f)
    }
}

impl Blob {
    pub fn on_disk(path: &Path) -> Self {
        let bytes = fs::metadata(path).map_or(0, |file| file.len());
        Self { path: path.to_owned(), bytes, store: Store::Disk }
    }

    /// All that comes through a pipe or standard input.
    pub fn piped(path: &Path, room: &mut Room) -> Result<Self, Problem> {
        let held = textfile::read_bytes(path, MAX_HELD_BYTES)?;
        let (path, bytes) = (textfile::input_name(path).into(), held.len() as u64);
        room.hold(bytes)?;
        Ok(Self { path, bytes, store: Store::Memory(held.into()) })
    }

    pub fn read<T>(
        &self,
        read: impl FnOnce(&mut dyn Read) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let outcome = match &self.store {
            Store::Disk => {
                File::open(&self.path).map_err(unreadable).and_then(|mut it| read(&mut it))
            }
            Store::Memory(held) => read(&mut &held[..]),
            Store::Packed(archive, index) => {
                let mut archive = archive.lock().unwrap_or_else(PoisonError::into_inner);
                let file = archive.by_index(*index).map_err(|error| {
                    unreadable(error).fix("unpack the archive, and name the folder instead")
                });
                file.and_then(|file| read(&mut AsDeclared { left_bytes: file.size(), file }))
            }
        };
        outcome.map_err(|problem| self.blame(problem))
    }

    pub fn start(&self, limit: u64) -> Result<Vec<u8>, Problem> {
        self.read(|bytes| start_of(bytes, limit))
    }

    pub fn blame(&self, problem: Problem) -> Problem {
        problem.in_file(self.path.display())
    }

    /// The files in it, as a zip archive, each after its name there.
    pub fn entries(&self, room: &mut Room) -> Result<Vec<(String, Self)>, Problem> {
        let damaged = |error| {
            let problem = Problem::new(format!("is not a whole zip archive: {error}"));
            self.blame(problem.fix("copy or export it again"))
        };
        let bytes: Box<dyn Seekable> = match &self.store {
            Store::Disk => Box::new(File::open(&self.path).map_err(|e| self.blame(unreadable(e)))?),
            Store::Memory(held) => Box::new(Cursor::new(Arc::clone(held))),
            Store::Packed(..) => {
                room.hold(self.bytes).map_err(|problem| self.blame(problem))?;
                Box::new(Cursor::new(self.start(u64::MAX)?))
            }
        };
        let mut archive = ZipArchive::new(bytes).map_err(damaged)?;
        let mut files = Vec::new();
        for index in 0..archive.len() {
            let file = archive.by_index_raw(index).map_err(damaged)?;
            files.extend((!file.is_dir()).then(|| (file.name().to_owned(), file.size(), index)));
        }
        if !matches!(self.store, Store::Packed(..)) {
            room.begin_archive(self.bytes);
        }
        let unpacked_bytes = files.iter().fold(0_u64, |sum, file| sum.saturating_add(file.1));
        room.unpack(unpacked_bytes).map_err(|problem| self.blame(problem))?;
        let archive = Arc::new(Mutex::new(archive));
        let entry = |(name, bytes, index): (String, _, _)| {
            let path = self.path.join(name.replace('\\', "/").trim_start_matches('/'));
            (name, Self { path, bytes, store: Store::Packed(Arc::clone(&archive), index) })
        };
        Ok(files.into_iter().map(entry).collect())
    }
}

/// What has been spent of the limits. An archive shares its own with those within it.
#[derive(Clone, Default)]
pub struct Room {
    held_bytes: u64,
    unpacked_bytes: u64,
    limit_bytes: u64,
}

impl Room {
    fn hold(&mut self, bytes: u64) -> Result<(), Problem> {
        self.held_bytes = self.held_bytes.saturating_add(bytes);
        if self.held_bytes > MAX_HELD_BYTES {
            let limit = MAX_HELD_BYTES >> 20;
            let cause = format!("is beyond the limit of {limit} MB for pipes and inner archives");
            return Err(Problem::new(cause).fix("save it as a file of its own"));
        }
        Ok(())
    }

    fn begin_archive(&mut self, packed_bytes: u64) {
        let limit_bytes = packed_bytes.saturating_mul(MAX_SWELLING);
        (self.unpacked_bytes, self.limit_bytes) =
            (0, limit_bytes.clamp(FEW_PLAYS_BYTES, MAX_UNPACKED_BYTES));
    }

    fn unpack(&mut self, bytes: u64) -> Result<(), Problem> {
        self.unpacked_bytes = self.unpacked_bytes.saturating_add(bytes);
        if self.unpacked_bytes > self.limit_bytes {
            let (unpacked, limit) = (self.unpacked_bytes >> 20, self.limit_bytes >> 20);
            let cause = format!(
                "would unpack to {unpacked} MB, too large for an archive of its size (limit {limit} MB)"
            );
            return Err(Problem::new(cause).fix("check that it is an export of the game"));
        }
        Ok(())
    }
}

/// Holds a file to the size that its archive declares, which is the size that was judged.
struct AsDeclared<R> {
    file: R,
    left_bytes: u64,
}

impl<R: Read> Read for AsDeclared<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        self.left_bytes = (self.left_bytes.checked_sub(count as u64))
            .ok_or_else(|| io::Error::other("it unpacks to more than the archive declares"))?;
        Ok(count)
    }
}
