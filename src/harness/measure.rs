//! What the frame benchmark runs: a bot's play on the real screen.

use arcade::Skill;
use macroquad::prelude::{BLACK, DrawTextureParams, Texture2D, draw_texture_ex, vec2};
use textfile::Problem;

use super::bot::Performance;
use super::{Driver, PHONE};
use crate::gfx::Gpu;
use crate::launch::Launch;
use crate::platform::desktop::in_window;

/// The game with an expert bot at the controls.
pub struct Rig {
    game: Driver,
    bot: Option<Performance>,
}

impl Rig {
    pub fn new(is_logged: bool, frames_per_s: f64) -> Self {
        let mut game = Driver::new(PHONE, "en", Launch::Usual);
        game.tap(if is_logged { "agree" } else { "refuse" });
        game.frame_ms = 1000.0 / frames_per_s;
        Self { game, bot: None }
    }

    /// The ids of the arcade levels.
    pub fn levels() -> Vec<&'static str> {
        crate::catalog::ids()
            .into_iter()
            .filter(|id| crate::catalog::arcade_level(id).is_some())
            .collect()
    }

    /// Starts another play in the game that is running.
    pub fn begin(&mut self, level: &str, seed: u64) {
        self.bot = Some(Performance::begin(&mut self.game, level, Skill::Expert, seed));
    }

    /// Runs one frame: input, rules, logging and drawing. False once the play is over.
    pub fn frame(&mut self) -> bool {
        let Some(bot) = &mut self.bot else { return false };
        let play_ms = bot.frame(&mut self.game);
        self.game.device().logs.clear();
        play_ms < bot.expected.t_ms() + 1000.0
    }

    pub fn quads(&self) -> usize {
        self.game.app.ui.canvas.quads()
    }
}

/// A window, in which frames can be handed to the driver.
pub struct Window {
    gpu: Gpu,
    texture: Texture2D,
}

impl Window {
    pub fn open(run: impl FnOnce(Self) + 'static) -> Result<(), Problem> {
        in_window(async {
            run(Self { gpu: Gpu::new(), texture: Texture2D::from_rgba8(1, 1, &[255; 4]) })
        })
    }

    /// Shows the rig's frame, and returns the number of draw calls.
    pub fn show(&self, rig: &Rig) -> usize {
        self.gpu.show(&rig.game.app.ui.canvas, None)
    }

    /// The peer: queues this many turned sprites with macroquad's own drawing.
    pub fn queue_with_macroquad(&self, quads: usize) {
        for quad in 0..quads {
            let params = DrawTextureParams {
                dest_size: Some(vec2(9.0, 9.0)),
                rotation: quad as f32,
                ..Default::default()
            };
            draw_texture_ex(&self.texture, quad as f32, 0.0, BLACK, params);
        }
    }

    /// Draws what macroquad has queued.
    pub fn flush_macroquad(&self) {
        macroquad::camera::set_default_camera();
    }
}
