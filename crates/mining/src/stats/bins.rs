//! Counts along a line and over a plane.

use serde::Serialize;

pub type Point = [f64; 2];

/// Counts in bins of equal width. The first and last also take whatever lies beyond them.
#[derive(Clone, Debug, Serialize)]
pub struct Histogram {
    pub from: f64,
    pub width: f64,
    pub counts: Vec<u64>,
}

impl Histogram {
    pub fn new(from: f64, to: f64, bins: u32) -> Self {
        Self { from, width: (to - from) / f64::from(bins), counts: vec![0; bins as usize] }
    }

    pub fn add(&mut self, value: f64) {
        let last = self.counts.len() - 1;
        self.counts[last.min(((value - self.from) / self.width) as usize)] += 1;
    }
}

/// Counts in square cells, row by row from the top left. Points outside are left out.
#[derive(Clone, Debug, Serialize)]
pub struct Heat {
    pub origin: Point,
    pub cell: f64,
    pub rows: Vec<Vec<u64>>,
}

impl Heat {
    /// Over the whole field, in cells of so many units.
    pub fn field(cell: f64) -> Self {
        let [columns, rows] = [tables::FIELD.x, tables::FIELD.y].map(|side| f64::from(side) / cell);
        Self { origin: [0.0; 2], cell, rows: vec![vec![0; columns as usize]; rows as usize] }
    }

    /// Around the centre of a target, as far as `reach` each way.
    pub fn around(reach: f64, cells_across: u32) -> Self {
        let (cell, across) = (2.0 * reach / f64::from(cells_across), cells_across as usize);
        Self { origin: [-reach; 2], cell, rows: vec![vec![0; across]; across] }
    }

    pub fn add(&mut self, at: Point) {
        let [x, y] = [0, 1].map(|axis| (at[axis] - self.origin[axis]) / self.cell);
        let row = self.rows.get_mut(y as usize).filter(|_| x >= 0.0 && y >= 0.0);
        if let Some(count) = row.and_then(|row| row.get_mut(x as usize)) {
            *count += 1;
        }
    }

    pub fn counts(&self) -> impl Iterator<Item = u64> {
        self.rows.iter().flatten().copied()
    }

    pub fn total(&self) -> u64 {
        self.counts().sum()
    }

    /// The sum over a square of `span` cells a side, counted in such squares.
    pub fn block(&self, column: usize, row: usize, span: usize) -> u64 {
        let rows = self.rows.iter().skip(row * span).take(span);
        rows.flat_map(|row| row.iter().skip(column * span).take(span)).sum()
    }
}

impl Default for Heat {
    fn default() -> Self {
        /// About 3 mm on a phone.
        const CELL_UNITS: f64 = 20.0;
        Self::field(CELL_UNITS)
    }
}
