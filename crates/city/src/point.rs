//! Positions on the map, and boxes round them. Only operations that round alike on every processor
//! are used.

use std::ops::{Add, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};

/// A position or a displacement, in metres.
// Not glam's `DVec2`, which lacks most of these released methods, and takes angles from the system.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "[f64; 2]", into = "[f64; 2]")]
pub struct Point {
    /// To the east.
    pub x: f64,
    /// To the north.
    pub y: f64,
}

impl Point {
    /// The point (`x`, `y`).
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The direction this many degrees clockwise from north.
    pub fn from_bearing(degrees: f64) -> Self {
        Self::new(0.0, 1.0).turned(-degrees.to_radians())
    }

    /// Degrees clockwise from north, from 0 up to 360.
    pub fn bearing_deg(self) -> f64 {
        (libm::atan2(self.x, self.y).to_degrees() + 360.0) % 360.0
    }

    /// The dot product.
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// Positive if `other` points to the left of this.
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// The distance from the origin.
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The distance to `other`.
    pub fn distance(self, other: Self) -> f64 {
        (other - self).length()
    }

    /// The same direction with length 1, or east if there is none.
    #[must_use]
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 { Self::new(self.x / length, self.y / length) } else { Self::new(1.0, 0.0) }
    }

    /// Turned a quarter to the left.
    #[must_use]
    pub fn left(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// Turned to the left.
    #[must_use]
    pub fn turned(self, radians: f64) -> Self {
        let (sin, cos) = libm::sincos(radians);
        self * cos + self.left() * sin
    }

    /// The turn to the left, in radians from −π to π, that leads to the direction of `other`.
    pub fn turn_to(self, other: Self) -> f64 {
        libm::atan2(self.cross(other), self.dot(other))
    }

    /// The point a `share` of the way to `other`.
    #[must_use]
    pub fn lerp(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    /// The nearest point of the segment from `a` to `b`.
    #[must_use]
    pub fn onto(self, a: Self, b: Self) -> Self {
        let along = b - a;
        a + along * ((self - a).dot(along) / along.dot(along).max(1e-12)).clamp(0.0, 1.0)
    }

    /// To the millimetre, as a file has it.
    pub(crate) fn rounded(self) -> Self {
        Self::new(rounded(self.x), rounded(self.y))
    }
}

/// To three decimals, which a file gives back exactly.
pub(crate) fn rounded(value: f64) -> f64 {
    // Adding zero turns -0 into 0.
    (value * 1000.0).round() / 1000.0 + 0.0
}

impl From<[f64; 2]> for Point {
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<Point> for [f64; 2] {
    fn from(point: Point) -> Self {
        [point.x, point.y]
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Neg for Point {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(-self.x, -self.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// A box on the map, with its sides to the compass points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    /// Its south-west corner.
    pub low: Point,
    /// Its north-east corner.
    pub high: Point,
}

impl Area {
    /// The least box that holds all the points.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let far = Point::new(f64::MAX, f64::MAX);
        points.into_iter().fold(Self { low: far, high: -far }, |Self { low, high }, at| Self {
            low: Point::new(low.x.min(at.x), low.y.min(at.y)),
            high: Point::new(high.x.max(at.x), high.y.max(at.y)),
        })
    }

    /// With a margin on every side.
    #[must_use]
    pub fn grown(self, margin_m: f64) -> Self {
        let margin = Point::new(margin_m, margin_m);
        Self { low: self.low - margin, high: self.high + margin }
    }

    /// Its width and its height.
    pub fn size(self) -> Point {
        self.high - self.low
    }

    /// Its middle.
    pub fn centre(self) -> Point {
        self.low.lerp(self.high, 0.5)
    }

    /// Whether a point is inside it or on its edge.
    pub fn contains(self, at: Point) -> bool {
        (self.low.x..=self.high.x).contains(&at.x) && (self.low.y..=self.high.y).contains(&at.y)
    }

    /// Whether it shares any point with another.
    pub(crate) fn meets(self, other: Self) -> bool {
        (self.low.x <= other.high.x)
            & (other.low.x <= self.high.x)
            & (self.low.y <= other.high.y)
            & (other.low.y <= self.high.y)
    }

    /// Anticlockwise from the south-west.
    pub(crate) fn corners(self) -> [Point; 4] {
        let Self { low, high } = self;
        [low, Point::new(high.x, low.y), high, Point::new(low.x, high.y)]
    }

    /// The distance to a point, which is 0 inside.
    pub fn distance(self, to: Point) -> f64 {
        let outside = |value: f64, low: f64, high: f64| (low - value).max(value - high).max(0.0);
        let Self { low, high } = self;
        Point::new(outside(to.x, low.x, high.x), outside(to.y, low.y, high.y)).length()
    }
}
