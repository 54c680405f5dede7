//! How far the reading has come.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// Measures one pass over some tables. It may be watched from another thread.
#[derive(Clone, Debug, Default)]
pub struct Meter {
    read_bytes: Arc<AtomicU64>,
    total_bytes: u64,
}

impl Meter {
    pub(super) fn new(total_bytes: u64) -> Self {
        Self { read_bytes: Arc::default(), total_bytes }
    }

    /// The share that has been read, from 0 to 1.
    pub fn share(&self) -> f32 {
        let read_bytes = self.read_bytes.load(Ordering::Relaxed);
        if read_bytes >= self.total_bytes {
            1.0
        } else {
            (read_bytes as f64 / self.total_bytes as f64) as f32
        }
    }

    pub(super) fn watch(&self, bytes: impl Read) -> impl Read {
        Metered { bytes, meter: self }
    }
}

struct Metered<'a, R> {
    bytes: R,
    meter: &'a Meter,
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        self.meter.read_bytes.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}
