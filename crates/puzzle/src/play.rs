//! The rules, as a player meets them: a link is checked, then yields events.

use crate::{Board, Cell, Direction, Neuron, Value};

const SCORE_PER_STAR_NEURON: u32 = 250;

/// Why a link cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    /// The level is won or lost.
    #[error("the level is over")]
    Over,
    /// The cell holds no neuron.
    #[error("the cell is empty")]
    Empty,
    /// The neuron is on the path.
    #[error("the neuron is already lit")]
    AlreadyLit,
    /// The neuron is not above, below, left or right of the head.
    #[error("the neuron is not next to the head of the path")]
    NotAdjacent,
    /// The link is blocked and no heal neuron is lit.
    #[error("the link is blocked")]
    Blocked,
    /// The counter is below 1.
    #[error("no moves are left")]
    NoMoves,
    /// The counter does not show this number.
    #[error("the counter must show exactly {0}")]
    NeedsEnergy(i32),
}

/// Why a level is lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    /// The counter is below 1.
    OutOfMoves,
    /// Moves are left, but no neighbour can be linked.
    DeadEnd,
    /// The head is an arrow, and the link that it demands is illegal.
    Arrow {
        /// Where the arrow points.
        to: Cell,
        /// What is wrong with that link.
        refusal: Refusal,
    },
}

/// How a play stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// A link can be made.
    Playing,
    /// The path has reached END.
    Won,
    /// No link can be made. Undo and restart still work.
    Lost(Loss),
}

/// Something that a link brought about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The path grew by one neuron.
    Linked {
        /// The old head.
        from: Cell,
        /// The new head.
        to: Cell,
        /// An arrow made the link, not the player.
        by_arrow: bool,
        /// The counter after the link is paid, before any bonus.
        moves_left: i32,
    },
    /// A bonus neuron changed the counter.
    Bonus {
        /// The bonus neuron.
        at: Cell,
        /// What it added.
        amount: i32,
        /// The counter afterwards.
        moves_left: i32,
    },
    /// The first heal neuron was lit, so blocked links are open.
    Healed(Cell),
    /// A star neuron was lit.
    Star(Cell),
    /// The path reached END.
    Won,
    /// No link can follow.
    Lost(Loss),
}

/// A play in progress. Everything about it follows from the board and the path.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Play {
    board: Board,
    path: Vec<Cell>,
}

impl Play {
    /// A play with only START lit.
    pub fn new(board: Board) -> Self {
        Self { path: vec![board.start()], board }
    }

    /// Rebuilds a play from its [`own_links`](Self::own_links), which must all be legal.
    pub fn resume(board: Board, own_links: &[Cell]) -> Result<Self, Refusal> {
        let mut play = Self::new(board);
        own_links.iter().try_for_each(|&cell| play.link(cell).map(drop))?;
        Ok(play)
    }

    /// The board being played.
    pub fn board(&self) -> &Board {
        &self.board
    }

    /// The lit neurons, from START to the head.
    pub fn path(&self) -> &[Cell] {
        &self.path
    }

    /// The neuron lit last.
    pub fn head(&self) -> Cell {
        self.path[self.path.len() - 1]
    }

    /// The cells that the player linked, leaving out START and those that arrows linked.
    pub fn own_links(&self) -> Vec<Cell> {
        let own = self.path.windows(2).filter(|link| self.arrow_target(link[0]).is_none());
        own.map(|link| link[1]).collect()
    }

    /// The counter. A negative bonus can take it below zero.
    pub fn moves_left(&self) -> i32 {
        self.lit().skip(1).fold(self.board.moves(), |moves, neuron| match neuron {
            Neuron::Bonus(amount) => moves - 1 + amount,
            _ => moves - 1,
        })
    }

    /// Whether blocked links are open.
    pub fn healed(&self) -> bool {
        self.lit().any(|neuron| neuron == Neuron::Heal)
    }

    /// Whether the play goes on, is won or is lost.
    pub fn status(&self) -> Status {
        let head = self.head();
        let mut neighbours = Direction::ALL.into_iter().filter_map(|way| head.step(way));
        if head == self.board.end() {
            Status::Won
        } else if self.moves_left() < 1 {
            Status::Lost(Loss::OutOfMoves)
        } else if let Some(to) = self.arrow_target(head)
            && let Err(refusal) = self.check_rules(to)
        {
            Status::Lost(Loss::Arrow { to, refusal })
        } else if neighbours.all(|cell| self.check_rules(cell).is_err()) {
            Status::Lost(Loss::DeadEnd)
        } else {
            Status::Playing
        }
    }

    /// Says whether [`link`](Self::link) would accept the cell, changing nothing.
    ///
    /// After a loss the refusal is still the particular one, such as [`Refusal::NoMoves`],
    /// wherever there is one.
    pub fn check(&self, cell: Cell) -> Result<(), Refusal> {
        match self.status() {
            Status::Playing => self.check_rules(cell),
            Status::Won => Err(Refusal::Over),
            Status::Lost(_) => self.check_rules(cell).and(Err(Refusal::Over)),
        }
    }

    /// Links the head to `cell`, then follows any arrows. The events are in order of happening.
    pub fn link(&mut self, cell: Cell) -> Result<Vec<Event>, Refusal> {
        self.check(cell)?;
        let mut events = Vec::new();
        self.light(cell, &mut events);
        while let Some(to) = self.arrow_target(self.head())
            && self.check_rules(to).is_ok()
        {
            self.light(to, &mut events);
        }
        match self.status() {
            Status::Playing => {}
            Status::Won => events.push(Event::Won),
            Status::Lost(loss) => events.push(Event::Lost(loss)),
        }
        Ok(events)
    }

    /// Takes back the player's last link with all that arrows added. False if there is none.
    pub fn undo(&mut self) -> bool {
        let last_choice = self.path.windows(2).rposition(|l| self.arrow_target(l[0]).is_none());
        last_choice.map(|place| self.path.truncate(place + 1)).is_some()
    }

    /// Takes back every link.
    pub fn restart(&mut self) {
        self.path.truncate(1);
    }

    /// The value of the path, or while it is unfinished, of the neurons lit so far.
    pub fn value(&self) -> Value {
        Value::of(&self.path, &self.board)
    }

    /// One to three stars for a win, and otherwise none. Three need `best`, the value of the
    /// board's [best solution](crate::Census::best); two need 70% of its points.
    pub fn stars(&self, best: Value) -> u8 {
        if self.status() == Status::Won { self.value().stars(best) } else { 0 }
    }

    /// A hundred times the value, and 250 for each star neuron lit.
    pub fn score(&self) -> u32 {
        let stars = self.lit().filter(|&neuron| neuron == Neuron::Star).count() as u32;
        self.value().in_hundredths() + stars * SCORE_PER_STAR_NEURON
    }

    fn lit(&self) -> impl Iterator<Item = Neuron> {
        self.path.iter().filter_map(|&cell| self.board.neuron(cell))
    }

    fn arrow_target(&self, cell: Cell) -> Option<Cell> {
        match self.board.neuron(cell)? {
            Neuron::Arrow(direction) => cell.step(direction),
            _ => None,
        }
    }

    fn check_rules(&self, cell: Cell) -> Result<(), Refusal> {
        let (head, moves) = (self.head(), self.moves_left());
        match self.board.neuron(cell).ok_or(Refusal::Empty)? {
            _ if self.path.contains(&cell) => Err(Refusal::AlreadyLit),
            _ if head.direction_to(cell).is_none() => Err(Refusal::NotAdjacent),
            _ if moves < 1 => Err(Refusal::NoMoves),
            _ if self.board.is_blocked(head, cell) && !self.healed() => Err(Refusal::Blocked),
            Neuron::Energy(needed) if needed != moves => Err(Refusal::NeedsEnergy(needed)),
            _ => Ok(()),
        }
    }

    fn light(&mut self, to: Cell, events: &mut Vec<Event>) {
        let (from, moves_left) = (self.head(), self.moves_left() - 1);
        let by_arrow = self.arrow_target(from).is_some();
        events.push(Event::Linked { from, to, by_arrow, moves_left });
        events.extend(match self.board.neuron(to) {
            Some(Neuron::Bonus(amount)) => {
                Some(Event::Bonus { at: to, amount, moves_left: moves_left + amount })
            }
            Some(Neuron::Heal) if !self.healed() => Some(Event::Healed(to)),
            Some(Neuron::Star) => Some(Event::Star(to)),
            _ => None,
        });
        self.path.push(to);
    }
}
