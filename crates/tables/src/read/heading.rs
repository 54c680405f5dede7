//! Finding a table's row of headings, and with it the delimiter.

use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use textfile::{Problem, nearest};

use super::holes::Holes;
use crate::{Column, Presence, Table};

/// How many lines of title may stand above the headings.
const MAX_TITLE_LINES: usize = 20;
const MAX_LINE_BYTES: u64 = 64 * 1024;
const DELIMITERS: [u8; 4] = *b",;\t|";
/// An error quotes this many headings, and this much of each.
const MAX_QUOTED: usize = 30;

/// A report's table of strokes has this column, and those that make a table of sessions.
pub const STROKES_COLUMN: &str = "speed_p10_mm_s";

pub struct Heading {
    /// In lower case, with underscores for spaces.
    pub names: Vec<String>,
    pub delimiter: u8,
    /// Counted from 1.
    pub line: usize,
    /// Its line, and those above it.
    pub text: String,
}

impl Heading {
    /// Reads up to and including the headings, of a `table` if that is known. A file that is empty,
    /// or that a kill cut off within its first line, has none.
    pub fn find(text: &mut impl BufRead, table: Option<Table>) -> Result<Option<Self>, Problem> {
        let (mut read, mut widest) = (String::new(), None::<(usize, Vec<String>)>);
        for number in 1..=MAX_TITLE_LINES + 1 {
            let start = read.len();
            text.take(MAX_LINE_BYTES).read_line(&mut read).map_err(super::unreadable)?;
            let line = &read[start..];
            let is_cut_off = number == 1 && !line.ends_with('\n') && is_start_of_headings(line);
            for delimiter in
                DELIMITERS.into_iter().filter(|_| !is_cut_off && !line.trim().is_empty())
            {
                let cells = Vec::from_iter(line.split(char::from(delimiter)).map(unpadded));
                let names = Vec::from_iter(cells.iter().copied().map(tidy));
                if names.iter().filter(|name| is_known(name)).count() >= 2 {
                    return Ok(Some(Self { names, delimiter, line: number, text: read }));
                }
                let is_wider = |(_, other): &(_, Vec<_>)| {
                    cells.len() > other.len()
                        && line.contains(char::is_alphabetic)
                        && other.len() < 2
                };
                if widest.as_ref().is_none_or(is_wider) {
                    widest = Some((number, cells.into_iter().map(String::from).collect()));
                }
            }
        }
        let Some((line, found)) = widest else { return Ok(None) };
        let expected = table
            .map_or("`session_id`, `play_id`, `t_ms` and so on".to_owned(), |table| {
                quoted(regular(table).map(|column| column.name))
            });
        let found = quoted(found.iter().map(String::as_str));
        let cause = format!("has no row of column headings that the logs use: found {found}");
        Err(Problem::new(cause).on_line(line).fix(format!("expected {expected}")))
    }

    /// The headings in the first bytes of a file.
    pub fn of(start: &[u8]) -> Result<Option<Self>, Problem> {
        let text = textfile::Reader::new(Holes::new(start)).may_be_cut_off();
        Self::find(&mut BufReader::new(text), None)
    }

    /// The table of a file under another name, from its first bytes. It has every column that may
    /// not be empty, and either most of the others or the table's name within its own.
    pub fn table_of(start: &[u8], path: &Path) -> Result<Table, Problem> {
        let heading = Self::of(start)?.ok_or_else(|| Problem::new("is empty"))?;
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let found = |table| regular(table).filter(|column| heading.has(column.name)).count();
        let fits = |&table: &Table| {
            heading.absent(table, Presence::Always).next().is_none()
                && !heading.has(STROKES_COLUMN)
                && (2 * found(table) > regular(table).count() || name.contains(table.name()))
        };
        Table::ALL.iter().copied().filter(fits).max_by_key(|&table| found(table)).ok_or_else(|| {
            let likeliest = Table::ALL.iter().copied().max_by_key(|&table| {
                (name.contains(table.name()), 100 * found(table) / regular(table).count())
            });
            let found = quoted(heading.names.iter().map(String::as_str));
            let problem = Problem::new(format!("is not one of the log tables: found {found}"));
            likeliest.into_iter().fold(problem, |problem, table| {
                let expected = quoted(regular(table).map(|column| column.name));
                problem.fix(format!("{} would have {expected}", table.file_name()))
            })
        })
    }

    /// Where a column is.
    pub fn place(&self, name: &str) -> Result<Option<usize>, Problem> {
        let mut places = (0..self.names.len()).filter(|&place| self.names[place] == name);
        match (places.next(), places.next()) {
            (Some(_), Some(_)) => Err(Problem::new(format!("two columns are headed `{name}`"))
                .fix("remove one of them")
                .on_line(self.line)),
            (place, _) => Ok(place),
        }
    }

    /// Names all the absent columns of a presence at once, if any of those is among the `wanted`.
    pub fn lack(&self, table: Table, presence: Presence, wanted: &[&str]) -> Option<Problem> {
        let absent = Vec::from_iter(self.absent(table, presence));
        absent.iter().find(|name| wanted.contains(name))?;
        let cause = match (absent.len(), quoted(absent.iter().copied())) {
            (1, name) => format!("the column {name} is missing"),
            (_, names) => format!("the columns {names} are missing"),
        };
        let strangers = || self.names.iter().map(String::as_str).filter(|name| !is_known(name));
        let slip = absent.iter().find_map(|name| Some((name, nearest(name, strangers())?)));
        let fix = match slip {
            Some((_, slip)) if absent.len() == 1 => format!("is it the one headed `{slip}`?"),
            Some((name, slip)) => format!("is `{name}` the one headed `{slip}`?"),
            None if presence == Presence::Always => {
                format!("the columns found are {}", quoted(self.names.iter().map(String::as_str)))
            }
            None => "add what you know".to_owned(),
        };
        let so = if presence == Presence::Always { "" } else { ", and taken as unknown" };
        Some(Problem::new(cause + so).fix(fix).on_line(self.line))
    }

    fn has(&self, name: &str) -> bool {
        self.names.iter().any(|own| own == name)
    }

    fn absent(&self, table: Table, presence: Presence) -> impl Iterator<Item = &'static str> {
        let columns = table.columns().iter().filter(move |column| column.presence == presence);
        columns.map(|column| column.name).filter(|name| !self.has(name))
    }
}

fn regular(table: Table) -> impl Iterator<Item = &'static Column> {
    table.columns().iter().filter(|column| column.presence != Presence::Extra)
}

fn quoted<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let quote = |name: &str| {
        let shown = name.chars().take(MAX_QUOTED).map(|c| if c.is_control() { ' ' } else { c });
        format!("`{}`", String::from_iter(shown))
    };
    Vec::from_iter(names.take(MAX_QUOTED).map(quote)).join(", ")
}

fn unpadded(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '"' | '\u{feff}'))
}

pub fn tidy(name: &str) -> String {
    unpadded(name).to_lowercase().replace([' ', '-'], "_")
}

fn is_known(name: &str) -> bool {
    Table::ALL.iter().flat_map(|table| table.columns()).any(|column| column.name == name)
}

fn is_start_of_headings(line: &str) -> bool {
    Table::ALL.iter().any(|&table| table.header().starts_with(line.as_bytes()))
}
