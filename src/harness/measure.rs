//! What the frame benchmarks run: a bot's play on the real screen.

use arcade::Skill;
use macroquad::prelude::{BLACK, DrawTextureParams, Texture2D, draw_texture_ex, vec2};
use macroquad::texture::{RenderTarget, RenderTargetParams, render_target_ex};
use textfile::Problem;

use super::bot::Performance;
use super::city::Chauffeur;
use super::{Driver, PHONE};
use crate::gfx::Gpu;
use crate::platform::desktop::in_window;
use crate::route::Route;

/// The game with an expert bot at the controls.
pub struct Rig {
    game: Driver,
    bot: Option<Performance>,
}

impl Rig {
    pub fn new(is_logged: bool, frames_per_s: f64) -> Self {
        let mut game = Driver::new(PHONE, "en", Route::Usual);
        game.tap(if is_logged { "agree" } else { "refuse" });
        game.frame_ms = 1000.0 / frames_per_s;
        Self { game, bot: None }
    }

    /// The ids of the arcade levels.
    pub fn levels() -> Vec<&'static str> {
        crate::catalog::ids()
            .into_iter()
            .filter(|id| crate::catalog::level_of::<arcade::Level>(id).is_some())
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

/// The game, with a bot that drives through a city.
pub struct CityRig {
    game: Driver,
    driver: Option<Chauffeur>,
}

impl CityRig {
    /// Opens the text of a city level. Work within a frame is timed by `stopwatch`, in milliseconds.
    pub fn new(level: &str, stopwatch: fn() -> f64) -> Result<Self, Problem> {
        let mut game = Rig::new(true, 60.0).game;
        game.device().stopwatch = Some(stopwatch);
        let driver = Some(Chauffeur::open(
            &mut game,
            "city",
            drive::Level::parse(level)?,
            Skill::Average,
            1,
        ));
        Ok(Self { game, driver })
    }

    /// Runs a frame of building the city. False once it is built.
    pub fn load(&mut self) -> bool {
        self.game.frame();
        !self.game.scene().targets.iter().any(|target| target.id.to_string() == "start")
    }

    pub fn start(&mut self) {
        self.driver = self.driver.take().map(|driver| driver.start(&mut self.game));
    }

    /// Runs a frame of driving. Gives its triangles, until the drive is over.
    pub fn drive(&mut self) -> Option<usize> {
        self.driver
            .as_mut()
            .filter(|driver| driver.play.outcome().is_none())?
            .frame(&mut self.game);
        self.game.device().logs.clear();
        let canvas = &self.game.app.ui.canvas;
        Some(
            2 * canvas.quads()
                + canvas.dioramas().map(|diorama| diorama.triangles()).sum::<usize>(),
        )
    }
}

/// How many pixels a frame of a phone's size has.
#[derive(Clone, Copy)]
pub enum Density {
    /// One to a dp: a ninth of a phone's pixels.
    Low,
    /// Three to a dp each way, as most phones have.
    Phone,
}

/// A window, in which frames can be handed to the driver.
pub struct Window {
    gpu: Gpu,
    texture: Texture2D,
    phones: [RenderTarget; 2],
}

impl Window {
    pub fn open(run: impl FnOnce(Self) + 'static) -> Result<(), Problem> {
        in_window(async {
            let phones = [1, 3].map(|px_per_dp| {
                let params = RenderTargetParams { depth: true, ..RenderTargetParams::default() };
                let [width, height] = [PHONE.width, PHONE.height].map(|dp| dp as u32 * px_per_dp);
                render_target_ex(width, height, params)
            });
            run(Self { gpu: Gpu::new(), texture: Texture2D::from_rgba8(1, 1, &[255; 4]), phones });
        })
    }

    /// Shows the rig's frame in the window.
    pub fn show(&self, rig: &Rig) {
        self.gpu.show(&rig.game.app.ui.canvas, None);
    }

    /// Draws the rig's frame, and waits for its pixels. Returns the number of draw calls.
    pub fn finish(&self, rig: &Rig, density: Density) -> usize {
        self.draw(&rig.game, density)
    }

    /// The same for a drive.
    pub fn finish_drive(&self, rig: &CityRig, density: Density) -> usize {
        self.draw(&rig.game, density)
    }

    fn draw(&self, game: &Driver, density: Density) -> usize {
        let phone = &self.phones[density as usize];
        let calls = self.gpu.show(&game.app.ui.canvas, Some(phone.render_pass.raw_miniquad_id()));
        std::hint::black_box(phone.texture.get_texture_data());
        calls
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
