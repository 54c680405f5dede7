//! The city: how well players find their way, and whether they get better at it.

use std::collections::BTreeMap;

use serde::Serialize;
use tables::Mode;

use crate::cohort::{Cohort, Player};
use crate::findings::Topic;
use crate::gather::{CityMap, Play, Trial};
use crate::hypothesis::Test;
use crate::stats::{self, Estimate, Histogram, Inference, Moments, Point};

/// About the width of two fingers at arm's length.
const LEAST_BIAS_DEG: f64 = 5.0;
/// For each further play: points of efficiency, or degrees of error.
const LEAST_GAIN: f64 = 1.0;
/// The mean error of someone who points at random.
const CHANCE_DEG: f64 = 90.0;
const MAX_CURVE_STEPS: usize = 40;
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
    pub plays: usize,
    pub trials: usize,
    pub route_ratio: Moments,
    pub wrong_turns: Moments,
    pub coverage: Moments,
    pub route_ratios: Histogram,
    pub pointing: Pointing,
    pub tasks: Vec<Task>,
    pub learning: Learning,
    pub maps: Vec<CityMap>,
    /// The latest by people, in order of time.
    pub drives: Vec<Drive>,
    /// How many were driven. The most driven have the maps.
    pub errands: usize,
}

/// One person's play. Its figures are means over the trials that have them.
#[derive(Serialize)]
pub struct Drive {
    pub player_id: String,
    /// The digits of its sitting's start, from the year to the second.
    #[serde(skip)]
    pub sitting: Option<u64>,
    pub level: String,
    pub trials: usize,
    pub finished: usize,
    pub route_ratio: f64,
    pub wrong_turns: f64,
    pub abs_error_deg: f64,
    pub coverage: f64,
    /// Over its finished legs.
    pub total_wrong_turns: f64,
}

#[derive(Serialize)]
pub struct Pointing {
    /// The circular mean over all pointings. Positive is too far to the right.
    pub mean_error_deg: f64,
    pub abs_error_deg: Moments,
    pub errors_deg: Histogram,
    /// The circular mean over players.
    pub bias_deg: Estimate,
}

/// One task on one level. Each figure is a mean over players.
#[derive(Serialize)]
pub struct Task {
    pub level: String,
    pub task: String,
    pub trials: usize,
    pub complete_percent: f64,
    pub time_s: Estimate,
    pub route_ratio: Estimate,
    pub efficiency_percent: Estimate,
    pub wrong_turns: Estimate,
    pub stops: Estimate,
    pub coverage_percent: Estimate,
    pub abs_error_deg: Estimate,
}

/// Means over players, at each one's first trial that has the measure, their second, and so on.
#[derive(Serialize)]
pub struct Learning {
    pub efficiency_percent: Vec<Estimate>,
    pub abs_error_deg: Vec<Estimate>,
    /// By plays of training, and not by trials.
    pub training_step: Vec<Estimate>,
}

impl City {
    pub fn new(cohort: &Cohort, maps: &[CityMap], errands: usize) -> Self {
        let pace = cohort.plays().next().map(|play| play.pace);
        let all = Vec::from_iter(cohort.plays().flat_map(|play| &play.trials));
        let values = |measure: Measure| all.iter().map(move |trial| measure(trial));
        let counted = |measure, mut histogram: Histogram| {
            values(measure).filter(|value| value.is_finite()).for_each(|n| histogram.add(n));
            histogram
        };
        let errors = Vec::from_iter(stats::mean_vector(values(|trial| trial.error_deg)));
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
                mean_error_deg: stats::mean_direction(&errors).mean,
                abs_error_deg: Moments::of(values(ABS_ERROR)),
                errors_deg: counted(|trial| trial.error_deg, Histogram::new(-180.0, 180.0, 36)),
                bias_deg: stats::mean_direction(&pointings(cohort)),
            },
            tasks: tasks.iter().map(|((level, task), own)| Task::new(level, task, own)).collect(),
            learning: Learning {
                efficiency_percent: by_trial(EFFICIENCY, 100.0),
                abs_error_deg: by_trial(ABS_ERROR, 180.0),
                training_step: curve(cohort, 10.0, |play| {
                    Vec::from_iter(play.difficulty.map(f64::from))
                }),
            },
            maps: maps.iter().filter(|map| map.pace == pace).cloned().collect(),
            drives: drives(cohort),
            errands,
        }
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
        stats::mean_vector(trials.map(|trial| trial.error_deg))
    };
    cohort.players.iter().filter_map(own).collect()
}

/// A player's plays in the order of time. Those of a sitting with no date are a spell of their own.
fn spells<'a>(player: &Player<'a>) -> Vec<Vec<&'a Play>> {
    let mut spells = BTreeMap::<_, Vec<&Play>>::new();
    for &play in &player.plays {
        spells.entry(play.sitting.0.is_none().then_some(play.sitting.1)).or_default().push(play);
    }
    for plays in spells.values_mut() {
        plays.sort_by(|a, b| {
            a.sitting.cmp(&b.sitting).then(a.clock.start_ms.total_cmp(&b.clock.start_ms))
        });
    }
    spells.into_values().collect()
}

/// It stops where fewer than a quarter of the players are left.
fn curve(cohort: &Cohort, most: f64, values: impl Fn(&Play) -> Vec<f64>) -> Vec<Estimate> {
    let mut steps = [Moments::default(); MAX_CURVE_STEPS];
    for player in &cohort.players {
        let longest = spells(player).into_iter().max_by_key(Vec::len).unwrap_or_default();
        let known = longest.into_iter().flat_map(&values).filter(|value| value.is_finite());
        steps.iter_mut().zip(known).for_each(|(step, value)| step.add(value));
    }
    let shown = steps.iter().take_while(|step| step.n > 0 && 4 * step.n >= steps[0].n);
    shown.map(|&step| Estimate::of(step).map(|n| n.clamp(0.0, most))).collect()
}

/// The change in a measure with each further play, by least squares.
///
/// Later levels, later steps of training and the later trials of a play are all harder, so a trial
/// is compared only with those in the same place in the player's other plays of the same kind.
fn slope(player: &Player, measure: Measure) -> f64 {
    let mut series = BTreeMap::<_, Vec<Point>>::new();
    for (spell, plays) in spells(player).into_iter().enumerate() {
        let mut repeats = BTreeMap::<_, f64>::new();
        for play in plays {
            let Some(first) = play.trials.first() else { continue };
            // Training makes a new city for each play, and its step says how hard that is.
            let city = play.difficulty.ok_or(&play.fingerprint);
            let kind = (spell, &play.level, city, &first.task);
            let repeat = *repeats.entry(kind).and_modify(|plays| *plays += 1.0).or_default();
            for trial in play.trials.iter().filter(|trial| measure(trial).is_finite()) {
                series.entry((kind, trial.number)).or_default().push([repeat, measure(trial)]);
            }
        }
    }
    let (mut products, mut squares) = (0.0, 0.0);
    for points in series.values() {
        let centre = Moments::of(points.iter().map(|point| point[0])).mean();
        for [repeat, value] in points {
            products += (repeat - centre) * value;
            squares += (repeat - centre) * (repeat - centre);
        }
    }
    products / squares
}

pub fn tests(cohort: &Cohort) -> Vec<Test> {
    let cohort = cohort.in_mode(Mode::CITY);
    let (vectors, errors) = (pointings(&cohort), cohort.each(|player| mean(player, ABS_ERROR)));
    let learning = |id, question, unit, measure| {
        let slopes = cohort.each(|player| slope(player, measure));
        Test::nonzero(id, question, unit, slopes).leads_to(Topic::CityLearning, LEAST_GAIN)
    };
    let question = "Do players point to one side of home?";
    let bias = Test::new("city.pointing_bias", question, "°", errors.n, || stats::lean(&vectors));
    let question = "Is the pointing error below the 90° of a guess?";
    let skill = || Inference::below(errors, CHANCE_DEG);
    vec![
        bias.leads_to(Topic::PointingBias, LEAST_BIAS_DEG),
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
