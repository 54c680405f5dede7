//! Tallying `trials.csv`.

use tables::Row;
use tables::schema::trials::*;
use textfile::Problem;

use super::{Reader, point};
use crate::stats::{Point, half_turn};

/// A row of `trials.csv`. What its task does not measure is NaN.
pub struct Trial {
    /// Within its play.
    pub number: u32,
    pub task: String,
    pub is_complete: bool,
    pub duration_s: f64,
    pub route_ratio: f64,
    pub wrong_turns: f64,
    pub stops: f64,
    pub coverage: f64,
    /// From −180 to 180.
    pub error_deg: f64,
    pub target: Option<Point>,
}

pub fn read_trials(reader: &mut Reader) -> Result<(), Problem> {
    let facts = [trial, task, fingerprint, complete, duration_ms, target_x_m, target_y_m];
    let measures = [route_ratio, wrong_turns, stops, coverage, error_deg];
    reader.rows(&[&facts[..], &measures].concat(), |row, place| {
        let read = Trial::read(row)?;
        if let Some(play) = place.play {
            if play.fingerprint.is_empty() {
                play.fingerprint = row.text(fingerprint).to_owned();
            }
            play.trials.push(read);
        }
        Ok(())
    })?;
    for play in &mut reader.roster.plays {
        play.trials.sort_by_key(|it| it.number);
        play.trials.dedup_by_key(|it| it.number);
    }
    Ok(())
}

impl Trial {
    fn read(row: &Row) -> Result<Self, Problem> {
        let measure = |column| Ok::<_, Problem>(row.maybe(column)?.unwrap_or(f64::NAN));
        let is_complete = row.flag(complete)?;
        // A leg that was cut short had fewer chances to go wrong, so it would flatter the player.
        let if_complete = |column| measure(column).map(|n| if is_complete { n } else { f64::NAN });
        Ok(Self {
            number: row.whole(trial)?,
            task: row.text(task).to_lowercase(),
            is_complete,
            duration_s: if_complete(duration_ms)? / 1000.0,
            route_ratio: if_complete(route_ratio)?,
            wrong_turns: if_complete(wrong_turns)?,
            stops: if_complete(stops)?,
            coverage: measure(coverage)?,
            error_deg: half_turn(measure(error_deg)?),
            target: point(row, target_x_m, target_y_m)?,
        })
    }
}
