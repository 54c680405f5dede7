//! The tables, declared once for the writer, the reader, the data package and the docs.

mod columns;
mod declare;

use std::marker::PhantomData;
use std::ops::RangeInclusive;

pub use self::columns::*;

/// The format of the tables, as `sessions.csv` states it.
pub(crate) const FORMAT: u32 = 1;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    /// Text.
    Text,
    /// A whole number.
    Integer,
    /// A number, written with this many decimals. That is never three, which a spreadsheet with
    /// decimal commas takes for a group of thousands.
    Decimal(u8),
    /// A moment in ISO 8601.
    DateTime,
}

/// How much a reader may count on a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    /// Every row has a value.
    Always,
    /// The column is there, but a cell is empty where the value is unknown.
    Sometimes,
    /// The whole column may be absent.
    Extra,
}

/// One column of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column {
    /// Its heading.
    pub name: &'static str,
    /// What it holds.
    pub kind: Type,
    /// Whether it may be empty or absent.
    pub presence: Presence,
    /// Its unit, or nothing. `units` are those of the 480 by 800 field.
    pub unit: &'static str,
    /// What it means.
    pub description: &'static str,
}

/// The values that a column can hold. Bounds are far beyond any real value, so that only damage is
/// refused.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Values {
    ByUnit,
    Within(f64, f64),
    YesOrNo,
    /// The game writes a number, but other writers may put a word.
    Label,
}

impl Values {
    const fn first(choices: &[Self]) -> Self {
        choices[0]
    }
}

struct Declaration {
    name: &'static str,
    description: &'static str,
    columns: &'static [Column],
    values: &'static [Values],
}

/// A table as a type, so that a row takes no column of another.
pub trait Declared: Copy + 'static {
    /// The table.
    const TABLE: Table;
}

/// A column of the table `T`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key<T> {
    pub(crate) place: usize,
    table: PhantomData<T>,
}

impl<T> Key<T> {
    pub(crate) const fn at(place: usize) -> Self {
        Self { place, table: PhantomData }
    }
}

impl<T: Declared> Key<T> {
    /// Its heading.
    pub const fn name(self) -> &'static str {
        T::TABLE.columns()[self.place].name
    }
}

impl Table {
    /// The name of its file, without `.csv`.
    pub fn name(self) -> &'static str {
        self.declaration().name
    }

    /// The name of its file.
    pub fn file_name(self) -> String {
        format!("{}.csv", self.name())
    }

    /// Its columns, in order.
    pub const fn columns(self) -> &'static [Column] {
        self.declaration().columns
    }

    /// What its rows are.
    pub fn description(self) -> &'static str {
        self.declaration().description
    }

    /// Its row of headings.
    pub fn header(self) -> Vec<u8> {
        let names: Vec<_> = self.columns().iter().map(|column| column.name).collect();
        (names.join(",") + "\r\n").into_bytes()
    }

    /// The possible values of one of its columns, unless that holds text.
    pub fn range(self, column: &Column) -> Option<RangeInclusive<f64>> {
        let most = match (self.values(column), column.unit) {
            _ if matches!(column.kind, Type::Text | Type::DateTime) => return None,
            (Values::Within(least, most), _) => return Some(least..=most),
            // The widest sensors reach 32 g.
            (_, "m/s²") => 350.0,
            (_, "m/s") => 200.0,
            (_, "°") => 720.0,
            (_, "m" | "units") => 1e6,
            (_, "points") => 1e10,
            // Other writers may count from 1970.
            (_, "ms") => 1e13,
            _ => 2e19,
        };
        Some(-most..=most)
    }

    pub(crate) fn values(self, column: &Column) -> Values {
        let place = self.columns().iter().position(|own| own.name == column.name);
        place.map_or(Values::ByUnit, |place| self.declaration().values[place])
    }
}
