//! What players of one sight go through on a board, worked out exactly from the tree of their links.

use super::player::{Habit, Sight};
use crate::bits;
use crate::wiring::{Position, Wiring};

/// How the search for a perfect solution goes, for players of one sight. Links that arrows make
/// are not counted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ordeal {
    /// By habit: the links tried and undone, on average over all ways to break ties.
    pub wasted: [f64; Habit::ALL.len()],
    /// By habit: all links tried, if every tie breaks in the player's favour.
    pub luckiest: [u32; Habit::ALL.len()],
    /// The chance that a wandering player needs no undo.
    pub first_try: f64,
    /// The most links that a player can make after a fatal mistake, that one included.
    pub deepest_trap: u32,
}

impl Ordeal {
    /// What is left once the solution is found.
    pub const OVER: Self =
        Self { wasted: [0.0; 3], luckiest: [0; 3], first_try: 1.0, deepest_trap: 0 };
}

/// The positions that can follow a link.
#[derive(Clone, Copy, Default)]
struct Branch {
    to: u8,
    /// How many links the branch holds, its first included.
    links: u32,
    /// How many of them can be made in a row.
    depth: u32,
    /// The place of the branch's ordeal in [`Walk::ordeals`], if it holds a perfect solution.
    ordeal: Option<u32>,
}

/// What a walk through the tree found.
pub struct Survey {
    /// None if the budget ran out, or if the board has no perfect solution.
    pub ordeal: Option<Ordeal>,
    pub positions: u32,
    pub perfect_solutions: u32,
}

/// Walks through every position that a player of this sight can reach, up to `budget` of them.
pub fn survey(wiring: &Wiring, sight: Sight, budget: u32) -> Survey {
    let mut walk = Walk { wiring, sight, budget, perfect_solutions: 0, ordeals: Vec::new() };
    let place = walk.explore(wiring.start).ordeal.filter(|_| walk.budget > 0);
    Survey {
        ordeal: place.map(|place| walk.ordeals[place as usize]),
        positions: budget - walk.budget,
        perfect_solutions: walk.perfect_solutions,
    }
}

struct Walk<'a> {
    wiring: &'a Wiring,
    sight: Sight,
    budget: u32,
    perfect_solutions: u32,
    /// Kept aside because most branches have none, and are quicker to pass around without.
    ordeals: Vec<Ordeal>,
}

impl Walk<'_> {
    fn explore(&mut self, position: Position) -> Branch {
        let mut whole = Branch { links: 1, depth: 1, ..Branch::default() };
        if self.budget == 0 {
            return whole;
        }
        self.budget -= 1;
        let (mut branches, mut count, mut wins) = ([Branch::default(); 4], 0, false);
        for to in bits::indices(self.wiring.links(position)) {
            if let Some(next) = self.sight.accept(self.wiring, position, to) {
                let branch = Branch { to, ..self.explore(next) };
                whole.links += branch.links;
                whole.depth = whole.depth.max(branch.depth + 1);
                wins |= branch.ordeal.is_some();
                branches[count] = branch;
                count += 1;
            }
        }
        if wins || self.wiring.is_perfect(position) {
            let ordeal =
                if wins { self.choose(position, &branches[..count]) } else { Ordeal::OVER };
            self.perfect_solutions += u32::from(!wins);
            whole.ordeal = Some(self.ordeals.len() as u32);
            self.ordeals.push(ordeal);
        }
        whole
    }

    /// The ordeal from a position, given its branches, of which at least one wins.
    fn choose(&self, position: Position, branches: &[Branch]) -> Ordeal {
        let wins = || branches.iter().filter_map(|b| Some((b, &self.ordeals[b.ordeal? as usize])));
        let traps = || branches.iter().filter(|branch| branch.ordeal.is_none());
        let depths = wins().map(|(_, win)| win.deepest_trap).chain(traps().map(|trap| trap.depth));
        let mut ordeal = Ordeal {
            first_try: wins().map(|(_, win)| win.first_try).sum::<f64>() / branches.len() as f64,
            deepest_trap: depths.max().unwrap_or(0),
            ..Ordeal::OVER
        };
        for (i, habit) in Habit::ALL.into_iter().enumerate() {
            let rank = |branch: &Branch| Some(habit.rank(self.wiring, position, branch.to));
            let winning_rank = wins().filter_map(|(branch, _)| rank(branch)).min();
            let finalists = || wins().filter(|(branch, _)| rank(branch) == winning_rank);
            let certain: u32 = traps().filter(|t| rank(t) < winning_rank).map(|t| t.links).sum();
            let tied: u32 = traps().filter(|t| rank(t) == winning_rank).map(|t| t.links).sum();
            // A tied trap comes before all of k winning links in one order out of k + 1.
            let k = finalists().count() as f64;
            let later = finalists().map(|(_, win)| win.wasted[i]).sum::<f64>() / k;
            ordeal.wasted[i] = f64::from(certain) + f64::from(tied) / (k + 1.0) + later;
            ordeal.luckiest[i] =
                certain + 1 + finalists().map(|(_, win)| win.luckiest[i]).min().unwrap_or(0);
        }
        ordeal
    }
}
