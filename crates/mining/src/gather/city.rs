//! Tallying `trials.csv`.

use playlog::{Row, Table};
use textfile::Problem;

use super::Reader;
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

const TRIAL_COLUMNS: [&str; 12] = [
    "trial",
    "task",
    "fingerprint",
    "complete",
    "duration_ms",
    "route_ratio",
    "wrong_turns",
    "stops",
    "coverage",
    "error_deg",
    "target_x_m",
    "target_y_m",
];

pub fn read_trials(reader: &mut Reader) -> Result<(), Problem> {
    reader.rows(Table::Trials, &TRIAL_COLUMNS, |row, place| {
        let trial = Trial::read(row)?;
        if let Some(play) = place.play {
            if play.fingerprint.is_empty() {
                play.fingerprint = row.text(2).to_owned();
            }
            play.trials.push(trial);
        }
        Ok(())
    })?;
    for play in &mut reader.roster.plays {
        play.trials.sort_by_key(|trial| trial.number);
        play.trials.dedup_by_key(|trial| trial.number);
    }
    Ok(())
}

impl Trial {
    fn read(row: &Row) -> Result<Self, Problem> {
        let [number, task, _, complete, duration, ratio, wrong, stops, coverage, error, x, y] =
            std::array::from_fn(|column| column);
        let measure = |column| Ok::<_, Problem>(row.maybe(column)?.unwrap_or(f64::NAN));
        let is_complete = row.word(complete, &["yes", "no"], |word| word)? == "yes";
        // A leg that was cut short had fewer chances to go wrong, so it would flatter the player.
        let if_complete = |column| measure(column).map(|n| if is_complete { n } else { f64::NAN });
        Ok(Self {
            number: row.whole(number)?,
            task: row.text(task).to_lowercase(),
            is_complete,
            duration_s: if_complete(duration)? / 1000.0,
            route_ratio: if_complete(ratio)?,
            wrong_turns: if_complete(wrong)?,
            stops: if_complete(stops)?,
            coverage: measure(coverage)?,
            error_deg: half_turn(measure(error)?),
            target: row.maybe(x)?.zip(row.maybe(y)?).map(Point::from),
        })
    }
}
