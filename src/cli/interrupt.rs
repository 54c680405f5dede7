//! Ctrl-C, which leaves no draft behind.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, Once, PoisonError};
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};

/// A flag that is polled is the one way to hear a signal that every desktop has.
const POLL: Duration = Duration::from_millis(10);

static BUSY: Mutex<()> = Mutex::new(());

/// From now on, a signal to stop removes the open drafts before it ends the process.
pub fn watch() {
    static WATCHING: Once = Once::new();
    WATCHING.call_once(|| {
        let heard = Arc::new(AtomicUsize::new(0));
        for signal in [SIGINT, SIGTERM] {
            // Where this fails the signal keeps its usual effect, and a hidden draft may stay.
            let _ = signal_hook::flag::register_usize(signal, Arc::clone(&heard), signal as usize);
        }
        std::thread::spawn(move || {
            while heard.load(Ordering::Relaxed) == 0 {
                std::thread::sleep(POLL);
            }
            let _idle = BUSY.lock();
            textfile::discard_drafts(|| {
                let _ = signal_hook::low_level::emulate_default_handler(
                    heard.load(Ordering::Relaxed) as i32,
                );
            });
        });
    });
}

/// Does a short piece of work that a signal must not cut in half.
pub fn whole<T>(work: impl FnOnce() -> T) -> T {
    watch();
    let _busy = BUSY.lock().unwrap_or_else(PoisonError::into_inner);
    work()
}
