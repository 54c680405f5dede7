//! A breadth-first search that accounts for every solution without listing them.
//!
//! Each layer holds the paths of one length. Paths whose futures are alike (same head, same usable
//! unlit neurons, same counter, same healing) and which have lit as many gates become one
//! [`Bundle`] with a count.

use crate::wiring::{Position, Wiring};
use crate::{Board, Cell, Neuron, Play, Value, bits};

/// Bundles expanded by one [`Solver::step`].
const BUNDLES_PER_STEP: usize = 1200;
/// Stands for every counter that can neither run out nor match an energy neuron.
const PLENTY: i32 = 1 << 20;

/// A path that reaches END.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    /// The lit neurons, from START to END.
    pub path: Vec<Cell>,
    /// What the path is worth.
    pub value: Value,
}

impl Solution {
    pub(crate) fn new(path: Vec<Cell>, board: &Board) -> Self {
        Self { value: Value::of(&path, board), path }
    }
}

/// The count of a board's solutions.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Census {
    /// How many paths reach END.
    pub solutions: u64,
    /// How many of them light every neuron.
    pub perfect: u64,
    /// The most neurons that a solution lights, or 0 if there is none.
    pub longest: u8,
    /// How many solutions are in each of the classes 1 to 10.
    pub classes: [u64; 10],
    /// A solution of the highest value, and among those, one with the most star neurons.
    pub best: Option<Solution>,
}

/// Counts the solutions of a board.
pub fn solve(board: &Board) -> Census {
    let mut solver = Solver::new(board);
    crate::finish(|| solver.step())
}

/// Paths of one length that can be counted together.
#[derive(Clone, Copy)]
struct Bundle {
    position: Position,
    /// Two paths between the same cells differ by a set of the grid's cycles, and 40 neurons
    /// have at most 28 independent cycles, so this stays within 2^28.
    paths: u32,
    /// The bundle's path with the most stars: its last link, as a place in [`Solver::trail`].
    trail: u32,
    gates: u8,
    stars: u8,
}

impl Bundle {
    fn hash(&self) -> u64 {
        let Position { unlit, moves, head, healed } = self.position;
        let rest = u64::from(moves as u32) << 16
            | u64::from(self.gates) << 8
            | u64::from(head) << 1
            | u64::from(healed);
        let mixed = (unlit ^ rest.wrapping_mul(0xd6e8_feb8_6659_fd93)).wrapping_mul(GOLDEN);
        (mixed ^ mixed >> 32).wrapping_mul(GOLDEN)
    }
}

const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// [`solve`] in steps of about a millisecond at most.
pub struct Solver {
    board: Board,
    wiring: Wiring,
    /// The bonus neurons that take moves away.
    drains: u64,
    /// The path that every counted solution begins with.
    opening: Vec<Cell>,
    perfect_points: u8,
    /// The neurons lit by each path of `layer`.
    lit: u8,
    layer: Vec<Bundle>,
    expanded: usize,
    next: Vec<Bundle>,
    /// An open-addressed hash table of places in `next`, counted from 1.
    slots: Vec<u32>,
    /// For each bundle ever made: its parent's place here times 64, plus its head.
    trail: Vec<u32>,
    /// The points and stars of `census.best`.
    record: Option<(u8, u8)>,
    census: Census,
}

impl Solver {
    /// Prepares to count the solutions of a board.
    pub fn new(board: &Board) -> Self {
        Self::continuing(&Play::new(board.clone()))
    }

    /// Prepares to count the solutions that go on from a play's path.
    pub(crate) fn continuing(play: &Play) -> Self {
        let (board, opening) = (play.board().clone(), play.path().to_vec());
        let wiring = Wiring::new(&board);
        let links = opening[1..].iter().map(|&cell| bits::index(cell));
        let position = links.fold(wiring.start, |position, to| wiring.link(position, to));
        let gates = ((wiring.arrows | wiring.energies) & !position.unlit).count_ones() as u8;
        Self {
            drains: board.cells_where(|neuron| matches!(neuron, Neuron::Bonus(..0))),
            perfect_points: play.value().out_of,
            lit: opening.len() as u8,
            layer: vec![Bundle { position, paths: 1, trail: 0, gates, stars: 0 }],
            expanded: 0,
            next: Vec::new(),
            slots: vec![0; 8],
            trail: vec![0],
            record: None,
            census: Census::default(),
            board,
            wiring,
            opening,
        }
    }

    /// Does a little more of the search, and gives the census once it is complete.
    pub fn step(&mut self) -> Option<Census> {
        for _ in 0..BUNDLES_PER_STEP {
            if self.expanded == self.layer.len() {
                if self.next.is_empty() {
                    return Some(self.census.clone());
                }
                self.begin_layer();
            }
            self.expand(self.layer[self.expanded]);
            self.expanded += 1;
        }
        None
    }

    fn begin_layer(&mut self) {
        std::mem::swap(&mut self.layer, &mut self.next);
        self.next.clear();
        self.slots.clear();
        // A bundle has at most three children, so the table never fills and never has to grow.
        self.slots.resize((self.layer.len() * 3 + 1).next_power_of_two(), 0);
        self.expanded = 0;
        self.lit += 1;
    }

    fn expand(&mut self, parent: Bundle) {
        let gates = self.wiring.arrows | self.wiring.energies;
        for to in bits::indices(self.wiring.links(parent.position)) {
            let position = self.wiring.link(parent.position, to);
            if self.wiring.is_at_end(position) {
                self.count_solutions(parent);
            } else if let Some(position) = self.wiring.narrow(position) {
                self.merge(Bundle {
                    position: self.round_up_moves(position),
                    gates: parent.gates + (gates >> to & 1) as u8,
                    stars: parent.stars + (self.wiring.stars >> to & 1) as u8,
                    ..parent
                });
            }
        }
    }

    /// Forgets the counter once it no longer matters, so that more paths merge.
    fn round_up_moves(&self, position: Position) -> Position {
        if position.unlit & self.wiring.energies != 0 {
            return position;
        }
        let drains = bits::indices(position.unlit & self.drains);
        let lowest = position.moves + drains.map(|cell| self.wiring.number(cell)).sum::<i32>();
        let is_plenty = lowest >= position.unlit.count_ones() as i32;
        Position { moves: if is_plenty { PLENTY } else { position.moves }, ..position }
    }

    /// Adds a bundle, whose `trail` is still its parent's, to the next layer.
    fn merge(&mut self, child: Bundle) {
        let link = child.trail << 6 | u32::from(child.position.head);
        let mask = self.slots.len() - 1;
        let mut slot = (child.hash() >> 36) as usize & mask;
        while let Some(place) = self.slots[slot].checked_sub(1) {
            let twin = &mut self.next[place as usize];
            if twin.position == child.position && twin.gates == child.gates {
                twin.paths += child.paths;
                if child.stars > twin.stars {
                    twin.stars = child.stars;
                    self.trail[twin.trail as usize] = link;
                }
                return;
            }
            slot = (slot + 1) & mask;
        }
        self.next.push(Bundle { trail: self.trail.len() as u32, ..child });
        self.slots[slot] = self.next.len() as u32;
        self.trail.push(link);
    }

    /// Counts the paths of a bundle that goes on to END.
    fn count_solutions(&mut self, bundle: Bundle) {
        let value = Value { points: self.lit - 1 + bundle.gates, out_of: self.perfect_points };
        let paths = u64::from(bundle.paths);
        self.census.solutions += paths;
        self.census.perfect += if value.is_perfect() { paths } else { 0 };
        self.census.longest = self.lit + 1;
        self.census.classes[usize::from(value.class()) - 1] += paths;
        if Some((value.points, bundle.stars)) > self.record {
            self.record = Some((value.points, bundle.stars));
            self.census.best = Some(Solution { path: self.retrace(bundle), value });
        }
    }

    fn retrace(&self, bundle: Bundle) -> Vec<Cell> {
        let mut path = vec![self.board.end()];
        let mut place = bundle.trail;
        while place != 0 {
            let link = self.trail[place as usize];
            path.push(bits::cell((link % 64) as u8));
            place = link >> 6;
        }
        path.extend(self.opening.iter().rev());
        path.reverse();
        path
    }
}
