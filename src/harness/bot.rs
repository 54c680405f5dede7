//! An arcade bot that plays the real screen, through the pretend phone's touches.

use std::collections::VecDeque;

use arcade::{Bot, Options, Phase, Play, Skill, Touch, Traits, WIDTH};

use super::driver::{Driver, level};
use crate::catalog;
use crate::gfx::Rect;
use crate::platform::{Event, Key};
use crate::screens::arcade::COUNTDOWN_MS;

/// A bot's play, worked out beforehand and then acted out on the screen.
pub struct Performance {
    /// How the play ends when the rules alone run it.
    pub expected: Play,
    touches: VecDeque<Touch>,
    field: Rect,
    starts_ms: f64,
}

impl Performance {
    /// Opens a level and starts it.
    pub fn begin(game: &mut Driver, id: &str, skill: Skill, seed: u64) -> Self {
        game.app.open(level(id, seed));
        game.settle();
        Self::start(game, id, skill, seed)
    }

    /// Starts the level that is open.
    pub fn start(game: &mut Driver, id: &str, skill: Skill, seed: u64) -> Self {
        let field = game.rect("field");
        let mm_per_unit = game.device().display.mm_per_dp * field.w / WIDTH;
        let stage = catalog::level_of::<arcade::Level>(id).expect("a built-in arcade level");
        let mut expected = Play::new(&stage, seed, Options { mm_per_unit, ..Options::default() });
        let mut touches = VecDeque::new();
        let watch = |touch| touches.push_back(arcade::quantised(touch));
        Bot::new(Traits::of(skill), seed).play_until(&mut expected, f64::INFINITY, watch);
        // A coached level has started by itself, and is started anew so that the time is known.
        if game.scene().targets.iter().any(|target| target.id.to_string() == "pause") {
            game.tap("pause");
            let restart = game.find("restart");
            [Phase::Down, Phase::Up].into_iter().for_each(|phase| game.touch(0, phase, restart));
        } else {
            game.send(Event::Key(Key::Enter));
        }
        game.frame();
        Self { expected, touches, field, starts_ms: game.device().now_ms + COUNTDOWN_MS }
    }

    /// Plays one more frame, and returns the play time that it reaches.
    pub fn frame(&mut self, game: &mut Driver) -> f64 {
        let play_ms = game.device().now_ms + game.frame_ms - self.starts_ms;
        let scale = self.field.w / WIDTH;
        while let Some(&touch) = self.touches.front().filter(|touch| touch.t_ms <= play_ms) {
            self.touches.pop_front();
            let (x, y) = (self.field.x + touch.x * scale, self.field.y + touch.y * scale);
            game.send(Event::Touch(Touch { t_ms: self.starts_ms + touch.t_ms, x, y, ..touch }));
        }
        game.frame();
        play_ms
    }

    pub fn until(&mut self, game: &mut Driver, seconds: f64) {
        while self.frame(game) < seconds * 1000.0 {}
    }

    /// Plays on until `seconds` after the end.
    pub fn past_the_end(&mut self, game: &mut Driver, seconds: f64) {
        self.until(game, self.expected.t_ms() / 1000.0 + seconds);
    }
}
