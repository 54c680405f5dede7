//! The puzzle: whether its grades predict the effort that it takes.

use super::players::win_percent;
use crate::parts::prelude::*;

type Effort = fn(&Play) -> f64;

const EFFORTS: [(&str, Effort); 3] = [
    ("time", |play| play.clock.played_s),
    ("undos", |play| play.undos as f64),
    ("hints", |play| play.hints as f64),
];

#[derive(Serialize)]
pub struct Puzzle {
    plays: usize,
    grades: Vec<Grade>,
    /// How many plays reached each class of solution.
    classes: BTreeMap<u8, u64>,
}

/// The plays of one difficulty, or of one level whose difficulty the logs do not give.
#[derive(Serialize)]
pub struct Grade {
    name: String,
    difficulty: Option<u8>,
    plays: usize,
    win_percent: f64,
    time_s: Estimate,
    undos: Estimate,
    hints: Estimate,
    class: Estimate,
}

impl Part for Puzzle {
    const ID: &str = "puzzle";
    const SCOPE: Scope = Scope::Plays;

    fn figures(everyone: &Cohort, _: &Data) -> Self {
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

    /// Players who met several grades are compared with themselves; failing enough of those, each
    /// player's mean grade is set against their mean effort.
    fn tests(cohort: &Cohort, _: &Request) -> Vec<Test> {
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
                return Some(Test::nonzero(
                    &format!("puzzle.{name}_slope"),
                    &question,
                    unit,
                    slopes,
                ));
            }
            let pairs =
                cohort.players.iter().map(|player| [grade, effort].map(|of| mean(player, of)));
            let pairs: Vec<_> = pairs.filter(|pair| pair[1].is_finite()).collect();
            let varies = |axis: usize| pairs.iter().any(|pair| pair[axis] != pairs[0][axis]);
            let question = format!("Is the grade correlated with {name}, across players?");
            let (id, infer) = (format!("puzzle.{name}"), || Inference::correlation(&pairs));
            (varies(0) && varies(1))
                .then(|| Test::new(&id, &question, "", pairs.len() as u64, infer))
        };
        EFFORTS.into_iter().filter_map(test).collect()
    }

    fn section(&self) -> Option<Section> {
        let lead = format!(
            "{}. If the grading is sound, effort rises with the grade.",
            several(self.plays, "play")
        );
        let by_grade = |title, unit, measure: fn(&Grade) -> Estimate| {
            let rows = self.grades.iter().map(|grade| (&grade.name, measure(grade)));
            card(title, INTERVALS, charts::intervals(rows, unit))
        };
        let classes = self.classes.iter().map(|(class, &wins)| (format!("Class {class}"), wins));
        let body = html! {
            div.cards {
                (by_grade("Time a play", "s", |grade| grade.time_s))
                (by_grade("Undos a play", "", |grade| grade.undos))
                (by_grade("Hints a play", "", |grade| grade.hints))
                (by_grade("Class of solution", "", |grade| grade.class))
                (card("Classes reached", "Plays that reached END", charts::bars(classes)))
            }
        };
        Some(Section::new("Puzzle", lead, self.plays > 0, body))
    }
}

fn mean(player: &Player, measure: impl Fn(&Play) -> f64) -> f64 {
    Moments::of(player.plays.iter().map(|play| measure(play))).mean()
}
