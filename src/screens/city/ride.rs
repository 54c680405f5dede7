//! The van under the player's thumb, or the tilt of their phone, and the camera that follows it.

use drive::{Chase, Phase, Play, STEER_UNITS};
use gesture::{Phase as TouchPhase, Point, Touch};
use play::Session;

use crate::game::Game;
use crate::gfx::Rect;
use crate::screens::field;
use crate::ui::{Ui, position};

/// Gravity across the screen that steers fully: a tilt of about 18°.
const FULL_TILT_M_S2: f32 = 3.0;

pub struct Ride {
    pub session: Session<Play>,
    pub chase: Chase,
    /// Whether the tilt of the phone steers, in place of a slide.
    pub is_tilted: bool,
    /// Fingers that landed on a button.
    busy: Vec<u32>,
}

impl Ride {
    pub fn new(session: Session<Play>) -> Self {
        let chase = Chase::new(session.rules().streets(), session.rules().van());
        Self { session, chase, is_tilted: false, busy: Vec::new() }
    }

    pub fn play(&self) -> &Play {
        self.session.rules()
    }

    /// Where to draw the van, and which way it faces.
    pub fn pose(&self) -> [city::Point; 2] {
        self.play().pose_at(self.session.play_ms())
    }

    /// Presses the screen's one button.
    pub fn proceed(&mut self, game: &mut Game) {
        for touch in drive::proceed(self.session.play_ms()) {
            _ = self.session.feed(touch, game);
        }
    }

    /// Runs the play up to now. A finger that lands on one of the `buttons` does not steer.
    pub fn run(&mut self, ui: &Ui, game: &mut Game, buttons: &[Rect]) {
        if self.session.is_paused() || self.session.has_ended() {
            return;
        }
        game.sensor.is_steering = game.save.settings.tilt_steering && game.in_foreground;
        self.is_tilted = game.sensor.is_steering && ui.input.acceleration.is_some();
        let tilt = ui.input.acceleration.filter(|_| self.is_tilted && self.play().is_driving());
        let (tilted_grip, before_ms) = (tilt.zip(self.play().grip()), self.session.play_ms());
        // Tilting slides the thumb for the player, so that the play is logged and replays like any other.
        if let Some(([across, ..], (finger, [anchor, at]))) = tilted_grip {
            let x = anchor.x - STEER_UNITS * (across / FULL_TILT_M_S2).clamp(-0.99, 0.99);
            if ui.input.touches.is_empty() && (x - at.x).abs() > 2.0 {
                let slide = Touch::new(before_ms, finger, TouchPhase::Move, Point::new(x, at.y));
                _ = self.session.feed(slide, game);
            }
        }
        let placement = field::placement(ui.safe);
        let touches = ui.input.touches.iter().filter_map(|&touch| {
            let at = position(touch.at());
            if touch.phase == TouchPhase::Down {
                self.busy.retain(|&finger| finger != touch.finger);
                self.busy.extend(buttons.iter().any(|it| it.contains(at)).then_some(touch.finger));
            }
            let Point { x, y } = field::in_units(placement, at);
            let held = tilted_grip.filter(|_| touch.phase == TouchPhase::Move);
            let x = held.map_or(x, |(_, (_, [_, at]))| at.x);
            (!self.busy.contains(&touch.finger)).then_some(Touch { x, y, ..touch })
        });
        self.session.run(touches, ui.input.now_ms, game);
        let (play, [at, heading]) = (self.session.rules(), self.pose());
        let facing = if let Phase::Point(deg) = play.phase() {
            city::Point::from_bearing(deg)
        } else {
            heading
        };
        let frame_s = (self.session.play_ms() - before_ms) / 1000.0;
        self.chase.follow(play.streets(), play.van(), at, facing, frame_s);
    }
}
