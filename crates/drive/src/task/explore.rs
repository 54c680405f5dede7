//! Drive freely, and find every collectible.

use super::{Leg, TaskRules};
use crate::{Play, Trial};

/// A search has no shortest route that a player could know, so it is allowed this much more.
const LEEWAY: f64 = 1.4;

pub struct Explore;

impl TaskRules for Explore {
    fn legs(&self, targets: usize, _: &mut dyn FnMut(&mut [Leg])) -> Vec<Leg> {
        (0..targets).map(Leg::Search).collect()
    }

    fn icon(&self) -> &'static str {
        "icon-compass"
    }

    fn has_objects(&self) -> bool {
        true
    }

    fn merit(&self, play: &Play) -> f64 {
        let found = play.targets().iter().filter(|target| target.is_done).count() as f64;
        let thrift = |trial: &Trial| (LEEWAY * play.shortest_m() / trial.route_m.max(1.0)).min(1.0);
        play.trials().first().map_or(0.0, |trial| found * thrift(trial))
    }
}
