//! A well-formed board.

use crate::{Cell, Direction, Neuron, Size, bits};

/// A grid of neurons, the moves that a play starts with, and the blocked links.
///
/// It has one START and one END, and every arrow points at a neuron. It may have no solution.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Board {
    size: Size,
    moves: i32,
    /// In reading order.
    cells: Vec<Option<Neuron>>,
    /// Sorted, each with its upper or left cell first.
    blocked: Vec<(Cell, Cell)>,
    start: Cell,
    end: Cell,
}

/// Why some parts do not make a board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BoardError {
    /// The starting moves are negative or above [`Board::MAX_MOVES`].
    #[error("the moves are not from 0 to {}", Board::MAX_MOVES)]
    Moves,
    /// This neuron is the first beyond [`Board::MAX_NEURONS`].
    #[error("the board has more than {max} neurons, counting to {0}", max = Board::MAX_NEURONS)]
    TooManyNeurons(Cell),
    /// There is no START, or no END.
    #[error("the grid has no `{0}`")]
    Missing(Neuron),
    /// There is a second START or END.
    #[error("there is a second `{0}` at {1}")]
    Repeated(Neuron, Cell),
    /// A bonus or an energy is beyond its limit.
    #[error("the number at {0} is too large")]
    Number(Cell),
    /// An arrow points at an empty cell or off the board.
    #[error("the arrow at {0} points at no neuron")]
    StrayArrow(Cell),
    /// A blocked link does not join two neighbouring neurons.
    #[error("the blocked link {0}-{1} is not between neighbouring neurons")]
    StrayBlock(Cell, Cell),
}

impl Board {
    /// The most neurons that a board may have.
    pub const MAX_NEURONS: u8 = 40;
    /// The most moves that a board may start with.
    pub const MAX_MOVES: i32 = 9999;

    /// Builds a board, asking `neuron_at` about each cell in reading order.
    pub fn new(
        size: Size,
        moves: i32,
        neuron_at: impl FnMut(Cell) -> Option<Neuron>,
        blocked: &[(Cell, Cell)],
    ) -> Result<Self, BoardError> {
        let cells = size.cells().map(neuron_at).collect();
        let unknown = Cell::new(0, 0);
        let mut board = Self { size, moves, cells, blocked: vec![], start: unknown, end: unknown };
        if !(0..=Self::MAX_MOVES).contains(&moves) {
            return Err(BoardError::Moves);
        }
        board.start = board.find_the_one(Neuron::Start)?;
        board.end = board.find_the_one(Neuron::End)?;
        board.check_neurons()?;
        for &(a, b) in blocked {
            if a.direction_to(b).and(board.neuron(a)).and(board.neuron(b)).is_none() {
                return Err(BoardError::StrayBlock(a, b));
            }
            board.blocked.push((a.min(b), a.max(b)));
        }
        board.blocked.sort_unstable();
        board.blocked.dedup();
        Ok(board)
    }

    fn find_the_one(&self, wanted: Neuron) -> Result<Cell, BoardError> {
        let mut found = self.neurons().filter(|&(_, neuron)| neuron == wanted);
        match (found.next(), found.next()) {
            (None, _) => Err(BoardError::Missing(wanted)),
            (Some((cell, _)), None) => Ok(cell),
            (_, Some((second, _))) => Err(BoardError::Repeated(wanted, second)),
        }
    }

    fn check_neurons(&self) -> Result<(), BoardError> {
        self.neurons().zip(1..).try_for_each(|((cell, neuron), count)| match neuron {
            _ if count > Self::MAX_NEURONS => Err(BoardError::TooManyNeurons(cell)),
            _ if !neuron.is_within_limits() => Err(BoardError::Number(cell)),
            Neuron::Arrow(way) if self.neighbour(cell, way).is_none() => {
                Err(BoardError::StrayArrow(cell))
            }
            _ => Ok(()),
        })
    }

    /// The width and the height.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The number of columns.
    pub fn width(&self) -> u8 {
        self.size.width()
    }

    /// The number of rows.
    pub fn height(&self) -> u8 {
        self.size.height()
    }

    /// The moves that a play starts with.
    pub fn moves(&self) -> i32 {
        self.moves
    }

    /// Where the path begins.
    pub fn start(&self) -> Cell {
        self.start
    }

    /// Where the path must end.
    pub fn end(&self) -> Cell {
        self.end
    }

    /// The neuron in a cell, unless the cell is empty or off the board.
    pub fn neuron(&self, cell: Cell) -> Option<Neuron> {
        let place = self.size.contains(cell).then(|| cell.row * self.width() + cell.column)?;
        self.cells[usize::from(place)]
    }

    /// Every neuron with its cell, in reading order.
    pub fn neurons(&self) -> impl Iterator<Item = (Cell, Neuron)> {
        self.size.cells().zip(&self.cells).filter_map(|(cell, &neuron)| Some((cell, neuron?)))
    }

    /// The next cell in a direction, if it holds a neuron.
    pub fn neighbour(&self, cell: Cell, direction: Direction) -> Option<Cell> {
        cell.step(direction).filter(|&next| self.neuron(next).is_some())
    }

    /// The links that only a heal neuron opens, each with its upper or left cell first.
    pub fn blocked(&self) -> &[(Cell, Cell)] {
        &self.blocked
    }

    /// Whether the link between two cells, given in either order, needs a heal neuron.
    pub fn is_blocked(&self, a: Cell, b: Cell) -> bool {
        self.blocked.contains(&(a.min(b), a.max(b)))
    }

    /// The set of cells whose neuron passes a test.
    pub(crate) fn cells_where(&self, test: impl Fn(Neuron) -> bool) -> u64 {
        self.neurons().filter(|&(_, n)| test(n)).fold(0, |set, (cell, _)| set | bits::only(cell))
    }
}
