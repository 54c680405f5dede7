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

/// Which screen shows. The browser's and Android's tests, and keys of texts, spell it in kebab-case.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, strum::Display,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum ScreenName {
    #[default]
    Title,
    Consent,
    Questions,
    Settings,
    Data,
    Workshop,
    Players,
    Naming,
    Progress,
    Map,
    Continent,
    Victory,
    ArcadeMenu,
    Arcade,
    PuzzleMenu,
    PuzzleHelp,
    PuzzleCode,
    Growing,
    Puzzle,
    PuzzleRun,
    PuzzleReplay,
    City,
    Panel,
    Driving,
    DriveReplay,
}

/// The last frame. Rectangles are in the platform's dp.
#[derive(Default, Serialize)]
pub struct Scene {
    pub screen: ScreenName,
    /// Whether no screen or sheet is on its way in or out, and every widget takes a tap.
    pub settled: bool,
    /// Whether Back has something to do.
    pub has_way_back: bool,
    pub targets: Vec<Target>,
    pub labels: Vec<Label>,
    #[serde(skip)]
    pub zoom: f32,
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
    pub fn begin(&mut self, zoom: f32) {
        self.cover();
        (self.zoom, self.settled, self.has_way_back) = (zoom, true, false);
    }

    /// Forgets what is drawn so far, because something now lies over it.
    pub fn cover(&mut self) {
        self.targets.clear();
        self.labels.clear();
    }
}

fn as_array<S: Serializer>(rect: &Rect, serializer: S) -> Result<S::Ok, S::Error> {
    [rect.x, rect.y, rect.w, rect.h].serialize(serializer)
}
