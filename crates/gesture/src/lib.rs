//! One recogniser that turns timestamped touches into gestures, for every screen.
//!
//! A [`Touch`] is one report about one finger. A *press* is a finger's time on the glass. The
//! [`Recogniser`] answers touches with [`Signal`]s: live ones while a press lasts, and a finished
//! [`Gesture`] when it ends. A [`Stroke`] is the last straight part of a press, so that a finger
//! can aim and then flick without lifting. Every threshold is in millimetres or milliseconds.
//!
//! ```
//! use gesture::{Kind, Phase, Point, Recogniser, Signal, Touch};
//!
//! let mut recogniser = Recogniser::new(0.14);
//! recogniser.feed(Touch::new(0.0, 0, Phase::Down, Point::new(240.0, 700.0)));
//! recogniser.feed(Touch::new(90.0, 0, Phase::Up, Point::new(250.0, 550.0)));
//! let last = recogniser.drain().last();
//! assert!(matches!(last, Some(Signal::Finished(swipe)) if swipe.kind == Kind::Swipe));
//! ```

mod point;
mod press;
mod recogniser;
mod signal;
mod touch;
mod trail;

pub use point::Point;
pub use press::HOLD_MS;
pub use recogniser::Recogniser;
pub use signal::{Gesture, Kind, Signal, Stroke};
pub use touch::{Phase, Touch};
