//! The rules again, as bit operations, for the searches that try millions of links.

use crate::{Board, Cell, Neuron, bits};

/// All that the rest of a play depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The unlit neurons, or as many of them as a search still cares about.
    pub unlit: u64,
    pub moves: i32,
    pub head: u8,
    pub healed: bool,
}

/// A board as sets of cells and tables by cell.
#[derive(Clone, Debug)]
pub struct Wiring {
    pub start: Position,
    pub end: u64,
    pub arrows: u64,
    pub energies: u64,
    pub stars: u64,
    heals: u64,
    /// The bonus or the energy of each cell.
    numbers: [i32; 64],
    /// Where a link from each cell may go, before healing and after.
    exits: [[u64; 2]; 64],
}

impl Wiring {
    pub fn new(board: &Board) -> Self {
        let neurons = board.cells_where(|_| true);
        let start = Position {
            unlit: neurons & !bits::only(board.start()),
            moves: board.moves(),
            head: bits::index(board.start()),
            healed: board.blocked().is_empty(),
        };
        let (end, numbers, exits) = (bits::only(board.end()), [0; 64], [[0; 2]; 64]);
        let mut wiring =
            Self { start, end, arrows: 0, energies: 0, stars: 0, heals: 0, numbers, exits };
        for (cell, neuron) in board.neurons() {
            wiring.wire(cell, neuron);
        }
        for &(a, b) in board.blocked() {
            wiring.exits[usize::from(bits::index(a))][0] &= !bits::only(b);
            wiring.exits[usize::from(bits::index(b))][0] &= !bits::only(a);
        }
        wiring
    }

    fn wire(&mut self, cell: Cell, neuron: Neuron) {
        let (place, bit) = (usize::from(bits::index(cell)), bits::only(cell));
        let mut exits = bits::beside(bit);
        match neuron {
            Neuron::Start | Neuron::Plain => {}
            Neuron::End => exits = 0,
            Neuron::Bonus(amount) => self.numbers[place] = amount,
            Neuron::Energy(needed) => {
                self.energies |= bit;
                self.numbers[place] = needed;
            }
            Neuron::Arrow(direction) => {
                self.arrows |= bit;
                exits = cell.step(direction).map_or(0, bits::only);
            }
            Neuron::Star => self.stars |= bit,
            Neuron::Heal => self.heals |= bit,
        }
        self.exits[place] = [exits; 2];
    }

    /// The number on a bonus or energy neuron, and 0 for any other.
    pub fn number(&self, cell: u8) -> i32 {
        self.numbers[usize::from(cell % 64)]
    }

    /// The cells that a link from `cell` may reach, whatever is lit and whatever the counter shows.
    pub fn exits(&self, cell: u8, healed: bool) -> u64 {
        self.exits[usize::from(cell % 64)][usize::from(healed)]
    }

    /// The cells that can be linked next.
    pub fn links(&self, from: Position) -> u64 {
        if from.moves < 1 {
            return 0;
        }
        let open = self.exits(from.head, from.healed) & from.unlit;
        let shut = bits::indices(open & self.energies).filter(|&c| self.number(c) != from.moves);
        shut.fold(open, |open, cell| open & !(1 << cell))
    }

    /// The position after one of the [`links`](Self::links).
    pub fn link(&self, from: Position, to: u8) -> Position {
        let bit = 1 << to;
        let bonus = if self.energies & bit == 0 { self.number(to) } else { 0 };
        Position {
            unlit: from.unlit & !bit,
            moves: from.moves - 1 + bonus,
            head: to,
            healed: from.healed || self.heals & bit != 0,
        }
    }

    /// Drops the unlit neurons that no path from the head to END can use: those cut off from END,
    /// and blind alleys. None if END is out of reach.
    pub fn narrow(&self, position: Position) -> Option<Position> {
        let head = 1 << position.head;
        let mut unlit = bits::flood(self.end, position.unlit);
        if unlit & self.exits(position.head, position.healed) == 0 {
            return None;
        }
        loop {
            let crossable = unlit & (bits::beside_two(unlit | head) | self.end);
            if crossable == unlit {
                return Some(Position { unlit, ..position });
            }
            unlit = crossable;
        }
    }

    pub fn is_at_end(&self, position: Position) -> bool {
        self.end == 1 << position.head
    }

    /// Only for a position that has never been narrowed.
    pub fn is_perfect(&self, position: Position) -> bool {
        position.unlit == 0 && self.is_at_end(position)
    }
}
