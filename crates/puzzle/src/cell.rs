//! Places on the grid.

use std::fmt;
use std::str::FromStr;

use strum::VariantArray;
use textfile::Problem;

/// A place on a board, written as a column letter and a row number. `a1` is top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    /// From the left, counted from 0.
    pub column: u8,
    /// From the top, counted from 0.
    pub row: u8,
}

impl Cell {
    /// The cell in this column and row, both counted from 0.
    pub const fn new(column: u8, row: u8) -> Self {
        Self { column, row }
    }

    /// The next cell in a direction, unless it lies outside even the largest board.
    pub fn step(self, direction: Direction) -> Option<Self> {
        let (right, down) = direction.offset();
        let next =
            Self::new(self.column.checked_add_signed(right)?, self.row.checked_add_signed(down)?);
        Size::LARGEST.contains(next).then_some(next)
    }

    /// The direction in which `other` lies, if it is a neighbour.
    pub fn direction_to(self, other: Self) -> Option<Direction> {
        Direction::ALL.into_iter().find(|&direction| self.step(direction) == Some(other))
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letter = ('a'..='z').nth(self.column.into()).unwrap_or('?');
        write!(f, "{letter}{}", u16::from(self.row) + 1)
    }
}

impl FromStr for Cell {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Self, Problem> {
        match text.trim().to_ascii_lowercase().as_bytes() {
            &[column @ b'a'..=b'h', row @ b'1'..=b'8'] => Ok(Self::new(column - b'a', row - b'1')),
            _ => Err(Problem::new(format!("`{}` is not a cell", text.trim()))
                .fix("write a column from a to h and a row from 1 to 8, such as b3")),
        }
    }
}

/// One of the four ways that a link can go.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, VariantArray)]
pub enum Direction {
    /// Towards row 1.
    Up,
    /// Away from column a.
    Right,
    /// Away from row 1.
    Down,
    /// Towards column a.
    Left,
}

impl Direction {
    /// Clockwise from the top.
    pub const ALL: [Self; 4] = *Self::VARIANTS.first_chunk().unwrap();

    /// The change in column and in row.
    pub const fn offset(self) -> (i8, i8) {
        match self {
            Self::Up => (0, -1),
            Self::Right => (1, 0),
            Self::Down => (0, 1),
            Self::Left => (-1, 0),
        }
    }
}

/// The width and height of a board in cells, each from 1 to 8, written as `4x5`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Size {
    width: u8,
    height: u8,
}

impl Size {
    /// 4 wide and 5 high.
    pub(crate) const STANDARD: Self = Self { width: 4, height: 5 };
    /// 8 by 8.
    pub const LARGEST: Self = Self { width: 8, height: 8 };

    /// This size, if both sides are within the limits.
    pub fn new(width: u8, height: u8) -> Option<Self> {
        let fits = (1..=Self::LARGEST.width).contains(&width)
            && (1..=Self::LARGEST.height).contains(&height);
        fits.then_some(Self { width, height })
    }

    /// The number of columns.
    pub fn width(self) -> u8 {
        self.width
    }

    /// The number of rows.
    pub fn height(self) -> u8 {
        self.height
    }

    /// The number of cells.
    pub fn area(self) -> u8 {
        self.width * self.height
    }

    /// Whether a board of this size has the cell.
    pub fn contains(self, cell: Cell) -> bool {
        cell.column < self.width && cell.row < self.height
    }

    /// Every cell, in reading order.
    pub fn cells(self) -> impl Iterator<Item = Cell> + Clone {
        (0..self.height).flat_map(move |row| (0..self.width).map(move |c| Cell::new(c, row)))
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.width, self.height)
    }
}

impl FromStr for Size {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Self, Problem> {
        text.split_once(['x', 'X', '×'])
            .and_then(|(w, h)| Self::new(w.trim().parse().ok()?, h.trim().parse().ok()?))
            .ok_or_else(|| {
                Problem::new(format!("`{text}` is not a board size"))
                    .fix("write WIDTHxHEIGHT with each from 1 to 8, such as 4x5")
            })
    }
}
