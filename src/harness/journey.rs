//! The campaign's part of the tour.

use arcade::Skill;
use campaign::{Outcome, Tally};

use super::bot::Performance;
use super::driver::{Driver, cell_ids, level};
use super::tour::Stop;
use crate::beaten::Beaten;
use crate::catalog;
use crate::journey::WORLD;
use crate::platform::{Event, Key};
use crate::route::Route;
use crate::screens::Go;

impl Driver {
    /// Goes straight to the end screen of a disease, as if it had just been beaten.
    pub fn grant_win(&mut self, disease: &str, score: u32, stars: u8) {
        let outcome = Outcome { score, stars, tally: Tally::of_play(60, 20, stars == 3) };
        self.app.go(|game| {
            let beaten = Beaten::enter(game, &catalog::id_called(disease), 1, outcome);
            let beaten = beaten.expect("a disease").with_stars_at([score + 500]);
            Go::Restart(Route::Victory(beaten.into()))
        });
        self.settle();
    }

    /// Draws the best path on the board at `place` in the run that is on the screen.
    pub fn solve_board(&mut self, run: &str, place: usize) {
        let run: puzzle::Run = catalog::level_of(run).expect("a built-in run");
        let best = puzzle::solve(&run.boards[place]).best.expect("a solvable board").path;
        self.drag(&cell_ids(&best.iter().map(|cell| format!("{cell} ")).collect::<String>()));
        self.wait(0.1);
        self.settle();
    }
}

pub fn tour(game: &mut Driver, stop: &mut Stop) {
    game.relaunch(Route::Usual);
    game.tap("play");
    stop("map", game);
    game.tap("east");
    stop("map-locked", game);
    game.relaunch(level("staph", 1));
    game.wait(4.4);
    stop("coach", game);
    Performance::begin(game, "staph", Skill::Average, 1).past_the_end(game, 3.5);
    stop("victory", game);
    game.tap("quiz");
    stop("quiz", game);
    game.tap("answer-0");
    stop("quiz-answered", game);

    game.grant_win("malaria", 5200, 2);
    stop("victory-out-of-reach", game);
    for (place, disease) in (0..).zip(WORLD.diseases().skip(1).filter(|d| d.id != "hiv")) {
        game.grant_win(&disease.id, 9000 + 1370 * place, [3, 2, 3, 1, 2][place as usize % 5]);
        if place == 1 {
            game.wait(1.0);
            stop("victory-opening", game);
        }
    }
    game.relaunch(level("malaria", 1));
    stop("malaria-briefing", game);
    game.relaunch(level("polio", 1));
    stop("run-briefing", game);
    game.tap("start");
    game.solve_board("polio", 0);
    stop("run", game);
    game.key(Key::Back);
    for _ in &WORLD.continents {
        game.tap("east");
        let title = game.scene().labels[0].text.to_lowercase().replace(' ', "-");
        stop(&format!("map-{title}"), game);
    }
    game.tap("figures");
    game.tap("spending");
    stop("continent", game);
    players(game, stop);
}

fn players(game: &mut Driver, stop: &mut Stop) {
    game.relaunch(Route::Usual);
    ["players", "add", "key-25", "key-14"].into_iter().for_each(|id| game.tap(id));
    game.send(Event::Pasted("ë".into()));
    stop("naming", game);
    game.tap("done");
    game.grant_win("asthma", 12_400, 3);
    game.relaunch(Route::Usual);
    stop("consent-named", game);
    game.taps("refuse players add");
    game.send(Event::Typed("Юлия Nguyễn".into()));
    game.settle();
    game.tap("export");
    game.relaunch(Route::Usual);
    game.taps("refuse players player-0");
    stop("players", game);
    let (name, bytes) = game.device().shared_file.clone().expect("the export");
    game.send(Event::Imported { name, bytes });
    stop("imported", game);
    game.tap("not-now");
    game.send(Event::Imported { name: "photo.jpg".into(), bytes: vec![255, 216, 0, 0] });
    stop("not-progress", game);
    game.taps("ok back");
    game.tap("progress");
    stop("collection", game);
    game.tap("germ-6");
    stop("disease-card", game);
    game.key(Key::Back);
    for tab in ["achievements", "scores"] {
        game.tap(tab);
        stop(tab, game);
    }
}
