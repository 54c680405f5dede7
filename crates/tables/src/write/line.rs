//! Writing one row of CSV, with no allocation and no general float formatting.

use std::marker::PhantomData;

use gesture::Point;

use crate::{Column, Key, Table, Type};

/// A spreadsheet takes a cell that begins with one of these for a formula, or drops the apostrophe.
pub const GUARDED_STARTS: [char; 5] = ['=', '+', '-', '@', '\''];

const END: &[u8] = b"\r\n";

/// A row of the table `T` that is being written. It ends when it is dropped.
///
/// Each column may be given once, in any order, and the rest stay empty.
pub struct Line<'a, T> {
    out: &'a mut Vec<u8>,
    columns: &'static [Column],
    start: usize,
    /// The column in which `out` ends.
    reached: usize,
    table: PhantomData<T>,
}

impl<'a, T> Line<'a, T> {
    pub(crate) fn new(out: &'a mut Vec<u8>, table: Table) -> Self {
        Self { start: out.len(), out, columns: table.columns(), reached: 0, table: PhantomData }
    }

    /// Takes up the one row that `row` holds, to fill more of its cells.
    pub(crate) fn reopen(row: &'a mut Vec<u8>, table: Table) -> Self {
        row.truncate(row.len() - END.len());
        let columns = table.columns();
        Self { out: row, columns, start: 0, reached: columns.len() - 1, table: PhantomData }
    }

    /// Fills a cell.
    #[inline]
    pub fn put(mut self, key: Key<T>, value: impl Cell) -> Self {
        let is_behind = key.place < self.reached;
        self.reach(key.place);
        let end = self.out.len();
        value.write(self.out, self.columns[key.place].kind);
        if is_behind {
            self.move_back(end, key.place);
        }
        self
    }

    /// Fills the two cells of a place.
    pub fn point(self, [x, y]: [Key<T>; 2], at: impl Into<Option<Point>>) -> Self {
        let at = at.into();
        self.put(x, at.map(|at| at.x)).put(y, at.map(|at| at.y))
    }

    /// Fills a cell with a number to its column's decimals, or to as many more as it has.
    pub fn unrounded(self, key: Key<T>, number: f64) -> Self {
        self.put(key, Unrounded(number))
    }

    #[inline]
    fn reach(&mut self, place: usize) {
        while self.reached < place {
            self.out.push(b',');
            self.reached += 1;
        }
    }

    /// Moves what was written from `end` on into an earlier cell.
    fn move_back(&mut self, end: usize, place: usize) {
        let (mut at, mut commas, mut is_quoted) = (self.start, 0, false);
        while commas < place {
            is_quoted ^= self.out[at] == b'"';
            commas += usize::from(self.out[at] == b',' && !is_quoted);
            at += 1;
        }
        let length = self.out.len() - end;
        self.out[at..].rotate_right(length);
    }
}

impl<T> Drop for Line<'_, T> {
    fn drop(&mut self) {
        self.reach(self.columns.len() - 1);
        self.out.extend(END);
    }
}

/// What a cell can be filled with. `None` is unknown, and so is a number that is not finite.
pub trait Cell {
    /// Appends it, for a column of this type.
    fn write(self, out: &mut Vec<u8>, kind: Type);
}

impl Cell for &str {
    fn write(self, out: &mut Vec<u8>, _: Type) {
        write_text_cell(out, self);
    }
}

impl Cell for bool {
    fn write(self, out: &mut Vec<u8>, _: Type) {
        out.extend(yes_or_no(self).bytes());
    }
}

/// Exactly, however large it is.
impl Cell for u64 {
    fn write(self, out: &mut Vec<u8>, _: Type) {
        digits(out, self, 0);
    }
}

impl<C: Cell> Cell for Option<C> {
    fn write(self, out: &mut Vec<u8>, kind: Type) {
        self.into_iter().for_each(|value| value.write(out, kind));
    }
}

macro_rules! numbers {
    ($($number:ty)+) => {$(
        impl Cell for $number {
            fn write(self, out: &mut Vec<u8>, kind: Type) {
                write_number_cell(out, self as f64, decimals(kind));
            }
        }
    )+};
}
numbers!(f64 f32 u8 u32 usize i32 i64);

struct Unrounded(f64);

impl Cell for Unrounded {
    fn write(self, out: &mut Vec<u8>, kind: Type) {
        /// Below this, an `f64` holds every whole number.
        const EXACT: f64 = 1e15;
        let (number, scale) = (self.0, f64::from(10_u32.pow(decimals(kind).into())));
        if number.abs() * scale < EXACT && libm::round(number * scale) / scale == number {
            return number.write(out, kind);
        }
        let digits = number.to_string();
        out.extend(digits.bytes());
        // Three decimals would look like a group of thousands.
        out.extend(digits.split_once('.').filter(|(_, it)| it.len() == 3).map(|_| b'0'));
    }
}

fn decimals(kind: Type) -> u8 {
    if let Type::Decimal(decimals) = kind { decimals } else { 0 }
}

pub fn yes_or_no(answer: bool) -> &'static str {
    if answer { "yes" } else { "no" }
}

/// Appends a cell of text that stays text in a spreadsheet, and stays on one line.
pub fn write_text_cell(out: &mut Vec<u8>, text: &str) {
    let text = text.trim_matches(|c: char| c.is_whitespace() || c.is_control());
    let quote: &[u8] = if text.contains([',', ';', '"']) { b"\"" } else { b"" };
    out.extend(quote);
    if text.starts_with(GUARDED_STARTS) {
        out.push(b'\'');
    }
    for &byte in text.as_bytes() {
        match byte {
            b'"' => out.extend(b"\"\""),
            _ if byte.is_ascii_control() => out.push(b' '),
            _ => out.push(byte),
        }
    }
    out.extend(quote);
}

/// Appends a cell with a number to so many decimals, up to nine. It is empty if not finite.
pub fn write_number_cell(out: &mut Vec<u8>, number: f64, decimals: u8) {
    if number.is_finite() {
        let scaled = libm::round(number * f64::from(10_u32.pow(decimals.into())));
        if scaled < 0.0 {
            out.push(b'-');
        }
        digits(out, scaled.abs() as u64, decimals);
    }
}

fn digits(out: &mut Vec<u8>, mut number: u64, decimals: u8) {
    let (start, mut written) = (out.len(), 0);
    while number > 0 || written <= decimals {
        if written == decimals && decimals > 0 {
            out.push(b'.');
        }
        out.push(b'0' + (number % 10) as u8);
        (number, written) = (number / 10, written + 1);
    }
    out[start..].reverse();
}
