//! The city: how well players find their way, and whether they get better at it.

mod learning;
mod routes;
mod section;

use self::learning::curve;
use crate::gather::{CityMap, Trial};
use crate::parts::prelude::*;

/// About the width of two fingers at arm's length.
const LEAST_BIAS_DEG: f64 = 5.0;
/// For each further play: points of efficiency, or degrees of error.
const LEAST_GAIN: f64 = 1.0;
/// The mean error of someone who points at random.
const CHANCE_DEG: f64 = 90.0;
const MAX_DRIVES: usize = 100;

type Measure = fn(&Trial) -> f64;

/// The shortest route as a percentage of the one driven. Unlike the route ratio it is bounded, so
/// that one long wander does not outweigh all else.
pub const EFFICIENCY: Measure = |trial| (100.0 / trial.route_ratio).clamp(0.0, 100.0);
pub const ABS_ERROR: Measure = |trial| trial.error_deg.abs();
const RATIO: Measure = |trial| trial.route_ratio;
const WRONG_TURNS: Measure = |trial| trial.wrong_turns;
const COVERAGE: Measure = |trial| trial.coverage;

#[derive(Serialize)]
pub struct City {
    plays: usize,
    trials: usize,
    route_ratio: Moments,
    wrong_turns: Moments,
    coverage: Moments,
    route_ratios: Histogram,
    pointing: Pointing,
    tasks: Vec<Task>,
    learning: Learning,
    maps: Vec<CityMap>,
    /// The latest by people, in order of time.
    drives: Vec<Drive>,
    /// How many were driven. The most driven have the maps.
    errands: usize,
}

/// One person's play. Its figures are means over the trials that have them.
#[derive(Serialize)]
pub struct Drive {
    player_id: String,
    /// The digits of its sitting's start, from the year to the second.
    #[serde(skip)]
    sitting: Option<u64>,
    level: String,
    trials: usize,
    finished: usize,
    route_ratio: f64,
    wrong_turns: f64,
    abs_error_deg: f64,
    coverage: f64,
    /// Over its finished legs.
    total_wrong_turns: f64,
}

#[derive(Serialize)]
pub struct Pointing {
    /// The circular mean over all pointings. Positive is too far to the right.
    mean_error_deg: f64,
    abs_error_deg: Moments,
    errors_deg: Histogram,
    /// The circular mean over players.
    bias_deg: Estimate,
}

/// One task on one level. Each figure is a mean over players.
#[derive(Serialize)]
pub struct Task {
    level: String,
    task: String,
    trials: usize,
    complete_percent: f64,
    time_s: Estimate,
    route_ratio: Estimate,
    efficiency_percent: Estimate,
    wrong_turns: Estimate,
    stops: Estimate,
    coverage_percent: Estimate,
    abs_error_deg: Estimate,
}

/// Means over players, at each one's first trial that has the measure, their second, and so on.
#[derive(Serialize)]
pub struct Learning {
    efficiency_percent: Vec<Estimate>,
    abs_error_deg: Vec<Estimate>,
    /// By plays of training, and not by trials.
    training_step: Vec<Estimate>,
}

impl Part for City {
    const ID: &str = "city";
    const SCOPE: Scope = Scope::Mode(Mode::CITY);

    fn figures(cohort: &Cohort, Data { maps, .. }: &Data) -> Self {
        let pace = cohort.pace();
        let all = Vec::from_iter(cohort.plays().flat_map(|play| &play.trials));
        let values = |measure: Measure| all.iter().map(move |trial| measure(trial));
        let counted = |measure, mut histogram: Histogram| {
            values(measure).filter(|value| value.is_finite()).for_each(|n| histogram.add(n));
            histogram
        };
        let errors = Vec::from_iter(mean_vector(values(|trial| trial.error_deg)));
        let by_trial = |measure: Measure, most| {
            curve(cohort, most, |play| play.trials.iter().map(measure).collect())
        };
        let tasks = cohort.split_plays(|play| Some((&play.level, &play.trials.first()?.task)));
        Self {
            plays: cohort.plays().count(),
            trials: all.len(),
            route_ratio: Moments::of(values(RATIO)),
            wrong_turns: Moments::of(values(WRONG_TURNS)),
            coverage: Moments::of(values(COVERAGE)),
            route_ratios: counted(RATIO, Histogram::new(1.0, 4.0, 15)),
            pointing: Pointing {
                mean_error_deg: mean_direction(&errors).mean,
                abs_error_deg: Moments::of(values(ABS_ERROR)),
                errors_deg: counted(|trial| trial.error_deg, Histogram::new(-180.0, 180.0, 36)),
                bias_deg: mean_direction(&pointings(cohort)),
            },
            tasks: tasks.iter().map(|((level, task), own)| Task::new(level, task, own)).collect(),
            learning: Learning {
                efficiency_percent: by_trial(EFFICIENCY, 100.0),
                abs_error_deg: by_trial(ABS_ERROR, 180.0),
                training_step: curve(cohort, 10.0, |play| {
                    Vec::from_iter(play.difficulty.map(f64::from))
                }),
            },
            maps: maps.cities.iter().filter(|map| map.pace == pace).cloned().collect(),
            drives: drives(cohort),
            errands: maps.at(pace).errands,
        }
    }

    fn tests(cohort: &Cohort, _: &Request) -> Vec<Test> {
        let (vectors, errors) = (pointings(cohort), cohort.each(|player| mean(player, ABS_ERROR)));
        let learning = |id, question, unit, measure| {
            let slopes = cohort.each(|player| learning::slope(player, measure));
            Test::nonzero(id, question, unit, slopes).leads_to(learning::CITY_LEARNING, LEAST_GAIN)
        };
        let question = "Do players point to one side of home?";
        let bias = Test::new("city.pointing_bias", question, "°", errors.n, || lean(&vectors));
        let question = "Is the pointing error below the 90° of a guess?";
        let skill = || Inference::below(errors, CHANCE_DEG);
        vec![
            bias.leads_to(POINTING_BIAS, LEAST_BIAS_DEG),
            Test::new("city.pointing_skill", question, "°", errors.n, skill),
            learning(
                "city.learning_routes",
                "Does each further play of a level change a player's route efficiency?",
                "points",
                EFFICIENCY,
            ),
            learning(
                "city.learning_pointing",
                "Does each further play of a level change a player's pointing error?",
                "°",
                ABS_ERROR,
            ),
        ]
    }

    fn section(&self) -> Option<Section> {
        Some(section::draw(self))
    }
}

impl Task {
    fn new(level: &str, task: &str, cohort: &Cohort) -> Self {
        let over = |measure: Measure, [least, most]: [f64; 2]| {
            Estimate::of(cohort.each(|player| mean(player, measure))).map(|n| n.clamp(least, most))
        };
        let (percent, positive) = ([0.0, 100.0], [0.0, f64::MAX]);
        Self {
            level: level.to_owned(),
            task: task.to_owned(),
            trials: cohort.plays().map(|play| play.trials.len()).sum(),
            complete_percent: over(|trial| 100.0 * f64::from(trial.is_complete), percent).mean,
            time_s: over(|trial| trial.duration_s, positive),
            route_ratio: over(RATIO, [1.0, f64::MAX]),
            efficiency_percent: over(EFFICIENCY, percent),
            wrong_turns: over(WRONG_TURNS, positive),
            stops: over(|trial| trial.stops, positive),
            coverage_percent: over(|trial| 100.0 * trial.coverage, percent),
            abs_error_deg: over(ABS_ERROR, [0.0, 180.0]),
        }
    }
}

fn drives(cohort: &Cohort) -> Vec<Drive> {
    let people = cohort.players.iter().filter(|player| !player.is_bot());
    let mut plays = Vec::from_iter(
        people.flat_map(|player| player.plays.iter().map(|&play| (player.sittings[0], play))),
    );
    plays.retain(|(_, play)| !play.trials.is_empty());
    plays.sort_by_key(|(_, play)| (play.sitting, play.clock.start_ms as u64));
    let latest = plays.split_off(plays.len().saturating_sub(MAX_DRIVES));
    let drives = latest.into_iter().map(|(sitting, play)| {
        let mean = |measure: Measure| Moments::of(play.trials.iter().map(measure)).mean();
        Drive {
            player_id: sitting.player_id.clone(),
            sitting: play.sitting.0,
            level: play.level.clone(),
            trials: play.trials.len(),
            finished: play.trials.iter().filter(|trial| trial.is_complete).count(),
            route_ratio: mean(RATIO),
            wrong_turns: mean(WRONG_TURNS),
            abs_error_deg: mean(ABS_ERROR),
            coverage: mean(COVERAGE),
            total_wrong_turns: mean(WRONG_TURNS)
                * Moments::of(play.trials.iter().map(WRONG_TURNS)).n as f64,
        }
    });
    drives.collect()
}

/// Over a player's own trials.
pub fn mean(player: &Player, measure: Measure) -> f64 {
    Moments::of(player.plays.iter().flat_map(|play| &play.trials).map(measure)).mean()
}

/// The mean vector of each player's errors.
fn pointings(cohort: &Cohort) -> Vec<Point> {
    let own = |player: &Player| {
        let trials = player.plays.iter().flat_map(|play| &play.trials);
        mean_vector(trials.map(|trial| trial.error_deg))
    };
    cohort.players.iter().filter_map(own).collect()
}

const POINTING_BIAS: Topic = Topic { id: "pointing_bias", rank: 70, words: pointing_bias };

fn pointing_bias(clear: &[&Test], _: &[&Test]) -> Words {
    let test = clear[0];
    (
        format!("Players point {} of home.", towards(test.mean(), "°", ["to the left", "to the right"])),
        "Try other cities, and the other hand. If the lean goes, the routes or the thumb caused it; \
         if it stays, allow for it before reading anyone's error as a fault of memory."
            .to_owned(),
    )
}
