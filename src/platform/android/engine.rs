//! miniquad and quad-snd on a real Android.

use macroquad::miniquad::window;

use crate::audio::Speaker;
use crate::platform::{Platform, window_conf};

/// Hands `game` to miniquad, which runs it on the game thread.
pub fn run(game: impl AsyncFnOnce(Box<dyn Platform>) + 'static) {
    let mut conf = window_conf();
    // Otherwise the game thread spins for as long as there is no surface.
    conf.platform.blocking_event_loop = true;
    macroquad::Window::from_config(conf, async { game(Box::new(super::open())).await });
}

/// Any thread may call this: it only puts a message in miniquad's queue.
pub fn request_frame() {
    window::schedule_update();
}

pub fn open_speaker() -> Option<Speaker> {
    let speaker = Speaker::new(|_| true);
    Some(speaker.switched_by(|device, on| if on { device.resume() } else { device.pause() }))
}
