//! What becomes of one file, which may be an archive of others.

use std::io::{self, Read, Write};

use textfile::Problem;
use zip::ZipWriter;

use super::{Person, rows, unwritable};
use crate::export::packing;
use crate::read::blob::{Blob, MAX_NESTING, Room};
use crate::read::form::Form;
use crate::read::heading::Heading;
use crate::read::sources::{START_BYTES, named_table, too_nested};
use crate::read::unreadable;

/// A shorter id would be found by chance in any text.
const LEAST_SOUGHT_BYTES: usize = 6;

/// With the number of rows that go.
pub enum Fate {
    Kept,
    Deleted(u64),
    Rewritten(u64),
}

pub struct Scrubber<'a> {
    person: &'a Person,
    room: Room,
    pub traces: Vec<Problem>,
    pub warnings: Vec<Problem>,
}

impl<'a> Scrubber<'a> {
    pub fn new(person: &'a Person) -> Self {
        Self { person, room: Room::default(), traces: Vec::new(), warnings: Vec::new() }
    }

    pub fn judge(&mut self, file: &Blob, nesting: u32) -> Result<Fate, Problem> {
        let start = file.start(START_BYTES)?;
        let unseen = match Form::of(&start) {
            Form::Plain => return self.judge_plain(file, &start),
            Form::Foreign(why) => why,
            Form::Zip if nesting > MAX_NESTING => too_nested(),
            Form::Zip => {
                let mut lost = None;
                for (_, entry) in file.entries(&mut self.room)? {
                    if let Fate::Deleted(rows) | Fate::Rewritten(rows) =
                        self.judge(&entry, nesting + 1)?
                    {
                        *lost.get_or_insert(0) += rows;
                    }
                }
                return Ok(lost.map_or(Fate::Kept, Fate::Rewritten));
            }
        };
        self.warnings.push(Problem::new(format!("did not search {}", file.blame(unseen))));
        Ok(Fate::Kept)
    }

    fn judge_plain(&mut self, file: &Blob, start: &[u8]) -> Result<Fate, Problem> {
        let folder = file.path.parent().and_then(|folder| folder.file_name()?.to_str());
        let is_own = named_table(&file.path).is_some()
            && folder.is_some_and(|folder| self.person.sessions.contains(folder));
        let heading = Heading::of(start).ok().flatten();
        if heading.as_ref().is_some_and(rows::says_whose) {
            let tally =
                file.read(|bytes| rows::copy(bytes, start, self.person, &mut io::sink()))?;
            return Ok(match tally {
                rows::Tally { theirs, others: 0 } if is_own => Fate::Deleted(theirs),
                rows::Tally { theirs: 0, .. } => Fate::Kept,
                rows::Tally { theirs, .. } => Fate::Rewritten(theirs),
            });
        } else if is_own {
            return Ok(Fate::Deleted(0));
        } else if file.read(|bytes| self.is_named_in(bytes))? {
            let problem = Problem::new("names the player or their sessions, and is no table");
            self.traces.push(file.blame(problem.fix("delete it, or make it again from the logs")));
        }
        Ok(Fate::Kept)
    }

    /// Writes a file whose fate is to be rewritten.
    pub fn rewrite(
        &mut self,
        file: &Blob,
        nesting: u32,
        out: &mut dyn Write,
    ) -> Result<(), Problem> {
        let start = file.start(START_BYTES)?;
        if !matches!(Form::of(&start), Form::Zip) {
            return file.read(|bytes| rows::copy(bytes, &start, self.person, out)).map(drop);
        }
        let mut zip = ZipWriter::new_stream(out);
        for (name, entry) in file.entries(&mut self.room)? {
            // Judging spends the limits, as rewriting does, and the plan has kept to them.
            let mut judge = Self { room: self.room.clone(), ..Self::new(self.person) };
            let fate = judge.judge(&entry, nesting + 1)?;
            if !matches!(fate, Fate::Deleted(_)) {
                let options = packing().large_file(entry.bytes >= u64::from(u32::MAX / 2));
                zip.start_file(name, options).map_err(|error| file.blame(unwritable(error)))?;
            }
            match fate {
                Fate::Deleted(_) => {}
                Fate::Rewritten(_) => self.rewrite(&entry, nesting + 1, &mut zip)?,
                Fate::Kept => {
                    entry.read(|bytes| io::copy(bytes, &mut zip).map(drop).map_err(unwritable))?
                }
            }
        }
        zip.finish().map(drop).map_err(|error| file.blame(unwritable(error)))
    }

    fn is_named_in(&self, bytes: &mut dyn Read) -> Result<bool, Problem> {
        let ids = self.person.sessions.iter().chain([&self.person.id]);
        let ids = Vec::from_iter(ids.filter(|id| id.len() >= LEAST_SOUGHT_BYTES));
        let (overlap, mut window) = (ids.iter().map(|id| id.len()).max().unwrap_or(0), Vec::new());
        while bytes.take(START_BYTES).read_to_end(&mut window).map_err(unreadable)? > 0 {
            // Without its zeros, UTF-16 spells an id as ASCII does.
            window.retain(|&byte| byte != 0);
            if ids.iter().any(|id| memchr::memmem::find(&window, id.as_bytes()).is_some()) {
                return Ok(true);
            }
            window.drain(..window.len().saturating_sub(overlap));
        }
        Ok(false)
    }
}
