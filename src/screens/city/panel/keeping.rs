//! Saving, opening, importing and deleting cities. Nothing is lost without a question.

use std::io;
use std::task::Poll;

use campaign::Shelf;
use city::City;

use super::desk::Desk;
use super::shelf_sheet::{self, Wish};
use super::shelving::{self, Shelving};
use crate::game::Game;
use crate::gfx::Sprite;
use crate::screens::naming::{Named, Naming};
use crate::ui::theme::{self, GAP, INK};
use crate::ui::{Cut, Ui, shortened};

const MOST_TYPED_LETTERS: usize = 40;

#[derive(Default)]
pub struct Keeping {
    /// The saved cities' names, while the shelf is open.
    names: Vec<String>,
    is_open: bool,
    naming: Option<Naming>,
    /// The name that a question is about.
    asked: String,
    is_replacing: bool,
    is_deleting: bool,
    /// What is to take the desk's place, and what the log calls that.
    next: Option<(Desk, &'static str)>,
    is_discarding: bool,
    under_way: Option<Shelving>,
    /// The key of the last thing that went wrong, and its cause.
    fault: (&'static str, String),
    is_at_fault: bool,
}

impl Keeping {
    pub fn open(&mut self, game: &mut Game) {
        self.names = Shelf(game.platform.storage()).names().unwrap_or_else(|error| {
            self.fail("city-not-read", error);
            Vec::new()
        });
        self.is_open = !self.is_at_fault;
    }

    pub fn save(&mut self, desk: &Desk) {
        self.naming = Some(Naming::new(&desk.draft.name, MOST_TYPED_LETTERS));
    }

    /// Keeps a city from a file, and then opens it.
    pub fn import(&mut self, city: City, ui: &mut Ui, game: &mut Game, desk: &mut Desk) {
        match drive::Errand::of(&city).and_then(|_| Shelving::import(city, game, &ui.texts)) {
            Ok(shelving) => self.begin(shelving, ui, game, desk),
            Err(problem) => self.fail("city-not-read", problem),
        }
    }

    /// Says what went wrong, by the text of `key`, with its cause in small print.
    pub fn fail(&mut self, key: &'static str, cause: impl ToString) {
        // The first fault is the one that explains the rest.
        if !std::mem::replace(&mut self.is_at_fault, true) {
            self.fault = (key, cause.to_string());
        }
    }

    /// Fills the screen, if a name is being typed.
    pub fn show_naming(&mut self, ui: &mut Ui, game: &mut Game, desk: &mut Desk) -> bool {
        let Some(naming) = &mut self.naming else { return false };
        let Some(named) = naming.show(ui, game, &ui.texts.get("name-the-city"), Sprite::Van) else {
            return true;
        };
        self.naming = None;
        if let Named::As(name) = named {
            self.is_replacing =
                Shelf(game.platform.storage()).names().is_ok_and(|names| names.contains(&name));
            self.asked = name;
            if !self.is_replacing {
                self.store(ui, game, desk);
            }
        }
        true
    }

    pub fn show_sheets(&mut self, ui: &mut Ui, game: &mut Game, desk: &mut Desk) {
        if self.under_way.is_some() {
            (ui.moving, ui.scene.settled) = (true, false);
            if let Poll::Ready(outcome) = game.platform.poll_shelf()
                && let Some(shelving) = self.under_way.take()
            {
                self.end(shelving, outcome, ui, game, desk);
            }
        }
        match shelf_sheet::show(ui, &self.names, &mut self.is_open) {
            Some(Wish::Open(name)) => match shelving::load(&name, game).and_then(Desk::of) {
                Ok(next) => self.next = Some((next, "load")),
                Err(problem) => self.fail("city-not-read", problem),
            },
            Some(Wish::Delete(name)) => (self.asked, self.is_deleting) = (name, true),
            Some(Wish::New) => self.next = Some((Desk::new(game), "open")),
            Some(Wish::Import) => game.platform.import(),
            None => {}
        }
        let name = shortened(&self.asked, theme::TITLE, 400.0);
        let question = ui.texts.with("replace-city", [("name", (&name).into())]);
        if ui.confirm(&mut self.is_replacing, &question, "replace-city-warning", "replace") {
            self.store(ui, game, desk);
        }
        let question = ui.texts.with("delete-city", [("name", name.into())]);
        if ui.confirm(&mut self.is_deleting, &question, "delete-city-warning", "delete") {
            self.begin(Shelving::Delete(self.asked.clone()), ui, game, desk);
        }
        self.offer_next(ui, game, desk);
        self.show_fault(ui);
    }

    /// Puts the next city on the desk: at once, or after a question if that would lose work.
    fn offer_next(&mut self, ui: &mut Ui, game: &mut Game, desk: &mut Desk) {
        let is_due = self.next.is_some() && !self.is_at_fault;
        self.is_discarding = is_due && desk.has_unsaved_work();
        let (is_asked, question) = (self.is_discarding, ui.texts.get("discard-city"));
        let agrees =
            ui.confirm(&mut self.is_discarding, &question, "discard-city-warning", "discard");
        if let Some((next, action)) = self.next.take_if(|_| is_due && !self.is_discarding)
            && (agrees || !is_asked)
        {
            *desk = next;
            desk.log([action, &desk.draft.name], ui, game);
        }
    }

    fn show_fault(&mut self, ui: &mut Ui) {
        let (key, cause) = &self.fault;
        let is_read = ui.sheet("fault", &mut self.is_at_fault, |ui, area| {
            ui.paragraph(&ui.texts.get(key), area, theme::TITLE);
            area.cut_top(GAP);
            ui.paragraph(&ui.texts.get(&format!("{key}.remedy")), area, theme::BODY.coloured(INK));
            if !cause.is_empty() {
                area.cut_top(GAP);
                ui.paragraph(cause, area, theme::SMALL);
            }
            area.cut_top(18.0);
            ui.choices(area, &[((), "ok", Sprite::IconCheck)])
        });
        self.is_at_fault &= is_read.is_none();
    }

    fn store(&mut self, ui: &mut Ui, game: &mut Game, desk: &mut Desk) {
        match desk.filed(&self.asked) {
            Some(Ok(city)) => self.begin(Shelving::Save(city), ui, game, desk),
            Some(Err(problem)) => self.fail("city-not-saved", problem),
            None => {}
        }
    }

    fn begin(&mut self, shelving: Shelving, ui: &mut Ui, game: &mut Game, desk: &mut Desk) {
        match shelving.begin(game) {
            Ok(()) => self.under_way = Some(shelving),
            failure => self.end(shelving, failure, ui, game, desk),
        }
    }

    fn end(
        &mut self,
        shelving: Shelving,
        outcome: io::Result<()>,
        ui: &mut Ui,
        game: &mut Game,
        desk: &mut Desk,
    ) {
        match (&outcome, &shelving) {
            (Err(error), Shelving::Delete(_)) => self.fail("city-not-deleted", error),
            (Err(error), _) if error.kind() == io::ErrorKind::StorageFull => {
                self.fail("city-no-room", "");
            }
            (Err(error), _) => self.fail("city-not-saved", error),
            (Ok(()), Shelving::Delete(_)) => {}
            (Ok(()), _) => ui.toast(ui.texts.get("city-saved")),
        }
        match shelving {
            // One that could not be kept can still be driven, and is shown with no name.
            Shelving::Import(city) => match Desk::of(city) {
                Ok(mut next) => {
                    if outcome.is_err() {
                        next.draft.name.clear();
                    }
                    self.next = Some((next, "import"));
                }
                Err(problem) => self.fail("city-not-read", problem),
            },
            _ if outcome.is_err() => {}
            Shelving::Save(city) => {
                desk.saved_as(city);
                desk.log(["save", &desk.draft.name], ui, game);
            }
            Shelving::Delete(name) => {
                desk.deleted(&name);
                desk.log(["delete", &name], ui, game);
            }
        }
    }
}
