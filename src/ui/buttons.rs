//! Things to press.

use super::theme::{self, DARK_INK, GOLD, INK, RADIUS, SIGNAL, SOFT_INK, TARGET};
use super::{Cut, Id, Ui};
use crate::audio::Cue;
use crate::gfx::{Align, Colour, Rect, Shape, Sprite, Style, View, centred, vec2};
use crate::platform::Key;

/// A button with an icon, a label or both.
#[derive(Clone, Copy)]
pub struct Button<'a> {
    id: Id,
    label: Option<&'a str>,
    icon: Option<Sprite>,
    primary: bool,
    enabled: bool,
}

impl<'a> Button<'a> {
    pub fn new(id: impl Into<Id>, label: &'a str) -> Self {
        Self { id: id.into(), label: Some(label), icon: None, primary: false, enabled: true }
    }

    /// One with only an icon.
    pub fn icon(id: impl Into<Id>, icon: Sprite) -> Self {
        Self { label: None, ..Self::new(id, "").with(icon) }
    }

    pub fn with(self, icon: Sprite) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// The screen's main action: gold while it is enabled, and what Enter presses.
    pub fn primary(self, primary: bool) -> Self {
        Self { primary, ..self }
    }

    pub fn enabled(self, enabled: bool) -> Self {
        Self { enabled, ..self }
    }
}

impl Ui {
    /// Draws `face` as something that gives under a finger. True when it has been pressed.
    pub fn pressable(
        &mut self,
        id: impl Into<Id>,
        rect: Rect,
        face: impl FnOnce(&mut Self),
    ) -> bool {
        self.pressable_if(true, id.into(), rect, face)
    }

    fn pressable_if(
        &mut self,
        enabled: bool,
        id: Id,
        rect: Rect,
        face: impl FnOnce(&mut Self),
    ) -> bool {
        let from_ms = self.settles_at_ms(id, rect);
        let (on_screen, clip) = (self.canvas.view.rect(rect), self.canvas.clipped_to());
        let inside = |at| on_screen.contains(at) && clip.is_none_or(|clip| clip.contains(at));
        let (live, input) = (self.live && enabled, &mut self.input);
        let focused = live && input.focus == Some(id);
        let held = live && input.press.is_some_and(|press| press.is_on(from_ms, inside));
        let hovered = live && input.hover.is_some_and(inside);
        let pressed =
            live && (input.take_click(from_ms, inside) || (focused && input.take_key(Key::Enter)));
        if pressed {
            self.cues.push(Cue::Press);
            self.motions.insert((id, "depth"), 1.0);
        }
        self.note_target(id, rect, true);
        let depth = f32::from(held) - 0.3 * f32::from(hovered);
        let depth = self.glide(id, "depth", depth, 0.05);
        let scale = 1.0 - depth * (5.0 / rect.size().max_element()).max(0.025);
        self.through(View::zoomed(rect.center(), scale, 1.0), face);
        if focused {
            self.canvas
                .fill(Shape::rounded(rect.inset(-3.0, -3.0), RADIUS + 3.0).outline(2.0), INK);
        }
        pressed
    }

    pub fn button(&mut self, button: Button<'_>, rect: Rect) -> bool {
        let Button { id, label, icon, primary, enabled } = button;
        let primary = primary && enabled;
        let opacity = self.glide(id, "enabled", if enabled { 1.0 } else { 0.4 }, 0.08);
        let face = |ui: &mut Self| {
            let (face, ink) =
                if primary { (ui.gold(rect), DARK_INK) } else { (ui.glass(rect), INK) };
            let roomy = rect.w > 200.0;
            let style = Style::bold(if primary && roomy { 20.0 } else { 16.0 }, ink);
            let room = face.inset(8.0, 0.0);
            match (icon, label) {
                (Some(icon), Some(label)) => ui.badge(icon, ink, label, room, style),
                (Some(icon), None) => ui.icon(icon, face.center(), 24.0, ink),
                (None, label) => ui.label(label.unwrap_or_default(), room, style),
            }
        };
        let fading = View { opacity, ..View::PLAIN };
        self.through(fading, |ui| ui.pressable_if(enabled, id, rect, face))
            || (primary
                && self.live
                && self.input.focus.is_none()
                && self.input.take_key(Key::Enter))
    }

    /// Cuts a gold button for the first choice off `area`, and a row for the others.
    ///
    /// Each has the key of its text, which is also its id.
    pub fn choices<T: Copy>(
        &mut self,
        area: &mut Rect,
        choices: &[(T, &'static str, Sprite)],
    ) -> Option<T> {
        let first = area.cut_top(theme::BUTTON + 4.0);
        let others = choices.len() - 1;
        let row = area
            .cut_top(if others > 0 { theme::BUTTON + 6.0 } else { 0.0 })
            .cut_bottom(theme::BUTTON - 4.0);
        let mut chosen = None;
        for (place, choice) in choices.iter().enumerate() {
            let rect =
                if place == 0 { first } else { row.cell((others, 1), theme::GAP, place - 1) };
            chosen = self.choice(rect, choice, place == 0).or(chosen);
        }
        chosen
    }

    /// One of the [`choices`](Self::choices), in a place of its own.
    pub fn choice<T: Copy>(
        &mut self,
        rect: Rect,
        &(choice, key, icon): &(T, &'static str, Sprite),
        is_primary: bool,
    ) -> Option<T> {
        let label = self.texts.get(key);
        self.button(Button::new(key, &label).with(icon).primary(is_primary), rect).then_some(choice)
    }

    /// One of a set, lit if it is `chosen`. `face` draws on it, and is told which ink will show.
    pub fn chip(
        &mut self,
        id: impl Into<Id>,
        rect: Rect,
        chosen: bool,
        face: impl FnOnce(&mut Self, Colour),
    ) -> bool {
        let id = id.into();
        let on = self.glide(id, "on", f32::from(chosen), 0.05);
        self.pressable(id, rect, |ui| {
            let shape = Shape::rounded(ui.glass(rect), RADIUS);
            ui.canvas.fill(shape.blurred(12.0), SIGNAL.light(0.35 * on));
            ui.canvas.shade(shape, SIGNAL.mix(INK, 0.5).fade(on), SIGNAL.fade(on));
            face(ui, INK.mix(ui.organ.palette().dark, on));
        })
    }

    /// A row of chips, each with the text of its key, of which the one at `chosen` is lit.
    pub fn tabs(&mut self, keys: &[&'static str], chosen: &mut usize, row: Rect) {
        for (place, &key) in keys.iter().enumerate() {
            let (rect, label) = (row.cell((keys.len(), 1), 6.0, place), self.texts.get(key));
            if self.word_chip(key, rect, &label, place == *chosen) {
                *chosen = place;
            }
        }
    }

    pub fn word_chip(&mut self, id: impl Into<Id>, rect: Rect, word: &str, chosen: bool) -> bool {
        self.chip(id, rect, chosen, |ui, ink| {
            ui.label(word, rect.inset(5.0, 0.0), Style::bold(15.0, ink))
        })
    }

    /// A wide button with an icon, a title and a line of detail.
    pub fn card(&mut self, id: impl Into<Id>, rect: Rect, icon: Sprite, text: [&str; 2]) -> bool {
        self.pressable(id, rect, |ui| {
            let mut row = ui.row(rect, icon);
            ui.icon(Sprite::IconNext, row.cut_right(24.0).center(), 18.0, SOFT_INK);
            let mut lines = centred(row.center(), vec2(row.w, 40.0));
            ui.label(text[0], lines.cut_top(22.0), theme::STRONG.aligned(Align::Left));
            ui.label(text[1], lines, theme::SMALL.aligned(Align::Left));
        })
    }

    /// A row that switches `on`.
    pub fn toggle(&mut self, key: &'static str, rect: Rect, icon: Sprite, on: &mut bool) {
        let (slide, label) = (self.glide(key, "on", f32::from(*on), 0.05), self.texts.get(key));
        *on ^= self.pressable(key, rect, |ui| {
            let mut row = ui.row(rect, icon);
            let track = centred(row.cut_right(62.0).center(), vec2(52.0, 30.0));
            ui.label(&label, row, theme::STRONG.aligned(Align::Left));
            ui.canvas.fill(Shape::pill(track), Colour::BLACK.fade(0.45).mix(SIGNAL, slide));
            let knob = track.center() + vec2(22.0 * slide - 11.0, 0.0);
            let dark = ui.organ.palette().dark;
            ui.canvas.fill(Shape::disc(knob, 12.0), SOFT_INK.mix(dark, slide));
            ui.icon(Sprite::IconCheck, knob, 15.0, SIGNAL.fade(slide));
        });
    }

    /// Cuts a screen's top bar off `page`. Returns the square at its right end, for a button.
    ///
    /// Its back button acts as the Back key does.
    pub fn header(&mut self, page: &mut Rect, title: &str) -> Rect {
        let mut bar = page.cut_top(TARGET);
        page.cut_top(theme::GAP);
        if self.button(Button::icon("back", Sprite::IconBack), bar.cut_left(TARGET)) {
            self.input.add_key(Key::Back);
        }
        let corner = bar.cut_right(TARGET);
        self.label(title, bar.inset(8.0, 0.0), theme::TITLE);
        corner
    }

    /// A [`header`](Self::header) whose title a user wrote, and so may be of any length.
    pub fn header_for(&mut self, page: &mut Rect, title: &str) -> Rect {
        let room = page.w - 2.0 * TARGET - 18.0;
        self.header(page, &super::shortened(title, Style { size: 16.0, ..theme::TITLE }, room))
    }

    /// A pane of tinted glass.
    pub fn glass(&mut self, rect: Rect) -> Rect {
        let (shape, palette) = (Shape::rounded(rect, RADIUS), self.organ.palette());
        let tone = |share| palette.bright.mix(palette.tissue, share).fade(0.72);
        self.canvas.shade(shape, tone(0.26), tone(0.06));
        let rim = palette.tissue.mix(INK, 0.5);
        self.canvas.shade(shape.outline(1.2), rim.fade(0.42), rim.fade(0.08));
        rect
    }

    /// A raised gold key. Returns its top face.
    fn gold(&mut self, rect: Rect) -> Rect {
        let face = Rect { h: rect.h - 4.0, ..rect };
        let glow = Shape::rounded(rect.inset(4.0, 2.0).offset(vec2(0.0, 4.0)), RADIUS);
        self.canvas.fill(glow.blurred(18.0), Colour::hex(0xff9a1f).light(0.3));
        self.canvas.fill(Shape::rounded(rect, RADIUS), Colour::hex(0xc2610c));
        let shape = Shape::rounded(face, RADIUS);
        self.canvas.shade(shape, GOLD.mix(INK, 0.25), Colour::hex(0xffae26));
        self.canvas.shade(shape.outline(1.5), INK.fade(0.7), INK.fade(0.05));
        face
    }

    /// A pane with an icon at its left. Returns the room beside the icon.
    fn row(&mut self, rect: Rect, icon: Sprite) -> Rect {
        let mut row = self.glass(rect).inset(8.0, 0.0);
        self.icon(icon, row.cut_left(42.0).center(), 26.0, SIGNAL);
        row.cut_left(4.0);
        row
    }
}
