//! From the paths that someone named to the files that hold tables.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use textfile::Problem;

use super::blob::{Blob, MAX_NESTING, Room};
use super::form::Form;
use super::heading::{Heading, STROKES_COLUMN};
use super::unreadable;
use crate::Table;

/// How deep within a folder sessions are looked for.
const MAX_DEPTH: u32 = 8;
/// A file's headings are looked for in this much of it.
pub const START_BYTES: u64 = 32 * 1024;
/// This many files that are passed over are named, and the rest are counted.
const MAX_NAMED: usize = 50;

/// One file of one table.
#[derive(Clone, Debug)]
pub struct Source {
    pub table: Table,
    pub file: Blob,
}

impl Source {
    /// Files that were written together have the same home.
    pub fn home(&self) -> &Path {
        self.file.path.parent().unwrap_or(Path::new(""))
    }
}

/// What lies at or under some paths.
#[derive(Default)]
pub struct Search {
    /// In the order given and then by name. Those known only by their headings come last, so that
    /// someone's extract of a table never stands in for the table.
    sources: Vec<Source>,
    renamed: Vec<Source>,
    /// Every file on the disk that was met, whatever it holds.
    pub files: Vec<PathBuf>,
    /// The folders that were too deep to search.
    pub unsearched: Vec<Problem>,
    passed_over: Vec<Problem>,
    room: Room,
}

impl Search {
    /// Finds what is at or under a path. Says why, if that is no table at all.
    pub fn add(&mut self, path: &Path) -> Result<Option<Problem>, Problem> {
        let known = (self.sources.len() + self.renamed.len(), self.passed_over.len());
        let is_standard = textfile::is_standard(path);
        if !is_standard && path.is_dir() {
            self.folder(path, 0)?;
        } else if !is_standard && path.is_file() {
            self.files.push(path.to_owned());
            self.file(Blob::on_disk(path), 0)?;
        } else {
            let piped = Blob::piped(path, &mut self.room)?;
            self.file(piped, 0)?;
        }
        if self.sources.len() + self.renamed.len() > known.0 {
            return Ok(None);
        }
        let name = textfile::input_name(path);
        Ok(Some(match self.passed_over.get(known.1) {
            Some(why) if why.file() == Some(&name) => why.clone(),
            Some(why) => Problem::new(format!("holds no logs: {why}")).in_file(name),
            None => Problem::new("holds no logs").in_file(name).fix(
                "name a folder or an archive with sessions.csv or plays.csv in it or below it",
            ),
        }))
    }

    /// Each file once.
    pub fn sources(&self) -> Vec<Source> {
        let mut seen = BTreeSet::new();
        let is_new = |Source { file, .. }: &&Source| {
            seen.insert(fs::canonicalize(&file.path).unwrap_or(file.path.clone()))
        };
        self.sources.iter().chain(&self.renamed).filter(is_new).cloned().collect()
    }

    pub fn warnings(&self) -> Vec<Problem> {
        let all = || self.unsearched.iter().chain(&self.passed_over);
        let named = all().take(MAX_NAMED).map(|why| Problem::new(format!("passed over {why}")));
        let rest = all().count().saturating_sub(MAX_NAMED);
        let rest = (rest > 0).then(|| Problem::new(format!("passed over {rest} more files")));
        named.chain(rest).collect()
    }

    fn folder(&mut self, folder: &Path, depth: u32) -> Result<(), Problem> {
        let listing = fs::read_dir(folder).and_then(|entries| {
            entries.map(|entry| Ok(entry?.path())).collect::<Result<BTreeSet<_>, _>>()
        });
        let listing = listing.map_err(|error| unreadable(error).in_file(folder.display()))?;
        for path in listing.into_iter().filter(|path| !is_hidden(path)) {
            let about = |cause: &str| Problem::new(cause).in_file(path.display());
            if path.is_file() {
                self.files.push(path.clone());
                self.file(Blob::on_disk(&path), 0)?;
            } else if !path.is_dir() {
                self.passed_over.push(about("is not an ordinary file, or is a broken link"));
            } else if depth < MAX_DEPTH {
                self.folder(&path, depth + 1)?;
            } else {
                let deep = about(&format!("is more than {MAX_DEPTH} folders deep"));
                self.unsearched.push(deep.fix("name it by itself"));
            }
        }
        Ok(())
    }

    fn file(&mut self, file: Blob, nesting: u32) -> Result<(), Problem> {
        if let Some(table) = named_table(&file.path) {
            self.sources.push(Source { table, file });
            return Ok(());
        }
        let is_named_zip = file.path.extension().is_some_and(|it| it.eq_ignore_ascii_case("zip"));
        let why = match file.start(START_BYTES).map(|start| (Form::of(&start), start)) {
            Ok((Form::Foreign(why), _)) => why,
            Ok((Form::Zip, _)) => return self.archive(&file, nesting),
            _ if is_named_zip => return self.archive(&file, nesting),
            Err(why) => why,
            Ok((Form::Plain, start)) => match Heading::table_of(&start, &file.path) {
                Ok(table) => {
                    self.renamed.push(Source { table, file });
                    return Ok(());
                }
                Err(_) if is_by_product(&file.path, &start) => return Ok(()),
                Err(why) => why,
            },
        };
        self.passed_over.push(file.blame(why));
        Ok(())
    }

    fn archive(&mut self, archive: &Blob, nesting: u32) -> Result<(), Problem> {
        if nesting > MAX_NESTING {
            self.passed_over.push(archive.blame(too_nested()));
            return Ok(());
        }
        for (name, file) in archive.entries(&mut self.room)? {
            if !Path::new(&name.replace('\\', "/")).ancestors().any(is_hidden) {
                self.file(file, nesting + 1)?;
            }
        }
        Ok(())
    }
}

pub fn too_nested() -> Problem {
    Problem::new(format!("lies within more than {MAX_NESTING} archives"))
        .fix("unpack the outer ones")
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// What an export, a report or the system leaves beside logs.
fn is_by_product(path: &Path, start: &[u8]) -> bool {
    const NAMES: [&str; 3] = ["datapackage.json", "thumbs.db", "desktop.ini"];
    const MARKS: [&str; 3] =
        ["<title>Immunopolis playtest report", "\"request\": {", STROKES_COLUMN];
    let name = path.file_name().unwrap_or_default();
    NAMES.iter().any(|known| name.eq_ignore_ascii_case(known))
        || MARKS.iter().any(|mark| memchr::memmem::find(start, mark.as_bytes()).is_some())
}

pub fn named_table(path: &Path) -> Option<Table> {
    let name = path.file_name()?;
    Table::ALL.iter().copied().find(|table| name.eq_ignore_ascii_case(table.file_name()))
}
