//! A play of one board, kept in step with the log.

use campaign::Puzzles;
use gesture::{Gesture, Signal, Touch};
use playlog::PuzzleMove;
use puzzle::{Cell, Event, Level, Play, Refusal, Status, Value};

use super::cuts::Cuts;
use crate::level_id::LevelId;
use crate::screens::{Game, field};
use crate::ui::{Ui, position};

pub struct Session {
    pub level: Level,
    pub play: Play,
    pub hints: u32,
    /// A restart counts as one.
    pub undos: u32,
    /// The value that earns three stars, once the solver has found it.
    pub best: Option<Value>,
    /// Its place in a run, from 0, and the stars that the run asks for.
    pub in_run: Option<(usize, u8)>,
    pub id: LevelId,
    cuts: Cuts,
    is_logged: bool,
    /// Where the finger last was, in field units.
    finger: Option<gesture::Point>,
}

impl Session {
    pub fn fresh(id: LevelId, level: Level) -> Self {
        let play = Play::new(level.board.clone());
        let (best, in_run, finger, cuts) = (None, None, None, Cuts::default());
        Self { level, play, hints: 0, undos: 0, best, in_run, id, cuts, is_logged: false, finger }
    }

    /// The player's links, as the save keeps them.
    pub fn links(&self) -> Vec<String> {
        names(&self.play.own_links())
    }

    /// Puts what a restart took off the board in the save, so that leaving does not lose it.
    pub fn keep_restarted(&self, puzzles: &mut Puzzles) {
        puzzles.set_before_restart(&self.play.board().code(), names(self.cuts.longest_restarted()));
    }

    /// With those links made, unless the rules refuse them.
    pub fn resumed(mut self, links: &[String], puzzles: &Puzzles) -> Option<Self> {
        let restarted = cells(puzzles.before_restart(&self.play.board().code()));
        self.cuts.note(restarted.unwrap_or_default(), &[]);
        Some(Self { play: Play::resume(self.level.board.clone(), &cells(links)?).ok()?, ..self })
    }

    pub fn can_undo(&self) -> bool {
        self.play.path().len() > 1 || self.cuts.has_one_at(&[])
    }

    /// Brings back what was last cut off here, or else takes back one link.
    pub fn undo(&mut self, game: &mut Game) -> Vec<Event> {
        let Some(cut_off) = self.cuts.take(&self.play.own_links()) else {
            self.make(PuzzleMove::Undo, game);
            return Vec::new();
        };
        cut_off.into_iter().map_while(|cell| self.link(cell, game).ok()).flatten().collect()
    }

    pub fn restart(&mut self, game: &mut Game) {
        let before = self.play.own_links();
        self.make(PuzzleMove::Restart, game);
        self.cuts.note(before, &[]);
    }

    pub fn link(&mut self, cell: Cell, game: &mut Game) -> Result<Vec<Event>, Refusal> {
        let events = self.play.link(cell)?;
        self.log_move(PuzzleMove::Link(cell), game);
        if self.play.status() == Status::Won {
            self.close(game);
        }
        Ok(events)
    }

    /// Undoes until `cell` is the head, or has gone with its arrow chain.
    pub fn back_to(&mut self, cell: Cell, game: &mut Game) {
        let before = self.play.own_links();
        while self.play.head() != cell && self.play.path().contains(&cell) && self.play.undo() {
            self.log_move(PuzzleMove::Undo, game);
        }
        self.cuts.note(before, &self.play.own_links());
    }

    /// Makes any move but a link.
    pub fn make(&mut self, made: PuzzleMove, game: &mut Game) {
        let changes_something = made == PuzzleMove::Hint || self.play.path().len() > 1;
        if changes_something && made.apply(&mut self.play).is_ok() {
            self.log_move(made, game);
        }
    }

    /// Logs the frame's touches. A try after a win is a new play.
    pub fn log_frame(&mut self, ui: &Ui, game: &mut Game) {
        let (now_ms, placement) = (ui.input.now_ms, field::placement(ui.safe));
        if !self.is_logged
            && self.play.status() != Status::Won
            && let Some((log, t_ms)) = game.begin_log(field::mm_per_unit(ui), now_ms)
        {
            let place = self.in_run.map(|(place, _)| place);
            log.begin_board(&self.id.to_string(), &self.level, &self.play, place, t_ms);
            self.is_logged = true;
        }
        let in_foreground = game.in_foreground;
        let Some((log, t_ms)) = game.log(now_ms).filter(|_| self.is_logged && ui.live) else {
            return;
        };
        let in_units = |at| field::in_units(placement, position(at));
        // A finger may have landed just before the session began.
        let in_session = |platform_ms: f64| (platform_ms + t_ms - now_ms).max(0.0);
        self.finger = ui.input.touches.last().map(|touch| in_units(touch.at()));
        for touch in &ui.input.touches {
            let at = in_units(touch.at());
            log.touch(Touch { t_ms: in_session(touch.t_ms), x: at.x, y: at.y, ..*touch });
        }
        for signal in &ui.input.signals {
            if let Signal::Finished(made) = *signal {
                let (start, end) = (in_units(made.start), in_units(made.end));
                log.gesture(&Gesture { t_ms: in_session(made.t_ms), start, end, ..made });
            }
        }
        if in_foreground {
            log.sample_puzzle(&self.play, t_ms);
        }
        game.logbook.is_playing = true;
    }

    /// Ends the play's log, as won, lost or quit.
    pub fn close(&mut self, game: &mut Game) {
        if std::mem::take(&mut self.is_logged) {
            let Self { play, best, in_run, .. } = self;
            let is_enough =
                in_run.zip(*best).is_none_or(|((_, needed), best)| play.stars(best) >= needed);
            game.end_log(game.platform.now_ms(), |log, t_ms| log.end_board(play, is_enough, t_ms));
        }
    }

    fn log_move(&mut self, made: PuzzleMove, game: &mut Game) {
        self.hints += u32::from(made == PuzzleMove::Hint);
        self.undos += u32::from(matches!(made, PuzzleMove::Undo | PuzzleMove::Restart));
        if let Some((log, t_ms)) = game.log(game.platform.now_ms()).filter(|_| self.is_logged) {
            log.puzzle_move(made, self.finger, t_ms);
        }
    }
}

fn names(cells: &[Cell]) -> Vec<String> {
    cells.iter().map(Cell::to_string).collect()
}

fn cells(names: &[String]) -> Option<Vec<Cell>> {
    names.iter().map(|name| name.parse().ok()).collect()
}
