//! Nothing takes a tap until it has settled. Otherwise the second half of a double tap would land
//! on whatever the first half brought up: a new screen, a rising sheet, or a button in a new place.

use super::{Id, Ui};
use crate::gfx::Rect;

/// Longer than a double tap, and than any screen or sheet takes to arrive.
const SETTLE_MS: f64 = 350.0;
/// Something that is laid out further than this from its last place has to settle again.
const JUMP_DP: f32 = 8.0;

/// What could be touched in the last frame and in this one, each with the time when it appeared.
#[derive(Default)]
pub(super) struct Steadiness {
    before: Vec<(Id, Rect, f64)>,
    now: Vec<(Id, Rect, f64)>,
}

impl Steadiness {
    pub fn begin(&mut self) {
        std::mem::swap(&mut self.before, &mut self.now);
        self.now.clear();
    }
}

impl Ui {
    /// Makes everything settle again, for when the same widgets come to mean something else.
    pub fn unsettle(&mut self) {
        self.steadiness.before.clear();
        self.steadiness.now.clear();
    }

    /// The time from which a finger that lands on `rect` counts. Ask in every frame.
    pub fn settles_at_ms(&mut self, id: impl Into<Id>, rect: Rect) -> f64 {
        if !self.live || !self.is_in_view(rect) {
            return f64::INFINITY;
        }
        let (id, now_ms, Steadiness { before, now }) =
            (id.into(), self.input.now_ms, &mut self.steadiness);
        let same = before.iter().find(|(other, was, _)| {
            *other == id && was.center().distance(rect.center()) <= JUMP_DP
        });
        let since_ms = same.map_or(now_ms, |&(.., since_ms)| since_ms);
        now.push((id, rect, since_ms));
        let has_settled = now_ms >= since_ms + SETTLE_MS;
        self.scene.settled &= has_settled;
        self.moving |= !has_settled;
        since_ms + SETTLE_MS
    }
}
