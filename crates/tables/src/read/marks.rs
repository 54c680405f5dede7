//! Which decimal mark a file uses, since `2.000` and `2,000` can each be two or two thousand.

use super::heading::Heading;
use crate::{Table, Type};

/// The marks that the first rows of a file show, in numbers that can be read only one way.
#[derive(Clone, Copy, Debug)]
pub struct Marks {
    points: bool,
    commas: bool,
}

impl Marks {
    pub fn find(rows: &[u8], heading: &Heading, table: Table) -> Self {
        let commas_delimit = heading.delimiter == b',';
        let mut marks = Self { points: false, commas: false };
        if !commas_delimit || memchr::memchr(b'"', rows).is_some() {
            let holds_numbers = Vec::from_iter(heading.names.iter().map(|name| {
                table.columns().iter().any(|c| c.name == name && table.range(c).is_some())
            }));
            let whole_rows = &rows[..memchr::memrchr(b'\n', rows).unwrap_or(rows.len())];
            let mut csv = csv::ReaderBuilder::new();
            csv.has_headers(false).flexible(true).delimiter(heading.delimiter);
            for record in csv.from_reader(whole_rows).records().map_while(Result::ok) {
                let numbers = record.iter().zip(&holds_numbers).filter(|(_, holds)| **holds);
                for mark in numbers.filter_map(|(cell, _)| decimal_mark(cell.trim())) {
                    *(if mark == ',' { &mut marks.commas } else { &mut marks.points }) = true;
                }
            }
        }
        marks.points |= commas_delimit && !marks.commas;
        marks
    }

    /// Whether `1,500` is in doubt, since nothing else in the file has a decimal comma.
    #[inline]
    pub fn are_points(self) -> bool {
        self.points && !self.commas
    }

    /// Whether `1.500` may be a thousand and a half, in a column of this type.
    #[inline]
    pub fn may_group_by_points(self, kind: Type) -> bool {
        !self.are_points() && (kind == Type::Integer || (self.commas && !self.points))
    }
}

fn decimal_mark(cell: &str) -> Option<char> {
    let at = cell.rfind([',', '.'])?;
    let (lead, mark, fraction) = (&cell[..at], cell[at..].chars().next()?, &cell[at + 1..]);
    let digits = lead.trim_start_matches(['-', '+', '−']);
    let could_group =
        fraction.len() == 3 && (1..=3).contains(&digits.len()) && !digits.starts_with('0');
    let is_a_number = super::number::parse(cell, false).is_some();
    (is_a_number && !could_group && !lead.contains(mark)).then_some(mark)
}
