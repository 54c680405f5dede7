//! Our own widgets, in immediate mode: a screen asks for each one every frame, and hears at once
//! whether it was used. Lengths are in layout dp, which are larger than the platform's on a tablet.

mod buttons;
mod containers;
mod input;
mod keys;
mod labels;
mod layout;
mod noting;
mod pager;
mod slider;
mod steady;
pub mod theme;
mod toast;

use std::collections::HashMap;

pub use buttons::Button;
pub use input::{Input, position};
pub use labels::shortened;
pub use layout::Cut;
pub use slider::{Slider, Sliders};

use self::containers::Container;
use self::steady::Steadiness;
use self::toast::Toast;
use crate::audio::Cue;
use crate::gfx::{Canvas, Rect, View, ease, vec2};
use crate::organ::Organ;
use crate::platform::Display;
use crate::scene::{Id, Scene};
use crate::texts::Texts;

/// The smallest screen that layouts are made for. On one smaller still, everything shrinks.
const SMALLEST_DP: (f32, f32) = (320.0, 568.0);
/// Beyond this size, everything grows.
const LARGE_PHONE_DP: (f32, f32) = (430.0, 860.0);
/// A page is never wider, so that a landscape window shows a centred column.
const COLUMN_DP: f32 = 440.0;

/// What a screen draws with and listens to.
pub struct Ui {
    pub canvas: Canvas,
    pub input: Input,
    pub texts: Texts,
    pub scene: Scene,
    /// The sounds of this frame.
    pub cues: Vec<Cue>,
    /// Whose colours the panels take.
    pub organ: Organ,
    /// The part of the screen that nothing covers.
    pub safe: Rect,
    pub dt_s: f32,
    /// The clock of idle motion. It stands still when motion is reduced.
    pub time_s: f32,
    pub reduced_motion: bool,
    /// Whether widgets answer to input. They do not beneath a sheet, or on a screen that is leaving.
    pub live: bool,
    /// Whether even the screen's own sheets are deaf, because something lies over them too.
    pub covered: bool,
    /// Whether something in this frame needs the next one at once.
    pub moving: bool,
    motions: HashMap<(Id, &'static str), f32>,
    containers: HashMap<Id, Container>,
    steadiness: Steadiness,
    sheet_is_open: bool,
    toast: Option<Toast>,
}

/// How many of the platform's dp make one layout dp.
pub fn zoom(display: &Display) -> f32 {
    let [left, top, right, bottom] = display.insets;
    let size = vec2(display.width - left - right, display.height - top - bottom);
    let fit = |(width, height)| (size / vec2(width, height)).min_element();
    fit(SMALLEST_DP).min(fit(LARGE_PHONE_DP).max(1.0)).max(0.05)
}

impl Ui {
    pub fn new(texts: Texts, organ: Organ) -> Self {
        Self {
            canvas: Canvas::default(),
            input: Input::default(),
            texts,
            scene: Scene::default(),
            cues: Vec::new(),
            organ,
            safe: Rect::default(),
            dt_s: 0.0,
            time_s: 0.0,
            reduced_motion: false,
            live: true,
            covered: false,
            moving: false,
            motions: HashMap::new(),
            containers: HashMap::new(),
            steadiness: Steadiness::default(),
            sheet_is_open: false,
            toast: None,
        }
    }

    /// Starts a frame.
    pub fn begin(&mut self, display: &Display, dt_s: f32) {
        let zoom = zoom(display);
        let size = (vec2(display.width, display.height) / zoom).max(SMALLEST_DP.into());
        let [left, top, right, bottom] = display.insets.map(|inset| inset / zoom);
        self.safe = Rect::new(left, top, size.x - left - right, size.y - top - bottom);
        self.canvas.begin(size, display.px_per_dp * zoom);
        self.input.move_focus(&self.scene);
        self.scene.begin(zoom);
        self.steadiness.begin();
        self.cues.clear();
        self.dt_s = dt_s;
        self.time_s += if self.reduced_motion { 0.0 } else { dt_s };
        self.live = !std::mem::take(&mut self.sheet_is_open);
        self.moving = false;
    }

    /// Forgets the state of the last screen's widgets.
    pub fn change_screen(&mut self) {
        self.motions.clear();
        self.containers.clear();
        self.unsettle();
        self.sheet_is_open = false;
        self.input.forget();
    }

    /// The column in which a screen lays itself out.
    pub fn page(&self) -> Rect {
        let margin = if self.safe.w < 360.0 { 12.0 } else { 18.0 };
        self.safe.narrowed(COLUMN_DP).inset(margin, 8.0)
    }

    /// A number that glides towards `target`. It starts there, when first asked for.
    pub fn glide(&mut self, id: impl Into<Id>, what: &'static str, target: f32, lag_s: f32) -> f32 {
        let value = self.motions.entry((id.into(), what)).or_insert(target);
        *value = ease::follow(*value, target, lag_s, self.dt_s);
        if (*value - target).abs() < 0.004 {
            *value = target;
        }
        self.moving |= *value != target;
        *value
    }

    /// Draws `body` through `view`. With reduced motion, only its fading is kept.
    pub fn animated<T>(&mut self, view: View, body: impl FnOnce(&mut Self) -> T) -> T {
        let still = View { opacity: view.opacity, ..View::PLAIN };
        self.through(if self.reduced_motion { still } else { view }, body)
    }

    /// Draws `body` through `view`.
    pub fn through<T>(&mut self, view: View, body: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.canvas.view;
        self.canvas.view = outer.then(view);
        let result = body(self);
        self.canvas.view = outer;
        result
    }
}
