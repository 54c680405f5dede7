//! A stand-in for miniquad's Android half, for the tests in `android/tests`.
//!
//! It has miniquad's exports and its blocking loop: a thread that takes messages in order and runs
//! a frame for each request. It draws nothing, and tells `Probe.java` what the last frame showed.
#![expect(unsafe_code, reason = "Java finds the exports by their names")]

use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use jni::EnvUnowned;
use jni::errors::ThrowRuntimeExAndDefault;
use jni::objects::{JClass, JObject, JString};
use jni::sys::jint;
use serde::Serialize;
use serde_json::Value;

use crate::audio::Speaker;
use crate::platform::Platform;
use crate::scene::Scene;

/// In place of the wait for the screen.
const SWAP: Duration = Duration::from_millis(1);

static GAME: Mutex<Option<(Sender<Message>, JoinHandle<()>)>> = Mutex::new(None);
static SEEN: Mutex<Seen> = Mutex::new(Seen::NOTHING);

enum Message {
    Surface(bool),
    Frame,
    Kill,
}

#[derive(Serialize)]
struct Seen {
    starts: u32,
    frames: u32,
    /// Frames asked for with no surface. After one of these, miniquad's loop would spin.
    spins: u32,
    scene: Value,
}

impl Seen {
    const NOTHING: Self = Self { starts: 0, frames: 0, spins: 0, scene: Value::Null };
}

fn lock<T>(mutex: &'static Mutex<T>) -> MutexGuard<'static, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn send(message: Message) {
    if let Some((messages, _)) = &*lock(&GAME) {
        let _ = messages.send(message);
    }
}

pub fn request_frame() {
    send(Message::Frame);
}

pub fn open_speaker() -> Option<Speaker> {
    None
}

/// Starts the game thread. `open` makes the game there, as a function that runs one frame.
pub fn start<Frame: FnMut() + 'static>(open: fn(Box<dyn Platform>) -> Frame) {
    let (messages, queue) = mpsc::channel();
    lock(&SEEN).starts += 1;
    let game = thread::spawn(move || run(open(Box::new(super::open())), queue));
    *lock(&GAME) = Some((messages, game));
}

/// Notes a frame for `Probe.java`.
pub fn show(scene: &Scene) {
    let mut seen = lock(&SEEN);
    seen.frames += 1;
    seen.scene = serde_json::to_value(scene).unwrap_or_default();
}

fn run(mut frame: impl FnMut(), messages: Receiver<Message>) {
    let mut has_surface = false;
    for message in messages {
        match message {
            Message::Surface(exists) => has_surface = exists,
            Message::Frame if has_surface => {
                frame();
                thread::sleep(SWAP);
            }
            Message::Frame => lock(&SEEN).spins += 1,
            Message::Kill => break,
        }
    }
    // A killed process runs no destructor, so nothing gets a last chance to be stored.
    std::mem::forget(frame);
}

#[unsafe(no_mangle)]
extern "system" fn Java_quad_1native_QuadNative_surfaceOnSurfaceCreated(
    _: EnvUnowned,
    _: JClass,
    _: JObject,
) {
    send(Message::Surface(true));
}

#[unsafe(no_mangle)]
extern "system" fn Java_quad_1native_QuadNative_surfaceOnSurfaceChanged(
    _: EnvUnowned,
    _: JClass,
    _: JObject,
    _: jint,
    _: jint,
) {
    request_frame();
}

#[unsafe(no_mangle)]
extern "system" fn Java_quad_1native_QuadNative_surfaceOnSurfaceDestroyed(
    _: EnvUnowned,
    _: JClass,
) {
    send(Message::Surface(false));
}

#[unsafe(no_mangle)]
extern "system" fn Java_org_immunopolis_game_Probe_seen<'call>(
    mut env: EnvUnowned<'call>,
    _: JClass,
) -> JString<'call> {
    let json = serde_json::to_string(&*lock(&SEEN)).unwrap_or_default();
    env.with_env(|env| env.new_string(json)).resolve::<ThrowRuntimeExAndDefault>()
}

#[unsafe(no_mangle)]
extern "system" fn Java_org_immunopolis_game_Probe_kill(_: EnvUnowned, _: JClass) {
    send(Message::Kill);
    let game = lock(&GAME).take();
    game.map(|(_, thread)| thread.join());
    super::inbox::clear();
    *lock(&SEEN) = Seen::NOTHING;
}
