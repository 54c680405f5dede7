//! No stray tap loses work, and nothing takes a tap until it has settled.

use gesture::Phase;

use super::logs::{logged_plays, with_consent};
use super::puzzle::{LEVEL, on_the_board, solve};
use crate::gfx::Vec2;
use crate::harness::{Driver, SMALLEST, level, level_file};
use crate::platform::Key;
use crate::route::Route;

impl Driver {
    /// A tap that waits for nothing, and then `rest_s` of frames.
    pub(super) fn jab(&mut self, at: Vec2, rest_s: f64) {
        [Phase::Down, Phase::Up].into_iter().for_each(|phase| self.touch(0, phase, at));
        self.wait(rest_s);
    }

    /// The second tap comes 200 ms after the first, and lands on `second` wherever that now is.
    fn double_tap(&mut self, first: &str, second: &str) {
        self.jab(self.find(first), 0.2);
        self.jab(self.find(second), 0.0);
        self.settle();
    }
}

#[test]
fn the_second_half_of_a_double_tap_presses_nothing_that_the_first_brought_up() {
    let mut game = Driver::new(SMALLEST, "en", Route::Usual);
    game.double_tap("agree", "done");
    game.sees("About you");
    game.taps("done players add key-1 done");
    game.double_tap("delete", "delete");
    game.sees("Delete B?");
    game.double_tap("keep", "player-0");
    game.taps("back refuse");
    game.sees("B Swipe");

    game.grant_win("staph", 1000, 1);
    game.tap("quiz");
    game.double_tap("answer-0", "ok");
    game.sees(" points");
    game.tap("ok");

    let mut game = on_the_board();
    game.link("b1 c1");
    game.key(Key::Back);
    game.double_tap("continue", "cell-0");
    game.sees("3/9");
}

#[test]
fn a_double_tap_does_not_close_the_sheet_that_it_opens_but_types_a_letter_twice() {
    let mut game = on_the_board();
    let share = game.find("share");
    (0..2).for_each(|_| game.jab(share, 0.2));
    game.settle();
    game.sees("Puzzle code");
    let mut game = Driver::on_the_title();
    game.taps("players rename");
    game.double_tap("key-0", "key-0");
    game.sees("Aa_");
}

#[test]
fn continue_is_the_gold_button_and_a_new_puzzle_loses_no_board() {
    let mut game = on_the_board();
    game.link("b1 c1");
    game.key(Key::Back);
    game.tap("play");
    game.key(Key::Back);
    game.key(Key::Enter);
    game.sees("3/9");
}

#[test]
fn ones_own_board_and_a_friends_can_both_be_reached_and_one_goes_only_when_confirmed() {
    let mut game = on_the_board();
    game.link("b1 c1");
    game.relaunch(level_file("format = 1\nname = 'Theirs'\nmoves = 5\ngrid = ['S o', 'o E']"));
    game.link("a2");
    for lit in ["3/9", "2/4"] {
        game.taps("back continue board-1");
        game.sees(lit);
    }
    game.taps("back continue discard-0 keep");
    game.sees("Theirs 2 of 4 neurons lit");
    game.taps("discard-0 delete close continue");
    game.sees("3/9");
}

#[test]
fn undo_brings_back_whatever_one_tap_cut_off_and_the_play_still_replays() {
    let mut game = with_consent();
    game.relaunch(level_file(LEVEL));
    game.link("b1 c1 c2 b2");
    for (cut, left) in [("restart", "1/9"), ("cell-0", "1/9"), ("cell-1", "2/9")] {
        game.tap(cut);
        game.sees(left);
        game.tap("undo");
        game.sees("6/9");
    }
    game.taps("restart cell-8 restart undo undo undo");
    game.sees("6/9");
    game.link("a3 b3 c3");
    assert_eq!(logged_plays(&game)[0].verify(), Ok(()));
}

#[test]
fn a_restarted_path_outlasts_leaving_and_a_kill() {
    let mut game = on_the_board();
    game.link("b1 c1");
    game.taps("restart back continue");
    game.relaunch(Route::Usual);
    game.sees("Undo brings your path back");
    game.tap("undo");
    game.sees("3/9");
}

#[test]
fn each_level_keeps_its_own_run_and_the_map_shows_it() {
    let mut game = Driver::on_the_title();
    for (run, boards) in [("migraine", 2), ("sclerosis", 1)] {
        game.relaunch(level(run, 1));
        game.tap("start");
        (0..boards).for_each(|board| game.solve_board(run, board));
    }
    game.taps("back west pin-3");
    game.sees("On board 3 of 3");
    game.taps("play start");
    game.sees("3/3");
}

#[test]
fn killed_on_a_result_the_game_does_not_open_an_older_board() {
    let mut game = Driver::on_the_title();
    game.relaunch(level_file(LEVEL));
    game.link("b1");
    game.relaunch(level("puzzle-2", 1));
    solve(&mut game);
    game.relaunch(Route::Usual);
    game.taps("puzzle continue");
    game.sees("2/9");
}

#[test]
fn a_toast_hides_no_button_where_there_is_room_and_never_the_top_bar() {
    let mut game = Driver::new(SMALLEST, "en", level_file(LEVEL));
    game.app.ui.toast("Copied".into());
    game.wait(0.5);
    let toast = game.scene().labels.iter().find(|label| label.text == "Copied").unwrap().rect;
    let row =
        |rect: crate::gfx::Rect| rect.y < toast.bottom() + 12.0 && toast.y < rect.bottom() + 12.0;
    assert!(!game.scene().targets.iter().any(|target| target.is_widget && row(target.rect)));
}
