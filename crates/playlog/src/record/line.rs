//! Writing one row of CSV, with no allocation and no general float formatting.

use std::slice;

use crate::{Column, Table, Type};

/// A spreadsheet takes a cell that begins with one of these for a formula, or drops the apostrophe.
pub const GUARDED_STARTS: [char; 5] = ['=', '+', '-', '@', '\''];

/// A row being written, cell by cell in the order of its table's columns.
pub struct Line<'a> {
    out: &'a mut Vec<u8>,
    columns: slice::Iter<'static, Column>,
    is_first: bool,
}

impl<'a> Line<'a> {
    pub fn new(out: &'a mut Vec<u8>, table: Table) -> Self {
        Self { out, columns: table.columns().iter(), is_first: true }
    }

    pub fn header(table: Table) -> Vec<u8> {
        let names: Vec<_> = table.columns().iter().map(|column| column.name).collect();
        (names.join(",") + "\r\n").into_bytes()
    }

    pub fn text(mut self, text: &str) -> Self {
        self.next_cell();
        write_text_cell(self.out, text);
        self
    }

    /// A number to its column's decimals. One that is not finite is unknown.
    pub fn number(mut self, number: impl Into<f64>) -> Self {
        let decimals =
            if let Some(Type::Decimal(decimals)) = self.next_cell() { decimals } else { 0 };
        write_number_cell(self.out, number.into(), decimals);
        self
    }

    /// A number to its column's decimals, or to as many more as it has.
    pub fn unrounded(mut self, number: f64) -> Self {
        /// Below this, an `f64` holds every whole number.
        const EXACT: f64 = 1e15;
        let kind = self.columns.as_slice().first().map(|column| column.kind);
        let decimals = if let Some(Type::Decimal(decimals)) = kind { decimals } else { 0 };
        let scale = f64::from(10_u32.pow(decimals.into()));
        if number.abs() * scale < EXACT && libm::round(number * scale) / scale == number {
            return self.number(number);
        }
        self.next_cell();
        let digits = number.to_string();
        self.out.extend(digits.bytes());
        // Three decimals would look like a group of thousands.
        self.out.extend(digits.split_once('.').filter(|(_, it)| it.len() == 3).map(|_| b'0'));
        self
    }

    /// Leaves some cells empty.
    pub fn skip(self, cells: usize) -> Self {
        (0..cells).fold(self, |line, _| line.text(""))
    }

    pub fn maybe(self, number: Option<impl Into<f64>>) -> Self {
        self.number(number.map_or(f64::NAN, Into::into))
    }

    /// A whole number too large for [`number`](Self::number) to keep exact.
    pub fn exact(mut self, number: Option<u64>) -> Self {
        self.next_cell();
        number.into_iter().for_each(|number| digits(self.out, number, 0));
        self
    }

    pub fn point(self, point: Option<gesture::Point>) -> Self {
        self.maybe(point.map(|at| at.x)).maybe(point.map(|at| at.y))
    }

    /// Ends the row, leaving its remaining cells empty.
    pub fn end(self) {
        self.out.extend(self.columns.map(|_| b','));
        self.out.extend(b"\r\n");
    }

    fn next_cell(&mut self) -> Option<Type> {
        if !std::mem::take(&mut self.is_first) {
            self.out.push(b',');
        }
        debug_assert!(self.columns.len() > 0, "more cells than columns");
        self.columns.next().map(|column| column.kind)
    }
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
