//! Be led away, and then point to the start.

use super::{Leg, TaskRules};

pub struct PointHome;

impl TaskRules for PointHome {
    fn legs(&self, targets: usize, _: &mut dyn FnMut(&mut [Leg])) -> Vec<Leg> {
        (0..targets).map(Leg::FollowAndPoint).collect()
    }

    fn icon(&self) -> &'static str {
        "icon-home"
    }
}
