//! Stage 1: a list of neurons from START to END that is itself a perfect solution.
//!
//! A mission holds only what can be chosen freely. The starting moves, the energies and the arrows'
//! directions follow from it, so no change to a mission can spoil its solution.

use serde::Deserialize;

use crate::chance::Chance;
use crate::{Board, Cell, Direction, Neuron, Size};

/// What a gain or a drain may add or take. Small numbers are quick to read and to add up.
const GAIN_MOVES: [u8; 2] = [2, 5];
const DRAIN_MOVES: [u8; 2] = [1, 2];
/// With more moves than this left over at END, the last bonus would be pointless.
const MAX_LEFTOVER: i32 = 2;

/// Something that a mission can hold several of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Feature {
    Gain,
    Drain,
    Energy,
    Arrow,
    Star,
    /// A blocked link. The first brings a heal neuron with it.
    Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Plain,
    Bonus(i32),
    Energy,
    Arrow,
    Star,
    Heal,
}

impl Role {
    fn feature(self) -> Option<Feature> {
        match self {
            Self::Plain | Self::Heal => None,
            Self::Bonus(0..) => Some(Feature::Gain),
            Self::Bonus(_) => Some(Feature::Drain),
            Self::Energy => Some(Feature::Energy),
            Self::Arrow => Some(Feature::Arrow),
            Self::Star => Some(Feature::Star),
        }
    }
}

/// A blocked link from one of the mission's neurons.
#[derive(Clone, Copy, Debug)]
struct Block {
    from: usize,
    /// Which of the neuron's blockable links, counted round and round.
    choice: usize,
}

/// The neurons in the order of a perfect solution.
#[derive(Clone, Debug)]
pub struct Mission {
    /// The first and the last stay plain: they become START and END.
    roles: Vec<Role>,
    /// The first lies on the path, after the heal neuron, so that healing is needed.
    blocks: Vec<Block>,
    /// Moves beyond those that the solution needs.
    spare_moves: i32,
}

impl Mission {
    pub fn plain(neurons: usize, spare_moves: i32) -> Self {
        Self { roles: vec![Role::Plain; neurons], blocks: Vec::new(), spare_moves }
    }

    pub fn count(&self, feature: Feature) -> usize {
        match feature {
            Feature::Block => self.blocks.len(),
            _ => self.roles.iter().filter(|role| role.feature() == Some(feature)).count(),
        }
    }

    /// Adds one at a random place, if there is room.
    pub fn add(&mut self, feature: Feature, chance: &mut Chance) {
        let role = match feature {
            Feature::Gain => Role::Bonus(chance.between(GAIN_MOVES).into()),
            Feature::Drain => Role::Bonus(-i32::from(chance.between(DRAIN_MOVES))),
            Feature::Energy => Role::Energy,
            Feature::Arrow => Role::Arrow,
            Feature::Star => Role::Star,
            Feature::Block if self.blocks.is_empty() => Role::Heal,
            Feature::Block => return self.blocks.push(self.random_block(chance)),
        };
        if let Some(place) = self.pick(chance, |role| role == Role::Plain) {
            self.roles[place] = role;
            if role == Role::Heal {
                self.blocks.push(self.random_block(chance));
            }
        }
    }

    /// Removes a random one, if there is any.
    pub fn remove(&mut self, feature: Feature, chance: &mut Chance) {
        let doomed = match (feature, self.blocks.len()) {
            (Feature::Block, count @ 2..) => {
                self.blocks.remove(chance.below(count));
                None
            }
            (Feature::Block, _) => {
                self.blocks.clear();
                self.pick(chance, |role| role == Role::Heal)
            }
            _ => self.pick(chance, |role| role.feature() == Some(feature)),
        };
        if let Some(place) = doomed {
            self.roles[place] = Role::Plain;
        }
    }

    /// Swaps a neuron that has a rule with any other.
    pub fn swap(&mut self, chance: &mut Chance) {
        let ruled = self.pick(chance, |role| !matches!(role, Role::Plain | Role::Star));
        if let Some((a, b)) = ruled.zip(self.pick(chance, |_| true)) {
            self.roles.swap(a, b);
        }
    }

    fn pick(&self, chance: &mut Chance, test: impl Fn(Role) -> bool) -> Option<usize> {
        chance.pick((1..self.roles.len() - 1).filter(|&place| test(self.roles[place])))
    }

    fn random_block(&self, chance: &mut Chance) -> Block {
        // 12 is a multiple of every possible number of links.
        Block { from: chance.below(self.roles.len()), choice: chance.below(12) }
    }

    /// The counter on leaving each neuron, from a start that is just high enough never to run out.
    fn counters(&self) -> Vec<i32> {
        let mut counters = vec![0];
        for &role in &self.roles[1..] {
            let bonus = if let Role::Bonus(moves) = role { moves } else { 0 };
            counters.push(counters[counters.len() - 1] - 1 + bonus);
        }
        let lowest = counters.iter().rev().skip(1).fold(0, |lowest, &moves| moves.min(lowest));
        counters.iter().map(|moves| moves - lowest + 1 + self.spare_moves).collect()
    }

    /// The board with the mission's neurons along `path`, unless it would be an untidy one.
    pub fn board(&self, path: &[Cell], size: Size) -> Option<Board> {
        let (counters, last) = (self.counters(), path.len() - 1);
        if counters[last] > MAX_LEFTOVER + self.spare_moves {
            return None;
        }
        let mut places = Places::default();
        path.iter().enumerate().for_each(|(place, &cell)| places.set(cell, place));
        let neuron = |place: usize| match self.roles[place] {
            _ if place == 0 => Some(Neuron::Start),
            _ if place == last => Some(Neuron::End),
            Role::Plain => Some(Neuron::Plain),
            Role::Bonus(moves) => Some(Neuron::Bonus(moves)),
            Role::Energy => Some(Neuron::Energy(counters[place - 1])),
            Role::Arrow => path[place].direction_to(path[place + 1]).map(Neuron::Arrow),
            Role::Star => Some(Neuron::Star),
            Role::Heal => Some(Neuron::Heal),
        };
        let blocked = self.blocked_links(path, &places);
        Board::new(size, counters[0], |cell| neuron(places.get(cell)?), &blocked).ok()
    }

    /// Only links that the solution makes after healing, or never, are blocked.
    fn blocked_links(&self, path: &[Cell], places: &Places) -> Vec<(Cell, Cell)> {
        let Some(heal) = self.roles.iter().position(|&role| role == Role::Heal) else {
            return Vec::new();
        };
        let needed = heal + self.blocks[0].from % (path.len() - 1 - heal);
        let others = self.blocks[1..].iter().filter_map(|&Block { from, choice }| {
            let neighbours = Direction::ALL.into_iter().filter_map(|way| path[from].step(way));
            let blockable = neighbours.filter(|&cell| {
                places.get(cell).is_some_and(|to| to.abs_diff(from) > 1 || to.min(from) >= heal)
            });
            Some((path[from], blockable.cycle().nth(choice)?))
        });
        others.chain([(path[needed], path[needed + 1])]).collect()
    }
}

/// Each cell's place along the path.
#[derive(Default)]
struct Places([[Option<u8>; 8]; 8]);

impl Places {
    fn set(&mut self, cell: Cell, place: usize) {
        self.0[usize::from(cell.row)][usize::from(cell.column)] = Some(place as u8);
    }

    fn get(&self, cell: Cell) -> Option<usize> {
        self.0[usize::from(cell.row)][usize::from(cell.column)].map(usize::from)
    }
}
