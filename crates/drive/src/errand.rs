//! The task that goes with a city, so that everyone who is given its file drives the same.

use std::ops::RangeInclusive;

use city::City;
use serde::{Deserialize, Serialize};
use textfile::Problem;

use crate::Orders;

/// Orders, and the number that gives everyone the same start and targets.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Errand {
    /// What to do.
    #[serde(rename = "brief")]
    pub orders: Orders,
    /// The seed of the play.
    pub number: u32,
}

impl Errand {
    /// The range of [`number`](Self::number).
    pub const NUMBERS: RangeInclusive<u32> = 1..=30;

    /// The one that a city carries, or else the usual one.
    pub fn of(city: &City) -> Result<Self, Problem> {
        let errand = city.errand::<Self>().map_err(|problem| problem.fix("mend or remove it"))?;
        errand.unwrap_or_default().checked()
    }

    /// Gives it to a city to carry. The usual one is left out of the file.
    pub fn attach_to(self, city: &mut City) {
        let unusual = Some(self).filter(|errand| *errand != Self::default());
        city.set_errand(unusual).expect("an errand holds only words and whole numbers");
    }

    pub(crate) fn checked(self) -> Result<Self, Problem> {
        let numbers = [
            ("targets", self.orders.targets, Orders::TARGETS),
            ("leg_m", self.orders.leg_m, Orders::LEG_M),
            ("patience", self.orders.patience, Orders::PATIENCE),
            ("number", self.number, Self::NUMBERS),
        ];
        match numbers.into_iter().find(|(_, value, range)| !range.contains(value)) {
            None => Ok(self),
            Some((key, value, range)) => {
                let problem = Problem::new(format!("`{key}` of the `errand` cannot be {value}"));
                Err(problem.fix(format!("use {} to {}", range.start(), range.end())))
            }
        }
    }
}

impl Default for Errand {
    fn default() -> Self {
        Self { orders: Orders::default(), number: 1 }
    }
}
