//! What the platform reports.

use strum::{IntoStaticStr, VariantArray};

use crate::Point;

/// What a finger did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Phase {
    /// It landed.
    Down,
    /// It moved.
    Move,
    /// It lifted.
    Up,
    /// The system took it away.
    Cancel,
}

impl Phase {
    /// Every phase.
    pub const ALL: [Self; 4] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its name in the logs.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// One report about one finger.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Touch {
    /// When it happened, on any monotonic clock.
    pub t_ms: f64,
    /// Tells apart the fingers that are down together.
    pub finger: u32,
    /// What the finger did.
    pub phase: Phase,
    /// Units from the left.
    pub x: f32,
    /// Units from the top.
    pub y: f32,
    /// From 0 to 1, where the screen measures it.
    pub pressure: Option<f32>,
    /// The contact's longer axis in millimetres, where the screen measures it.
    pub size: Option<f32>,
}

impl Touch {
    /// A touch of unknown pressure and size.
    pub fn new(t_ms: f64, finger: u32, phase: Phase, at: Point) -> Self {
        Self { t_ms, finger, phase, x: at.x, y: at.y, pressure: None, size: None }
    }

    /// Where the finger is.
    pub fn at(&self) -> Point {
        Point::new(self.x, self.y)
    }

    /// Whether its time and position are numbers at all.
    pub fn is_finite(&self) -> bool {
        self.t_ms.is_finite() && self.x.is_finite() && self.y.is_finite()
    }
}
