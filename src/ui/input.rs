//! A frame's input, in layout dp.

use std::collections::VecDeque;

use gesture::{Point, Recogniser, Signal, Touch};

use super::{Id, Scene};
use crate::gfx::{Vec2, vec2};
use crate::platform::Key;

/// More waiting presses than this are a stuck key, not a fast typist.
const BACKLOG: usize = 256;

pub fn position(point: Point) -> Vec2 {
    vec2(point.x, point.y)
}

/// The finger that widgets follow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Press {
    finger: u32,
    pub landed_ms: f64,
    pub start: Vec2,
    pub at: Vec2,
}

impl Press {
    pub fn is_on(self, from_ms: f64, inside: impl Fn(Vec2) -> bool) -> bool {
        self.landed_ms >= from_ms && inside(self.start) && inside(self.at)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Action {
    Click(Press),
    Key(Key),
}

/// Touches, gestures and keys.
pub struct Input {
    /// When the frame began, on the platform's clock.
    pub now_ms: f64,
    pub mm_per_dp: f32,
    /// Whether the game has left the foreground since the last frame.
    pub was_interrupted: bool,
    /// This frame's touches.
    pub touches: Vec<Touch>,
    /// This frame's gestures.
    pub signals: Vec<Signal>,
    /// The wheel's travel in this frame.
    pub wheel: f32,
    /// The accelerometer's last sample, if it has given any.
    pub acceleration: Option<[f32; 3]>,
    /// Text pasted in this frame.
    pub pasted: Option<String>,
    /// Text that came from the system's keyboard in this frame.
    pub typed: Option<String>,
    pub(super) hover: Option<Vec2>,
    pub(super) press: Option<Press>,
    pub(super) focus: Option<Id>,
    recogniser: Recogniser,
    /// One is handed out a frame, so that two within a slow frame both count, in their order.
    waiting: VecDeque<Action>,
    action: Option<Action>,
}

impl Default for Input {
    fn default() -> Self {
        Self {
            now_ms: 0.0,
            was_interrupted: false,
            touches: Vec::new(),
            signals: Vec::new(),
            wheel: 0.0,
            acceleration: None,
            pasted: None,
            typed: None,
            hover: None,
            press: None,
            focus: None,
            recogniser: Recogniser::new(1.0),
            mm_per_dp: 1.0,
            waiting: VecDeque::new(),
            action: None,
        }
    }
}

impl Input {
    /// Forgets the last frame's input.
    pub fn begin(&mut self, mm_per_dp: f32) {
        (self.wheel, self.pasted, self.typed, self.was_interrupted) = (0.0, None, None, false);
        self.touches.clear();
        if mm_per_dp != self.mm_per_dp {
            (self.mm_per_dp, self.recogniser) = (mm_per_dp, Recogniser::new(mm_per_dp));
            self.press = None;
        }
        self.signals.clear();
    }

    pub fn add_touch(&mut self, touch: Touch) {
        (self.hover, self.focus) = (None, None);
        self.touches.push(touch);
        self.recogniser.feed(touch);
        self.read_signals();
    }

    pub fn add_hover(&mut self, at: Vec2) {
        self.hover = Some(at);
    }

    pub fn add_key(&mut self, key: Key) {
        self.queue(Action::Key(key));
    }

    /// Lets go of every finger, as when the game leaves the foreground.
    pub fn cancel(&mut self, now_ms: f64) {
        self.was_interrupted = true;
        self.recogniser.cancel_all(now_ms);
        self.read_signals();
    }

    /// Closes the frame's input, once every event is in.
    pub fn finish(&mut self, now_ms: f64) {
        self.now_ms = now_ms;
        self.recogniser.advance(now_ms);
        self.read_signals();
        self.action = self.waiting.pop_front();
    }

    /// Whether a finger is down or an action is waiting.
    pub fn is_busy(&self) -> bool {
        self.press.is_some() || !self.waiting.is_empty()
    }

    /// This frame's key, unless something has taken it.
    pub fn key(&self) -> Option<Key> {
        match self.action? {
            Action::Key(key) => Some(key),
            Action::Click(_) => None,
        }
    }

    /// Takes this frame's key if it is `key`.
    pub fn take_key(&mut self, key: Key) -> bool {
        self.action.take_if(|action| *action == Action::Key(key)).is_some()
    }

    /// Takes this frame's click if it began and ended `inside`, and began no earlier than `from_ms`.
    pub(super) fn take_click(&mut self, from_ms: f64, inside: impl Fn(Vec2) -> bool) -> bool {
        let hit = |action: &mut Action| match *action {
            Action::Click(press) => press.is_on(from_ms, &inside),
            Action::Key(_) => false,
        };
        self.action.take_if(hit).is_some()
    }

    pub(super) fn forget(&mut self) {
        (self.press, self.focus, self.action) = (None, None, None);
        self.waiting.retain(|action| matches!(action, Action::Key(_)));
    }

    /// Tab walks through the widgets of the last frame.
    pub(super) fn move_focus(&mut self, scene: &Scene) {
        let mut widgets: Vec<Id> = match self.key() {
            Some(Key::Tab | Key::ShiftTab) => {
                scene.targets.iter().filter(|t| t.is_widget).map(|t| t.id).collect()
            }
            _ => return,
        };
        if self.key() == Some(Key::ShiftTab) {
            widgets.reverse();
        }
        let next = widgets.iter().position(|&id| Some(id) == self.focus).map_or(0, |at| at + 1);
        self.focus = widgets.get(next).or(widgets.first()).copied();
    }

    fn read_signals(&mut self) {
        let known = self.signals.len();
        self.signals.extend(self.recogniser.drain());
        for index in known..self.signals.len() {
            self.follow(self.signals[index]);
        }
    }

    fn follow(&mut self, signal: Signal) {
        match (signal, self.press) {
            // The newest finger wins, so that a resting one does not deaden the buttons.
            (Signal::Pressed { finger, at, t_ms: landed_ms }, _) => {
                let at = position(at);
                self.press = Some(Press { finger, landed_ms, start: at, at });
            }
            (Signal::Dragged { finger, to, .. }, Some(press)) if finger == press.finger => {
                self.press = Some(Press { at: position(to), ..press });
            }
            (Signal::Released { finger, at, .. }, Some(press)) if finger == press.finger => {
                self.press = None;
                self.queue(Action::Click(Press { at: position(at), ..press }));
            }
            (Signal::Cancelled { finger, .. }, Some(press)) if finger == press.finger => {
                self.press = None;
            }
            _ => {}
        }
    }

    fn queue(&mut self, action: Action) {
        if self.waiting.len() < BACKLOG {
            self.waiting.push_back(action);
        }
    }
}
