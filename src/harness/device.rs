//! A pretend phone, whose clock and input the script controls.

use std::cell::RefCell;
use std::io;
use std::rc::Rc;

use campaign::{MemoryStorage, Storage};
use tables::Table;

use crate::audio::Speaker;
use crate::platform::{Date, Device, Display, Event, LogStore, Message, Platform, Prompt};
use crate::scene::Scene;

type Rows = Vec<(Table, Vec<u8>)>;

/// Noon on Monday 21 December 2026.
const SWITCHED_ON_UNIX_MS: i64 = 1_797_854_400_000;

pub struct Phone {
    pub now_ms: f64,
    /// A real clock, in milliseconds, by which time passes within a frame. Without one it does not.
    pub stopwatch: Option<fn() -> f64>,
    /// Its reading when the frame first asked the time.
    frame_began_ms: Option<f64>,
    pub display: Display,
    pub events: Vec<Event>,
    pub storage: MemoryStorage,
    /// Each flush so far, after the id of its session.
    pub logs: Vec<(String, Rows)>,
    pub log_bytes: u64,
    pub is_exporting: bool,
    pub is_sensing: bool,
    pub disk_is_full: bool,
    pub logs_are_refused: bool,
    /// The title of each request for the system's keyboard.
    pub prompts: Vec<String>,
    pub clipboard: String,
    /// The name and bytes of the file last handed to the user.
    pub shared_file: Option<(String, Vec<u8>)>,
    /// The rest that the game last asked for.
    pub rest_ms: u32,
}

impl Phone {
    pub fn new(display: Display) -> Self {
        Self {
            now_ms: 0.0,
            stopwatch: None,
            frame_began_ms: None,
            display,
            events: Vec::new(),
            storage: MemoryStorage::new(),
            logs: Vec::new(),
            log_bytes: 0,
            is_exporting: false,
            is_sensing: false,
            disk_is_full: false,
            logs_are_refused: false,
            prompts: Vec::new(),
            clipboard: String::new(),
            shared_file: None,
            rest_ms: 0,
        }
    }
}

/// The game's handle on a device that the script holds too.
pub struct Handle {
    phone: Rc<RefCell<Phone>>,
    device: Device,
}

impl Handle {
    pub fn new(phone: &Rc<RefCell<Phone>>, language: &str) -> Self {
        let device = Device {
            system: "script".into(),
            model: "A pretend phone".into(),
            language: language.into(),
            has_mouse: false,
            entropy: phone.borrow().now_ms as u64,
        };
        Self { phone: Rc::clone(phone), device }
    }
}

impl Platform for Handle {
    fn now_ms(&self) -> f64 {
        let mut phone = self.phone.borrow_mut();
        let reading_ms = phone.stopwatch.map_or(0.0, |read| read());
        phone.now_ms + (reading_ms - *phone.frame_began_ms.get_or_insert(reading_ms))
    }

    fn date(&self) -> Date {
        Date { unix_ms: SWITCHED_ON_UNIX_MS + self.now_ms() as i64, minutes_ahead_of_utc: 0 }
    }

    fn display(&self) -> Display {
        self.phone.borrow().display
    }

    fn device(&self) -> &Device {
        &self.device
    }

    fn poll(&mut self) -> Vec<Event> {
        let mut phone = self.phone.borrow_mut();
        phone.frame_began_ms = None;
        std::mem::take(&mut phone.events)
    }

    fn storage(&mut self) -> &mut dyn Storage {
        self
    }

    fn logs(&mut self) -> &mut dyn LogStore {
        self
    }

    fn set_accelerometer(&mut self, on: bool) {
        self.phone.borrow_mut().is_sensing = on;
    }

    fn open_speaker(&mut self) -> Option<Speaker> {
        None
    }

    fn share(&mut self, text: &str) {
        let mut device = self.phone.borrow_mut();
        device.clipboard = text.to_owned();
        device.events.push(Event::Told(Message::Copied));
    }

    fn share_file(&mut self, name: &str, bytes: &[u8]) {
        self.phone.borrow_mut().shared_file = Some((name.to_owned(), bytes.to_owned()));
    }

    fn link_to(&self, _level: &str) -> Option<String> {
        None
    }

    fn paste(&mut self) {
        let mut device = self.phone.borrow_mut();
        let pasted = Event::Pasted(device.clipboard.clone());
        device.events.push(pasted);
    }

    fn ask_for_text(&mut self, prompt: Prompt) {
        self.phone.borrow_mut().prompts.push(prompt.title);
    }

    fn import(&mut self) {
        self.phone.borrow_mut().events.push(Event::Told(Message::NoFilePicker));
    }

    fn vibrate(&mut self, _duration_ms: u32) {}

    fn end_frame(&mut self, rest_ms: u32, _scene: &Scene) {
        self.phone.borrow_mut().rest_ms = rest_ms;
    }
}

impl Storage for Handle {
    fn read(&mut self, name: &str) -> io::Result<Option<Vec<u8>>> {
        self.phone.borrow_mut().storage.read(name)
    }

    fn write(&mut self, name: &str, bytes: &[u8]) -> io::Result<()> {
        let mut device = self.phone.borrow_mut();
        if device.disk_is_full {
            return Err(io::ErrorKind::StorageFull.into());
        }
        device.storage.write(name, bytes)
    }

    fn rename(&mut self, from: &str, to: &str) -> io::Result<()> {
        self.phone.borrow_mut().storage.rename(from, to)
    }

    fn remove(&mut self, name: &str) -> io::Result<()> {
        Storage::remove(&mut self.phone.borrow_mut().storage, name)
    }
}

impl LogStore for Handle {
    fn bytes(&self) -> Option<u64> {
        Some(self.phone.borrow().log_bytes)
    }

    fn append(&mut self, session: &str, rows: Vec<(Table, Vec<u8>)>) {
        let mut phone = self.phone.borrow_mut();
        if phone.disk_is_full || phone.logs_are_refused {
            return phone
                .events
                .push(Event::Told(Message::CannotRecord("the disk is full".into())));
        }
        phone.log_bytes += rows.iter().map(|(_, bytes)| bytes.len() as u64).sum::<u64>();
        phone.logs.push((session.to_owned(), rows));
    }

    fn forget(&mut self, player_id: &str) {
        let mut phone = self.phone.borrow_mut();
        let names_them = |(table, bytes): &(Table, Vec<u8>)| {
            *table == Table::Sessions && String::from_utf8_lossy(bytes).contains(player_id)
        };
        let own = phone.logs.iter().filter(|(_, rows)| rows.iter().any(names_them));
        let own: Vec<_> = own.map(|(session, _)| session.clone()).collect();
        phone.logs.retain(|(session, _)| !own.contains(session));
        let kept = phone.logs.iter().flat_map(|(_, rows)| rows);
        phone.log_bytes = kept.map(|(_, bytes)| bytes.len() as u64).sum();
    }

    fn delete_all(&mut self) {
        let mut phone = self.phone.borrow_mut();
        (phone.logs, phone.log_bytes) = (Vec::new(), 0);
    }

    /// It stays part done, so that its progress can be looked at.
    fn export(&mut self, _file_name: &str) {
        self.phone.borrow_mut().is_exporting = true;
    }

    fn export_progress(&self) -> Option<f32> {
        self.phone.borrow().is_exporting.then_some(0.4)
    }

    fn cancel_export(&mut self) {
        self.phone.borrow_mut().is_exporting = false;
    }
}
