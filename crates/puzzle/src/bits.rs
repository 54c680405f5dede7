//! Sets of cells as the bits of a `u64`: one byte a row, with `a1` in the lowest bit.

use crate::Cell;

const FIRST_COLUMN: u64 = 0x0101_0101_0101_0101;
const LAST_COLUMN: u64 = FIRST_COLUMN << 7;

/// The number of a cell's bit.
pub fn index(cell: Cell) -> u8 {
    cell.row * 8 + cell.column
}

/// The cell of a bit's number.
pub fn cell(index: u8) -> Cell {
    Cell::new(index % 8, index / 8)
}

/// The set of one cell.
pub fn only(cell: Cell) -> u64 {
    1 << index(cell)
}

/// The numbers of the bits in a set, lowest first.
pub fn indices(mut set: u64) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as u8)?;
        set &= set - 1;
        Some(lowest)
    })
}

fn shifts(set: u64) -> [u64; 4] {
    [set >> 8, set << 8, (set & !FIRST_COLUMN) >> 1, (set & !LAST_COLUMN) << 1]
}

/// The cells with a neighbour in `set`.
pub fn beside(set: u64) -> u64 {
    let [up, down, left, right] = shifts(set);
    up | down | left | right
}

/// The cells with two or more neighbours in `set`: the only ones that a path within it can cross.
pub fn beside_two(set: u64) -> u64 {
    let [up, down, left, right] = shifts(set);
    (up & down) | (left & right) | ((up | down) & (left | right))
}

/// `seed` and the cells of `within` that are connected to it.
pub fn flood(seed: u64, within: u64) -> u64 {
    let mut reached = seed;
    loop {
        let grown = reached | (beside(reached) & within);
        if grown == reached {
            return reached;
        }
        reached = grown;
    }
}
