//! Random choices that come out the same on 32-bit and 64-bit machines.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

/// A seeded source of random choices.
pub struct Chance(Pcg32);

impl Chance {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed))
    }

    /// One of several unrelated sources for the same seed.
    pub fn on_stream(seed: u64, stream: u8) -> Self {
        Self(Pcg32::new(Self::new(seed).any(), stream.into()))
    }

    pub fn any(&mut self) -> u64 {
        self.0.random()
    }

    /// A number from 0 up to, but not including, `limit`.
    pub fn below(&mut self, limit: usize) -> usize {
        self.0.random_range(0..limit as u32) as usize
    }

    /// A number from `least` to `most`, both included.
    pub fn between(&mut self, [least, most]: [u8; 2]) -> u8 {
        self.0.random_range(least..=most)
    }

    pub fn one_in(&mut self, tries: usize) -> bool {
        self.below(tries) == 0
    }

    /// One of the options, unless there are none.
    pub fn pick<T>(&mut self, mut options: impl Iterator<Item = T> + Clone) -> Option<T> {
        let count = options.clone().count();
        (count > 0).then(|| options.nth(self.below(count)))?
    }

    /// The Fisher–Yates shuffle.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
