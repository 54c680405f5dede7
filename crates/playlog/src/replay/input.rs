//! Giving each play its touches or its moves, in order.

use std::collections::{BTreeMap, BTreeSet};

use arcade::{Phase, Touch};
use textfile::Problem;

use super::{LoggedPlay, Script};
use crate::gestures::DISORDER_MS;
use crate::{Logs, Mode, PuzzleMove, Row, Table};

/// A play, and the session time of its start.
pub type Timed = (LoggedPlay, f64);

pub fn with_input(
    listed: impl Iterator<Item = Timed>,
    logs: &mut Logs,
) -> Result<Vec<LoggedPlay>, Problem> {
    let mut batch = Batch::new(listed);
    batch.add_touches(logs)?;
    batch.add_moves(logs)?;
    Ok(batch.plays.into_iter().map(|(play, _)| in_order(play, logs)).collect())
}

struct Batch {
    plays: Vec<Timed>,
    /// By session and then by play.
    places: BTreeMap<String, BTreeMap<String, usize>>,
}

impl Batch {
    fn new(listed: impl Iterator<Item = Timed>) -> Self {
        let mut batch = Self { plays: Vec::new(), places: BTreeMap::new() };
        for timed in listed {
            let session = batch.places.entry(timed.0.session_id.clone()).or_default();
            if *session.entry(timed.0.play_id.clone()).or_insert(batch.plays.len())
                == batch.plays.len()
            {
                batch.plays.push(timed);
            }
        }
        batch
    }

    fn script_of(&mut self, row: &Row) -> Option<(&mut Script, f64)> {
        let (play, start_ms) = &mut self.plays[*self.places.get(row.session())?.get(row.play())?];
        Some((play.script.as_mut().ok()?, *start_ms))
    }

    fn add_touches(&mut self, logs: &mut Logs) -> Result<(), Problem> {
        let columns = [&Row::TOUCH[..], &["clock_lag_ms"]].concat();
        logs.read(Table::Touches, &columns, |row| {
            if let Some((Script::Arcade { touches, .. } | Script::City { touches, .. }, start_ms)) =
                self.script_of(row)
            {
                let (touch, lag_ms) = (row.touch()?, row.maybe(Row::TOUCH.len())?.unwrap_or(0.0));
                touches.push(arcade::quantised(Touch {
                    t_ms: touch.t_ms - start_ms - lag_ms,
                    ..touch
                }));
            }
            Ok(())
        })
    }

    fn add_moves(&mut self, logs: &mut Logs) -> Result<(), Problem> {
        if self.plays.iter().all(|(play, _)| play.mode != Mode::Puzzle) {
            return Ok(());
        }
        logs.read(Table::Events, &["t_ms", "kind", "detail"], |row| {
            if let Some((Script::Puzzle { moves, .. }, start_ms)) = self.script_of(row) {
                let made = match row.text(1).to_ascii_lowercase().as_str() {
                    "link" => PuzzleMove::Link(row.text(2).parse()?),
                    "restore" => PuzzleMove::Restore(row.text(2).parse()?),
                    "undo" => PuzzleMove::Undo,
                    "restart" => PuzzleMove::Restart,
                    "hint" => PuzzleMove::Hint,
                    _ => return Ok(()),
                };
                moves.push((row.number(0)? - start_ms, made));
            }
            Ok(())
        })
    }
}

/// Undoes any sorting that a spreadsheet did. What happened together keeps the order of its rows,
/// unless that is seen to be lost.
fn in_order(mut play: LoggedPlay, logs: &mut Logs) -> LoggedPlay {
    match &mut play.script {
        Ok(Script::Arcade { touches, .. } | Script::City { touches, .. }) => {
            if touches.windows(2).any(|pair| pair[1].t_ms < pair[0].t_ms - DISORDER_MS) {
                let cause = "the rows of touches.csv are not in order of time, so touches of the same \
                             moment may replay in another order";
                logs.warn(Problem::new(cause).fix("use the table as the game wrote it"));
                untangle(touches);
            }
            touches.sort_by(|a, b| a.t_ms.total_cmp(&b.t_ms));
        }
        Ok(Script::Puzzle { moves, .. }) => moves.sort_by(|a, b| a.0.total_cmp(&b.0)),
        Err(_) => {}
    }
    play
}

/// Puts each finger's touches of one moment in the likeliest order: it lifts before it lands again.
fn untangle(touches: &mut [Touch]) {
    touches.sort_by(|a, b| a.t_ms.total_cmp(&b.t_ms).then(a.finger.cmp(&b.finger)));
    let mut down = BTreeSet::new();
    for moment in touches.chunk_by_mut(|a, b| (a.t_ms, a.finger) == (b.t_ms, b.finger)) {
        let was_down = down.remove(&moment[0].finger);
        let lands_again = was_down && moment.iter().any(|touch| touch.phase == Phase::Down);
        moment.sort_by_key(|touch| match touch.phase {
            Phase::Up | Phase::Cancel if lands_again => 0,
            Phase::Down => 1,
            Phase::Move => 2,
            Phase::Up | Phase::Cancel => 3,
        });
        let last = moment.last().filter(|touch| matches!(touch.phase, Phase::Down | Phase::Move));
        down.extend(last.map(|touch| touch.finger));
    }
}
