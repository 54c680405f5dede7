//! Be led to objects, and then go back to each from memory.

use super::{Leg, TaskRules};

pub struct Fetch;

impl TaskRules for Fetch {
    fn legs(&self, targets: usize, shuffle: &mut dyn FnMut(&mut [Leg])) -> Vec<Leg> {
        let mut again: Vec<_> = (0..targets).map(Leg::Recall).collect();
        shuffle(&mut again);
        // The way back begins at home, so that the last object is not under the van's wheels.
        (0..=targets).map(Leg::Follow).chain(again).collect()
    }

    fn icon(&self) -> &'static str {
        "icon-pill"
    }

    fn has_objects(&self) -> bool {
        true
    }
}
