//! The puzzle, as a finger and a keyboard meet it.

use gesture::Phase;
use puzzle::{CODE_ALPHABET, Level};

use crate::harness::{Driver, PHONE, cell_ids, level, level_file};
use crate::platform::Query;
use crate::platform::{Event, Key};
use crate::route::Route;
use crate::scene::ScreenName;

pub const LEVEL: &str =
    "format = 1\nmoves = 7\ngrid = ['S o +2', 'H < =7', 'o * E']\nblocked = ['b3-c3']";

fn code() -> String {
    Level::parse(LEVEL).unwrap().board.code()
}

pub fn on_the_board() -> Driver {
    Driver::new(PHONE, "en", level_file(LEVEL))
}

/// Drags along the best path of the board that the save says is open.
pub fn solve(game: &mut Driver) {
    let save = String::from_utf8(game.device().storage["save.json"].clone()).unwrap();
    let save: serde_json::Value = serde_json::from_str(&save).unwrap();
    let kept = save["save"]["player"]["puzzles"]["unfinished"].as_array().unwrap().last().unwrap();
    let board = puzzle::Board::from_code(kept["code"].as_str().unwrap()).unwrap();
    let best = puzzle::solve(&board).best.unwrap().path;
    game.drag(&cell_ids(&best.iter().map(|cell| format!("{cell} ")).collect::<String>()));
    game.wait(3.0);
}

#[test]
fn one_drag_through_every_neuron_wins_three_stars() {
    let mut game = on_the_board();
    game.drag(&cell_ids("a1 b1 c1 c2 b2 a2 a3 b3 c3"));
    game.wait(3.0);
    game.sees("Perfect! 9 of 9 neurons lit");
}

#[test]
fn a_drag_within_one_frame_links_every_neuron_that_it_crosses() {
    let mut game = on_the_board();
    let [from, to] = ["cell-0", "cell-2"].map(|id| game.find(id));
    game.touch(0, Phase::Down, from);
    game.touch(0, Phase::Move, to);
    game.touch(0, Phase::Up, to);
    game.frame();
    game.frame();
    game.sees("3/9");
}

#[test]
fn dragging_backwards_undoes_and_takes_an_arrow_with_its_link() {
    let mut game = on_the_board();
    game.drag(&cell_ids("a1 b1 b2 a2"));
    game.sees("4/9");
    game.drag(&cell_ids("a2 b2"));
    game.sees("2/9");
}

#[test]
fn a_lit_neuron_is_tapped_to_go_back_and_dragged_to_branch() {
    let mut game = on_the_board();
    game.link("b1 c1 c2 b1");
    game.sees("2/9");
    game.drag(&cell_ids("a1 a2 a3"));
    game.sees("3/9");
}

#[test]
fn a_refused_link_says_why_and_changes_nothing() {
    let mut game = on_the_board();
    game.link("c3");
    game.sees("Too far");
    game.sees("1/9");
    let text = "format = 1\nmoves = 3\ngrid = ['S =5', 'o E']\nblocked = ['a2-b2']";
    game.relaunch(level_file(text));
    game.link("b1");
    game.sees("needs exactly 5 moves, and you have 3");
    game.link("a2");
    game.sees("Dead end");
    game.link("b2");
    game.sees("That link is blocked.");
}

#[test]
fn a_hint_gives_the_next_link_or_how_far_to_back_up() {
    let mut game = on_the_board();
    game.tap("hint");
    game.sees("Link the neuron in the gold ring");
    game.link("a2 a3");
    game.tap("hint");
    game.sees("Back up 2 links");
}

#[test]
fn the_keyboard_alone_plays_a_whole_puzzle() {
    use Key::*;
    let mut game = on_the_board();
    // All in one frame: none may be lost.
    let keys = [Down, Up, Down, Char('r'), Right, Right, Down, Left, Down, Right, Right];
    keys.into_iter().for_each(|key| game.send(Event::Key(key)));
    game.wait(3.0);
    game.sees("Perfect!");
    game.key(Enter);
    assert_eq!(game.scene().screen, ScreenName::PuzzleMenu);
    [Tab, Tab, Enter].into_iter().for_each(|key| game.key(key));
    assert_eq!(game.scene().screen, ScreenName::PuzzleHelp);
}

#[test]
fn a_lesser_win_can_be_bettered() {
    let mut game = on_the_board();
    game.link("b1 c1 c2 c3");
    game.wait(3.0);
    game.sees("5 of 9 neurons lit");
    game.tap("try-again");
    game.sees("1/9");
}

#[test]
fn back_closes_a_sheet_before_it_leaves_the_screen() {
    let mut game = on_the_board();
    game.tap("share");
    for screen in [ScreenName::Puzzle, ScreenName::PuzzleMenu, ScreenName::Title, ScreenName::Title]
    {
        game.key(Key::Back);
        assert_eq!(game.scene().screen, screen);
    }
}

#[test]
fn a_sheet_keeps_touches_from_the_board_beneath() {
    let mut game = on_the_board();
    let neuron = game.find("cell-1");
    game.tap("share");
    game.touch(0, Phase::Down, neuron);
    game.touch(0, Phase::Up, neuron);
    game.settle();
    game.sees("1/9");
}

#[test]
fn endless_play_counts_stars_and_brings_a_new_board() {
    let mut game = Driver::new(PHONE, "en", level("puzzle-3", 1));
    for _ in 0..2 {
        solve(&mut game);
        game.tap("next-puzzle");
    }
    game.sees("Difficulty 3");
    game.key(Key::Back);
    game.sees(" 2 6 3 4 ");
}

#[test]
fn the_daily_puzzle_is_the_same_all_day_and_builds_a_streak() {
    let mut game = Driver::on_the_title();
    game.tap("puzzle");
    let mut codes = Vec::new();
    for hours in [0.0, 1.0, 24.0] {
        game.device().now_ms += hours * 3_600_000.0;
        game.tap("daily");
        solve(&mut game);
        game.tap("share");
        codes.push(game.text());
        game.key(Key::Back);
        game.tap("done");
    }
    assert!(codes[0] == codes[1] && codes[1] != codes[2], "{codes:?}");
    game.sees("Solved · 2 days in a row");
}

#[test]
fn a_code_is_typed_on_the_keypad_and_a_typo_is_caught() {
    let mut game = Driver::on_the_title();
    game.tap("puzzle");
    game.tap("code");
    for index in code().chars().filter_map(|symbol| CODE_ALPHABET.find(symbol)) {
        game.tap(&format!("key-{index}"));
    }
    game.tap("key-7");
    game.tap("play");
    game.sees("A character is wrong");
    game.tap("erase");
    game.tap("play");
    game.sees("1/9");
}

#[test]
fn a_whole_shared_message_can_be_pasted_as_a_code() {
    let mut game = on_the_board();
    game.tap("share");
    game.tap("send");
    game.sees("Copied");
    game.key(Key::Back);
    game.key(Key::Back);
    game.taps("code paste");
    game.sees("1/9");
}

#[test]
fn an_address_opens_its_code_or_says_what_is_wrong_with_it() {
    let open = |code: String| {
        Driver::new(PHONE, "en", Route::from_query(&Query::from([("play".into(), code)])))
    };
    open(code().to_lowercase()).sees("1/9");
    open("12".into()).sees("too short");
}

#[test]
fn a_still_screen_rests_and_a_touch_wakes_it() {
    let mut game = on_the_board();
    game.wait(3.0);
    assert!(game.device().rest_ms >= 50);
    game.link("b1");
    assert_eq!(game.device().rest_ms, 0);
}
