//! The accelerometer of a phone in a simulated hand.

use rand::RngExt;
use rand_pcg::Pcg32;

use crate::Log;

const GRAVITY: f32 = 9.81;
const PERIOD_MS: f64 = 20.0;
/// A player's own tilt from flat and roll to the side, in radians, lie in these ranges.
const TILT: std::ops::Range<f32> = 0.5..0.9;
const ROLL: std::ops::Range<f32> = -0.1..0.1;
/// Each sample keeps this share of the last one's tremor, and gains up to so many m/s².
const TREMOR_MEMORY: f32 = 0.9;
const TREMOR_STEP: f32 = 0.15;

pub struct Sensor {
    at_rest: [f32; 3],
    tremor: [f32; 3],
    rng: Pcg32,
    next_ms: f64,
}

impl Sensor {
    pub fn new(bias: [f32; 3], mut rng: Pcg32) -> Self {
        let (up, out) = libm::sincosf(rng.random_range(TILT));
        let (side, level) = libm::sincosf(rng.random_range(ROLL));
        let gravity = [side, up * level, out * level];
        let at_rest = std::array::from_fn(|axis| GRAVITY * gravity[axis] + bias[axis]);
        Self { at_rest, tremor: [0.0; 3], rng, next_ms: 0.0 }
    }

    /// Records the samples of a play that ran between two session times.
    pub fn record(&mut self, log: &mut Log, start_ms: f64, end_ms: f64) {
        self.next_ms = self.next_ms.max(start_ms);
        while self.next_ms <= end_ms {
            for tremor in &mut self.tremor {
                *tremor =
                    *tremor * TREMOR_MEMORY + self.rng.random_range(-TREMOR_STEP..TREMOR_STEP);
            }
            let sample = std::array::from_fn(|axis| self.at_rest[axis] + self.tremor[axis]);
            log.accelerometer(self.next_ms, sample);
            self.next_ms += PERIOD_MS;
        }
    }
}
