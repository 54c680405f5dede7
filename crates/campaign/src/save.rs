//! What the game remembers, as JSON: unlike TOML, a cut-off copy of it never reads as a whole one.

use serde::{Deserialize, Serialize};
use textfile::Problem;

use crate::Puzzles;

const FORMAT: u32 = 1;

/// Everything that outlives a run of the game.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Save {
    /// The player's choices.
    pub settings: Settings,
    /// Puzzles played outside the campaign.
    pub puzzles: Puzzles,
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
}

impl Default for Settings {
    fn default() -> Self {
        Self { sound: true, music: true, vibration: true, reduced_motion: false }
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
