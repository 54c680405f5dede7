//! Driving, training and the panel, through the screen.

use arcade::Skill;
use city::City;
use drive::Phase;
use gesture::Phase::Down;

use super::logs::{logged_plays, rows, with_consent};
use crate::gfx::vec2;
use crate::harness::{Chauffeur, Driver};
use crate::launch::Launch;
use crate::platform::{Event, IMPORT_LIMIT_BYTES, Key};

fn open_panel(game: &mut Driver) {
    game.relaunch(Launch::Usual);
    ["city", "panel"].into_iter().for_each(|id| game.tap(id));
}

/// Types `name` after whatever the city is called already.
fn save_as(game: &mut Driver, name: &str) {
    game.tap("save");
    game.send(Event::Pasted(name.into()));
    game.settle();
    game.tap("done");
}

fn shared(game: &mut Driver) -> (String, City) {
    ["share", "json"].into_iter().for_each(|id| game.tap(id));
    let (name, bytes) = game.device().shared_file.take().unwrap();
    (name, City::from_json(str::from_utf8(&bytes).unwrap()).unwrap())
}

fn import(game: &mut Driver, bytes: &[u8]) {
    game.send(Event::Imported { name: "town.json".into(), bytes: bytes.into() });
    game.settle();
}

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

#[test]
fn a_city_of_any_name_is_saved_and_opens_unchanged_and_is_replaced_only_on_request() {
    let (mut game, name) = (with_consent(), "=../a \"b\"/🚐");
    open_panel(&mut game);
    game.tap("more-1");
    save_as(&mut game, name);
    let (file_name, saved) = shared(&mut game);
    assert_eq!((&*file_name, saved.name()), ("city-a-b.json", name));
    game.wait(1.0);

    open_panel(&mut game);
    save_as(&mut game, name);
    game.sees("A saved city has that name");
    ["keep", "open", "saved-0"].into_iter().for_each(|id| game.tap(id));
    assert_eq!(shared(&mut game).1, saved);
    game.tap("shuffle");
    save_as(&mut game, "");
    ["replace", "open", "saved-0"].into_iter().for_each(|id| game.tap(id));
    assert_ne!(shared(&mut game).1.fingerprint(), saved.fingerprint());
    ["open", "remove-0", "delete", "open"].into_iter().for_each(|id| game.tap(id));
    game.sees("None yet");

    game.wait(1.0);
    let log = rows(&game, "panel");
    let actions: Vec<_> = log.iter().map(|row| row.split(',').nth(2).unwrap()).collect();
    assert_eq!(
        actions.join(" "),
        "open set save share open load share shuffle save load share delete"
    );
    assert!(log[1].contains(r#"""connectivity"":0.56"#) && log[2].contains("'=../a"), "{log:?}");
}

#[test]
fn a_shared_city_is_imported_and_a_damaged_or_oversized_one_is_refused_with_the_cause() {
    let mut game = Driver::on_the_title();
    open_panel(&mut game);
    let city = shared(&mut game).1;
    let text = city.to_json();
    let oversized = text.clone() + &" ".repeat(IMPORT_LIMIT_BYTES as usize);
    let faults = [
        (&text[..text.len() / 2], "town.json:"),
        (&text.replacen("\"width\":7", "\"width\":8", 1), "damaged"),
        (&oversized, "larger than 16 MB"),
    ];
    for (text, cause) in faults {
        game.relaunch(Launch::Usual);
        import(&mut game, text.as_bytes());
        game.sees(cause);
    }
    game.relaunch(Launch::Usual);
    import(&mut game, text.as_bytes());
    assert_eq!(shared(&mut game).1, city);
    game.device().disk_is_full = true;
    save_as(&mut game, "Full");
    game.sees("The city is not saved");
}

#[test]
fn a_drawn_line_becomes_a_primary_road() {
    let mut game = Driver::on_the_title();
    open_panel(&mut game);
    game.tap("draw");
    let map = game.rect("plan");
    game.stroke(&[-0.3, 0.0, 0.3].map(|along| map.center() + vec2(along, -along) * map.w));
    let city = shared(&mut game).1;
    let primaries: Vec<_> =
        city.roads.iter().filter(|road| road.kind == city::RoadKind::Primary).collect();
    let is_north_east = |road: &&city::Road| {
        let [from, to] = city.line(road);
        ((to - from).bearing_deg() % 180.0 - 45.0).abs() < 3.0
    };
    assert!(primaries.len() >= 4 && primaries.iter().all(is_north_east));
    game.tap("erase");
    assert_eq!(shared(&mut game).1.params.pattern, city::Pattern::Cross);
}

#[test]
fn a_continent_in_the_panel_brings_its_own_land() {
    let mut game = Driver::on_the_title();
    open_panel(&mut game);
    ["unfold-0", "less-10"].into_iter().for_each(|id| game.tap(id));
    let (params, usual) = (shared(&mut game).1.params, city::Params::of(city::Continent::Africa));
    assert_eq!((params.continent, params.relief), (usual.continent, usual.relief));
}

#[test]
fn the_panel_reopens_on_its_last_errand_and_gives_a_map_to_print() {
    let mut game = with_consent();
    open_panel(&mut game);
    save_as(&mut game, "Ward");
    let drive = ["set-off", "start", "pause", "quit", "back", "panel"];
    ["drive", "less-50", "more-53"].iter().chain(&drive).for_each(|id| game.tap(id));
    ["drive"].iter().chain(&drive).for_each(|id| game.tap(id));
    let errands = logged_plays(&game).into_iter().map(|play| match play.script.unwrap() {
        playlog::Script::City { play: drive, .. } => (play.level_id, drive.targets().to_vec()),
        other => panic!("{other:?}"),
    });
    let errands = Vec::from_iter(errands);
    assert_eq!((errands.len(), &*errands[0].0, &errands[0]), (2, "city-panel Ward", &errands[1]));

    ["share", "svg"].into_iter().for_each(|id| game.tap(id));
    let (name, bytes) = game.device().shared_file.take().unwrap();
    assert!(name == "city-Ward.svg" && str::from_utf8(&bytes).unwrap().contains("</svg>"));
    game.tap("shuffle");
    game.sees("Changed: Ward");
}
