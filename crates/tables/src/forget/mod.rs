//! Removing one player from logs, and leaving everyone else's rows as they are.

mod rows;
mod scrub;

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use textfile::{AtomicFile, Problem, nearest};

use self::scrub::{Fate, Scrubber};
use crate::Table;
use crate::read::blob::Blob;
use crate::read::sources::Search;
use crate::read::stream::{self, Wanted};

/// Whom to forget.
struct Person {
    id: String,
    sessions: BTreeSet<String>,
}

/// What it takes to remove a player from some logs. Nothing changes until it is
/// [carried out](Self::carry_out).
pub struct Forgetting {
    person: Person,
    removals: Vec<Removal>,
    traces: Vec<Problem>,
    warnings: Vec<Problem>,
}

/// A file on the disk that loses rows.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Removal {
    /// A table or an archive.
    pub path: PathBuf,
    /// How many it loses.
    pub rows: u64,
    /// It is a table in the folder of one of the player's sessions, and is deleted.
    pub is_whole: bool,
}

impl Forgetting {
    /// Finds the player in the folders, tables and archives at or under the paths. It is an error
    /// if nothing there is theirs.
    pub fn plan(paths: &[impl AsRef<Path>], player_id: &str) -> Result<Self, Problem> {
        let mut search = Search::default();
        for path in paths.iter().map(AsRef::as_ref) {
            if textfile::is_standard(path) || (path.exists() && !path.is_dir() && !path.is_file()) {
                let problem =
                    Problem::new("cannot be changed in place").fix("name a folder or a file");
                return Err(problem.in_file(textfile::input_name(path)));
            }
            search.add(path)?;
        }
        let (person, others, listings) = Person::find(&search, player_id.trim())?;
        let (mut scrubber, mut removals, mut seen) =
            (Scrubber::new(&person), Vec::new(), BTreeSet::new());
        for path in search.files.into_iter().filter(|path| seen.insert(fs::canonicalize(path).ok()))
        {
            match scrubber.judge(&Blob::on_disk(&path), 0)? {
                Fate::Kept => {}
                Fate::Deleted(rows) => removals.push(Removal { path, rows, is_whole: true }),
                Fate::Rewritten(rows) => removals.push(Removal { path, rows, is_whole: false }),
            }
        }
        let Scrubber { traces, mut warnings, .. } = scrubber;
        warnings.extend(search.unsearched);
        if removals.is_empty() && traces.is_empty() {
            let fix = nearest(&person.id, others.iter().map(String::as_str))
                .map_or("sessions.csv lists the players".to_owned(), |id| {
                    format!("did you mean `{id}`?")
                });
            return Err(Problem::new(format!("the logs hold no player `{}`", person.id)).fix(fix));
        }
        // The lists of sessions go last, so that a run that is cut short can be run again.
        removals.sort_by_key(|removal| listings.iter().any(|it| it.starts_with(&removal.path)));
        Ok(Self { person, removals, traces, warnings })
    }

    /// The ids of the player's sessions.
    pub fn sessions(&self) -> impl Iterator<Item = &str> {
        self.person.sessions.iter().map(String::as_str)
    }

    /// The files that change.
    pub fn removals(&self) -> &[Removal] {
        &self.removals
    }

    /// The files that name the player or their sessions, but are not tables and stay as they are.
    pub fn traces(&self) -> &[Problem] {
        &self.traces
    }

    /// What could not be looked into.
    pub fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    /// Changes the files. None is replaced until every new one has been written.
    pub fn carry_out(&self) -> Result<(), Problem> {
        let mut drafts = Vec::new();
        for Removal { path, is_whole, .. } in &self.removals {
            drafts.push(if *is_whole { None } else { Some(self.draft(path)?) });
        }
        for (Removal { path, .. }, draft) in self.removals.iter().zip(drafts) {
            draft.map_or_else(|| delete(path), AtomicFile::commit).map_err(unchanged(path))?;
        }
        Ok(())
    }

    fn draft(&self, path: &Path) -> Result<AtomicFile, Problem> {
        let mut out = BufWriter::new(AtomicFile::create(path).map_err(unchanged(path))?);
        Scrubber::new(&self.person).rewrite(&Blob::on_disk(path), 0, &mut out)?;
        out.flush().map_err(unchanged(path))?;
        Ok(out.into_parts().0)
    }
}

impl Person {
    /// Also gives the other players' ids, and the files that list this one's sessions.
    fn find(search: &Search, id: &str) -> Result<(Self, BTreeSet<String>, Vec<PathBuf>), Problem> {
        if id.is_empty() {
            return Err(
                Problem::new("the player's id is empty").fix("sessions.csv lists the players")
            );
        }
        let (mut sessions, mut others, mut listings) =
            (BTreeSet::new(), BTreeSet::new(), Vec::new());
        for source in search.sources().iter().filter(|source| source.table == Table::Sessions) {
            source.file.read(|bytes| {
                stream::read(bytes, Wanted::new(Table::Sessions, &["player_id"]), |row| {
                    if row.text(0) == id && !row.session().is_empty() {
                        sessions.insert(row.session().to_owned());
                        listings.push(source.file.path.clone());
                    } else {
                        others.insert(row.text(0).to_owned());
                    }
                    Ok(())
                })
            })?;
        }
        Ok((Self { id: id.to_owned(), sessions }, others, listings))
    }
}

/// Deletes a file, what it links to, and its folder once that is empty.
fn delete(path: &Path) -> io::Result<()> {
    fs::remove_file(fs::canonicalize(path)?)?;
    if path.is_symlink() {
        fs::remove_file(path)?;
    }
    // This fails for as long as the folder holds anything.
    let _ = path.parent().map(fs::remove_dir);
    Ok(())
}

fn unchanged(path: &Path) -> impl Fn(io::Error) -> Problem {
    move |error| unwritable(error).in_file(path.display())
}

fn unwritable(error: impl std::fmt::Display) -> Problem {
    Problem::new(format!("cannot be changed: {error}"))
        .fix("check its permissions and the free space, and run this again")
}
