//! What `sessions.csv` and `plays.csv` list, and the rows of other tables that join none of it.

use std::collections::{BTreeMap, BTreeSet};

use textfile::Problem;

use super::Row;
use super::blob::Blob;
use crate::Table;

#[derive(Clone, Debug, Default)]
pub struct Roll {
    /// None if the logs have no such table.
    pub sessions: Option<BTreeSet<String>>,
    /// By session.
    pub plays: BTreeMap<String, BTreeSet<String>>,
}

impl Roll {
    /// The table that should list a row's session or play, and does not.
    fn lacking(&self, session: &str, play: &str) -> Option<Table> {
        let plays = self.plays.get(session);
        // The play during which the game was killed has no row, and follows those that have.
        let is_the_next = || {
            let last = plays.into_iter().flatten().filter_map(|id| id.parse::<u32>().ok()).max();
            play.parse() == Ok(u64::from(last.unwrap_or(0)) + 1)
        };
        if self.sessions.as_ref().is_some_and(|listed| !listed.contains(session)) {
            return Some(Table::Sessions);
        }
        let is_listed = play.is_empty() || plays.is_some_and(|plays| plays.contains(play));
        (!is_listed && !is_the_next()).then_some(Table::Plays)
    }
}

/// Counts the rows of one table that join nothing.
#[derive(Default)]
pub struct Strays {
    /// Of the last row, which most rows repeat.
    ids: [String; 2],
    lacking: Option<Table>,
    /// By the table that lacks them: how many, and the file and the ids of the first.
    found: BTreeMap<Table, (u64, Blob, [String; 2])>,
}

impl Strays {
    #[inline]
    pub fn note(&mut self, row: &Row, file: &Blob, roll: &Roll) {
        let ids = [row.session(), row.play()];
        if self.ids != ids {
            ids.iter().zip(&mut self.ids).for_each(|(id, kept)| (*id).clone_into(kept));
            self.lacking = roll.lacking(ids[0], ids[1]);
        }
        if let Some(table) = self.lacking {
            self.found.entry(table).or_insert_with(|| (0, file.clone(), self.ids.clone())).0 += 1;
        }
    }

    pub fn warnings(self, table: Table) -> impl Iterator<Item = Problem> {
        self.found.into_iter().map(move |(lacking, (rows, file, [session, play]))| {
            let play =
                if lacking == Table::Plays { format!(", play `{play}`") } else { String::new() };
            let rows = if rows == 1 { "1 row".to_owned() } else { format!("{rows} rows") };
            let problem = Problem::new(format!(
                "{} has no row to join {rows} of {}, first that of session `{session}`{play}",
                lacking.file_name(),
                table.name()
            ));
            file.blame(
                problem.fix("check that the ids are written alike, and that no table is left out"),
            )
        })
    }
}
