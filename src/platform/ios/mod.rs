//! iOS. Everything here but the accelerometer runs on the main thread.
//!
//! miniquad makes the window and the OpenGL view, and draws a frame whenever that view is told to
//! display. The rest is done here: the `scene` starts and stops the `game_window`, whose display
//! link asks for frames, and whose view takes the `fingers`.
#![expect(unsafe_code, reason = "Objective-C is called and subclassed")]

mod fingers;
mod game_window;
mod motion;
mod scene;
mod sheets;
mod sound;
mod units;

use std::cell::{Cell, RefCell};
use std::ffi::CStr;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use objc2::ClassType;
use objc2_foundation::{
    NSHomeDirectory, NSLocale, NSNumber, NSProcessInfo, NSTimeZone, NSURL,
    NSURLIsExcludedFromBackupKey,
};

use super::phone::{Phone, Request, Setup, System};
use super::{Display, Event, Platform, window_conf};
use crate::audio::Speaker;

static EVENTS: Mutex<Vec<Event>> = Mutex::new(Vec::new());

thread_local! {
    /// These wait for the frame to end: UIKit may run its loop inside one, as when it asks the
    /// player to allow a paste, and macroquad cannot be entered twice.
    static REQUESTS: RefCell<Vec<Request>> = const { RefCell::new(Vec::new()) };
    static FRAME_IS_DUE_MS: Cell<f64> = const { Cell::new(0.0) };
}

/// Runs `game`. iOS ends the process, so this does not return.
pub fn run(game: impl AsyncFnOnce(Box<dyn Platform>) + 'static) -> std::process::ExitCode {
    // Info.plist names this class, and it exists only once it has been asked for.
    scene::Delegate::class();
    let mut conf = window_conf();
    // Otherwise miniquad's own thread would display the view too, even in the background.
    conf.platform.blocking_event_loop = true;
    let game = async {
        let phone = Phone::new(Ios { frame_began_ms: now_ms() }, setup());
        game(Box::new(phone)).await;
    };
    macroquad::Window::from_config(conf, game);
    std::process::ExitCode::SUCCESS
}

/// The clock of `UITouch` and of Core Motion.
fn now_ms() -> f64 {
    NSProcessInfo::processInfo().systemUptime() * 1000.0
}

fn events() -> MutexGuard<'static, Vec<Event>> {
    EVENTS.lock().unwrap_or_else(PoisonError::into_inner)
}

fn post(event: Event) {
    events().push(event);
}

fn frame_is_due() -> bool {
    let is_news = |event: &Event| !matches!(event, Event::Acceleration(..));
    now_ms() >= FRAME_IS_DUE_MS.get() || events().iter().any(is_news)
}

struct Ios {
    frame_began_ms: f64,
}

impl System for Ios {
    const NAME: &str = "ios";

    fn now_ms(&self) -> f64 {
        now_ms()
    }

    fn minutes_ahead_of_utc(&self) -> i64 {
        NSTimeZone::localTimeZone().secondsFromGMT() as i64 / 60
    }

    fn display(&self) -> Display {
        game_window::display()
    }

    fn poll(&mut self) -> Vec<Event> {
        self.frame_began_ms = now_ms();
        std::mem::take(&mut events())
    }

    fn ask(&mut self, request: Request) {
        REQUESTS.with_borrow_mut(|requests| requests.push(request));
    }

    fn open_speaker(&mut self) -> Option<Speaker> {
        sound::open()
    }

    fn rest(&mut self, rest: Duration) {
        FRAME_IS_DUE_MS.set(self.frame_began_ms + rest.as_secs_f64() * 1000.0);
    }

    /// The window has stopped its display link already.
    fn sleep(&mut self) {}
}

fn setup() -> Setup {
    let library = PathBuf::from(NSHomeDirectory().to_string()).join("Library");
    let private = library.join("Application Support/playtest");
    keep_out_of_backups(&private);
    Setup {
        model: model().unwrap_or_default(),
        language: NSLocale::preferredLanguages().firstObject().unwrap_or_default().to_string(),
        saves: library.join("Application Support/saves"),
        logs: private.join("logs"),
        exports: library.join("Caches/exports"),
    }
}

/// If the folder cannot be made, the first write to it says so.
fn keep_out_of_backups(folder: &Path) {
    let address = std::fs::create_dir_all(folder).ok().and(NSURL::from_directory_path(folder));
    if let Some(address) = address {
        let yes = NSNumber::new_bool(true);
        // SAFETY: this key takes a Boolean number.
        let _ = unsafe {
            address.setResourceValue_forKey_error(Some(&yes), NSURLIsExcludedFromBackupKey)
        };
    }
}

/// Such as `iPhone15,2`. UIKit would only say `iPhone`.
fn model() -> Option<String> {
    // SAFETY: zeroes are a valid `utsname`, and `uname` ends each of its fields with a zero.
    unsafe {
        let mut names: libc::utsname = std::mem::zeroed();
        (libc::uname(&mut names) == 0)
            .then(|| CStr::from_ptr(names.machine.as_ptr()).to_string_lossy().into_owned())
    }
}
