//! A bot's hand: the touches that it has set in motion, and how long until it can act again.

use std::collections::VecDeque;

use gesture::{Phase, Point, Touch};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::Traits;

/// Screens report a moving finger about this often.
pub const REPORT_MS: f64 = 16.0;

#[derive(Clone, Debug)]
pub struct Hand {
    pub traits: Traits,
    pub rng: Pcg32,
    /// In order of time.
    planned: VecDeque<Touch>,
    free_at_ms: f64,
}

impl Hand {
    pub fn new(traits: Traits, seed: u64) -> Self {
        // The complement keeps a bot's luck apart from that of a play with the same seed.
        let rng = Pcg32::seed_from_u64(!seed);
        let free_at_ms = f64::from(traits.reaction_ms);
        Self { traits, rng, planned: VecDeque::with_capacity(64), free_at_ms }
    }

    pub fn is_free(&self, t_ms: f64) -> bool {
        t_ms >= self.free_at_ms
    }

    pub fn busy_until(&mut self, t_ms: f64) {
        self.free_at_ms = self.free_at_ms.max(t_ms);
    }

    /// The time to the next swipe or tap, which is never quite regular.
    pub fn beat_ms(&mut self) -> f64 {
        f64::from(self.traits.cadence_ms * self.rng.random_range(0.8..1.2))
    }

    pub fn touch(&mut self, t_ms: f64, finger: u32, phase: Phase, at: Point) {
        let place = self.planned.partition_point(|touch| touch.t_ms <= t_ms);
        self.planned.insert(place, Touch::new(t_ms, finger, phase, at));
        self.busy_until(t_ms);
    }

    /// A whole press along a straight line, gathering speed as a flick does.
    pub fn stroke(&mut self, t_ms: f64, duration_ms: f64, finger: u32, from: Point, to: Point) {
        self.touch(t_ms, finger, Phase::Down, from);
        let reports = if from == to { 0 } else { (duration_ms / REPORT_MS) as u32 };
        for report in 1..reports {
            let share = report as f32 / reports as f32;
            let at = from.lerp(to, share * (1.0 + share) / 2.0);
            self.touch(t_ms + duration_ms * f64::from(share), finger, Phase::Move, at);
        }
        self.touch(t_ms + duration_ms, finger, Phase::Up, to);
    }

    pub fn touches_before(&mut self, t_ms: f64) -> impl Iterator<Item = Touch> {
        self.planned.drain(..self.planned.partition_point(|touch| touch.t_ms < t_ms))
    }
}
