//! A short message that comes and goes by itself.

use super::{Cut, Ui, theme};
use crate::gfx::{Shape, View, ease, vec2};

const FADE_S: f32 = 0.25;

pub(super) struct Toast {
    text: String,
    age_s: f32,
}

impl Ui {
    pub fn toast(&mut self, text: String) {
        self.toast = Some(Toast { text, age_s: 0.0 });
    }

    /// Draws the toast, if there is one, over everything else.
    pub fn show_toast(&mut self) {
        let Some(Toast { text, age_s }) = self.toast.take() else { return };
        let left_s = 1.6 + text.len() as f32 * 0.05 - age_s;
        let shown = ease::out(age_s.min(left_s) / FADE_S);
        let style = theme::BODY.coloured(self.organ.palette().dark);
        let mut page = self.page();
        let lines = style.wrap(&text, page.w - 32.0).len() as f32;
        let rect = page.cut_top((lines * style.line_height() + 24.0).max(theme::TARGET));
        self.animated(View::moved(vec2(0.0, 24.0 * (shown - 1.0)), shown), |ui| {
            ui.canvas.fill(Shape::rounded(rect, theme::RADIUS), theme::INK);
            ui.block(&text, rect.inset(15.0, 8.0), style);
        });
        self.moving |= shown < 1.0;
        self.toast = (left_s > 0.0).then_some(Toast { text, age_s: age_s + self.dt_s });
    }
}
