//! The player at one board: what their buttons and strokes come to as moves.

use campaign::Puzzles;
use gesture::{Gesture, Signal, Touch};
use play::{Session, Terms};
use puzzle::{Action, Attempt, Cell, Event, Level, Move, Opening, Play, Refusal, Status, Value};

use super::cuts::Cuts;
use crate::level_id::LevelId;
use crate::screens::{Game, field};
use crate::ui::{Ui, position};

pub struct Solving {
    pub id: LevelId,
    opening: Opening,
    session: Session<Attempt>,
    /// False until the board is on the screen, and after a win: a try after that is a new play.
    has_begun: bool,
    cuts: Cuts,
    /// Where the finger last was, in field units.
    finger: Option<gesture::Point>,
}

impl Solving {
    pub fn new(id: LevelId, opening: Opening) -> Self {
        let session = Session::begin(&opening, &terms(&id), 0.0, &mut ());
        Self { id, opening, session, has_begun: false, cuts: Cuts::default(), finger: None }
    }

    /// With the `links` that the save kept, unless the rules refuse them.
    pub fn resumed(
        id: LevelId,
        mut opening: Opening,
        links: &[String],
        puzzles: &Puzzles,
    ) -> Option<Self> {
        opening.links = cells(links)?;
        let mut solving = Self::new(id, opening);
        let restarted = cells(puzzles.before_restart(&solving.play().board().code()));
        solving.cuts.note(restarted.unwrap_or_default(), &[]);
        Some(solving).filter(|solving| solving.play().own_links() == solving.opening.links)
    }

    pub fn level(&self) -> &Level {
        &self.opening.level
    }

    pub fn attempt(&self) -> &Attempt {
        self.session.rules()
    }

    pub fn play(&self) -> &Play {
        self.attempt().play()
    }

    /// The player's links, as the save keeps them.
    pub fn links(&self) -> Vec<String> {
        names(&self.play().own_links())
    }

    /// Puts what a restart took off the board in the save, so that leaving does not lose it.
    pub fn keep_restarted(&self, puzzles: &mut Puzzles) {
        puzzles
            .set_before_restart(&self.play().board().code(), names(self.cuts.longest_restarted()));
    }

    pub fn can_undo(&self) -> bool {
        self.play().path().len() > 1 || self.cuts.has_one_at(&[])
    }

    /// Brings back what was last cut off here, or else takes back one link.
    pub fn undo(&mut self, game: &mut Game) -> Vec<Event> {
        let Some(cut_off) = self.cuts.take(&self.play().own_links()) else {
            self.make(Move::Undo, game);
            return Vec::new();
        };
        cut_off.into_iter().map_while(|cell| self.link(cell, game).ok()).flatten().collect()
    }

    pub fn restart(&mut self, game: &mut Game) {
        let before = self.play().own_links();
        self.make(Move::Restart, game);
        self.cuts.note(before, &[]);
    }

    pub fn link(&mut self, cell: Cell, game: &mut Game) -> Result<Vec<Event>, Refusal> {
        self.feed(Move::Link(cell), game)?;
        if self.play().status() == Status::Won {
            self.close(game);
        }
        Ok(self.session.take_events().1.collect())
    }

    /// Undoes until `cell` is the head, or has gone with its arrow chain.
    pub fn back_to(&mut self, cell: Cell, game: &mut Game) {
        let before = self.play().own_links();
        while self.play().head() != cell
            && self.play().path().contains(&cell)
            && self.make(Move::Undo, game)
        {}
        self.cuts.note(before, &self.play().own_links());
    }

    /// Makes any move but a link, unless it would change nothing.
    pub fn make(&mut self, made: Move, game: &mut Game) -> bool {
        (made == Move::Hint || self.play().path().len() > 1) && self.feed(made, game).is_ok()
    }

    pub fn set_best(&mut self, best: Value) {
        _ = self.session.feed(Action::Solved(self.session.play_ms(), best), &mut ());
    }

    /// Runs the frame, with its touches for the log.
    pub fn run(&mut self, ui: &Ui, game: &mut Game) {
        let (now_ms, placement) = (ui.input.now_ms, field::placement(ui.safe));
        if !self.has_begun && self.play().status() != Status::Won {
            let attempt = self.session.rules();
            (self.opening.links, self.opening.help) = (attempt.play().own_links(), attempt.help());
            (self.opening.best, self.has_begun) = (attempt.best(), true);
            game.open_log(field::mm_per_unit(ui), now_ms);
            self.session = Session::begin(&self.opening, &terms(&self.id), now_ms, game);
        }
        if !(self.has_begun && ui.live && game.in_foreground) {
            return;
        }
        let in_units = |at| field::in_units(placement, position(at));
        self.finger = ui.input.touches.last().map(|touch| in_units(touch.at()));
        let touches = ui.input.touches.iter().map(|&touch| {
            let at = in_units(touch.at());
            Action::Touch(Touch { x: at.x, y: at.y, ..touch })
        });
        let gestures = ui.input.signals.iter().filter_map(|&signal| {
            let Signal::Finished(made) = signal else { return None };
            let (start, end) = (in_units(made.start), in_units(made.end));
            Some(Action::Gesture(now_ms, Gesture { t_ms: made.t_ms - now_ms, start, end, ..made }))
        });
        self.session.run(touches.chain(gestures), now_ms, game);
        game.logbook.is_playing = true;
    }

    /// Ends the play, as won, lost or quit.
    pub fn close(&mut self, game: &mut Game) {
        if std::mem::take(&mut self.has_begun) {
            self.session.end(game.platform.now_ms(), game);
        }
    }

    fn feed(&mut self, made: Move, game: &mut Game) -> Result<(), Refusal> {
        self.session.feed(Action::Move(self.session.play_ms(), made, self.finger), game)
    }
}

fn terms(id: &LevelId) -> Terms {
    Terms::new(id.to_string(), 0, Default::default())
}

fn names(cells: &[Cell]) -> Vec<String> {
    cells.iter().map(Cell::to_string).collect()
}

fn cells(names: &[String]) -> Option<Vec<Cell>> {
    names.iter().map(|name| name.parse().ok()).collect()
}
