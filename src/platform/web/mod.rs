//! The browser. The scripts in `web/site` are the other half.

mod cities;
mod host;
mod logs;

use std::io;
use std::task::Poll;

use campaign::Storage;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use self::host::{Request, ask, call, send};
use self::logs::BrowserLogs;
use super::report::Report;
use super::{Date, Device, Display, Event, LogStore, Platform, Prompt, Query, window_conf};
use crate::audio::Speaker;
use crate::scene::Scene;

/// Enough for a large city. What is never touched takes no memory.
const HEAP_BYTES: usize = 64 << 20;

/// Starts `game` on the page's canvas, and returns while it runs.
pub fn run(game: impl AsyncFnOnce(Box<dyn Platform>, Query) + 'static) -> std::process::ExitCode {
    // The heap never shrinks, and each time that it grows the browser may stop to collect garbage.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(HEAP_BYTES)));
    let start: Start = ask(&Request::Start);
    let mut conf = window_conf();
    // The page asks for each frame, so that a still screen costs next to nothing.
    conf.platform.blocking_event_loop = true;
    let (query, web) = (start.query.clone(), Web { start, logs: BrowserLogs::default() });
    macroquad::Window::from_config(conf, async { game(Box::new(web), query).await });
    std::process::ExitCode::SUCCESS
}

#[derive(Deserialize)]
struct Start {
    device: Device,
    address: String,
    has_audio: bool,
    query: Query,
}

struct Web {
    start: Start,
    logs: BrowserLogs,
}

impl Platform for Web {
    fn now_ms(&self) -> f64 {
        ask(&Request::Now)
    }

    fn date(&self) -> Date {
        ask(&Request::Date)
    }

    fn display(&self) -> Display {
        ask(&Request::Display)
    }

    fn device(&self) -> &Device {
        &self.start.device
    }

    fn poll(&mut self) -> Vec<Event> {
        let event = |report: Report| report.into_event(|| call(&Request::TakeFile));
        ask::<Vec<Report>>(&Request::Poll)
            .into_iter()
            .map(event)
            .chain(self.logs.step().map(Event::Told))
            .collect()
    }

    fn storage(&mut self) -> &mut dyn Storage {
        self
    }

    fn poll_shelf(&mut self) -> Poll<io::Result<()>> {
        match try_to(&Request::IsShelfStored) {
            Ok(false) => Poll::Pending,
            ended => Poll::Ready(ended.map(drop)),
        }
    }

    fn logs(&mut self) -> &mut dyn LogStore {
        &mut self.logs
    }

    fn expect_accelerometer(&mut self) {
        call(&Request::AskForMotion);
    }

    fn set_accelerometer(&mut self, on: bool) {
        call(&Request::Sense { on });
    }

    fn open_speaker(&mut self) -> Option<Speaker> {
        self.start.has_audio.then(|| Speaker::new(quad_snd::Sound::is_loaded))
    }

    fn share(&mut self, text: &str) {
        call(&Request::Share { text });
    }

    fn share_file(&mut self, name: &str, bytes: &[u8]) {
        send(&Request::ShareFile { name }, bytes);
    }

    fn link_to(&self, level: &str) -> Option<String> {
        Some(format!("{}?play={level}", self.start.address))
    }

    fn paste(&mut self) {
        call(&Request::Paste);
    }

    fn ask_for_text(&mut self, prompt: Prompt) {
        call(&Request::AskForText(prompt));
    }

    fn import(&mut self) {
        call(&Request::Import);
    }

    fn vibrate(&mut self, ms: u32) {
        call(&Request::Vibrate { ms });
    }

    fn end_frame(&mut self, rest: u32, scene: &Scene) {
        let probed = self.start.query.contains_key("probe").then_some(scene);
        call(&Request::EndFrame { rest, nested: scene.has_way_back, scene: probed });
    }
}

impl Storage for Web {
    fn read(&mut self, name: &str) -> io::Result<Option<Vec<u8>>> {
        Ok(try_to::<Option<String>>(&Request::Read { name })?.map(String::into_bytes))
    }

    fn write(&mut self, name: &str, bytes: &[u8]) -> io::Result<()> {
        try_to(&Request::Write { name, text: str::from_utf8(bytes).map_err(io::Error::other)? })
    }

    fn rename(&mut self, from: &str, to: &str) -> io::Result<()> {
        try_to(&Request::Rename { from, to })
    }

    fn remove(&mut self, name: &str) -> io::Result<()> {
        try_to(&Request::Remove { name })
    }
}

fn try_to<T: DeserializeOwned>(request: &Request<'_>) -> io::Result<T> {
    ask::<Result<T, String>>(request).map_err(|cause| match cause.contains("QuotaExceededError") {
        true => io::ErrorKind::StorageFull.into(),
        false => io::Error::other(cause),
    })
}
