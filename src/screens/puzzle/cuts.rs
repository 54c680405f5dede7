//! Paths that were cut short in one stroke, by a restart or a tap on a lit neuron. Undo brings
//! them back.

use puzzle::Cell;

/// Older cuts than these are forgotten.
const MOST: usize = 100;

/// Each has the links as they were, and how many of them were left. The latest is last.
#[derive(Default)]
pub struct Cuts(Vec<(Vec<Cell>, usize)>);

impl Cuts {
    /// The links `before` have become those that are `left`.
    pub fn note(&mut self, before: Vec<Cell>, left: &[Cell]) {
        if left.len() < before.len() {
            self.0.drain(..self.0.len().saturating_sub(MOST));
            self.0.push((before, left.len()));
        }
    }

    /// Whether the next undo brings a path back.
    pub fn has_one_at(&self, links: &[Cell]) -> bool {
        self.place_of(links).is_some()
    }

    /// What was last cut off these very `links`.
    pub fn take(&mut self, links: &[Cell]) -> Option<Vec<Cell>> {
        let (mut before, left) = self.0.remove(self.place_of(links)?);
        Some(before.split_off(left))
    }

    /// The longest path that was cut right back to START.
    pub fn longest_restarted(&self) -> &[Cell] {
        let restarted = self.0.iter().filter(|&&(_, left)| left == 0);
        restarted.map(|(before, _)| &before[..]).max_by_key(|path| path.len()).unwrap_or_default()
    }

    fn place_of(&self, links: &[Cell]) -> Option<usize> {
        self.0.iter().rposition(|(before, left)| before[..*left] == *links)
    }
}
