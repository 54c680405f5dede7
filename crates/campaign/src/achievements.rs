//! Achievements. They are worked out from the profile, so none can be lost or disagree with it.

use strum::{IntoStaticStr, VariantArray};

use crate::{Continent, Profile, Question, World};

/// How far an achievement has been taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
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
    pub const ALL: [Self; 3] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its name in the texts.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// Something that is counted, with a goal for each [`Tier`].
#[derive(Clone, Copy, Debug)]
pub struct Medal {
    name: &'static str,
    icon: &'static str,
    goals: fn(&World) -> [u32; 3],
    count: fn(&Profile, &World) -> u32,
}

impl Medal {
    /// In the order shown. A new one goes last.
    pub const ALL: &[Self] = &[
        Self::COLLECTOR,
        Self {
            name: "traveller",
            icon: "icon-globe",
            goals: |world| up_to(1, world.continents.len() as u32),
            count: |profile, world| {
                let is_clear = |it: &&Continent| it.wins(&profile.records) == it.diseases.len();
                world.continents.iter().filter(is_clear).count() as u32
            },
        },
        Self::STARS,
        Self::SCHOLAR,
        Self {
            name: "defender",
            icon: "icon-shield",
            goals: |_| [100, 1000, 5000],
            count: |profile, _| profile.tally.stopped,
        },
        Self {
            name: "combo",
            icon: "icon-bolt",
            goals: |_| [15, 40, 70],
            count: |profile, _| profile.tally.best_combo,
        },
        Self {
            name: "flawless",
            icon: "icon-check",
            goals: |_| [2, 10, 25],
            count: |profile, _| profile.tally.flawless,
        },
        Self {
            name: "daily",
            icon: "icon-calendar",
            goals: |_| [2, 7, 30],
            count: |profile, _| profile.puzzles.best_streak(),
        },
    ];

    /// Diseases beaten.
    pub const COLLECTOR: Self = Self {
        name: "collector",
        icon: "icon-trophy",
        goals: |world| up_to(1, diseases(world)),
        count: |profile, world| {
            world.diseases().filter(|disease| profile.records.is_won(&disease.id)).count() as u32
        },
    };

    /// Stars on the map: on its diseases and its cities.
    pub const STARS: Self = Self {
        name: "stars",
        icon: "icon-star",
        goals: |world| up_to(10, 3 * diseases(world)),
        count: |profile, world| {
            let levels = world.continents.iter().flat_map(Continent::levels);
            levels.map(|(id, _)| u32::from(profile.records.best(id).stars)).sum()
        },
    };

    /// Different questions answered rightly.
    pub const SCHOLAR: Self = Self {
        name: "scholar",
        icon: "icon-hint",
        goals: |world| up_to(3, u32::from(Question::PER_DISEASE) * diseases(world)),
        count: |profile, _| profile.known.len() as u32,
    };

    /// Its name in the texts.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// The id of its picture.
    pub fn icon(self) -> &'static str {
        self.icon
    }

    /// The count that earns a tier.
    pub fn goal(self, tier: Tier, world: &World) -> u32 {
        (self.goals)(world)[tier as usize]
    }

    /// How far the player has got.
    pub fn count(self, profile: &Profile, world: &World) -> u32 {
        (self.count)(profile, world)
    }

    /// The highest tier that the player has earned.
    pub fn tier(self, profile: &Profile, world: &World) -> Option<Tier> {
        let count = self.count(profile, world);
        Tier::ALL.into_iter().rfind(|&tier| count >= self.goal(tier, world))
    }
}

fn diseases(world: &World) -> u32 {
    world.diseases().count() as u32
}

fn up_to(first: u32, all: u32) -> [u32; 3] {
    [first, all / 2, all]
}
