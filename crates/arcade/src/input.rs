//! What a play is given besides its level and seed, rounded as the logs round it.
//!
//! The rules see only values that survive being written as decimals, so a log replays exactly.

use gesture::Touch;

/// How the player holds the game.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    /// The size of a field unit on the screen, from 0.01 to 2.
    pub mm_per_unit: f32,
    /// Mirrors the hit areas of Tap.
    pub left_handed: bool,
    /// How fast the level runs, from 0.25 to 2. The player's own cells keep their speed.
    pub pace: f32,
}

impl Default for Options {
    /// A right hand on a phone 67 mm wide.
    fn default() -> Self {
        Self { mm_per_unit: 0.14, left_handed: false, pace: 1.0 }
    }
}

impl Options {
    /// In range and to four decimals.
    pub(crate) fn quantised(self) -> Self {
        let usual = Self::default();
        let tidy = |value: f32, usual: f32, low, high| {
            rounded(if value.is_nan() { usual } else { value.clamp(low, high) }, 1e4)
        };
        Self {
            mm_per_unit: tidy(self.mm_per_unit, usual.mm_per_unit, 0.01, 2.0),
            pace: tidy(self.pace, usual.pace, 0.25, 2.0),
            ..self
        }
    }
}

/// A touch as the rules and the logs have it: to a tenth of a millisecond, unit and millimetre.
pub fn quantised(touch: Touch) -> Touch {
    const FAR_UNITS: f32 = 1e5;
    Touch {
        t_ms: libm::round(touch.t_ms * 10.0) / 10.0,
        x: rounded(touch.x.clamp(-FAR_UNITS, FAR_UNITS), 10.0),
        y: rounded(touch.y.clamp(-FAR_UNITS, FAR_UNITS), 10.0),
        size: touch.size.filter(|mm| (0.0..FAR_UNITS).contains(mm)).map(|mm| rounded(mm, 10.0)),
        ..touch
    }
}

fn rounded(value: f32, parts: f64) -> f32 {
    // Adding zero turns -0 into the 0 that a log would read back.
    (libm::round(f64::from(value) * parts) / parts) as f32 + 0.0
}
