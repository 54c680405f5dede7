//! The screen on which a single board is played, kept in step with the save.

use campaign::{Origin, Puzzles, Unfinished};
use puzzle::{Board, Difficulty, Level, Play, Request, Status};

use super::finger::Intent;
use super::help::Help;
use super::sheets::{self, Choice, WinSheet};
use super::solving::Solving;
use super::table::Table;
use crate::gfx::Sprite;
use crate::level_id::LevelId;
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Next, Screen};
use crate::texts::Texts;
use crate::ui::{Button, Ui};

pub struct Playing {
    table: Table,
    origin: Origin,
    /// The most stars won on this board so far.
    stars: u8,
    win_sheet: Option<WinSheet>,
    share_is_open: bool,
}

impl Playing {
    pub fn new(level: Level, origin: Origin) -> Self {
        Self::of(Solving::new(id_in_logs(&level, origin), level.into()), origin, 0)
    }

    /// The play that the save kept, unless it makes no sense.
    pub fn resume(kept: &Unfinished, puzzles: &Puzzles) -> Option<Self> {
        let board = Board::from_code(&kept.code).ok()?;
        let difficulty = kept.difficulty.and_then(Difficulty::new);
        let level = Level { name: kept.name.clone(), difficulty, ..board.into() };
        let solving =
            Solving::resumed(id_in_logs(&level, kept.origin), level.into(), &kept.links, puzzles);
        Some(Self::of(solving?, kept.origin, kept.stars))
    }

    pub fn logged_as(mut self, id: LevelId) -> Self {
        self.table.solving.id = id;
        self
    }

    pub fn play(&self) -> &Play {
        self.table.solving.play()
    }

    fn of(solving: Solving, origin: Origin, stars: u8) -> Self {
        Self { table: Table::new(solving), origin, stars, win_sheet: None, share_is_open: false }
    }

    /// Records a win, or else keeps the board for later.
    fn save(&mut self, game: &mut Game) {
        let (play, level, origin) =
            (self.table.solving.play(), self.table.solving.level(), self.origin);
        let (puzzles, difficulty) =
            (&mut game.save.player.puzzles, level.difficulty.map(Difficulty::get));
        let code = play.board().code();
        puzzles.leave_the_screen();
        if let Some(stars) = self.table.stars() {
            puzzles.solved(origin, difficulty, stars, self.stars);
            puzzles.drop_board(&code);
            (self.stars, self.win_sheet) =
                (stars.max(self.stars), Some(WinSheet::new(play, stars)));
        } else {
            let (links, name) = (self.table.solving.links(), level.name.clone());
            self.table.solving.keep_restarted(puzzles);
            puzzles.put_by(Unfinished { origin, code, name, difficulty, links, stars: self.stars });
            puzzles.playing = true;
            self.win_sheet.iter_mut().for_each(WinSheet::dismiss);
        }
        // A win that came before the solver was done is recorded once it is.
        self.table.has_changed = self.table.stars().is_none() && play.status() == Status::Won;
    }

    pub fn title(&self, texts: &Texts) -> String {
        let level = self.table.solving.level();
        match (&level.name, self.origin, level.difficulty) {
            (_, Origin::Daily(_), _) => texts.get("daily"),
            (Some(name), Origin::Shared, _) => name.clone(),
            (_, _, Some(difficulty)) => texts.count("difficulty-n", difficulty.get()),
            _ => texts.get("shared-puzzle"),
        }
    }

    fn choose(&mut self, ui: &mut Ui, game: &mut Game, choice: Choice) -> Option<Go> {
        match (choice, self.origin, self.table.solving.level().difficulty) {
            (Choice::Retry, ..) => self.table.act(ui, game, Intent::Restart),
            (Choice::Share, ..) => self.share_is_open = true,
            (Choice::Onward, Origin::Endless, Some(difficulty)) => {
                return Some(Go::Instead(Next::Own(super::endless(Request::new(
                    difficulty,
                    game.seed(),
                )))));
            }
            (Choice::Onward, ..) => return Some(Go::Back),
        }
        None
    }
}

fn id_in_logs(level: &Level, origin: Origin) -> LevelId {
    match (origin, level.difficulty) {
        (Origin::Daily(_), _) => LevelId::DailyPuzzle,
        (Origin::Endless, Some(grade)) => LevelId::Puzzles(grade),
        _ => LevelId::PuzzleCode,
    }
}

impl Screen for Playing {
    fn name(&self) -> ScreenName {
        ScreenName::Puzzle
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let (mut page, title) = (ui.page(), self.title(&ui.texts));
        let corner = ui.header(&mut page, &title);
        self.share_is_open |= ui.button(Button::icon("share", Sprite::IconShare), corner);
        let help = self.table.show(ui, game, page, None);
        if self.table.has_changed {
            self.save(game);
        }
        let (origin, visible) = (self.origin, self.table.is_at_rest() && !self.share_is_open);
        let choice =
            self.win_sheet.as_mut().and_then(|sheet| sheet.show(ui, game, origin, visible));
        sheets::show_share(ui, game, &mut self.share_is_open, self.table.solving.play().board());
        choice.and_then(|choice| self.choose(ui, game, choice)).or(help.then(|| Go::to(Help)))
    }

    fn leave(&mut self, game: &mut Game) {
        self.table.solving.close(game);
    }
}
