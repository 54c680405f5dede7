//! What is recorded, and above all what is not.

use arcade::Skill;
use modes::{Games, PastPlay};
use tables::Logs;

use crate::catalog;
use crate::harness::{Driver, PHONE, Performance, level};
use crate::logbook::CAP_BYTES;
use crate::platform::{Event, Key};
use crate::route::Route;

pub fn with_consent() -> Driver {
    let mut game = Driver::new(PHONE, "en", Route::Usual);
    ["agree", "age-3", "hand-1", "done"].into_iter().for_each(|id| game.tap(id));
    game
}

/// The rows of one table, from every session, without their headings.
pub fn rows(game: &Driver, table: &str) -> Vec<String> {
    let device = game.device();
    let flushed =
        device.logs.iter().flat_map(|(_, rows)| rows).filter(|(to, _)| to.name() == table);
    let lines = flushed.flat_map(|(_, bytes)| str::from_utf8(bytes).unwrap().lines());
    let lines = lines.filter(|line| !line.starts_with("session_id"));
    lines.map(str::to_owned).collect()
}

fn on_a_disk(game: &Driver) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    for (session, rows) in &game.device().logs {
        for (table, bytes) in rows {
            tables::append_to_folder(&root.path().join(session), *table, bytes).unwrap();
        }
    }
    root
}

/// Each must verify in full.
pub fn logged_plays(game: &Driver) -> Vec<PastPlay> {
    let root = on_a_disk(game);
    let (mut logs, mut plays) = (Logs::open(&[root.path().to_owned()]).unwrap(), Vec::new());
    let keep = |play: &PastPlay, verdict| {
        assert_eq!(verdict, Ok(()), "{}", play.level_id);
        plays.push(play.clone());
    };
    Games::default().verify(&mut logs, &catalog::built_in, keep).unwrap();
    plays
}

pub fn play_a_little(game: &mut Driver) {
    ["tap", "level-1", "start"].into_iter().for_each(|id| game.tap(id));
    game.wait(3.0);
    ["field", "pause", "quit", "back"].into_iter().for_each(|id| game.tap(id));
}

#[test]
fn nothing_is_recorded_and_the_sensor_stays_off_without_consent() {
    for mut game in [Driver::on_the_title(), Driver::new(PHONE, "en", level("tap-1", 1))] {
        Performance::begin(&mut game, "tap-1", Skill::Expert, 1).until(&mut game, 5.0);
        assert!(!game.device().is_sensing);
        game.relaunch(level("puzzle-1", 1));
        game.tap("hint");
        game.key(Key::Back);
        assert!(game.device().logs.is_empty());
    }
}

#[test]
fn a_play_of_every_mode_replays_as_logged_despite_pauses() {
    let mut game = with_consent();
    for id in ["swipe-1", "tap-2", "drag-2"] {
        let mut bot = Performance::begin(&mut game, id, Skill::Average, 2);
        bot.until(&mut game, 12.0);
        game.send(Event::Paused);
        game.send(Event::Resumed);
        game.wait(1.3);
        game.tap("resume");
        // The bot's touches now come at the wrong times, which makes a play of its own.
        bot.until(&mut game, 22.0);
        game.send(Event::Key(Key::Char(' ')));
        bot.until(&mut game, 24.0);
        game.app.close();
    }
    game.relaunch(crate::harness::level_file("format = 1\nmoves = 5\ngrid = ['S o', 'o E']"));
    game.link("b1 a1 a2 b2");
    let plays = logged_plays(&game);
    assert_eq!(plays.len(), 4);
    for play in &plays {
        assert_eq!(play.verify(), Ok(()), "{}", play.level_id);
        assert!(play.ending.score > 0, "{}", play.level_id);
    }
    assert!(rows(&game, "sessions").iter().all(|row| row.contains(",30_to_49,,,right,human")));
}

#[test]
fn a_restart_or_a_quit_during_the_countdown_is_left_out_of_the_report() {
    let mut game = with_consent();
    game.taps("tap level-1 start pause restart pause quit back");
    play_a_little(&mut game);
    assert_eq!(logged_plays(&game).len(), 3);
    let root = on_a_disk(&game);
    let (logs, request) = (&mut Logs::open(&[root.path()]).unwrap(), mining::Request::default());
    let report = mining::Report::mine(logs, &request, std::io::sink(), drop).unwrap();
    let summary: serde_json::Value = report.json().parse().unwrap();
    assert_eq!([&summary["players"]["plays"], &summary["players"]["false_starts"]], [1, 2]);
}

#[test]
fn a_replay_shows_the_logged_result_even_if_it_is_paused_and_is_not_itself_logged() {
    let mut game = with_consent();
    let mut bot = Performance::begin(&mut game, "drag-1", Skill::Novice, 3);
    bot.past_the_end(&mut game, 1.0);
    let (plays, logs) = (logged_plays(&game), game.device().logs.clone());
    game.relaunch(Route::Replays(plays));
    for _ in 0..4 {
        game.wait(4.0);
        game.taps("pause resume");
    }
    game.wait(bot.expected.t_ms() / 1000.0 + 5.0);
    game.sees(&format!("score {}", bot.expected.score().points));
    assert!(game.device().logs == logs);
}

#[test]
fn the_accelerometer_runs_only_during_play_and_is_thinned_to_50_hz() {
    let mut game = with_consent();
    assert!(!game.device().is_sensing);
    ["tap", "level-1", "start"].into_iter().for_each(|id| game.tap(id));
    game.frame_ms = 5.0;
    for _ in 0..800 {
        let now_ms = game.device().now_ms;
        game.send(Event::Acceleration(now_ms, [0.0, 0.5, 9.81]));
        game.frame();
    }
    assert!(game.device().is_sensing);
    game.send(Event::Paused);
    game.frame();
    assert!(!game.device().is_sensing);
    assert!((198..=204).contains(&rows(&game, "accelerometer").len()));
}

#[test]
fn withdrawing_consent_stops_recording_and_deleting_asks_first() {
    let mut game = with_consent();
    play_a_little(&mut game);
    game.taps("settings data record delete delete-mine keep back back");
    play_a_little(&mut game);
    assert_eq!(rows(&game, "plays").len(), 1);
    game.taps("settings data delete delete-mine delete-for-good");
    game.sees("0 kB");
}

#[test]
fn at_the_cap_the_play_is_finished_then_recording_stops_and_says_so() {
    let mut game = with_consent();
    game.device().log_bytes = CAP_BYTES - 10;
    let mut bot = Performance::begin(&mut game, "tap-1", Skill::Expert, 1);
    bot.past_the_end(&mut game, 3.0);
    game.sees("recording has stopped");
    let logs = game.device().logs.clone();
    assert_eq!(logged_plays(&game)[0].verify(), Ok(()));
    game.relaunch(Route::Usual);
    Performance::begin(&mut game, "tap-1", Skill::Expert, 1).until(&mut game, 3.0);
    assert!(game.device().logs == logs, "and the next launch adds nothing");
    game.sees("recording has stopped");
}

#[test]
fn a_full_disk_stops_recording_with_a_message_and_pauses_the_play() {
    let mut game = with_consent();
    let mut bot = Performance::begin(&mut game, "tap-1", Skill::Expert, 1);
    bot.until(&mut game, 3.0);
    game.device().disk_is_full = true;
    bot.until(&mut game, 5.0);
    game.sees("not being recorded");
    game.key(Key::Enter);
    game.sees("Paused");
}

#[test]
fn a_quiz_answer_is_logged_between_plays_with_what_it_won_or_cost() {
    let mut game = with_consent();
    play_a_little(&mut game);
    game.grant_win("flu", 1000, 1);
    ["quiz", "answer-0"].into_iter().for_each(|id| game.tap(id));
    game.wait(1.0);
    let (row, is_right) = (rows(&game, "events").pop().unwrap(), game.text().contains("Right!"));
    assert!(row.contains(",quiz,") && row.contains(",flu-"), "{row}");
    assert!(row.contains(if is_right { " right,250" } else { " wrong,-3" }), "{row}");
}

#[test]
fn the_ids_of_sessions_sort_in_order_of_time() {
    let mut game = with_consent();
    for _ in 0..6 {
        play_a_little(&mut game);
        game.relaunch(Route::Usual);
    }
    let sessions = rows(&game, "sessions");
    assert!(sessions.len() == 6 && sessions.is_sorted(), "{sessions:#?}");
}

#[test]
fn a_board_of_a_run_is_logged_with_its_grade_its_place_and_the_time_spent_on_it() {
    let mut game = with_consent();
    game.relaunch(level("polio", 1));
    game.tap("start");
    let run: puzzle::Run = catalog::level_of("polio").unwrap();
    let lesser = puzzle::solutions(&run.boards[0]).find(|found| !found.value.is_perfect()).unwrap();
    game.link(&lesser.path[1..].iter().map(|cell| format!("{cell} ")).collect::<String>());
    game.tap("restart");
    game.send(Event::Paused);
    game.wait(100.0);
    game.send(Event::Resumed);
    game.solve_board("polio", 0);

    let column = |name| tables::Table::Plays.columns().iter().position(|c| c.name == name).unwrap();
    let plays = rows(&game, "plays");
    let cells = |name| plays.iter().map(move |row| row.split(',').nth(column(name)).unwrap());
    assert!(cells("outcome").zip(cells("cause")).eq([("lost", "stars"), ("won", "")]));
    let grade = run.level(0).unwrap().difficulty.unwrap().to_string();
    assert!(cells("board").zip(cells("difficulty")).all(|cells| cells == ("1", &grade)));
    assert!(cells("played_ms").all(|ms| (100.0..30_000.0).contains(&ms.parse::<f64>().unwrap())));
    assert!(logged_plays(&game).iter().all(|play| play.verify().is_ok()));
}
