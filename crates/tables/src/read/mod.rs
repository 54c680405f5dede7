//! Reading any mix of session folders, folders of them, merged tables and archives.

pub(crate) mod blob;
mod copies;
mod dates;
pub(crate) mod form;
pub(crate) mod heading;
pub(crate) mod holes;
mod marks;
mod meter;
mod number;
mod repeats;
mod roll;
mod row;
pub(crate) mod sources;
pub(crate) mod stream;
mod wanted;

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::{Path, PathBuf};

use textfile::Problem;

use self::copies::{Copies, Sieve};
pub use self::meter::Meter;
use self::roll::{Roll, Strays};
pub use self::row::{Place, Row};
use self::sources::{Search, Source};
use self::stream::Wanted;
use crate::schema::sessions;
use crate::{Declared, FORMAT, Key, Table};

/// Logs on a disk. Memory grows with the number of plays, and not with their rows.
#[derive(Clone, Debug)]
pub struct Logs {
    sources: Vec<Source>,
    files: Vec<PathBuf>,
    copies: Copies,
    roll: Roll,
    /// By the path of a table of sessions.
    date_orders: BTreeMap<PathBuf, dates::Order>,
    warnings: Vec<Problem>,
    meter: Meter,
}

impl Logs {
    /// Finds the tables at or under each path, which may be a pipe or `-` for standard input. A
    /// path that holds none is an error.
    pub fn open(paths: &[impl AsRef<Path>]) -> Result<Self, Problem> {
        let mut search = Search::default();
        for path in paths {
            search.add(path.as_ref())?.map_or(Ok(()), Err)?;
        }
        let (sources, warnings) = (search.sources(), search.warnings());
        let is_read = |path: &PathBuf| sources.iter().any(|it| it.file.path.starts_with(path));
        let mut files = search.files;
        files.retain(|path| sources::named_table(path).is_some() || is_read(path));
        let (copies, roll, date_orders, meter) = Default::default();
        let mut logs = Self { sources, files, copies, roll, date_orders, warnings, meter };
        for source in logs.sources.clone() {
            if matches!(source.table, Table::Sessions | Table::Plays) {
                logs.enrol(&source)?;
            }
        }
        Ok(logs)
    }

    /// Visits each row of a table, of which these `columns` are needed. An absent table has no rows.
    ///
    /// A session that several files hold is read from one: the copy with the most plays, or else
    /// the first. One that a file repeats is read once. `visit` should read its cells before it
    /// acts, since a last row that it cannot read may prove to be cut off,
    /// and is then skipped with a warning.
    pub fn rows<T: Declared>(
        &mut self,
        columns: &[Key<T>],
        visit: impl FnMut(&Row) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        self.read(T::TABLE, &Vec::from_iter(columns.iter().map(|key| key.name())), visit)
    }

    /// As [`rows`](Self::rows), with the columns given by name.
    pub fn read(
        &mut self,
        table: impl Into<Table>,
        columns: &[&str],
        mut visit: impl FnMut(&Row) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let table = table.into();
        let files: Vec<_> = self.sources.iter().filter(|source| source.table == table).collect();
        let (mut sieve, mut strays) = (Sieve::new(&self.copies, &files), Strays::default());
        let mut warnings = Vec::new();
        for (index, Source { file, .. }) in files.iter().enumerate() {
            let date_order = self.date_orders.get(&file.path).copied().unwrap_or_default();
            let wanted = Wanted { date_order, must_join: true, ..Wanted::new(table, columns) };
            let skipped = file.read(|bytes| {
                stream::read(self.meter.watch(bytes), wanted, |row| {
                    if row.session().is_empty() {
                        let fix = "give every row its session, in a column headed `session_id`";
                        return Err(Problem::new("the row has no `session_id`").fix(fix));
                    } else if sieve.admits(row, index) {
                        visit(row)?;
                        strays.note(row, file, &self.roll);
                    }
                    Ok(())
                })
            })?;
            warnings.extend(skipped.into_iter().map(|warning| file.blame(warning)));
        }
        warnings.extend(sieve.warnings().into_iter().chain(strays.warnings(table)));
        warnings.into_iter().for_each(|warning| self.warn(warning));
        Ok(())
    }

    /// A meter of the reading from now on, which is full when each of the `tables` is read once.
    pub fn meter(&mut self, tables: &[impl Into<Table> + Copy]) -> Meter {
        let tables: Vec<Table> = tables.iter().map(|&table| table.into()).collect();
        let files = self.sources.iter().filter(|source| tables.contains(&source.table));
        self.meter = Meter::new(files.map(|source| source.file.bytes).sum());
        self.meter.clone()
    }

    /// What was passed over, skipped or taken as unknown, in the tables read so far.
    pub fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    /// Adds to the [`warnings`](Self::warnings), unless they hold it already.
    pub fn warn(&mut self, warning: Problem) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// The tables and archives on the disk that these logs are read from.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// Learns what a file of sessions or of plays lists.
    fn enrol(&mut self, source: &Source) -> Result<(), Problem> {
        let is_of_sessions = source.table == Table::Sessions;
        let columns: &[_] = if is_of_sessions { &["format", "started_at"] } else { &[] };
        let mut sessions = BTreeMap::<String, BTreeMap<String, u32>>::new();
        let mut dates = Vec::new();
        let wanted = Wanted { may_lack: true, ..Wanted::new(source.table, columns) };
        let mut warnings = source.file.read(|bytes| {
            stream::read(bytes, wanted, |row| {
                if is_of_sessions {
                    check_format(row)?;
                    dates.extend(
                        Some(row.text(sessions::started_at))
                            .filter(|it| !it.is_empty())
                            .map(String::from),
                    );
                }
                let plays = sessions.entry(row.session().to_owned()).or_default();
                *plays.entry(row.play().to_owned()).or_default() += 1;
                Ok(())
            })
        })?;
        sessions.iter().for_each(|(session, plays)| self.copies.note(source, session, plays));
        if is_of_sessions {
            let (order, warning) = dates::settle(&dates);
            warnings.extend(warning);
            self.date_orders.insert(source.file.path.clone(), order);
            self.roll.sessions.get_or_insert_default().extend(sessions.into_keys());
        } else {
            for (session, plays) in sessions {
                self.roll.plays.entry(session).or_default().extend(plays.into_keys());
            }
        }
        warnings.into_iter().for_each(|warning| self.warn(source.file.blame(warning)));
        Ok(())
    }
}

/// Visits each row of one table in memory, with the named `columns`.
pub fn read_bytes(
    bytes: &[u8],
    table: Table,
    columns: &[&str],
    visit: impl FnMut(&Row) -> Result<(), Problem>,
) -> Result<(), Problem> {
    stream::read(bytes, Wanted::new(table, columns), visit).map(drop)
}

fn check_format(row: &Row) -> Result<(), Problem> {
    match row.maybe(sessions::format)? {
        Some(format) if format > f64::from(FORMAT) => {
            let cause = format!("this version reads logs of format {FORMAT}, not {format}");
            Err(Problem::new(cause).fix("update the game"))
        }
        _ => Ok(()),
    }
}

pub(crate) fn unreadable(error: impl Display) -> Problem {
    Problem::new(format!("cannot be read: {error}"))
}
