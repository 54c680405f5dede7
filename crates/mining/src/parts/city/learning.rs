//! Whether players get better in the city as they play on.

use super::Measure;
use crate::parts::prelude::*;

const MAX_CURVE_STEPS: usize = 40;

/// A player's plays in the order of time. Those of a sitting with no date are a spell of their own.
fn spells<'a>(player: &Player<'a>) -> Vec<Vec<&'a Play>> {
    let mut spells = BTreeMap::<_, Vec<&Play>>::new();
    for &play in &player.plays {
        spells.entry(play.sitting.0.is_none().then_some(play.sitting.1)).or_default().push(play);
    }
    for plays in spells.values_mut() {
        plays.sort_by(|a, b| {
            a.sitting.cmp(&b.sitting).then(a.clock.start_ms.total_cmp(&b.clock.start_ms))
        });
    }
    spells.into_values().collect()
}

/// It stops where fewer than a quarter of the players are left.
pub fn curve(cohort: &Cohort, most: f64, values: impl Fn(&Play) -> Vec<f64>) -> Vec<Estimate> {
    let mut steps = [Moments::default(); MAX_CURVE_STEPS];
    for player in &cohort.players {
        let longest = spells(player).into_iter().max_by_key(Vec::len).unwrap_or_default();
        let known = longest.into_iter().flat_map(&values).filter(|value| value.is_finite());
        steps.iter_mut().zip(known).for_each(|(step, value)| step.add(value));
    }
    let shown = steps.iter().take_while(|step| step.n > 0 && 4 * step.n >= steps[0].n);
    shown.map(|&step| Estimate::of(step).map(|n| n.clamp(0.0, most))).collect()
}

/// The change in a measure with each further play, by least squares.
///
/// Later levels, later steps of training and the later trials of a play are all harder, so a trial
/// is compared only with those in the same place in the player's other plays of the same kind.
pub fn slope(player: &Player, measure: Measure) -> f64 {
    let mut series = BTreeMap::<_, Vec<Point>>::new();
    for (spell, plays) in spells(player).into_iter().enumerate() {
        let mut repeats = BTreeMap::<_, f64>::new();
        for play in plays {
            let Some(first) = play.trials.first() else { continue };
            // Training makes a new city for each play, and its step says how hard that is.
            let city = play.difficulty.ok_or(&play.fingerprint);
            let kind = (spell, &play.level, city, &first.task);
            let repeat = *repeats.entry(kind).and_modify(|plays| *plays += 1.0).or_default();
            for trial in play.trials.iter().filter(|trial| measure(trial).is_finite()) {
                series.entry((kind, trial.number)).or_default().push([repeat, measure(trial)]);
            }
        }
    }
    let (mut products, mut squares) = (0.0, 0.0);
    for points in series.values() {
        let centre = Moments::of(points.iter().map(|point| point[0])).mean();
        for [repeat, value] in points {
            products += (repeat - centre) * value;
            squares += (repeat - centre) * (repeat - centre);
        }
    }
    products / squares
}

pub const CITY_LEARNING: Topic = Topic { id: "city_learning", rank: 80, words: city_learning };

fn city_learning(clear: &[&Test], _: &[&Test]) -> Words {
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
