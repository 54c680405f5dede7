//! A board under the player's finger, with its counters, its buttons and its hints.

use gesture::Signal;
use puzzle::{Cell, Hint, HintSearch, Move, Solver, Status};

use super::board::BoardView;
use super::finger::{Finger, Intent, key_intent};
use super::grid::Grid;
use super::message::{Answer, message};
use super::solving::Solving;
use crate::audio::Cue;
use crate::gfx::{Rect, Sprite};
use crate::screens::Game;
use crate::ui::theme::{self, GAP, TARGET};
use crate::ui::{Button, Cut, Ui};

pub struct Table {
    pub solving: Solving,
    /// Whether the path has changed since its owner last cleared this.
    pub has_changed: bool,
    view: BoardView,
    finger: Finger,
    answer: Option<Answer>,
    hint_search: Option<HintSearch>,
    /// Finds the best solution while the player thinks.
    solver: Option<Solver>,
}

impl Table {
    pub fn new(solving: Solving) -> Self {
        Self {
            view: BoardView::new(solving.play()),
            solver: Some(Solver::new(solving.play().board())),
            finger: Finger::default(),
            answer: None,
            hint_search: None,
            has_changed: true,
            solving,
        }
    }

    /// The stars of a won board, once the solver can tell.
    pub fn stars(&self) -> Option<u8> {
        self.solving.attempt().stars()
    }

    /// Whether the drawing has caught up with the path.
    pub fn is_at_rest(&self) -> bool {
        self.view.has_caught_up()
    }

    /// Fills `page`. A `notice` takes the place of the usual tip. True if help was asked for.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        game: &mut Game,
        mut page: Rect,
        notice: Option<String>,
    ) -> bool {
        self.solving.run(ui, game);
        let mut row = page.cut_top(TARGET);
        let help = ui.button(Button::icon("help", Sprite::IconHelp), row.cut_right(TARGET));
        row.cut_right(GAP);
        let [moves, lit] = row.columns(GAP);
        super::counters::show(ui, self.solving.play(), moves, lit);
        let actions = page.cut_bottom(if page.h < 500.0 { TARGET } else { theme::BUTTON });
        self.show_actions(ui, game, actions);
        let caption = page.cut_bottom(if page.h < 500.0 { 46.0 } else { 64.0 });
        page.cut_top(GAP);
        let grid = Grid::new(self.solving.play().board(), page.inset(-4.0, 0.0));
        if ui.live {
            let from_ms = ui.settles_at_ms("board", page);
            self.read_board(ui, game, grid, from_ms);
        }
        self.think(ui, game);
        self.view.show(ui, self.solving.play(), grid, self.hinted());
        let is_restorable = self.solving.play().path().len() == 1 && self.solving.can_undo();
        let notice = notice.or_else(|| is_restorable.then(|| ui.texts.get("tip-restore")));
        let notice = notice.filter(|_| self.answer.is_none()).map(|text| (text, theme::GOLD));
        let (text, colour) =
            notice.unwrap_or_else(|| message(self.answer, self.solving.play(), &ui.texts));
        ui.block(&text, caption.inset(4.0, 3.0), theme::BODY.coloured(colour));
        help
    }

    fn read_board(&mut self, ui: &mut Ui, game: &mut Game, grid: Grid, from_ms: f64) {
        let is_early =
            |signal: &Signal| matches!(*signal, Signal::Pressed { t_ms, .. } if t_ms < from_ms);
        for signal in std::mem::take(&mut ui.input.signals).into_iter().filter(|s| !is_early(s)) {
            for contact in self.finger.contacts(signal, grid) {
                for intent in self.finger.intents(contact, self.solving.play()) {
                    self.act(ui, game, intent);
                }
            }
        }
        if let Some(intent) = ui.input.key().and_then(|key| key_intent(key, self.solving.play())) {
            self.act(ui, game, intent);
        }
    }

    pub fn act(&mut self, ui: &mut Ui, game: &mut Game, intent: Intent) {
        let length = self.solving.play().path().len();
        match intent {
            Intent::Link(cell) if self.solving.play().board().neuron(cell).is_none() => {}
            Intent::Link(cell) => match self.solving.link(cell, game) {
                Ok(events) => self.view.linked(&events),
                Err(refusal) => {
                    self.answer = Some(Answer::Refused(refusal));
                    self.view.refused(cell);
                    ui.cues.push(Cue::Refuse);
                }
            },
            Intent::BackTo(cell) => self.solving.back_to(cell, game),
            Intent::Retrace => _ = self.solving.make(Move::Undo, game),
            Intent::Undo => self.view.brought_back(&self.solving.undo(game)),
            Intent::Restart => self.solving.restart(game),
            Intent::Hint => {
                self.solving.make(Move::Hint, game);
                self.hint_search = Some(HintSearch::new(self.solving.play()));
            }
        }
        let play = self.solving.play();
        if play.path().len() < length {
            self.view.undone(play);
            ui.cues.push(Cue::Undo);
        }
        if play.path().len() != length {
            (self.answer, self.hint_search, self.has_changed) = (None, None, true);
        }
    }

    /// Gives the solver and the hint their share of the frame.
    fn think(&mut self, ui: &mut Ui, game: &Game) {
        if let Some(search) = &mut self.hint_search {
            let hint = game.work(|| search.step());
            self.answer = Some(hint.map_or(Answer::Thinking, Answer::Hint));
            if hint.is_some() {
                self.hint_search = None;
                ui.cues.push(Cue::Hint);
            }
        } else if let Some(census) = self.solver.as_mut().and_then(|s| game.work(|| s.step())) {
            self.solver = None;
            match census.best {
                Some(best) => self.solving.set_best(best.value),
                None => self.answer = Some(Answer::Hint(Hint::NoSolution)),
            }
        }
        ui.moving |= self.solver.is_some() || self.hint_search.is_some();
    }

    /// The neuron that the hint points at: the next to link, or the one to go back to.
    fn hinted(&self) -> Option<Cell> {
        match self.answer? {
            Answer::Hint(Hint::Link(cell)) => Some(cell),
            Answer::Hint(Hint::BackUp(undos)) => {
                let mut earlier = self.solving.play().clone();
                (0..undos).all(|_| earlier.undo()).then(|| earlier.head())
            }
            _ => None,
        }
    }

    fn show_actions(&mut self, ui: &mut Ui, game: &mut Game, row: Rect) {
        let play = self.solving.play();
        let (begun, status) = (play.path().len() > 1, play.status());
        let stuck = matches!(status, Status::Lost(_)) && begun;
        let actions = [
            ("undo", Sprite::IconUndo, Intent::Undo, self.solving.can_undo(), stuck),
            ("restart", Sprite::IconRestart, Intent::Restart, begun, false),
            ("hint", Sprite::IconHint, Intent::Hint, true, false),
        ];
        for ((key, icon, intent, enabled, primary), rect) in
            actions.into_iter().zip(row.columns::<3>(8.0))
        {
            let label = ui.texts.get(key);
            if ui
                .button(Button::new(key, &label).with(icon).enabled(enabled).primary(primary), rect)
            {
                self.act(ui, game, intent);
            }
        }
    }
}
