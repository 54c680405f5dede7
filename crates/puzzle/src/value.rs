//! What a solution is worth.

use crate::{Board, Cell, Neuron};

/// A solution's value from 1 to 10, held exactly. Only values of the same board compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Value {
    /// A point for each neuron lit between START and END, and another for each gate.
    pub(crate) points: u8,
    /// The points of a perfect solution.
    pub(crate) out_of: u8,
}

impl Value {
    /// The share of the best value's points, in percent, that earns a second star.
    const TWO_STARS_PERCENT: u32 = 70;

    pub(crate) fn of(path: &[Cell], board: &Board) -> Self {
        let points = |neuron: Neuron| match neuron {
            Neuron::Start | Neuron::End => 0,
            _ => 1 + u8::from(neuron.is_gate()),
        };
        Self {
            points: path.iter().filter_map(|&cell| board.neuron(cell)).map(points).sum(),
            out_of: board.neurons().map(|(_, neuron)| points(neuron)).sum(),
        }
    }

    /// The value as a number from 1 to 10.
    pub fn get(self) -> f32 {
        self.in_hundredths() as f32 / 100.0
    }

    /// The integer part of the value.
    pub fn class(self) -> u8 {
        (self.in_hundredths() / 100) as u8
    }

    /// Whether every neuron is lit.
    pub fn is_perfect(self) -> bool {
        self.points == self.out_of
    }

    /// Rounded down, so that a value never looks as if it were in the next class.
    pub(crate) fn in_hundredths(self) -> u32 {
        100 + (900 * u32::from(self.points)).checked_div(self.out_of.into()).unwrap_or(900)
    }

    pub(crate) fn stars(self, best: Self) -> u8 {
        let near = u32::from(self.points) * 100 >= u32::from(best.points) * Self::TWO_STARS_PERCENT;
        1 + u8::from(near) + u8::from(self >= best)
    }
}
