//! The rows of one file, in constant memory.

use std::io::{self, BufRead, BufReader, Read};

use csv::{ReaderBuilder, StringRecord};
use textfile::Problem;

use super::form::{Form, MARK_BYTES, start_of};
use super::heading::{Heading, tidy};
use super::holes::Holes;
pub use super::wanted::Wanted;
use super::{Row, unreadable};
use crate::{Presence, Table, Type};

/// No row is this long, unless a quotation mark was left open.
pub const MAX_ROW_BYTES: usize = 1 << 20;
/// The decimal mark is judged from this much of a file.
const SAMPLE_BYTES: usize = 32 * 1024;
const BUFFER_BYTES: usize = 64 * 1024;
/// What spreadsheets, in the commoner languages, call a row that sums up the others.
const TOTALS: &str = "total totals subtotal sum average mean count result totale totaal totalt \
    summe summa suma somme soma gesamt gesamtergebnis итого 合計 总计";

/// Visits every row. Returns warnings of what was skipped or taken as unknown.
pub fn read(
    mut bytes: impl Read,
    wanted: Wanted,
    visit: impl FnMut(&Row) -> Result<(), Problem>,
) -> Result<Vec<Problem>, Problem> {
    let start = start_of(&mut bytes, MARK_BYTES)?;
    match Form::of(&start) {
        Form::Plain => {}
        Form::Foreign(problem) => return Err(problem),
        Form::Zip => {
            return Err(Problem::new("is a zip archive, and not one table").fix("unpack it"));
        }
    }
    let (mut bytes, mut warnings) = (Holes::new(start.chain(bytes)), Vec::new());
    let text = textfile::Reader::new(&mut bytes).may_be_cut_off();
    let mut text = BufReader::with_capacity(SAMPLE_BYTES, text);
    match Heading::find(&mut text, Some(wanted.table)) {
        Ok(Some(heading)) => rows(text, &heading, wanted, &mut warnings, visit)?,
        none => match bytes.lost_headings() {
            Some(warning) => return Ok(vec![warning]),
            None => drop(none?),
        },
    }
    Ok(bytes.warning().into_iter().chain(warnings).collect())
}

fn rows(
    mut text: impl BufRead,
    heading: &Heading,
    wanted: Wanted,
    warnings: &mut Vec<Problem>,
    mut visit: impl FnMut(&Row) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let (table, fields) = (wanted.table, &wanted.fields(heading, warnings)?);
    // A fault here is met again with its row, which places it.
    let layout = &wanted.layout(heading, text.fill_buf().unwrap_or_default())?;
    let mut has_totals = false;

    let mut csv = ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(heading.delimiter)
        .buffer_capacity(BUFFER_BYTES)
        .from_reader(Watched { text, row_bytes: 0, last_byte: b'\n', has_ended: false });
    let (mut record, mut previous) = (StringRecord::new(), StringRecord::new());
    loop {
        let line_before = heading.line + csv.position().line() as usize;
        if !csv.read_record(&mut record).map_err(|error| unreadable(error).on_line(line_before))? {
            return Ok(());
        }
        csv.get_mut().row_bytes = 0;
        if is_filler(&record, heading) {
            continue;
        }
        let line = || {
            let lines_back =
                record.as_slice().matches('\n').count() + usize::from(!csv.get_ref().has_ended);
            heading.line + csv.position().line() as usize - lines_back
        };
        if is_total(&record, &previous, layout.key_places[0]) {
            if !std::mem::replace(&mut has_totals, true) {
                warnings.push(
                    Problem::new("a spreadsheet's row of totals was skipped").on_line(line()),
                );
            }
            continue;
        }
        if previous.is_empty()
            && table != Table::States
            && is_filled_with_zeros(&record, heading, table)
        {
            let cause = "has 0 where the game leaves cells empty, and each is read as a true 0";
            warnings
                .push(Problem::new(cause).fix("use the table from before its gaps were filled"));
        }
        let is_open_ended = csv.get_ref().has_ended && csv.get_ref().last_byte != b'\n';
        let is_cut_off = is_open_ended && has_lost_decimals(&record, &previous, table, heading);
        let outcome = check_width(&record, heading.names.len()).and_then(|()| {
            if is_cut_off { Ok(()) } else { visit(&Row { record: &record, fields, layout }) }
        });
        let is_cut_off = is_cut_off
            || outcome
                .as_ref()
                .is_err_and(|it| is_open_ended && may_be_cut_off(&record, heading, it));
        if is_cut_off {
            warnings.push(Problem::new("the last row is cut off, and was skipped").on_line(line()));
            return Ok(());
        }
        outcome.map_err(|problem| problem.on_line(line()))?;
        std::mem::swap(&mut record, &mut previous);
    }
}

/// Whether the end of the file can be the cause: the row is short, or its last cell is at fault.
fn may_be_cut_off(record: &StringRecord, heading: &Heading, problem: &Problem) -> bool {
    let is_blamed = |name: &String| problem.to_string().starts_with(&format!("`{name}`"));
    !record.as_slice().contains('\n')
        && (record.len() < heading.names.len() || heading.names.last().is_some_and(is_blamed))
}

/// An empty row, or the headings again where two files were joined.
fn is_filler(record: &StringRecord, heading: &Heading) -> bool {
    let ends_in_digit = |text: &str| text.as_bytes().last().is_some_and(u8::is_ascii_digit);
    // Most rows end in a digit, unlike an empty row and most headings.
    if ends_in_digit(record.as_slice()) && !heading.names.last().is_some_and(|n| ends_in_digit(n)) {
        return false;
    }
    let is_heading = |(cell, name): (&str, &String)| {
        // The length spares an ordinary row the cost of tidying.
        cell.trim().len().abs_diff(name.len()) <= 3 && tidy(cell) == *name
    };
    record.as_slice().trim_start().is_empty() || record.iter().zip(&heading.names).all(is_heading)
}

/// Its label stands in place of the session, or in the first column with no session beside it.
fn is_total(record: &StringRecord, previous: &StringRecord, session_place: Option<usize>) -> bool {
    let place = session_place.unwrap_or(0);
    // Most rows go on with the session of the one before.
    if record.get(place) == previous.get(place) {
        return false;
    }
    let mut labels = [place, 0].into_iter().filter_map(|place| record.get(place)).map(str::trim);
    labels.find(|label| !label.is_empty()).is_some_and(|label| {
        let label = label.trim_end_matches(':').to_lowercase();
        // As in `Grand Total`, `Total général`, and the subtotals `s1 Total` and `s1 Ergebnis`.
        let is_mark = |word| matches!(word, "total" | "ergebnis");
        TOTALS.split(' ').any(|word| word == label) || label.split_whitespace().any(is_mark)
    })
}

/// Whether it has no gap, and several zeros in columns that may be empty, as after pandas' `fillna(0)`.
fn is_filled_with_zeros(record: &StringRecord, heading: &Heading, table: Table) -> bool {
    let may_be_empty = |name: &String| {
        table.columns().iter().any(|it| it.name == name && it.presence != Presence::Always)
    };
    let cells = heading.names.iter().zip(record).filter(|(name, _)| may_be_empty(name));
    let zeros = cells.filter(|(_, cell)| cell.parse() == Ok(0.0)).count();
    zeros >= 3 && !record.iter().any(str::is_empty)
}

fn check_width(record: &StringRecord, columns: usize) -> Result<(), Problem> {
    let cells = record.len();
    if cells == columns || (cells > columns && record.iter().skip(columns).all(str::is_empty)) {
        return Ok(());
    }
    let cause = format!("the row has {cells} cells, but there are {columns} columns");
    if cells == columns + 1 && record[0].parse::<u32>().is_ok() {
        return Err(Problem::new(cause)
            .fix("its first cell may be a row's name: in R, write it with `row.names = FALSE`"));
    }
    Err(Problem::new(cause).fix("look for a stray comma or quotation mark, or remove the row"))
}

/// Whether the row stops within its last number, as `9.8` where the game writes `9.8100`.
fn has_lost_decimals(
    record: &StringRecord,
    previous: &StringRecord,
    table: Table,
    heading: &Heading,
) -> bool {
    let last_column =
        table.columns().iter().find(|c| heading.names.last().is_some_and(|n| n == c.name));
    let Some(Type::Decimal(written)) = last_column.map(|column| column.kind) else { return false };
    let decimals = |record: &StringRecord, from_end| {
        let cell = record.iter().nth_back(from_end).filter(|cell| !cell.is_empty())?;
        Some(cell.split_once('.').map_or(0, |(_, decimals)| decimals.len()))
    };
    let written = usize::from(written);
    // A first row has only its own cells to show how numbers are written.
    let usual = if previous.is_empty() { decimals(record, 1) } else { decimals(previous, 0) };
    // Logs of format 1 may have three decimals in place of four.
    let usual = usual.filter(|&usual| usual == written || (usual, written) == (3, 4));
    decimals(record, 0).zip(usual).is_some_and(|(found, usual)| found < usual)
}

/// Notes how the text ends, and stops a row that never does.
struct Watched<R> {
    text: R,
    row_bytes: usize,
    last_byte: u8,
    has_ended: bool,
}

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.text.read(buffer)?;
        self.last_byte = buffer[..count].last().copied().unwrap_or(self.last_byte);
        self.has_ended = count == 0;
        self.row_bytes += count;
        if self.row_bytes > MAX_ROW_BYTES {
            return Err(endless_row());
        }
        Ok(count)
    }
}

pub fn endless_row() -> io::Error {
    io::Error::other("a row is over 1 MB long; is a quotation mark left open?")
}
