//! A mission laid on the grid, and the small changes by which the search improves it.

use super::embedding;
use super::mission::{Feature, Mission};
use super::plan::Plan;
use crate::chance::Chance;
use crate::{Board, Cell, Size};

#[derive(Clone)]
pub struct Draft {
    mission: Mission,
    path: Vec<Cell>,
}

impl Draft {
    /// A random draft, unless the embedding gives up.
    pub fn new(plan: &Plan, chance: &mut Chance) -> Option<Self> {
        let mut mission = Mission::plain(plan.neurons.into(), plan.spare_moves.into());
        for (&feature, amount) in &plan.mix {
            for _ in 0..chance.between([amount.least, amount.most]) {
                mission.add(feature, chance);
            }
        }
        Some(Self { mission, path: embedding::embed(plan.size, plan.neurons.into(), chance)? })
    }

    /// A copy with one or two random changes, unless one is impossible. With `narrower`, a change
    /// in the number of features only ever adds one.
    pub fn varied(&self, plan: &Plan, narrower: bool, chance: &mut Chance) -> Option<Self> {
        let mut new = self.clone();
        for _ in 0..chance.between([1, 2]) {
            // The path does the most for difficulty, so it changes most often.
            match chance.below(4) {
                0 | 1 => new.path = embedding::relay(&new.path, plan.size, chance)?,
                2 => new.mission.swap(chance),
                _ => new.vary_features(plan, narrower, chance)?,
            }
        }
        Some(new)
    }

    /// Adds a feature, removes one, or does both and so moves it and draws its number again.
    fn vary_features(&mut self, plan: &Plan, narrower: bool, chance: &mut Chance) -> Option<()> {
        // Stars make no board harder or easier.
        let telling = plan.mix.iter().filter(|&(&feature, _)| feature != Feature::Star);
        let (&feature, amount) = chance.pick(telling)?;
        let count = self.mission.count(feature);
        let (fewer, more) = (count > amount.least.into(), count < amount.most.into());
        let (removes, adds) = match chance.below(3) {
            0 if fewer && !narrower => (true, false),
            0 | 1 if more => (false, true),
            _ if count > 0 => (true, true),
            _ => return None,
        };
        if removes {
            self.mission.remove(feature, chance);
        }
        if adds {
            self.mission.add(feature, chance);
        }
        Some(())
    }

    /// The board, with its neurons in the middle of the grid, unless it would be an untidy one.
    pub fn board(&self, size: Size) -> Option<Board> {
        let mut path = self.path.clone();
        embedding::centre(&mut path, size);
        self.mission.board(&path, size)
    }
}
