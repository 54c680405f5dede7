//! The audio session, and a hold on quad-snd's audio queue.
//!
//! quad-snd starts its queue once, panics if that fails, and keeps no handle to it. But a call
//! stops the queue for good, and in the background it should be stopped. Defining
//! `AudioQueueStart` here, as a forwarder, is what gets hold of it.

use std::ffi::c_void;
use std::ptr::{null, null_mut};
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::Relaxed;

use objc2_avf_audio::{AVAudioSession, AVAudioSessionCategoryAmbient};

use crate::audio::Speaker;

type Start = unsafe extern "C" fn(queue: *mut c_void, time: *const c_void) -> i32;

static QUEUE: AtomicPtr<c_void> = AtomicPtr::new(null_mut());

#[link(name = "AudioToolbox", kind = "framework")]
unsafe extern "C" {
    fn AudioQueuePause(queue: *mut c_void) -> i32;
}

pub fn open() -> Option<Speaker> {
    // An ambient session obeys the silent switch, and lets the player's own music play on.
    // SAFETY: the category is a constant of the framework.
    unsafe { AVAudioSession::sharedInstance().setCategory_error(AVAudioSessionCategoryAmbient?) }
        .ok()?;
    Some(Speaker::new(|_| true).switched_by(|_, on| turn(on)))
}

/// If this fails, as it may during a call, the game is silent until it next comes to the front.
fn turn(on: bool) {
    let queue = QUEUE.load(Relaxed);
    if queue.is_null() {
        return;
    }
    // SAFETY: quad-snd never disposes of its queue. The next `AudioQueueStart` after this binary's
    // is AudioToolbox's, which has that signature.
    unsafe {
        if !on {
            AudioQueuePause(queue);
        } else if AVAudioSession::sharedInstance().setActive_error(true).is_ok() {
            let start = libc::dlsym(libc::RTLD_NEXT, c"AudioQueueStart".as_ptr());
            if let Some(start) = std::mem::transmute::<*mut c_void, Option<Start>>(start) {
                start(queue, null());
            }
        }
    }
}

/// Always reports success, so that quad-snd carries on in silence.
#[unsafe(no_mangle)]
extern "C" fn AudioQueueStart(queue: *mut c_void, _time: *const c_void) -> i32 {
    QUEUE.store(queue, Relaxed);
    turn(true);
    0
}
