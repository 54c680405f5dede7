//! Android. The Java in `android/` is the other half.
//!
//! ```text
//! main thread   Java ── Native.report(JSON) ─▶ inbox ─▶ poll ─▶ App   game thread
//!               Java ◀──────── Host.ask(JSON) ◀──────────────── App
//! ```
//!
//! The game thread is miniquad's, and outlives every activity. Built for a desktop, this module
//! has a stand-in for miniquad that draws nothing, so that Robolectric can run all the rest.

#[cfg(target_os = "android")]
pub mod engine;
#[cfg(not(target_os = "android"))]
#[path = "windowless.rs"]
pub mod engine;
mod inbox;
mod java;

use std::time::{Duration, Instant};

use self::java::Host;
use super::phone::{Phone, Request, System};
use super::{Display, Event};
use crate::audio::Speaker;

struct Android {
    host: Host,
    has_audio: bool,
    frame_began: Instant,
    frame_is_due: Instant,
}

/// The platform, from what `Native.start` has left. Called once, on the game thread.
fn open() -> Phone<Android> {
    let (host, start) = java::take_start().expect("Java calls Native.start before the engine");
    let now = Instant::now();
    let system = Android { host, has_audio: start.has_audio, frame_began: now, frame_is_due: now };
    Phone::new(system, start.setup)
}

impl System for Android {
    const NAME: &str = "android";

    fn now_ms(&self) -> f64 {
        self.host.now_ms()
    }

    fn minutes_ahead_of_utc(&self) -> i64 {
        self.host.minutes_ahead_of_utc().into()
    }

    fn display(&self) -> Display {
        inbox::display()
    }

    /// The rest is taken here, not at the end of a frame, which would hold that frame back.
    fn poll(&mut self) -> Vec<Event> {
        let events = inbox::take_by(self.frame_is_due);
        self.frame_began = Instant::now();
        events
    }

    fn ask(&mut self, request: Request) {
        self.host.ask(&request);
    }

    fn open_speaker(&mut self) -> Option<Speaker> {
        self.has_audio.then(engine::open_speaker).flatten()
    }

    fn rest(&mut self, rest: Duration) {
        self.frame_is_due = self.frame_began + rest;
        engine::request_frame();
    }

    fn sleep(&mut self) {
        self.frame_is_due = self.frame_began;
        if !inbox::fall_asleep() {
            engine::request_frame();
        }
    }
}
