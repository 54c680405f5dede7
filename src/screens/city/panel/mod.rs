//! The panel, in which a therapist makes a city and sets a task in it.

mod desk;
mod drawing;
mod keeping;
mod knobs;
mod sharing;
mod shelf_sheet;
mod shelving;
mod task;

use std::rc::Rc;

use city::City;
use drive::{Draft, Errand};

use self::desk::Desk;
use self::drawing::Drawing;
use self::keeping::Keeping;
use self::knobs::Knobs;
use self::task::TaskSheet;
use super::{Driving, Trip};
use crate::gfx::{Rect, Sprite, Style, vec2};
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, BUTTON, GAP, TARGET};
use crate::ui::{Button, Cut, Ui};

pub struct Panel {
    desk: Desk,
    knobs: Knobs,
    keeping: Keeping,
    drawing: Option<Drawing>,
    task: TaskSheet,
    is_sharing: bool,
    /// Until the first frame: the city from a file that it was opened for, if any.
    arrival: Option<Option<City>>,
    /// Whether the user knows that the draft cannot be stored.
    is_warned: bool,
}

impl Panel {
    /// Opens on the city and the task as they were left, or else on a new city.
    pub fn new(game: &mut Game) -> Self {
        let mut keeping = Keeping::default();
        let desk = Desk::restored(game).unwrap_or_else(|problem| {
            keeping.fail("draft-damaged", problem);
            None
        });
        Self {
            desk: desk.unwrap_or_else(|| Desk::new(game)),
            knobs: Knobs::default(),
            keeping,
            drawing: None,
            task: TaskSheet::default(),
            is_sharing: false,
            arrival: Some(None),
            is_warned: false,
        }
    }

    /// Saves a city from a file, and opens on it.
    pub fn importing(city: City, game: &mut Game) -> Self {
        Self { arrival: Some(Some(city)), ..Self::new(game) }
    }

    /// Fills the screen with the map, the tools and the knobs.
    fn show_maker(&mut self, ui: &mut Ui, game: &mut Game) {
        let (mut page, has_city) = (ui.page(), self.desk.city().is_some());
        let title = match &self.desk.draft.name {
            name if name.is_empty() => ui.texts.get("panel"),
            name if self.desk.has_unsaved_work() => {
                ui.texts.with("city-changed", [("name", name.into())])
            }
            name => name.clone(),
        };
        let corner = ui.header_for(&mut page, &title);
        self.is_sharing |=
            ui.button(Button::icon("share", Sprite::IconShare).enabled(has_city), corner);
        let label = ui.texts.get("drive");
        let drive =
            Button::new("drive", &label).with(Sprite::IconPlay).primary(true).enabled(has_city);
        self.task.is_open |= ui.button(drive, page.cut_bottom(BUTTON + 4.0));
        page.cut_bottom(GAP);
        let map = page.cut_top((page.h - 336.0).clamp(160.0, page.w));
        if let Some((_, plan)) = &self.desk.made {
            plan.show(ui, map, plan.area.grown(40.0), |_, _| {});
        }
        self.desk.show_state(ui, map);
        let caption = page.cut_top(42.0).inset(0.0, 4.0);
        self.desk.city().inspect(|city| show_measures(ui, city, caption));
        self.show_tools(ui, game, page.cut_top(TARGET + 2.0));
        page.cut_top(GAP);
        let mut params = self.desk.draft.params().clone();
        if let Some(key) =
            ui.scroll("knobs", page, |ui, area| self.knobs.show(ui, area, &mut params))
        {
            self.desk.change(["set", key], ui, game, |draft| draft.set(key, params));
        }
    }

    fn show_tools(&mut self, ui: &mut Ui, game: &mut Game, row: Rect) {
        let [undo, shuffle, draw, save, open] = row.columns(5.0);
        let mut tool = |key: &'static str, icon, mut rect: Rect, is_enabled: bool| {
            let label = ui.texts.get(&format!("tool-{key}"));
            let is_pressed = ui.chip(key, rect, false, |ui, ink| {
                let ink = ink.fade(if is_enabled { 1.0 } else { 0.35 });
                ui.label(&label, rect.cut_bottom(22.0).inset(3.0, 0.0), Style::bold(12.0, ink));
                ui.icon(icon, rect.center() + vec2(0.0, 3.0), 20.0, ink);
            });
            is_pressed && is_enabled
        };
        let desk = &mut self.desk;
        let undoes = tool("erase", Sprite::IconUndo, undo, desk.draft.can_undo());
        let shuffles = tool("shuffle", Sprite::IconDice, shuffle, true);
        let draws = tool("draw", Sprite::IconPencil, draw, true);
        let saves = tool("save", Sprite::IconSave, save, desk.city().is_some());
        let opens = tool("open", Sprite::IconOpen, open, true);
        if undoes {
            desk.change(["undo", ""], ui, game, Draft::undo);
        } else if shuffles {
            let seed = game.seed();
            desk.change(["shuffle", ""], ui, game, |draft| draft.reseed(seed));
        } else if draws {
            self.drawing = Some(Drawing::default());
        } else if saves {
            self.keeping.save(desk);
        } else if opens {
            self.keeping.open(game);
        }
    }

    /// Returns the drive that is to begin.
    fn show_sheets(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Trip> {
        sharing::show(ui, game, &self.desk, &mut self.is_sharing);
        let city = self.desk.city().map(Rc::clone);
        let starts = self.task.show(ui, city.as_deref(), &mut self.desk.draft.errand);
        let city = city.filter(|_| starts)?;
        let Errand { orders, number, .. } = self.desk.draft.errand;
        self.desk.log(["drive", orders.task.name()], ui, game);
        Some(Trip::Own(city, orders, number.into()))
    }
}

/// How hard the layout is.
fn show_measures(ui: &mut Ui, city: &City, mut rect: Rect) {
    let dead_ends = ui.texts.number(100.0 * city.measures.dead_end_share, 0);
    let counts = [("roads", city.roads.len().into()), ("ends", dead_ends.into())];
    ui.label(&ui.texts.with("city-measures", counts), rect.cut_top(rect.h / 2.0), theme::SMALL);
    let detour = ui.texts.number(city.measures.detour_ratio, 2);
    ui.label(&ui.texts.count("city-detour", detour), rect, theme::SMALL);
}

impl Screen for Panel {
    fn name(&self) -> ScreenName {
        ScreenName::Panel
    }

    fn organ(&self) -> Organ {
        Organ::World
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        match self.arrival.take() {
            Some(Some(city)) => self.keeping.import(city, ui, game, &mut self.desk),
            Some(None) => self.desk.log(["open", &self.desk.draft.name], ui, game),
            None => {}
        }
        self.desk.work(game);
        if self.keeping.show_naming(ui, game, &mut self.desk) {
            return None;
        }
        let mut trip = None;
        if let Some(drawing) = &mut self.drawing {
            let is_done = drawing.show(ui, game, &mut self.desk);
            self.drawing.take_if(|_| is_done);
        } else {
            self.show_maker(ui, game);
            trip = self.show_sheets(ui, game);
        }
        self.keeping.show_sheets(ui, game, &mut self.desk);
        if self.desk.store(game).is_err() && !std::mem::replace(&mut self.is_warned, true) {
            self.keeping.fail("draft-not-kept", "");
        }
        trip.map(|trip| Go::to(Driving::new(trip)))
    }
}
