//! The modes and the tables of the first release.

use crate::Column;

/// What kind of level a play was of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Swipe, Tap or Drag.
    Arcade(arcade::Mode),
    /// The neuron puzzle.
    Puzzle,
    /// Driving in a city.
    City,
}

impl Mode {
    /// Every mode.
    pub const ALL: [Self; 5] = [
        Self::Arcade(arcade::Mode::Swipe),
        Self::Arcade(arcade::Mode::Tap),
        Self::Arcade(arcade::Mode::Drag),
        Self::Puzzle,
        Self::City,
    ];

    /// Its name in the logs.
    pub fn name(self) -> &'static str {
        match self {
            Self::Arcade(mode) => mode.name(),
            Self::Puzzle => tables::Mode::PUZZLE.name(),
            Self::City => tables::Mode::CITY.name(),
        }
    }
}

macro_rules! table {
    ($($name:ident)+) => {
        /// One CSV file of the logs.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        #[expect(missing_docs, reason = "`tables::Table` describes each")]
        pub enum Table { $($name),+ }

        impl Table {
            /// Every table.
            pub const ALL: [Self; 13] = [$(Self::$name),+];
        }

        impl From<Table> for tables::Table {
            fn from(table: Table) -> Self {
                match table { $(Table::$name => Self::$name),+ }
            }
        }
    };
}
table!(Sessions Plays Touches Gestures Accelerometer Events States Entities Levels Routes Trials Streets Panel);

impl Table {
    /// The name of its file, without `.csv`.
    pub fn name(self) -> &'static str {
        tables::Table::from(self).name()
    }

    /// The name of its file.
    pub fn file_name(self) -> String {
        tables::Table::from(self).file_name()
    }

    /// Its columns, in order.
    pub fn columns(self) -> &'static [Column] {
        tables::Table::from(self).columns()
    }

    /// What its rows are.
    pub fn description(self) -> &'static str {
        tables::Table::from(self).description()
    }
}
