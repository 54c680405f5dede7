//! Shows the logged moves of a puzzle.

use play::{Recording, Session};
use puzzle::Attempt;

use super::board::BoardView;
use super::grid::Grid;
use super::{counters, message};
use crate::gfx::Sprite;
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::{Cut, Ui, theme};

/// The board is left to be seen for this long before the first move.
const LOOK_MS: f64 = 800.0;

pub struct Replay {
    session: Session<Attempt>,
    recording: Recording<Attempt>,
    view: BoardView,
    clock_ms: f64,
}

impl Replay {
    pub fn new(modes::Replay { setup, terms, recording, .. }: &modes::Replay<Attempt>) -> Self {
        let session = Session::<Attempt>::begin(setup, terms, LOOK_MS, &mut ());
        let view = BoardView::new(session.rules().play());
        Self { session, recording: recording.clone().brisk(), view, clock_ms: 0.0 }
    }

    fn make_due_moves(&mut self) {
        let before = self.session.rules().play().path().to_vec();
        self.session.replay(&mut self.recording, self.clock_ms);
        let (attempt, events) = self.session.take_events();
        let events = Vec::from_iter(events);
        if !events.is_empty() {
            self.view.linked(&events);
        }
        if !attempt.play().path().starts_with(&before) {
            self.view.undone(attempt.play());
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
        let play = self.session.rules().play();
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get("replay-caption"));
        let [moves, lit] = page.cut_top(theme::TARGET).columns(theme::GAP);
        counters::show(ui, play, moves, lit);
        let go = ui.choices(&mut page.cut_bottom(60.0), &[((), "done", Sprite::IconCheck)]);
        let (text, colour) = message::message(None, play, &ui.texts);
        ui.block(&text, page.cut_bottom(52.0), theme::BODY.coloured(colour));
        self.view.show(ui, play, Grid::new(play.board(), page), None);
        go.map(|()| Go::Back)
    }
}
