//! Finding a table's row of headings, and with it the delimiter.

use std::io::{BufRead, Read};

use textfile::{Problem, nearest};

use crate::{Presence, Table};

/// How many lines of title may stand above the headings.
const MAX_TITLE_LINES: usize = 20;
const MAX_LINE_BYTES: u64 = 64 * 1024;
const DELIMITERS: [u8; 4] = *b",;\t|";

pub struct Heading {
    /// In lower case, with underscores for spaces.
    pub names: Vec<String>,
    pub delimiter: u8,
    /// Counted from 1.
    pub line: usize,
}

impl Heading {
    /// Reads up to and including the headings. A file that is empty, or that a kill cut off within
    /// its first line, has none.
    pub fn find(text: &mut impl BufRead) -> Result<Option<Self>, Problem> {
        let (mut line, mut is_blank) = (String::new(), true);
        for number in 1..=MAX_TITLE_LINES + 1 {
            line.clear();
            text.take(MAX_LINE_BYTES).read_line(&mut line).map_err(super::unreadable)?;
            let is_cut_off = number == 1 && !line.ends_with('\n') && is_start_of_headings(&line);
            is_blank &= is_cut_off || line.trim().is_empty();
            let mut readings = DELIMITERS.into_iter().map(|delimiter| {
                let names = line.split(char::from(delimiter)).map(tidy).collect();
                Self { names, delimiter, line: number }
            });
            if let Some(heading) = readings.find(|h| !is_cut_off && h.known_names() >= 2) {
                return Ok(Some(heading));
            }
        }
        if is_blank {
            return Ok(None);
        }
        let problem = Problem::new("has no row of column headings").on_line(1);
        Err(problem.fix("begin it with a row such as `session_id,play_id,t_ms,…`"))
    }

    /// The table whose every regular column is here, the one with the most if there are several.
    pub fn table(&self) -> Option<Table> {
        let regular =
            |table: Table| table.columns().iter().filter(|c| c.presence != Presence::Extra);
        let is_here = |name| self.names.iter().any(|known| known == name);
        let fitting = Table::ALL.into_iter().filter(|&t| regular(t).all(|c| is_here(c.name)));
        fitting.max_by_key(|&table| regular(table).count())
    }

    /// Where a column is.
    pub fn place(&self, name: &str, is_needed: bool) -> Result<Option<usize>, Problem> {
        let mut places = (0..self.names.len()).filter(|&place| self.names[place] == name);
        let problem = match (places.next(), places.next()) {
            (Some(_), Some(_)) => {
                Problem::new(format!("two columns are headed `{name}`")).fix("remove one of them")
            }
            (None, _) if is_needed => {
                let strangers = self.names.iter().map(String::as_str).filter(|n| !is_known(n));
                let fix = match nearest(name, strangers) {
                    Some(slip) => format!("is it the one headed `{slip}`?"),
                    None => format!("the columns found are {}", self.names.join(", ")),
                };
                Problem::new(format!("the column `{name}` is missing")).fix(fix)
            }
            (place, _) => return Ok(place),
        };
        Err(problem.on_line(self.line))
    }

    fn known_names(&self) -> usize {
        self.names.iter().filter(|name| is_known(name)).count()
    }
}

fn tidy(name: &str) -> String {
    let padding = |c: char| c.is_whitespace() || matches!(c, '"' | '\u{feff}');
    name.trim_matches(padding).to_lowercase().replace([' ', '-'], "_")
}

fn is_known(name: &str) -> bool {
    Table::ALL.iter().flat_map(|table| table.columns()).any(|column| column.name == name)
}

fn is_start_of_headings(line: &str) -> bool {
    Table::ALL.iter().any(|&table| crate::record::Line::header(table).starts_with(line.as_bytes()))
}
