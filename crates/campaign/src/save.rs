//! What the game remembers, as JSON: unlike TOML, a cut-off copy of it never reads as a whole one.

use serde::{Deserialize, Serialize};
use textfile::Problem;

use crate::{Consent, Puzzles, Records};

const FORMAT: u32 = 1;
const SLOWER_PACE: f32 = 0.7;

/// Everything that outlives a run of the game.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Save {
    /// The player's choices.
    pub settings: Settings,
    /// Puzzles played outside the campaign.
    pub puzzles: Puzzles,
    /// The best result on each level.
    pub records: Records,
    /// Whether plays are logged.
    pub consent: Consent,
}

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
    /// The phone is being handed round, so the title offers "next player".
    pub playtest_mode: bool,
}

impl Settings {
    /// How fast arcade levels run, where 1 is the usual.
    pub fn pace(&self) -> f32 {
        if self.slower_pace { SLOWER_PACE } else { 1.0 }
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
            playtest_mode: false,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File<S> {
    format: u32,
    save: S,
}

/// Why bytes are not a save that this version can use.
pub(crate) enum Unusable {
    Newer,
    Damaged(Problem),
}

impl From<Problem> for Unusable {
    fn from(problem: Problem) -> Self {
        Self::Damaged(problem)
    }
}

impl Save {
    pub(crate) fn from_bytes(bytes: &[u8]) -> Result<Self, Unusable> {
        #[derive(Deserialize)]
        struct Header {
            format: u32,
        }
        let text = textfile::decode(bytes)?;
        if textfile::from_json::<Header>(&text)?.format > FORMAT {
            return Err(Unusable::Newer);
        }
        Ok(textfile::from_json::<File<Self>>(&text)?.save)
    }

    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        serde_json::to_vec_pretty(&File { format: FORMAT, save: self })
            .expect("a save holds only text, numbers and lists")
    }
}
