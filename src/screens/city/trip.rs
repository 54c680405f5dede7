//! What a drive is for, and where its city comes from.

use std::rc::Rc;

use campaign::Effort;
use city::City;
use drive::{Level, Orders, Play, TaskId};

use crate::bookmark::{Heading, Place};
use crate::catalog::{self, Entry};
use crate::game::Game;
use crate::journey::{self, WORLD};
use crate::level_id::LevelId;
use crate::texts::Texts;

#[derive(Clone)]
pub enum Trip {
    /// A level. Unless its entry has a seed, each play has a new one.
    Level(Entry, Box<Level>),
    /// A step of training, and the seed of its city.
    Training(u8, Box<Level>, u64),
    /// A city from the panel, and the seed of every play.
    Own(Rc<City>, Orders, u64),
}

impl Trip {
    /// The next drive of the player's training, in a city that they have never seen.
    pub fn training(task: TaskId, game: &mut Game) -> Self {
        let step = game.save.player.training.step(task.name());
        Self::at_step(task, step, game.seed())
    }

    fn at_step(task: TaskId, step: u8, city_seed: u64) -> Self {
        Self::Training(step, Level::training_in(task, step, city_seed).into(), city_seed)
    }

    /// What a bookmark keeps of it.
    pub fn place(&self) -> Place {
        match self {
            Self::Level(Entry { id, text, seed, .. }, _) => {
                Place::Level { id: id.to_string(), text: text.clone(), seed: *seed }
            }
            &Self::Training(step, _, city_seed) => {
                Place::Training { step, task: self.orders().task, city_seed }
            }
            Self::Own(city, orders, _) => Place::City { file: city.to_json(), orders: *orders },
        }
    }

    /// The one that a bookmark kept, unless that is a level, which the catalog finds.
    pub fn at(heading: &Heading) -> Option<Self> {
        match heading.place {
            Place::Training { step, task, city_seed } => Some(Self::at_step(task, step, city_seed)),
            Place::City { ref file, orders } => {
                Some(Self::Own(City::from_json(file).ok()?.into(), orders, heading.seed))
            }
            Place::Level { .. } => None,
        }
    }

    pub fn orders(&self) -> Orders {
        match self {
            Self::Level(_, level) | Self::Training(_, level, _) => level.orders(),
            Self::Own(_, orders, _) => *orders,
        }
    }

    pub fn level_id(&self) -> LevelId {
        match self {
            Self::Level(entry, _) => entry.id.clone(),
            Self::Training(..) => LevelId::CityTraining,
            Self::Own(city, ..) => LevelId::CityPanel(city.name().into()),
        }
    }

    pub fn step(&self) -> Option<u8> {
        if let Self::Training(step, ..) = self { Some(*step) } else { None }
    }

    /// Whether a user set its task, and so may have asked for more than its city can give.
    pub fn is_home_made(&self) -> bool {
        match self {
            Self::Level(entry, _) => !journey::holds(&entry.id),
            Self::Training(..) => false,
            Self::Own(..) => true,
        }
    }

    pub fn seed(&self, game: &mut Game) -> u64 {
        if let Self::Level(Entry { seed: Some(seed), .. }, _) | Self::Own(.., seed) = self {
            *seed
        } else {
            game.seed()
        }
    }

    pub fn title(&self, texts: &Texts) -> String {
        match self {
            Self::Level(entry, level) => catalog::title(&entry.id, level.name.as_deref(), texts),
            Self::Training(step, ..) => texts.count("training-step", *step),
            Self::Own(city, ..) if city.name().is_empty() => texts.get("own-city"),
            Self::Own(city, ..) => city.name().into(),
        }
    }

    /// Enters a finished play in the player's progress, and says what it came to there.
    pub fn enter(&self, play: &Play, game: &mut Game, texts: &Texts) -> Option<String> {
        let player = &mut game.save.player;
        let with_points = |news| Some(format!("{} · {news}", texts.count("points", play.score())));
        match self {
            Self::Level(Entry { id: LevelId::BuiltIn(id), .. }, _)
                if WORLD.place_of(id).is_some() && play.stars() > 0 =>
            {
                if let Some(continent) = WORLD.out_of_reach(id, &player.records) {
                    let name = texts.get(&format!("continent-{}", continent.id));
                    return with_points(texts.with("out-of-reach.short", [("name", name.into())]));
                }
                let best = player.records.enter(id, play.score(), play.stars()).score;
                let is_best = play.score() > best;
                let news = if is_best { texts.get("new-best") } else { texts.count("best", best) };
                with_points(news)
            }
            Self::Training(step, ..) => {
                let (task, percent) =
                    (play.orders().task.name(), (play.quality() * 100.0).round() as u8);
                let unix_ms = game.platform.date().unix_ms;
                player.training.enter(task, Effort { unix_ms, step: *step, percent });
                let next = player.training.step(task);
                let key = ["training-down", "training-same", "training-up"]
                    [(next.cmp(step) as i8 + 1) as usize];
                Some(format!(
                    "{} · {}",
                    texts.count("training-result", percent),
                    texts.count(key, next)
                ))
            }
            _ => None,
        }
    }
}
