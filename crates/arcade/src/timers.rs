//! The powerups that wear off.

use crate::Kind;

/// The time left of a powerup.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timer {
    /// The powerup.
    pub kind: Kind,
    /// Seconds left, at the usual pace.
    pub left_s: f32,
    /// Seconds that it had when collected.
    pub total_s: f32,
}

#[derive(Clone, Debug)]
pub struct Timers(Vec<Timer>);

impl Timers {
    pub fn new() -> Self {
        Self(Vec::with_capacity(Kind::ALL.len()))
    }

    pub fn start(&mut self, kind: Kind, seconds: f32) {
        self.stop(kind);
        self.0.push(Timer { kind, left_s: seconds, total_s: seconds });
    }

    pub fn stop(&mut self, kind: Kind) {
        self.0.retain(|timer| timer.kind != kind);
    }

    pub fn left_s(&self, kind: Kind) -> f32 {
        self.0.iter().find(|timer| timer.kind == kind).map_or(0.0, |timer| timer.left_s)
    }

    pub fn is_running(&self, kind: Kind) -> bool {
        self.left_s(kind) > 0.0
    }

    pub fn all(&self) -> &[Timer] {
        &self.0
    }

    pub fn run_down(&mut self, seconds: f32) {
        self.0.iter_mut().for_each(|timer| timer.left_s -= seconds);
    }

    /// Removes one that has run out.
    pub fn take_ended(&mut self) -> Option<Kind> {
        let ended = self.0.iter().position(|timer| timer.left_s <= 0.0)?;
        Some(self.0.remove(ended).kind)
    }
}
