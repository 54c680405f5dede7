//! From a finger's motion to the angle that it meant.
//!
//! A flick goes the way it points. After a sideways drag has set the aim, a flick that is roughly
//! straight up, or roughly along the aim, goes exactly along the aim.

use gesture::{Point, Stroke};

use crate::geometry::angle_deg;

/// The flattest launch, which still reaches the bottom corners.
const MAX_AIM_DEG: f32 = 80.0;
const AIM_DEG_PER_MM: f32 = 2.5;
/// A slow stroke flatter than this is aiming; a flick launches up to the second angle.
const SLOW_STROKE_DEG: f32 = 60.0;
const FLICK_DEG: f32 = 76.0;
const FLICK_MM_PER_S: f32 = 110.0;
/// The shortest stroke that launches, and the shortest drag that aims.
const LEAST_MM: f32 = 3.0;
/// How far a flick may stray from straight up, or from the aim, and still mean the aim.
const SNAP_DEG: f32 = 14.0;

#[derive(Clone, Debug)]
pub struct Aim {
    mm_per_unit: f32,
    set_deg: f32,
    /// The aim that an earlier press chose for the next launch.
    chosen_deg: Option<f32>,
    press: Option<Press>,
}

/// The finger that moved last.
#[derive(Clone, Copy, Debug)]
struct Press {
    finger: u32,
    landed: Point,
    /// Where it last turned upwards, and where it is.
    turned: Point,
    at: Point,
}

impl Aim {
    pub fn new(mm_per_unit: f32) -> Self {
        Self { mm_per_unit, set_deg: 0.0, chosen_deg: None, press: None }
    }

    /// The angle of a launch if the finger lifted now.
    pub fn shown_deg(&self) -> f32 {
        match self.press {
            Some(press) if self.is_long(press.at - press.turned) => {
                self.meant_deg(press.turned, press.at)
            }
            _ => self.set_deg,
        }
    }

    pub fn drag(&mut self, finger: u32, landed: Point, from: Point, to: Point) {
        let known = self.press.filter(|press| press.finger == finger);
        let mut press = known.unwrap_or(Press { finger, landed, turned: from, at: from });
        // Judging the whole way since the turn keeps a tremor from breaking an upward stroke.
        if angle_deg(to - press.turned).abs() > SLOW_STROKE_DEG {
            let turn_deg = (to.x - press.turned.x) * self.mm_per_unit * AIM_DEG_PER_MM;
            self.set_deg = (self.set_deg + turn_deg).clamp(-MAX_AIM_DEG, MAX_AIM_DEG);
            press.turned = to;
        }
        self.press = Some(Press { at: to, ..press });
    }

    /// The angle to launch at, if this stroke launches.
    pub fn release(&mut self, finger: u32, stroke: &Stroke) -> Option<f32> {
        let way = stroke.end - stroke.start;
        let is_flick = stroke.speed * self.mm_per_unit >= FLICK_MM_PER_S;
        let widest_deg = if is_flick { FLICK_DEG } else { SLOW_STROKE_DEG };
        let launch_deg = (self.is_long(way) && angle_deg(way).abs() <= widest_deg)
            .then(|| self.meant_deg(stroke.start, stroke.end));
        self.chosen_deg = launch_deg.is_none().then_some(self.set_deg);
        self.set_deg = launch_deg.unwrap_or(self.set_deg);
        self.forget(finger);
        launch_deg
    }

    pub fn forget(&mut self, finger: u32) {
        self.press.take_if(|press| press.finger == finger);
    }

    fn meant_deg(&self, from: Point, to: Point) -> f32 {
        let stroke_deg = angle_deg(to - from);
        let aimed_first = self.press.is_some_and(|press| {
            let lead_in = from - press.landed;
            self.is_long(lead_in) && lead_in.x.abs() > lead_in.y.abs()
        });
        let aim_deg = if aimed_first { Some(self.set_deg) } else { self.chosen_deg };
        aim_deg
            .filter(|aim_deg| stroke_deg.abs().min((stroke_deg - aim_deg).abs()) <= SNAP_DEG)
            .unwrap_or(stroke_deg)
    }

    fn is_long(&self, way: Point) -> bool {
        way.length() * self.mm_per_unit >= LEAST_MM
    }
}
