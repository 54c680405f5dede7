//! What the recogniser tells a screen.

use strum::{IntoStaticStr, VariantArray};

use crate::Point;

/// The six gestures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Kind {
    /// A short press in one place.
    Tap,
    /// The second of two taps close together. The first was reported as a tap.
    DoubleTap,
    /// A long press in one place.
    Hold,
    /// A quick straight stroke, released while moving.
    Swipe,
    /// Any other movement of one finger.
    Drag,
    /// Two fingers moving apart or together.
    Pinch,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Self; 6] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its name in the logs.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// A finished gesture. The points of a pinch are those of the finger that moved further.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gesture {
    /// Which gesture it was.
    pub kind: Kind,
    /// When it began.
    pub t_ms: f64,
    /// How long it lasted.
    pub duration_ms: f64,
    /// Where it began.
    pub start: Point,
    /// Where it ended.
    pub end: Point,
}

/// The last straight part of a press, without the hook that a thumb makes as it lifts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    /// Where it began: at the last corner or pause, or where the finger landed.
    pub start: Point,
    /// Where it ended.
    pub end: Point,
    /// Its mean speed, in units a second.
    pub speed: f32,
    /// How long the finger then rested before it lifted.
    pub rest_ms: f64,
}

/// Something that a screen may act on. Each `Pressed` ends in one `Released` or one `Cancelled`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(missing_docs, reason = "the fields are those of a touch, or are told with their variant")]
pub enum Signal {
    /// A finger landed.
    Pressed { t_ms: f64, finger: u32, at: Point },
    /// A finger has stayed where it landed for [`HOLD_MS`](crate::HOLD_MS), and is still down.
    Held { t_ms: f64, finger: u32, at: Point },
    /// A finger that landed at `start` moved by more than jitter. The steps add up to its path.
    Dragged { t_ms: f64, finger: u32, start: Point, from: Point, to: Point },
    /// Two fingers became a pinch. Both their presses have just been cancelled.
    Pinched { t_ms: f64, centre: Point, outwards: bool },
    /// A finger lifted. It has a `stroke` if it was dragged, however slowly.
    Released { t_ms: f64, finger: u32, at: Point, stroke: Option<Stroke> },
    /// A press came to nothing: the system took it, or it proved to be a palm or half of a pinch.
    Cancelled { t_ms: f64, finger: u32 },
    /// A gesture is complete.
    Finished(Gesture),
}
