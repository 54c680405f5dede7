//! What a play yields besides its ending: its rows of each table, as far as the rules decide them.
//!
//! Session times are left out, since they also depend on pauses and on slow frames.

use std::hash::{DefaultHasher, Hash, Hasher};

use tables::schema::events;
use tables::{Column, EventKind, Row, Table, Type};
use textfile::Problem;

/// The columns of a table that are compared.
pub fn columns(table: Table) -> Vec<&'static Column> {
    let is_compared = |column: &&Column| match table {
        Table::Plays => ["played_ms", "cause", "class", "stars"].contains(&column.name),
        _ => !["session_id", "play_id", "t_ms", "start_ms", "fingerprint"].contains(&column.name),
    };
    table.columns().iter().filter(is_compared).collect()
}

pub fn names(columns: &[&Column]) -> Vec<&'static str> {
    columns.iter().map(|column| column.name).collect()
}

#[derive(Clone, Debug, PartialEq, PartialOrd)]
enum Cell {
    Empty,
    Number(f64),
    Text(String),
}

/// One play's rows of one table, in any order.
#[derive(Clone, Default)]
pub struct Yield {
    pub rows: u64,
    /// Those of plays and trials, which are few.
    kept: Vec<Vec<Cell>>,
    /// Of the others: for each column the sum of its cells' hashes, and then the same for whole rows.
    sums: Vec<u64>,
    whole_sum: u64,
}

impl Yield {
    /// Adds a row that has the `columns` of its table.
    pub fn add(&mut self, row: &Row, table: Table, columns: &[&Column]) -> Result<(), Problem> {
        if table == Table::Events
            && !row.text(events::kind).parse().is_ok_and(EventKind::is_of_the_rules)
        {
            return Ok(());
        }
        let cell = |(place, column): (usize, &&Column)| match (column.kind, row.text(place)) {
            (_, "") => Ok(Cell::Empty),
            (Type::Text, text) => Ok(Cell::Text(text.to_lowercase())),
            _ => row.number(place).map(Cell::Number),
        };
        let cells = columns.iter().enumerate().map(cell).collect::<Result<Vec<_>, _>>()?;
        self.rows += 1;
        if matches!(table, Table::Plays | Table::Trials) {
            let place = self.kept.partition_point(|other| other[0] <= cells[0]);
            self.kept.insert(place, cells);
            return Ok(());
        }
        self.sums.resize(cells.len(), 0);
        let mut whole = DefaultHasher::new();
        for (sum, hash) in self.sums.iter_mut().zip(cells.iter().map(Cell::hash)) {
            *sum = sum.wrapping_add(hash);
            hash.hash(&mut whole);
        }
        self.whole_sum = self.whole_sum.wrapping_add(whole.finish());
        Ok(())
    }

    /// How the logged rows differ from those of a replay. What the log leaves empty is unknown.
    pub fn compare(&self, replayed: &Self, table: Table, is_timed: bool) -> Result<(), String> {
        let (file, columns) = (table.file_name(), columns(table));
        if self.rows != replayed.rows {
            return Err(format!(
                "the log has {} rows in {file}, but the replay {}",
                self.rows, replayed.rows
            ));
        }
        for (number, (own, other)) in (1..).zip(self.kept.iter().zip(&replayed.kept)) {
            let cells = columns.iter().zip(own.iter().zip(other));
            let mut cells = cells.filter(|(it, _)| is_timed || it.name != "played_ms");
            if let Some((column, (own, other))) = cells.find(|(it, (a, b))| !a.agrees(b, it.kind)) {
                let trial = if table == Table::Trials {
                    format!(" of trial {number}")
                } else {
                    String::new()
                };
                return Err(format!(
                    "the log says that `{}`{trial} is {own}, but the replay {other}",
                    column.name
                ));
            }
        }
        let sums = || columns.iter().zip(self.sums.iter().zip(&replayed.sums));
        match sums().find(|(_, (own, other))| **own != 0 && own != other) {
            Some((column, _)) => {
                Err(format!("`{}` in {file} differs from the replay", column.name))
            }
            None if self.sums == replayed.sums && self.whole_sum != replayed.whole_sum => {
                Err(format!("cells of {file} stand in other rows than in the replay"))
            }
            None => Ok(()),
        }
    }
}

impl Cell {
    /// Zero for an empty cell. The summed tables have one decimal.
    fn hash(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        match self {
            Self::Empty => return 0,
            Self::Number(number) => (libm::round(number * 10.0) as i64).hash(&mut hasher),
            Self::Text(text) => text.hash(&mut hasher),
        }
        hasher.finish()
    }

    fn agrees(&self, replayed: &Self, kind: Type) -> bool {
        /// Logs may have three decimals where the replay has four.
        const ROUNDING: f64 = 0.0006;
        match (self, replayed, kind) {
            (Self::Empty, ..) => true,
            (Self::Number(own), Self::Number(other), Type::Decimal(_)) => {
                (own - other).abs() <= ROUNDING
            }
            _ => self == replayed,
        }
    }
}

impl std::fmt::Display for Cell {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Empty => f.write_str("nothing"),
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => write!(f, "`{}`", text.escape_debug()),
        }
    }
}
