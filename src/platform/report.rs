//! An [`Event`] as JSON, the way that the browser's scripts and Android's Java send it.

use gesture::{Phase, Touch};
use serde::Deserialize;

use super::{Event, Key, Message};
use crate::gfx::vec2;

#[derive(Deserialize)]
pub enum Report {
    /// Time, finger, index into [`Phase::ALL`], x, y, pressure and size.
    Touch(f64, u32, usize, f32, f32, Option<f32>, Option<f32>),
    Acceleration(f64, [f32; 3]),
    Hover(f32, f32),
    Wheel(f32),
    Key(Key),
    Paused,
    Resumed,
    Pasted(String),
    Typed(String),
    /// A file of this name, whose bytes cross separately.
    Imported(String),
    Told(Message),
}

impl Report {
    pub fn into_event(self, take_file: impl FnOnce() -> Vec<u8>) -> Event {
        match self {
            Self::Touch(t_ms, finger, phase, x, y, pressure, size) => {
                Event::Touch(Touch { t_ms, finger, phase: Phase::ALL[phase], x, y, pressure, size })
            }
            Self::Acceleration(t_ms, sample) => Event::Acceleration(t_ms, sample),
            Self::Hover(x, y) => Event::Hover(vec2(x, y)),
            Self::Wheel(dp) => Event::Wheel(dp),
            Self::Key(key) => Event::Key(key),
            Self::Paused => Event::Paused,
            Self::Resumed => Event::Resumed,
            Self::Pasted(text) => Event::Pasted(text),
            Self::Typed(text) => Event::Typed(text),
            Self::Imported(name) => Event::Imported { name, bytes: take_file() },
            Self::Told(message) => Event::Told(message),
        }
    }
}
