//! Every solution of a board, one at a time.

use crate::wiring::Wiring;
use crate::{Board, Solution, bits};

/// Lists every solution in constant memory, by depth-first search.
///
/// There can be millions. To count them, [`solve`](crate::solve) is far faster.
pub fn solutions(board: &Board) -> impl Iterator<Item = Solution> {
    let wiring = Wiring::new(board);
    let mut stack = vec![(wiring.start, wiring.links(wiring.start))];
    std::iter::from_fn(move || {
        loop {
            let (position, untried) = stack.last_mut()?;
            let Some(to) = bits::indices(*untried).next() else {
                stack.pop();
                continue;
            };
            *untried &= !(1 << to);
            let next = wiring.link(*position, to);
            if wiring.is_at_end(next) {
                let path = stack.iter().map(|(earlier, _)| earlier.head).chain([to]);
                return Some(Solution::new(path.map(bits::cell).collect(), board));
            }
            stack.extend(wiring.narrow(next).map(|next| (next, wiring.links(next))));
        }
    })
}
