//! Where a play starts, and where its targets are. The same seed gives the same to everyone.

use city::{Area, Point};
use rand::seq::{IndexedRandom, SliceRandom};
use rand_pcg::Pcg32;

use crate::{Leg, Orders, Streets};

/// A choice is among this many of the most suitable nodes.
const SHORTLIST: usize = 6;

/// A patient, an object or a collectible.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    /// In the middle of a junction, a bend or a dead end.
    pub at: Point,
    /// Whether the player has nothing more to do there.
    pub is_done: bool,
    pub(crate) node: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Itinerary {
    pub home: usize,
    pub targets: Vec<Target>,
    /// In a search they are only an order in which everything could be found.
    pub legs: Vec<Leg>,
    /// The length of all the legs, by the shortest routes.
    pub shortest_m: f64,
    /// The mean distance from each target to the next, for which they were chosen.
    pub mean_leg_m: f64,
}

impl Itinerary {
    pub fn new(streets: &Streets, orders: Orders, luck: &mut Pcg32) -> Self {
        let (nodes, leg_m) = (streets.nodes(), f64::from(orders.leg_m));
        let centre = Area::around(nodes.iter().copied()).centre();
        let mut stops = vec![pick(nodes.len(), luck, |node| nodes[node].distance(centre))];
        let mut chosen_m = 0.0;
        for _ in 0..orders.targets {
            let distances = streets.distances(stops[stops.len() - 1]);
            stops.push(pick(nodes.len(), luck, |node| {
                // Near an earlier stop, a target would be found without being remembered.
                let crowding =
                    |&stop: &usize| (0.6 * leg_m - nodes[stop].distance(nodes[node])).max(0.0);
                let repeats = if stops.contains(&node) { 1e6 } else { 0.0 };
                (distances[node] - leg_m).abs()
                    + 2.0 * stops.iter().map(crowding).sum::<f64>()
                    + repeats
            }));
            chosen_m += distances[stops[stops.len() - 1]];
        }
        let count = stops.len() - 1;
        let legs = orders.task.rules().legs(count, &mut |legs| legs.shuffle(luck));
        let home = legs.iter().any(|leg| leg.target() == count).then_some(&stops[0]);
        let targets: Vec<_> = (stops[1..].iter().chain(home))
            .map(|&node| Target { at: nodes[node], is_done: false, node })
            .collect();
        let ends: Vec<_> = [stops[0]]
            .into_iter()
            .chain(legs.iter().map(|leg| targets[leg.target()].node))
            .collect();
        let shortest_m = ends.windows(2).map(|ends| streets.distances(ends[0])[ends[1]]).sum();
        let mean_leg_m = chosen_m / f64::from(orders.targets);
        Self { home: stops[0], targets, legs, shortest_m, mean_leg_m }
    }
}

/// One of the nodes that cost least.
fn pick(nodes: usize, luck: &mut Pcg32, cost: impl Fn(usize) -> f64) -> usize {
    let mut ranked: Vec<_> = (0..nodes).map(|node| (cost(node), node)).collect();
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    // In a tiny network, a shortlist would reach down to nodes that are taken.
    ranked.truncate(SHORTLIST.min(nodes.div_ceil(4)));
    ranked.choose(luck).map_or(0, |&(_, node)| node)
}
