//! From a level's waves and a seed to who enters when and where, with red cells placed fairly.

use rand::RngExt;
use rand_pcg::Pcg32;

use crate::level::{Formation, Wave};
use crate::route::Route;
use crate::thing::{Thing, Traveller};
use crate::{Kind, Level, Mode, Point};

/// How far a scattered thing's time and speed stray from those of its wave.
const TIME_JITTER: f32 = 0.2;
const SPEED_JITTER: f32 = 0.08;
/// Lanes tried for a red cell before it is left out.
const RED_CELL_TRIES: u32 = 10;
/// A red cell's rim this near a target's rim makes it unsafe to go for.
const CROWDING_UNITS: f32 = 34.0;
/// A red cell may make a target unsafe for no more than this share of its crossing.
const CROWDED_SHARE: f32 = 0.2;
/// Two red cells leave room for the monocyte to pass, and this much more.
const PASSAGE_SLACK: f32 = 24.0;
const CHECK_EVERY_S: f32 = 0.1;
/// More than rounding can move a position.
const ROUNDING_UNITS: f32 = 1.0;

/// Everything that the waves bring, the last to enter first.
pub fn plan(level: &Level, rng: &mut Pcg32) -> Vec<Traveller> {
    let mut planned = Vec::new();
    let (red, others): (Vec<&Wave>, _) =
        level.waves.iter().partition(|w| w.kind == Kind::RedCell.into());
    for wave in others.into_iter().chain(red) {
        let mut shared = Draw::new(wave, rng);
        for member in 0..wave.count {
            let is_scattered = wave.formation == Formation::Scatter;
            for _ in 0..if is_scattered { RED_CELL_TRIES } else { 1 } {
                if is_scattered {
                    shared = Draw::new(wave, rng);
                }
                let traveller = place(level.mode, wave, member, &shared);
                if wave.kind != Kind::RedCell.into() || is_fair(level.mode, &traveller, &planned) {
                    planned.push(traveller);
                    break;
                }
            }
        }
    }
    planned.sort_by(|a, b| b.enters_s.total_cmp(&a.enters_s));
    planned
}

/// What chance decides: once for a formation, and for each member of a scatter.
struct Draw {
    edge: usize,
    lane: f32,
    mirrored: bool,
    lateness: f32,
    haste: f32,
}

impl Draw {
    fn new(wave: &Wave, rng: &mut Pcg32) -> Self {
        Self {
            edge: rng.random_range(0..wave.edges.len() as u32) as usize,
            lane: rng.random(),
            mirrored: rng.random(),
            lateness: rng.random_range(0.0..2.0 * TIME_JITTER),
            haste: rng.random_range(-SPEED_JITTER..SPEED_JITTER),
        }
    }
}

fn place(mode: Mode, wave: &Wave, member: u32, draw: &Draw) -> Traveller {
    let (order, last) = (member as f32, (wave.count - 1) as f32);
    let rank = if wave.count == 1 { 0.5 } else { order / last };
    let rank = if draw.mirrored { 1.0 - rank } else { rank };
    let (lane, beats, haste) = match wave.formation {
        Formation::Scatter => (draw.lane, order + draw.lateness, draw.haste),
        Formation::Column => (draw.lane, order, 0.0),
        Formation::Sweep => (rank, order, 0.0),
        Formation::Line => (rank, 0.0, 0.0),
        Formation::Vee => (rank, (order - last / 2.0).abs(), 0.0),
    };
    let (edge, radius) = (wave.edges[draw.edge], wave.kind.row().radius * wave.size);
    let (low, high) = edge.lanes(radius);
    let mut route = Route::new(mode, edge, radius, wave.speed * (1.0 + haste));
    route.path = wave.path;
    route.swing = if draw.mirrored { -1.0 } else { 1.0 };
    route.lane = low + (high - low) * (wave.lanes[0] + (wave.lanes[1] - wave.lanes[0]) * lane);
    let thing = Thing {
        radius,
        hits: wave.hits,
        hits_left: wave.hits,
        resistant: wave.resistant,
        splits: wave.splits,
        ..Thing::new(wave.kind.kind(), Point::default())
    };
    Traveller { breed: wave.kind, ..Traveller::new(thing, route, wave.at_s + beats * wave.every_s) }
}

/// Whether a red cell neither shadows a target nor closes a gap with another red cell.
fn is_fair(mode: Mode, red: &Traveller, planned: &[Traveller]) -> bool {
    let passage = if mode == Mode::Drag { 2.0 * Kind::Monocyte.radius() } else { 0.0 };
    // The red cells come last, and are the likeliest to be in the way.
    planned.iter().rev().all(|other| {
        let (room, allowed_s) = match other.thing.kind {
            Kind::RedCell => (passage + PASSAGE_SLACK, 0.0),
            _ => (CROWDING_UNITS, CROWDED_SHARE * other.route.seconds()),
        };
        let reach = red.thing.radius + other.thing.radius + room;
        !is_crowded([red, other], reach, (allowed_s / CHECK_EVERY_S) as u32)
    })
}

/// When two travellers are both on the field, and how many checks that takes.
fn shared([red, other]: [&Traveller; 2]) -> (f32, u32) {
    let from_s = red.enters_s.max(other.enters_s);
    let shared_s = red.leaves_s().min(other.leaves_s()) - from_s;
    // The checks reach past the moment at which the first of the two leaves.
    (from_s, if shared_s > 0.0 { (shared_s / CHECK_EVERY_S) as u32 + 2 } else { 0 })
}

fn gap([red, other]: [&Traveller; 2], from_s: f32, check: u32) -> f32 {
    let level_s = from_s + check as f32 * CHECK_EVERY_S;
    red.when(level_s).0.distance(other.when(level_s).0)
}

/// Whether the two are within `reach` at more than the `allowed` number of checks.
///
/// A check also answers those after it, for as long as the gap cannot get to `reach`.
fn is_crowded(pair: [&Traveller; 2], reach: f32, allowed: u32) -> bool {
    let (from_s, checks) = shared(pair);
    let change = pair[0].route.closing_speed(&pair[1].route) * CHECK_EVERY_S;
    let (mut check, mut crowded) = (0, 0);
    while crowded <= allowed && crowded + (checks - check) > allowed {
        let gap = gap(pair, from_s, check);
        let alike = (((gap - reach).abs() - ROUNDING_UNITS) / change) as u32;
        let answered = alike.saturating_add(1).min(checks - check);
        crowded += if gap < reach { answered } else { 0 };
        check += answered;
    }
    crowded > allowed
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;
    use rand::seq::IndexedRandom;

    use super::*;
    use crate::route::{Edge, Path::*};

    fn any_traveller(rng: &mut Pcg32) -> Traveller {
        let edge =
            *[Edge::Top, Edge::Top, Edge::Bottom, Edge::Left, Edge::Right].choose(rng).unwrap();
        let speed = 20.0 * libm::powf(50.0, rng.random());
        let mut route = Route::new(Mode::Tap, edge, rng.random_range(8.0..90.0), speed);
        route.path = *[Straight, Weave, Zigzag, Diagonal, Dart, Dive, Spiral].choose(rng).unwrap();
        (route.lane, route.swing) =
            (rng.random_range(100.0..380.0), *[-1.0, 1.0].choose(rng).unwrap());
        Traveller::new(
            Thing::new(Kind::Virus, Point::default()),
            route,
            rng.random_range(595.0..600.0),
        )
    }

    #[test]
    fn passing_over_checks_counts_just_what_making_each_would() {
        let rng = &mut Pcg32::seed_from_u64(1);
        for _ in 0..50_000 {
            let (pair, reach) =
                ([&any_traveller(rng), &any_traveller(rng)], rng.random_range(40.0..250.0));
            let (from_s, checks) = shared(pair);
            let crowded =
                (0..checks).filter(|&check| gap(pair, from_s, check) < reach).count() as u32;
            assert!(!is_crowded(pair, reach, crowded), "{pair:?}");
            assert!(crowded == 0 || is_crowded(pair, reach, crowded - 1), "{pair:?}");
        }
    }
}
