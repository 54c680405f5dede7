//! Merging logs into one archive of clean tables.

mod archive;
mod package;

use std::io::{self, Write};
use std::ops::ControlFlow;

use textfile::Problem;

pub use self::archive::Archive;
pub(crate) use self::archive::packing;
use self::package::Widened;
use crate::schema::Values;
use crate::{Key, Line, Logs, Presence, Row, Table, Type};

/// Rows go to the archive, and progress is told, after about this many bytes.
const BATCH_BYTES: usize = 64 * 1024;

/// Writes the logs as an [`Archive`], telling `progress` the share that is done, from 0 to 1.
///
/// If `progress` breaks, that is an error. After any error, discard what was written.
pub fn export(
    logs: &mut Logs,
    out: impl Write,
    mut progress: impl FnMut(f32) -> ControlFlow<()>,
) -> Result<(), Problem> {
    let mut archive = Archive::new(out).map_err(unwritable)?;
    let meter = logs.meter(Table::ALL);
    let mut hand_over = |archive: &mut Archive<_>, batch: &mut Vec<u8>| {
        archive.rows(batch).map_err(unwritable)?;
        batch.clear();
        match progress(meter.share()) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Problem::new("the export was cancelled")),
        }
    };
    for &table in Table::ALL {
        archive.start(table).map_err(unwritable)?;
        let names: Vec<_> = table.columns().iter().map(|column| column.name).collect();
        let (mut batch, mut written) = (Vec::new(), Ok(()));
        let read = logs.read(table, &names, |row| {
            let whole_bytes = batch.len();
            copy(row, table, &mut batch, &mut archive.widened)
                .inspect_err(|_| batch.truncate(whole_bytes))?;
            if written.is_ok() && batch.len() >= BATCH_BYTES {
                written = hand_over(&mut archive, &mut batch);
            }
            written.clone()
        });
        // The reader would blame a full disk on the row that it had reached.
        written.and(read)?;
        hand_over(&mut archive, &mut batch)?;
    }
    archive.finish().map(drop).map_err(unwritable)
}

fn copy(row: &Row, table: Table, out: &mut Vec<u8>, widened: &mut Widened) -> Result<(), Problem> {
    let mut line = Line::new(out, table);
    for (place, column) in table.columns().iter().enumerate() {
        let kind;
        (line, kind) = copy_cell(row, table, place, line)?;
        if kind != column.kind {
            let widest = widened.entry((table, column.name)).or_insert(kind);
            *widest = if kind == Type::Text { kind } else { *widest };
        }
    }
    Ok(())
}

/// Also gives the narrowest type that holds the cell and its column's usual values.
fn copy_cell<'a>(
    row: &Row,
    table: Table,
    place: usize,
    line: Line<'a, ()>,
) -> Result<(Line<'a, ()>, Type), Problem> {
    let (text, column, key) = (row.text(place), &table.columns()[place], Key::at(place));
    let is_unknown = text.is_empty() && column.presence != Presence::Always;
    if is_unknown || column.kind == Type::Text {
        return Ok((line.put(key, text), column.kind));
    }
    if column.kind == Type::DateTime {
        return Ok(match row.moment(place) {
            _ if humantime::parse_rfc3339(text).is_ok() => (line.put(key, text), Type::DateTime),
            Some(moment) => (line.put(key, &*moment), Type::DateTime),
            None => (line.put(key, text), Type::Text),
        });
    }
    if let (Type::Integer, Ok(whole)) = (column.kind, row.whole::<u64>(place)) {
        return Ok((line.put(key, whole), Type::Integer));
    }
    match row.maybe(place) {
        Ok(None) if column.presence != Presence::Always => Ok((line, column.kind)),
        Ok(Some(number)) if column.kind == Type::Integer && number.fract() != 0.0 => {
            Ok((line.unrounded(key, number), Type::Decimal(0)))
        }
        Err(_) if table.values(column) == Values::Label => Ok((line.put(key, text), Type::Text)),
        _ => Ok((line.unrounded(key, row.number(place)?), column.kind)),
    }
}

fn unwritable(error: io::Error) -> Problem {
    Problem::new(format!("the archive cannot be written: {error}")).fix("check for free space")
}
