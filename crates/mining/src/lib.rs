//! Mines playtest logs into a report that says what to change in the game.
//!
//! ```text
//! logs ─▶ gather ─▶ parts ─▶ tests ─▶ findings ─▶ page and JSON
//!            └────▶ strokes.csv
//! ```
//!
//! | Word | Meaning |
//! |---|---|
//! | gather | One pass over each table, into small tallies for each play and sitting |
//! | part | One module with its figures, pooled over rows, its tests, its findings and its section of the page |
//! | cohort | The players of a test. People and bots are never in the same one, nor are two paces |
//! | test | A question, answered from one number a player, and corrected for all the others |
//! | finding | Tests that are clear and large enough to act on, with a change to try |
//!
//! A figure that the logs cannot give is NaN: `null` in the JSON, and a dash on the page.

mod cohort;
mod findings;
mod gather;
mod hypothesis;
mod json;
mod page;
mod parts;
mod stats;
mod summary;
mod words;

use std::io::Write;

use serde::Serialize;
use strum::VariantArray;
use tables::schema::{Sessions, sessions};
use tables::{Key, Logs};
use textfile::Problem;

/// Which plays to report on, and how to split them.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Request {
    /// Only the plays of this level.
    pub level: Option<String>,
    /// Only bots if true, and only people if false.
    pub bots: Option<bool>,
    /// Also compare groups of players.
    pub by: Option<Grouping>,
}

/// A column of `sessions.csv` by which players can be grouped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, VariantArray)]
#[serde(rename_all = "snake_case")]
#[expect(missing_docs, reason = "`tables::schema::sessions` describes each column")]
pub enum Grouping {
    Device,
    AgeBand,
    Sex,
    Hand,
    HoursPerWeek,
}

impl Grouping {
    /// Every grouping.
    pub const ALL: [Self; 5] = *Self::VARIANTS.first_chunk().expect("there are five");

    /// The name of its column.
    pub fn name(self) -> &'static str {
        self.key().name()
    }

    fn key(self) -> Key<Sessions> {
        match self {
            Self::Device => sessions::device,
            Self::AgeBand => sessions::age_band,
            Self::Sex => sessions::sex,
            Self::Hand => sessions::hand,
            Self::HoursPerWeek => sessions::hours_per_week,
        }
    }
}

/// Everything that was mined.
pub struct Report(summary::Summary);

impl Report {
    /// Reads each table once, in memory that grows with the plays and not with their rows.
    ///
    /// A CSV of features for each stroke goes to `strokes`. `progress` is told from 0 to 1.
    pub fn mine(
        logs: &mut Logs,
        request: &Request,
        strokes: impl Write,
        progress: impl FnMut(f32),
    ) -> Result<Self, Problem> {
        Self::mine_at_pace(logs, request, None, strokes, progress)
    }

    /// The same, of only the plays at one `pace` setting if that is given. A puzzle's is 1.
    pub fn mine_at_pace(
        logs: &mut Logs,
        request: &Request,
        pace: Option<f32>,
        mut strokes: impl Write,
        mut progress: impl FnMut(f32),
    ) -> Result<Self, Problem> {
        let pace = pace.map(|pace| gather::Pace::new(pace.into()));
        let data = gather::gather(logs, request, pace, &mut strokes, &mut progress)?;
        let warnings = logs.warnings().iter().map(ToString::to_string).collect();
        Ok(Self(summary::Summary::new(&data, warnings)))
    }

    /// One page that needs no other file, no script and no network.
    pub fn html(&self) -> String {
        page::page(&self.0).into_string()
    }

    /// Every figure, test and finding.
    pub fn json(&self) -> String {
        json::pretty(&self.0)
    }

    /// A sentence for each finding, or one that says why there is none.
    pub fn headlines(&self) -> Vec<String> {
        let headline = |finding: &findings::Finding| {
            format!("{}{}", finding.headline, if finding.bots { " (bot data)" } else { "" })
        };
        match self.0.findings.as_slice() {
            [] => vec![self.0.conclusion.clone()],
            findings => findings.iter().map(headline).collect(),
        }
    }
}
