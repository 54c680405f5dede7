//! All the parts together: their figures, and their tests judged as one family.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value;

use crate::Request;
use crate::cohort::{Cohort, Headcount, Player};
use crate::findings::{self, Finding};
use crate::gather::{Data, Pace};
use crate::hypothesis::{self, Test};
use crate::page::Section;
use crate::parts::{PARTS, Scope};

/// The format of `summary.json`.
const FORMAT: u32 = 1;

/// `summary.json`, and what else the page is drawn from.
#[derive(Serialize)]
pub struct Summary {
    format: u32,
    pub request: Request,
    /// The only pace that was asked for.
    pub pace: Option<Pace>,
    pub warnings: Vec<String>,
    pub conclusion: String,
    pub findings: Vec<Finding>,
    pub tests: Vec<Test>,
    #[serde(flatten)]
    figures: BTreeMap<&'static str, Value>,
    #[serde(skip)]
    pub sections: Vec<Section>,
    #[serde(skip)]
    pub headcount: Headcount,
}

impl Summary {
    pub fn new(data: &Data, warnings: Vec<String>) -> Self {
        let (everyone, request) = (&Cohort::everyone(data), data.roster.request.clone());
        let headcount = Headcount::of(everyone);
        let mut tests = tests(everyone, &request, headcount.paces.len() > 1);
        hypothesis::judge(&mut tests);
        let findings = findings::find(&tests);
        let (mut figures, mut sections) = (BTreeMap::new(), Vec::new());
        for part in PARTS {
            let (own_figures, own_sections) = part.describe(everyone, data);
            figures.insert(part.id, own_figures);
            sections.extend(own_sections);
        }
        Self {
            format: FORMAT,
            request,
            pace: data.roster.pace,
            warnings,
            conclusion: findings::conclusion(&findings, &tests),
            findings,
            tests,
            figures,
            sections,
            headcount,
        }
    }
}

fn tests(everyone: &Cohort, request: &Request, has_several_paces: bool) -> Vec<Test> {
    let mut tests = Vec::new();
    for (&bots, cohort) in &everyone.split(Player::is_bot) {
        let (whole, paced) = (cohort.by_pace(false), cohort.by_pace(has_several_paces));
        for part in PARTS {
            for (&pace, cohort) in if part.scope == Scope::Sittings { &whole } else { &paced } {
                let own = match part.scope {
                    Scope::Mode(mode) => (part.tests)(&cohort.in_mode(mode), request),
                    _ => (part.tests)(cohort, request),
                };
                tests.extend(own.into_iter().map(|test| Test { bots, pace, ..test }));
            }
        }
    }
    tests.retain(|test| test.players > 0);
    // Groups are compared in the other parts' measures, so their tests follow those parts'.
    tests.sort_by_key(|test| (test.bots, test.pace, test.id.starts_with("groups.")));
    tests
}
