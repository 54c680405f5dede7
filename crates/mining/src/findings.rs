//! From clear tests to plain sentences: what was found, and what to try.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use crate::gather::Pace;
use crate::hypothesis::{Answer, MIN_PLAYERS, Test};
use crate::words::{amount, several};

/// A sentence names this many levels, and counts the rest.
const NAMED_LEVELS: usize = 3;

/// A headline and a suggestion.
pub type Words = (String, String);

/// What a part may find. Its tests [lead to](Test::leads_to) it.
#[derive(Clone, Copy, Debug)]
pub struct Topic {
    pub id: &'static str,
    /// Findings are shown from the lowest rank up.
    pub rank: u8,
    /// From its [clear](Self::clear) tests, of which there is at least one, and all the cohort's.
    pub words: fn(&[&Test], &[&Test]) -> Words,
}

impl Topic {
    /// Its clear tests, the strongest first.
    pub fn clear<'a>(self, tests: &[&'a Test]) -> Vec<&'a Test> {
        let is_clear = |test: &&Test| test.is_of(self) && test.verdict == Answer::Clear;
        let mut clear: Vec<_> = tests.iter().copied().filter(is_clear).collect();
        let strength = |test: &Test| test.result.map_or(0.0, |result| result.effect_size.abs());
        clear.sort_by(|a, b| strength(b).total_cmp(&strength(a)));
        clear
    }
}

impl Serialize for Topic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id)
    }
}

#[derive(Serialize)]
pub struct Finding {
    pub id: Topic,
    /// It is about bots, and not people.
    pub bots: bool,
    /// The part of the report that shows more.
    pub part: String,
    pub headline: String,
    pub evidence: Vec<String>,
    pub suggestion: String,
    /// As for its tests.
    pub pace: Option<Pace>,
}

/// At most one finding of each topic for people, and one for bots, at each pace.
pub fn find(tests: &[Test]) -> Vec<Finding> {
    let mut findings = Vec::new();
    let topics = tests.iter().filter_map(|test| {
        test.finding.map(|topic| ((test.bots, test.pace, topic.rank, topic.id), topic))
    });
    for ((bots, pace, ..), topic) in BTreeMap::from_iter(topics) {
        let all: Vec<_> =
            tests.iter().filter(|test| (test.bots, test.pace) == (bots, pace)).collect();
        let clear = topic.clear(&all);
        let Some(strongest) = clear.first() else { continue };
        let (headline, suggestion) = (topic.words)(&clear, &all);
        let evidence = clear.iter().map(|test| {
            let level = test.level.as_ref().map(|level| format!("{level}: ")).unwrap_or_default();
            format!("{level}{} Yes: {}.", test.question, test.evidence())
        });
        findings.push(Finding {
            id: topic,
            bots,
            part: strongest.id.split('.').take(1).collect(),
            headline: pace.map_or(headline.clone(), |pace| format!("At {pace}: {headline}")),
            evidence: evidence.collect(),
            suggestion,
            pace,
        });
    }
    findings
}

/// What the findings, or the lack of any, are worth.
pub fn conclusion(findings: &[Finding], tests: &[Test]) -> String {
    let decisive = || tests.iter().filter(|test| test.finding.is_some());
    let run = decisive().filter(|test| test.result.is_some()).count();
    let unasked = match decisive().count() - run {
        0 => String::new(),
        rest => format!(" The data are too few for {}.", several(rest, "other test")),
    };
    match (findings.len(), several(run, "test")) {
        _ if run == 0 => format!(
            "The data are too few to say anything: a test needs at least {MIN_PLAYERS} players of \
             the same mode. The charts show what there is."
        ),
        (0, run) => format!(
            "Nothing stands out in {run} for things to change. A small effect may need more \
             players to show.{unasked}"
        ),
        (found, run) => {
            format!("{} from {run} for things to change.{unasked}", several(found, "finding"))
        }
    }
}

/// The lowest group of a comparison and the highest, and how far apart they are.
pub fn gap(test: &Test) -> ([String; 2], String) {
    let unit = if test.unit == "%" { "points" } else { test.unit };
    (test.extremes.clone().unwrap_or_default(), amount(test.mean(), unit))
}

/// The levels of some tests, for use in a sentence.
pub fn levels(tests: &[&Test]) -> String {
    let mut names: Vec<_> = tests.iter().filter_map(|test| test.level.clone()).collect();
    if names.len() > NAMED_LEVELS {
        let rest = names.drain(NAMED_LEVELS..).count();
        names.push(several(rest, "other level"));
    }
    match names.split_last() {
        None => "the levels taken together".to_owned(),
        Some((only, [])) => only.clone(),
        Some((last, others)) => format!("{} and {last}", others.join(", ")),
    }
}
