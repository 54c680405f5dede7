//! A pretend phone, whose clock and input the script controls.

use std::cell::RefCell;
use std::io;
use std::rc::Rc;

use campaign::{MemoryStorage, Storage};

use crate::audio::Speaker;
use crate::platform::{Date, Display, Event, Message, Platform};
use crate::ui::Scene;

/// Noon on Monday 21 December 2026.
const SWITCHED_ON_UNIX_MS: i64 = 1_797_854_400_000;

pub struct Device {
    pub now_ms: f64,
    pub display: Display,
    pub language: String,
    pub events: Vec<Event>,
    pub storage: MemoryStorage,
    pub disk_is_full: bool,
    pub clipboard: String,
    /// The rest that the game last asked for.
    pub rest_ms: u32,
}

impl Device {
    pub fn new(display: Display) -> Self {
        Self {
            now_ms: 0.0,
            display,
            language: "en".into(),
            events: Vec::new(),
            storage: MemoryStorage::new(),
            disk_is_full: false,
            clipboard: String::new(),
            rest_ms: 0,
        }
    }
}

/// The game's handle on a device that the script holds too.
pub struct Handle(pub Rc<RefCell<Device>>);

impl Platform for Handle {
    fn now_ms(&self) -> f64 {
        self.0.borrow().now_ms
    }

    fn date(&self) -> Date {
        Date { unix_ms: SWITCHED_ON_UNIX_MS + self.now_ms() as i64, minutes_ahead_of_utc: 0 }
    }

    fn display(&self) -> Display {
        self.0.borrow().display
    }

    fn language(&self) -> String {
        self.0.borrow().language.clone()
    }

    fn poll(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.0.borrow_mut().events)
    }

    fn storage(&mut self) -> &mut dyn Storage {
        self
    }

    fn open_speaker(&mut self) -> Option<Speaker> {
        None
    }

    fn share(&mut self, text: &str) {
        let mut device = self.0.borrow_mut();
        device.clipboard = text.to_owned();
        device.events.push(Event::Told(Message::Copied));
    }

    fn link_to(&self, _level: &str) -> Option<String> {
        None
    }

    fn paste(&mut self) {
        let mut device = self.0.borrow_mut();
        let pasted = Event::Pasted(device.clipboard.clone());
        device.events.push(pasted);
    }

    fn import(&mut self) {
        self.0.borrow_mut().events.push(Event::Told(Message::NoFilePicker));
    }

    fn vibrate(&mut self, _duration_ms: u32) {}

    fn end_frame(&mut self, rest_ms: u32, _scene: &Scene) {
        self.0.borrow_mut().rest_ms = rest_ms;
    }
}

impl Storage for Handle {
    fn read(&mut self, name: &str) -> io::Result<Option<Vec<u8>>> {
        self.0.borrow_mut().storage.read(name)
    }

    fn write(&mut self, name: &str, bytes: &[u8]) -> io::Result<()> {
        let mut device = self.0.borrow_mut();
        if device.disk_is_full {
            return Err(io::ErrorKind::StorageFull.into());
        }
        device.storage.write(name, bytes)
    }

    fn rename(&mut self, from: &str, to: &str) -> io::Result<()> {
        self.0.borrow_mut().storage.rename(from, to)
    }
}
