//! Copying a table without one person's rows. The others keep their columns and their spelling.

use std::collections::VecDeque;
use std::io::{self, BufReader, Read, Write};

use csv::{ReaderBuilder, StringRecord};
use textfile::Problem;

use super::{Person, unwritable};
use crate::read::heading::Heading;
use crate::read::holes::Holes;
use crate::read::stream::MAX_ROW_BYTES;
use crate::read::unreadable;

#[derive(Default)]
pub struct Tally {
    pub theirs: u64,
    pub others: u64,
}

pub fn says_whose(heading: &Heading) -> bool {
    heading.names.iter().any(|name| name == "session_id" || name == "player_id")
}

/// Writes UTF-8, with a byte-order mark and CRLF if the `start` of the file has them.
pub fn copy(
    bytes: impl Read,
    start: &[u8],
    person: &Person,
    out: &mut dyn Write,
) -> Result<Tally, Problem> {
    let mut text = BufReader::new(textfile::Reader::new(Holes::new(bytes)).may_be_cut_off());
    let Some(heading) = Heading::find(&mut text, None)? else { return Ok(Tally::default()) };
    let places = [heading.place("session_id")?, heading.place("player_id")?];
    let line_end: &[u8] = if start.contains(&b'\r') { b"\r\n" } else { b"\n" };
    let mut write = |text: &[u8]| {
        let written = text.split_inclusive(|&byte| byte == b'\n').try_for_each(|line| {
            let Some(line) = line.strip_suffix(b"\n") else { return out.write_all(line) };
            out.write_all(line).and_then(|()| out.write_all(line_end))
        });
        written.map_err(unwritable)
    };
    if matches!(start, [0xef, 0xbb, 0xbf, ..] | [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) {
        write("\u{feff}".as_bytes())?;
    }
    write(heading.text.as_bytes())?;

    let mut csv = ReaderBuilder::new();
    csv.has_headers(false).flexible(true).delimiter(heading.delimiter);
    let mut csv = csv.from_reader(Remembered { text, unclaimed: VecDeque::new() });
    let (mut record, mut raw, mut tally) = (StringRecord::new(), Vec::new(), Tally::default());
    loop {
        let before = csv.position().clone();
        let line = heading.line + before.line() as usize;
        if !csv.read_record(&mut record).map_err(|error| unreadable(error).on_line(line))? {
            return Ok(tally);
        }
        let length = (csv.position().byte() - before.byte()) as usize;
        raw.clear();
        raw.extend(csv.get_mut().unclaimed.drain(..length));
        let swallows_rows = |cell: &str| {
            let mut lines = cell.lines().skip(1);
            lines.any(|line| {
                line.split(char::from(heading.delimiter)).count() >= heading.names.len()
            })
        };
        if record.as_slice().contains('\n') && record.iter().any(swallows_rows) {
            let problem =
                Problem::new("a quotation mark is left open, so the rows cannot be told apart");
            return Err(problem.on_line(line).fix("close it, and run this again"));
        }
        let [session, player] = places.map(|place| {
            place.and_then(|place| record.get(place)).unwrap_or("").trim().trim_start_matches('\'')
        });
        if person.sessions.contains(session) || player == person.id {
            tally.theirs += 1;
        } else {
            // A blank row is nobody's, and so is one that is cut off within its first cell.
            tally.others += u64::from(record.len() > 1 && !record.as_slice().trim().is_empty());
            write(&raw)?;
        }
    }
}

/// Keeps the text that the CSV reader has taken, until its row is known.
struct Remembered<R> {
    text: R,
    unclaimed: VecDeque<u8>,
}

impl<R: Read> Read for Remembered<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.unclaimed.len() > MAX_ROW_BYTES {
            return Err(crate::read::stream::endless_row());
        }
        let count = self.text.read(buffer)?;
        self.unclaimed.extend(&buffer[..count]);
        Ok(count)
    }
}
