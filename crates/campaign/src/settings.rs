//! A player's choices.

use serde::{Deserialize, Serialize};

const SLOWER_PACE: f32 = 0.7;

/// The player's choices.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Settings {
    /// Sound effects.
    pub sound: bool,
    /// The organs' loops.
    pub music: bool,
    /// Vibration, where the device has it.
    pub vibration: bool,
    /// No drifting scenery, shaking or sliding.
    pub reduced_motion: bool,
    /// Mirrors the hit areas of Tap.
    pub left_hand: bool,
    /// Arcade levels run more slowly.
    pub slower_pace: bool,
    /// Tilting the phone steers the van.
    pub tilt_steering: bool,
    /// A language tag, or else the device's own language.
    pub language: Option<String>,
    /// The phone is being handed round, so the title offers "next player".
    pub playtest_mode: bool,
}

impl Settings {
    /// How fast arcade levels run, where 1 is the usual.
    pub fn pace(&self) -> f32 {
        if self.slower_pace { SLOWER_PACE } else { 1.0 }
    }

    /// Nothing that bears on play is inherited: only the language and the loudness of the room.
    pub(crate) fn for_a_newcomer(&self) -> Self {
        let Self { sound, music, language, .. } = self.clone();
        Self { sound, music, language, ..Self::default() }
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            sound: true,
            music: true,
            vibration: true,
            reduced_motion: false,
            left_hand: false,
            slower_pace: false,
            tilt_steering: false,
            language: None,
            playtest_mode: false,
        }
    }
}
