//! The puzzle: whether its grades predict the effort that it takes.

use std::collections::BTreeMap;

use serde::Serialize;
use tables::Mode;

use super::counts;
use super::players::win_percent;
use crate::cohort::{Cohort, Player};
use crate::gather::Play;
use crate::hypothesis::Test;
use crate::stats::{Estimate, Inference, Moments};

type Effort = fn(&Play) -> f64;

const EFFORTS: [(&str, Effort); 3] = [
    ("time", |play| play.clock.played_s),
    ("undos", |play| play.undos as f64),
    ("hints", |play| play.hints as f64),
];

#[derive(Serialize)]
pub struct Puzzle {
    pub plays: usize,
    pub grades: Vec<Grade>,
    /// How many plays reached each class of solution.
    pub classes: BTreeMap<u8, u64>,
}

/// The plays of one difficulty, or of one level whose difficulty the logs do not give.
#[derive(Serialize)]
pub struct Grade {
    pub name: String,
    pub difficulty: Option<u8>,
    pub plays: usize,
    pub win_percent: f64,
    pub time_s: Estimate,
    pub undos: Estimate,
    pub hints: Estimate,
    pub class: Estimate,
}

impl Puzzle {
    pub fn new(everyone: &Cohort) -> Self {
        let cohort = everyone.in_mode(Mode::PUZZLE);
        let grades = cohort.split_plays(|play| Some(play.difficulty.ok_or(&play.level)));
        let grades = grades.into_iter().map(|(grade, cohort)| {
            let estimate = |of: Effort| {
                Estimate::of(cohort.each(|player| mean(player, of))).map(|n| n.max(0.0))
            };
            let [time_s, undos, hints] = EFFORTS.map(|(_, effort)| estimate(effort));
            Grade {
                name: grade.map_or_else(String::clone, |grade| format!("Grade {grade}")),
                difficulty: grade.ok(),
                plays: cohort.plays().count(),
                win_percent: cohort.each(win_percent).mean(),
                time_s,
                undos,
                hints,
                class: estimate(|play| play.class.map_or(f64::NAN, f64::from)),
            }
        });
        Self {
            plays: cohort.plays().count(),
            grades: grades.collect(),
            classes: counts(cohort.plays().filter_map(|play| play.class)),
        }
    }
}

fn mean(player: &Player, measure: impl Fn(&Play) -> f64) -> f64 {
    Moments::of(player.plays.iter().map(|play| measure(play))).mean()
}

/// Players who met several grades are compared with themselves; failing enough of those, each
/// player's mean grade is set against their mean effort.
pub fn tests(cohort: &Cohort) -> Vec<Test> {
    let graded = cohort.in_mode(Mode::PUZZLE).split_plays(|play| play.difficulty.map(drop));
    let cohort = graded.into_values().next().unwrap_or_default();
    let grade: Effort = |play| play.difficulty.map_or(f64::NAN, f64::from);
    let test = |(name, effort): (&str, Effort)| {
        let slopes = cohort.each(|player| {
            let centre = mean(player, grade);
            mean(player, |play| (grade(play) - centre) * effort(play))
                / mean(player, |play| (grade(play) - centre) * (grade(play) - centre))
        });
        if slopes.n >= crate::hypothesis::MIN_PLAYERS {
            let question = format!("Does a higher grade change a player's {name}?");
            let unit = if name == "time" { "s" } else { "" };
            return Some(Test::nonzero(&format!("puzzle.{name}_slope"), &question, unit, slopes));
        }
        let pairs = cohort.players.iter().map(|player| [grade, effort].map(|of| mean(player, of)));
        let pairs: Vec<_> = pairs.filter(|pair| pair[1].is_finite()).collect();
        let varies = |axis: usize| pairs.iter().any(|pair| pair[axis] != pairs[0][axis]);
        let question = format!("Is the grade correlated with {name}, across players?");
        let (id, infer) = (format!("puzzle.{name}"), || Inference::correlation(&pairs));
        (varies(0) && varies(1)).then(|| Test::new(&id, &question, "", pairs.len() as u64, infer))
    };
    EFFORTS.into_iter().filter_map(test).collect()
}
