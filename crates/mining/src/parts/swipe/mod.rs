//! Swipe: which way players aim, and what they hit.

mod pace;

use self::pace::Pace;
use super::players::SPAWN_BIAS;
use crate::parts::prelude::*;

/// Across the whole field, this turns a cell aside by about the radius of a small germ.
const LEAST_LEAN_DEG: f64 = 1.5;

#[derive(Serialize)]
pub struct Swipe {
    plays: usize,
    angle_deg: Moments,
    length: Moments,
    angles: Histogram,
    lengths: Histogram,
    launches: u64,
    rebounds: u64,
    /// After no rebound, one, two, and more.
    hits_by_rebounds: [u64; 4],
    targets: BTreeMap<String, Target>,
    /// By level.
    pace: BTreeMap<String, Pace>,
}

/// The hits on one kind of thing, in field units.
#[derive(Serialize)]
pub struct Target {
    mean_radius: f64,
    offset_x: Moments,
    offset_y: Moments,
    on_target: Heat,
    on_screen: Heat,
}

impl Part for Swipe {
    const ID: &str = "swipe";
    const SCOPE: Scope = Scope::Mode(Mode::SWIPE);

    fn figures(cohort: &Cohort, data: &Data) -> Self {
        let maps = data.maps.at(cohort.pace());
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

    /// A lean may come from the level, and be the same for all, or from the thumb, and be mirrored.
    fn tests(cohort: &Cohort, _: &Request) -> Vec<Test> {
        let angles = cohort.means(|play| play.swipe_angle_deg);
        let mut tests =
            vec![Test::nonzero("swipe.lean", "Do swipes lean to one side?", "°", angles)];
        if cohort.plays().any(|play| play.is_left_handed) {
            let angles = cohort.means(|play| play.swipe_angle_deg.scaled(play.mirror()));
            let question = "Do swipes lean to one side, with left hands mirrored?";
            tests.push(Test::nonzero("swipe.lean_mirrored", question, "°", angles));
        }
        let leans = tests.into_iter().map(|test| test.leads_to(SWIPE_SKEW, LEAST_LEAN_DEG));
        leans.chain(pace::tests(cohort)).collect()
    }

    fn section(&self) -> Option<Section> {
        let lead =
            format!("{} in {}.", several(self.angle_deg.n, "swipe"), several(self.plays, "play"));
        let angle =
            format!("0° is up. The gold line is the mean, {}", amount(self.angle_deg.mean(), "°"));
        let length = format!("Swipes; the mean is {}", amount(self.length.mean(), "units"));
        let rebounds = format!(
            "Hits, by the cell's rebounds before them. The logs have {} for {} launched",
            several(self.rebounds, "rebound"),
            several(self.launches, "cell")
        );
        let bounces = ["Direct", "One", "Two", "More"].into_iter().zip(self.hits_by_rebounds);
        let body = html! {
            div.cards {
                (card("Angle", &angle, charts::fan(&self.angles, self.angle_deg.mean())))
                (card("Length", &length, charts::histogram(&self.lengths, "units")))
                (card("Rebounds", &rebounds, charts::bars(bounces)))
                @for (kind, target) in &self.targets { (hits_on(kind, target)) }
                @for (level, curves) in &self.pace {
                    (card(&format!("Pace of {level}"), "Mean number on the field", pace::chart(curves)))
                }
            }
        };
        Some(Section::new("Swipe", lead, self.plays > 0, body))
    }
}

fn hits_on(kind: &str, target: &Target) -> Markup {
    let mean = [target.offset_x.mean(), target.offset_y.mean()];
    let hits = several(target.on_screen.total(), "hit");
    let note = format!("{hits} on the screen, and on the target with their mean as a dot");
    let both = html! {
        div.pair {
            div { (maps::field(&target.on_screen)) }
            div { (maps::target(&target.on_target, target.mean_radius, mean)) }
        }
    };
    card(&format!("Hits: {}", spaced(kind)), &note, both)
}

const SWIPE_SKEW: Topic = Topic { id: "swipe_skew", rank: 20, words: swipe_skew };

fn swipe_skew(clear: &[&Test], tests: &[&Test]) -> Words {
    let test = clear[0];
    let lean = towards(test.mean(), "°", ["to the left", "to the right"]);
    let (hands, turn) = match test.id.ends_with("mirrored") {
        true => (" for right hands, and the other way for left hands", ", mirrored for left hands"),
        false => ("", ""),
    };
    let back = towards(-test.mean(), "°", SIDES);
    let suggestion = match SPAWN_BIAS.clear(tests).is_empty() {
        true => format!("Turn each launch {back}{turn}, or move enemies to where thumbs point."),
        false => format!(
            "Even out where enemies enter first, since players may only be following them. \
             If the lean stays, turn each launch {back}{turn}."
        ),
    };
    (format!("Swipes lean {lean}{hands}."), suggestion)
}
