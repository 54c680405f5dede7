//! Makes the screens that a [`Route`] leads to, so that no screen need know another's folder.

use campaign::{Consent, Save};
use playlog::{LoggedPlay, Script, Stage};

use crate::catalog::{self, Entry};
use crate::game::Game;
use crate::journey;
use crate::route::Route;
use crate::screens::arcade::{self, NamedLevel, Playing, Recording};
use crate::screens::campaign::{Players, Progress, Victory, WorldMap};
use crate::screens::city::{Driving, Hub, Panel, Replay, Trip};
use crate::screens::settings::Settings;
use crate::screens::workshop::Workshop;
use crate::screens::{Screen, playtest, puzzle};

/// The screens to stack, the lowest first.
pub fn screens(route: Route, game: &mut Game) -> Vec<Box<dyn Screen>> {
    let over_the_menu = |top| vec![boxed(puzzle::Menu::default()), top];
    vec![match route {
        Route::Usual => {
            return match (puzzle::interrupted(&game.save.player.puzzles), open_run(&game.save)) {
                (Some(board), _) => over_the_menu(board),
                (_, Some(run)) => level(run, None, game),
                _ if game.save.consent == Consent::Unasked => screens(Route::Consent, game),
                _ => Vec::new(),
            };
        }
        Route::Consent => boxed(playtest::Ask::Player),
        Route::PlayData => boxed(playtest::Data::default()),
        Route::Settings => boxed(Settings::default()),
        Route::Players => boxed(Players::default()),
        Route::Progress => boxed(Progress::default()),
        Route::Map => boxed(WorldMap::new(&game.save.player.records, None)),
        Route::Victory(beaten) => boxed(Victory::new(*beaten)),
        Route::ArcadeMenu(mode) => boxed(arcade::Menu::new(mode)),
        Route::PuzzleMenu => boxed(puzzle::Menu::default()),
        Route::CityHub => boxed(Hub::default()),
        Route::Models => boxed(Workshop::new(game)),
        Route::Workshop(specimen, watch) => boxed(Workshop::showing(*specimen, watch, game)),
        Route::Level(entry, seed) => return level(entry, seed, game),
        Route::City(city) => {
            return vec![boxed(Hub::default()), boxed(Panel::importing(*city, game))];
        }
        Route::BadCode(code) => return over_the_menu(boxed(puzzle::CodeEntry::with(&code))),
        Route::Replays(plays) => return plays.into_iter().rev().filter_map(replay).collect(),
    }]
}

/// A level, over the map if it is in the campaign, and else over its mode's menu.
fn level(entry: Entry, seed: Option<u64>, game: &mut Game) -> Vec<Box<dyn Screen>> {
    let (id, seed, records) = (entry.id, seed.or(entry.seed), &game.save.player.records);
    let map = journey::holds(&id).then(|| vec![boxed(WorldMap::new(records, id.built_in()))]);
    let (menu, level) = match entry.stage {
        Stage::Arcade { level, text } => (
            Route::ArcadeMenu(level.mode()),
            boxed(Playing::new(NamedLevel { id, level, text }, seed)),
        ),
        Stage::Run(run) => {
            (Route::PuzzleMenu, boxed(puzzle::Running::new(id, run, seed).reopened(&game.save)))
        }
        Stage::City(level) => (Route::CityHub, boxed(Driving::new(Trip::Level(id, level, seed)))),
        Stage::Puzzle(level) => (Route::PuzzleMenu, puzzle::shared(id, level, game)),
        Stage::Puzzles(grade) => {
            let request = ::puzzle::Request::new(grade, seed.unwrap_or_else(|| game.seed()));
            (Route::PuzzleMenu, puzzle::endless(request))
        }
    };
    map.unwrap_or_else(|| screens(menu, game)).into_iter().chain([level]).collect()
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
            let named =
                NamedLevel { id: catalog::id_called(&play.level_id), level: *level, text: None };
            Box::new(Playing::replay(
                named,
                seed,
                Recording { options, touches: touches.into(), played_ms },
            ))
        }
    };
    Some(if play.is_bot { Box::new(playtest::OfABot(screen)) } else { screen })
}
