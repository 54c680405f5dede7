//! All the fingers together: which are presses, which a pinch, and which a palm.

use crate::press::{HOLD_MS, Press, Role, between};
use crate::trail::Mark;
use crate::{Gesture, Kind, Phase, Signal, Touch};

/// Contacts beyond this many are ignored.
const MAX_CONTACTS: usize = 10;
/// A contact this wide is a palm. A flat thumb is about 20 mm.
const PALM_MM: f32 = 25.0;
/// The longest gap, and the greatest distance, between the two taps of a double tap.
const DOUBLE_TAP_MS: f64 = 300.0;
const DOUBLE_TAP_MM: f32 = 7.0;
/// How much the gap between two fingers must change to be a pinch.
const PINCH_MM: f32 = 6.0;
/// How far a finger must go against the other to take part in a pinch.
const PINCH_SHARE_MM: f32 = 1.0;
/// Fingers that land this close in time and place are a pair, and may pinch with one kept still.
const PAIR_MS: f64 = 200.0;
const PAIR_MM: f32 = 40.0;

/// Turns touches into [`Signal`]s.
///
/// While touches and [`advance`](Self::advance) come in order of time, the signals do not depend
/// on how often `advance` is called.
#[derive(Clone, Debug)]
pub struct Recogniser {
    mm_per_unit: f32,
    /// In order of landing.
    presses: Vec<Press>,
    last_tap: Option<Gesture>,
    signals: Vec<Signal>,
}

impl Recogniser {
    /// A recogniser for a screen on which one unit of position is `mm_per_unit` millimetres.
    pub fn new(mm_per_unit: f32) -> Self {
        // Room for a few fingers and one touch's signals, so that play allocates nothing.
        let (presses, signals) = (Vec::with_capacity(4), Vec::with_capacity(16));
        Self { mm_per_unit, presses, last_tap: None, signals }
    }

    /// Takes one touch. One that is not finite, or whose finger never landed, is ignored.
    pub fn feed(&mut self, touch: Touch) {
        if !touch.is_finite() {
            return;
        }
        self.advance(touch.t_ms);
        let known = self.presses.iter().position(|press| press.finger == touch.finger);
        match (touch.phase, known) {
            (Phase::Down, _) => {
                // A finger that lands twice lost its lift on the way here.
                known.into_iter().for_each(|index| self.cancel(index, touch.t_ms));
                self.land(&touch);
            }
            (Phase::Move, Some(index)) => self.follow(index, &touch),
            (Phase::Up, Some(index)) => {
                self.follow(index, &touch);
                self.lift(index);
            }
            (Phase::Cancel, Some(index)) => self.cancel(index, touch.t_ms),
            (_, None) => {}
        }
    }

    /// Lets time pass, so that a hold fires while its finger is down.
    pub fn advance(&mut self, t_ms: f64) {
        for press in &mut self.presses {
            let due_ms = press.down.t_ms + HOLD_MS;
            if press.role == Role::Still && !press.resting && due_ms <= t_ms {
                press.role = Role::Held;
                let (finger, at) = (press.finger, press.down.at);
                self.signals.push(Signal::Held { t_ms: due_ms, finger, at });
            }
        }
    }

    /// Cancels every finger, as when the screen changes under them.
    pub fn cancel_all(&mut self, t_ms: f64) {
        while !self.presses.is_empty() {
            self.cancel(0, t_ms);
        }
        self.last_tap = None;
    }

    /// Hands over the signals since the last call, oldest first.
    pub fn drain(&mut self) -> impl Iterator<Item = Signal> {
        self.signals.drain(..)
    }

    fn land(&mut self, touch: &Touch) {
        if self.presses.len() == MAX_CONTACTS {
            return;
        }
        if is_palm(touch) || self.presses.iter().any(|press| press.role == Role::Pinching) {
            return self.presses.push(Press::new(touch, Role::Ignored, self.mm_per_unit));
        }
        let mut landed = Press::new(touch, Role::Still, self.mm_per_unit);
        for press in self.presses.iter_mut().filter(|press| press.is_live()) {
            press.anchor = press.now.at;
            press.busy = press.role == Role::Moving;
            press.resting |= !press.busy;
            // Neither two fingers about to pinch nor a palm that lands mid-stroke is a hold.
            landed.resting |= press.busy || touch.t_ms - press.down.t_ms <= PAIR_MS;
        }
        self.presses.push(landed);
        let (t_ms, finger) = (touch.t_ms, touch.finger);
        self.signals.push(Signal::Pressed { t_ms, finger, at: touch.at() });
    }

    fn follow(&mut self, index: usize, touch: &Touch) {
        if is_palm(touch) && self.presses[index].is_live() {
            self.withdraw(index, touch.t_ms, Role::Ignored);
        }
        let step = self.presses[index].follow(touch);
        let press = &self.presses[index];
        let (finger, start, Mark { at, t_ms }) = (press.finger, press.down.at, press.now);
        let partner =
            (0..self.presses.len()).rev().filter(|&other| other != index).find_map(|other| {
                self.pinches_outwards(press, &self.presses[other]).map(|out| (other, out))
            });
        if let Some((other, outwards)) = partner {
            self.withdraw(index, t_ms, Role::Pinching);
            self.withdraw(other, t_ms, Role::Pinching);
            let centre = at.lerp(self.presses[other].now.at, 0.5);
            self.signals.push(Signal::Pinched { t_ms, centre, outwards });
        } else if let Some(from) = step {
            self.signals.push(Signal::Dragged { t_ms, finger, start, from, to: at });
        }
    }

    /// If these two are a pinch, whether it opens.
    fn pinches_outwards(&self, a: &Press, b: &Press) -> Option<bool> {
        if !a.is_live() || !b.is_live() || self.presses.iter().any(|p| p.role == Role::Pinching) {
            return None;
        }
        let gap_mm = a.anchor.distance(b.anchor) * self.mm_per_unit;
        let growth_mm = a.now.at.distance(b.now.at) * self.mm_per_unit - gap_mm;
        let (way_a, way_b) = (a.now.at - a.anchor, b.now.at - b.anchor);
        let both_move = way_a.length().min(way_b.length()) * self.mm_per_unit >= PINCH_SHARE_MM;
        let agree = if both_move {
            way_a.dot(way_b) < 0.0
        } else {
            (a.down.t_ms - b.down.t_ms).abs() <= PAIR_MS && gap_mm <= PAIR_MM && !a.busy && !b.busy
        };
        (agree && growth_mm.abs() >= PINCH_MM).then_some(growth_mm > 0.0)
    }

    fn lift(&mut self, index: usize) {
        let press = self.presses.remove(index);
        let (finger, Mark { at, t_ms }) = (press.finger, press.now);
        if press.role == Role::Pinching {
            self.finish_pinch(&press);
        } else if press.is_live() && press.only_rested() {
            self.signals.push(Signal::Cancelled { t_ms, finger });
        } else if press.is_live() {
            let (stroke, gestures) = press.conclude();
            self.signals.push(Signal::Released { t_ms, finger, at, stroke });
            gestures.into_iter().flatten().for_each(|gesture| self.finish(gesture));
        }
    }

    fn finish_pinch(&mut self, lifted: &Press) {
        let Some(other) = self.presses.iter_mut().find(|p| p.role == Role::Pinching) else {
            return;
        };
        other.role = Role::Ignored;
        let way = |press: &Press| press.anchor.distance(press.now.at);
        let further = if way(other) > way(lifted) { &*other } else { lifted };
        let from = Mark { at: further.anchor, t_ms: lifted.down.t_ms.max(other.down.t_ms) };
        let to = Mark { at: further.now.at, t_ms: lifted.now.t_ms.max(from.t_ms) };
        self.finish(between(Kind::Pinch, from, to));
    }

    fn finish(&mut self, mut gesture: Gesture) {
        let follows = |tap: Gesture| {
            (0.0..=DOUBLE_TAP_MS).contains(&(gesture.t_ms - tap.t_ms - tap.duration_ms))
                && tap.start.distance(gesture.start) * self.mm_per_unit <= DOUBLE_TAP_MM
        };
        if gesture.kind == Kind::Tap && self.last_tap.is_some_and(follows) {
            gesture.kind = Kind::DoubleTap;
        }
        self.last_tap = (gesture.kind == Kind::Tap).then_some(gesture);
        self.signals.push(Signal::Finished(gesture));
    }

    fn cancel(&mut self, index: usize, t_ms: f64) {
        if self.presses[index].role == Role::Pinching {
            let pair = self.presses.iter_mut().filter(|press| press.role == Role::Pinching);
            pair.for_each(|press| press.role = Role::Ignored);
        }
        self.withdraw(index, t_ms, Role::Ignored);
        self.presses.remove(index);
    }

    /// Gives a contact another role, telling the screen that its press came to nothing.
    fn withdraw(&mut self, index: usize, t_ms: f64, role: Role) {
        let press = &mut self.presses[index];
        if press.is_live() {
            self.signals.push(Signal::Cancelled { t_ms, finger: press.finger });
        }
        press.role = role;
    }
}

fn is_palm(touch: &Touch) -> bool {
    touch.size.is_some_and(|size_mm| size_mm >= PALM_MM)
}
