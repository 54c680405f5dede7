//! What a play is given besides its setup and its input.

/// The terms of one play.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Terms {
    /// What the logs call its level.
    pub level_id: String,
    /// The level's file, if it is not built into the game, so that the play can be replayed.
    pub level_text: Option<String>,
    /// Decides all that is left to chance. A spreadsheet keeps only 15 digits of it.
    pub seed: u64,
    /// How the player holds the game.
    pub options: Options,
    /// The version of the rules, if it may not be today's.
    pub version: Option<u32>,
}

impl Terms {
    /// By today's rules, of a built-in level.
    pub fn new(level_id: impl Into<String>, seed: u64, options: Options) -> Self {
        Self { level_id: level_id.into(), level_text: None, seed, options, version: None }
    }
}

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
        Self { mm_per_unit: tables::USUAL_MM_PER_UNIT, left_handed: false, pace: 1.0 }
    }
}

impl Options {
    /// In range, and to the four decimals that the logs keep, so that a log replays exactly.
    #[must_use]
    pub fn quantised(self) -> Self {
        let usual = Self::default();
        let tidy = |value: f32, usual: f32, low, high| {
            let value = if value.is_nan() { usual } else { value.clamp(low, high) };
            (libm::round(f64::from(value) * 1e4) / 1e4) as f32
        };
        Self {
            mm_per_unit: tidy(self.mm_per_unit, usual.mm_per_unit, 0.01, 2.0),
            pace: tidy(self.pace, usual.pace, 0.25, 2.0),
            ..self
        }
    }
}
