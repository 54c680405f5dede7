//! Boards that are the same puzzle, seen in a mirror or turned.

use crate::{Board, Cell, Direction, Neuron};

/// A value that two boards share exactly when one is the other mirrored, turned or shifted.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape {
    moves: i32,
    neurons: Vec<(Cell, Neuron)>,
    blocked: Vec<(Cell, Cell)>,
}

impl Shape {
    pub fn of(board: &Board) -> Self {
        (1..8).map(|view| Self::seen(board, view)).fold(Self::seen(board, 0), Self::min)
    }

    /// The three bits of `view` flip the columns, flip the rows, and exchange the two.
    fn seen(board: &Board, view: u8) -> Self {
        let turn = |Cell { column, row }| {
            let column = if view & 1 == 0 { column } else { 7 - column };
            let row = if view & 2 == 0 { row } else { 7 - row };
            if view & 4 == 0 { Cell::new(column, row) } else { Cell::new(row, column) }
        };
        let corner = (board.neurons().map(|(cell, _)| turn(cell)))
            .fold(Cell::new(7, 7), |a, b| Cell::new(a.column.min(b.column), a.row.min(b.row)));
        let place =
            |cell| Cell::new(turn(cell).column - corner.column, turn(cell).row - corner.row);
        let aim = |cell: Cell, way: Direction| turn(cell).direction_to(turn(cell.step(way)?));
        let mut neurons: Vec<_> = (board.neurons())
            .map(|(cell, neuron)| match neuron {
                Neuron::Arrow(way) => (place(cell), Neuron::Arrow(aim(cell, way).unwrap_or(way))),
                _ => (place(cell), neuron),
            })
            .collect();
        let mut blocked: Vec<_> = (board.blocked().iter())
            .map(|&(a, b)| (place(a).min(place(b)), place(a).max(place(b))))
            .collect();
        neurons.sort_unstable();
        blocked.sort_unstable();
        Self { moves: board.moves(), neurons, blocked }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shape(rows: &str, blocked: &str) -> Shape {
        let text = format!("format = 1\nmoves = 5\ngrid = {rows}\nblocked = ['{blocked}']");
        Shape::of(&crate::Level::parse(&text).unwrap().board)
    }

    #[test]
    fn a_board_keeps_its_shape_when_mirrored_turned_or_shifted_and_not_otherwise() {
        let original = shape("['S > o', 'H o E']", "c1-c2");
        assert!(original == shape("['o < S', 'E o H']", "a1-a2"));
        assert!(original == shape("['. H S', '. o v', '. E o']", "b3-c3"));
        assert!(original != shape("['o > S', 'E o H']", "a1-a2"));
        assert!(original != shape("['S > o', 'H o E']", "b2-c2"));
    }
}
