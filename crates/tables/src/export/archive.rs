//! The zip file of an export, written from start to end.

use std::io::{self, Write};

use zip::write::{SimpleFileOptions, StreamWriter};
use zip::{CompressionMethod, ZipWriter};

use super::package::{self, Widened};
use crate::Table;

/// Higher levels take several times as long on a phone, to save a tenth.
const DEFLATE_LEVEL: i64 = 3;

/// An export being written: one CSV for each table, and `datapackage.json`.
///
/// It needs no file and no clock. Each table may hold up to 4 GB.
pub struct Archive<W: Write> {
    zip: ZipWriter<StreamWriter<W>>,
    started: usize,
    heading: Vec<u8>,
    pub(super) widened: Widened,
}

impl<W: Write> Archive<W> {
    /// Begins an archive. Only [`finish`](Self::finish) makes it whole.
    pub fn new(out: W) -> io::Result<Self> {
        let zip = ZipWriter::new_stream(out);
        Ok(Self { zip, started: 0, heading: Vec::new(), widened: Widened::new() })
    }

    /// Begins a table with its heading. Tables come in the order of [`Table::ALL`], and any that
    /// are passed over stay empty.
    pub fn start(&mut self, table: impl Into<Table>) -> io::Result<()> {
        let table = table.into();
        if (table as usize) < self.started {
            return Err(io::Error::other(format!("{} comes out of order", table.file_name())));
        }
        self.start_tables(table as usize + 1)
    }

    /// Adds whole rows to the table last started, as [`flush`](crate::Writer::flush) hands them
    /// over. If they begin with the table's heading, that is dropped.
    pub fn rows(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.started == 0 {
            return Err(io::Error::other("rows come before any table is started"));
        }
        self.zip.write_all(bytes.strip_prefix(self.heading.as_slice()).unwrap_or(bytes))
    }

    /// Adds the tables that were never started and the data package, and gives the writer back.
    pub fn finish(mut self) -> io::Result<W> {
        self.start_tables(Table::ALL.len())?;
        self.start_file("datapackage.json")?;
        self.zip.write_all(package::describe(&self.widened).as_bytes())?;
        let mut out = self.zip.finish()?.into_inner();
        out.flush()?;
        Ok(out)
    }

    fn start_tables(&mut self, count: usize) -> io::Result<()> {
        for &table in &Table::ALL[self.started..count] {
            self.start_file(&table.file_name())?;
            self.heading = table.header();
            self.zip.write_all(&self.heading)?;
            self.started += 1;
        }
        Ok(())
    }

    fn start_file(&mut self, name: &str) -> io::Result<()> {
        Ok(self.zip.start_file(name, packing())?)
    }
}

pub fn packing() -> SimpleFileOptions {
    SimpleFileOptions::DEFAULT
        .compression_method(CompressionMethod::Deflated)
        .compression_level(Some(DEFLATE_LEVEL))
}
