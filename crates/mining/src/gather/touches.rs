//! Tallying `touches.csv`.

use std::io::Write;

use gesture::Phase;
use tables::schema::touches;
use tables::{DISORDER_MS, Mode, TOUCH, Verdict};
use textfile::Problem;

use super::strokes::{Sample, Strokes};
use super::{Maps, Play, Reader, Sitting, of_kind};
use crate::stats::{Heat, Point};

/// These stand for a key, the wheel or the city's button, at made-up places.
const MADE_UP_FINGERS: [&str; 2] = ["4294967294", "4294967295"];

/// Follows the times of a play's touches.
#[derive(Default)]
pub struct Order {
    /// Each finger, and its latest time.
    fingers: Vec<(String, f64)>,
    is_broken: bool,
}

impl Order {
    fn note(&mut self, finger: &str, t_ms: f64) {
        /// A phone may number every touch anew.
        const MAX_FINGERS: usize = 16;
        if let Some((_, latest_ms)) = self.fingers.iter_mut().rev().find(|it| it.0 == finger) {
            self.is_broken |= t_ms < std::mem::replace(latest_ms, t_ms) - DISORDER_MS;
        } else {
            self.fingers.drain(..self.fingers.len().saturating_sub(MAX_FINGERS));
            self.fingers.push((finger.to_owned(), t_ms));
        }
    }
}

pub fn read(reader: &mut Reader, maps: &mut Maps, out: &mut dyn Write) -> Result<(), Problem> {
    let mut strokes = Strokes::new(out);
    reader.rows(&TOUCH, |row, mut place| {
        let sample = Sample {
            t_ms: row.number(touches::t_ms)?,
            phase: row.word(touches::phase, &Phase::ALL, Phase::name)?,
            at: [row.number(touches::x)?, row.number(touches::y)?],
            pressure: row.maybe(touches::pressure)?,
            size: row.maybe(touches::size)?,
        };
        if place.sitting.repeated_play.as_ref().is_some_and(|id| id == row.play()) {
            return Ok(());
        }
        let finger = row.id(touches::finger);
        let order = place
            .play
            .as_mut()
            .map_or(&mut place.sitting.touch_order, |play| &mut play.touch_order);
        order.note(finger, sample.t_ms);
        let play = place.play.as_deref();
        if MADE_UP_FINGERS.contains(&finger) {
            return Ok(());
        }
        if sample.phase == Phase::Down {
            let mode = play.map_or("other", |play| &play.mode);
            of_kind(&mut maps.touches, mode, Heat::default).add(sample.at);
            tally_halves(place.sitting, sample.at);
        }
        // The finger truly came down there, but the tilt made its moves.
        if play.is_some_and(|play| play.is_steered_by_tilt) {
            return Ok(());
        }
        let step = strokes.add(row, finger, &place, &sample, &mut maps.strokes);
        if let Some(play) = place.play.as_mut().filter(|play| play.is(Mode::DRAG)) {
            let maps = maps.of(play);
            maps.drag_finger.add(sample.at);
            if !play.has_monocyte {
                play.sight(sample.t_ms, sample.at);
            }
            if let Some(step) = step {
                play.drag_mm += step.mm;
                play.drag_ms += step.ms;
                maps.drag_speeds.add(step.mm_per_s());
            }
        }
        Ok(())
    })?;
    let of_plays = reader.roster.plays.iter().map(|play| &play.touch_order);
    let orders = of_plays.chain(reader.roster.sittings().map(|sitting| &sitting.touch_order));
    if orders.into_iter().any(|order| order.is_broken) || strokes.are_mostly_broken() {
        let cause = "the rows of touches.csv are not in order of time, so strokes and drag speeds are missing or wrong";
        reader.logs.warn(Problem::new(cause).fix("sort the table by `t_ms`"));
    }
    let is_untouched = |play: &&Play| play.touch_order.fingers.is_empty();
    let won = reader.roster.plays.iter().filter(|play| play.outcome == Verdict::Won);
    let lacking = won.clone().filter(is_untouched).count();
    if lacking > 0 && !won.into_iter().all(|play| is_untouched(&play)) {
        let cause = format!("touches.csv has no rows for {lacking} of the plays that were won");
        reader.logs.warn(Problem::new(cause).fix("check that the table is whole"));
    }
    strokes.finish().map_err(|error| {
        Problem::new(format!("the strokes cannot be written: {error}")).fix("check for free space")
    })
}

/// Under uniform use each of these halves of the field gets half the touches.
fn tally_halves(sitting: &mut Sitting, at: Point) {
    let sides = [tables::FIELD.x, tables::FIELD.y].map(f64::from);
    let [x, y] = [0, 1].map(|axis| 2.0 * at[axis] / sides[axis] - 1.0);
    let from_centre = x.abs().max(y.abs());
    if from_centre <= 1.0 {
        let depths = [x, y, std::f64::consts::FRAC_1_SQRT_2 - from_centre];
        for (half, depth) in sitting.halves.iter_mut().zip(depths) {
            half.add(if depth == 0.0 { 50.0 } else { 50.0 + 50.0 * depth.signum() });
        }
    }
}
