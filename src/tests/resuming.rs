//! An arcade level or a drive outlasts a kill.

use arcade::Skill;
use drive::Phase;

use super::logs::{logged_plays, rows, with_consent};
use crate::harness::{Chauffeur, Driver, Performance, level_file};
use crate::platform::Event;
use crate::route::Route;
use crate::scene::ScreenName;

/// The system pauses a game before it kills it.
fn put_away_and_kill(game: &mut Driver) -> String {
    game.send(Event::Paused);
    game.settle();
    let before = game.text();
    game.relaunch(Route::Usual);
    before
}

fn bookmarks(game: &Driver) -> Vec<String> {
    game.device().storage.keys().filter(|name| name.starts_with("play")).cloned().collect()
}

#[test]
fn each_arcade_mode_goes_on_paused_as_it_stood_and_its_log_replays() {
    for id in ["swipe-2", "tap-2", "drag-3"] {
        let mut game = with_consent();
        Performance::begin(&mut game, id, Skill::Expert, 3).until(&mut game, 25.0);
        put_away_and_kill(&mut game);
        game.sees("Paused");
        let twice = put_away_and_kill(&mut game);
        assert_eq!(game.text(), twice, "{id}");
        game.taps("resume pause quit");
        assert_eq!((game.scene().screen, bookmarks(&game)), (ScreenName::ArcadeMenu, vec![]));

        let [play] = &logged_plays(&game)[..] else { panic!("{id}") };
        let stage: arcade::Level = crate::catalog::level_of(id).unwrap();
        let options = play.replay::<arcade::Play>().unwrap().terms.options;
        let mut expected = arcade::Play::new(&stage, 3, options);
        let played_ms: f64 = rows(&game, "plays")[0].rsplit(',').next().unwrap().parse().unwrap();
        let mut bot = arcade::Bot::new(arcade::Traits::of(Skill::Expert), 3);
        bot.play_until(&mut expected, played_ms, |_| {});
        assert!((25_000.0..25_100.0).contains(&played_ms), "{id}: {played_ms}");
        assert!(
            expected.score().points > 0 && play.ending.score == i64::from(expected.score().points)
        );
    }
}

#[test]
fn a_kill_with_no_warning_loses_less_than_a_second_and_a_level_file_travels_with_it() {
    let mut game = with_consent();
    game.relaunch(level_file("format = 1\nmode = 'tap'\n[[wave]]\nat = 20\nkind = 'pollen'"));
    game.tap("start");
    game.wait(7.3);
    game.relaunch(Route::Usual);
    game.tap("quit");
    let played_ms = logged_plays(&game)[0].replay::<arcade::Play>().unwrap().recording.played_ms();
    assert!((4900.0..6000.0).contains(&played_ms), "{played_ms}");
}

#[test]
fn a_drive_goes_on_with_its_trials_from_a_level_from_training_and_from_the_panel() {
    let mut game = with_consent();
    let mut driver = Chauffeur::begin(&mut game, "city-oceania", Skill::Expert, 1);
    driver.until(&mut game, |play| play.trials().len() == 1 && play.phase() == Phase::Recall(1));
    let before = put_away_and_kill(&mut game);
    assert_eq!(game.text(), before);
    game.tap("quit");
    let drive = logged_plays(&game)[0].replay::<drive::Play>().unwrap().run(None).unwrap();
    assert_eq!(drive.rules().trials()[0], driver.play.trials()[0]);

    for way in ["city train start go", "city panel drive set-off start go"] {
        game.relaunch(Route::Usual);
        game.taps(way);
        game.wait(3.0);
        let before = put_away_and_kill(&mut game);
        assert_eq!((game.scene().screen, game.text()), (ScreenName::Driving, before), "{way}");
        game.tap("quit");
    }
    assert_eq!((logged_plays(&game).len(), bookmarks(&game)), (3, vec![]));
}

#[test]
fn a_drive_outlasts_a_second_kill_while_its_city_is_being_built() {
    let mut game = Driver::on_the_title();
    Chauffeur::begin(&mut game, "city-oceania", Skill::Expert, 1)
        .until(&mut game, |play| play.t_ms() > 4000.0);
    game.wait(1.0);
    let mut storage = game.device().storage.clone();
    assert!(crate::bookmark::Interrupted::find(&mut storage).is_some());
    game.device().storage = storage;
    game.relaunch(Route::Usual);
    game.sees("Paused");
}

#[test]
fn a_play_begun_without_consent_stays_out_of_the_logs() {
    let mut game = Driver::on_the_title();
    Performance::begin(&mut game, "tap-1", Skill::Expert, 1).until(&mut game, 5.0);
    game.relaunch(Route::Settings);
    game.taps("data record agree done");
    game.relaunch(Route::Usual);
    game.taps("resume field pause quit");
    assert_eq!(rows(&game, "touches"), [""; 0]);
}

#[test]
fn a_bookmark_goes_with_its_players_data() {
    let mut game = with_consent();
    Performance::begin(&mut game, "tap-1", Skill::Expert, 1).until(&mut game, 3.0);
    game.relaunch(Route::PlayData);
    assert_eq!(bookmarks(&game), ["play-0.txt", "play.json"]);
    game.taps("delete delete-mine delete-for-good");
    assert_eq!(bookmarks(&game), [""; 0]);
}

#[test]
fn a_bookmark_that_is_damaged_or_anothers_is_dropped_and_an_old_one_opens() {
    let mut game = Driver::on_the_title();
    let fresh = game.device().storage.clone();
    let index = r#"{"format":1,"parts":0,"tries":0,"played_ms":4000.0,"rest":"session_id,play_id,t_ms,finger,phase,x,y\r\n,,3000.0,0,down,9.0,9.0\r\n"}"#;
    let mark = crate::catalog::level_of::<arcade::Level>("tap-1").unwrap().fingerprint();
    let heading = r#"{"place":{"level":{"id":"tap-1","text":null,"seed":null}},"fingerprint":"MARK","player":0,
        "logged_as":null,"seed":5,"version":1,"options":{"mm_per_unit":0.14,"left_handed":false,"pace":1.0}}"#;
    let mut opens_paused = |[good, bad]: [&str; 2]| {
        let blobs = [("play.json", index), ("play-0.txt", heading)];
        let blobs = blobs.map(|(name, text)| {
            (name.into(), text.replace(good, bad).replace("MARK", &mark).into())
        });
        game.device().storage = fresh.clone().into_iter().chain(blobs).collect();
        game.relaunch(Route::Usual);
        let is_in_a_play = game.scene().targets.iter().any(|it| it.id.to_string() == "pause");
        assert!(!is_in_a_play, "{bad} began a play that runs unasked");
        game.text().contains("Paused")
    };
    assert!(opens_paused(["", ""]));
    let faults = [
        ["\"format\":1", "\"format\":2"],
        ["\"parts\":0", "\"parts\":1"],
        ["\"player\":0", "\"player\":1"],
        ["\"version\":1", "\"version\":99"],
        ["MARK", "another"],
        ["tap-1", "gone"],
        ["down", "sideways"],
        ["\"tries\":0", "\"tries\":3"],
        ["4000.0", "-1"],
        ["}", ""],
    ];
    for fault in faults {
        assert!(!opens_paused(fault), "{fault:?}");
    }
}
