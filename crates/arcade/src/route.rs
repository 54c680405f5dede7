//! The ways across the field. A position is a formula of time, so a level can be planned ahead.

use std::f32::consts::TAU;

use gesture::Point;

use crate::geometry::{HEIGHT, WIDTH, fold};
use crate::{Mode, Swipe};

/// How far a path strays to either side, in units.
const SWAY: f32 = 55.0;
/// The distance in which a path repeats, in units.
const WAVELENGTH: f32 = 300.0;
/// Sideways units of a diagonal for each unit forwards.
const SLANT: f32 = 0.55;
/// Things keep this far from the walls, where a thumb or a case would hide them.
const WALL_GAP: f32 = 14.0;

/// The shape of a route. At one speed, all of them cross the field in about the same time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Path {
    Straight,
    Weave,
    Zigzag,
    Diagonal,
    Dart,
    Dive,
    Spiral,
}

/// The edge at which a route begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    Top,
    Bottom,
    Left,
    Right,
}

impl Edge {
    /// Its own length, and the distance to the edge opposite.
    fn span_and_depth(self) -> (f32, f32) {
        match self {
            Self::Top | Self::Bottom => (WIDTH, HEIGHT),
            Self::Left | Self::Right => (HEIGHT, WIDTH),
        }
    }

    /// The least and greatest distance along it at which a thing of this radius may be.
    pub fn lanes(self, radius: f32) -> (f32, f32) {
        // The score and the lives are drawn over the top of the field.
        let hud = if matches!(self, Self::Left | Self::Right) { 80.0 } else { 0.0 };
        (radius + WALL_GAP + hud, self.span_and_depth().0 - radius - WALL_GAP)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Route {
    pub edge: Edge,
    pub path: Path,
    /// Units a second of level time.
    pub speed: f32,
    /// Where along the edge it begins.
    pub lane: f32,
    /// Scales the sideways motion; its sign says which way that goes first.
    pub swing: f32,
    /// How much of the way is behind it already: not 0 for what bursts out of another thing.
    pub head_start: f32,
    radius: f32,
    length: f32,
}

impl Route {
    /// Straight across from the middle of `edge`.
    pub fn new(mode: Mode, edge: Edge, radius: f32, speed: f32) -> Self {
        let (span, depth) = edge.span_and_depth();
        let length = radius + if mode == Mode::Swipe { Swipe::GOAL_Y } else { depth + radius };
        let (path, lane) = (Path::Straight, span / 2.0);
        Self { edge, path, speed, lane, swing: 1.0, head_start: 0.0, radius, length }
    }

    /// A route onwards from `at` for something that bursts out of the traveller of this one.
    pub fn branch(&self, mode: Mode, at: Point, radius: f32, speed: f32, swing: f32) -> Self {
        let (lane, depth) = match self.edge {
            Edge::Top => (at.x, at.y),
            Edge::Bottom => (at.x, HEIGHT - at.y),
            Edge::Left => (at.y, at.x),
            Edge::Right => (at.y, WIDTH - at.x),
        };
        let straight = Self::new(mode, self.edge, radius, speed);
        Self { path: Path::Diagonal, lane, swing, head_start: depth + radius, ..straight }
    }

    pub fn seconds(&self) -> f32 {
        (self.length - self.head_start) / self.speed
    }

    /// The most by which the gap to something on another route can change in a second.
    pub fn closing_speed(&self, other: &Self) -> f32 {
        (self.drift() - other.drift()).length() + self.straying_speed() + other.straying_speed()
    }

    /// The velocity of a straight path.
    fn drift(&self) -> Point {
        let (x, y) = match self.edge {
            Edge::Top => (0.0, 1.0),
            Edge::Bottom => (0.0, -1.0),
            Edge::Left => (1.0, 0.0),
            Edge::Right => (-1.0, 0.0),
        };
        Point::new(x, y) * self.speed
    }

    /// The most by which its velocity differs from that. Each arm bounds its own in `after`.
    fn straying_speed(&self) -> f32 {
        let share = match self.path {
            Path::Straight => 0.0,
            Path::Weave | Path::Spiral => SWAY * TAU / WAVELENGTH,
            Path::Zigzag => 4.0 * SWAY / WAVELENGTH * 1.3,
            Path::Diagonal => SLANT,
            Path::Dart | Path::Dive => 0.9,
        };
        share * self.speed * self.swing.abs().max(1.0)
    }

    /// The position after so many seconds, and the share of the field crossed.
    pub fn after(&self, seconds: f32) -> (Point, f32) {
        let run = self.speed * seconds;
        let turn = run * (TAU / WAVELENGTH);
        let (forwards, sideways) = match self.path {
            Path::Straight => (run, 0.0),
            Path::Weave => (run, SWAY * libm::sinf(turn)),
            Path::Zigzag => (run, fold(run * 4.0 * SWAY / WAVELENGTH, -SWAY, SWAY) * 1.3),
            Path::Diagonal => (run, run * SLANT),
            Path::Dart => (run + 0.9 * WAVELENGTH / TAU * libm::sinf(turn), 0.0),
            Path::Dive => (run * (0.55 + 0.45 * run / self.length), 0.0),
            Path::Spiral => {
                let (sine, cosine) = libm::sincosf(turn);
                (run + SWAY * sine, SWAY * (1.0 - cosine))
            }
        };
        let (low, high) = self.edge.lanes(self.radius);
        let lane = fold(self.lane + sideways * self.swing, low, high);
        let depth = self.head_start + forwards - self.radius;
        let at = match self.edge {
            Edge::Top => Point::new(lane, depth),
            Edge::Bottom => Point::new(lane, HEIGHT - depth),
            Edge::Left => Point::new(depth, lane),
            Edge::Right => Point::new(WIDTH - depth, lane),
        };
        (at, (self.head_start + forwards) / self.length)
    }
}
