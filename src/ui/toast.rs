//! A short message that comes and goes by itself.

use super::{Cut, Ui, theme};
use crate::gfx::{Rect, Shape, View, ease, vec2};

const FADE_S: f32 = 0.25;

pub(super) struct Toast {
    text: String,
    age_s: f32,
    /// Chosen when it is first drawn.
    top: Option<f32>,
}

impl Ui {
    pub fn toast(&mut self, text: String) {
        self.toast = Some(Toast { text, age_s: 0.0, top: None });
    }

    /// Draws the toast, if there is one, over everything else.
    pub fn show_toast(&mut self) {
        let Some(Toast { text, age_s, top }) = self.toast.take() else { return };
        let left_s = 1.6 + text.len() as f32 * 0.05 - age_s;
        let shown = ease::out(age_s.min(left_s) / FADE_S);
        let style = theme::BODY.coloured(self.organ.palette().dark);
        let page = self.page();
        let lines = style.wrap(&text, page.w - 32.0).len() as f32;
        let rect = Rect { h: (lines * style.line_height() + 24.0).max(theme::TARGET), ..page };
        let rect = Rect { y: top.unwrap_or_else(|| self.clearest_top(rect)), ..rect };
        self.animated(View::moved(vec2(0.0, 8.0 * (shown - 1.0)), shown), |ui| {
            ui.canvas.fill(Shape::rounded(rect, theme::RADIUS), theme::INK);
            ui.block(&text, rect.inset(15.0, 8.0), style);
        });
        self.moving |= shown < 1.0;
        let (age_s, top) = (age_s + self.dt_s, Some(rect.y));
        self.toast = (left_s > 0.0).then_some(Toast { text, age_s, top });
    }

    /// The highest place below the screen's top bar where `rect` hides the least of the widgets.
    fn clearest_top(&self, rect: Rect) -> f32 {
        const STEP_DP: usize = 8;
        let hidden = |y: f32| {
            let (rect, _) = self.on_platform(Rect { y, ..rect });
            let widgets = self.scene.targets.iter().filter(|target| target.is_widget);
            widgets.filter_map(|w| w.rect.intersect(rect)).map(|r| (r.w * r.h) as u32).sum::<u32>()
        };
        let highest = rect.y + theme::TARGET + theme::GAP;
        let room = (self.page().bottom() - rect.h - highest) as usize;
        let tops = (0..=room).step_by(STEP_DP).map(|down| highest + down as f32);
        tops.min_by_key(|&y| hidden(y)).unwrap_or(highest)
    }
}
