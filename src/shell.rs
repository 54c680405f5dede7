//! The frame loop, which joins the [`App`] to the window and the speaker.

use macroquad::miniquad::conf::Conf;

use crate::app::App;
use crate::gfx::Gpu;
use crate::launch::Launch;
use crate::platform::Platform;

/// The window that every platform starts from. Edges are smoothed in the shader, not by samples.
pub fn window_conf() -> Conf {
    Conf { window_title: "Immunopolis".into(), high_dpi: true, sample_count: 1, ..Conf::default() }
}

/// Runs the game until the user closes it.
pub async fn run(mut platform: Box<dyn Platform>, launch: Launch) {
    // Closing then ends this function, and so lets the last writes finish.
    macroquad::input::prevent_quit();
    let gpu = Gpu::new();
    let mut speaker = platform.open_speaker();
    let mut app = App::new(platform, launch);
    while !macroquad::input::is_quit_requested() {
        app.frame();
        gpu.show(&app.ui.canvas, None);
        if let Some(speaker) = &mut speaker {
            app.sound(speaker);
        }
        app.end_frame();
        macroquad::window::next_frame().await;
    }
    app.close();
}
