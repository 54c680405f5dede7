//! Shows the logged moves of a puzzle.

use std::collections::VecDeque;

use playlog::PuzzleMove;
use puzzle::{Board, Play};

use super::board::BoardView;
use super::grid::Grid;
use super::{counters, message};
use crate::gfx::Sprite;
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::{Cut, Ui, theme};

/// Longer thinking than this is cut short.
const LONGEST_WAIT_MS: f64 = 2000.0;

pub struct Replay {
    play: Play,
    view: BoardView,
    moves: VecDeque<(f64, PuzzleMove)>,
    clock_ms: f64,
}

impl Replay {
    pub fn new(board: Board, moves: Vec<(f64, PuzzleMove)>) -> Self {
        let play = Play::new(board);
        Self { view: BoardView::new(&play), play, moves: moves.into(), clock_ms: -800.0 }
    }

    fn make_due_moves(&mut self) {
        while let Some(&(due_ms, made)) = self.moves.front() {
            self.clock_ms = self.clock_ms.max(due_ms - LONGEST_WAIT_MS);
            if due_ms > self.clock_ms {
                return;
            }
            self.moves.pop_front();
            match made {
                PuzzleMove::Link(cell) | PuzzleMove::Restore(cell) => match self.play.link(cell) {
                    Ok(events) => self.view.linked(&events),
                    Err(_) => self.view.refused(cell),
                },
                _ if made.apply(&mut self.play).is_ok() => self.view.undone(&self.play),
                _ => {}
            }
        }
    }
}

impl Screen for Replay {
    fn name(&self) -> ScreenName {
        ScreenName::PuzzleReplay
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, _game: &mut Game) -> Option<Go> {
        self.clock_ms += f64::from(ui.dt_s) * 1000.0;
        self.make_due_moves();
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get("replay-caption"));
        let [moves, lit] = page.cut_top(theme::TARGET).columns(theme::GAP);
        counters::show(ui, &self.play, moves, lit);
        let go = ui.choices(&mut page.cut_bottom(60.0), &[((), "done", Sprite::IconCheck)]);
        let (text, colour) = message::message(None, &self.play, &ui.texts);
        ui.block(&text, page.cut_bottom(52.0), theme::BODY.coloured(colour));
        self.view.show(ui, &self.play, Grid::new(self.play.board(), page), None);
        go.map(|()| Go::Back)
    }
}
