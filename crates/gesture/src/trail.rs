//! The recent path of a finger, and the search for its last straight part.

use crate::Point;

/// Reports closer together than this are one mark, so that jitter leaves no path.
const SPACING_MM: f32 = 0.6;
/// Enough for the height of a phone at the least spacing.
const MARKS: usize = 256;
/// A finger that stays this long at a mark has paused, and what follows is a new stroke.
const PAUSE_MS: f64 = 160.0;
/// The cosine of 35°. A thumb's natural arc bends by less than this at its middle.
const CORNER_COSINE: f32 = 0.82;
/// A leg shorter than this is the roll of a thumb as it lands or lifts.
const HOOK_MM: f32 = 3.0;

/// A place that the finger reached, and when.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mark {
    pub at: Point,
    pub t_ms: f64,
}

/// The last straight part of a trail.
pub struct Leg {
    pub from: Mark,
    pub to: Mark,
    /// Time in motion, without the wait at `from`.
    pub moving_ms: f64,
    /// When the finger last moved, hook included.
    pub stopped_ms: f64,
}

/// The newest marks of a press, oldest first.
#[derive(Clone, Debug)]
pub struct Trail {
    marks: [Mark; MARKS],
    length: usize,
    units_per_mm: f32,
}

impl Trail {
    pub fn new(first: Mark, mm_per_unit: f32) -> Self {
        Self { marks: [first; MARKS], length: 1, units_per_mm: 1.0 / mm_per_unit }
    }

    pub fn extend(&mut self, mark: Mark) {
        if self.marks[self.length - 1].at.distance(mark.at) < SPACING_MM * self.units_per_mm {
            return;
        }
        if self.length == MARKS {
            self.marks.copy_within(MARKS / 2.., 0);
            self.length = MARKS / 2;
        }
        self.marks[self.length] = mark;
        self.length += 1;
    }

    pub fn last_leg(&self) -> Leg {
        let hook = HOOK_MM * self.units_per_mm;
        let mut marks = &self.marks[..self.length];
        while let Some(turn) = last_pause(marks).or_else(|| sharpest_corner(marks, hook)) {
            let is_hook = marks[turn].at.distance(marks[marks.len() - 1].at) < hook;
            marks = if is_hook { &marks[..=turn] } else { &marks[turn..] };
        }
        let (from, to) = (marks[0], marks[marks.len() - 1]);
        // A still finger sends no reports, so when it set off is estimated from its later speed.
        let mut moving_ms = to.t_ms - from.t_ms;
        if let [_, second, _, ..] = marks {
            let scale = from.at.distance(to.at) / second.at.distance(to.at).max(f32::EPSILON);
            moving_ms = moving_ms.min((to.t_ms - second.t_ms) * f64::from(scale));
        }
        Leg { from, to, moving_ms, stopped_ms: self.marks[self.length - 1].t_ms }
    }
}

fn last_pause(marks: &[Mark]) -> Option<usize> {
    // In a crawl every mark is a long wait; a pause is one that is long beside what follows.
    let wait_ms = |i: usize| marks.get(i + 1).map_or(0.0, |next| next.t_ms - marks[i].t_ms);
    (1..marks.len().saturating_sub(2))
        .rfind(|&i| wait_ms(i) >= PAUSE_MS && wait_ms(i) > 2.0 * wait_ms(i + 1))
}

/// The mark that is the longest way round between the ends, if the path turns sharply there.
fn sharpest_corner(marks: &[Mark], hook: f32) -> Option<usize> {
    let (first, last) = (marks[0].at, marks[marks.len() - 1].at);
    let way_round = |&i: &usize| first.distance(marks[i].at) + marks[i].at.distance(last);
    let corner = (1..marks.len() - 1).max_by(|a, b| way_round(a).total_cmp(&way_round(b)))?;
    let (before, after) = (marks[corner].at - first, last - marks[corner].at);
    let is_sharp = before.dot(after) < CORNER_COSINE * before.length() * after.length();
    (is_sharp && before.length().max(after.length()) >= hook).then_some(corner)
}
