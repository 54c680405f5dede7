//! An estimate of an ordeal by letting players play, for boards too open to survey.

use super::{Habit, Ordeal, Sight};
use crate::bits;
use crate::chance::Chance;
use crate::wiring::{Position, Wiring};

const SEARCHES: u32 = 16;
/// A search gives up after this many links, which is far beyond grade 10.
const MAX_LINKS: u32 = 5000;
const FIRST_TRIES: u32 = 2000;

pub fn estimate(wiring: &Wiring, sight: Sight) -> Ordeal {
    let mut player =
        Player { wiring, sight, chance: Chance::new(0), tried: 0, undone: 0, deepest_trap: 0 };
    let (mut wasted, mut luckiest) = ([0.0; Habit::ALL.len()], [MAX_LINKS; Habit::ALL.len()]);
    for (i, habit) in Habit::ALL.into_iter().enumerate() {
        for _ in 0..SEARCHES {
            (player.tried, player.undone) = (0, 0);
            player.search(wiring.start, habit);
            wasted[i] += f64::from(player.undone) / f64::from(SEARCHES);
            luckiest[i] = luckiest[i].min(player.tried);
        }
    }
    // The board is known to have a perfect solution, so its odds are never nil.
    let wins = (0..FIRST_TRIES).filter(|_| player.wins_without_undo()).count().max(1);
    let first_try = wins as f64 / f64::from(FIRST_TRIES);
    Ordeal { wasted, luckiest, first_try, deepest_trap: player.deepest_trap }
}

struct Player<'a> {
    wiring: &'a Wiring,
    sight: Sight,
    chance: Chance,
    tried: u32,
    undone: u32,
    deepest_trap: u32,
}

impl Player<'_> {
    /// The positions that the player would try next, in order.
    fn options(&mut self, from: Position, habit: Habit) -> Vec<Position> {
        let mut links: Vec<u8> = bits::indices(self.wiring.links(from)).collect();
        self.chance.shuffle(&mut links);
        links.sort_by_key(|&to| habit.rank(self.wiring, from, to));
        links.into_iter().filter_map(|to| self.sight.accept(self.wiring, from, to)).collect()
    }

    /// None on reaching a perfect solution, and otherwise the most links made in a row.
    fn search(&mut self, position: Position, habit: Habit) -> Option<u32> {
        if self.wiring.is_perfect(position) {
            return None;
        }
        let mut depth = 0;
        for next in self.options(position, habit) {
            if self.tried < MAX_LINKS {
                self.tried += 1;
                depth = depth.max(self.search(next, habit)? + 1);
                self.undone += 1;
                self.deepest_trap = self.deepest_trap.max(depth);
            }
        }
        Some(depth)
    }

    fn wins_without_undo(&mut self) -> bool {
        let mut position = self.wiring.start;
        while let Some(&next) = self.options(position, Habit::Wander).first() {
            position = next;
        }
        self.wiring.is_perfect(position)
    }
}
