//! The frame loop, which joins the [`App`] to the window and the speaker.

use crate::app::App;
use crate::gfx::Gpu;
use crate::platform::Platform;
use crate::route::Route;

/// Runs the game until the user closes it.
pub async fn run(mut platform: Box<dyn Platform>, route: Route) {
    // Closing then ends this function, and so lets the last writes finish.
    macroquad::input::prevent_quit();
    let gpu = Gpu::new();
    let mut speaker = platform.open_speaker();
    let mut app = App::new(platform, route);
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
