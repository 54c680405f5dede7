//! What is asked of a file, and where the file has it.

use textfile::Problem;

use super::dates;
use super::heading::Heading;
use super::marks::Marks;
use super::row::{Field, Layout};
use crate::{Presence, Table};

#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    pub table: Table,
    pub columns: &'a [&'a str],
    /// The columns by which rows join are wanted too.
    pub must_join: bool,
    /// An absent column that may be empty needs no warning.
    pub may_lack: bool,
    pub(super) date_order: dates::Order,
}

impl<'a> Wanted<'a> {
    pub fn new(table: Table, columns: &'a [&'a str]) -> Self {
        Self { table, columns, must_join: false, may_lack: false, date_order: Default::default() }
    }

    /// The columns asked for, in this file. Adds a warning of those that it takes as unknown.
    pub(super) fn fields(
        self,
        heading: &Heading,
        warnings: &mut Vec<Problem>,
    ) -> Result<Vec<Field>, Problem> {
        let keys: &[_] = if self.must_join { &["session_id", "play_id"] } else { &[] };
        let lack = |presence| heading.lack(self.table, presence, &[keys, self.columns].concat());
        lack(Presence::Always).map_or(Ok(()), Err)?;
        warnings.extend(lack(Presence::Sometimes).filter(|_| !self.may_lack));
        let field = |&name: &&str| {
            let column = self.table.columns().iter().find(|column| column.name == name);
            let column =
                column.ok_or_else(|| Problem::new(format!("no table has a column `{name}`")))?;
            Ok(Field::new(self.table, column, heading.place(name)?))
        };
        self.columns.iter().map(field).collect()
    }

    pub(super) fn layout(self, heading: &Heading, first_rows: &[u8]) -> Result<Layout, Problem> {
        let field =
            |it: &crate::Column| Field::new(self.table, it, heading.place(it.name).ok().flatten());
        Ok(Layout {
            table: self.table,
            every_field: self.table.columns().iter().map(field).collect(),
            key_places: [heading.place("session_id")?, heading.place("play_id")?],
            marks: Marks::find(first_rows, heading, self.table),
            date_order: self.date_order,
        })
    }
}
