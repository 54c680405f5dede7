//! Driving and training.

use arcade::Skill;
use drive::Phase;
use gesture::Phase::Down;

use crate::gfx::vec2;
use crate::harness::Chauffeur;
use crate::platform::{Event, Key};
use crate::tests::logs::{logged_plays, rows, with_consent};

#[test]
fn each_task_is_won_by_touch_with_its_route_logged_and_replays() {
    let mut game = with_consent();
    for id in ["city-oceania", "city-europe", "city-south-america", "city-asia"] {
        let mut driver = Chauffeur::begin(&mut game, id, Skill::Expert, 1);
        driver.until(&mut game, |_| false);
        game.settle();
        game.sees(&format!("{} points · ", driver.play.score()));
        game.sees(if id == "city-oceania" { "New best!" } else { "is locked" });
        let samples = rows(&game, "routes").len() as f64;
        assert!((samples - driver.play.t_ms() / 200.0).abs() <= 1.0, "{id}: {samples}");
        assert_eq!(rows(&game, "trials").len(), driver.play.trials().len());
        let [play] = &logged_plays(&game)[..] else { panic!("{id}") };
        assert_eq!((play.verify(), play.ending.outcome), (Ok(()), playlog::Outcome::Won));
        game = with_consent();
    }
}

#[test]
fn a_pause_stops_the_clock_and_a_drive_that_is_left_replays_with_its_trial_unfinished() {
    let mut game = with_consent();
    Chauffeur::begin(&mut game, "city-africa", Skill::Expert, 1)
        .until(&mut game, |play| play.t_ms() > 6000.0);
    [Event::Paused, Event::Resumed].into_iter().for_each(|event| game.send(event));
    game.wait(30.0);
    game.tap("resume");
    game.wait(1.0);
    ["pause", "quit"].into_iter().for_each(|id| game.tap(id));
    assert!((30..45).contains(&rows(&game, "routes").len()));
    assert!(rows(&game, "trials")[0].contains(",no,"));
    assert_eq!(logged_plays(&game).iter().map(|play| play.verify()).collect::<Vec<_>>(), [Ok(())]);
}

#[test]
fn tilting_steers_only_when_it_is_switched_on() {
    let last_heading = |switches: &[&str], across: f32| {
        let mut game = with_consent();
        switches.iter().for_each(|id| game.tap(id));
        let mut driver = Chauffeur::begin(&mut game, "city-oceania", Skill::Expert, 1);
        driver.until(&mut game, |play| play.phase() != Phase::Study);
        game.touch(1, Down, vec2(195.0, 600.0));
        game.send(Event::Acceleration(0.0, [across, 5.0, 8.0]));
        game.wait(7.0);
        game.app.close();
        assert_eq!(logged_plays(&game)[0].verify(), Ok(()));
        let headings = rows(&game, "routes")
            .into_iter()
            .map(|row| row.split(',').nth(5).unwrap().parse().unwrap());
        let headings: Vec<f64> = headings.collect();
        drive::pointing_error_deg(headings[0], headings[headings.len() - 1]).round()
    };
    let on = ["city", "tilt-steering"];
    let turns_deg = [last_heading(&on, -3.0), last_heading(&on, 3.0), last_heading(&[], -3.0)];
    assert!(
        turns_deg[0] > 60.0 && turns_deg[1] < -60.0 && turns_deg[2].abs() < 10.0,
        "{turns_deg:?}"
    );
}

#[test]
fn a_drive_of_training_is_charted_and_the_next_is_in_another_city() {
    let mut game = with_consent();
    ["city", "point-home", "train"].into_iter().for_each(|id| game.tap(id));
    game.frame_ms = 250.0;
    for _ in 0..2 {
        game.tap("start");
        game.wait(200.0);
        game.sees("Out of time");
        game.sees("Still step 1");
        game.tap("next");
    }
    let cities: Vec<_> =
        rows(&game, "plays").iter().map(|row| row.split(',').nth(13).unwrap().to_owned()).collect();
    assert!(cities.len() == 2 && cities[0] != cities[1], "{cities:?}");
    game.key(Key::Back);
    game.sees("Result");
}
