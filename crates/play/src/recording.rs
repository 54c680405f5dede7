//! A play's input, kept so that the play can be run again: to watch it, check it or take it up.

use std::collections::BTreeSet;
use std::convert::Infallible;

use gesture::{Phase, Touch};
use tables::{DISORDER_MS, Row, Writer, tenths};
use textfile::Problem;

use crate::{Input, Log, Moment, News, Observer, Rules, Timing};

/// Where time has no bearing on the rules, a longer wait between two inputs is cut short.
const LONGEST_WAIT_MS: f64 = 2000.0;

/// The input of a play, in play time and in order.
pub struct Recording<R: Rules> {
    inputs: Vec<R::Input>,
    played_ms: f64,
    given: usize,
}

impl<R: Rules> Clone for Recording<R> {
    fn clone(&self) -> Self {
        Self { inputs: self.inputs.clone(), ..*self }
    }
}

impl<R: Rules> Recording<R> {
    /// Of a play that ran for `played_ms`, with no input yet.
    pub fn new(played_ms: f64) -> Self {
        Self { inputs: Vec::new(), played_ms, given: 0 }
    }

    /// From the [`rows`](Tape::rows) of a tape.
    pub fn from_rows(rows: &[u8], played_ms: f64) -> Result<Self, Problem> {
        let (mut recording, table) = (Self::new(played_ms), R::Input::TABLE);
        tables::read_bytes(rows, table, &[], |row| recording.add(row, 0.0))?;
        Ok(recording)
    }

    /// Adds the input in a row, if it has one, to a play that began at `start_ms`.
    pub fn add(&mut self, row: &Row, start_ms: f64) -> Result<(), Problem> {
        self.inputs.extend(R::Input::read(row)?.map(|mut input| {
            *input.t_ms() = tenths(*input.t_ms() - start_ms);
            input
        }));
        Ok(())
    }

    /// Undoes any sorting that a spreadsheet did. What happened together keeps the order of its
    /// rows, unless that is seen to be lost: it is then guessed, and the answer is false.
    pub fn sort(&mut self) -> bool {
        let fingers = self.inputs.iter_mut().filter_map(|input| input.finger().copied());
        let mut touches: Vec<_> = fingers.collect();
        let is_lost = touches.windows(2).any(|pair| pair[1].t_ms < pair[0].t_ms - DISORDER_MS);
        if is_lost {
            untangle(&mut touches);
            let fingers = self.inputs.iter_mut().filter_map(Input::finger);
            fingers.zip(touches).for_each(|(place, touch)| *place = touch);
        }
        self.inputs.sort_by(|&(mut a), &(mut b)| a.t_ms().total_cmp(b.t_ms()));
        !is_lost
    }

    /// The same with long thinking cut short, if the rules take turns.
    #[must_use]
    pub fn brisk(mut self) -> Self {
        if R::TIMING == Timing::Turns {
            let mut last_ms = 0.0;
            self.played_ms = 0.0;
            for t_ms in self.inputs.iter_mut().map(Input::t_ms) {
                self.played_ms += (*t_ms - last_ms).clamp(0.0, LONGEST_WAIT_MS);
                last_ms = std::mem::replace(t_ms, self.played_ms);
            }
        }
        self
    }

    /// Goes back to its start.
    pub fn rewind(&mut self) {
        self.given = 0;
    }

    /// All of its input.
    pub fn inputs(&self) -> &[R::Input] {
        &self.inputs
    }

    /// The play time at which it stops.
    pub fn played_ms(&self) -> f64 {
        self.played_ms
    }

    /// The next input, if it is due by a play time, after its number from 1.
    pub(crate) fn next_by(&mut self, play_ms: f64) -> Option<(usize, R::Input)> {
        let next = self.inputs.get(self.given).copied()?;
        self.given += (*{ next }.t_ms() <= play_ms).then_some(1)?;
        Some((self.given, next))
    }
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

/// Keeps the input of a play as it goes, so that [`Session::restore`](crate::Session::restore) can
/// take it up after a kill.
pub struct Tape {
    log: Log,
    rows: Vec<u8>,
    played_ms: f64,
}

impl Default for Tape {
    fn default() -> Self {
        let log = Log::new(Writer::new("", 0, |row| row), 0.0);
        Self { log, rows: Vec::new(), played_ms: 0.0 }
    }
}

impl Tape {
    /// The input so far, as a table. It only ever grows at its end.
    pub fn rows(&self) -> &[u8] {
        &self.rows
    }

    /// How far the play has got.
    pub fn played_ms(&self) -> f64 {
        self.played_ms
    }
}

impl<R: Rules> Observer<R> for Tape {
    fn hear(&mut self, news: &News<R>, rules: &R, _: Moment) {
        self.played_ms = rules.t_ms();
        if let News::Fed(mut input) = *news {
            self.log.note(Moment { clock_ms: *input.t_ms(), play_ms: *input.t_ms() });
            input.log(&mut self.log);
            let Ok(()) = self.log.writer().flush(|table, bytes| {
                self.rows.extend(if table == R::Input::TABLE { bytes } else { &[] });
                Ok::<_, Infallible>(())
            });
        }
    }
}
