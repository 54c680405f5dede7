//! Tables inside a zip archive. They are read in place, and nothing is unpacked to a disk.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use textfile::Problem;
use zip::ZipArchive;

use super::sources::{Source, is_hidden, named_table};
use super::unreadable;

/// The tables of one archive may unpack to this much: about 100,000 plays.
const MAX_UNPACKED_BYTES: u64 = 32 << 30;
/// Real logs shrink to about a sixth. An archive of more than a few plays that swells by this
/// factor is something else.
const MAX_SWELLING: u64 = 200;
const FEW_PLAYS_BYTES: u64 = 16 << 20;

/// One file in an archive.
#[derive(Clone, Debug)]
pub struct Entry {
    archive: Arc<Mutex<ZipArchive<File>>>,
    index: usize,
}

impl Entry {
    pub fn read<T>(
        &self,
        read: impl FnOnce(&mut dyn Read) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let mut archive = self.archive.lock().unwrap_or_else(PoisonError::into_inner);
        let file = archive.by_index(self.index).map_err(|error| {
            unreadable(error).fix("unpack the archive, and name the folder instead")
        })?;
        read(&mut AsDeclared { left_bytes: file.size(), file })
    }
}

/// Whether a file is an archive, by its name or its first bytes.
pub fn is_archive(path: &Path) -> bool {
    let mut start = [0; 4];
    let is_read = File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok();
    is_named_zip(path) || (is_read && start == *b"PK\x03\x04")
}

pub fn is_named_zip(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
}

/// The tables in an archive, at any depth.
pub fn tables(path: &Path) -> Result<Vec<Source>, Problem> {
    let damaged = |error| {
        Problem::new(format!("is not a whole zip archive: {error}")).fix("copy or export it again")
    };
    let file = File::open(path).map_err(unreadable)?;
    let packed_bytes = file.metadata().map_err(unreadable)?.len();
    let mut archive = ZipArchive::new(file).map_err(damaged)?;
    let mut found = Vec::new();
    for index in 0..archive.len() {
        let file = archive.by_index_raw(index).map_err(damaged)?;
        let name = file.name().replace('\\', "/");
        let inner = Path::new(name.trim_start_matches('/'));
        if let Some(table) = named_table(inner).filter(|_| !inner.ancestors().any(is_hidden)) {
            found.push((table, path.join(inner), file.size(), index));
        }
    }
    let unpacked_bytes = found.iter().fold(0_u64, |sum, found| sum.saturating_add(found.2));
    let limit_bytes =
        packed_bytes.saturating_mul(MAX_SWELLING).clamp(FEW_PLAYS_BYTES, MAX_UNPACKED_BYTES);
    if unpacked_bytes > limit_bytes {
        let (unpacked, limit) = (unpacked_bytes >> 20, limit_bytes >> 20);
        let cause = format!(
            "would unpack to {unpacked} MB, too large for an archive of its size (limit {limit} MB)"
        );
        return Err(Problem::new(cause).fix("check that it is an export of the game"));
    }
    let archive = Arc::new(Mutex::new(archive));
    let source = |(table, path, bytes, index)| Source {
        table,
        path,
        bytes,
        entry: Some(Entry { archive: archive.clone(), index }),
    };
    Ok(found.into_iter().map(source).collect())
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
