//! Random input finds no panic, no dead end and no lost save.

use std::collections::BTreeSet;

use campaign::Vault;
use gesture::Phase;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::catalog;
use crate::gfx::vec2;
use crate::harness::{Driver, PHONE, level};
use crate::platform::{Display, Event, Key};
use crate::route::Route;
use crate::scene::ScreenName;

const KEYS: [Key; 10] = {
    use Key::*;
    [Back, Up, Down, Left, Right, Enter, Tab, Backspace, Char('h'), Char('é')]
};

const WAYS_IN: [&[&str]; 7] = [
    &["puzzle", "code"],
    &["city", "panel"],
    &["settings", "workshop"],
    &["settings", "data"],
    &["city", "train"],
    &["play"],
    &[],
];

fn act(game: &mut Driver, random: &mut Pcg32) {
    let Display { width, height, .. } = game.device().display;
    let anywhere = vec2(random.random_range(0.0..=width), random.random_range(0.0..=height));
    let target = game.scene().targets.choose(random).map_or(anywhere, |t| t.rect.center());
    match random.random_range(0..200) {
        0 if random.random() => game.relaunch(Route::Usual),
        0 => game.relaunch(level(catalog::ids().choose(random).unwrap(), 1)),
        1 => game.send(Event::Paused),
        2..=4 => game.send(Event::Resumed),
        5 => {
            let (width, height) =
                (random.random_range(0.0..1500.0), random.random_range(0.0..1500.0));
            game.device().display = Display { width, height, ..PHONE };
        }
        6..=9 => game.device().display = PHONE,
        10..=29 => game.send(Event::Key(*KEYS.choose(random).unwrap())),
        30..=99 => {
            game.touch(random.random_range(0..3), *Phase::ALL.choose(random).unwrap(), anywhere)
        }
        _ => [Phase::Down, Phase::Up].into_iter().for_each(|phase| game.touch(9, phase, target)),
    }
}

#[test]
fn a_hundred_thousand_random_actions_break_nothing() {
    let mut game = Driver::new(PHONE, "en", Route::Usual);
    game.frame_ms = 50.0;
    let (mut random, mut seen) = (Pcg32::seed_from_u64(1), BTreeSet::new());
    for round in 0..100 {
        // The screens that lie deep are seldom found by chance.
        let way = WAYS_IN[round % WAYS_IN.len()];
        game.relaunch(Route::Usual);
        match way {
            [] => game.grant_win("staph", 1000, 1),
            _ if game.scene().screen == ScreenName::Title => way.iter().for_each(|id| game.tap(id)),
            _ => {}
        }
        for _ in 0..1000 {
            act(&mut game, &mut random);
            game.frame();
            seen.insert(game.scene().screen);
        }
        assert_eq!(Vault::open(&mut game.device().storage).2, None);
        game.device().display = PHONE;
        game.send(Event::Resumed);
        // Until the fingers of a pinch lift, no other counts.
        (0..3).for_each(|finger| game.touch(finger, Phase::Cancel, vec2(0.0, 0.0)));
        let gets_home = (0..20).any(|_| {
            game.key(Key::Back);
            // In a play, Back pauses and resumes.
            if game.scene().targets.iter().any(|target| target.id.to_string() == "quit") {
                game.tap("quit");
            }
            !game.scene().has_way_back
        });
        assert!(gets_home, "Back does not leave {}: {}", game.scene().screen, game.text());
    }
    assert!(seen.len() >= 18, "it saw only {seen:?}");
}
