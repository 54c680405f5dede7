//! Stage 2: a depth-first search lays the mission's neurons on the grid, one after another.

use crate::chance::Chance;
use crate::{Cell, Direction, Size, bits};

/// A search that has not finished in this many steps is lost in a bad corner; a new one is quicker.
const MAX_STEPS: u32 = 400;

/// A random path of `length` cells, unless the search gives up.
pub fn embed(size: Size, length: usize, chance: &mut Chance) -> Option<Vec<Cell>> {
    let first = chance.pick(size.cells())?;
    extend(vec![first], size, length, chance)
}

/// A path like `path`, but with a random stretch at one end laid anew.
pub fn relay(path: &[Cell], size: Size, chance: &mut Chance) -> Option<Vec<Cell>> {
    // The first links decide how deep the traps are, so that end is the one to vary most.
    let (mut kept, backwards) = (path.to_vec(), !chance.one_in(6));
    if backwards {
        kept.reverse();
    }
    kept.truncate(1 + chance.below(path.len() - 1));
    let mut new = extend(kept, size, path.len(), chance)?;
    if backwards {
        new.reverse();
    }
    Some(new)
}

/// Moves a path to the middle of the grid.
pub fn centre(path: &mut [Cell], size: Size) {
    let mut centre_along = |side: u8, coordinate: fn(&mut Cell) -> &mut u8| {
        let (low, high) = (path.iter_mut().map(|cell| *coordinate(cell)))
            .fold((side, 0), |(low, high), c| (low.min(c), high.max(c)));
        let margin = (side - 1 - (high - low)) / 2;
        path.iter_mut().map(coordinate).for_each(|c| *c = *c - low + margin);
    };
    centre_along(size.width(), |cell| &mut cell.column);
    centre_along(size.height(), |cell| &mut cell.row);
}

fn extend(path: Vec<Cell>, size: Size, length: usize, chance: &mut Chance) -> Option<Vec<Cell>> {
    let grid: u64 = size.cells().map(bits::only).sum();
    let free = path.iter().fold(grid, |free, &cell| free & !bits::only(cell));
    let mut search = Search { path, length, steps_left: MAX_STEPS, chance };
    search.grow(free).then_some(search.path)
}

struct Search<'a> {
    path: Vec<Cell>,
    length: usize,
    steps_left: u32,
    chance: &'a mut Chance,
}

impl Search<'_> {
    fn grow(&mut self, free: u64) -> bool {
        let (head, missing) = (self.path[self.path.len() - 1], self.length - self.path.len());
        if missing == 0 {
            return true;
        }
        if self.steps_left == 0 || room(bits::only(head), free) < missing {
            return false;
        }
        self.steps_left -= 1;
        let mut directions = Direction::ALL;
        self.chance.shuffle(&mut directions);
        for next in directions.into_iter().filter_map(|direction| head.step(direction)) {
            if free & bits::only(next) != 0 {
                self.path.push(next);
                if self.grow(free & !bits::only(next)) {
                    return true;
                }
                self.path.pop();
            }
        }
        false
    }
}

/// No path from `head` takes more free cells than this: it can end in only one blind alley.
fn room(head: u64, free: u64) -> usize {
    let reachable = bits::flood(head, free);
    let alleys = reachable & free & !bits::beside_two(reachable);
    ((reachable & free).count_ones() - alleys.count_ones().saturating_sub(1)) as usize
}
