//! The city's part of the tour, and a bot that drives on the real screen.

use std::rc::Rc;

use arcade::Skill;
use campaign::Effort;
use drive::{Bot, Level, Phase, Play, STEP_MS, Streets, TaskId};

use super::Driver;
use super::tour::Stop;
use crate::catalog;
use crate::gfx::vec2;
use crate::platform::{Event, Key};
use crate::route::Route;
use crate::screens::{Go, field};
use crate::ui::position;

/// Keeps a play of its own in step with the screen's, and gives both the same touches.
pub struct Chauffeur {
    pub play: Play,
    bot: Bot,
}

impl Chauffeur {
    /// Opens a built-in level, and starts it.
    pub fn begin(game: &mut Driver, id: &str, skill: Skill, seed: u64) -> Self {
        Self::begin_level(game, id, catalog::level_of(id).expect("a built-in city"), skill, seed)
    }

    pub fn begin_level(game: &mut Driver, id: &str, level: Level, skill: Skill, seed: u64) -> Self {
        Self::open(game, id, level, skill, seed).start(game)
    }

    /// Opens a level, whose city the game has yet to build.
    pub fn open(game: &mut Driver, id: &str, level: Level, skill: Skill, seed: u64) -> Self {
        let streets = Streets::of(&level.city().finish().expect("a city that can be made"));
        let play = Play::of(Rc::new(streets), level.orders(), seed, 1.0);
        let entry = catalog::Entry::new(catalog::id_called(id), Rc::new(level));
        game.app.open(Route::Level(entry, Some(seed)));
        Self { play, bot: Bot::new(skill, seed) }
    }

    pub fn start(self, game: &mut Driver) -> Self {
        game.settle();
        game.frame_ms = STEP_MS;
        game.device().now_ms = { game.device().now_ms }.ceil();
        game.send(Event::Key(Key::Enter));
        game.frame();
        self
    }

    /// Drives one frame.
    pub fn frame(&mut self, game: &mut Driver) {
        let (button, placement) =
            (drive::proceed(0.0)[0].finger, field::placement(game.app.ui.safe));
        let zoom = crate::ui::zoom(&game.device().display);
        let (presses, touches): (Vec<_>, Vec<_>) =
            self.bot.touches(&self.play).into_iter().partition(|touch| touch.finger == button);
        if !presses.is_empty() {
            game.send(Event::Key(Key::Enter));
        }
        for touch in touches.into_iter().filter_map(|touch| self.play.feed(touch)) {
            game.touch(touch.finger, touch.phase, placement.point(position(touch.at())) * zoom);
        }
        game.frame();
        self.play.advance_to(self.play.t_ms() + STEP_MS);
        for press in presses {
            self.play.feed(press);
        }
    }

    pub fn until(&mut self, game: &mut Driver, is_so: impl Fn(&Play) -> bool) {
        while !is_so(&self.play) && self.play.outcome().is_none() {
            self.frame(game);
        }
    }

    /// Lifts the thumb, and waits until the time has run out and the review has been drawn.
    pub fn stall(self, game: &mut Driver) {
        game.touch(0, gesture::Phase::Up, vec2(0.0, 0.0));
        game.frame_ms = 250.0;
        let [_, left_ms] = self.play.thought_ms().unwrap_or(self.play.clock_ms());
        game.wait(left_ms / 1000.0 + 12.0);
    }
}

pub fn tour(game: &mut Driver, stop: &mut Stop) {
    game.relaunch(Route::Usual);
    game.tap("city");
    stop("city", game);
    game.app.go(|game| {
        for (unix_ms, percent) in (0..).zip([97, 84, 88, 100, 61, 83, 91, 48, 86, 96, 90]) {
            let training = &mut game.save.player.training;
            training.enter(
                "house-calls",
                Effort { unix_ms, step: training.step("house-calls"), percent },
            );
        }
        Go::Restart(Route::CityHub)
    });
    game.settle();
    stop("city-chart", game);
    panel(game, stop);

    game.relaunch(super::driver::level("city-oceania", 1));
    stop("city-briefing", game);
    let frame_ms = game.frame_ms;
    for task in TaskId::ALL.iter().map(|task| task.name()) {
        let text = format!(
            "format = 1\ntask = '{task}'\ntargets = 2\nleg = 100\n[city]\nsegments = 40\nproximal = 3\ndistal = 1"
        );
        let mut driver = Chauffeur::begin_level(
            game,
            task,
            Level::parse(&text).expect("a valid level"),
            Skill::Novice,
            2,
        );
        driver.frame(game);
        stop(&format!("street-{task}"), game);
        if task == "point-home" {
            driver.until(game, |play| matches!(play.phase(), Phase::Point(_)));
            (0..40).for_each(|_| driver.frame(game));
            stop("street-pointing", game);
        }
        if task != "fetch" {
            driver.until(game, |_| false);
            game.wait(4.5);
            stop(&format!("review-{task}"), game);
        }
    }
    game.frame_ms = frame_ms;
    mishaps(game, stop);
}

/// A level whose legs cannot be met, with tilting on; and drives that run out of time.
fn mishaps(game: &mut Driver, stop: &mut Stop) {
    let level = |keys: &str| {
        let town = "[city]\nsegments = 40\nproximal = 3\ndistal = 1";
        Level::parse(&format!("format = 1\n{keys}\n{town}")).expect("a valid level")
    };
    let switch_tilting = |game: &mut Driver| {
        game.relaunch(Route::Usual);
        ["city", "tilt-steering"].into_iter().for_each(|id| game.tap(id));
    };
    switch_tilting(game);
    Chauffeur::open(game, "far", level("task = 'fetch'\nleg = 1000"), Skill::Idle, 1);
    game.settle();
    stop("city-briefing-tilted", game);
    switch_tilting(game);
    let frame_ms = game.frame_ms;
    for task in ["explore", "fetch"] {
        let level = level(&format!("task = '{task}'\nleg = 100\npatience = 2"));
        let mut driver = Chauffeur::begin_level(game, task, level, Skill::Expert, 2);
        driver.until(game, |play| play.has_reached(0) && play.is_driving());
        driver.stall(game);
        stop(&format!("review-lost-{task}"), game);
    }
    game.frame_ms = frame_ms;
}

/// Views that add no new layout, and so are only photographed.
pub fn postcards(game: &mut Driver, stop: &mut Stop) {
    let moments_s = [
        ("oceania", 6.0),
        ("europe", 6.5),
        ("north-america", 8.0),
        ("south-america", 5.0),
        ("asia", 5.0),
        ("africa", 8.0),
    ];
    for (continent, seconds) in moments_s {
        let mut driver = Chauffeur::begin(game, &format!("city-{continent}"), Skill::Expert, 1);
        driver.until(game, |play| play.t_ms() >= seconds * 1000.0);
        stop(&format!("street-{continent}"), game);
    }
    for (name, cues) in [
        ("plain", "sky = 'none'\ndistricts = 0\nproximal = 0\ndistal = 0"),
        ("cued", "proximal = 30"),
    ] {
        let text = format!(
            "format = 1\ntask = 'house-calls'\n[city]\nsegments = 200\ndifficulty = 1\nstyle = 'plain'\nflat = true\n{cues}"
        );
        let mut driver = Chauffeur::begin_level(
            game,
            name,
            Level::parse(&text).expect("a valid level"),
            Skill::Expert,
            3,
        );
        for junction in ["a", "b"] {
            let is_a_crossroads =
                |play: &Play| play.van().turnings_deg(play.streets()).count() == 3;
            driver.until(game, |play| play.van().remaining_m() > 40.0);
            driver.until(game, |play| is_a_crossroads(play) && play.van().remaining_m() < 20.0);
            stop(&format!("street-{name}-{junction}"), game);
        }
    }
}

fn panel(game: &mut Driver, stop: &mut Stop) {
    game.tap("panel");
    stop("panel", game);
    game.tap("drive");
    let track = game.rect("slider-51");
    game.stroke(&[track.center(), track.center() + vec2(track.w, 0.0)]);
    stop("panel-task-unmet", game);
    game.key(Key::Back);
    ["more-0", "unfold-1"].into_iter().for_each(|id| game.tap(id));
    stop("panel-unfolded", game);
    game.tap("draw");
    let map = game.rect("plan");
    for line in
        [[(-0.35, 0.2), (0.0, -0.05), (0.35, 0.1)], [(-0.1, -0.35), (0.05, 0.05), (-0.05, 0.35)]]
    {
        game.stroke(&line.map(|(x, y)| map.center() + vec2(x, y) * map.size().min_element()));
    }
    stop("panel-drawn", game);
    ["done", "open", "new"].into_iter().for_each(|id| game.tap(id));
    stop("panel-discard", game);
    ["keep", "save"].into_iter().for_each(|id| game.tap(id));
    game.send(Event::Pasted("Tuesday group".into()));
    game.settle();
    game.tap("done");
    game.wait(4.0);
    game.tap("open");
    stop("panel-shelf", game);
    game.key(Key::Back);
    game.tap("share");
    stop("panel-share", game);
    game.key(Key::Back);
    game.tap("drive");
    stop("panel-task", game);
    game.key(Key::Back);
    game.tap("save");
    game.device().disk_is_full = true;
    ["done", "replace"].into_iter().for_each(|id| game.tap(id));
    stop("panel-no-room", game);
    game.device().disk_is_full = false;
}
