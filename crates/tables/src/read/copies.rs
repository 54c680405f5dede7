//! Which file a session is read from, when several hold it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use textfile::Problem;

use super::Row;
use super::repeats::Repeats;
use super::sources::Source;
use crate::Table;

#[derive(Clone, Debug, Default)]
pub struct Copies {
    /// For each session, the home of the copy that has the most plays, and how many that is. An
    /// export made halfway through a session must not hide the rest of it.
    fullest: BTreeMap<String, (PathBuf, usize)>,
    /// How many times a home holds a session, where that is more than once.
    repeated: BTreeMap<(PathBuf, String), u32>,
}

impl Copies {
    /// Notes how often a file of sessions or of plays lists each play of a session.
    pub fn note(&mut self, listing: &Source, session: &str, plays: &BTreeMap<String, u32>) {
        let home = listing.home().to_owned();
        if let Some(&copies @ 2..) = plays.values().max() {
            let known = self.repeated.entry((home.clone(), session.to_owned())).or_default();
            *known = copies.max(*known);
        }
        let most = self.fullest.get(session).map_or(0, |(_, plays)| *plays);
        if listing.table == Table::Plays && most < plays.len() {
            self.fullest.insert(session.to_owned(), (home, plays.len()));
        }
    }
}

/// Lets each session's rows through once, in one pass over the files of a table.
pub struct Sieve<'a> {
    copies: &'a Copies,
    files: &'a [&'a Source],
    homes: BTreeSet<&'a Path>,
    /// By session, the index of the file that it is read from.
    owners: BTreeMap<String, usize>,
    /// By session and file.
    rows: BTreeMap<(String, usize), u64>,
    run: Run,
    repeats: Repeats,
    listed: BTreeSet<String>,
}

/// Rows of one session that follow each other in one file.
#[derive(Default)]
struct Run {
    session: String,
    file: usize,
    is_owner: bool,
    copies: u32,
    rows: u64,
}

impl<'a> Sieve<'a> {
    pub fn new(copies: &'a Copies, files: &'a [&'a Source]) -> Self {
        let homes = files.iter().map(|file| file.home()).collect();
        let (owners, rows, run, repeats, listed) = Default::default();
        Self { copies, files, homes, owners, rows, run, repeats, listed }
    }

    #[inline]
    pub fn admits(&mut self, row: &Row, file: usize) -> bool {
        if (file, row.session()) != (self.run.file, &self.run.session) {
            self.begin_run(row.session(), file);
        }
        self.run.rows += 1;
        self.run.is_owner
            && match self.files[file].table {
                _ if self.run.copies == 1 => true,
                Table::Sessions => self.listed.insert(self.run.session.clone()),
                _ => self.repeats.is_first(row, self.run.copies),
            }
    }

    fn begin_run(&mut self, session: &str, file: usize) {
        self.end_run();
        let (own, session) = (self.files[file].home(), session.to_owned());
        let fullest = self.copies.fullest.get(&session).map(|(home, _)| home.as_path());
        let is_awaited = fullest.is_some_and(|home| home != own && self.homes.contains(home));
        let is_owner = !is_awaited && *self.owners.entry(session.clone()).or_insert(file) == file;
        let copies = self.copies_in(file, &session);
        self.run = Run { session, file, is_owner, copies, rows: 0 };
    }

    fn end_run(&mut self) {
        let Run { session, file, rows, .. } = std::mem::take(&mut self.run);
        if rows > 0 {
            *self.rows.entry((session, file)).or_default() += rows;
        }
    }

    fn copies_in(&self, file: usize, session: &str) -> u32 {
        let key = (self.files[file].home().to_owned(), session.to_owned());
        self.copies.repeated.get(&key).copied().unwrap_or(1)
    }

    /// Of the files that were taken for copies, and may be more: one that has more rows of a
    /// session than were read, or that lies beside the one that was.
    pub fn warnings(mut self) -> Vec<Problem> {
        self.end_run();
        let mut warnings = BTreeMap::new();
        for ((session, file), &rows) in &self.rows {
            let owner = self.owners.get(session).copied();
            let read = owner.map_or(0, |owner| self.rows[&(session.clone(), owner)]);
            let is_beside =
                owner.is_some_and(|it| self.files[it].home() == self.files[*file].home());
            let is_fuller = || rows / u64::from(self.copies_in(*file, session)) > read;
            if owner != Some(*file) && (is_beside || is_fuller()) {
                let other = owner.map_or("the copy with the most plays".to_owned(), |owner| {
                    self.files[owner].file.path.display().to_string()
                });
                let cause = format!(
                    "its {rows} rows of session `{session}` were passed over for the {read} in {other}"
                );
                let problem = Problem::new(cause).fix("keep one whole copy of each session");
                warnings.entry(*file).or_insert_with(|| self.files[*file].file.blame(problem));
            }
        }
        warnings.into_values().collect()
    }
}
