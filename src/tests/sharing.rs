//! What comes from another phone: progress in a file, and a friend's message.

use arcade::Skill;
use puzzle::{Request, Tuning};

use super::puzzle::{LEVEL, solve};
use crate::harness::{Driver, PHONE, Performance, level_file};
use crate::platform::{Event, Key};
use crate::route::Route;

fn import(game: &mut Driver, name: &str, bytes: &[u8]) {
    game.send(Event::Imported { name: name.into(), bytes: bytes.into() });
    game.settle();
}

fn exported_by_ada() -> Vec<u8> {
    let mut old = Driver::on_the_title();
    old.grant_win("staph", 4321, 2);
    old.relaunch(Route::Usual);
    old.taps("settings it back");
    old.relaunch(Route::Usual);
    old.sees("Giocatore 1");
    old.taps("players rename key-0 key-3 key-0 done export");
    old.device().shared_file.clone().unwrap().1
}

#[test]
fn progress_moves_to_another_phone_in_a_file_and_the_language_stays_behind() {
    let mut new = Driver::on_the_title();
    import(&mut new, "progress.json", &exported_by_ada());
    new.taps("ok progress scores");
    new.sees("Infected cut 1 4321 2 Ada");
}

#[test]
fn an_import_says_who_came_in_and_offers_to_switch_without_touching_the_open_board() {
    let mut game = Driver::new(PHONE, "en", level_file(LEVEL));
    game.link("b1");
    import(&mut game, "progress.json", &exported_by_ada());
    game.sees("The progress of Ada has come in. Play as Ada");
    game.tap("switch");
    game.sees("Ada May we record");
    game.taps("refuse puzzle");
    assert!(!game.text().contains("Continue"));
    game.taps("back players player-0 back refuse puzzle continue");
    game.sees("2/9");
}

#[test]
fn a_file_that_is_not_progress_is_called_that_in_the_games_language() {
    let (whole, mut game) = (exported_by_ada(), Driver::new(PHONE, "it", Route::Usual));
    game.taps("refuse players");
    let not_progress = "Questo non è un file di progressi";
    for (bytes, said) in [
        (&[137, 80, 0, 0][..], not_progress),
        (b"milk, eggs\nbread", not_progress),
        (b"total = 3", not_progress),
        (b"{\"format\": 1}", not_progress),
        (b"", not_progress),
        (&vec![b'a'; 17 << 20], "supera i 16 MB"),
        (&whole[..200], "è danneggiato"),
        (b"{\"format\": 99, \"save\": {}}", "versione più recente"),
    ] {
        import(&mut game, "file.txt", bytes);
        game.sees(said);
        game.tap("ok");
    }
}

fn paste(taps: &str, message: &str) -> Driver {
    let mut game = Driver::on_the_title();
    game.taps(taps);
    game.send(Event::Pasted(message.into()));
    game.settle();
    game
}

#[test]
fn every_place_that_takes_a_paste_opens_whatever_the_message_holds() {
    let code = puzzle::Level::parse(LEVEL).unwrap().board.code();
    let spoken = code.replace('-', " ");
    for place in ["", "play", "progress scores", "puzzle", "puzzle code"] {
        paste(place, &format!("Try it: {code}. Good luck!")).sees("1/9");
        paste(place, "Beat me: asthma-s42!").sees("Asthma");
    }
    paste("", &format!("https://example.org/?play={code}&x=1")).sees("1/9");
    paste("", &format!("Here it is:\n{spoken}")).sees("1/9");
    paste("progress", "See you at 8").sees("holds no challenge and no puzzle code");
}

#[test]
fn a_broken_code_is_picked_out_of_its_message_and_one_key_clears_it() {
    let message = "Can you light every neuron? Enter this code in Immunopolis: 7KQ2-M4XD-93";
    let mut game = paste("puzzle code", message);
    game.sees("out of order. 7KQ2-M4XD-93_");
    game.tap("clear");
    game.sees("puzzle code. _");
    paste("puzzle code", "Nothing to see here").sees("not a puzzle code. _");
}

#[test]
fn todays_puzzle_counts_as_that_when_it_comes_from_a_friend() {
    let today = 20_808;
    let code = puzzle::generate(Request::daily(today), &Tuning::default()).unwrap().board.code();
    let mut game = paste("", &format!("Can you light every neuron? {code}"));
    solve(&mut game);
    game.tap("done");
    game.sees("Solved · 1 day in a row");
}

#[test]
fn a_challenge_is_the_very_same_play_but_wins_nothing_in_a_locked_continent() {
    let mut sender = Driver::on_the_title();
    let mut bot = Performance::begin(&mut sender, "flu", Skill::Average, 77);
    bot.past_the_end(&mut sender, 2.0);
    sender.tap("challenge");
    let mut friend = Driver::on_the_title();
    friend.device().clipboard = sender.device().clipboard.clone();
    friend.taps("progress scores paste");
    Performance::start(&mut friend, "flu", Skill::Average, 77).past_the_end(&mut friend, 2.0);
    friend.sees(&format!("score {}", bot.expected.score().points));
    friend.sees("You have not reached Europe yet");
    let before = friend.device().storage.clone();
    friend.taps("quiz answer-0 ok");
    friend.key(Key::Back);
    assert!(
        friend.device().storage == before
            && !str::from_utf8(&before["save.json"]).unwrap().contains("flu")
    );
}
