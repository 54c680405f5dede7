//! The mouse, the keyboard and a laptop's touch screen, as the game's events.

use gesture::{Phase, Point, Touch};
use macroquad::input::utils::{register_input_subscriber, repeat_all_miniquad_input};
use macroquad::miniquad::{EventHandler, KeyCode, KeyMods, MouseButton, TouchPhase, window};

use crate::gfx::vec2;
use crate::platform::{Event, Key, Message};

const WHEEL_NOTCH_DP: f32 = 48.0;
/// The mouse's finger. Real ones count from 1.
const MOUSE: u32 = 0;

pub struct Mouse {
    subscriber: usize,
    down_at: Option<Point>,
    last_poll_ms: f64,
    events: Vec<Event>,
}

impl Mouse {
    pub fn new() -> Self {
        macroquad::input::simulate_mouse_with_touch(false);
        let subscriber = register_input_subscriber();
        Self { subscriber, down_at: None, last_poll_ms: 0.0, events: Vec::new() }
    }

    /// miniquad stamps nothing, so the touches are spread evenly over the time since the last poll.
    pub fn poll(&mut self, now_ms: f64) -> Vec<Event> {
        repeat_all_miniquad_input(self, self.subscriber);
        // macroquad does not pass on that the pointer left the window with its button down.
        if let Some(at) = self.down_at
            && !macroquad::input::is_mouse_button_down(MouseButton::Left)
        {
            self.down_at = None;
            self.touch(MOUSE, Phase::Up, at);
        }
        let mut events = std::mem::take(&mut self.events);
        let step_ms = (now_ms - self.last_poll_ms) / events.len() as f64;
        for (later, event) in events.iter_mut().rev().enumerate() {
            if let Event::Touch(touch) = event {
                touch.t_ms = now_ms - later as f64 * step_ms;
            }
        }
        self.last_poll_ms = now_ms;
        events
    }

    fn touch(&mut self, finger: u32, phase: Phase, at: Point) {
        self.events.push(Event::Touch(Touch::new(0.0, finger, phase, at)));
    }
}

fn in_dp(x_px: f32, y_px: f32) -> Point {
    Point::new(x_px / window::dpi_scale(), y_px / window::dpi_scale())
}

pub fn pasted() -> Event {
    window::clipboard_get().map_or(Event::Told(Message::CannotPaste), Event::Pasted)
}

impl EventHandler for Mouse {
    fn update(&mut self) {}

    fn draw(&mut self) {}

    fn mouse_button_down_event(&mut self, button: MouseButton, x: f32, y: f32) {
        if button == MouseButton::Left {
            self.down_at = Some(in_dp(x, y));
            self.touch(MOUSE, Phase::Down, in_dp(x, y));
        }
    }

    fn mouse_motion_event(&mut self, x: f32, y: f32) {
        let at = in_dp(x, y);
        if self.down_at.is_some() {
            self.down_at = Some(at);
            self.touch(MOUSE, Phase::Move, at);
        } else {
            self.events.push(Event::Hover(vec2(at.x, at.y)));
        }
    }

    fn mouse_button_up_event(&mut self, button: MouseButton, x: f32, y: f32) {
        if button == MouseButton::Left && self.down_at.take().is_some() {
            self.touch(MOUSE, Phase::Up, in_dp(x, y));
        }
    }

    fn mouse_wheel_event(&mut self, _x: f32, y: f32) {
        // Each system has its own unit, so only the direction counts.
        if y != 0.0 {
            self.events.push(Event::Wheel(-y.signum() * WHEEL_NOTCH_DP));
        }
    }

    fn touch_event(&mut self, phase: TouchPhase, id: u64, x: f32, y: f32) {
        let phase = match phase {
            TouchPhase::Started => Phase::Down,
            TouchPhase::Moved => Phase::Move,
            TouchPhase::Ended => Phase::Up,
            TouchPhase::Cancelled => Phase::Cancel,
        };
        self.touch((id as u32).wrapping_add(1), phase, in_dp(x, y));
    }

    fn key_down_event(&mut self, code: KeyCode, mods: KeyMods, repeat: bool) {
        let key = match code {
            KeyCode::V if mods.ctrl || mods.logo => return self.events.push(pasted()),
            KeyCode::Escape if !repeat => Key::Back,
            KeyCode::Enter | KeyCode::KpEnter if !repeat => Key::Enter,
            KeyCode::Up => Key::Up,
            KeyCode::Down => Key::Down,
            KeyCode::Left => Key::Left,
            KeyCode::Right => Key::Right,
            KeyCode::Tab if mods.shift => Key::ShiftTab,
            KeyCode::Tab => Key::Tab,
            KeyCode::Backspace => Key::Backspace,
            _ => return,
        };
        self.events.push(Event::Key(key));
    }

    fn char_event(&mut self, character: char, mods: KeyMods, _repeat: bool) {
        if !(character.is_control() || mods.logo || (mods.ctrl && !mods.alt)) {
            self.events.push(Event::Key(Key::Char(character)));
        }
    }

    fn window_minimized_event(&mut self) {
        self.down_at = None;
        self.events.push(Event::Paused);
    }

    fn window_restored_event(&mut self) {
        self.events.push(Event::Resumed);
    }
}
