//! What would be lost if a file were replaced.

use std::collections::BTreeMap;
use std::path::Path;

use textfile::Problem;

use crate::read::blob::{Blob, Room};
use crate::read::form::Form;
use crate::read::heading::Heading;
use crate::read::sources::{START_BYTES, named_table};
use crate::{Logs, Table};

/// Whether a file is a table of the logs, or an archive or a workbook, which may hold some. One
/// that cannot be read may too.
pub fn may_hold_logs(path: &Path) -> bool {
    let Ok(start) = Blob::on_disk(path).start(START_BYTES) else { return path.exists() };
    let is_a_table = named_table(path).is_some() || Heading::table_of(&start, path).is_ok();
    !start.is_empty() && (is_a_table || !matches!(Form::of(&start), Form::Plain))
}

impl Logs {
    /// What the archive at `path` holds, in words, that an export of these logs would lack.
    pub fn lack(&mut self, path: &Path) -> Result<Option<String>, Problem> {
        let Ok(entries) = Blob::on_disk(path).entries(&mut Room::default()) else {
            return Ok(Some("what may be logs".to_owned()));
        };
        for (name, file) in entries.iter().filter(|(name, _)| name != "datapackage.json") {
            let Some(table) = named_table(&file.path) else {
                return Ok(Some(format!("the file {name}")));
            };
            let heading = file.start(START_BYTES).and_then(|start| Heading::of(&start));
            let names = heading.into_iter().flatten().flat_map(|heading| heading.names);
            let mut own = names.filter(|name| table.columns().iter().all(|it| it.name != name));
            if let Some(column) = own.find(|name| !name.is_empty()) {
                return Ok(Some(format!("a column `{column}` in {name}")));
            }
        }
        let Ok(old) = Logs::open(&[path]).and_then(|mut old| old.census()) else {
            return Ok(Some("logs that cannot be read".to_owned()));
        };
        let new = self.census()?;
        let is_short = |(session, rows): &(String, Rows)| {
            new.get(session).is_none_or(|new| rows.iter().zip(new).any(|(old, new)| old > new))
        };
        Ok(match &Vec::from_iter(old.into_iter().filter(is_short))[..] {
            [] => None,
            [(session, _)] => Some(format!("rows of session {session}")),
            [(first, _), rest @ ..] => {
                Some(format!("rows of {} sessions, such as {first}", rest.len() + 1))
            }
        })
    }

    fn census(&mut self) -> Result<BTreeMap<String, Rows>, Problem> {
        let mut sessions = BTreeMap::<String, Rows>::new();
        for &table in Table::ALL {
            self.read(table, &[], |row| {
                if !sessions.contains_key(row.session()) {
                    sessions.insert(row.session().to_owned(), Rows::default());
                }
                sessions
                    .get_mut(row.session())
                    .into_iter()
                    .for_each(|rows| rows[table as usize] += 1);
                Ok(())
            })?;
        }
        Ok(sessions)
    }
}

/// How many rows a session has in each table.
type Rows = [u64; Table::ALL.len()];
