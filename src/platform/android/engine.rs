//! miniquad and quad-snd on a real Android.

use macroquad::miniquad::window;

use crate::audio::Speaker;
use crate::launch::Launch;
use crate::shell;

/// miniquad calls this from `QuadNative.activityOnCreate`, which Java calls once in a process.
#[expect(unsafe_code)]
#[unsafe(no_mangle)]
extern "C" fn quad_main() {
    let mut conf = shell::window_conf();
    // Otherwise the game thread spins for as long as there is no surface.
    conf.platform.blocking_event_loop = true;
    let game = async { shell::run(Box::new(super::open()), Launch::Usual).await };
    macroquad::Window::from_config(conf, game);
}

/// Any thread may call this: it only puts a message in miniquad's queue.
pub fn request_frame() {
    window::schedule_update();
}

pub fn open_speaker() -> Option<Speaker> {
    let speaker = Speaker::new(|_| true);
    Some(speaker.switched_by(|device, on| if on { device.resume() } else { device.pause() }))
}
