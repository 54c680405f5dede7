//! A play of one board, kept in step with the save and the log.

use campaign::{Origin, Puzzles, Unfinished};
use gesture::{Gesture, Signal, Touch};
use playlog::PuzzleMove;
use puzzle::{Board, Cell, Difficulty, Event, Level, Play, Refusal, Status};

use crate::screens::{Game, field};
use crate::ui::{Ui, position};

pub struct Session {
    pub level: Level,
    pub play: Play,
    pub origin: Origin,
    /// The most stars won on this board so far.
    stars: u8,
    is_logged: bool,
    /// Where the finger last was, in field units.
    finger: Option<gesture::Point>,
}

impl Session {
    pub fn fresh(level: Level, origin: Origin) -> Self {
        let play = Play::new(level.board.clone());
        Self { level, play, origin, stars: 0, is_logged: false, finger: None }
    }

    /// The play that the save kept, unless it makes no sense.
    pub fn resume(kept: &Unfinished) -> Option<Self> {
        let links: Option<Vec<_>> = kept.links.iter().map(|link| link.parse().ok()).collect();
        let board = Board::from_code(&kept.code).ok()?;
        let play = Play::resume(board.clone(), &links?).ok()?;
        let difficulty = kept.difficulty.and_then(Difficulty::new);
        let level = Level { name: kept.name.clone(), difficulty, ..board.into() };
        Some(Self { play, stars: kept.stars, ..Self::fresh(level, kept.origin) })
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
        while self.play.head() != cell && self.play.path().contains(&cell) && self.play.undo() {
            self.log_move(PuzzleMove::Undo, game);
        }
    }

    /// Makes any move but a link.
    pub fn make(&mut self, made: PuzzleMove, game: &mut Game) {
        let changes_something = made == PuzzleMove::Hint || self.play.path().len() > 1;
        if changes_something && made.apply(&mut self.play).is_ok() {
            self.log_move(made, game);
        }
    }

    /// Records a win of so many stars, or else keeps the board for later.
    pub fn save(&mut self, won_stars: Option<u8>, puzzles: &mut Puzzles) {
        let (origin, difficulty) = (self.origin, self.level.difficulty.map(Difficulty::get));
        if let Some(stars) = won_stars {
            puzzles.solved(origin, difficulty, stars, self.stars);
            puzzles.forget(origin);
            self.stars = stars.max(self.stars);
        } else {
            let links = self.play.own_links().iter().map(Cell::to_string).collect();
            let (code, name) = (self.play.board().code(), self.level.name.clone());
            puzzles.keep(Unfinished { origin, code, name, difficulty, links, stars: self.stars });
        }
    }

    /// Logs the frame's touches. A try after a win is a new play.
    pub fn log_frame(&mut self, ui: &Ui, game: &mut Game) {
        let (now_ms, placement) = (ui.input.now_ms, field::placement(ui.safe));
        if !self.is_logged
            && self.play.status() != Status::Won
            && let Some((log, t_ms)) = game.begin_log(ui.input.mm_per_dp * placement.scale, now_ms)
        {
            log.begin_puzzle(&self.id(), &self.level, &self.play, t_ms);
            self.is_logged = true;
        }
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
        log.sample_puzzle(&self.play, t_ms);
        game.logbook.is_playing = true;
    }

    /// Ends the play's log, as won, lost or quit.
    pub fn close(&mut self, game: &mut Game) {
        if std::mem::take(&mut self.is_logged) {
            game.end_log(game.platform.now_ms(), |log, t_ms| log.end_puzzle(&self.play, t_ms));
        }
    }

    fn log_move(&self, made: PuzzleMove, game: &mut Game) {
        if let Some((log, t_ms)) = game.log(game.platform.now_ms()).filter(|_| self.is_logged) {
            log.puzzle_move(made, self.finger, t_ms);
        }
    }

    /// The level's id in the logs.
    fn id(&self) -> String {
        match (self.origin, self.level.difficulty) {
            (Origin::Daily(_), _) => "puzzle-daily".into(),
            (Origin::Endless, Some(grade)) => format!("puzzle-{grade}"),
            _ => "puzzle-code".into(),
        }
    }
}
