//! The pace of a Swipe level: what is on the field over time, and whether firing ever changes.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::cohort::Cohort;
use crate::findings::Topic;
use crate::gather::{BIN_S, Play, SWIPE};
use crate::stats::{Inference, Moments};
use crate::test::Test;

/// A firing rate whose standard deviation over a play is under this share of its mean is flat.
const FLAT_SWING: f64 = 0.2;
/// A play needs this many whole stretches after its first, in which the field is still filling.
const LEAST_BINS: usize = 4;

/// Means over the plays that were still running, for each stretch of `step_s`.
#[derive(Default, Serialize)]
pub struct Pace {
    pub step_s: f64,
    pub plays: Vec<usize>,
    pub enemies: Vec<f64>,
    pub powerups: Vec<f64>,
    pub white_cells: Vec<f64>,
    pub launches_per_s: Vec<f64>,
}

pub fn figures(cohort: &Cohort) -> BTreeMap<String, Pace> {
    cohort.by_level().into_iter().map(|(level, cohort)| (level.to_owned(), pace(&cohort))).collect()
}

fn pace(cohort: &Cohort) -> Pace {
    let mut stretches = Vec::<[Moments; 4]>::new();
    for play in cohort.plays() {
        for (place, (bin, shots)) in play.whole_bins().zip(shots(play)).enumerate() {
            stretches.resize(stretches.len().max(place + 1), Default::default());
            let values = bin.on_field().into_iter().chain([shots / BIN_S]);
            stretches[place].iter_mut().zip(values).for_each(|(sum, value)| sum.add(value));
        }
    }
    let [enemies, powerups, white_cells, launches_per_s] =
        std::array::from_fn(|series| stretches.iter().map(|sums| sums[series].mean()).collect());
    let plays = stretches.iter().map(|sums| sums[0].n as usize).collect();
    Pace { step_s: BIN_S, plays, enemies, powerups, white_cells, launches_per_s }
}

/// Launches in each whole stretch; or swipes, where the logs have no launch.
fn shots(play: &Play) -> impl Iterator<Item = f64> {
    play.whole_bins()
        .map(|bin| f64::from(if play.launches > 0 { bin.launches } else { bin.swipes }))
}

/// The variance of the firing rate that lasts beyond one stretch, relative to its mean squared.
///
/// It is taken within a play, since a boss that comes at a random time vanishes from a mean over
/// plays. Chance alone makes neighbours differ as much as any two stretches, so their mean squared
/// difference, halved, is the part of the variance to take off.
fn squared_swing(play: &Play) -> f64 {
    let shots: Vec<_> = shots(play).skip(1).collect();
    if shots.len() < LEAST_BINS {
        return f64::NAN;
    }
    let steps = shots.windows(2).map(|pair| (pair[1] - pair[0]) * (pair[1] - pair[0]));
    let (chance, all) = (Moments::of(steps).mean() / 2.0, Moments::of(shots));
    (all.variance() - chance) / (all.mean() * all.mean())
}

/// Flatness has to be shown: a swing that merely cannot be told from zero is no evidence of it.
pub fn tests(cohort: &Cohort) -> Vec<Test> {
    let question =
        format!("Is the rate of fire flat: does it swing by under {}%?", FLAT_SWING * 100.0);
    let test = |(level, cohort): (&str, Cohort)| {
        let swings = cohort.means(|play| Moments::of([squared_swing(play)]));
        let infer = || {
            let squared = Inference::below(swings, FLAT_SWING * FLAT_SWING);
            let estimate = squared.estimate.map(|square| 100.0 * square.max(0.0).sqrt());
            Inference { estimate, ..squared }
        };
        let test = Test::new("swipe.flat_pace", &question, "%", swings.n, infer);
        test.on_level(Some(level)).leads_to(Topic::FlatPace, 0.0)
    };
    cohort.in_mode(SWIPE).by_level().into_iter().map(test).collect()
}
