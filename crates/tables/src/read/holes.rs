//! Lines that a loss of power left with zero bytes in them.
//!
//! A file system may lengthen a file before it stores the new bytes. They then read as zeros.

use std::io::{self, Read};

use textfile::Problem;

const CHUNK_BYTES: u64 = 64 * 1024;
/// A longer line is handed on as it is, for the reader of rows to refuse.
const MAX_LINE_BYTES: usize = 1 << 20;

/// Empties each line that holds a zero byte, so that the others keep their numbers.
///
/// It works before decoding, since a hole may cut a character in two. UTF-16 is full of zeros, and
/// the game never writes it, so that is left alone.
pub struct Holes<R> {
    source: R,
    /// Whole lines up to `ready`, and then the start of the next.
    bytes: Vec<u8>,
    handed_out: usize,
    ready: usize,
    has_ended: bool,
    is_utf_16: Option<bool>,
    lines: usize,
    first_line: Option<usize>,
    emptied: usize,
    begins_with_zeros: bool,
}

impl<R: Read> Holes<R> {
    pub fn new(source: R) -> Self {
        Self {
            source,
            bytes: Vec::new(),
            handed_out: 0,
            ready: 0,
            has_ended: false,
            is_utf_16: None,
            lines: 0,
            first_line: None,
            emptied: 0,
            begins_with_zeros: false,
        }
    }

    /// Of the lines emptied so far.
    pub fn warning(&self) -> Option<Problem> {
        let skipped = match self.emptied {
            1 => "this row, which was skipped".to_owned(),
            rows => format!("{rows} rows from here on, which were skipped"),
        };
        Some(spoilt(&skipped).on_line(self.first_line?))
    }

    /// For a table whose headings were not found, if a hole is why.
    pub fn lost_headings(&self) -> Option<Problem> {
        self.begins_with_zeros.then(|| spoilt("the headings, so the table was skipped").on_line(1))
    }

    fn refill(&mut self) -> io::Result<()> {
        self.bytes.drain(..self.ready);
        self.has_ended = self.source.by_ref().take(CHUNK_BYTES).read_to_end(&mut self.bytes)? == 0;
        (self.handed_out, self.ready) = (0, self.bytes.len());
        if *self.is_utf_16.get_or_insert_with(|| is_utf_16(&self.bytes)) {
            return Ok(());
        }
        if !self.has_ended && self.bytes.len() <= MAX_LINE_BYTES {
            self.ready = self.bytes.iter().rposition(is_line_end).map_or(0, |last| last + 1);
        }
        if memchr::memchr(0, &self.bytes).is_some() {
            self.empty_spoilt_lines();
        } else {
            self.lines += memchr::memchr_iter(b'\n', &self.bytes[..self.ready]).count();
        }
        Ok(())
    }

    fn empty_spoilt_lines(&mut self) {
        self.begins_with_zeros |= self.lines == 0 && self.bytes.starts_with(&[0, 0]);
        let (whole, begun) = self.bytes.split_at(self.ready);
        let mut kept = Vec::with_capacity(self.bytes.len());
        for line in whole.split_inclusive(is_line_end) {
            if line.contains(&0) {
                self.first_line.get_or_insert(self.lines + 1);
                self.emptied += 1;
                // The space keeps the line ends on either side from reading as one.
                kept.push(b' ');
                kept.extend(line.last().filter(|end| is_line_end(end)));
            } else {
                kept.extend(line);
            }
            self.lines += usize::from(line.ends_with(b"\n"));
        }
        self.ready = kept.len();
        // One zero stands for a hole that goes on, however long it is.
        kept.extend(if begun.contains(&0) { &[0] } else { begun });
        self.bytes = kept;
    }
}

impl<R: Read> Read for Holes<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.handed_out == self.ready && !self.has_ended {
            self.refill()?;
        }
        let count = (&self.bytes[self.handed_out..self.ready]).read(buffer)?;
        self.handed_out += count;
        Ok(count)
    }
}

fn spoilt(what: &str) -> Problem {
    Problem::new(format!("zero bytes, as a loss of power leaves, have spoilt {what}"))
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

fn is_utf_16(start: &[u8]) -> bool {
    matches!(
        start,
        [0xff, 0xfe, ..]
            | [0xfe, 0xff, ..]
            | [1..=255, 0, 1..=255, 0, ..]
            | [0, 1..=255, 0, 1..=255, ..]
    )
}
