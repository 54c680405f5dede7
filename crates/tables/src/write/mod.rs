//! Writing one sitting's rows.

mod folder;
mod line;

use std::time::{Duration, UNIX_EPOCH};

pub use self::folder::append_to_folder;
pub use self::line::{Cell, Line, write_number_cell, write_text_cell};
pub(crate) use self::line::{GUARDED_STARTS, yes_or_no};
use crate::schema::{Plays, Sessions, plays, sessions};
use crate::{Declared, FORMAT, Key, Table};

/// The last second of the year 9999, beyond which ISO 8601 has no plain form.
const LAST_UNIX_S: u64 = 253_402_300_799;

/// Gathers the rows of one sitting until they are [flushed](Self::flush).
#[derive(Clone, Debug)]
pub struct Writer {
    session_id: String,
    unsaved: Vec<Vec<u8>>,
    plays_begun: u32,
    /// The row of the play under way, which is listed only when it ends.
    open_play: Option<Vec<u8>>,
}

impl Writer {
    /// Begins a sitting, of which `describe` says the rest. The first flush holds every heading.
    ///
    /// Begin the id with a letter, or a spreadsheet may take it for a number.
    pub fn new(
        session_id: &str,
        started_unix_s: u64,
        describe: impl FnOnce(Line<Sessions>) -> Line<Sessions>,
    ) -> Self {
        let unsaved = Table::ALL.iter().map(|table| table.header()).collect();
        let mut writer =
            Self { session_id: session_id.to_owned(), unsaved, plays_begun: 0, open_play: None };
        let started = UNIX_EPOCH + Duration::from_secs(started_unix_s.min(LAST_UNIX_S));
        let started = humantime::format_rfc3339_seconds(started).to_string();
        describe(writer.row().put(sessions::started_at, &*started).put(sessions::format, FORMAT));
        writer
    }

    /// The sitting's id, which is also the name for its folder.
    pub fn session_id(&self) -> &str {
        &self.session_id
    }

    /// Begins a row, with its session and any play under way.
    #[inline]
    pub fn row<T: Declared>(&mut self) -> Line<'_, T> {
        let line = Line::new(&mut self.unsaved[T::TABLE as usize], T::TABLE);
        let is_of_a_play = self.open_play.is_some() && T::TABLE.columns()[1].name == "play_id";
        let line = line.put(Key::at(0), &*self.session_id);
        if is_of_a_play { line.put(Key::at(1), self.plays_begun) } else { line }
    }

    /// Begins a play. One that has not ended is never listed, as if the game had been killed.
    pub fn begin_play(&mut self) -> Line<'_, Plays> {
        self.plays_begun += 1;
        let line = Line::new(self.open_play.insert(Vec::new()), Table::Plays);
        line.put(plays::session_id, &*self.session_id).put(plays::play_id, self.plays_begun)
    }

    /// The row of the play under way.
    pub fn play(&mut self) -> Option<Line<'_, Plays>> {
        self.open_play.as_mut().map(|row| Line::reopen(row, Table::Plays))
    }

    /// Lists the play under way.
    pub fn end_play(&mut self) {
        self.unsaved[Table::Plays as usize].extend(self.open_play.take().unwrap_or_default());
    }

    /// Whether a play has begun and not ended.
    pub fn is_in_a_play(&self) -> bool {
        self.open_play.is_some()
    }

    /// The bytes that the next flush would hand over.
    pub fn unsaved_bytes(&self) -> usize {
        self.unsaved.iter().map(Vec::len).sum()
    }

    /// Hands each table's new rows to `append`. Those that it refuses are kept for the next flush.
    ///
    /// `plays.csv` goes last, so that a play that is listed has all its other rows.
    pub fn flush<E>(
        &mut self,
        mut append: impl FnMut(Table, &[u8]) -> Result<(), E>,
    ) -> Result<(), E> {
        let others = Table::ALL.iter().copied().filter(|&table| table != Table::Plays);
        for table in others.chain([Table::Plays]) {
            let unsaved = &mut self.unsaved[table as usize];
            if !unsaved.is_empty() {
                append(table, unsaved)?;
                unsaved.clear();
            }
        }
        Ok(())
    }
}
