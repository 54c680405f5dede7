//! A walk through every screen of the game. A new screen joins the screenshots, and the test of
//! layouts, by being visited here.

use puzzle::{Difficulty, Level, Request, Tuning};

use super::driver::{Driver, cell_ids};
use crate::launch::Launch;
use crate::platform::{Display, Event, Key};

/// A board with every kind of neuron.
const SHOWCASE: &str = r#"
    format = 1
    name = "Every kind"
    moves = 12
    grid = ["S o +3 o", "o * H v", "=12 o o o", "-1 o +5 o", "o o * E"]
    blocked = ["b3-c3", "c4-c5"]
"#;

/// Calls `visit` with the name of each stop, while the game stands on it.
pub fn tour(display: Display, language: &str, visit: &mut dyn FnMut(&str, &Driver)) {
    let game = &mut Driver::new(display, language, Launch::Usual);
    let mut stop = |name: &str, game: &mut Driver| {
        game.wait(0.5);
        visit(name, game);
    };
    stop("title", game);
    game.tap("settings");
    stop("settings", game);
    game.tap("credits");
    stop("credits", game);
    game.key(Key::Back);
    game.key(Key::Back);
    puzzles(game, &mut stop);

    game.device().storage.insert("save.json".into(), b"{\"format\": 1, \"sa".into());
    game.relaunch(Launch::Usual);
    stop("damaged-save", game);
}

fn puzzles(game: &mut Driver, stop: &mut dyn FnMut(&str, &mut Driver)) {
    game.tap("puzzle");
    game.tap("help");
    stop("puzzle-help", game);
    game.key(Key::Back);
    game.tap("play");
    game.wait(0.5);
    stop("puzzle-easiest", game);

    let request = Request::new(Difficulty::clamped(7), 3);
    let level = puzzle::generate(request, &Tuning::default()).expect("a standard request");
    let best = puzzle::solve(&level.board).best.expect("a generated board is solvable").path;
    let names =
        |cells: &[puzzle::Cell]| cells.iter().map(|cell| format!("{cell} ")).collect::<String>();
    game.relaunch(Launch::Generated(request));
    game.drag(&cell_ids(&names(&best[..9])));
    game.tap("hint");
    stop("puzzle", game);
    game.drag(&cell_ids(&names(&best[8..])));
    game.wait(3.0);
    stop("puzzle-won", game);
    game.tap("share");
    stop("puzzle-share", game);
    game.tap("send");
    game.key(Key::Back);
    game.wait(4.0);

    game.relaunch(Launch::Puzzle(Level::parse(SHOWCASE).expect("a valid level")));
    game.link("b1 b2 b3");
    game.wait(1.0);
    game.link("c3");
    stop("puzzle-refused", game);
    game.link("b4 b5 a5 a4");
    stop("puzzle-stuck", game);
    game.key(Key::Back);
    game.tap("grade-7");
    stop("puzzle-menu", game);
    game.tap("code");
    game.send(Event::Pasted("7KQ2-M4XD-93".into()));
    stop("puzzle-code", game);

    let largest =
        Request { size: puzzle::Size::new(8, 8), ..Request::new(Difficulty::clamped(6), 1) };
    game.relaunch(Launch::Generated(largest));
    game.wait(1.0);
    stop("puzzle-largest", game);
}
