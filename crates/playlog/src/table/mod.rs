//! The tables, declared once for the writer, the reader, the data package and the docs.

mod columns;
mod ranges;

/// The format of the tables, as `sessions.csv` states it.
pub const FORMAT: u32 = 1;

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

/// One CSV file of the logs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Table {
    /// `sessions.csv`
    Sessions,
    /// `plays.csv`
    Plays,
    /// `touches.csv`
    Touches,
    /// `gestures.csv`
    Gestures,
    /// `accelerometer.csv`
    Accelerometer,
    /// `events.csv`
    Events,
    /// `states.csv`
    States,
    /// `entities.csv`
    Entities,
    /// `levels.csv`
    Levels,
    /// `routes.csv`
    Routes,
    /// `trials.csv`
    Trials,
    /// `streets.csv`
    Streets,
    /// `panel.csv`
    Panel,
}

impl Table {
    /// Every table.
    pub const ALL: [Self; 13] = [
        Self::Sessions,
        Self::Plays,
        Self::Touches,
        Self::Gestures,
        Self::Accelerometer,
        Self::Events,
        Self::States,
        Self::Entities,
        Self::Levels,
        Self::Routes,
        Self::Trials,
        Self::Streets,
        Self::Panel,
    ];

    /// The name of its file, without `.csv`.
    pub fn name(self) -> &'static str {
        self.declaration().0
    }

    /// The name of its file.
    pub fn file_name(self) -> String {
        format!("{}.csv", self.name())
    }

    /// Its columns, in order.
    pub fn columns(self) -> &'static [Column] {
        self.declaration().1
    }

    /// What its rows are.
    pub fn description(self) -> &'static str {
        self.declaration().2
    }

    fn declaration(self) -> (&'static str, &'static [Column], &'static str) {
        match self {
            Self::Sessions => {
                ("sessions", columns::SESSIONS, "One row for each player at one sitting")
            }
            Self::Plays => ("plays", columns::PLAYS, "One row for each play, written when it ends"),
            Self::Touches => ("touches", columns::TOUCHES, "Every report of every finger"),
            Self::Gestures => {
                ("gestures", columns::GESTURES, "The gestures that the recogniser found")
            }
            Self::Accelerometer => (
                "accelerometer",
                columns::ACCELEROMETER,
                "About 50 samples a second, on Android's axes",
            ),
            Self::Events => ("events", columns::EVENTS, "What happened in the plays"),
            Self::States => {
                ("states", columns::STATES, "The player's standing, every 200 ms of play")
            }
            Self::Entities => {
                ("entities", columns::ENTITIES, "Each thing on the field, every 200 ms of play")
            }
            Self::Levels => (
                "levels",
                columns::LEVELS,
                "The text of each arcade level that was played from a file, so that its plays replay",
            ),
            Self::Routes => ("routes", columns::ROUTES, "The van, every 200 ms of a city play"),
            Self::Trials => {
                ("trials", columns::TRIALS, "One row for each measured part of a city play")
            }
            Self::Streets => (
                "streets",
                columns::STREETS,
                "The roads of each city that was driven, for maps and replays",
            ),
            Self::Panel => ("panel", columns::PANEL, "Each action in the city panel"),
        }
    }
}
