//! A walk through every screen of the game. A new screen joins the screenshots, and the test of
//! layouts, by being visited here.

use arcade::Skill;
use play::{Crowd, Terms};
use puzzle::{Difficulty, Request, Tuning};
use tables::Logs;

use super::bot::Performance;
use super::driver::{Driver, cell_ids, level, level_file};
use crate::catalog;
use crate::platform::{Display, Event, Key};
use crate::route::Route;

/// A board with every kind of neuron.
const SHOWCASE: &str = r#"
    format = 1
    name = "Every kind"
    moves = 12
    grid = ["S o +3 o", "o * H v", "=12 o o o", "-1 o +5 o", "o o * E"]
    blocked = ["b3-c3", "c4-c5"]
"#;

/// Lets the game be looked at, under a name.
pub type Stop<'a> = dyn FnMut(&str, &mut Driver) + 'a;

/// Calls `visit` with the name of each stop, while the game stands on it.
pub fn tour(display: Display, language: &str, visit: &mut dyn FnMut(&str, &Driver)) {
    let game = &mut Driver::new(display, language, Route::Usual);
    let mut stop = |name: &str, game: &mut Driver| {
        // A play under way is caught as it is. Anything else is given time to come to rest.
        let is_under_way =
            matches!(name, "swipe" | "tap" | "drag" | "coach") || name.starts_with("street");
        game.wait(if is_under_way { 0.0 } else { 0.5 });
        visit(name, game);
    };
    stop("consent", game);
    game.tap("agree");
    ["age-2", "sex-0", "hours-1"].into_iter().for_each(|id| game.tap(id));
    stop("questions", game);
    game.tap("done");
    stop("title", game);
    puzzles(game, &mut stop);
    arcade(game, &mut stop);
    super::journey::tour(game, &mut stop);
    super::city::tour(game, &mut stop);
    super::workshop::tour(game, &mut stop);
    replays(game, &mut stop);
    settings(game, &mut stop);
}

fn replays(game: &mut Driver, stop: &mut Stop) {
    for id in ["tap-1", "puzzle-3", "city-europe"] {
        game.relaunch(bots_play(id));
        game.wait(5.0);
        stop(&format!("replay-{id}"), game);
    }
}

/// Opens the replay of a bot's play of a level.
pub fn bots_play(id: &str) -> Route {
    let folder = std::env::temp_dir().join(format!(
        "immunopolis-tour-{}-{:?}",
        std::process::id(),
        std::thread::current().id()
    ));
    let level = catalog::named(id).expect("a level").level;
    let crowd = Crowd::new(Terms::new(id, 1, Default::default()), Skill::Average);
    let (mut log, mut plays) = (crowd.log(&*level, 0), Vec::new());
    crowd.play(&*level, 0, 1, Some(&mut log)).expect("a level that can be played");
    log.writer()
        .flush(|table, bytes| tables::append_to_folder(&folder, table, bytes))
        .expect("a temporary folder");
    let mut logs = Logs::open(&[&folder]).expect("the logs just written");
    modes::Games::default()
        .for_each_play(&mut logs, &catalog::built_in, |play| plays.push(play))
        .expect("sound logs");
    std::fs::remove_dir_all(&folder).expect("a temporary folder");
    Route::Replays(plays)
}

fn arcade(game: &mut Driver, stop: &mut Stop) {
    for (mode, id, seconds) in
        [("swipe", "swipe-2", 50.0), ("tap", "tap-3", 36.0), ("drag", "drag-3", 37.0)]
    {
        game.relaunch(level(id, 1));
        stop(&format!("{mode}-briefing"), game);
        let mut bot = Performance::begin(game, id, Skill::Expert, 1);
        bot.until(game, seconds);
        stop(mode, game);
    }
    game.tap("pause");
    stop("paused", game);
    game.tap("resume");
    stop("countdown", game);
    Performance::begin(game, "drag-1", Skill::Idle, 1).past_the_end(game, 0.5);
    stop("losing", game);
    game.wait(1.5);
    stop("lost", game);
    Performance::begin(game, "swipe-1", Skill::Idle, 1).past_the_end(game, 2.0);
    stop("lost-swipe", game);
    Performance::begin(game, "tap-1", Skill::Average, 1).past_the_end(game, 3.0);
    stop("won", game);
    game.tap("levels");
    stop("levels", game);
}

fn settings(game: &mut Driver, stop: &mut Stop) {
    game.relaunch(Route::Usual);
    game.tap("settings");
    stop("settings", game);
    game.tap("credits");
    stop("credits", game);
    game.key(Key::Back);
    game.tap("data");
    stop("data", game);
    game.tap("export");
    stop("exporting", game);
    game.tap("cancel");
    game.tap("delete");
    stop("deleting", game);
    for scope in ["mine", "recordings", "everyone"] {
        game.tap(&format!("delete-{scope}"));
        stop(&format!("deleting-{scope}"), game);
        game.taps("keep delete");
    }
    game.taps("close playtest-mode");
    game.relaunch(Route::Usual);
    stop("title-playtest", game);
    game.tap("next-player");
    stop("consent-next-player", game);
    game.taps("agree done");
    game.device().logs_are_refused = true;
    game.taps("puzzle play");
    game.wait(1.5);
    stop("cannot-record", game);
    game.taps("ok back back");
    stop("title-not-recording", game);
    game.tap("recording");
    stop("data-failed", game);

    game.device().storage.insert("save.json".into(), b"{\"format\": 1, \"sa".into());
    game.relaunch(Route::Usual);
    stop("damaged-save", game);
}

fn puzzles(game: &mut Driver, stop: &mut Stop) {
    game.tap("puzzle");
    game.tap("help");
    stop("puzzle-help", game);
    game.key(Key::Back);
    game.tap("play");
    game.wait(0.5);
    stop("puzzle-easiest", game);

    let request = Request::new(Difficulty::clamped(7), 3);
    let board = puzzle::generate(request, &Tuning::default()).expect("a standard request").board;
    let best = puzzle::solve(&board).best.expect("a generated board is solvable").path;
    let names =
        |cells: &[puzzle::Cell]| cells.iter().map(|cell| format!("{cell} ")).collect::<String>();
    game.relaunch(level("puzzle-7", 3));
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

    game.relaunch(level_file(SHOWCASE));
    game.link("b1 b2 b3");
    game.wait(1.0);
    game.link("c3");
    stop("puzzle-refused", game);
    game.link("b4 b5 a5 a4");
    stop("puzzle-stuck", game);
    game.tap("restart");
    stop("puzzle-restarted", game);
    game.tap("undo");
    game.relaunch(level("puzzle-7", 3));
    game.drag(&cell_ids(&names(&best[..12])));
    game.taps("back continue");
    stop("puzzle-unfinished", game);
    game.key(Key::Back);
    game.tap("grade-7");
    stop("puzzle-menu", game);
    game.tap("code");
    game.send(Event::Pasted("7KQ2-M4XD-93".into()));
    stop("puzzle-code", game);

    let largest =
        Request { size: puzzle::Size::new(8, 8), ..Request::new(Difficulty::clamped(6), 1) };
    let largest = puzzle::generate(largest, &Tuning::default()).expect("a request that can be met");
    game.relaunch(level_file(&largest.to_toml()));
    game.wait(1.0);
    stop("puzzle-largest", game);
}
