//! Progress survives, and the player hears when it cannot.

use super::puzzle::on_the_board;
use crate::platform::{Event, Key};
use crate::route::Route;

#[test]
fn a_killed_game_opens_on_its_board() {
    let mut game = on_the_board();
    game.link("b1 c1");
    game.relaunch(Route::Usual);
    game.sees("3/9");
    game.tap("undo");
    game.sees("2/9");
}

#[test]
fn a_board_that_was_left_waits_in_the_menu() {
    let mut game = on_the_board();
    game.link("b1 c1");
    game.key(Key::Back);
    game.relaunch(Route::Usual);
    game.tap("refuse");
    game.tap("puzzle");
    game.tap("continue");
    game.sees("3/9");
}

#[test]
fn a_damaged_save_falls_back_to_its_spare_and_says_so() {
    let mut game = on_the_board();
    game.link("b1");
    game.device().storage.insert("save.json".into(), vec![0; 64]);
    game.relaunch(Route::Usual);
    game.sees("using its spare copy");
    game.tap("ok");
    game.sees("2/9");
}

#[test]
fn a_full_disk_is_reported_once_and_saving_resumes_when_there_is_room() {
    let mut game = on_the_board();
    game.device().disk_is_full = true;
    game.link("b1");
    game.sees("could not be saved");
    game.tap("ok");
    game.send(Event::Resumed);
    game.link("c1");
    game.device().disk_is_full = false;
    game.link("c2");
    game.relaunch(Route::Usual);
    game.sees("4/9");
}

#[test]
fn a_dropped_file_that_is_no_level_is_explained_and_costs_nothing() {
    let mut game = on_the_board();
    game.link("b1");
    game.send(Event::Imported { name: "photo.png".into(), bytes: vec![137, 80, 0, 0] });
    game.settle();
    game.sees("This is not a level, a city or a progress file. photo.png");
    game.tap("ok");
    game.sees("2/9");
}

#[test]
fn progress_that_a_full_disk_refused_is_stored_on_leaving_and_a_later_failure_is_told_again() {
    let mut game = on_the_board();
    for (cell, lit) in [("b1", "2/9"), ("c1", "3/9")] {
        game.device().disk_is_full = true;
        game.link(cell);
        game.sees("could not be saved");
        game.tap("ok");
        game.device().disk_is_full = false;
        [Event::Paused, Event::Resumed].into_iter().for_each(|event| game.send(event));
        game.settle();
        game.sees(lit);
    }
    game.relaunch(Route::Usual);
    game.sees("3/9");
}

#[test]
fn a_run_of_boards_survives_a_kill_and_being_left() {
    let mut game = crate::harness::Driver::on_the_title();
    ["play", "pin-3", "play", "start"].into_iter().for_each(|id| game.tap(id));
    game.solve_board("migraine", 0);
    game.tap("hint");
    game.relaunch(Route::Usual);
    game.solve_board("migraine", 1);
    game.key(Key::Back);
    game.relaunch(Route::Usual);
    ["play", "pin-3", "play", "start"].into_iter().for_each(|id| game.tap(id));
    game.solve_board("migraine", 2);
    game.sees("2900 new best!");
    game.tap("again");
    game.tap("start");
    game.sees("1/3");
}
