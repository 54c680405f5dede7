//! Logging each play again, and comparing that with its log.

use std::collections::{BTreeMap, BTreeSet};

use play::{BuiltIn, Log};
use tables::{Logs, Table, Writer};
use textfile::Problem;

use crate::list::List;
use crate::past::Script;
use crate::yields::{self, Yield};
use crate::{Games, PastPlay};

type Yields = BTreeMap<Table, Yield>;
/// The sessions that have rows in each table.
type Present<'a> = BTreeSet<(&'a str, Table)>;

impl<L: List> Games<L> {
    /// Runs every play again, and tells `visit` whether all that the rules yield is as logged: the
    /// ending, stars and class, and each trial, event, gesture and sample.
    ///
    /// A table with no row of a session is not checked for it, and the logs' warnings say so.
    pub fn verify(
        &self,
        logs: &mut Logs,
        built_in: BuiltIn,
        mut visit: impl FnMut(&PastPlay, Result<(), String>),
    ) -> Result<(), Problem> {
        let mut unchecked = BTreeMap::<Table, u64>::new();
        self.for_each_batch(logs, built_in, |logs, plays| {
            let (logged, present) = read(logs, &plays)?;
            for (play, logged) in plays.iter().zip(logged) {
                visit(play, compare(play, logged, &present, &mut unchecked));
            }
            Ok(())
        })?;
        for (table, plays) in unchecked {
            let file = table.file_name();
            logs.warn(Problem::new(format!(
                "{file} has no rows to check for {plays} of the plays"
            )));
        }
        Ok(())
    }
}

fn tables_of(script: &dyn Script) -> impl Iterator<Item = Table> + use<> {
    [Table::Plays].into_iter().chain(script.tables().1.iter().copied())
}

fn compare(
    play: &PastPlay,
    mut logged: Yields,
    present: &Present,
    unchecked: &mut BTreeMap<Table, u64>,
) -> Result<(), String> {
    /// A play that was left before its first step has not even the sample of its start.
    const INSTANT_MS: f64 = 10.0;
    let mut log = Log::new(Writer::new("replay", 0, |row| row), 0.0);
    let (script, mut replayed) = (play.run(Some(&mut log))?, Yields::new());
    let read = log.writer().flush(|table, bytes| {
        let (columns, own) = (yields::columns(table), replayed.entry(table).or_default());
        if !tables_of(script).any(|yielded| yielded == table) {
            return Ok(());
        }
        tables::read_bytes(bytes, table, &yields::names(&columns), |row| {
            own.add(row, table, &columns)
        })
    });
    read.map_err(|problem| format!("in its replay, {problem}"))?;
    let is_instant = script.played_ms().is_some_and(|played_ms| played_ms < INSTANT_MS);
    for table in tables_of(script) {
        let (own, other) = (logged.remove(&table).unwrap_or_default(), &replayed[&table]);
        if own.rows == 0 && is_instant {
            continue;
        } else if present.contains(&(&*play.session_id, table)) {
            own.compare(other, table, script.played_ms().is_some())?;
        } else if other.rows > 0 {
            *unchecked.entry(table).or_default() += 1;
        }
    }
    Ok(())
}

/// What the logs hold of each play.
fn read<'a>(logs: &mut Logs, plays: &'a [PastPlay]) -> Result<(Vec<Yields>, Present<'a>), Problem> {
    let mut places = BTreeMap::<&str, BTreeMap<&str, usize>>::new();
    for (place, play) in plays.iter().enumerate() {
        places.entry(&play.session_id).or_default().insert(&play.play_id, place);
    }
    let (mut logged, mut present) = (vec![Yields::new(); plays.len()], Present::new());
    let scripts = plays.iter().filter_map(|play| play.script.as_deref().ok());
    for table in BTreeSet::from_iter(scripts.flat_map(tables_of)) {
        let columns = yields::columns(table);
        logs.read(table, &yields::names(&columns), |row| {
            let Some((&session, own)) = places.get_key_value(row.session()) else { return Ok(()) };
            present.insert((session, table));
            let Some(&place) = own.get(row.play()) else { return Ok(()) };
            logged[place].entry(table).or_default().add(row, table, &columns)
        })?;
    }
    Ok((logged, present))
}
