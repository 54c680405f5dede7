//! The save as a file. It is JSON: unlike TOML, a cut-off copy of it never reads as a whole one.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use textfile::Problem;

use crate::save::Person;
use crate::{Consent, Profile, Puzzles, Records, Save, Settings};

const FORMAT: u32 = 3;
/// The ledger's entry for all that a profile had counted before it had a ledger.
const COMMON_PAST: &str = "format-2";

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File<S> {
    format: u32,
    save: S,
}

/// Format 1 had one player.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct First {
    settings: Settings,
    puzzles: Puzzles,
    records: Records,
    consent: Consent,
}

/// Format 2 had one consent and one set of settings for all its players.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Second {
    settings: Settings,
    consent: Consent,
    player: Profile,
    others: Vec<Profile>,
}

impl From<First> for Second {
    fn from(First { settings, puzzles, records, consent }: First) -> Self {
        let player = Profile { puzzles, records, ..Profile::default() };
        Self { settings, consent, player, others: Vec::new() }
    }
}

/// Everyone keeps the settings that they played with. The consent goes to the selected player alone.
impl From<Second> for Save {
    fn from(Second { settings, consent, mut player, mut others }: Second) -> Self {
        // Only a profile that has been exported has a copy elsewhere.
        let travelled = others.iter_mut().chain([&mut player]).filter(|p| p.id.is_some());
        travelled.for_each(|profile| profile.file_counts(|| COMMON_PAST.into()));
        let own = Settings { playtest_mode: false, ..settings.clone() };
        let person = |profile| Person { settings: own.clone(), profile, ..Person::default() };
        let others = others.into_iter().map(person).collect();
        Self { settings, consent, player, resting: None, others }
    }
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

fn read<S: DeserializeOwned>(text: &str) -> Result<S, Problem> {
    textfile::from_json::<File<S>>(text).map(|file| file.save)
}

impl Save {
    pub(crate) fn from_bytes(bytes: &[u8]) -> Result<Self, Unusable> {
        #[derive(Deserialize)]
        struct Header {
            format: u32,
        }
        let text = textfile::decode(bytes)?;
        match textfile::from_json::<Header>(&text)?.format {
            ..=1 => Ok(Second::from(read::<First>(&text)?).into()),
            2 => Ok(read::<Second>(&text)?.into()),
            FORMAT => Ok(read(&text)?),
            _ => Err(Unusable::Newer),
        }
    }

    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        serde_json::to_vec_pretty(&File { format: FORMAT, save: self })
            .expect("a save holds only text, numbers and lists")
    }
}
