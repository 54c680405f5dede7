//! A clumsy player double-taps, goes Back and has the game killed, on every screen. No player,
//! star, board, run or city is lost unless they confirmed it.

use std::collections::BTreeSet;

use campaign::{MemoryStorage, Save, Shelf, Vault};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::puzzle::LEVEL;
use crate::harness::{Driver, SMALLEST, bots_play, level, level_file};
use crate::journey::WORLD;
use crate::platform::{Event, Key};
use crate::route::Route;
use crate::scene::ScreenName;

/// The way to each screen: taps from the title, or else a level. The test of layouts checks that
/// the tour has no screen that is missing here.
pub const WAYS: [(ScreenName, &str); 25] = [
    (ScreenName::Title, ""),
    (ScreenName::Consent, "next-player"),
    (ScreenName::Questions, "next-player agree"),
    (ScreenName::Settings, "settings"),
    (ScreenName::Data, "recording"),
    (ScreenName::Data, "recording delete"),
    (ScreenName::Workshop, "settings workshop"),
    (ScreenName::Players, "players"),
    (ScreenName::Naming, "players rename"),
    (ScreenName::Progress, "progress"),
    (ScreenName::Map, "play"),
    (ScreenName::Continent, "play figures"),
    (ScreenName::Victory, "won:staph"),
    (ScreenName::PuzzleRun, "play pin-3 play start"),
    (ScreenName::PuzzleMenu, "puzzle continue"),
    (ScreenName::PuzzleHelp, "puzzle help"),
    (ScreenName::PuzzleCode, "puzzle code"),
    (ScreenName::Puzzle, "puzzle continue board-0"),
    (ScreenName::PuzzleReplay, "replay:puzzle-3"),
    (ScreenName::ArcadeMenu, "tap"),
    (ScreenName::Arcade, "tap level-1 start"),
    (ScreenName::City, "city"),
    (ScreenName::Panel, "city panel open"),
    (ScreenName::Driving, "city train"),
    (ScreenName::DriveReplay, "replay:city-oceania"),
];
/// How the ids of the buttons begin that give work up. The monkey is drawn to them.
const BINS: [&str; 4] = ["delete", "remove", "discard", "restart"];
const ROUNDS: usize = 4;
const MISHAPS_PER_ROUND: usize = 6;

/// A phone with two players, a star, two boards, a run and a city.
fn full_phone() -> MemoryStorage {
    let mut game = Driver::new(SMALLEST, "en", Route::Usual);
    game.taps("refuse players add key-1 done back agree done settings data playtest-mode");
    game.grant_win("staph", 1000, 2);
    for file in [LEVEL, "format = 1\nmoves = 9\ngrid = ['S o o', 'o o o', 'o o E']"] {
        game.relaunch(level_file(file));
        game.link("b1 c1 c2");
    }
    game.relaunch(level("migraine", 1));
    game.tap("start");
    game.solve_board("migraine", 0);
    game.taps("back back city panel save");
    game.send(Event::Typed("Mine".into()));
    game.settle();
    game.device().storage.clone()
}

/// Everything that would be there after a kill.
fn holdings(game: &Driver) -> (BTreeSet<String>, Save) {
    let storage = &mut game.device().storage;
    let (_, save, notice) = Vault::open(storage);
    assert_eq!(notice, None);
    let mut all: BTreeSet<_> =
        Shelf(storage).names().unwrap().iter().map(|name| format!("city {name}")).collect();
    for profile in save.profiles() {
        let (who, puzzles) = (profile.number(), &profile.puzzles);
        let won = WORLD.diseases().filter(|disease| profile.records.is_won(&disease.id));
        all.insert(format!("player {who}"));
        all.extend(won.map(|disease| format!("star {who} {}", disease.id)));
        all.extend(puzzles.begun().map(|board| format!("board {who} {}", board.code)));
        for run in puzzles.runs() {
            all.extend(
                (0..run.passed.len()).map(|board| format!("run {who} {} {board}", run.level)),
            );
        }
    }
    (all, save)
}

/// Taps twice. The second tap lands on the same spot, or by the worst of luck on whatever has just
/// come up. Returns the first target, if it is one that gives work up on purpose.
fn double_tap(game: &mut Driver, random: &mut Pcg32) -> Option<String> {
    let ids = |game: &Driver| -> Vec<_> {
        let shown = game.scene().targets.iter().filter(|target| !target.is_clipped);
        shown.map(|target| (target.id.to_string(), target.rect.center())).collect()
    };
    let before = ids(game);
    let pull =
        |(id, _): &(String, _)| if BINS.iter().any(|bin| id.starts_with(bin)) { 8 } else { 1 };
    let (first, at) = before.choose_weighted(random, pull).ok()?.clone();
    game.jab(at, random.random_range(0.05..0.25));
    let new: Vec<_> = ids(game).into_iter().filter(|target| !before.contains(target)).collect();
    game.jab(new.choose(random).filter(|_| random.random_bool(0.8)).map_or(at, |new| new.1), 0.0);
    let is_confirming = first != "keep" && before.iter().any(|(id, _)| id == "keep");
    (is_confirming || first == "undo").then_some(first)
}

#[test]
fn nothing_is_lost_on_any_screen_without_being_confirmed() {
    let (phone, mut random) = (full_phone(), Pcg32::seed_from_u64(1));
    let (mut game, mut confirmed) = (Driver::new(SMALLEST, "en", Route::Usual), 0);
    game.frame_ms = 50.0;
    for (round, (screen, way)) in (0..ROUNDS).flat_map(|round| WAYS.map(|way| (round, way))) {
        game.device().storage = phone.clone();
        game.relaunch(Route::Usual);
        assert_eq!(holdings(&game).0.len(), 7, "{:?}", holdings(&game).0);
        match way.split_once(':') {
            Some(("won", disease)) => game.grant_win(disease, 500, 1),
            Some((_, level)) => game.relaunch(bots_play(level)),
            None => game.taps(way),
        }
        assert_eq!(game.scene().screen, screen);
        for step in 0..MISHAPS_PER_ROUND {
            let (before, save) = holdings(&game);
            // The rounds begin with each kind of mishap in turn, so that every screen meets them all.
            let mishap = if step == 0 { round } else { random.random_range(0..8) };
            let mut given_up = None;
            match mishap {
                0 => game.relaunch(Route::Usual),
                1 => (0..2).for_each(|_| game.send(Event::Key(Key::Back))),
                _ => given_up = double_tap(&mut game, &mut random),
            }
            if mishap > 1 && random.random_ratio(1, 6) {
                game.frame();
                game.relaunch(Route::Usual);
            }
            game.settle();
            let (after, now) = holdings(&game);
            let was_solved =
                game.scene().screen == ScreenName::Puzzle && !now.player.puzzles.playing;
            let open = save.player.puzzles.unfinished().next().map(|board| &*board.code);
            let may_go = |lost: &&String| match given_up.as_deref() {
                Some("undo") => open.is_some_and(|code| lost.ends_with(code)),
                Some(_) => true,
                None => was_solved && open.is_some_and(|code| lost.ends_with(code)),
            };
            let (allowed, lost): (Vec<_>, Vec<_>) = before.difference(&after).partition(may_go);
            assert!(lost.is_empty(), "round {round} of `{way}`, step {step}, lost {lost:?}");
            confirmed += allowed.len();
        }
    }
    assert!(confirmed > 0, "it never got as far as giving anything up");
}
