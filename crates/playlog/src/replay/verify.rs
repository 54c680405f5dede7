//! Recording each play again, and comparing that with its log.

use std::collections::{BTreeMap, BTreeSet};

use textfile::Problem;

use super::load::for_each_batch;
use super::yields::{self, TABLES, Yield};
use super::{LoggedPlay, Script};
use crate::read::stream::{self, Wanted};
use crate::{Drive, Logs, Recorder, Session, Table};

type Yields = [Yield; TABLES.len()];

/// Runs every play again, and tells `visit` whether all that the rules yield is as logged: the
/// ending, stars and class, and each trial, event, gesture and sample.
///
/// A table with no row of a session is not checked for it, and the logs' warnings say so.
pub fn verify_plays(
    logs: &mut Logs,
    built_in: impl Fn(&str) -> Option<arcade::Level>,
    mut visit: impl FnMut(&LoggedPlay, Result<(), String>),
) -> Result<(), Problem> {
    let mut unchecked = BTreeMap::<Table, u64>::new();
    for_each_batch(logs, built_in, |logs, plays| {
        let (logged, present) = read(logs, &plays)?;
        for (play, logged) in plays.iter().zip(logged) {
            let verdict = play.verify().and_then(|()| {
                let replayed = play.script.as_ref().map_err(String::clone)?.yields()?;
                let tables = TABLES.into_iter().zip(logged.iter().zip(&replayed));
                for (table, (own, other)) in tables.filter(|it| yields::is_yielded(it.0, play.mode))
                {
                    // A play that was left before its first frame has not even the sample of its start.
                    let is_unsampled =
                        own.rows == 0 && play.script.as_ref().is_ok_and(Script::is_instant);
                    if is_unsampled {
                        continue;
                    } else if present.contains(&(&*play.session_id, table)) {
                        own.compare(other, table, play.mode)?;
                    } else if other.rows > 0 {
                        *unchecked.entry(table).or_default() += 1;
                    }
                }
                Ok(())
            });
            visit(play, verdict);
        }
        Ok(())
    })?;
    for (table, plays) in unchecked {
        let file = table.file_name();
        logs.warn(Problem::new(format!("{file} has no rows to check for {plays} of the plays")));
    }
    Ok(())
}

/// The sessions that have rows in each table.
type Present<'a> = BTreeSet<(&'a str, Table)>;

/// What the logs hold of each play.
fn read<'a>(
    logs: &mut Logs,
    plays: &'a [LoggedPlay],
) -> Result<(Vec<Yields>, Present<'a>), Problem> {
    let mut places = BTreeMap::<&str, BTreeMap<&str, usize>>::new();
    for (place, play) in plays.iter().enumerate() {
        places.entry(&play.session_id).or_default().insert(&play.play_id, place);
    }
    let (mut logged, mut present) = (vec![Yields::default(); plays.len()], Present::new());
    for (index, table) in TABLES.into_iter().enumerate() {
        if !plays.iter().any(|play| yields::is_yielded(table, play.mode)) {
            continue;
        }
        let columns = yields::columns(table);
        logs.read(table, &Vec::from_iter(columns.iter().map(|column| column.name)), |row| {
            let Some((&session, own)) = places.get_key_value(row.session()) else { return Ok(()) };
            present.insert((session, table));
            own.get(row.play())
                .map_or(Ok(()), |&place| logged[place][index].add(row, table, &columns))
        })?;
    }
    Ok((logged, present))
}

impl Script {
    fn is_instant(&self) -> bool {
        matches!(self, Self::Arcade { played_ms, .. } | Self::City { played_ms, .. } if *played_ms < arcade::STEP_MS)
    }

    fn yields(&self) -> Result<Yields, String> {
        let mut all = Yields::default();
        let read = self.recorded().flush(|table, bytes| {
            let Some(index) = TABLES.iter().position(|&it| it == table) else { return Ok(()) };
            let columns = yields::columns(table);
            let names = Vec::from_iter(columns.iter().map(|column| column.name));
            stream::read(bytes, Wanted::new(table, &names), |row| {
                all[index].add(row, table, &columns)
            })
            .map(drop)
        });
        read.map(|()| all).map_err(|problem| format!("in its replay, {problem}"))
    }

    /// For a script that is known to run.
    fn recorded(&self) -> Recorder {
        let mut recorder = Recorder::new(&Session { id: "replay".into(), ..Session::default() });
        match self {
            Self::Arcade { level, seed, options, touches, played_ms } => {
                let mut play = arcade::Play::new(level, *seed, *options);
                recorder.begin_arcade("", level, None, *seed, 0.0);
                touches.iter().for_each(|&touch| _ = play.feed(touch));
                recorder.advance(&mut play, *played_ms, *played_ms);
                recorder.end_arcade(&play, *played_ms);
            }
            Self::City { play, touches, played_ms } => {
                let mut play = drive::Play::clone(play);
                let drive = Drive {
                    level_id: String::new(),
                    fingerprint: String::new(),
                    seed: 0,
                    step: None,
                };
                recorder.begin_drive(&drive, &play, 0.0);
                touches.iter().for_each(|&touch| _ = play.feed(touch));
                // A drive is sampled up to the time given, even after it is over.
                while play.outcome().is_none() && play.t_ms() + drive::STEP_MS <= *played_ms {
                    let next_ms = play.t_ms() + drive::STEP_MS;
                    recorder.drive_on(&mut play, next_ms, next_ms);
                }
                recorder.end_drive(&mut play, *played_ms);
            }
            Self::Puzzle { board, moves, is_short } => {
                let mut play = puzzle::Play::new(board.clone());
                recorder.begin_puzzle("", &board.clone().into(), &play, 0.0);
                moves.iter().for_each(|(_, made)| _ = made.apply(&mut play));
                recorder.end_board(&play, !is_short, 0.0);
            }
        }
        recorder
    }
}
