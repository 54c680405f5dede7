//! One row of a table, and its cells as typed values.

use csv::StringRecord;
use gesture::{Phase, Touch};
use textfile::Problem;

use super::number;
use crate::record::GUARDED_STARTS;
use crate::{Column, Presence, Type};

/// A row. Cells are asked for by their place in the list of columns given to the reader.
///
/// A [`Problem`] that is returned to the reader gets the file and the line added.
pub struct Row<'a> {
    pub(super) record: &'a StringRecord,
    /// Each column asked for, and where this file has it.
    pub(super) places: &'a [(Column, Option<usize>)],
    /// Where this file has `session_id` and `play_id`.
    pub(super) key_places: [Option<usize>; 2],
    pub(super) commas_delimit: bool,
}

impl<'a> Row<'a> {
    /// The columns that [`touch`](Self::touch) needs, to be asked for first.
    pub(crate) const TOUCH: [&'static str; 7] =
        ["t_ms", "finger", "phase", "x", "y", "pressure", "size"];

    /// Its `session_id`.
    #[inline]
    pub fn session(&self) -> &'a str {
        self.cell(self.key_places[0])
    }

    /// Its `play_id`, which is empty between plays.
    #[inline]
    pub fn play(&self) -> &'a str {
        as_id(self.cell(self.key_places[1]))
    }

    /// A cell that names something, by a whole number or a word. It is empty if unknown.
    pub fn id(&self, column: usize) -> &'a str {
        as_id(self.text(column))
    }

    /// A cell as text, which is empty if unknown.
    #[inline]
    pub fn text(&self, column: usize) -> &'a str {
        let cell = self.cell(self.places[column].1);
        cell.strip_prefix('\'').filter(|rest| rest.starts_with(GUARDED_STARTS)).unwrap_or(cell)
    }

    /// A cell that must hold a number.
    #[inline]
    pub fn number(&self, column: usize) -> Result<f64, Problem> {
        let cell = self.cell(self.places[column].1);
        if !self.commas_delimit
            && self.places[column].0.kind == Type::Integer
            && let Some(thousands) = number::grouped_by_a_point(cell)
        {
            return Ok(thousands);
        }
        number::parse(cell, self.commas_delimit).ok_or_else(|| self.wrong(column, "a number"))
    }

    /// A cell that holds a number, or is empty.
    #[inline]
    pub fn maybe(&self, column: usize) -> Result<Option<f64>, Problem> {
        match self.cell(self.places[column].1) {
            "" => Ok(None),
            // R's word for an empty cell.
            "NA" if self.places[column].0.presence != Presence::Always => Ok(None),
            _ => self.number(column).map(Some),
        }
    }

    /// A cell that must hold a whole number that fits `T`.
    pub fn whole<T: TryFrom<i128>>(&self, column: usize) -> Result<T, Problem> {
        /// Beyond this, a number with a decimal mark or an exponent has lost digits.
        const EXACT: f64 = 1e15;
        let decimal = || self.number(column).ok().filter(|n| n.fract() == 0.0 && n.abs() < EXACT);
        let whole = self.text(column).parse().ok().or_else(|| decimal().map(|n| n as i128));
        let fitting = whole.and_then(|whole| T::try_from(whole).ok());
        fitting.ok_or_else(|| self.wrong(column, "a whole number in range"))
    }

    /// A cell that must hold the name of one of the `choices`, in any letter case.
    pub fn word<T: Copy>(
        &self,
        column: usize,
        choices: &[T],
        name: impl Fn(T) -> &'static str,
    ) -> Result<T, Problem> {
        let (cell, choices) = (self.text(column), choices.iter().copied());
        choices.clone().find(|&choice| name(choice).eq_ignore_ascii_case(cell)).ok_or_else(|| {
            let names: Vec<_> = choices.map(&name).collect();
            self.wrong(column, &format!("one of {}", names.join(", ")))
        })
    }

    pub(crate) fn touch(&self) -> Result<Touch, Problem> {
        Ok(Touch {
            t_ms: self.number(0)?,
            finger: self.whole(1)?,
            phase: self.word(2, &Phase::ALL, Phase::name)?,
            x: self.number(3)? as f32,
            y: self.number(4)? as f32,
            pressure: self.maybe(5)?.map(|pressure| pressure as f32),
            size: self.maybe(6)?.map(|size| size as f32),
        })
    }

    #[inline]
    fn cell(&self, place: Option<usize>) -> &'a str {
        let cell = place.and_then(|place| self.record.get(place)).unwrap_or("");
        let is_bare = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_graphic);
        let bytes = cell.as_bytes();
        if is_bare(bytes.first()) && is_bare(bytes.last()) { cell } else { cell.trim() }
    }

    #[cold]
    fn wrong(&self, column: usize, expected: &str) -> Problem {
        let found = match self.text(column) {
            "" => "empty".to_owned(),
            cell => format!("`{}`", cell.chars().take(40).collect::<String>().escape_debug()),
        };
        Problem::new(format!("`{}` is {found}, not {expected}", self.places[column].0.name))
            .fix("correct the cell, or remove the row")
    }
}

/// A column with gaps comes back from pandas and some spreadsheets as decimals, and from R with NA.
#[inline]
fn as_id(cell: &str) -> &str {
    match cell.as_bytes() {
        [_, .., b'.' | b',', b'0'] => &cell[..cell.len() - 2],
        b"NA" => "",
        _ => cell,
    }
}
