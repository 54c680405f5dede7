//! Notes in the scene what each widget has put on the screen.

use crate::gfx::Rect;
use crate::scene::{Id, Label, Target};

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
