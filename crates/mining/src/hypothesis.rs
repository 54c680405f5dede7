//! A question put to the players' numbers, and its answer.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::cohort::{Cohort, UNKNOWN};
use crate::findings::Topic;
use crate::gather::Pace;
use crate::stats::{self, Inference, Moments};
use crate::words::{amount, bare, fixed, several};

/// The chance, at most, that a report of logs with no true effect has any clear answer.
pub const FALSE_ALARM_RATE: f64 = 0.05;
/// With fewer, a test is not run.
pub const MIN_PLAYERS: u64 = 5;
/// A group with fewer is left out of a comparison.
pub const MIN_GROUP_PLAYERS: u64 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Answer {
    TooFew,
    /// Chance could explain it, which does not show that there is no effect.
    NotShown,
    /// Beyond chance, but too small to act on.
    Slight,
    Clear,
}

#[derive(Clone, Debug, Serialize)]
pub struct Test {
    /// Its part, a dot, and its name.
    pub id: String,
    pub question: String,
    pub level: Option<String>,
    /// That level's, where the advice depends on it.
    #[serde(skip)]
    pub mode: Option<String>,
    pub bots: bool,
    pub players: u64,
    pub unit: &'static str,
    pub result: Option<Inference>,
    /// In a comparison, the lowest group and the highest.
    pub extremes: Option<[String; 2]>,
    pub p_holm: f64,
    /// The finding that it leads to, and the least estimate that is worth acting on.
    pub finding: Option<Topic>,
    pub least_effect: f64,
    pub verdict: Answer,
    /// That of its plays, if it is not the usual one and the logs have several.
    pub pace: Option<Pace>,
}

impl Test {
    /// `infer` is called only if there are enough players.
    pub fn new(
        id: &str,
        question: &str,
        unit: &'static str,
        players: u64,
        infer: impl FnOnce() -> Inference,
    ) -> Self {
        Self {
            id: id.to_owned(),
            question: question.to_owned(),
            level: None,
            mode: None,
            bots: false,
            players,
            unit,
            result: (players >= MIN_PLAYERS).then(infer).filter(|result| result.p.is_finite()),
            extremes: None,
            p_holm: f64::NAN,
            finding: None,
            least_effect: 0.0,
            verdict: Answer::TooFew,
            pace: None,
        }
    }

    /// Whether the players' mean differs from zero.
    pub fn nonzero(id: &str, question: &str, unit: &'static str, players: Moments) -> Self {
        Self::new(id, question, unit, players.n, || Inference::differs(players, 0.0))
    }

    /// Whether named groups differ in a measure. There is none unless two groups have the measure.
    pub fn between(
        id: &str,
        question: &str,
        unit: &'static str,
        groups: &BTreeMap<&str, Cohort>,
        measure: impl Fn(&Cohort) -> Moments,
    ) -> Option<Self> {
        let named = groups.iter().filter(|(name, _)| **name != UNKNOWN);
        let mut groups: Vec<_> = named.map(|(name, group)| (name, measure(group))).collect();
        groups.retain(|(_, group)| group.n > 0);
        groups.get(1)?;
        let everyone = groups.iter().map(|(_, group)| group.n).sum();
        groups.retain(|(_, group)| group.n >= MIN_GROUP_PLAYERS);
        groups.sort_by(|a, b| a.1.mean().total_cmp(&b.1.mean()));
        let moments: Vec<_> = groups.iter().map(|(_, group)| *group).collect();
        let players = if groups.len() < 2 { 0 } else { moments.iter().map(|group| group.n).sum() };
        let extremes = || [groups[0], groups[groups.len() - 1]];
        let infer = || Inference::between(&moments, extremes().map(|(_, group)| group));
        let test = Self::new(id, question, unit, players, infer);
        Some(match test.result {
            Some(_) => Self { extremes: Some(extremes().map(|(name, _)| (*name).into())), ..test },
            None => Self { players: everyone, ..test },
        })
    }

    pub fn on_level(self, level: Option<&str>) -> Self {
        Self { level: level.map(str::to_owned), ..self }
    }

    pub fn leads_to(self, topic: Topic, least_effect: f64) -> Self {
        Self { finding: Some(topic), least_effect, ..self }
    }

    pub fn is_of(&self, topic: Topic) -> bool {
        self.finding.is_some_and(|own| own.id == topic.id)
    }

    pub fn mean(&self) -> f64 {
        self.result.map_or(f64::NAN, |result| result.estimate.mean)
    }

    /// The estimate, its interval, the effect size and the corrected p-value, in a line.
    pub fn evidence(&self) -> String {
        let (unit, players) = (self.unit, several(self.players, "player"));
        let Some(Inference { estimate, effect_name, effect_size, .. }) = self.result else {
            let needs = format!("{MIN_PLAYERS}, and {MIN_GROUP_PLAYERS} in each group compared");
            return format!("{players}. A test needs {needs}.");
        };
        let gap = self.extremes.as_ref().map(|[low, high]| format!("“{high}” minus “{low}”: "));
        let size = match effect_size.abs() {
            size if size < 100.0 => format!("=\u{a0}{}", fixed(effect_size, 2)),
            _ => "beyond\u{a0}100".to_owned(),
        };
        let p = match self.p_holm {
            p if p < 0.001 => "<\u{a0}0.001".to_owned(),
            p => format!("=\u{a0}{p:.3}"),
        };
        format!(
            "{}{} (95% interval {} to {}), {players}, {effect_name}\u{a0}{size}, p\u{a0}{p}",
            gap.unwrap_or_default(),
            amount(estimate.mean, unit),
            bare(estimate.low, unit),
            bare(estimate.high, unit),
        )
    }
}

/// Gives each test that ran its verdict, corrected for all of them.
pub fn judge(tests: &mut [Test]) {
    let p_values: Vec<_> = tests.iter().filter_map(|test| Some(test.result?.p)).collect();
    let run = tests.iter_mut().filter(|test| test.result.is_some());
    for (test, p_holm) in run.zip(stats::holm(&p_values)) {
        test.p_holm = p_holm;
        test.verdict = match (p_holm < FALSE_ALARM_RATE, test.mean().abs() >= test.least_effect) {
            (false, _) => Answer::NotShown,
            (true, false) => Answer::Slight,
            (true, true) => Answer::Clear,
        };
    }
}
