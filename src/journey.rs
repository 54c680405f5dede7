//! The campaign that the game ships, from `assets/data`.

use std::sync::LazyLock;

use campaign::{Health, World};

use crate::level_id::LevelId;

pub static WORLD: LazyLock<World> = LazyLock::new(|| {
    World::parse(include_str!("../assets/data/campaign.toml")).expect("a test reads it")
});

pub static HEALTH: LazyLock<Health> = LazyLock::new(|| {
    Health::parse(include_str!("../assets/data/health.csv")).expect("a test reads it")
});

pub fn holds(level: &LevelId) -> bool {
    level.built_in().and_then(|id| WORLD.place_of(id)).is_some()
}

pub fn is_first(level: &LevelId) -> bool {
    WORLD.diseases().next().is_some_and(|first| level.built_in() == Some(&first.id))
}
