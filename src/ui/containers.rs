//! Widgets that hold others. Each gives its body a rectangle to cut rows off, and learns its
//! height from how much was cut.

use super::theme::{BODY, GAP, INK, RADIUS, TARGET, TITLE};
use super::{Button, Cut, Id, Ui};
use crate::gfx::{Colour, Rect, Shape, Sprite, View, ease, vec2};
use crate::platform::Key;

/// A finger that has moved this far is scrolling, and presses nothing.
const SCROLL_SLOP_DP: f32 = 10.0;
const FLING_LAG_S: f32 = 0.3;
const KEY_STEP_DP: f32 = 60.0;
const SHEET_PADDING_DP: f32 = 18.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Container {
    content_height: f32,
    offset: f32,
    speed: f32,
    /// Where the scrolling finger was in the last frame.
    finger_y: Option<f32>,
}

impl Ui {
    /// Scrolls `body` within `rect`, by finger, wheel or arrow keys.
    pub fn scroll<T>(
        &mut self,
        id: impl Into<Id>,
        rect: Rect,
        body: impl FnOnce(&mut Self, &mut Rect) -> T,
    ) -> T {
        let id = id.into();
        let mut state = self.containers.get(&id).copied().unwrap_or_default();
        let overflow = (state.content_height - rect.h).max(0.0);
        if self.live && overflow > 0.0 {
            self.steer(&mut state, self.canvas.view.rect(rect));
        }
        state.offset = state.offset.clamp(0.0, overflow);

        // Wider than the content, to leave room for glows and the focus ring.
        self.canvas.clip(Some(rect.inset(-12.0, -4.0)));
        let mut area = rect;
        let scrolled = View::moved(vec2(0.0, -state.offset), 1.0);
        let result = self.through(scrolled, |ui| body(ui, &mut area));
        self.canvas.clip(None);
        state.content_height = area.y - rect.y;
        if overflow > 0.0 {
            let share = rect.h / (rect.h + overflow);
            let thumb =
                Rect::new(rect.right() + 4.0, rect.y + state.offset * share, 3.0, rect.h * share);
            self.canvas.fill(Shape::pill(thumb), INK.fade(0.3));
        }
        self.containers.insert(id, state);
        result
    }

    fn steer(&mut self, state: &mut Container, on_screen: Rect) {
        let input = &mut self.input;
        let press = input.press.as_mut().filter(|press| {
            state.finger_y.is_some()
                || (on_screen.contains(press.start)
                    && (press.at.y - press.start.y).abs() > SCROLL_SLOP_DP)
        });
        if let Some(press) = press {
            let travel = state.finger_y.unwrap_or(press.start.y) - press.at.y;
            state.offset += travel;
            state.speed = ease::follow(state.speed, travel / self.dt_s.max(0.001), 0.04, self.dt_s);
            state.finger_y = Some(press.at.y);
            // With no start on any widget, lifting the finger clicks nothing.
            press.start = vec2(f32::MIN, press.start.y);
        } else {
            state.finger_y = None;
            state.speed *= f32::from(input.press.is_none());
            state.offset += state.speed * self.dt_s;
            state.speed = ease::follow(state.speed, 0.0, FLING_LAG_S, self.dt_s);
            self.moving |= state.speed.abs() > 5.0;
        }
        let keys = f32::from(input.take_key(Key::Down)) - f32::from(input.take_key(Key::Up));
        state.offset += input.wheel + keys * KEY_STEP_DP;
    }

    /// Whether any of `rect` shows, so that a long list can skip the rest.
    pub fn is_in_view(&self, rect: Rect) -> bool {
        self.canvas.clipped_to().is_none_or(|clip| clip.overlaps(&self.canvas.view.rect(rect)))
    }

    /// While `open`, asks before something is lost for good. True when the player goes ahead.
    ///
    /// `warning` and `action` are the keys of texts.
    pub fn confirm(
        &mut self,
        open: &mut bool,
        question: &str,
        warning: &str,
        action: &'static str,
    ) -> bool {
        let warning = self.texts.get(warning);
        self.confirm_with(open, question, &warning, action)
    }

    /// The same with a `warning` that is written out already.
    pub fn confirm_with(
        &mut self,
        open: &mut bool,
        question: &str,
        warning: &str,
        action: &'static str,
    ) -> bool {
        let answer = self.sheet(action, open, |ui, area| {
            ui.paragraph(question, area, TITLE);
            area.cut_top(GAP);
            ui.paragraph(warning, area, BODY);
            area.cut_top(18.0);
            ui.choices(area, &[(false, "keep", Sprite::IconCheck), (true, action, Sprite::IconBin)])
        });
        *open &= answer.is_none();
        answer == Some(true)
    }

    /// A [`dialog`](Self::dialog) that a touch outside it closes too.
    pub fn sheet<T>(
        &mut self,
        id: &'static str,
        open: &mut bool,
        body: impl FnOnce(&mut Self, &mut Rect) -> Option<T>,
    ) -> Option<T> {
        let mut from_ms = f64::INFINITY;
        let result = self.dialog(id, open, |ui, area| {
            from_ms = ui.settles_at_ms((id, 0), *area);
            body(ui, area)
        });
        let panel = self.panel_of(id.into());
        *open &= !self.input.take_click(from_ms, |at| !panel.contains(at));
        result
    }

    /// A panel that rises over the screen while `open`, and takes all its input. Back closes it.
    pub fn dialog<T>(
        &mut self,
        id: &'static str,
        open: &mut bool,
        body: impl FnOnce(&mut Self, &mut Rect) -> Option<T>,
    ) -> Option<T> {
        let id = id.into();
        self.motions.entry((id, "risen")).or_insert(0.0);
        let risen = self.glide(id, "risen", f32::from(*open), 0.06);
        if risen == 0.0 && !*open {
            return None;
        }
        self.scene.settled &= risen == 1.0;
        self.sheet_is_open |= *open;
        if *open {
            self.scene.cover();
            self.scene.has_way_back = true;
        }
        let was_live = std::mem::replace(&mut self.live, *open && !self.covered);
        let everywhere = self.canvas.bounds().inset(-100.0, -100.0);
        self.canvas.fill(Shape::rounded(everywhere, 0.0), Colour::BLACK.fade(0.55 * risen));

        let panel = self.panel_of(id);
        let result = self.animated(View::moved(vec2(0.0, 70.0 * (1.0 - risen)), risen), |ui| {
            ui.panel(panel);
            ui.scroll(id, panel.inset(SHEET_PADDING_DP, SHEET_PADDING_DP), body)
        });
        if self.live && self.input.take_key(Key::Back) {
            *open = false;
        }
        self.live = was_live && !*open;
        result
    }

    /// Where a dialog stands, given how tall its body was in the last frame.
    pub fn panel_of(&self, id: Id) -> Rect {
        let mut page = self.page();
        let content_height = self.containers.get(&id).map_or(0.0, |state| state.content_height);
        let height = (content_height + 2.0 * SHEET_PADDING_DP + 0.1).min(page.h);
        // Within a thumb's reach on a phone, and in the middle of anything wider.
        page.cut_bottom(if self.safe.w > 500.0 { (page.h - height) / 2.0 } else { 0.0 });
        page.cut_bottom(height)
    }

    /// Cuts a sheet's title off `area`, with a button that closes the sheet.
    pub fn sheet_title(&mut self, title: &str, area: &mut Rect) {
        let mut bar = area.cut_top(TARGET);
        area.cut_top(GAP);
        if self.button(Button::icon("close", Sprite::IconClose), bar.cut_right(TARGET)) {
            self.input.add_key(Key::Back);
        }
        bar.cut_left(TARGET);
        self.label(title, bar.inset(6.0, 0.0), TITLE);
    }

    /// A solid panel that floats over the screen.
    fn panel(&mut self, rect: Rect) {
        let (shape, palette) = (Shape::rounded(rect, RADIUS + 8.0), self.organ.palette());
        self.canvas.fill(shape.blurred(24.0), Colour::BLACK.fade(0.5));
        self.canvas.shade(shape, palette.bright, palette.bright.mix(palette.dark, 0.65));
        self.canvas.shade(shape.outline(1.5), palette.tissue.fade(0.7), palette.tissue.fade(0.15));
    }
}
