//! Exactly what a thing is: its row of the cast.

use std::cmp::Ordering;

use crate::Kind;
use crate::cast::{CAST, Row};

/// One of the cast. Unlike [`Kind`], the cast can grow.
#[derive(Clone, Copy, Debug)]
pub struct Breed {
    kind: Kind,
    /// Its row, if that comes after those of the kinds.
    later: Option<&'static Row>,
}

impl Breed {
    /// The whole cast.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::with_later(&CAST[Kind::ALL.len()..])
    }

    pub(crate) fn with_later(rows: &'static [Row]) -> impl Iterator<Item = Self> {
        let later = rows.iter().map(|row| {
            let alike = |kind: &Kind| row.drug.is_some() && kind.drug() == row.drug;
            let kind = Kind::ALL.into_iter().find(alike).unwrap_or(Kind::Parasite);
            Self { kind, later: Some(row) }
        });
        Kind::ALL.into_iter().map(Self::from).chain(later)
    }

    /// Its name in level files and logs.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// An enemy that has no kind of its own passes for the germ that has the same drug, or else for
    /// a parasite.
    pub fn kind(self) -> Kind {
        self.kind
    }

    pub(crate) fn is_harmful(self) -> bool {
        self.kind.is_harmful()
    }

    pub(crate) fn is_later(self) -> bool {
        self.later.is_some()
    }

    pub(crate) fn row(self) -> &'static Row {
        self.later.unwrap_or(self.kind.row())
    }

    fn key(self) -> (Kind, Option<&'static str>) {
        (self.kind, self.later.map(|row| row.name))
    }
}

impl From<Kind> for Breed {
    fn from(kind: Kind) -> Self {
        Self { kind, later: None }
    }
}

impl PartialEq for Breed {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Breed {}

impl PartialOrd for Breed {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Breed {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key().cmp(&other.key())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cast::{ENEMY, Role};
    use crate::route::Path;
    use crate::{Bot, EventKind, Feature, Level, Options, Outcome, Play, Skill, Traits};

    const LATER: &[Row] =
        &[Row { name: "prion", radius: 30.0, path: Path::Weave, hits: 2, splits: 2, ..ENEMY }];

    fn level(wave: &str) -> Level {
        let text = format!("format = 1\nmode = 'swipe'\n[[wave]]\nat = 1\n{wave}");
        crate::level::file::parse(&Vec::from_iter(Breed::with_later(LATER)), &text).unwrap()
    }

    #[test]
    fn a_new_row_is_an_enemy_that_a_level_can_bring() {
        let (level, prion) = (level("kind = 'prion'"), Breed::with_later(LATER).last().unwrap());
        assert!(level.features().contains(&Feature::Enemy(prion)));
        assert_eq!(level.waves[0].path, Path::Weave);
        let mut play = Play::new(&level, 1, Options::default());
        Bot::new(Traits::of(Skill::Expert), 1).play_until(&mut play, 60_000.0, |_| {});
        assert_eq!(play.outcome(), Some(Outcome::Won));
        let hits = play.events().iter().filter(|it| matches!(it.kind, EventKind::Hit { .. }));
        let hit = hits.filter_map(|event| event.subject);
        let hit: Vec<_> = hit.map(|it| (play.breed_of(it.id, it.kind), it.radius)).collect();
        assert_eq!(hit, [30.0, 30.0, 24.0, 24.0].map(|radius| (prion, radius)));
    }

    #[test]
    fn a_new_enemy_does_not_share_the_fingerprint_of_the_kind_that_it_passes_for() {
        let alike = level("kind = 'parasite'\npath = 'weave'\nhits = 2\nsplits = 2");
        assert_ne!(level("kind = 'prion'").fingerprint(), alike.fingerprint());
    }

    #[test]
    fn every_row_has_a_name_of_its_own_and_can_be_played() {
        for (place, row) in CAST.iter().enumerate() {
            assert!(CAST[..place].iter().all(|other| other.name != row.name), "{row:?}");
            assert!(row.hits > 0 && row.splits != 1 && row.haste > 0.0, "{row:?}");
            assert!(place < Kind::ALL.len() || row.role == Role::Enemy, "{row:?}");
        }
    }
}
