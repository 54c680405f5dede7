//! Playtest logs in the browser's database. An export is zipped here, a slice each frame.

use std::io::{self, BufWriter, Write};

use serde::Deserialize;
use tables::{Archive, Table};

use super::host::{Request, ask, call, send};
use crate::platform::{LogStore, Message};

/// Compressing this much takes a few milliseconds.
const BYTES_PER_FRAME: usize = 150_000;

#[derive(Default)]
pub struct BrowserLogs {
    export: Option<Export>,
    failure: Option<String>,
}

struct Export {
    archive: Archive<BufWriter<Download>>,
    file_name: String,
    tables_started: usize,
    bytes_done: u64,
}

#[derive(Deserialize)]
enum Next {
    Wait,
    /// Rows of the table at this index of [`Table::ALL`] wait for [`Request::TakeRows`].
    Rows(usize),
    Done,
    Failed(String),
}

struct Download;

impl Write for Download {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        send(&Request::AddToDownload, bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl BrowserLogs {
    /// Does a frame's share of the export, and says so if that ends it.
    pub fn step(&mut self) -> Option<Message> {
        match self.export.take().map(Export::step) {
            None => self.failure.take().map(Message::CannotExport),
            Some(Ok(unfinished)) => {
                self.export = unfinished;
                self.export.is_none().then_some(Message::Downloaded)
            }
            Some(Err(error)) => {
                self.cancel_export();
                Some(Message::CannotExport(error.to_string()))
            }
        }
    }
}

impl Export {
    fn step(mut self) -> io::Result<Option<Self>> {
        let enough = self.bytes_done + BYTES_PER_FRAME as u64;
        while self.bytes_done < enough {
            match ask(&Request::NextRows) {
                Next::Wait => break,
                Next::Failed(cause) => return Err(io::Error::other(cause)),
                Next::Done => {
                    self.archive.finish()?.flush()?;
                    call(&Request::FinishDownload { name: &self.file_name });
                    return Ok(None);
                }
                Next::Rows(index) => {
                    for &table in Table::ALL.iter().take(index + 1).skip(self.tables_started) {
                        self.archive.start(table)?;
                    }
                    let rows = call(&Request::TakeRows);
                    self.archive.rows(&rows)?;
                    (self.tables_started, self.bytes_done) =
                        (index + 1, self.bytes_done + rows.len() as u64);
                }
            }
        }
        Ok(Some(self))
    }
}

impl LogStore for BrowserLogs {
    fn bytes(&self) -> Option<u64> {
        ask(&Request::LogBytes)
    }

    fn append(&mut self, session: &str, rows: Vec<(Table, Vec<u8>)>) {
        let rows = rows.iter().map(|(table, bytes)| (table.name(), String::from_utf8_lossy(bytes)));
        call(&Request::AppendLog { session, rows: rows.collect() });
    }

    fn forget(&mut self, player: &str) {
        call(&Request::ForgetPlayer { player, tables: &table_names() });
    }

    fn delete_all(&mut self) {
        call(&Request::DeleteLogs);
    }

    fn export(&mut self, file_name: &str) {
        self.cancel_export();
        call(&Request::StartExport { tables: &table_names() });
        match Archive::new(BufWriter::with_capacity(BYTES_PER_FRAME, Download)) {
            Ok(archive) => {
                let file_name = file_name.to_owned();
                self.export = Some(Export { archive, file_name, tables_started: 0, bytes_done: 0 });
            }
            Err(error) => self.failure = Some(error.to_string()),
        }
    }

    fn export_progress(&self) -> Option<f32> {
        Some(self.export.as_ref()?.bytes_done as f32 / self.bytes().unwrap_or(0).max(1) as f32)
    }

    fn cancel_export(&mut self) {
        self.export = None;
        call(&Request::CancelExport);
    }
}

fn table_names() -> Vec<&'static str> {
    Table::ALL.iter().map(|table| table.name()).collect()
}
