//! Touches and gestures as the tables hold them.

use gesture::{Gesture, Phase, Point, Touch};
use textfile::Problem;

use crate::schema::{Gestures, Touches, gestures, touches};
use crate::{Key, Line, Row};

/// The size of the field, in whose units every place on the screen is logged.
pub const FIELD: Point = Point::new(480.0, 800.0);

/// The columns that [`Row::touch`] needs.
pub const TOUCH: [Key<Touches>; 7] = {
    use touches::*;
    [t_ms, finger, phase, x, y, pressure, size]
};

/// A time as the tables hold it.
pub fn tenths(t_ms: f64) -> f64 {
    libm::round(t_ms * 10.0) / 10.0
}

/// A touch as the rules and the logs have it: to a tenth of a millisecond, unit and millimetre.
pub fn quantised(touch: Touch) -> Touch {
    const FAR_UNITS: f32 = 1e5;
    // Adding zero turns -0 into the 0 that a log would read back.
    let rounded = |value: f32| tenths(value.into()) as f32 + 0.0;
    Touch {
        t_ms: tenths(touch.t_ms),
        x: rounded(touch.x.clamp(-FAR_UNITS, FAR_UNITS)),
        y: rounded(touch.y.clamp(-FAR_UNITS, FAR_UNITS)),
        size: touch.size.filter(|mm| (0.0..FAR_UNITS).contains(mm)).map(rounded),
        ..touch
    }
}

impl Row<'_> {
    /// A row of `touches.csv`.
    pub fn touch(&self) -> Result<Touch, Problem> {
        Ok(Touch {
            t_ms: self.number(touches::t_ms)?,
            finger: self.whole(touches::finger)?,
            phase: self.word(touches::phase, &Phase::ALL, Phase::name)?,
            x: self.number(touches::x)? as f32,
            y: self.number(touches::y)? as f32,
            pressure: self.maybe(touches::pressure)?.map(|pressure| pressure as f32),
            size: self.maybe(touches::size)?.map(|size| size as f32),
        })
    }
}

impl Line<'_, Touches> {
    /// Fills in a touch, whose time is session time.
    pub fn touch(self, touch: Touch) -> Self {
        self.put(touches::t_ms, touch.t_ms)
            .put(touches::finger, touch.finger)
            .put(touches::phase, touch.phase.name())
            .point([touches::x, touches::y], touch.at())
            .put(touches::pressure, touch.pressure)
            .put(touches::size, touch.size)
    }
}

impl Line<'_, Gestures> {
    /// Fills in a gesture, whose time is session time.
    pub fn gesture(self, gesture: &Gesture) -> Self {
        self.put(gestures::t_ms, gesture.t_ms)
            .put(gestures::kind, gesture.kind.name())
            .put(gestures::duration_ms, gesture.duration_ms)
            .point([gestures::x0, gestures::y0], gesture.start)
            .point([gestures::x1, gestures::y1], gesture.end)
    }
}
