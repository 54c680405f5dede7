//! One finger's time on the glass, and what it amounts to.

use crate::trail::{Leg, Mark, Trail};
use crate::{Gesture, Kind, Point, Stroke, Touch};

/// How long a finger must stay in place to be a hold.
pub const HOLD_MS: f64 = 400.0;
/// A finger that strays no further than this has not moved.
const JITTER_MM: f32 = 2.5;
/// The shortest swipe. A quick press that slides less is a tap with a rolling thumb.
const SWIPE_MM: f32 = 5.0;
/// A straight stroke this brief is a swipe at any speed.
const QUICK_MS: f64 = 300.0;
/// A straight stroke this fast is a swipe at any duration.
const FAST_MM_PER_S: f32 = 120.0;
/// Screens report a lift some 40 ms after the last move; a longer rest ends a drag.
const LIFT_MS: f64 = 100.0;

/// What a contact is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Still,
    Held,
    Moving,
    Pinching,
    /// A palm, or a finger left over from a pinch: silent until it lifts.
    Ignored,
}

#[derive(Clone, Debug)]
pub struct Press {
    pub finger: u32,
    pub role: Role,
    pub down: Mark,
    pub now: Mark,
    /// Where it was when the newest finger landed. A pinch is measured from there.
    pub anchor: Point,
    /// It was still when another finger landed, so if it stays it is only resting on the glass.
    pub resting: bool,
    /// It was moving when another finger landed.
    pub busy: bool,
    reach_mm: f32,
    mm_per_unit: f32,
    trail: Trail,
}

impl Press {
    pub fn new(touch: &Touch, role: Role, mm_per_unit: f32) -> Self {
        let down = Mark { at: touch.at(), t_ms: touch.t_ms };
        Self {
            finger: touch.finger,
            role,
            down,
            now: down,
            anchor: down.at,
            resting: false,
            busy: false,
            reach_mm: 0.0,
            mm_per_unit,
            trail: Trail::new(down, mm_per_unit),
        }
    }

    /// Whether a screen has been told that it began, and not yet that it ended.
    pub fn is_live(&self) -> bool {
        matches!(self.role, Role::Still | Role::Held | Role::Moving)
    }

    /// Follows the finger. Returns where a step of a drag began, if this is one.
    pub fn follow(&mut self, touch: &Touch) -> Option<Point> {
        let from = self.now.at;
        self.now = Mark { at: touch.at(), t_ms: touch.t_ms.max(self.now.t_ms) };
        self.trail.extend(self.now);
        self.reach_mm = self.reach_mm.max(self.mm(self.down.at, self.now.at));
        match self.role {
            Role::Still | Role::Held if self.reach_mm > JITTER_MM => {
                self.role = Role::Moving;
                Some(self.down.at)
            }
            Role::Moving if from != self.now.at => Some(from),
            _ => None,
        }
    }

    /// Whether it lay unmoving under other fingers' gestures for longer than any tap.
    pub fn only_rested(&self) -> bool {
        self.resting && self.reach_mm < SWIPE_MM && self.duration_ms() >= HOLD_MS
    }

    /// Its last stroke and its gestures, as of now. Aiming and then flicking is two gestures.
    pub fn conclude(&self) -> (Option<Stroke>, [Option<Gesture>; 2]) {
        if self.role != Role::Moving {
            let kind = if self.duration_ms() >= HOLD_MS { Kind::Hold } else { Kind::Tap };
            return (None, [None, Some(between(kind, self.down, self.now))]);
        }
        let leg = self.trail.last_leg();
        let stroke = Stroke {
            start: leg.from.at,
            end: leg.to.at,
            speed: leg.from.at.distance(leg.to.at) * 1000.0 / leg.moving_ms.max(1.0) as f32,
            rest_ms: self.now.t_ms - leg.stopped_ms,
        };
        let gestures = if self.is_swipe(&stroke, &leg) {
            let aimed = self.mm(self.down.at, leg.from.at) >= SWIPE_MM;
            let t_ms = if aimed { leg.to.t_ms - leg.moving_ms } else { self.down.t_ms };
            let (from, to) = (Mark { t_ms, ..leg.from }, Mark { at: leg.to.at, ..self.now });
            let aim = aimed.then(|| between(Kind::Drag, self.down, from));
            [aim, Some(between(Kind::Swipe, from, to))]
        } else {
            let rolled = self.reach_mm < SWIPE_MM && self.duration_ms() <= QUICK_MS;
            [None, Some(between(if rolled { Kind::Tap } else { Kind::Drag }, self.down, self.now))]
        };
        (Some(stroke), gestures)
    }

    fn is_swipe(&self, stroke: &Stroke, leg: &Leg) -> bool {
        let is_fast = stroke.speed * self.mm_per_unit >= FAST_MM_PER_S;
        // The end of a long wandering drag is often brief and straight too, so it must be fast.
        let is_brief = leg.moving_ms <= QUICK_MS && self.mm(self.down.at, stroke.start) < SWIPE_MM;
        self.mm(stroke.start, stroke.end) >= SWIPE_MM
            && stroke.rest_ms <= LIFT_MS
            && (is_fast || is_brief)
    }

    fn duration_ms(&self) -> f64 {
        self.now.t_ms - self.down.t_ms
    }

    fn mm(&self, from: Point, to: Point) -> f32 {
        from.distance(to) * self.mm_per_unit
    }
}

/// The gesture of this kind from one mark to another.
pub fn between(kind: Kind, from: Mark, to: Mark) -> Gesture {
    Gesture { kind, t_ms: from.t_ms, duration_ms: to.t_ms - from.t_ms, start: from.at, end: to.at }
}
