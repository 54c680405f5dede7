//! What a level holds that a player must be told about.

use super::Level;
use crate::route::Edge;
use crate::{Breed, Kind};

/// An enemy, a hazard or a powerup.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Feature {
    /// A kind of thing.
    Thing(Kind),
    /// A germ that only its drug overcomes.
    Resistant(Kind),
    /// Something that takes several hits.
    Tough,
    /// Something that bursts into small ones.
    Bursting,
    /// Harm that enters from the sides.
    Sideways,
    /// Harm that enters from the bottom.
    Upwards,
    /// A boss.
    Boss,
    /// A boss that lets out small germs.
    Shedding,
    /// Smoke.
    Smoke,
    /// An enemy with no kind of its own. The kind that it passes for is a feature too.
    Enemy(Breed),
}

impl Level {
    /// Everything that a play can bring, each once.
    pub fn features(&self) -> Vec<Feature> {
        let thing = |(kind, resistant)| match resistant {
            true => Feature::Resistant(kind),
            false => Feature::Thing(kind),
        };
        let mut features: Vec<_> = self.cast().into_iter().map(thing).collect();
        let harmful = || self.waves.iter().filter(|wave| wave.kind.is_harmful());
        let enters_by = |edge| harmful().any(|wave| wave.edges.contains(&edge));
        let others = [
            (Feature::Tough, harmful().any(|wave| wave.hits > 1)),
            (Feature::Bursting, harmful().any(|wave| wave.splits > 0)),
            (Feature::Sideways, enters_by(Edge::Left) || enters_by(Edge::Right)),
            (Feature::Upwards, enters_by(Edge::Bottom)),
            (Feature::Boss, self.boss.is_some()),
            (Feature::Shedding, self.boss.is_some_and(|boss| boss.sheds_every_s.is_some())),
            (Feature::Smoke, self.has_smoke()),
        ];
        features.extend(others.into_iter().filter_map(|(feature, is_in)| is_in.then_some(feature)));
        features.extend(self.enemies().into_iter().filter(|it| it.is_later()).map(Feature::Enemy));
        features
    }
}
