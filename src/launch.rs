//! What the game opens on.

use std::collections::BTreeMap;

use campaign::{Consent, Save};
use playlog::{LoggedPlay, Script, Stage};

use crate::catalog::{self, Entry};
use crate::game::Game;
use crate::journey::WORLD;
use crate::platform::Watch;
use crate::screens::arcade::{self, Playing, Recording};
use crate::screens::campaign::WorldMap;
use crate::screens::city::{Driving, Hub, Panel, Replay, Trip};
use crate::screens::workshop::Workshop;
use crate::screens::{Screen, playtest, puzzle};

/// The screen that the command line, a page's address or a dropped file asks for.
pub enum Launch {
    /// The title, or the board that was open when the game last ended.
    Usual,
    /// A level, with this seed or else a fresh one.
    Level(Entry, Option<u64>),
    /// The panel, on a city from a file.
    City(Box<city::City>),
    /// The code screen, showing what is wrong with this code.
    BadCode(String),
    /// Logged plays, one after another.
    Replays(Vec<LoggedPlay>),
    /// The workshop on a grammar, with a way to read its file again.
    Workshop(Box<grammar::Specimen>, Option<Watch>),
}

/// The part of a page's address after the `?`.
pub type Query = BTreeMap<String, String>;

impl Launch {
    /// Reads `?play=LEVEL&seed=N`, where `LEVEL` is an id, a challenge or a puzzle code.
    pub fn from_query(query: &Query) -> Self {
        let Some(level) = query.get("play") else { return Self::Usual };
        let seed = query.get("seed").and_then(|seed| seed.parse().ok());
        catalog::named(level).map_or(Self::BadCode(level.clone()), |entry| Self::Level(entry, seed))
    }

    /// Whatever a friend's message holds: a challenge or a puzzle code, alone or in a link.
    pub fn in_message(text: &str) -> Option<Self> {
        let word = catalog::challenge_in(text).map(|challenge| challenge.to_string());
        let word = word.or_else(|| Some(puzzle::code_in(text).1.ok()?.code()))?;
        Some(Self::Level(catalog::named(&word).ok()?, None))
    }

    /// The screens to stack above the title.
    pub fn screens(self, game: &mut Game) -> Vec<Box<dyn Screen>> {
        let over_the_menu = |top| vec![boxed(puzzle::Menu::default()), top];
        match self {
            Self::Usual => {
                match (puzzle::interrupted(&game.save.player.puzzles), open_run(&game.save)) {
                    (Some(board), _) => over_the_menu(board),
                    (_, Some(run)) => Self::Level(run, None).screens(game),
                    _ if game.save.consent == Consent::Unasked => {
                        vec![Box::new(playtest::Ask::Player)]
                    }
                    _ => Vec::new(),
                }
            }
            Self::Level(Entry { id, stage, seed: own_seed }, seed) => {
                let (seed, records) = (seed.or(own_seed), &game.save.player.records);
                let map = WORLD.place_of(&id).map(|_| boxed(WorldMap::new(records, Some(&id))));
                let (menu, level) = match stage {
                    Stage::Arcade { level, text } => {
                        let menu = boxed(arcade::Menu::new(level.mode()));
                        (menu, boxed(Playing::new(arcade::Stage { id, level, text }, seed)))
                    }
                    Stage::Run(run) => {
                        let running = puzzle::Running::new(id, run, seed).reopened(&game.save);
                        (boxed(puzzle::Menu::default()), boxed(running))
                    }
                    Stage::City(level) => {
                        (boxed(Hub::default()), boxed(Driving::new(Trip::Level(id, level, seed))))
                    }
                    Stage::Puzzle(level) => {
                        (boxed(puzzle::Menu::default()), puzzle::shared(id, level, game))
                    }
                    Stage::Puzzles(grade) => {
                        let request =
                            ::puzzle::Request::new(grade, seed.unwrap_or_else(|| game.seed()));
                        (boxed(puzzle::Menu::default()), puzzle::endless(request))
                    }
                };
                vec![map.unwrap_or(menu), level]
            }
            Self::City(city) => vec![boxed(Hub::default()), boxed(Panel::importing(*city, game))],
            Self::BadCode(code) => over_the_menu(Box::new(puzzle::CodeEntry::with(&code))),
            Self::Workshop(specimen, watch) => {
                vec![Box::new(Workshop::showing(*specimen, watch, game))]
            }
            Self::Replays(plays) => plays.into_iter().rev().filter_map(replay).collect(),
        }
    }
}

fn boxed(screen: impl Screen + 'static) -> Box<dyn Screen> {
    Box::new(screen)
}

fn open_run(save: &Save) -> Option<Entry> {
    let kept = save.player.puzzles.run.as_ref().filter(|kept| kept.is_open)?;
    catalog::named(&kept.level).ok().filter(|entry| matches!(entry.stage, Stage::Run(_)))
}

fn replay(play: LoggedPlay) -> Option<Box<dyn Screen>> {
    let screen: Box<dyn Screen> = match play.script.ok()? {
        Script::City { play, touches, played_ms } => {
            Box::new(Replay::new(play.repeated(&touches, played_ms)))
        }
        Script::Puzzle { board, moves, .. } => Box::new(puzzle::Replay::new(board, moves)),
        Script::Arcade { level, seed, options, touches, played_ms } => {
            let stage = arcade::Stage { id: play.level_id, level: *level, text: None };
            Box::new(Playing::replay(
                stage,
                seed,
                Recording { options, touches: touches.into(), played_ms },
            ))
        }
    };
    Some(if play.is_bot { Box::new(playtest::OfABot(screen)) } else { screen })
}
