//! The parts of the report. Each has figures, pooled over players, and tests of a cohort.

pub mod accelerometer;
pub mod city;
pub mod drag;
pub mod groups;
pub mod pace;
mod paced;
pub mod players;
pub mod puzzle;
pub mod screen;
pub mod swipe;
pub mod tap;

use serde::Serialize;
use tables::Mode;

pub use self::paced::Paced;
use crate::Request;
use crate::cohort::Cohort;
use crate::findings::{self, Finding};
use crate::gather::{Data, Pace, StrokeShapes, paces};
use crate::hypothesis::{self, Test};

/// The format of `summary.json`.
const FORMAT: u32 = 1;

/// `summary.json`, from which the page is drawn too.
#[derive(Serialize)]
pub struct Summary {
    pub format: u32,
    pub request: Request,
    pub warnings: Vec<String>,
    pub conclusion: String,
    pub findings: Vec<Finding>,
    pub tests: Vec<Test>,
    pub players: players::Players,
    pub screen: screen::Screen,
    pub accelerometer: accelerometer::Accelerometer,
    pub swipe: Paced<swipe::Swipe>,
    pub tap: Paced<tap::Tap>,
    pub drag: Paced<drag::Drag>,
    pub puzzle: puzzle::Puzzle,
    pub city: Paced<city::City>,
    pub strokes: StrokeShapes,
    pub groups: Vec<groups::Group>,
    /// The only pace that was asked for.
    pub pace: Option<Pace>,
}

impl Summary {
    pub fn new(data: &Data, request: &Request, warnings: Vec<String>) -> Self {
        let (everyone, maps) = (&Cohort::everyone(data), &data.maps);
        let mut tests = Vec::new();
        let has_several_paces = paces(everyone.plays()).len() > 1;
        for (&bots, cohort) in &everyone.split(|player| player.is_bot()) {
            // How a phone is held is measured by sittings, and not by plays.
            let by_sitting = [screen::tests(cohort), accelerometer::tests(cohort)];
            let mut own = Vec::from_iter(by_sitting.into_iter().flatten());
            for (pace, cohort) in &cohort.by_pace(has_several_paces) {
                let parts = [
                    players::tests(cohort),
                    swipe::tests(cohort),
                    pace::tests(cohort),
                    tap::tests(cohort),
                    puzzle::tests(cohort),
                    city::tests(cohort),
                    request.by.map(|by| groups::tests(cohort, by)).unwrap_or_default(),
                ];
                own.extend(parts.into_iter().flatten().map(|test| Test { pace: *pace, ..test }));
            }
            own.sort_by_key(|test| (test.pace, !test.id.starts_with("players.")));
            tests.extend(
                own.into_iter().filter(|test| test.players > 0).map(|test| Test { bots, ..test }),
            );
        }
        hypothesis::judge(&mut tests);
        let findings = findings::find(&tests);
        Self {
            format: FORMAT,
            request: request.clone(),
            warnings,
            conclusion: findings::conclusion(&findings, &tests),
            findings,
            tests,
            players: players::Players::new(everyone, data),
            screen: screen::Screen::new(maps),
            accelerometer: accelerometer::Accelerometer::new(everyone),
            swipe: Paced::new(everyone, Mode::SWIPE, maps, swipe::Swipe::new),
            tap: Paced::new(everyone, Mode::TAP, maps, |cohort, _| tap::Tap::new(cohort)),
            drag: Paced::new(everyone, Mode::DRAG, maps, drag::Drag::new),
            puzzle: puzzle::Puzzle::new(everyone),
            city: Paced::new(everyone, Mode::CITY, maps, |cohort, own| {
                city::City::new(cohort, &maps.cities, own.errands)
            }),
            strokes: maps.strokes.clone(),
            groups: request.by.map(|by| groups::figures(everyone, by)).unwrap_or_default(),
            pace: data.roster.pace,
        }
    }
}

/// How often each key occurs.
fn counts<K: Ord>(keys: impl Iterator<Item = K>) -> std::collections::BTreeMap<K, u64> {
    keys.fold(Default::default(), |mut counts, key| {
        *counts.entry(key).or_default() += 1;
        counts
    })
}
