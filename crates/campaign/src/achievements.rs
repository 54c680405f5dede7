//! Achievements. They are worked out from the profile, so none can be lost or disagree with it.

use crate::{Continent, Profile, Question, World};

/// How far an achievement has been taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tier {
    /// Within a first sitting.
    Basic,
    /// About halfway.
    Advanced,
    /// All that there is, or nearly.
    Expert,
}

impl Tier {
    /// From the lowest.
    pub const ALL: [Self; 3] = [Self::Basic, Self::Advanced, Self::Expert];

    /// Its name in the texts.
    pub fn name(self) -> &'static str {
        ["basic", "advanced", "expert"][self as usize]
    }
}

/// Something that is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Achievement {
    /// Diseases beaten.
    Collector,
    /// Continents with every disease beaten.
    Traveller,
    /// Stars on the map: on its diseases and its cities.
    Stars,
    /// Different questions answered rightly.
    Scholar,
    /// Harmful things stopped.
    Defender,
    /// The longest combo.
    Combo,
    /// Wins in which nothing got through.
    Flawless,
    /// The longest run of daily puzzles.
    Daily,
}

impl Achievement {
    /// In the order shown.
    pub const ALL: [Self; 8] = {
        use Achievement::*;
        [Collector, Traveller, Stars, Scholar, Defender, Combo, Flawless, Daily]
    };

    /// Its name in the texts.
    pub fn name(self) -> &'static str {
        ["collector", "traveller", "stars", "scholar", "defender", "combo", "flawless", "daily"]
            [self as usize]
    }

    /// The count that earns a tier.
    pub fn goal(self, tier: Tier, world: &World) -> u32 {
        let (diseases, continents) =
            (world.diseases().count() as u32, world.continents.len() as u32);
        let up_to = |first: u32, all: u32| [first, all / 2, all];
        let goals = match self {
            Self::Collector => up_to(1, diseases),
            Self::Traveller => up_to(1, continents),
            Self::Stars => up_to(10, 3 * diseases),
            Self::Scholar => up_to(3, u32::from(Question::PER_DISEASE) * diseases),
            Self::Defender => [100, 1000, 5000],
            Self::Combo => [15, 40, 70],
            Self::Flawless => [2, 10, 25],
            Self::Daily => [2, 7, 30],
        };
        goals[tier as usize]
    }

    /// How far the player has got.
    pub fn count(self, profile: &Profile, world: &World) -> u32 {
        let Profile { records, tally, .. } = profile;
        let is_clear = |continent: &&Continent| continent.wins(records) == continent.diseases.len();
        match self {
            Self::Collector => world.diseases().filter(|d| records.is_won(&d.id)).count() as u32,
            Self::Traveller => world.continents.iter().filter(is_clear).count() as u32,
            Self::Stars => {
                let levels = world.continents.iter().flat_map(Continent::levels);
                levels.map(|(id, _)| u32::from(records.best(id).stars)).sum()
            }
            Self::Scholar => profile.known.len() as u32,
            Self::Defender => tally.stopped,
            Self::Combo => tally.best_combo,
            Self::Flawless => tally.flawless,
            Self::Daily => profile.puzzles.best_streak(),
        }
    }

    /// The highest tier that the player has earned.
    pub fn tier(self, profile: &Profile, world: &World) -> Option<Tier> {
        let count = self.count(profile, world);
        Tier::ALL.into_iter().rfind(|&tier| count >= self.goal(tier, world))
    }
}
