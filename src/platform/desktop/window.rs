//! Opening the window, or saying why it cannot be opened.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;
use std::rc::Rc;

use macroquad::miniquad::conf::{Conf, Icon, LinuxBackend};
use macroquad::texture::Image;
use textfile::Problem;

use super::Desktop;
use crate::platform::{Platform, window_conf};

const SIZE_DP: (i32, i32) = (420, 800);

/// Runs `game` until its window is closed.
pub fn open(
    data_folder: PathBuf,
    game: impl AsyncFnOnce(Box<dyn Platform>) + 'static,
) -> Result<(), Problem> {
    in_window(async move { game(Box::new(Desktop::new(data_folder))).await })
}

/// Runs `frames` in a window.
pub fn in_window(frames: impl Future<Output = ()> + 'static) -> Result<(), Problem> {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let mut conf =
        Conf { window_width: SIZE_DP.0, window_height: SIZE_DP.1, icon: icon(), ..window_conf() };
    conf.platform.linux_wm_class = "immunopolis";
    if cfg!(target_os = "linux") && !is_set("DISPLAY") {
        if !is_set("WAYLAND_DISPLAY") {
            return Err(no_display("neither DISPLAY nor WAYLAND_DISPLAY is set"));
        }
        conf.platform.linux_backend = LinuxBackend::WaylandOnly;
    }

    // miniquad panics when it cannot open a window. Until one is open, that is news, not a bug.
    let usual_hook = Rc::new(Cell::new(Some(panic::take_hook())));
    panic::set_hook(Box::new(|_| {}));
    let hook = Rc::clone(&usual_hook);
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        macroquad::Window::from_config(conf, async move {
            hook.take().into_iter().for_each(panic::set_hook);
            frames.await;
        });
    }));
    match (outcome, usual_hook.take()) {
        (Ok(()), _) => Ok(()),
        (Err(bug), None) => panic::resume_unwind(bug),
        (Err(cause), Some(hook)) => {
            panic::set_hook(hook);
            let text = cause.downcast_ref::<String>().map(String::as_str);
            Err(no_display(text.or(cause.downcast_ref::<&str>().copied()).unwrap_or("unknown")))
        }
    }
}

fn no_display(cause: &str) -> Problem {
    Problem::new(format!("there is no display to open the game on ({cause})")).fix(
        "these need none: `immunopolis puzzle generate`, `immunopolis puzzle solve`, and the \
         others in `immunopolis --help`; `cargo xtask web --serve` plays it in a browser",
    )
}

/// The icon at the three sizes that miniquad wants.
fn icon() -> Option<Icon> {
    let png = include_bytes!(concat!(env!("OUT_DIR"), "/icons.png"));
    let strip = Image::from_file_with_format(png, None).ok()?;
    let square = |left, side| strip.sub_image(crate::gfx::Rect::new(left, 0.0, side, side)).bytes;
    Some(Icon {
        big: square(0.0, 64.0).try_into().ok()?,
        medium: square(64.0, 32.0).try_into().ok()?,
        small: square(96.0, 16.0).try_into().ok()?,
    })
}
