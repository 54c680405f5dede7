//! Layout by cutting strips off a rectangle.

use crate::gfx::{Rect, Vec2, centred, vec2};

/// Each `cut` returns a strip and leaves the rest in `self`.
pub trait Cut: Sized {
    fn cut_top(&mut self, height: f32) -> Self;
    fn cut_bottom(&mut self, height: f32) -> Self;
    fn cut_left(&mut self, width: f32) -> Self;
    fn cut_right(&mut self, width: f32) -> Self;
    fn inset(self, x: f32, y: f32) -> Self;
    /// The middle, at most `width` wide.
    fn narrowed(self, width: f32) -> Self;
    /// Cell `index`, in reading order, of a `grid` of so many columns and rows, `gap` apart.
    fn cell(self, grid: (usize, usize), gap: f32, index: usize) -> Self;
    fn columns<const N: usize>(self, gap: f32) -> [Self; N];
}

impl Cut for Rect {
    fn cut_top(&mut self, height: f32) -> Self {
        let strip = Self { h: height, ..*self };
        (self.y, self.h) = (self.y + height, self.h - height);
        strip
    }

    fn cut_bottom(&mut self, height: f32) -> Self {
        self.h -= height;
        Self { y: self.bottom(), h: height, ..*self }
    }

    fn cut_left(&mut self, width: f32) -> Self {
        let strip = Self { w: width, ..*self };
        (self.x, self.w) = (self.x + width, self.w - width);
        strip
    }

    fn cut_right(&mut self, width: f32) -> Self {
        self.w -= width;
        Self { x: self.right(), w: width, ..*self }
    }

    fn inset(self, x: f32, y: f32) -> Self {
        centred(self.center(), self.size() - 2.0 * vec2(x, y))
    }

    fn narrowed(self, width: f32) -> Self {
        centred(self.center(), vec2(self.w.min(width), self.h))
    }

    fn cell(self, (columns, rows): (usize, usize), gap: f32, index: usize) -> Self {
        let pitch = (self.size() + gap) / vec2(columns as f32, rows as f32);
        let corner =
            self.point() + pitch * vec2((index % columns) as f32, (index / columns) as f32);
        let Vec2 { x: w, y: h } = pitch - gap;
        Self { x: corner.x, y: corner.y, w, h }
    }

    fn columns<const N: usize>(self, gap: f32) -> [Self; N] {
        std::array::from_fn(|index| self.cell((N, 1), gap, index))
    }
}
