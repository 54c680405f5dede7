//! Reading any mix of session folders, folders of them, merged tables and archives.

mod heading;
mod meter;
mod number;
mod packed;
mod row;
mod sources;
pub(crate) mod stream;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::path::{Path, PathBuf};

use textfile::Problem;

pub use self::meter::Meter;
pub use self::row::Row;
use self::sources::Source;
use crate::{FORMAT, Table};

/// Logs on a disk. Memory grows with the number of sessions, and not with their rows.
#[derive(Clone, Debug)]
pub struct Logs {
    sources: Vec<Source>,
    /// For each session, the home of the copy that has the most plays.
    fullest: BTreeMap<String, PathBuf>,
    warnings: Vec<Problem>,
    meter: Meter,
}

impl Logs {
    /// Finds the tables at or under each path. A path that holds none is an error.
    pub fn open(paths: &[impl AsRef<Path>]) -> Result<Self, Problem> {
        let sources = sources::find(paths)?;
        let (fullest, warnings, meter) = Default::default();
        let mut logs = Self { sources, fullest, warnings, meter };
        logs.read(Table::Sessions, &["format"], |row| match row.maybe(0)? {
            Some(format) if format > f64::from(FORMAT) => {
                let cause = format!("this version reads logs of format {FORMAT}, not {format}");
                Err(Problem::new(cause).fix("update the game"))
            }
            _ => Ok(()),
        })?;
        logs.fullest = logs.fullest_copies()?;
        Ok(logs)
    }

    /// Visits each row of a table, with the named `columns`. An absent table has no rows.
    ///
    /// A session that several files hold is read from one: the copy with the most plays, or else
    /// the first. `visit` should read its cells before it acts, since a last row that it cannot
    /// read may prove to be cut off, and is then skipped with a warning.
    pub fn read(
        &mut self,
        table: Table,
        columns: &[&str],
        mut visit: impl FnMut(&Row) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let files: Vec<_> = self.sources.iter().filter(|source| source.table == table).collect();
        let homes: BTreeSet<_> = files.iter().map(|file| file.home()).collect();
        let mut owners = BTreeMap::new();
        for (index, file) in files.iter().enumerate() {
            let (mut session, mut is_owner) = (String::new(), false);
            read_file(file, columns, &self.meter, &mut self.warnings, |row| {
                if row.session().is_empty() {
                    let fix = "give every row its session, in a column headed `session_id`";
                    return Err(Problem::new("the row has no `session_id`").fix(fix));
                }
                if row.session() != session {
                    row.session().clone_into(&mut session);
                    let home = self.fullest.get(&session).map(PathBuf::as_path);
                    let is_awaited = home != file.home() && homes.contains(&home);
                    is_owner =
                        !is_awaited && *owners.entry(session.clone()).or_insert(index) == index;
                }
                if is_owner { visit(row) } else { Ok(()) }
            })?;
        }
        Ok(())
    }

    /// A meter of the reading from now on, which is full when each of the `tables` is read once.
    pub fn meter(&mut self, tables: &[Table]) -> Meter {
        let files = self.sources.iter().filter(|source| tables.contains(&source.table));
        self.meter = Meter::new(files.map(|file| file.bytes).sum());
        self.meter.clone()
    }

    /// What was skipped in the tables read so far.
    pub fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    /// An export made halfway through a session must not hide the rest of it.
    fn fullest_copies(&mut self) -> Result<BTreeMap<String, PathBuf>, Problem> {
        let mut copies: BTreeMap<String, (u32, PathBuf)> = BTreeMap::new();
        for file in self.sources.iter().filter(|source| source.table == Table::Plays) {
            let mut plays = BTreeMap::<String, u32>::new();
            read_file(file, &[], &self.meter, &mut self.warnings, |row| {
                *plays.entry(row.session().to_owned()).or_default() += 1;
                Ok(())
            })?;
            for (session, count) in plays {
                if copies.get(&session).is_none_or(|(most, _)| count > *most) {
                    copies.extend(file.home().map(|home| (session, (count, home.to_owned()))));
                }
            }
        }
        Ok(copies.into_iter().map(|(session, (_, home))| (session, home)).collect())
    }
}

fn read_file(
    file: &Source,
    columns: &[&str],
    meter: &Meter,
    warnings: &mut Vec<Problem>,
    visit: impl FnMut(&Row) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let placed = |problem: Problem| problem.in_file(file.path.display());
    let read = file.read(|bytes| stream::read(meter.watch(bytes), file.table, columns, visit));
    let warning = read.map_err(placed)?.map(placed);
    warnings.extend(warning.filter(|warning| !warnings.contains(warning)));
    Ok(())
}

pub(crate) fn unreadable(error: impl Display) -> Problem {
    Problem::new(format!("cannot be read: {error}"))
}
