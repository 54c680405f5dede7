//! Makes the screens that a [`Route`] leads to, so that no screen need know another's folder.

use campaign::{Consent, Save};
use modes::PastPlay;

use crate::bookmark::{Interrupted, Place};
use crate::catalog::{self, Entry};
use crate::game::Game;
use crate::journey;
use crate::route::Route;
use crate::screens::arcade::{self, NamedLevel, Playing};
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
            if let Some(screens) = interrupted(game) {
                return screens;
            }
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
        Route::Level(entry, seed) => {
            return level(Entry { seed: seed.or(entry.seed), ..entry }, None, game);
        }
        Route::City(city) => {
            return vec![boxed(Hub::default()), boxed(Panel::importing(*city, game))];
        }
        Route::BadCode(code) => return over_the_menu(boxed(puzzle::CodeEntry::with(&code))),
        Route::Replays(plays) => return plays.into_iter().rev().filter_map(replay).collect(),
    }]
}

/// A level, over the map if it is in the campaign, and else over its mode's menu.
fn level(entry: Entry, past: Option<Interrupted>, game: &mut Game) -> Vec<Box<dyn Screen>> {
    let Entry { id, level, text, seed } = entry.clone();
    let records = &game.save.player.records;
    let map = journey::holds(&id).then(|| vec![boxed(WorldMap::new(records, id.built_in()))]);
    let (menu, level) = if let Some(level) = level.get::<::arcade::Level>().cloned() {
        let menu = Route::ArcadeMenu(level.mode());
        (menu, boxed(Playing::new(NamedLevel { id, level, text }, seed).after(past)))
    } else if let Some(level) = level.get::<drive::Level>() {
        (Route::CityHub, boxed(Driving::new(Trip::Level(entry, level.clone().into())).after(past)))
    } else if let Some(run) = level.get::<::puzzle::Run>() {
        (Route::PuzzleMenu, boxed(puzzle::Running::new(id, run.clone(), seed).reopened(&game.save)))
    } else if let Some(board) = level.get::<::puzzle::Level>() {
        (Route::PuzzleMenu, puzzle::shared(id, board.clone(), game))
    } else if let Some(&grade) = level.get() {
        let request = ::puzzle::Request::new(grade, seed.unwrap_or_else(|| game.seed()));
        (Route::PuzzleMenu, puzzle::endless(request))
    } else {
        // A game can be listed, for its bots and replays, before it has a screen.
        return Vec::new();
    };
    map.unwrap_or_else(|| screens(menu, game)).into_iter().chain([level]).collect()
}

/// The arcade level or the drive during which the game was killed.
fn interrupted(game: &mut Game) -> Option<Vec<Box<dyn Screen>>> {
    let past = Interrupted::find(game.platform.storage());
    let past = past.filter(|past| past.heading.player == game.save.player.number())?;
    let Place::Level { id, text, seed } = past.heading.place.clone() else {
        let trip = Trip::at(&past.heading)?;
        return Some(vec![boxed(Hub::default()), boxed(Driving::new(trip).after(Some(past)))]);
    };
    let entry = text.map_or_else(|| catalog::named(&id), |text| catalog::from_text(&id, text));
    Some(level(Entry { seed, ..entry.ok()? }, Some(past), game))
}

fn boxed(screen: impl Screen + 'static) -> Box<dyn Screen> {
    Box::new(screen)
}

fn open_run(save: &Save) -> Option<Entry> {
    let kept = save.player.puzzles.run.as_ref().filter(|kept| kept.is_open)?;
    catalog::named(&kept.level).ok().filter(|entry| entry.level.get::<::puzzle::Run>().is_some())
}

fn replay(play: PastPlay) -> Option<Box<dyn Screen>> {
    let screen = if let Some(replay) = play.replay::<::arcade::Play>() {
        let (id, level) = (catalog::id_called(&play.level_id), replay.setup.clone());
        boxed(Playing::replay(NamedLevel { id, level, text: None }, replay))
    } else if let Some(replay) = play.replay::<drive::Play>() {
        boxed(Replay::new(replay.run(None).ok()?.rules().clone()))
    } else {
        boxed(puzzle::Replay::new(play.replay()?))
    };
    Some(if play.is_bot { Box::new(playtest::OfABot(screen)) } else { screen })
}
