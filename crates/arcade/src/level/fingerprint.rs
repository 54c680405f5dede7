//! A short mark of everything that decides a play, so that a replay can tell that it has changed.

use std::hash::Hasher as _;

use hash32::{FnvHasher, Hasher as _};

use super::{BossPlan, Level, Smoke, Wave};

impl Level {
    /// Differs if the level plays differently. Layout, comments and name do not count.
    ///
    /// It begins with a letter, so that no spreadsheet takes it for a number.
    pub fn fingerprint(&self) -> String {
        let Self { mode, lives, seconds, refill_s, infection_percent, .. } = *self;
        let mut numbers =
            vec![mode as u8 as f32, lives as f32, seconds, refill_s, infection_percent as f32];
        for wave in &self.waves {
            let Wave { at_s, kind: breed, count, every_s, speed, size, path, formation, .. } =
                *wave;
            let Wave { edges, lanes, hits, splits, resistant, .. } = *wave;
            let choices = [breed.kind() as u32, path as u32, formation as u32, resistant.into()];
            numbers.extend([at_s, every_s, speed, size, lanes[0], lanes[1]]);
            numbers.extend(choices.into_iter().chain([count, hits, splits]).map(|n| n as f32));
            numbers.extend(edges.iter().map(|&edge| edge as u8 as f32));
            if breed.is_later() {
                numbers.extend(breed.name().bytes().map(f32::from).chain([breed.row().radius]));
            }
        }
        if let Some(BossPlan { kind, between_s: [from_s, to_s], hits, speed, sheds_every_s }) =
            self.boss
        {
            let sheds = sheds_every_s.unwrap_or(0.0);
            numbers.extend([kind as u8 as f32, from_s, to_s, hits as f32, speed, sheds]);
        }
        if let Some(Smoke { at_s, seconds, cover }) = self.smoke {
            numbers.extend([at_s, seconds, cover]);
        }
        // The standard library's hashers may change between releases.
        let mut hash = FnvHasher::default();
        numbers.iter().for_each(|number| hash.write(&number.to_le_bytes()));
        format!("r1-{:08x}", hash.finish32())
    }
}
