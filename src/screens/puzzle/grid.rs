//! Where each cell of a board lies on the screen.

use puzzle::{Board, Cell, Size};

use crate::gfx::{Rect, Vec2, vec2};

/// Small boards stop growing here, so that a neuron stays a neuron.
const WIDEST_CELL_DP: f32 = 104.0;

#[derive(Clone, Copy)]
pub struct Grid {
    size: Size,
    first: Vec2,
    /// The distance between neighbours.
    pub pitch: f32,
}

impl Grid {
    /// The largest grid on which the neurons of `board` fit in the middle of `area`.
    pub fn new(board: &Board, area: Rect) -> Self {
        let places = || board.neurons().map(|(cell, _)| place(cell));
        let (low, high) =
            (places().fold(Vec2::MAX, Vec2::min), places().fold(Vec2::MIN, Vec2::max));
        let pitch = (area.size() / (high - low + 1.0)).min_element().min(WIDEST_CELL_DP);
        Self { size: board.size(), first: area.center() - low.midpoint(high) * pitch, pitch }
    }

    pub fn centre(self, cell: Cell) -> Vec2 {
        self.first + place(cell) * self.pitch
    }

    /// The cell whose square holds `point`.
    pub fn cell_at(self, point: Vec2) -> Option<Cell> {
        let place = ((point - self.first) / self.pitch).round().as_ivec2();
        let cell = Cell::new(place.x.try_into().ok()?, place.y.try_into().ok()?);
        self.size.contains(cell).then_some(cell)
    }
}

fn place(cell: Cell) -> Vec2 {
    vec2(cell.column.into(), cell.row.into())
}

/// A cell's place in reading order on the largest board.
pub fn index(cell: Cell) -> usize {
    usize::from(cell.row * Size::LARGEST.width() + cell.column)
}
