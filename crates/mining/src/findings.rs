//! From clear tests to plain sentences: what was found, and what to try.

use std::collections::BTreeSet;

use serde::Serialize;
use tables::Mode;

use crate::gather::Pace;
use crate::hypothesis::{Answer, MIN_PLAYERS, Test};
use crate::parts::{accelerometer, groups, tap};
use crate::words::{amount, several, shift, towards};

const SIDES: [&str; 2] = ["left", "right"];
/// A sentence names this many levels, and counts the rest.
const NAMED_LEVELS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Topic {
    TapOffset,
    SwipeSkew,
    SpawnBias,
    FlatPace,
    HardLevel,
    SmallTargets,
    PointingBias,
    CityLearning,
    DeviceDifference,
    GroupDifference,
}

impl Topic {
    const ALL: [Self; 10] = [
        Self::TapOffset,
        Self::SwipeSkew,
        Self::SpawnBias,
        Self::FlatPace,
        Self::HardLevel,
        Self::SmallTargets,
        Self::PointingBias,
        Self::CityLearning,
        Self::DeviceDifference,
        Self::GroupDifference,
    ];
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
    let cohorts = BTreeSet::from_iter(tests.iter().map(|test| (test.bots, test.pace)));
    for ((bots, pace), topic) in cohorts.into_iter().flat_map(|it| Topic::ALL.map(|t| (it, t))) {
        let all: Vec<_> =
            tests.iter().filter(|test| (test.bots, test.pace) == (bots, pace)).collect();
        let clear = clear(&all, topic);
        let Some(strongest) = clear.first() else { continue };
        let (headline, suggestion) = match topic {
            Topic::TapOffset => tap_offset(&all),
            Topic::SwipeSkew => swipe_skew(strongest, &all),
            Topic::SpawnBias => spawn_bias(&clear),
            Topic::FlatPace => flat_pace(&clear),
            Topic::HardLevel => hard_level(&clear),
            Topic::SmallTargets => small_targets(strongest),
            Topic::PointingBias => pointing_bias(strongest),
            Topic::CityLearning => city_learning(&clear),
            Topic::DeviceDifference => device_difference(strongest),
            Topic::GroupDifference => group_difference(strongest),
        };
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

/// The clear tests of a topic, the strongest first.
fn clear<'a>(tests: &[&'a Test], topic: Topic) -> Vec<&'a Test> {
    let is_clear = |test: &&Test| test.finding == Some(topic) && test.verdict == Answer::Clear;
    let mut clear: Vec<_> = tests.iter().copied().filter(is_clear).collect();
    let strength = |test: &Test| test.result.map_or(0.0, |result| result.effect_size.abs());
    clear.sort_by(|a, b| strength(b).total_cmp(&strength(a)));
    clear
}

/// A headline and a suggestion.
type Words = (String, String);

fn tap_offset(tests: &[&Test]) -> Words {
    let mean = |id| tests.iter().find(|test| test.id == id).map_or(0.0, |test| test.mean());
    let (mirrored, plain) = (mean("tap.offset_x"), mean("tap.offset_x_unmirrored"));
    let is_the_thumb = mirrored.abs() >= plain.abs();
    let offset = [if is_the_thumb { mirrored } else { plain }, mean("tap.offset_y")];
    let built_in = [tables::THUMB_OFFSET_MM.x, tables::THUMB_OFFSET_MM.y].map(f64::from);
    let hands = if is_the_thumb { "mirrored for left hands" } else { "the same for both hands" };
    let rest = [offset[0] - built_in[0], offset[1] - built_in[1]];
    let today = format!("this version of the game shifts hit areas {}", shift(built_in));
    let is_allowed_for = is_the_thumb && rest.iter().all(|mm| mm.abs() < tap::LEAST_OFFSET_MM);
    let suggestion = if is_allowed_for {
        format!("Keep the shift as it is: {today}, {hands}, which allows for this already.")
    } else {
        format!(
            "Shift hit areas by that much in all, {hands}. For a right hand {today}, which leaves \
             {} to add.",
            shift(rest)
        )
    };
    let as_expected = if is_allowed_for { ", as the game expects" } else { "" };
    (format!("Taps land {} from the target's centre{as_expected}.", shift(offset)), suggestion)
}

fn swipe_skew(test: &Test, tests: &[&Test]) -> Words {
    let lean = towards(test.mean(), "°", ["to the left", "to the right"]);
    let (hands, turn) = match test.id.ends_with("mirrored") {
        true => (" for right hands, and the other way for left hands", ", mirrored for left hands"),
        false => ("", ""),
    };
    let back = towards(-test.mean(), "°", SIDES);
    let suggestion = match clear(tests, Topic::SpawnBias).is_empty() {
        true => format!("Turn each launch {back}{turn}, or move enemies to where thumbs point."),
        false => format!(
            "Even out where enemies enter first, since players may only be following them. \
             If the lean stays, turn each launch {back}{turn}."
        ),
    };
    (format!("Swipes lean {lean}{hands}."), suggestion)
}

fn spawn_bias(clear: &[&Test]) -> Words {
    let test = clear.iter().find(|test| test.level.is_some()).unwrap_or(&clear[0]);
    let side = towards(test.mean(), "units", SIDES);
    (
        format!("In {}, enemies enter {side} of the middle on average.", levels(&[test])),
        format!(
            "Unless that is meant, centre the `lanes` of the waves in {}: one hand has further to \
             reach, and the bias can pass for a habit of the players.",
            levels(clear)
        ),
    )
}

fn flat_pace(clear: &[&Test]) -> Words {
    (
        format!("In {}, players fire at the same steady pace all level long.", levels(clear)),
        "Break the rhythm with a boss that comes at a random time, or a lull and then a dense wave."
            .to_owned(),
    )
}

fn hard_level(clear: &[&Test]) -> Words {
    let remedy = |test: &&Test| match test.mode.as_deref().unwrap_or_default() {
        mode if mode == Mode::PUZZLE.name() => "ask for fewer `stars` or use an easier board",
        mode if mode == Mode::CITY.name() => "raise `patience`, shorten `leg` or add landmarks",
        mode if [Mode::SWIPE, Mode::TAP, Mode::DRAG].map(Mode::name).contains(&mode) => {
            "add a life or slow the waves"
        }
        _ => "make it easier",
    };
    let remedies = Vec::from_iter(BTreeSet::from_iter(clear.iter().map(remedy))).join("; ");
    (
        format!("Most players never win {}.", levels(clear)),
        format!("Unless that is meant, {remedies}; or put an easier level before it."),
    )
}

fn small_targets(test: &Test) -> Words {
    let (small, gap) = (tap::SMALL_MM, amount(test.mean(), "points"));
    (
        format!("Taps fail more often on targets under {small} mm wide, by {gap} in a hundred."),
        "Enlarge the smallest enemies or their hit areas. If they are also the fastest, slow them."
            .to_owned(),
    )
}

fn pointing_bias(test: &Test) -> Words {
    (
        format!("Players point {} of home.", towards(test.mean(), "°", ["to the left", "to the right"])),
        "Try other cities, and the other hand. If the lean goes, the routes or the thumb caused it; \
         if it stays, allow for it before reading anyone's error as a fault of memory."
            .to_owned(),
    )
}

fn city_learning(clear: &[&Test]) -> Words {
    let is_of_routes = |test: &Test| test.id.ends_with("routes");
    let change = |test: &&Test| {
        let measure = if is_of_routes(test) { "route efficiency" } else { "pointing error" };
        let way = if test.mean() > 0.0 { "rises" } else { "falls" };
        format!("{measure} {way} by {}", amount(test.mean().abs(), test.unit))
    };
    let changes = Vec::from_iter(clear.iter().map(change)).join(" and ");
    let suggestion = match clear.iter().all(|test| is_of_routes(test) == (test.mean() > 0.0)) {
        true => {
            "Players learn, so give those who return a new city or a harder step. To compare \
             people, compare the same play of each: first with first."
        }
        false => {
            "Players get worse as they go on, which may be tiredness or boredom. Shorten the \
             sittings, or put another task between plays."
        }
    };
    (format!("With each further play of a city level, {changes}."), suggestion.to_owned())
}

fn device_difference(test: &Test) -> Words {
    let mut measures = accelerometer::MEASURES.into_iter();
    let measure = measures.find(|(name, _)| test.id.ends_with(&format!("_{name}")));
    let ([low, high], gap) = gap(test);
    (
        format!(
            "Devices differ: “{high}” reads {gap} more than “{low}” in {}.",
            measure.map_or("", |(_, words)| words)
        ),
        "Calibrate each device, or compare players only within one, before drawing conclusions \
         from tilt or tremor. A phone of another size may also be held at another angle."
            .to_owned(),
    )
}

fn group_difference(test: &Test) -> Words {
    let measure = groups::MEASURES.iter().find(|m| test.id.strip_prefix("groups.") == Some(m.id));
    let ([low, high], gap) = gap(test);
    (
        format!(
            "Groups differ: the {} is {gap} higher for “{high}” than for “{low}”.",
            measure.map_or("", |measure| measure.name)
        ),
        "Check that both groups played the same levels, by reporting on one level. If the gap \
         stays, tune the game for each group, or offer a setting."
            .to_owned(),
    )
}

fn gap(test: &Test) -> ([String; 2], String) {
    let unit = if test.unit == "%" { "points" } else { test.unit };
    (test.extremes.clone().unwrap_or_default(), amount(test.mean(), unit))
}

fn levels(tests: &[&Test]) -> String {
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
