//! Swipe: which way players aim, and what they hit.

use std::collections::BTreeMap;

use serde::Serialize;

use super::pace::{self, Pace};
use crate::cohort::Cohort;
use crate::findings::Topic;
use crate::gather::PacedMaps;
use crate::hypothesis::Test;
use crate::stats::{Heat, Histogram, Moments};

/// Across the whole field, this turns a cell aside by about the radius of a small germ.
const LEAST_LEAN_DEG: f64 = 1.5;

#[derive(Serialize)]
pub struct Swipe {
    pub plays: usize,
    pub angle_deg: Moments,
    pub length: Moments,
    pub angles: Histogram,
    pub lengths: Histogram,
    pub launches: u64,
    pub rebounds: u64,
    /// After no rebound, one, two, and more.
    pub hits_by_rebounds: [u64; 4],
    pub targets: BTreeMap<String, Target>,
    /// By level.
    pub pace: BTreeMap<String, Pace>,
}

/// The hits on one kind of thing, in field units.
#[derive(Serialize)]
pub struct Target {
    pub mean_radius: f64,
    pub offset_x: Moments,
    pub offset_y: Moments,
    pub on_target: Heat,
    pub on_screen: Heat,
}

impl Swipe {
    pub fn new(cohort: &Cohort, maps: &PacedMaps) -> Self {
        let targets = maps.swipe_targets.iter().map(|(kind, hits)| {
            let target = Target {
                mean_radius: maps.radii.get(kind).map_or(f64::NAN, Moments::mean),
                offset_x: hits.offset[0],
                offset_y: hits.offset[1],
                on_target: hits.on_target.clone(),
                on_screen: hits.on_screen.clone(),
            };
            (kind.clone(), target)
        });
        Self {
            plays: cohort.plays().count(),
            angle_deg: cohort.pooled(|play| play.swipe_angle_deg),
            length: cohort.pooled(|play| play.swipe_length),
            angles: maps.swipe_angles.clone(),
            lengths: maps.swipe_lengths.clone(),
            launches: cohort.plays().map(|play| play.launches).sum(),
            rebounds: cohort.plays().map(|play| play.rebounds).sum(),
            hits_by_rebounds: maps.hits_by_rebounds,
            targets: targets.collect(),
            pace: pace::figures(cohort),
        }
    }
}

/// A lean may come from the level, and be the same for all, or from the thumb, and be mirrored.
pub fn tests(cohort: &Cohort) -> Vec<Test> {
    let cohort = cohort.in_mode(tables::Mode::SWIPE);
    let angles = cohort.means(|play| play.swipe_angle_deg);
    let mut tests = vec![Test::nonzero("swipe.lean", "Do swipes lean to one side?", "°", angles)];
    if cohort.plays().any(|play| play.is_left_handed) {
        let angles = cohort.means(|play| play.swipe_angle_deg.scaled(play.mirror()));
        let question = "Do swipes lean to one side, with left hands mirrored?";
        tests.push(Test::nonzero("swipe.lean_mirrored", question, "°", angles));
    }
    tests.into_iter().map(|test| test.leads_to(Topic::SwipeSkew, LEAST_LEAN_DEG)).collect()
}
