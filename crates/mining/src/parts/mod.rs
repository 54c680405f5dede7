//! The parts of the report. Each is a module, and a line in [`PARTS`].

mod accelerometer;
mod city;
mod drag;
mod groups;
mod players;
mod puzzle;
mod screen;
mod strokes;
mod swipe;
mod tap;

use serde_json::{Value, json};

use self::prelude::*;
use crate::gather::{Pace, StrokeShapes};

/// What a part is made with.
mod prelude {
    pub use std::collections::BTreeMap;

    pub use maud::{Markup, html};
    pub use serde::Serialize;
    pub use tables::Mode;

    pub(super) use super::{Part, Scope};
    pub use crate::cohort::*;
    pub use crate::findings::{Topic, Words, gap, levels};
    pub use crate::gather::{Data, Play};
    pub use crate::hypothesis::Test;
    pub use crate::page::{INTERVALS, Section, card, charts, maps};
    pub use crate::stats::*;
    pub use crate::words::*;
    pub use crate::{Grouping, Request};
}

/// In the order of the page.
pub const PARTS: &[Listed] = &[
    Listed::of::<players::Players>(),
    Listed::of::<groups::Groups>(),
    Listed::of::<screen::Screen>(),
    Listed::of::<accelerometer::Accelerometer>(),
    Listed::of::<swipe::Swipe>(),
    Listed::of::<tap::Tap>(),
    Listed::of::<drag::Drag>(),
    Listed::of::<puzzle::Puzzle>(),
    Listed::of::<city::City>(),
    Listed::of::<StrokeShapes>(),
];

/// A part, as its figures. They go into `summary.json`, and its section is drawn from them.
trait Part: Serialize {
    /// Its key in `summary.json`, its anchor, and what the ids of its tests have before the dot.
    const ID: &str;
    const SCOPE: Scope;

    /// Pooled over people and bots.
    fn figures(cohort: &Cohort, data: &Data) -> Self;

    /// Of people or of bots. A test that [leads to](Test::leads_to) a topic may become a finding.
    fn tests(_: &Cohort, _: &Request) -> Vec<Test> {
        Vec::new()
    }

    /// None if it was not asked for.
    fn section(&self) -> Option<Section>;
}

/// The cohorts that a part is given.
#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    /// Whole sittings, whatever their pace.
    Sittings,
    /// All plays for its figures, and those of each pace for its tests.
    Plays,
    /// The plays of one mode at each pace, for both.
    Mode(Mode),
}

/// A part with its type forgotten.
pub struct Listed {
    pub id: &'static str,
    pub scope: Scope,
    pub tests: fn(&Cohort, &Request) -> Vec<Test>,
    figures: fn(&Cohort, &Data) -> (Value, Option<Section>),
}

impl Listed {
    const fn of<P: Part>() -> Self {
        let figures = |cohort: &Cohort, data: &Data| {
            let figures = P::figures(cohort, data);
            (json!(figures), figures.section().map(|section| section.of_part(P::ID)))
        };
        Self { id: P::ID, scope: P::SCOPE, tests: P::tests, figures }
    }

    /// Its figures and its sections. Those of a mode are of the usual pace, or of the slowest if
    /// nobody played at that, and then of the others.
    pub fn describe(&self, everyone: &Cohort, data: &Data) -> (Value, Vec<Section>) {
        let Scope::Mode(mode) = self.scope else {
            let (figures, section) = (self.figures)(everyone, data);
            return (figures, Vec::from_iter(section));
        };
        let key = |pace| (pace != Pace::USUAL, pace);
        let cohorts = everyone.split_plays(|play| play.is(mode).then_some(key(play.pace)));
        let mut cohorts = Vec::from_iter(cohorts.into_values());
        cohorts.resize_with(cohorts.len().max(1), Cohort::default);
        let (mut paces, mut sections) = (Vec::new(), Vec::new());
        for (place, cohort) in cohorts.iter().enumerate() {
            let (mut figures, mut section) = (self.figures)(cohort, data);
            figures["pace_setting"] = json!(cohort.pace());
            if let Some(pace) = cohort.pace().filter(|_| cohorts.len() > 1) {
                section = section.map(|section| section.at_pace(pace, place == 0));
            }
            paces.push(figures);
            sections.extend(section);
        }
        let mut figures = paces.remove(0);
        if !paces.is_empty() {
            figures["other_paces"] = paces.into();
        }
        (figures, sections)
    }
}
