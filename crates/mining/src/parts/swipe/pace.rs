//! The pace of a Swipe level: what is on the field over time, and whether firing ever changes.

use crate::gather::BIN_S;
use crate::parts::prelude::*;

/// A firing rate whose standard deviation over a play is under this share of its mean is flat.
const FLAT_SWING: f64 = 0.2;
/// A play needs this many whole stretches after its first, in which the field is still filling.
const LEAST_BINS: u64 = 4;

/// Means over the plays that were still running, for each stretch of `step_s`.
#[derive(Default, Serialize)]
pub struct Pace {
    step_s: f64,
    plays: Vec<usize>,
    enemies: Vec<f64>,
    powerups: Vec<f64>,
    white_cells: Vec<f64>,
    launches_per_s: Vec<f64>,
}

pub fn figures(cohort: &Cohort) -> BTreeMap<String, Pace> {
    cohort.by_level().into_iter().map(|(level, cohort)| (level.to_owned(), pace(&cohort))).collect()
}

fn pace(cohort: &Cohort) -> Pace {
    let mut stretches = Vec::<[Moments; 4]>::new();
    for play in cohort.plays() {
        for (place, (bin, shots)) in play.whole_bins().zip(shots(play)).enumerate() {
            stretches.resize(stretches.len().max(place + 1), Default::default());
            let values = bin.on_field().into_iter().chain([shots / BIN_S]);
            stretches[place].iter_mut().zip(values).for_each(|(sum, value)| sum.add(value));
        }
    }
    let [enemies, powerups, white_cells, launches_per_s] =
        std::array::from_fn(|series| stretches.iter().map(|sums| sums[series].mean()).collect());
    let plays = stretches.iter().map(|sums| sums[0].n as usize).collect();
    Pace { step_s: BIN_S, plays, enemies, powerups, white_cells, launches_per_s }
}

/// Launches in each whole stretch; or swipes, where the logs have no launch.
fn shots(play: &Play) -> impl Iterator<Item = f64> {
    play.whole_bins()
        .map(|bin| f64::from(if play.launches > 0 { bin.launches } else { bin.swipes }))
}

/// The change in [`shots`] from each stretch to the next, leaving out the first.
fn steps(play: &Play) -> impl Iterator<Item = f64> {
    shots(play).zip(shots(play).skip(1)).skip(1).map(|(before, after)| after - before)
}

/// The variance of a play's firing rate that is not chance, relative to its mean squared.
///
/// It is taken within the play, since a boss that comes at a random time vanishes from a mean over
/// plays. Chance makes neighbouring stretches differ as much as any two, so it is measured by the
/// steps between them, less the part of each step that the level's other plays take too.
fn squared_swing(play: &Play, level_steps: &[Moments]) -> f64 {
    let all = Moments::of(shots(play).skip(1));
    let own_squares = steps(play).zip(level_steps).map(|(step, level)| {
        let plays = level.n as f64;
        let shared = if level.n > 1 { (level.mean() * plays - step) / (plays - 1.0) } else { 0.0 };
        step * (step - shared)
    });
    let chance = Moments::of(own_squares).mean() / 2.0;
    if all.n < LEAST_BINS {
        f64::NAN
    } else {
        (all.variance() - chance) / (all.mean() * all.mean())
    }
}

/// Flatness has to be shown: a swing that merely cannot be told from zero is no evidence of it.
pub fn tests(cohort: &Cohort) -> Vec<Test> {
    let question =
        format!("Is the rate of fire flat: does it swing by under {}%?", FLAT_SWING * 100.0);
    let test = |(level, cohort): (&str, Cohort)| {
        let mut level_steps = Vec::<Moments>::new();
        for (place, step) in cohort.plays().flat_map(|play| steps(play).enumerate()) {
            level_steps.resize(level_steps.len().max(place + 1), Moments::default());
            level_steps[place].add(step);
        }
        let swings = cohort.means(|play| Moments::of([squared_swing(play, &level_steps)]));
        let infer = || {
            let squared = Inference::below(swings, FLAT_SWING * FLAT_SWING);
            let estimate = squared.estimate.map(|square| 100.0 * square.max(0.0).sqrt());
            Inference { estimate, ..squared }
        };
        let test = Test::new("swipe.flat_pace", &question, "%", swings.n, infer);
        test.on_level(Some(level)).leads_to(FLAT_PACE, 0.0)
    };
    cohort.by_level().into_iter().map(test).collect()
}

/// The curves stop where fewer than a quarter of the plays are left.
pub fn chart(pace: &Pace) -> Markup {
    let steps = pace.plays.iter().take_while(|&&plays| 4 * plays >= pace.plays[0]).count();
    let series = [
        ("Enemies", &pace.enemies),
        ("Powerups", &pace.powerups),
        ("White cells", &pace.white_cells),
        ("Launches a second", &pace.launches_per_s),
    ];
    charts::lines(&series.map(|(name, values)| (name, &values[..steps])), pace.step_s)
}

const FLAT_PACE: Topic = Topic { id: "flat_pace", rank: 40, words: flat_pace };

fn flat_pace(clear: &[&Test], _: &[&Test]) -> Words {
    (
        format!("In {}, players fire at the same steady pace all level long.", levels(clear)),
        "Break the rhythm with a boss that comes at a random time, or a lull and then a dense wave."
            .to_owned(),
    )
}
