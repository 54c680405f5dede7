//! Reads gestures and keys on the board as what the player means. Making the move is another step.

use gesture::Signal;
use puzzle::{Cell, Direction, Play, Status};

use super::grid::Grid;
use crate::gfx::Vec2;
use crate::platform::Key;
use crate::ui::position;

/// A dragging finger enters a cell only this near its centre, so that cutting a corner links nothing.
const ENTRY_RADIUS_CELLS: f32 = 0.44;

/// What the player asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intent {
    Link(Cell),
    /// Undo until this lit cell is the head, or has gone with its arrow chain.
    BackTo(Cell),
    /// Take back the last link.
    Retrace,
    /// The same, unless a path was cut off here: then bring that back.
    Undo,
    Restart,
    Hint,
}

/// One finger on the board.
#[derive(Default)]
pub struct Finger {
    /// Its number, and the last cell that it was in.
    down: Option<(u32, Option<Cell>)>,
    /// The earlier neuron of the path that it landed on, and has not left.
    grabbed: Option<Cell>,
}

/// What a finger did to a cell.
#[derive(Clone, Copy)]
pub enum Contact {
    Landed(Cell),
    Entered { from: Option<Cell>, to: Cell },
    Lifted,
}

impl Finger {
    /// The contacts in a signal. A fast drag has one for every cell that it crossed.
    pub fn contacts(&mut self, signal: Signal, grid: Grid) -> Vec<Contact> {
        match (signal, &mut self.down) {
            (Signal::Pressed { finger, at, .. }, _) => {
                let cell = grid.cell_at(position(at));
                (self.down, self.grabbed) = (cell.map(|_| (finger, cell)), None);
                cell.map(Contact::Landed).into_iter().collect()
            }
            (Signal::Dragged { finger, from, to, .. }, Some((ours, last))) if finger == *ours => {
                let crossed = crossed(position(from), position(to), grid);
                let enter = |to| {
                    (*last != Some(to)).then(|| Contact::Entered { from: last.replace(to), to })
                };
                crossed.filter_map(enter).collect()
            }
            (
                Signal::Released { finger, .. } | Signal::Cancelled { finger, .. },
                Some((ours, _)),
            ) if finger == *ours => {
                self.down = None;
                let lifted = matches!(signal, Signal::Released { .. });
                lifted.then_some(Contact::Lifted).into_iter().collect()
            }
            _ => Vec::new(),
        }
    }

    /// What a contact means, as the play stands now.
    pub fn intents(&mut self, contact: Contact, play: &Play) -> Vec<Intent> {
        let is_lit = |cell| play.path().contains(&cell);
        let grabbed = self.grabbed.take();
        match contact {
            // The finger that reached END is often still moving.
            Contact::Entered { .. } if grabbed.is_none() && play.status() == Status::Won => {
                Vec::new()
            }
            Contact::Landed(cell) if is_lit(cell) => {
                self.grabbed = Some(cell).filter(|&cell| cell != play.head());
                Vec::new()
            }
            Contact::Landed(cell) => vec![Intent::Link(cell)],
            Contact::Lifted => grabbed.map(Intent::BackTo).into_iter().collect(),
            Contact::Entered { from, to } if is_lit(to) => {
                let retraces =
                    from == Some(play.head()) && play.path().iter().nth_back(1) == Some(&to);
                retraces.then_some(Intent::Retrace).into_iter().collect()
            }
            Contact::Entered { to, .. } => match grabbed {
                // Pulling a new branch out of the middle of the path.
                Some(fork)
                    if fork.direction_to(to).is_some() && play.board().neuron(to).is_some() =>
                {
                    vec![Intent::BackTo(fork), Intent::Link(to)]
                }
                // A drag that strays is not worth a scolding.
                _ if play.head().direction_to(to).is_none() => Vec::new(),
                _ => vec![Intent::Link(to)],
            },
        }
    }
}

/// What a key means. An arrow key links, or retraces the last link.
pub fn key_intent(key: Key, play: &Play) -> Option<Intent> {
    let direction = match key {
        Key::Up => Direction::Up,
        Key::Down => Direction::Down,
        Key::Left => Direction::Left,
        Key::Right => Direction::Right,
        Key::Backspace | Key::Char('z' | 'Z') => return Some(Intent::Undo),
        Key::Char('r' | 'R') => return Some(Intent::Restart),
        Key::Char('h' | 'H') => return Some(Intent::Hint),
        _ => return None,
    };
    let cell = play.head().step(direction)?;
    Some(if play.path().iter().nth_back(1) == Some(&cell) {
        Intent::Retrace
    } else {
        Intent::Link(cell)
    })
}

fn crossed(from: Vec2, to: Vec2, grid: Grid) -> impl Iterator<Item = Cell> {
    let samples = (from.distance(to) / grid.pitch * 8.0).ceil().clamp(1.0, 200.0) as u8;
    (1..=samples).filter_map(move |sample| {
        let point = from.lerp(to, f32::from(sample) / f32::from(samples));
        grid.cell_at(point)
            .filter(|&cell| grid.centre(cell).distance(point) < ENTRY_RADIUS_CELLS * grid.pitch)
    })
}
