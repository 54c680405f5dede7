//! The arcade on the real screen: what the rules promise survives frames, pauses and stalls.

use arcade::{Outcome, Skill};
use gesture::Phase;

use crate::gfx::{Vec2, vec2};
use crate::harness::{Driver, PHONE, Performance, level, level_file};
use crate::platform::{Display, Event, Key};

#[test]
fn the_same_touches_give_the_same_play_at_30_60_and_120_frames_a_second() {
    for level in ["swipe-1", "tap-1", "drag-1"] {
        for rate in [30.0, 60.0, 120.0] {
            let mut game = Driver::on_the_title();
            game.frame_ms = 1000.0 / rate;
            let mut bot = Performance::begin(&mut game, level, Skill::Average, 5);
            bot.past_the_end(&mut game, 2.5);
            let score = bot.expected.score();
            assert_eq!(bot.expected.outcome(), Some(Outcome::Won), "{level}");
            game.sees(&format!(
                "score {} stopped {} best combo {}",
                score.points, score.killed, score.best_combo
            ));
        }
    }
}

/// Where the oldest thing of a kind is.
fn first(game: &Driver, kind: &str) -> Vec2 {
    let mut targets = game.scene().targets.iter();
    targets.find(|target| target.id.to_string().starts_with(kind)).unwrap().rect.center()
}

/// One life, and a germ that takes it after about four seconds.
fn in_danger() -> Driver {
    let mut game = Driver::on_the_title();
    let wave = "[[wave]]\nat = 0\nkind = 'virus'\nspeed = 190";
    game.relaunch(level_file(&format!("format = 1\nmode = 'swipe'\nlives = 1\n{wave}")));
    game.tap("start");
    game.wait(3.0);
    game
}

#[test]
fn a_loss_is_explained() {
    let mut game = in_danger();
    game.wait(6.0);
    game.sees("Too many got through");
    game.tap("try-again");
    game.sees(" 3");
}

#[test]
fn a_stall_or_a_trip_to_the_background_costs_no_life() {
    let interruptions: [fn(&mut Driver); 4] = [
        |game| game.device().now_ms += 60_000.0,
        |game| game.send(Event::Paused),
        |game| game.key(Key::Back),
        |game| game.tap("pause"),
    ];
    for interrupt in interruptions {
        let mut game = in_danger();
        let height = |game: &Driver| first(game, "virus").y;
        let before = height(&game);
        interrupt(&mut game);
        game.wait(20.0);
        game.send(Event::Resumed);
        game.sees("Paused");
        game.tap("resume");
        game.wait(1.0);
        assert!(height(&game) < before + 10.0, "it waits for the countdown");
        game.wait(1.5);
        assert!(height(&game) > before + 50.0);
    }
}

#[test]
fn a_finger_that_lands_during_the_countdown_steers_once_it_is_over() {
    let mut game = Driver::on_the_title();
    ["drag", "level-1", "start"].into_iter().for_each(|id| game.tap(id));
    let monocyte = |game: &Driver| first(game, "monocyte");
    let (mut finger, before) = (game.find("field"), monocyte(&game));
    game.touch(0, Phase::Down, finger);
    game.wait(2.0);
    for _ in 0..20 {
        finger.x += 4.0;
        game.touch(0, Phase::Move, finger);
        game.frame();
    }
    assert!(monocyte(&game).x > before.x + 50.0);
}

#[test]
fn a_win_is_remembered_and_leads_to_the_next_level() {
    let mut game = Driver::on_the_title();
    let mut bot = Performance::begin(&mut game, "tap-1", Skill::Expert, 1);
    bot.past_the_end(&mut game, 3.0);
    game.sees("New best!");
    game.tap("next");
    game.sees("Crosswind");
    game.relaunch(crate::route::Route::Usual);
    game.tap("tap");
    game.sees(&format!("Best {}", bot.expected.score().points));
}

#[test]
fn the_verdict_leaves_what_caused_the_loss_in_view_on_any_screen() {
    let wave = "[[wave]]\nat = 0\nkind = 'virus'\nspeed = 300";
    for (width, height) in [(320.0, 568.0), (390.0, 844.0), (1280.0, 720.0)] {
        for mode in ["swipe", "tap"] {
            let display = Display { width, height, insets: [0.0; 4], ..PHONE };
            let text = format!("format = 1\nmode = '{mode}'\nlives = 1\n{wave}");
            let mut game = Driver::new(display, "it", level_file(&text));
            game.frame_ms = 50.0;
            game.tap("start");
            game.wait(10.0);
            let (culprit, labels) = (game.rect("culprit"), &game.scene().labels);
            let headline = labels.iter().find(|label| label.text == "Stavolta no").unwrap().rect;
            assert!(
                culprit.y > 48.0 && culprit.bottom() < headline.y - 24.0,
                "{mode}: {culprit:?}"
            );
        }
    }
}

#[test]
fn swipe_teaches_its_reserve_its_aim_and_its_bounces_by_briefing_or_by_coach() {
    let lessons = ["none left costs 100 points", "Drag sideways to aim", "bounce off the walls"];
    let mut game = Driver::on_the_title();
    game.relaunch(level("swipe-1", 1));
    lessons.into_iter().for_each(|lesson| game.sees(lesson));

    let (first, mut seen) = (&crate::journey::WORLD.diseases().next().unwrap().id, String::new());
    let mut bot = Performance::begin(&mut game, first, Skill::Average, 1);
    for second in 1..30 {
        bot.until(&mut game, second.into());
        seen += &game.text();
    }
    assert!(lessons.into_iter().all(|lesson| seen.contains(lesson)), "{seen}");
}

#[test]
fn an_empty_reserve_says_so_and_a_gesture_is_offered_only_when_the_oxygen_pays_for_it() {
    let mut game = in_danger();
    let from = game.find("launcher");
    for _ in 0..3 {
        for (phase, up) in [(Phase::Down, 0.0), (Phase::Move, 90.0), (Phase::Up, 90.0)] {
            game.touch(0, phase, from - vec2(up, up));
            game.frame();
        }
    }
    game.frame();
    game.sees("Reserve empty");
    assert!(!game.text().contains("Hold"));
    let mut bot = Performance::begin(&mut game, "swipe-2", Skill::Expert, 1);
    while !game.text().contains("Hold for a big cell") {
        assert!(bot.frame(&mut game) < bot.expected.t_ms(), "no hold was offered");
    }
}
