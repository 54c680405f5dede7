//! Groups of players side by side.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{accelerometer, city, drag, players, tap};
use crate::Grouping;
use crate::cohort::{Cohort, Player};
use crate::findings::Topic;
use crate::gather::{Pace, TapKind, paces};
use crate::hypothesis::Test;
use crate::stats::{Estimate, Moments};
use crate::words::spaced;

/// A number that each player may have.
pub struct Measure {
    pub id: &'static str,
    pub name: &'static str,
    pub unit: &'static str,
    least_gap: f64,
    of: fn(&Player) -> f64,
}

impl Measure {
    fn over(&self, cohort: &Cohort) -> Moments {
        /// The spread that luck alone gives to two plays at even odds. A few players who all
        /// happened to win would otherwise seem certain to.
        const LUCK_POINTS: f64 = 35.0;
        cohort.each(self.of).spread_to(if self.id == "wins" { LUCK_POINTS } else { 0.0 })
    }
}

pub const MEASURES: [Measure; 9] = [
    Measure { id: "wins", name: "win rate", unit: "%", least_gap: 10.0, of: players::win_percent },
    Measure {
        id: "swipe_angle",
        name: "swipe angle",
        unit: "°",
        least_gap: 2.0,
        of: |player| player.pooled(|play| play.swipe_angle_deg).mean(),
    },
    Measure {
        id: "swipe_length",
        name: "swipe length",
        unit: "mm",
        least_gap: 3.0,
        of: |player| player.pooled(|play| play.swipe_length.scaled(play.mm_per_unit)).mean(),
    },
    Measure {
        id: "tap_x",
        name: "sideways tap offset (left hands mirrored)",
        unit: "mm",
        least_gap: tap::LEAST_OFFSET_MM,
        of: |player| tap::thumb_offset_mm(player, TapKind::Hit, 0),
    },
    Measure {
        id: "tap_y",
        name: "downward tap offset",
        unit: "mm",
        least_gap: tap::LEAST_OFFSET_MM,
        of: |player| tap::thumb_offset_mm(player, TapKind::Hit, 1),
    },
    Measure {
        id: "tap_errors",
        name: "share of taps that fail",
        unit: "%",
        least_gap: 5.0,
        of: |player| {
            let taps = player.plays.iter().flat_map(|play| &play.taps);
            Moments::percent(taps.map(|tap| tap.kind != TapKind::Hit)).mean()
        },
    },
    Measure {
        id: "drag_speed",
        name: "drag speed",
        unit: "mm/s",
        least_gap: 5.0,
        of: drag::speed_mm_per_s,
    },
    Measure {
        id: "route_efficiency",
        name: "route efficiency",
        unit: "%",
        least_gap: 5.0,
        of: |player| city::mean(player, city::EFFICIENCY),
    },
    Measure {
        id: "pointing_error",
        name: "pointing error",
        unit: "°",
        least_gap: 5.0,
        of: |player| city::mean(player, city::ABS_ERROR),
    },
];

/// One group's measures over its players, and the main pooled figures over its rows.
#[derive(Serialize)]
pub struct Group {
    pub name: String,
    pub bots: bool,
    pub players: usize,
    pub plays: usize,
    pub measures: BTreeMap<&'static str, Estimate>,
    swipe: BTreeMap<&'static str, Moments>,
    tap: tap::Totals,
    accelerometer: BTreeMap<&'static str, Moments>,
    /// As for a test.
    pub pace: Option<Pace>,
}

pub fn figures(everyone: &Cohort, by: Grouping) -> Vec<Group> {
    let group = |(bots, name): (bool, &str), pace, cohort: Cohort| {
        let estimate = |measure: &Measure| {
            let estimate = Estimate::of(measure.over(&cohort));
            if measure.unit == "%" { estimate.map(|p| p.clamp(0.0, 100.0)) } else { estimate }
        };
        let axes = accelerometer::axes::<3>(cohort.sittings());
        Group {
            name: name.to_owned(),
            bots,
            players: cohort.players.len(),
            plays: cohort.plays().count(),
            measures: MEASURES.iter().map(|measure| (measure.id, estimate(measure))).collect(),
            swipe: BTreeMap::from([
                ("angle_deg", cohort.pooled(|play| play.swipe_angle_deg)),
                ("length", cohort.pooled(|play| play.swipe_length)),
            ]),
            tap: tap::Totals::new(&cohort),
            accelerometer: ["x", "y", "z"].into_iter().zip(axes).collect(),
            pace,
        }
    };
    let mut groups = Vec::new();
    for (pace, cohort) in everyone.by_pace(paces(everyone.plays()).len() > 1) {
        let own = cohort.split(|player| (player.is_bot(), player.group(by)));
        groups.extend(own.into_iter().map(|(key, cohort)| group(key, pace, cohort)));
    }
    groups
}

pub fn tests(cohort: &Cohort, by: Grouping) -> Vec<Test> {
    let groups = cohort.split(|player| player.group(by));
    let test = |measure: &Measure| {
        let id = format!("groups.{}", measure.id);
        let question = format!("Does the {} depend on {}?", measure.name, spaced(by.name()));
        let test = Test::between(&id, &question, measure.unit, &groups, |g| measure.over(g))?;
        Some(test.leads_to(Topic::GroupDifference, measure.least_gap))
    };
    MEASURES.iter().filter_map(test).collect()
}
