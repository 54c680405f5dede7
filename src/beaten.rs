//! A disease that has just been beaten. It is entered at once, and its end screen comes later.

use campaign::{Continent, Disease, Outcome, Profile, Win};

use crate::game::Game;
use crate::journey::WORLD;
use crate::level_id::LevelId;

pub struct Beaten {
    pub disease: &'static Disease,
    pub seed: u64,
    pub win: Win,
    /// The points that the next star needs, on a level whose stars go by points.
    pub next_star: Option<u32>,
    /// For a level that the journey has yet to reach: its continent, and the copy of the player in
    /// which the win is entered instead.
    pub visit: Option<(&'static Continent, Profile)>,
}

impl Beaten {
    /// Enters the win, if `level` is a disease of the campaign.
    pub fn enter(game: &mut Game, level: &LevelId, seed: u64, outcome: Outcome) -> Option<Self> {
        let level = level.built_in()?;
        let (disease, luck) = (WORLD.disease(level)?, game.seed());
        let player = &mut game.save.player;
        let mut visit = WORLD.out_of_reach(level, &player.records).map(|at| (at, player.clone()));
        let win = Win::enter(visit.as_mut().map_or(player, |(_, copy)| copy), level, outcome, luck);
        Some(Self { disease, seed, win, next_star: None, visit })
    }

    /// Tells it the scores at which the level's stars are earned.
    pub fn with_stars_at(self, scores: impl IntoIterator<Item = u32>) -> Self {
        let score = self.win.outcome().score;
        Self { next_star: scores.into_iter().find(|&needed| needed > score), ..self }
    }
}
