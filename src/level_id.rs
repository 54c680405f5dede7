//! Which level a play is of.

use std::fmt;

use puzzle::Difficulty;

/// It displays as the id in the logs, which is also the key in the save.
#[derive(Clone, Debug, PartialEq)]
pub enum LevelId {
    /// A file in `levels/`, without its extension.
    BuiltIn(&'static str),
    /// Someone's own file. The extension keeps an edited copy apart from the original in a report.
    File(String),
    DailyPuzzle,
    /// A board that came from a code.
    PuzzleCode,
    /// A freshly generated board.
    Puzzles(Difficulty),
    CityTraining,
    /// A city from the panel, with its name, which may be empty.
    CityPanel(String),
}

impl LevelId {
    /// What the campaign, the texts and the art know it by. They know only built-in levels.
    pub fn built_in(&self) -> Option<&'static str> {
        if let Self::BuiltIn(id) = self { Some(id) } else { None }
    }
}

impl fmt::Display for LevelId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BuiltIn(id) => f.write_str(id),
            Self::File(name) => f.write_str(name),
            Self::DailyPuzzle => f.write_str("puzzle-daily"),
            Self::PuzzleCode => f.write_str("puzzle-code"),
            Self::Puzzles(grade) => write!(f, "puzzle-{grade}"),
            Self::CityTraining => f.write_str("city-training"),
            Self::CityPanel(name) if name.is_empty() => f.write_str("city-panel"),
            Self::CityPanel(name) => write!(f, "city-panel {}", name.trim()),
        }
    }
}
