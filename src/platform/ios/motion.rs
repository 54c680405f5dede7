//! The accelerometer, through Core Motion.

use block2::RcBlock;
use objc2::rc::Retained;
use objc2_core_motion::{CMAcceleration, CMAccelerometerData, CMMotionManager};
use objc2_foundation::{NSError, NSOperationQueue};

use super::{post, units};
use crate::platform::{Event, Message};

const PERIOD_S: f64 = 0.02;

pub struct Accelerometer {
    manager: Retained<CMMotionManager>,
    /// Apple advises against the main queue.
    queue: Retained<NSOperationQueue>,
}

impl Accelerometer {
    /// An app should have only one.
    pub fn new() -> Self {
        let queue = NSOperationQueue::new();
        // One at a time keeps the samples in order.
        queue.setMaxConcurrentOperationCount(1);
        // SAFETY: it has no preconditions.
        Self { manager: unsafe { CMMotionManager::new() }, queue }
    }

    pub fn turn(&self, on: bool) {
        let (Self { manager, queue }, handler) = (self, RcBlock::new(report));
        // SAFETY: the manager copies the block, which any thread may run.
        unsafe {
            if !on {
                manager.stopAccelerometerUpdates();
            } else if manager.isAccelerometerAvailable() {
                manager.setAccelerometerUpdateInterval(PERIOD_S);
                manager
                    .startAccelerometerUpdatesToQueue_withHandler(queue, RcBlock::as_ptr(&handler));
            } else {
                post(Event::Told(Message::NoSensor));
            }
        }
    }
}

fn report(sample: *mut CMAccelerometerData, _: *mut NSError) {
    // SAFETY: the sample is null after an error, and otherwise lives until this returns.
    let read = unsafe { sample.as_ref().map(|sample| (sample.timestamp(), sample.acceleration())) };
    if let Some((t_s, CMAcceleration { x, y, z })) = read {
        post(Event::Acceleration(t_s * 1000.0, units::acceleration([x, y, z])));
    }
}
