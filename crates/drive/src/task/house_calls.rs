//! Study a map, and then visit patients in order without it.

use super::{Leg, TaskRules};

pub struct HouseCalls;

impl TaskRules for HouseCalls {
    fn legs(&self, targets: usize, _: &mut dyn FnMut(&mut [Leg])) -> Vec<Leg> {
        (0..targets).map(Leg::Recall).collect()
    }

    fn icon(&self) -> &'static str {
        "icon-person"
    }

    fn begins_with_study(&self) -> bool {
        true
    }
}
