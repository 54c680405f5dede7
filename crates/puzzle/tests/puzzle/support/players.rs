//! Players that the grading does not know. They play link by link, pay for arrows' links, may run
//! into END early, and have other tastes and tie-breaks than the library's models.

use puzzle::{Board, Cell, Direction, Neuron};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_pcg::Pcg32;

use super::naive::Walk;

/// A player who only ever restarts gives up after this many tries.
const MAX_RESTARTS: u32 = 5000;

pub struct Player {
    pub name: &'static str,
    /// Whether the player goes through with the link that was just made.
    accepts: fn(&mut Walk) -> bool,
    /// Links of a lower rank come first.
    rank: fn(&Walk, Cell) -> i32,
    /// Whether ties are broken by chance, or by an order of directions drawn once a play.
    fickle: bool,
    undoes: bool,
}

const fn player(
    name: &'static str,
    accepts: fn(&mut Walk) -> bool,
    rank: fn(&Walk, Cell) -> i32,
) -> Player {
    Player { name, accepts, rank, fickle: true, undoes: true }
}

/// The variants of one who never cuts a neuron off, and hugs walls.
pub const SENSIBLE: [Player; 5] = [
    player("hugs walls, cuts nothing off", keeps_all, fewest_exits),
    Player { fickle: false, ..player("the same, set in its ways", keeps_all, fewest_exits) },
    player("the same, counts legal exits", keeps_all, fewest_legal_exits),
    player("the same, keeps to the border", keeps_all, on_border),
    player("the same, sees blind alleys", leaves_no_alley, fewest_exits),
];

pub const OTHERS: [Player; 8] = [
    player("random, with undo", |_| true, |_, _| 0),
    player("hugs walls, no foresight", |_| true, fewest_exits),
    player("random, sees blind alleys", leaves_no_alley, |_, _| 0),
    player("looks three links ahead", |walk| can_go_on(walk, 3), |_, _| 0),
    player("grabs bonuses and stars", keeps_all, greedy),
    player("keeps away from END", keeps_all, far_from_end),
    Player { undoes: false, ..player("random, restarts", |_| true, end_last) },
    Player { undoes: false, ..player("cuts nothing off, restarts", keeps_all, |_, _| 0) },
];

impl Player {
    /// The links tried on the way to a perfect solution, in one play.
    pub fn links_tried(&self, board: &Board, seed: u64) -> u32 {
        let mut rng = Pcg32::seed_from_u64(seed);
        let mut order = Direction::ALL;
        order.shuffle(&mut rng);
        let mut attempt =
            Attempt { player: self, rng, order, tried: 0, all: board.neurons().count() };
        (0..MAX_RESTARTS).any(|_| attempt.search(&mut Walk::new(board)));
        attempt.tried
    }

    pub fn mean_links_tried(&self, board: &Board, plays: u32) -> f64 {
        let total: u32 = (0..plays).map(|play| self.links_tried(board, play.into())).sum();
        f64::from(total) / f64::from(plays)
    }
}

struct Attempt<'a> {
    player: &'a Player,
    rng: Pcg32,
    order: [Direction; 4],
    tried: u32,
    all: usize,
}

impl Attempt<'_> {
    fn search(&mut self, walk: &mut Walk) -> bool {
        if walk.is_solution() {
            return walk.path.len() == self.all;
        }
        if self.player.fickle {
            self.order.shuffle(&mut self.rng);
        }
        let mut links = walk.legal_links();
        let habit = |to| self.order.iter().position(|&way| walk.head().step(way) == Some(to));
        links.sort_by_key(|&to| ((self.player.rank)(walk, to), habit(to)));
        for to in links {
            walk.push(to);
            if (self.player.accepts)(walk) {
                self.tried += 1;
                let won = self.search(walk);
                if won || !self.player.undoes {
                    return won;
                }
            }
            walk.pop();
        }
        false
    }
}

fn keeps_all(walk: &mut Walk) -> bool {
    let (mut reached, mut next) = (vec![walk.head()], 0);
    while let Some(&cell) = reached.get(next) {
        for beside in walk.unlit_beside(cell).filter(|_| cell != walk.board.end()) {
            if !reached.contains(&beside) {
                reached.push(beside);
            }
        }
        next += 1;
    }
    reached.len() - 1 + walk.path.len() == walk.board.neurons().count()
}

fn leaves_no_alley(walk: &mut Walk) -> bool {
    let is_alley = |cell: Cell| {
        let by_head = usize::from(cell.direction_to(walk.head()).is_some());
        cell != walk.board.end()
            && !walk.path.contains(&cell)
            && walk.unlit_beside(cell).count() + by_head < 2
    };
    !walk.board.neurons().any(|(cell, _)| is_alley(cell)) && keeps_all(walk)
}

fn can_go_on(walk: &mut Walk, links: u32) -> bool {
    if walk.is_solution() {
        return walk.path.len() == walk.board.neurons().count();
    }
    links == 0
        || walk.legal_links().into_iter().any(|to| {
            walk.push(to);
            let can = can_go_on(walk, links - 1);
            walk.pop();
            can
        })
}

fn end_last(walk: &Walk, to: Cell) -> i32 {
    i32::from(to == walk.board.end())
}

fn fewest_exits(walk: &Walk, to: Cell) -> i32 {
    walk.unlit_beside(to).filter(|&cell| cell != walk.board.end()).count() as i32
}

fn fewest_legal_exits(walk: &Walk, to: Cell) -> i32 {
    let mut ahead = Walk::new(walk.board);
    walk.path[1..].iter().chain([&to]).for_each(|&cell| ahead.push(cell));
    ahead.legal_links().len() as i32
}

fn on_border(walk: &Walk, to: Cell) -> i32 {
    i32::from(Direction::ALL.iter().all(|&way| walk.board.neighbour(to, way).is_some()))
}

fn greedy(walk: &Walk, to: Cell) -> i32 {
    match walk.board.neuron(to) {
        Some(Neuron::Bonus(moves)) => -moves,
        Some(Neuron::Star | Neuron::Heal | Neuron::Energy(_)) => -1,
        _ => 0,
    }
}

fn far_from_end(walk: &Walk, to: Cell) -> i32 {
    let end = walk.board.end();
    -i32::from(to.column.abs_diff(end.column) + to.row.abs_diff(end.row))
}

/// Spearman's rank correlation. Equal values share the mean of their ranks.
pub fn spearman(a: &[f64], b: &[f64]) -> f64 {
    let centred_ranks = |values: &[f64]| -> Vec<f64> {
        let rank = |value: &f64| values.iter().map(|v| f64::from(value.total_cmp(v) as i8)).sum();
        values.iter().map(rank).collect()
    };
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let (a, b) = (centred_ranks(a), centred_ranks(b));
    dot(&a, &b) / (dot(&a, &a) * dot(&b, &b)).sqrt()
}
