//! Linux, macOS and Windows.

mod mouse;
mod window;

use std::env::consts::{ARCH, OS};
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use std::time::{Duration, Instant};

use campaign::Storage;
use macroquad::miniquad::window as system;

use self::mouse::Mouse;
#[cfg(any(test, feature = "harness"))]
pub use self::window::in_window;
pub use self::window::open;
use super::disk::{LogFolder, News, Outbox, SaveFolder, imported};
use super::{Date, Device, Display, Event, LogStore, Message, Platform};
use crate::audio::Speaker;
use crate::scene::Scene;

/// A desktop's dp is a 96th of an inch.
const MM_PER_DP: f32 = 25.4 / 96.0;
/// Where the driver does not wait for the screen, this keeps a core from spinning.
const SHORTEST_FRAME: Duration = Duration::from_millis(4);

/// Where saves and logs go: `chosen`, or the platform's usual folder.
pub fn data_folder(chosen: Option<PathBuf>) -> PathBuf {
    chosen.unwrap_or_else(|| dirs::data_dir().unwrap_or_default().join("immunopolis"))
}

struct Desktop {
    started: Instant,
    last_frame: Instant,
    device: Device,
    saves: SaveFolder,
    logs: LogFolder,
    outbox: Outbox,
    mouse: Mouse,
    picker: Option<Picker>,
    last_import: Option<PathBuf>,
    events: Vec<Event>,
}

struct Picker {
    opened: Instant,
    answer: Pin<Box<dyn Future<Output = Option<rfd::FileHandle>>>>,
}

impl Desktop {
    fn new(data_folder: PathBuf) -> Self {
        let device = Device {
            system: OS.into(),
            model: format!("{OS} {ARCH} desktop"),
            language: sys_locale::get_locale().unwrap_or_default(),
            has_mouse: true,
            entropy: RandomState::new().hash_one(()),
        };
        let exports = dirs::download_dir().filter(|_| data_folder == self::data_folder(None));
        let exports = exports.unwrap_or(data_folder.clone());
        Self {
            started: Instant::now(),
            last_frame: Instant::now(),
            device,
            logs: LogFolder::new(data_folder.join("logs"), exports.clone()),
            outbox: Outbox::new(exports),
            saves: SaveFolder::new(data_folder),
            mouse: Mouse::new(),
            picker: None,
            last_import: None,
            events: Vec::new(),
        }
    }

    fn poll_picker(&mut self) -> Option<Event> {
        /// rfd reports a missing dialog as a cancelled one, but no person cancels this fast.
        const TOO_QUICK: Duration = Duration::from_millis(500);
        let answer = self.picker.as_mut()?.answer.as_mut();
        let Poll::Ready(picked) = answer.poll(&mut Context::from_waker(Waker::noop())) else {
            return None;
        };
        let never_shown = self.picker.take()?.opened.elapsed() < TOO_QUICK;
        let missing = never_shown.then_some(Event::Told(Message::NoFilePicker));
        picked.map(|file| self.take_in(file.path().into())).or(missing)
    }

    fn take_in(&mut self, path: PathBuf) -> Event {
        imported(self.last_import.insert(path))
    }
}

impl Platform for Desktop {
    fn now_ms(&self) -> f64 {
        self.started.elapsed().as_secs_f64() * 1000.0
    }

    fn date(&self) -> Date {
        let now = chrono::Local::now();
        let minutes_ahead_of_utc = (now.offset().local_minus_utc() / 60).into();
        Date { unix_ms: now.timestamp_millis(), minutes_ahead_of_utc }
    }

    fn display(&self) -> Display {
        let ((width_px, height_px), px_per_dp) = (system::screen_size(), system::dpi_scale());
        let (width, height) = (width_px / px_per_dp, height_px / px_per_dp);
        Display { width, height, px_per_dp, mm_per_dp: MM_PER_DP, insets: [0.0; 4] }
    }

    fn device(&self) -> &Device {
        &self.device
    }

    fn poll(&mut self) -> Vec<Event> {
        let mut events = std::mem::take(&mut self.events);
        events.extend(self.mouse.poll(self.now_ms()));
        events.extend(self.poll_picker());
        events.extend(self.saves.failure().map(Event::Told));
        events.extend(self.logs.news().or_else(|| self.outbox.news()).map(|news| match news {
            News::Exported(path) => Event::Told(Message::Exported(path.display().to_string())),
            News::Told(message) => Event::Told(message),
        }));
        let dropped = macroquad::input::get_dropped_files().into_iter().find_map(|file| file.path);
        events.extend(dropped.map(|path| self.take_in(path)));
        events
    }

    fn storage(&mut self) -> &mut dyn Storage {
        &mut self.saves
    }

    fn logs(&mut self) -> &mut dyn LogStore {
        &mut self.logs
    }

    fn set_accelerometer(&mut self, _on: bool) {}

    fn open_speaker(&mut self) -> Option<Speaker> {
        #[cfg(target_os = "linux")]
        if !super::alsa::has_device() {
            return None;
        }
        Some(Speaker::new(|_| true))
    }

    fn share(&mut self, text: &str) {
        system::clipboard_set(text);
        self.events.push(Event::Told(Message::Copied));
    }

    fn share_file(&mut self, name: &str, bytes: &[u8]) {
        self.outbox.put(name, bytes);
    }

    fn link_to(&self, _level: &str) -> Option<String> {
        None
    }

    fn paste(&mut self) {
        self.events.push(mouse::pasted());
    }

    fn import(&mut self) {
        self.picker.get_or_insert_with(|| Picker {
            opened: Instant::now(),
            answer: Box::pin(rfd::AsyncFileDialog::new().pick_file()),
        });
    }

    fn watch_import(&mut self) -> Option<super::Watch> {
        self.last_import.take().map(watch)
    }

    fn vibrate(&mut self, _duration_ms: u32) {}

    fn end_frame(&mut self, rest_ms: u32, _scene: &Scene) {
        let frame = Duration::from_millis(rest_ms.into()).max(SHORTEST_FRAME);
        std::thread::sleep(frame.saturating_sub(self.last_frame.elapsed()));
        self.last_frame = Instant::now();
    }
}

/// Follows a grammar's file.
pub fn watch(path: PathBuf) -> super::Watch {
    Box::new(move || textfile::read(&path, grammar::MOST_BYTES))
}
