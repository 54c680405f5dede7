//! The screen on which a board is played.

use campaign::Origin;
use playlog::PuzzleMove;
use puzzle::{Cell, Hint, HintSearch, Request, Solver, Status, Value};

use super::board::BoardView;
use super::finger::{Finger, Intent, key_intent};
use super::grid::Grid;
use super::help::Help;
use super::message::{Answer, message};
use super::session::Session;
use super::sheets::{self, Choice, Outcome};
use crate::audio::Cue;
use crate::gfx::{Rect, Sprite};
use crate::organ::Organ;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, GAP, TARGET};
use crate::ui::{Button, Cut, Ui};

pub struct Playing {
    session: Session,
    view: BoardView,
    finger: Finger,
    answer: Option<Answer>,
    hint_search: Option<HintSearch>,
    /// Finds `best`, the value that earns three stars, while the player thinks.
    solver: Option<Solver>,
    best: Option<Value>,
    outcome: Option<Outcome>,
    is_saved: bool,
    share_is_open: bool,
}

impl Playing {
    pub fn new(session: Session) -> Self {
        Self {
            view: BoardView::new(&session.play),
            solver: Some(Solver::new(session.play.board())),
            finger: Finger::default(),
            answer: None,
            hint_search: None,
            best: None,
            outcome: None,
            is_saved: false,
            share_is_open: false,
            session,
        }
    }

    fn read_board(&mut self, ui: &mut Ui, game: &mut Game, grid: Grid) {
        for signal in std::mem::take(&mut ui.input.signals) {
            for contact in self.finger.contacts(signal, grid) {
                for intent in self.finger.intents(contact, &self.session.play) {
                    self.act(ui, game, intent);
                }
            }
        }
        if let Some(intent) = ui.input.key().and_then(|key| key_intent(key, &self.session.play)) {
            self.act(ui, game, intent);
        }
    }

    fn act(&mut self, ui: &mut Ui, game: &mut Game, intent: Intent) {
        let length = self.session.play.path().len();
        match intent {
            Intent::Link(cell) if self.session.play.board().neuron(cell).is_none() => {}
            Intent::Link(cell) => match self.session.link(cell, game) {
                Ok(events) => self.view.linked(&events),
                Err(refusal) => {
                    self.answer = Some(Answer::Refused(refusal));
                    self.view.refused(cell);
                    ui.cues.push(Cue::Refuse);
                }
            },
            Intent::BackTo(cell) => self.session.back_to(cell, game),
            Intent::Undo => self.session.make(PuzzleMove::Undo, game),
            Intent::Restart => self.session.make(PuzzleMove::Restart, game),
            Intent::Hint => {
                self.session.make(PuzzleMove::Hint, game);
                self.hint_search = Some(HintSearch::new(&self.session.play));
            }
        }
        let play = &self.session.play;
        if play.path().len() < length {
            self.view.undone(play);
            ui.cues.push(Cue::Undo);
        }
        if play.path().len() != length {
            (self.answer, self.hint_search, self.is_saved) = (None, None, false);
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
            (self.solver, self.best) = (None, census.best.map(|best| best.value));
            if self.best.is_none() {
                self.answer = Some(Answer::Hint(Hint::NoSolution));
            }
        }
        ui.moving |= self.solver.is_some() || self.hint_search.is_some();
    }

    fn save(&mut self, game: &mut Game) {
        let play = &self.session.play;
        let is_won = play.status() == Status::Won;
        let stars = self.best.filter(|_| is_won).map(|best| play.stars(best));
        match stars {
            Some(stars) => self.outcome = Some(Outcome::new(play, stars)),
            None => self.outcome.iter_mut().for_each(Outcome::dismiss),
        }
        self.session.save(stars, &mut game.save.puzzles);
        // A win that came before the solver was done is recorded once it is.
        self.is_saved = stars.is_some() || !is_won;
    }

    /// The neuron that the hint points at: the next to link, or the one to go back to.
    fn hinted(&self) -> Option<Cell> {
        match self.answer? {
            Answer::Hint(Hint::Link(cell)) => Some(cell),
            Answer::Hint(Hint::BackUp(undos)) => {
                let mut earlier = self.session.play.clone();
                (0..undos).all(|_| earlier.undo()).then(|| earlier.head())
            }
            _ => None,
        }
    }

    fn show_bar(&mut self, ui: &mut Ui, page: &mut Rect) -> bool {
        let title =
            match (&self.session.level.name, self.session.origin, self.session.level.difficulty) {
                (_, Origin::Daily(_), _) => ui.texts.get("daily"),
                (Some(name), Origin::Shared, _) => name.clone(),
                (_, _, Some(difficulty)) => ui.texts.count("difficulty-n", difficulty.get()),
                _ => ui.texts.get("shared-puzzle"),
            };
        let corner = ui.header(page, &title);
        self.share_is_open |= ui.button(Button::icon("share", Sprite::IconShare), corner);
        let mut row = page.cut_top(TARGET);
        let help = ui.button(Button::icon("help", Sprite::IconHelp), row.cut_right(TARGET));
        row.cut_right(GAP);
        let [moves, lit] = row.columns(GAP);
        super::counters::show(ui, &self.session.play, moves, lit);
        help
    }

    fn show_actions(&mut self, ui: &mut Ui, game: &mut Game, row: Rect) {
        let play = &self.session.play;
        let (begun, status) = (play.path().len() > 1, play.status());
        let stuck = matches!(status, Status::Lost(_)) && begun;
        let actions = [
            ("undo", Sprite::IconUndo, Intent::Undo, begun, stuck),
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

    fn choose(&mut self, ui: &mut Ui, game: &mut Game, choice: Choice) -> Option<Go> {
        match (choice, self.session.origin, self.session.level.difficulty) {
            (Choice::Retry, ..) => self.act(ui, game, Intent::Restart),
            (Choice::Share, ..) => self.share_is_open = true,
            (Choice::Onward, Origin::Endless, Some(difficulty)) => {
                return Some(Go::Instead(super::endless(Request::new(difficulty, game.seed()))));
            }
            (Choice::Onward, ..) => return Some(Go::Back),
        }
        None
    }
}

impl Screen for Playing {
    fn name(&self) -> &'static str {
        super::BOARD_SCREEN
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        self.session.log_frame(ui, game);
        let mut page = ui.page();
        let help = self.show_bar(ui, &mut page);
        self.show_actions(
            ui,
            game,
            page.cut_bottom(if page.h < 500.0 { TARGET } else { theme::BUTTON }),
        );
        let caption = page.cut_bottom(if page.h < 500.0 { 46.0 } else { 64.0 });
        page.cut_top(GAP);
        let grid = Grid::new(self.session.play.board(), page.inset(-4.0, 0.0));
        if ui.live {
            self.read_board(ui, game, grid);
        }
        self.think(ui, game);
        if !self.is_saved {
            self.save(game);
        }
        self.view.show(ui, &self.session.play, grid, self.hinted());
        let (text, colour) = message(self.answer, &self.session.play, &ui.texts);
        ui.block(&text, caption.inset(4.0, 3.0), theme::BODY.coloured(colour));

        let (origin, visible) =
            (self.session.origin, self.view.has_caught_up() && !self.share_is_open);
        let choice =
            self.outcome.as_mut().and_then(|outcome| outcome.show(ui, game, origin, visible));
        sheets::show_share(ui, game, &mut self.share_is_open, self.session.play.board());
        choice.and_then(|choice| self.choose(ui, game, choice)).or(help.then(|| Go::to(Help)))
    }

    fn leave(&mut self, game: &mut Game) {
        self.session.close(game);
    }
}
