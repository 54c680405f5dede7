//! One row of a table, and its cells as typed values.

use std::ops::RangeInclusive;

use csv::StringRecord;
use textfile::Problem;

use super::marks::Marks;
use super::{dates, number};
use crate::schema::Values;
use crate::write::{GUARDED_STARTS, yes_or_no};
use crate::{Column, Declared, Key, Presence, Table};

/// How R, pandas, databases and spreadsheets write an empty cell.
const UNKNOWNS: [&str; 8] = ["NA", "NaN", "nan", "<NA>", "NULL", "\\N", "#N/A", "NaT"];
/// How other tools and languages write `yes` and `no`.
const TRUTHS: [&str; 9] = ["true", "t", "1", "1.0", "wahr", "vero", "vrai", "verdadero", "waar"];
const FALSEHOODS: [&str; 8] = ["false", "f", "0", "0.0", "falsch", "falso", "faux", "onwaar"];

/// A row. A cell is asked for by its [`Key`].
///
/// A [`Problem`] that is returned to the reader gets the file and the line added.
pub struct Row<'a> {
    pub(super) record: &'a StringRecord,
    /// The columns asked for.
    pub(super) fields: &'a [Field],
    pub(super) layout: &'a Layout,
}

/// What picks a cell: a [`Key`], or a place in the list of names given to [`Logs::read`](super::Logs::read).
pub trait Place: Copy {
    #[doc(hidden)]
    fn field<'a>(self, row: &Row<'a>) -> &'a Field;
}

impl Place for usize {
    #[inline]
    fn field<'a>(self, row: &Row<'a>) -> &'a Field {
        &row.fields[self]
    }
}

impl<T: Declared> Place for Key<T> {
    #[inline]
    fn field<'a>(self, row: &Row<'a>) -> &'a Field {
        debug_assert_eq!(T::TABLE, row.layout.table, "`{}` is of another table", self.name());
        &row.layout.every_field[self.place]
    }
}

/// How one file writes its table.
pub(super) struct Layout {
    pub table: Table,
    pub every_field: Vec<Field>,
    /// Where it has `session_id` and `play_id`.
    pub key_places: [Option<usize>; 2],
    pub marks: Marks,
    pub date_order: dates::Order,
}

/// A column, and where a file has it.
pub struct Field {
    column: Column,
    place: Option<usize>,
    range: RangeInclusive<f64>,
    is_flag: bool,
}

impl Field {
    pub(super) fn new(table: Table, column: &Column, place: Option<usize>) -> Self {
        let range = table.range(column).unwrap_or(f64::MIN..=f64::MAX);
        Self { column: *column, place, range, is_flag: table.values(column) == Values::YesOrNo }
    }
}

impl<'a> Row<'a> {
    /// Its `session_id`.
    #[inline]
    pub fn session(&self) -> &'a str {
        self.cell(self.layout.key_places[0])
    }

    /// Its `play_id`, which is empty between plays.
    #[inline]
    pub fn play(&self) -> &'a str {
        as_id(self.cell(self.layout.key_places[1]))
    }

    /// A cell that names something, by a whole number or a word. It is empty if unknown.
    pub fn id(&self, column: impl Place) -> &'a str {
        as_id(self.text(column))
    }

    /// A cell as text, which is empty if unknown.
    #[inline]
    pub fn text(&self, column: impl Place) -> &'a str {
        let field = column.field(self);
        match self.cell(field.place) {
            cell if field.column.presence != Presence::Always && is_unknown(cell) => "",
            cell if field.is_flag => as_flag(cell),
            cell => {
                cell.strip_prefix('\'').filter(|it| it.starts_with(GUARDED_STARTS)).unwrap_or(cell)
            }
        }
    }

    /// A cell that must hold a number in its column's [range](Table::range).
    #[inline]
    pub fn number(&self, column: impl Place) -> Result<f64, Problem> {
        match self.as_number(column) {
            Some(number) if column.field(self).range.contains(&number) => Ok(number),
            Some(number) => Err(self.impossible(column, number)),
            None => Err(self.no_number(column)),
        }
    }

    /// A cell that holds such a number, or is empty.
    #[inline]
    pub fn maybe(&self, column: impl Place) -> Result<Option<f64>, Problem> {
        if self.text(column).is_empty() { Ok(None) } else { self.number(column).map(Some) }
    }

    /// A cell that must hold a whole number that fits `T`.
    pub fn whole<T: TryFrom<i128>>(&self, column: impl Place) -> Result<T, Problem> {
        /// Beyond this, a number with a decimal mark or an exponent has lost digits.
        const EXACT: f64 = 1e15;
        let number = self.as_number(column).map(|_| self.number(column)).transpose()?;
        let decimal = number.filter(|n| n.fract() == 0.0 && n.abs() < EXACT).map(|n| n as i128);
        let whole = decimal.or_else(|| self.text(column).parse().ok());
        let fitting = whole.and_then(|whole| T::try_from(whole).ok());
        fitting.ok_or_else(|| self.wrong(column, "a whole number in range"))
    }

    /// A cell that holds a date, as in `2026-03-09T14:05:00Z` however it is written. None if it is
    /// empty, or if the logs' warnings say why it is unknown.
    pub fn moment(&self, column: impl Place) -> Option<String> {
        let moment = dates::parse(self.text(column), self.layout.date_order)?;
        Some(humantime::format_rfc3339_seconds(moment).to_string())
    }

    /// A cell that must hold the name of one of the `choices`, in any letter case.
    pub fn word<T: Copy>(
        &self,
        column: impl Place,
        choices: &[T],
        name: impl Fn(T) -> &'static str,
    ) -> Result<T, Problem> {
        let (cell, choices) = (self.text(column), choices.iter().copied());
        choices.clone().find(|&choice| name(choice).eq_ignore_ascii_case(cell)).ok_or_else(|| {
            let names: Vec<_> = choices.map(&name).collect();
            self.wrong(column, &format!("one of {}", names.join(", ")))
        })
    }

    /// A cell that must hold `yes` or `no`.
    pub fn flag(&self, column: impl Place) -> Result<bool, Problem> {
        self.word(column, &[true, false], yes_or_no)
    }

    pub(super) fn with_every_column(&self) -> Self {
        Self { fields: &self.layout.every_field, ..*self }
    }

    #[inline]
    pub(super) fn as_number(&self, column: impl Place) -> Option<f64> {
        let (field, marks) = (column.field(self), self.layout.marks);
        let cell = self.cell(field.place);
        if marks.may_group_by_points(field.column.kind)
            && let Some(thousands) = number::grouped_by_a_point(cell)
            && field.range.contains(&thousands)
        {
            return Some(thousands);
        }
        number::parse(cell, marks.are_points())
    }

    #[inline]
    fn cell(&self, place: Option<usize>) -> &'a str {
        let cell = place.and_then(|place| self.record.get(place)).unwrap_or("");
        let is_bare = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_graphic);
        let bytes = cell.as_bytes();
        if is_bare(bytes.first()) && is_bare(bytes.last()) { cell } else { cell.trim() }
    }

    #[cold]
    fn wrong(&self, column: impl Place, expected: &str) -> Problem {
        let found = match self.text(column) {
            "" => "empty".to_owned(),
            cell => format!("`{}`", cell.chars().take(40).collect::<String>().escape_debug()),
        };
        Problem::new(format!("`{}` is {found}, not {expected}", column.field(self).column.name))
            .fix("correct the cell, or remove the row")
    }

    #[cold]
    fn no_number(&self, column: impl Place) -> Problem {
        let problem = self.wrong(column, "a number");
        if number::parse(self.text(column), false).is_none() {
            return problem;
        }
        problem.fix("its comma may mark decimals or thousands: save the table without separators of thousands")
    }

    #[cold]
    fn impossible(&self, column: impl Place, number: f64) -> Problem {
        let Field { column: Column { name, unit, .. }, range, .. } = column.field(self);
        let cell: String = self.text(column).chars().take(40).collect();
        let bounds = format!("{} to {} {unit}", range.start(), range.end());
        let problem =
            Problem::new(format!("`{name}` is {cell}, outside its range of {}", bounds.trim_end()));
        if number.fract() != 0.0 || !range.contains(&(number / 1000.0)) {
            return problem.fix("check the column's unit, or correct the cell");
        }
        problem.fix(format!(
            "a spreadsheet with decimal commas may have taken the point of {:.3} for a separator of \
             thousands: go back to the original, and open it with the language set to English",
            number / 1000.0
        ))
    }
}

#[inline]
fn is_unknown(cell: &str) -> bool {
    matches!(cell.as_bytes(), [b'N' | b'n' | b'<' | b'\\' | b'#', ..]) && UNKNOWNS.contains(&cell)
}

fn as_flag(cell: &str) -> &str {
    let is_among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(cell));
    if is_among(&TRUTHS) || is_among(&FALSEHOODS) { yes_or_no(is_among(&TRUTHS)) } else { cell }
}

/// A column with gaps comes back from pandas and some spreadsheets with decimals.
#[inline]
fn as_id(cell: &str) -> &str {
    match cell.as_bytes() {
        [_, _, .., b'0'] => cell
            .trim_end_matches('0')
            .strip_suffix(['.', ','])
            .filter(|whole| !whole.is_empty() && whole.bytes().all(|byte| byte.is_ascii_digit()))
            .unwrap_or(cell),
        _ if is_unknown(cell) => "",
        _ => cell,
    }
}
