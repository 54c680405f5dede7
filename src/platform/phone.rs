//! What Android and iOS have in common: files, and the order of things on leaving the foreground.

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use campaign::Storage;
use serde::{Deserialize, Serialize};

use super::disk::{LogFolder, News, Outbox, SaveFolder};
use super::{Date, Device, Display, Event, LogStore, Message, Platform, Prompt};
use crate::audio::Speaker;
use crate::scene::Scene;

/// The part that each phone's system does in its own way.
pub trait System {
    const NAME: &str;
    /// The clock that stamps touches.
    fn now_ms(&self) -> f64;
    fn minutes_ahead_of_utc(&self) -> i64;
    fn display(&self) -> Display;
    fn poll(&mut self) -> Vec<Event>;
    /// Returns at once. Any answer comes as an [`Event`].
    fn ask(&mut self, request: Request);
    fn open_speaker(&mut self) -> Option<Speaker>;
    /// The next frame is due after `rest`, or sooner if there is input.
    fn rest(&mut self, rest: Duration);
    /// Everything is stored, and no frame is due until [`Event::Resumed`].
    fn sleep(&mut self);
}

#[derive(Serialize)]
#[serde(tag = "do", rename_all = "camelCase")]
pub enum Request {
    Share { text: String },
    ShareFile { path: PathBuf },
    Paste,
    AskForText(Prompt),
    Import,
    Vibrate { ms: u32 },
    Sense { on: bool },
    Claim(Claims),
}

/// Which of the system's gestures the screen wants for itself.
#[derive(Clone, Copy, Default, PartialEq, Serialize)]
pub struct Claims {
    pub back: bool,
    /// A stroke that begins at the screen's edge is a move in the game.
    pub edges: bool,
}

/// What the system knows at launch.
#[derive(Deserialize)]
pub struct Setup {
    pub model: String,
    pub language: String,
    /// The system may back this folder up.
    pub saves: PathBuf,
    /// This one it does not: logs leave the phone only when they are exported.
    pub logs: PathBuf,
    /// Where a file lies while the share sheet hands it over.
    pub exports: PathBuf,
}

pub struct Phone<S> {
    system: S,
    device: Device,
    saves: SaveFolder,
    logs: LogFolder,
    outbox: Outbox,
    claims: Claims,
    in_foreground: bool,
    /// The player has been told so, and once is enough.
    lacks_sensor: bool,
}

impl<S: System> Phone<S> {
    pub fn new(system: S, Setup { model, language, saves, logs, exports }: Setup) -> Self {
        let entropy = RandomState::new().hash_one(());
        Self {
            system,
            device: Device { system: S::NAME.into(), model, language, has_mouse: false, entropy },
            saves: SaveFolder::new(saves),
            outbox: Outbox::new(exports.clone()),
            logs: LogFolder::new(logs, exports).clearing_exports(),
            claims: Claims::default(),
            in_foreground: true,
            lacks_sensor: false,
        }
    }
}

impl<S: System> Platform for Phone<S> {
    fn now_ms(&self) -> f64 {
        self.system.now_ms()
    }

    fn date(&self) -> Date {
        let unix_ms = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis() as i64;
        Date { unix_ms, minutes_ahead_of_utc: self.system.minutes_ahead_of_utc() }
    }

    fn display(&self) -> Display {
        self.system.display()
    }

    fn device(&self) -> &Device {
        &self.device
    }

    fn poll(&mut self) -> Vec<Event> {
        let mut events = self.system.poll();
        for event in &events {
            match event {
                Event::Paused => self.in_foreground = false,
                Event::Resumed => self.in_foreground = true,
                Event::Told(Message::NoSensor) => self.lacks_sensor = true,
                _ => {}
            }
        }
        // No share sheet opens from the background, so news waits for the player's return.
        if self.in_foreground {
            events.extend(self.saves.failure().map(Event::Told));
            match self.logs.news().or_else(|| self.outbox.news()) {
                Some(News::Exported(path)) => self.system.ask(Request::ShareFile { path }),
                Some(News::Told(message)) => events.push(Event::Told(message)),
                None => {}
            }
        }
        events
    }

    fn storage(&mut self) -> &mut dyn Storage {
        &mut self.saves
    }

    fn logs(&mut self) -> &mut dyn LogStore {
        &mut self.logs
    }

    fn set_accelerometer(&mut self, on: bool) {
        if !self.lacks_sensor {
            self.system.ask(Request::Sense { on });
        }
    }

    fn open_speaker(&mut self) -> Option<Speaker> {
        self.system.open_speaker()
    }

    fn share(&mut self, text: &str) {
        self.system.ask(Request::Share { text: text.into() });
    }

    fn share_file(&mut self, name: &str, bytes: &[u8]) {
        self.outbox.put(name, bytes);
    }

    fn link_to(&self, _level: &str) -> Option<String> {
        None
    }

    fn paste(&mut self) {
        self.system.ask(Request::Paste);
    }

    fn ask_for_text(&mut self, prompt: Prompt) {
        self.system.ask(Request::AskForText(prompt));
    }

    fn import(&mut self) {
        self.system.ask(Request::Import);
    }

    fn vibrate(&mut self, ms: u32) {
        self.system.ask(Request::Vibrate { ms });
    }

    fn end_frame(&mut self, rest_ms: u32, scene: &Scene) {
        let shows_a_field = scene.targets.iter().any(|target| !target.is_widget);
        let claims = Claims { back: scene.has_way_back, edges: shows_a_field };
        if std::mem::replace(&mut self.claims, claims) != claims {
            self.system.ask(Request::Claim(claims));
        }
        if self.in_foreground {
            self.system.rest(Duration::from_millis(rest_ms.into()));
        } else {
            // From here on the system may kill the process without a word.
            self.saves.settle();
            self.logs.settle();
            self.system.sleep();
        }
    }
}
