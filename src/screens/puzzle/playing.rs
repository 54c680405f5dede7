//! The screen on which a board is played.

use campaign::{Origin, Unfinished};
use puzzle::{Cell, Difficulty, Hint, HintSearch, Level, Play, Request, Solver, Status, Value};

use super::board::BoardView;
use super::finger::{Finger, Intent, key_intent};
use super::grid::Grid;
use super::help::Help;
use super::message::{Answer, message};
use super::sheets::{self, Choice, Outcome};
use crate::audio::Cue;
use crate::gfx::{Rect, Sprite};
use crate::organ::Organ;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, GAP, TARGET};
use crate::ui::{Button, Cut, Ui};

/// How long the lit board is left to be admired before the result covers it.
const VICTORY_S: f32 = 0.8;

/// A play, and what the save must know about it.
pub struct Session {
    pub play: Play,
    pub origin: Origin,
    pub name: Option<String>,
    pub difficulty: Option<Difficulty>,
    /// The most stars won on this board so far.
    pub stars: u8,
}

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
    pub fn fresh(level: Level, origin: Origin) -> Self {
        let Level { board, name, difficulty, .. } = level;
        Self::new(Session { play: Play::new(board), origin, name, difficulty, stars: 0 })
    }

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

    fn read_board(&mut self, ui: &mut Ui, grid: Grid) {
        for signal in std::mem::take(&mut ui.input.signals) {
            for contact in self.finger.contacts(signal, grid) {
                for intent in self.finger.intents(contact, &self.session.play) {
                    self.act(ui, intent);
                }
            }
        }
        if let Some(intent) = ui.input.key().and_then(|key| key_intent(key, &self.session.play)) {
            self.act(ui, intent);
        }
    }

    fn act(&mut self, ui: &mut Ui, intent: Intent) {
        let play = &mut self.session.play;
        let length = play.path().len();
        match intent {
            Intent::Link(cell) if play.board().neuron(cell).is_none() => {}
            Intent::Link(cell) => match play.link(cell) {
                Ok(events) => self.view.linked(&events),
                Err(refusal) => {
                    self.answer = Some(Answer::Refused(refusal));
                    self.view.refused(cell);
                    ui.cues.push(Cue::Refuse);
                }
            },
            Intent::BackTo(cell) => {
                while play.head() != cell && play.path().contains(&cell) && play.undo() {}
            }
            Intent::Undo => drop(play.undo()),
            Intent::Restart => play.restart(),
            Intent::Hint => self.hint_search = Some(HintSearch::new(play)),
        }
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
        let Session { play, origin, name, difficulty, stars } = &mut self.session;
        let (puzzles, difficulty) = (&mut game.save.puzzles, difficulty.map(Difficulty::get));
        let won = self.best.filter(|_| play.status() == Status::Won).map(|best| play.stars(best));
        if let Some(won) = won {
            puzzles.solved(*origin, difficulty, won, *stars);
            puzzles.forget(*origin);
            *stars = won.max(*stars);
            self.outcome = Some(Outcome::new(play, won, VICTORY_S));
        } else {
            self.outcome.iter_mut().for_each(Outcome::dismiss);
            let links = play.own_links().iter().map(Cell::to_string).collect();
            let (origin, code, name, stars) = (*origin, play.board().code(), name.clone(), *stars);
            puzzles.keep(Unfinished { origin, code, name, difficulty, links, stars });
        }
        // A win that came before the solver was done is recorded once it is.
        self.is_saved = won.is_some() || play.status() != Status::Won;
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
        let title = match (&self.session.name, self.session.origin, self.session.difficulty) {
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

    fn show_actions(&mut self, ui: &mut Ui, row: Rect) {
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
                self.act(ui, intent);
            }
        }
    }

    fn choose(&mut self, ui: &mut Ui, game: &mut Game, choice: Choice) -> Option<Go> {
        match (choice, self.session.origin, self.session.difficulty) {
            (Choice::Retry, ..) => self.act(ui, Intent::Restart),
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
        let mut page = ui.page();
        let help = self.show_bar(ui, &mut page);
        self.show_actions(ui, page.cut_bottom(if page.h < 500.0 { TARGET } else { theme::BUTTON }));
        let caption = page.cut_bottom(if page.h < 500.0 { 46.0 } else { 64.0 });
        page.cut_top(GAP);
        let grid = Grid::new(self.session.play.board(), page.inset(-4.0, 0.0));
        if ui.live {
            self.read_board(ui, grid);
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
}
