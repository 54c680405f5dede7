//! Driving and training.

use arcade::Skill;
use drive::{Level, Phase};
use gesture::Phase::Down;

use super::open_panel;
use crate::gfx::vec2;
use crate::harness::{Chauffeur, Driver};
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
        assert_eq!((play.verify(), play.ending.outcome), (Ok(()), tables::Verdict::Won));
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
        game.sees("Result 0% · Still step 1");
        game.tap("next");
    }
    let cities: Vec<_> =
        rows(&game, "plays").iter().map(|row| row.split(',').nth(13).unwrap().to_owned()).collect();
    assert!(cities.len() == 2 && cities[0] != cities[1], "{cities:?}");
    game.key(Key::Back);
    game.sees("100% means pointing straight at the start");
}

fn small_level(keys: &str) -> Level {
    Level::parse(&format!("format = 1\n{keys}\n[city]\nsegments = 40\nproximal = 3\ndistal = 1"))
        .unwrap()
}

fn begin(game: &mut Driver, keys: &str) -> Chauffeur {
    Chauffeur::begin_level(game, "mine.toml", small_level(keys), Skill::Expert, 2)
}

#[test]
fn one_long_pull_is_one_turn_and_replays() {
    let mut game = with_consent();
    begin(&mut game, "task = 'explore'");
    game.stroke(&Vec::from_iter(
        (0..=20_u8).map(|step| vec2(195.0, 400.0 + 15.0 * f32::from(step))),
    ));
    game.taps("pause quit");
    assert_eq!(rows(&game, "events").iter().filter(|row| row.contains("turn_round")).count(), 1);
    assert_eq!(logged_plays(&game)[0].verify(), Ok(()));
}

#[test]
fn the_limit_on_a_study_and_on_a_pointing_shows_as_it_runs() {
    for task in ["house-calls", "point-home"] {
        let mut game = Driver::on_the_title();
        begin(&mut game, &format!("task = '{task}'\nleg = 100"))
            .until(&mut game, |play| play.thought_ms().is_some());
        game.frame_ms = 250.0;
        game.wait(110.5);
        game.sees("0:10");
    }
}

#[test]
fn a_restart_of_training_is_in_another_city() {
    let mut game = with_consent();
    game.taps("city train start go pause restart start pause quit");
    let cities: Vec<_> =
        rows(&game, "plays").iter().map(|row| row.split(',').nth(13).unwrap().to_owned()).collect();
    assert!(cities.len() == 2 && cities[0] != cities[1], "{cities:?}");
}

#[test]
fn a_leg_that_cannot_be_met_is_warned_of_in_a_level_and_in_the_panel() {
    let mut game = Driver::on_the_title();
    for (leg, is_warned_of) in [(150, false), (1000, true)] {
        let level = small_level(&format!("task = 'fetch'\nleg = {leg}"));
        Chauffeur::open(&mut game, "mine.toml", level, Skill::Idle, 1);
        game.settle();
        assert_eq!(game.text().contains("This city cannot give"), is_warned_of);
    }
    open_panel(&mut game);
    game.tap("drive");
    let track = game.rect("slider-51");
    game.stroke(&[track.center(), track.center() + vec2(track.w, 0.0)]);
    game.sees("cannot give 1000 m");
}

#[test]
fn the_review_of_a_drive_that_ran_out_of_time_shows_every_target_and_what_was_done() {
    let tasks =
        [("explore", "supplies 1/3"), ("fetch", "reached 1/3"), ("point-home", "reached 1/3")];
    for (task, done) in tasks {
        let mut game = Driver::on_the_title();
        let mut driver = begin(&mut game, &format!("task = '{task}'\nleg = 100\npatience = 2"));
        driver.until(&mut game, |play| {
            play.has_reached(0) && !matches!(play.phase(), Phase::Visit(_))
        });
        driver.stall(&mut game);
        ["Out of time", "your route", done].into_iter().for_each(|words| game.sees(words));
        let map = game.rect("plan");
        assert!(
            (0..3).all(|target| map.contains(game.find(&format!("target-{target}")))),
            "{task}"
        );
        assert!(!game.text().contains("driven 0 m"));
    }
}

#[test]
fn the_briefing_teaches_the_steering_that_is_switched_on() {
    let mut game = Driver::on_the_title();
    game.taps("city train");
    game.sees("Slide left or right");
    game.taps("back tilt-steering train");
    assert!(game.text().contains("Tilt the phone") && !game.text().contains("Slide"));
}

#[test]
fn the_study_map_points_the_vans_way_and_names_the_landmarks() {
    let mut game = Driver::on_the_title();
    let keys = "task = 'house-calls'\nleg = 300\ntargets = 5";
    let play = begin(&mut game, keys).play;
    game.frame();
    let (map, arrow) = (game.rect("plan"), game.find("heading"));
    let stops = play.targets().iter().map(|target| target.at).chain([play.home()]);
    let area = city::Area::around(stops).grown(85.0);
    let dp_per_m = (map.size() / vec2(area.size().x as f32, area.size().y as f32)).min_element();
    let on_map = |way: city::Point| vec2(way.x as f32, -way.y as f32);
    let van = map.center() + on_map(play.van().at - area.centre()) * dp_per_m;
    assert!((arrow - van).normalize().dot(on_map(play.van().heading)) > 0.99);
    for landmark in small_level(keys).city().finish().unwrap().landmarks {
        game.sees(&landmark.name);
    }
}
