//! What each grade means: the typical value of every measure.
//!
//! This is code and not tuning data, since a grade must mean the same in every level file.

use super::{Habit, Ordeal, Sight};
use crate::Difficulty;

/// Added before taking logarithms, so that one undo more or less does not count as a doubling.
const SOFTENING: f64 = 2.0;

#[derive(Clone, Copy)]
enum Quantity {
    Wasted(Habit),
    /// One in how many first tries succeeds.
    Odds,
    DeepestTrap,
}

struct Measure {
    sight: Sight,
    quantity: Quantity,
    /// From grade 1 to grade 10.
    typical: [f64; 10],
}

#[rustfmt::skip]
const MEASURES: [Measure; 10] = {
    use {Habit::*, Quantity::*, Sight::*};
    const fn measure(sight: Sight, quantity: Quantity, typical: [f64; 10]) -> Measure {
        Measure { sight, quantity, typical }
    }
    [
        measure(Sharp,    Wasted(Wander), [0., 0., 1.,  3.,  6., 11.,  18.,  29.,  46.,   76.]),
        measure(Sharp,    Wasted(Hug),    [0., 0., 1.,  3.,  7., 13.,  23.,  39.,  66.,  115.]),
        measure(Sensible, Wasted(Wander), [0., 1., 3.,  7., 13., 23.,  38.,  62., 100.,  160.]),
        measure(Sensible, Wasted(Hug),    [0., 1., 3.,  7., 14., 26.,  46.,  80., 135.,  230.]),
        measure(Sensible, Wasted(Rim),    [0., 1., 3.,  7., 14., 26.,  46.,  80., 135.,  230.]),
        measure(Sensible, Odds,           [1., 2., 3.,  6., 10., 16.,  25.,  40.,  64.,  100.]),
        measure(Sensible, DeepestTrap,    [0., 2., 4.,  6.,  8., 10.,  11.,  13.,  14.,   16.]),
        measure(Careless, Wasted(Wander), [3., 9., 22., 48., 95., 175., 300., 480., 750., 1150.]),
        measure(Careless, Wasted(Hug),    [1., 5., 15., 38., 85., 170., 320., 560., 950., 1600.]),
        measure(Careless, Odds,           [3., 6., 12., 22., 40., 66., 105., 160., 240.,  360.]),
    ]
};

impl Measure {
    fn log_value(&self, ordeal: &Ordeal) -> f64 {
        soft_log(match self.quantity {
            Quantity::Wasted(habit) => ordeal.wasted[habit as usize],
            Quantity::Odds => 1.0 / ordeal.first_try,
            Quantity::DeepestTrap => ordeal.deepest_trap.into(),
        })
    }
}

fn soft_log(value: f64) -> f64 {
    libm::log(value + SOFTENING)
}

/// The grade, with its fraction, whose typical measures have the same product as these.
pub fn hardness(ordeals: &[Ordeal; Sight::ALL.len()]) -> f64 {
    let found: f64 = MEASURES.iter().map(|m| m.log_value(&ordeals[m.sight as usize])).sum();
    let rung = |grade: usize| MEASURES.iter().map(|m| soft_log(m.typical[grade - 1])).sum::<f64>();
    let below = (1..9).find(|&grade| found < rung(grade + 1)).unwrap_or(9);
    below as f64 + (found - rung(below)) / (rung(below + 1) - rung(below))
}

/// For each measure of a sight, the natural logarithm of its ratio to what is typical of a grade.
pub fn deviations(ordeal: &Ordeal, sight: Sight, grade: Difficulty) -> impl Iterator<Item = f64> {
    let measures = MEASURES.iter().filter(move |measure| measure.sight == sight);
    measures.map(move |m| m.log_value(ordeal) - soft_log(m.typical[usize::from(grade.get()) - 1]))
}

/// The most links that any player of a sight typically wastes at a grade.
pub fn typical_waste(sight: Sight, grade: Difficulty) -> f64 {
    (MEASURES.iter())
        .filter(|m| m.sight == sight && matches!(m.quantity, Quantity::Wasted(_)))
        .fold(0.0, |most, m| m.typical[usize::from(grade.get()) - 1].max(most))
}
