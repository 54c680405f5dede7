//! Where Android's main thread and the game thread meet.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crate::platform::{Display, Event};

/// Android declares an app frozen once its main thread has been silent for five seconds.
const LONGEST_WAIT: Duration = Duration::from_secs(4);

static INBOX: Mutex<Inbox> = Mutex::new(Inbox::EMPTY);
static CHANGED: Condvar = Condvar::new();

struct Inbox {
    events: Vec<Event>,
    display: Option<Display>,
    /// The game has yet to read this display.
    display_is_new: bool,
    is_asleep: bool,
}

impl Inbox {
    const EMPTY: Self =
        Self { events: Vec::new(), display: None, display_is_new: false, is_asleep: false };

    fn has_news(&self) -> bool {
        self.display_is_new || self.events.iter().any(|e| !matches!(e, Event::Acceleration(..)))
    }
}

fn lock() -> MutexGuard<'static, Inbox> {
    INBOX.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Leaves an event for the game. True if it was asleep and now needs a frame.
#[must_use]
pub fn post(event: Event) -> bool {
    let mut inbox = lock();
    let wakes = event == Event::Resumed && std::mem::take(&mut inbox.is_asleep);
    inbox.events.push(event);
    CHANGED.notify_all();
    wakes
}

pub fn set_display(display: Display) {
    let mut inbox = lock();
    (inbox.display, inbox.display_is_new) = (Some(display), true);
    CHANGED.notify_all();
}

pub fn display() -> Display {
    let mut inbox = lock();
    inbox.display_is_new = false;
    inbox.display.expect("Java reports the display before it starts the engine")
}

/// The events so far, at `deadline` or as soon as one of them is worth a frame.
pub fn take_by(deadline: Instant) -> Vec<Event> {
    let patience = deadline.saturating_duration_since(Instant::now());
    let waited = CHANGED.wait_timeout_while(lock(), patience, |inbox| !inbox.has_news());
    std::mem::take(&mut waited.unwrap_or_else(PoisonError::into_inner).0.events)
}

/// False if the player has come back in the meantime.
#[must_use]
pub fn fall_asleep() -> bool {
    let mut inbox = lock();
    inbox.is_asleep = !inbox.events.contains(&Event::Resumed);
    CHANGED.notify_all();
    inbox.is_asleep
}

/// Waits until the game has dealt with [`Event::Paused`].
pub fn await_sleep() {
    drop(CHANGED.wait_timeout_while(lock(), LONGEST_WAIT, |inbox| !inbox.is_asleep));
}

/// Forgets everything, as the death of the process would.
#[cfg(not(target_os = "android"))]
pub fn clear() {
    *lock() = Inbox::EMPTY;
}
