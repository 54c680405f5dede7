//! Consent and the id belong to the person, however the phone is handed round.

use super::logs::{play_a_little, rows, with_consent};
use crate::harness::{Driver, PHONE};
use crate::platform::{Event, Key};
use crate::route::Route;
use crate::scene::ScreenName;

/// The player of each session so far.
fn recorded(game: &Driver) -> Vec<String> {
    rows(game, "sessions").iter().map(|row| row.split(',').nth(1).unwrap().into()).collect()
}

fn stored(game: &Driver) -> String {
    let device = game.device();
    device.storage.values().map(|bytes| String::from_utf8_lossy(bytes)).collect()
}

fn at_a_fair() -> Driver {
    let mut game = with_consent();
    game.taps("settings data playtest-mode back back");
    game
}

#[test]
fn the_question_says_that_a_touch_can_identify_someone() {
    Driver::new(PHONE, "en", Route::Usual).sees("can identify you");
}

#[test]
fn each_added_player_is_asked_and_keeps_their_own_id_across_sittings() {
    let mut game = with_consent();
    play_a_little(&mut game);
    for (key, name, answer) in [(1, "B", "agree done"), (2, "C", "refuse")] {
        game.taps(&format!("players add key-{key} done back"));
        game.sees(&format!("{name} May we record"));
        game.taps(answer);
        play_a_little(&mut game);
    }
    for player in 0..3 {
        game.relaunch(Route::Usual);
        game.taps(&format!("players player-{player} back"));
        play_a_little(&mut game);
    }
    let (ids, sessions) = (recorded(&game), rows(&game, "sessions"));
    assert!(ids[0] != ids[1] && ids[..2] == ids[2..], "{ids:?}");
    assert!(sessions.iter().map(|row| row.contains("30_to_49")).eq([true, false, true, false]));
}

#[test]
fn whoever_leaves_the_question_unanswered_is_not_recorded_and_not_pestered() {
    let mut game = with_consent();
    game.taps("players add key-1 done back back");
    play_a_little(&mut game);
    assert!(recorded(&game).is_empty());
}

#[test]
fn a_guest_who_comes_back_or_stops_and_starts_the_recording_is_the_same_person() {
    let mut game = at_a_fair();
    for taps in [
        "next-player agree age-1 done",
        "next-player refuse",
        "next-player agree done",
        "next-player played-before player-1 back",
        "settings data record record agree done back back",
    ] {
        game.taps(taps);
        play_a_little(&mut game);
    }
    let ids = recorded(&game);
    assert!(ids.len() == 4 && ids[0] != ids[1] && ids[2..] == [&*ids[0]; 2], "{ids:?}");
    assert!(rows(&game, "sessions")[3].contains("13_to_17"));
}

#[test]
fn back_cancels_handing_on_and_the_title_says_whether_it_records() {
    let mut game = at_a_fair();
    let before = stored(&game);
    game.tap("next-player");
    game.key(Key::Back);
    game.sees("Player 1 Recording");
    assert_eq!(stored(&game), before);
    game.taps("next-player refuse");
    game.sees("Player 2 Not recording");
}

#[test]
fn the_next_player_inherits_no_pace_no_hand_and_no_progress() {
    let mut game = at_a_fair();
    game.grant_win("staph", 1000, 3);
    game.relaunch(Route::Usual);
    game.taps("settings slower-pace left-hand back");
    play_a_little(&mut game);
    game.taps("next-player agree done play");
    game.sees("Not won yet");
    game.key(Key::Back);
    play_a_little(&mut game);
    let own = |row: &String| [row.contains(",left,"), row.contains(",0.7")];
    assert!(rows(&game, "plays").iter().map(own).eq([[true; 2], [false; 2]]));
}

#[test]
fn a_failed_store_is_told_once_to_each_person_and_recording_resumes_by_itself() {
    let mut game = at_a_fair();
    let fail_a_play = |game: &mut Driver| {
        game.device().logs_are_refused = true;
        game.taps("tap level-1 start");
        game.wait(1.0);
        game.sees("not being recorded");
        game.taps("ok quit back");
    };
    fail_a_play(&mut game);
    play_a_little(&mut game);
    game.sees("Recording failed");
    game.tap("recording");
    game.sees("the disk is full");
    game.taps("back next-player agree done");
    fail_a_play(&mut game);
    game.device().logs_are_refused = false;
    play_a_little(&mut game);
    assert_eq!(rows(&game, "plays").len(), 1);
    game.sees("Recording Next player");
}

/// Two people who have answered and played, of whom the second is playing.
fn two_recorded() -> (Driver, Vec<String>) {
    let mut game = at_a_fair();
    play_a_little(&mut game);
    game.taps("next-player agree age-5 done");
    play_a_little(&mut game);
    let ids = recorded(&game);
    (game, ids)
}

#[test]
fn all_of_one_persons_data_goes_alone() {
    for taps in ["recording delete delete-mine delete-for-good", "players delete delete"] {
        let (mut game, ids) = two_recorded();
        game.taps(taps);
        let save = stored(&game);
        assert!(!save.contains(&ids[1]) && !save.contains("65_or_more") && save.contains(&ids[0]));
        assert_eq!((recorded(&game), rows(&game, "plays").len()), (ids[..1].to_vec(), 1));
    }
}

#[test]
fn deleting_everyones_data_says_so_and_leaves_no_id_behind() {
    let (mut game, ids) = two_recorded();
    game.taps("recording delete delete-recordings delete-for-good");
    assert!(recorded(&game).is_empty() && ids.iter().all(|id| stored(&game).contains(id)));
    game.taps("delete delete-everyone");
    game.sees("of all 2 players");
    game.taps("delete-for-good back");
    assert!(!stored(&game).contains("age_band"));
    game.sees("May we record");
}

#[test]
fn a_save_of_format_2_records_only_the_player_who_was_selected() {
    let mut game = Driver::on_the_title();
    let save = include_bytes!("../../crates/campaign/tests/samples/save-2-shared.json");
    game.device().storage.insert("save.json".into(), save.into());
    game.relaunch(Route::Usual);
    play_a_little(&mut game);
    game.taps("players player-0 back");
    game.sees("A May we record");
    assert_eq!(recorded(&game), ["p00c0ffee42"]);
}

#[test]
fn a_name_comes_from_the_systems_keyboard() {
    let mut game = Driver::on_the_title();
    game.taps("players rename");
    assert_eq!(game.device().prompts, ["Your name"]);
    game.send(Event::Typed(" Юлия Nguyễn, the third ".into()));
    game.settle();
    game.sees("Юлия Nguyễn, t");
    assert_eq!(game.scene().screen, ScreenName::Players);
}
