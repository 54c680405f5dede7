//! What is on the screen, in words: for keyboard focus, and for tests that touch the real game.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::gfx::Rect;

/// Names a widget: `play`, or one of a series, `grade-7`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id(&'static str, Option<usize>);

impl From<&'static str> for Id {
    fn from(name: &'static str) -> Self {
        Self(name, None)
    }
}

impl From<(&'static str, usize)> for Id {
    fn from((name, index): (&'static str, usize)) -> Self {
        Self(name, Some(index))
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)?;
        self.1.iter().try_for_each(|index| write!(f, "-{index}"))
    }
}

impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// The last frame. Rectangles are in the platform's dp.
#[derive(Default, Serialize)]
pub struct Scene {
    pub screen: &'static str,
    /// Whether no screen or sheet is on its way in or out, and every widget takes a tap.
    pub settled: bool,
    /// Whether Back has something to do.
    pub has_way_back: bool,
    pub targets: Vec<Target>,
    pub labels: Vec<Label>,
    #[serde(skip)]
    zoom: f32,
}

/// Something to touch.
#[derive(Serialize)]
pub struct Target {
    pub id: Id,
    #[serde(serialize_with = "as_array")]
    pub rect: Rect,
    /// A widget takes keyboard focus. A place in a playing field does not.
    pub is_widget: bool,
    /// Whether a scroll view hides some of it.
    pub is_clipped: bool,
}

/// A line of text.
#[derive(Serialize)]
pub struct Label {
    pub text: String,
    #[serde(serialize_with = "as_array")]
    pub rect: Rect,
    /// Whether it had too little room, even in smaller type.
    pub is_cut: bool,
    /// Whether a scroll view hides some of it.
    pub is_clipped: bool,
}

impl Scene {
    pub(super) fn begin(&mut self, zoom: f32) {
        self.cover();
        (self.zoom, self.settled, self.has_way_back) = (zoom, true, false);
    }

    /// Forgets what is drawn so far, because something now lies over it.
    pub(super) fn cover(&mut self) {
        self.targets.clear();
        self.labels.clear();
    }
}

impl super::Ui {
    /// Notes a place in a playing field, which the screen itself listens to.
    pub fn mark(&mut self, id: impl Into<Id>, rect: Rect) {
        self.note_target(id.into(), rect, false);
    }

    pub(super) fn note_target(&mut self, id: Id, rect: Rect, is_widget: bool) {
        let (rect, is_clipped) = self.on_platform(rect);
        self.scene.targets.push(Target { id, rect, is_widget, is_clipped });
    }

    pub(super) fn note_label(&mut self, text: &str, rect: Rect, is_cut: bool) {
        let (rect, is_clipped) = self.on_platform(rect);
        self.scene.labels.push(Label { text: text.to_owned(), rect, is_cut, is_clipped });
    }

    pub(super) fn on_platform(&self, rect: Rect) -> (Rect, bool) {
        let (Rect { x, y, w, h }, zoom) = (self.canvas.view.rect(rect), self.scene.zoom);
        let is_clipped = self.canvas.clipped_to().is_some_and(|c| y < c.y || y + h > c.bottom());
        (Rect::new(x * zoom, y * zoom, w * zoom, h * zoom), is_clipped)
    }
}

fn as_array<S: Serializer>(rect: &Rect, serializer: S) -> Result<S::Ok, S::Error> {
    [rect.x, rect.y, rect.w, rect.h].serialize(serializer)
}
