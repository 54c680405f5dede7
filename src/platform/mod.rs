//! All that the game asks of the device. Nothing outside this module knows which one it runs on.

#[cfg(target_os = "linux")]
mod alsa;
#[cfg(feature = "android")]
pub mod android;
#[cfg(not(any(target_arch = "wasm32", target_os = "android", target_os = "ios")))]
pub mod desktop;
#[cfg(not(target_arch = "wasm32"))]
pub mod disk;
mod file_name;
#[cfg(target_os = "ios")]
pub mod ios;
#[cfg(all(test, not(target_os = "ios")))]
#[path = "ios/units.rs"]
mod ios_units;
#[cfg(any(feature = "android", target_os = "ios"))]
mod phone;
#[cfg(any(feature = "android", target_arch = "wasm32"))]
mod report;
#[cfg(target_arch = "wasm32")]
pub mod web;

use std::collections::BTreeMap;
use std::io;
use std::task::Poll;

use campaign::Storage;
use gesture::Touch;
use macroquad::miniquad::conf::Conf;
use serde::{Deserialize, Serialize};
use tables::Table;

pub use self::file_name::file_name;
use crate::audio::Speaker;
use crate::gfx::Vec2;
use crate::scene::Scene;

/// A file larger than this is not handed to the game.
pub const IMPORT_LIMIT_BYTES: u64 = 16 << 20;

/// Reads a file's text as it is now.
pub type Watch = Box<dyn FnMut() -> Result<String, textfile::Problem>>;

/// The part of a page's address after the `?`.
pub type Query = BTreeMap<String, String>;

/// The window that every platform starts from. Edges are smoothed in the shader, not by samples.
fn window_conf() -> Conf {
    Conf { window_title: "Immunopolis".into(), high_dpi: true, sample_count: 1, ..Conf::default() }
}

/// The device. A request that takes time is answered by a later [`Event`].
pub trait Platform {
    /// A monotonic clock, the one that stamps touches.
    fn now_ms(&self) -> f64;
    fn date(&self) -> Date;
    fn display(&self) -> Display;
    fn device(&self) -> &Device;
    /// What has happened since the last call, oldest first.
    fn poll(&mut self) -> Vec<Event>;
    fn storage(&mut self) -> &mut dyn Storage;
    /// What became of the last writes to the shelf of cities, where that is not known at once.
    fn poll_shelf(&mut self) -> Poll<io::Result<()>> {
        Poll::Ready(Ok(()))
    }
    fn logs(&mut self) -> &mut dyn LogStore;
    /// The accelerometer will be wanted. A system that needs the user's leave asks now, not in a play.
    fn expect_accelerometer(&mut self) {}
    /// Starts or stops [`Event::Acceleration`]. With no sensor, none come.
    fn set_accelerometer(&mut self, on: bool);
    /// The speaker, if there is one.
    fn open_speaker(&mut self) -> Option<Speaker>;
    /// Offers text to another app, or failing that copies it.
    fn share(&mut self, text: &str);
    /// Hands the user a file: to the share sheet on a phone, and elsewhere to the downloads.
    /// `name` is a plain file name with an extension: see [`file_name`].
    fn share_file(&mut self, name: &str, bytes: &[u8]);
    /// An address that opens the game on `level`, where the game has an address.
    fn link_to(&self, level: &str) -> Option<String>;
    /// Asks for the clipboard's text.
    fn paste(&mut self);
    /// Asks for a line of text with the system's keyboard, where there is one. If the user accepts,
    /// the answer is an [`Event::Typed`].
    fn ask_for_text(&mut self, _prompt: Prompt) {}
    /// Lets the user pick a file.
    fn import(&mut self);
    /// A way to follow the last [`Event::Imported`] file as it is edited, where there is one.
    fn watch_import(&mut self) -> Option<Watch> {
        None
    }
    fn vibrate(&mut self, duration_ms: u32);
    /// Ends a frame. The next comes after `rest_ms` at the latest.
    fn end_frame(&mut self, rest_ms: u32, scene: &Scene);
}

/// Where playtest logs are kept. No call waits for the storage; a failure comes as a [`Message`].
pub trait LogStore {
    /// How much is stored, once that is known.
    fn bytes(&self) -> Option<u64>;
    /// Adds whole rows to a session's tables, in this order. After a failure that session takes no more,
    /// so that no listed play has a hole in it; other sessions are tried afresh.
    fn append(&mut self, session: &str, rows: Vec<(Table, Vec<u8>)>);
    /// Deletes the sessions of one player.
    fn forget(&mut self, player_id: &str);
    fn delete_all(&mut self);
    /// Starts packing everything into an archive, which the platform then hands to the user.
    fn export(&mut self, file_name: &str);
    /// From 0 to 1, while an export runs.
    fn export_progress(&self) -> Option<f32>;
    fn cancel_export(&mut self);
}

/// A request for a line of text.
#[derive(Serialize)]
pub struct Prompt {
    pub title: String,
    /// What the field holds to begin with.
    pub text: String,
    /// In characters.
    pub limit: usize,
    /// The labels of the two buttons.
    pub accept: String,
    pub cancel: String,
}

/// What the game runs on.
#[derive(Clone, Debug, Deserialize)]
pub struct Device {
    /// Such as `android`, `linux` or `web`.
    pub system: String,
    /// The model, never a name that its owner gave it.
    pub model: String,
    /// The user's language, such as `it-CH`.
    pub language: String,
    pub has_mouse: bool,
    /// Differs at every launch. All seeds and ids come from it.
    pub entropy: u64,
}

/// The wall clock.
#[derive(Clone, Copy, Debug, Deserialize)]
pub struct Date {
    pub unix_ms: i64,
    pub minutes_ahead_of_utc: i64,
}

impl Date {
    /// Days since 1 January 1970, by the local calendar.
    pub fn day(self) -> u32 {
        ((self.unix_ms / 60_000 + self.minutes_ahead_of_utc) / (24 * 60)).try_into().unwrap_or(0)
    }

    /// The moment in UTC, as a file name may hold it. Later moments sort later.
    pub fn stamp(self) -> String {
        let moment =
            std::time::UNIX_EPOCH + std::time::Duration::from_millis(self.unix_ms.unsigned_abs());
        humantime::format_rfc3339_seconds(moment).to_string().replace(':', "")
    }
}

/// The screen, in the platform's own dp.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub struct Display {
    pub width: f32,
    pub height: f32,
    pub px_per_dp: f32,
    pub mm_per_dp: f32,
    /// What notches and system bars cover: left, top, right, bottom.
    pub insets: [f32; 4],
}

/// A key, or its equivalent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Key {
    Back,
    Up,
    Down,
    Left,
    Right,
    Enter,
    Tab,
    ShiftTab,
    Backspace,
    Char(char),
}

/// Something that happened. Positions are in the platform's dp.
#[derive(Clone, Debug, PartialEq)]
#[allow(dead_code, reason = "no platform has them all")]
pub enum Event {
    Touch(Touch),
    /// At this time: m/s², gravity included, on Android's axes.
    Acceleration(f64, [f32; 3]),
    /// The mouse moved with no button down.
    Hover(Vec2),
    /// The wheel turned, by this many dp towards the end of a page.
    Wheel(f32),
    Key(Key),
    /// The game left the foreground, and may get no more frames.
    Paused,
    Resumed,
    Pasted(String),
    Typed(String),
    Imported {
        name: String,
        bytes: Vec<u8>,
    },
    Told(Message),
}

/// News for the player about a request.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub enum Message {
    Copied,
    CannotShare,
    CannotPaste,
    NoFilePicker,
    /// The phone has no app that picks files.
    NoFilesApp,
    NoSensor,
    /// A picked file could not be read, for this reason.
    CannotRead(String),
    /// A write failed after it was accepted, for this reason.
    CannotStore(String),
    CannotRecord(String),
    CannotDelete(String),
    CannotExport(String),
    /// The file is in the browser's downloads.
    Downloaded,
    /// The file is at this path.
    Exported(String),
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_day_turns_at_local_midnight() {
        let unix_ms = (20_808 * 24 + 23) * 3_600_000;
        let day = |minutes_ahead_of_utc| Date { unix_ms, minutes_ahead_of_utc }.day();
        assert_eq!([-600, 0, 59, 60].map(day), [20_808, 20_808, 20_808, 20_809]);
    }
}
