//! Released enums that cannot grow, as fronts for [`Medal`] and [`Gain`].

use strum::VariantArray;

use crate::{Gain, Medal, Profile, Tier, Win, World};

/// The first eight [`Medal`]s.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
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
    pub const ALL: [Self; 8] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its name in the texts.
    pub fn name(self) -> &'static str {
        self.medal().name()
    }

    /// The count that earns a tier.
    pub fn goal(self, tier: Tier, world: &World) -> u32 {
        self.medal().goal(tier, world)
    }

    /// How far the player has got.
    pub fn count(self, profile: &Profile, world: &World) -> u32 {
        self.medal().count(profile, world)
    }

    /// The highest tier that the player has earned.
    pub fn tier(self, profile: &Profile, world: &World) -> Option<Tier> {
        self.medal().tier(profile, world)
    }

    fn medal(self) -> Medal {
        Medal::ALL[self as usize]
    }
}

/// Something that a win has brought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum News {
    /// The continent at this place has opened.
    Opened(usize),
    /// The germ has joined the collection.
    Collected,
    /// An achievement has reached a tier.
    Achieved(Achievement, Tier),
}

impl Win {
    /// Those of its [`gains`](Self::gains) that [`News`] can tell.
    pub fn news(&self, profile: &Profile, world: &World) -> Vec<News> {
        let told = |gain| match gain {
            Gain::Opened(place) => Some(News::Opened(place)),
            Gain::Collected => Some(News::Collected),
            Gain::Medal(medal, tier) => {
                let achievement = Achievement::ALL.into_iter().find(|it| it.name() == medal.name());
                achievement.map(|achievement| News::Achieved(achievement, tier))
            }
        };
        self.gains(profile, world).into_iter().filter_map(told).collect()
    }
}
