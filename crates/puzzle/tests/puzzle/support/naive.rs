//! The rules written a second time, as plainly as possible.

use puzzle::{Board, Cell, Direction, Neuron};

/// A path that grows and shrinks by one link at a time, arrows' links too.
pub struct Walk<'a> {
    pub board: &'a Board,
    pub path: Vec<Cell>,
    counters: Vec<i32>,
}

impl<'a> Walk<'a> {
    pub fn new(board: &'a Board) -> Self {
        Self { board, path: vec![board.start()], counters: vec![board.moves()] }
    }

    pub fn head(&self) -> Cell {
        *self.path.last().unwrap()
    }

    pub fn counter(&self) -> i32 {
        *self.counters.last().unwrap()
    }

    pub fn is_solution(&self) -> bool {
        self.head() == self.board.end()
    }

    pub fn unlit_beside(&self, cell: Cell) -> impl Iterator<Item = Cell> {
        let beside = Direction::ALL.into_iter().filter_map(move |d| self.board.neighbour(cell, d));
        beside.filter(|next| !self.path.contains(next))
    }

    pub fn legal_links(&self) -> Vec<Cell> {
        let (board, head) = (self.board, self.head());
        let healed = || self.path.iter().any(|&cell| board.neuron(cell) == Some(Neuron::Heal));
        self.unlit_beside(head)
            .filter(|_| !self.is_solution() && self.counter() >= 1)
            .filter(|&to| !board.is_blocked(head, to) || healed())
            .filter(|&to| match board.neuron(head) {
                Some(Neuron::Arrow(direction)) => head.step(direction) == Some(to),
                _ => true,
            })
            .filter(|&to| match board.neuron(to) {
                Some(Neuron::Energy(needed)) => needed == self.counter(),
                _ => true,
            })
            .collect()
    }

    pub fn push(&mut self, to: Cell) {
        let bonus = if let Some(Neuron::Bonus(moves)) = self.board.neuron(to) { moves } else { 0 };
        self.counters.push(self.counter() - 1 + bonus);
        self.path.push(to);
    }

    pub fn pop(&mut self) {
        self.counters.pop();
        self.path.pop();
    }
}
