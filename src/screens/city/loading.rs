//! Builds a city a little at a time, behind the instructions for its task.

use std::rc::Rc;

use city::{City, Job, Scenery};
use drive::Streets;
use textfile::Problem;

use super::plan::Plan;
use super::view::Townscape;
use super::{Trip, demonstration};
use crate::game::Game;
use crate::gfx::{Align, Rect, Sprite, centred, vec2};
use crate::ui::theme::{self, DANGER, GAP, GOLD, INK, SIGNAL};
use crate::ui::{Button, Cut, Ui};

/// The share of the wait that goes to the layout.
const LAYOUT_SHARE: f64 = 0.3;

/// A city that is ready to be driven.
pub struct Town {
    pub fingerprint: String,
    pub streets: Rc<Streets>,
    pub plan: Plan,
    pub scape: Townscape,
}

pub enum Loading {
    Layout(Job<Result<City, Problem>>),
    /// The map takes a frame of its own.
    Map(Rc<City>),
    Meshes(Rc<City>, Option<Plan>, Job<Result<Scenery, Problem>>),
    Ready(Box<Town>),
    Failed(Problem),
}

impl Loading {
    pub fn of(trip: &Trip) -> Self {
        match trip {
            Trip::Level(_, level) | Trip::Training(_, level, _) => Self::Layout(level.city()),
            Trip::Own(city, ..) => Self::Map(Rc::clone(city)),
        }
    }

    /// Does a frame's share of the work.
    pub fn work(&mut self, game: &Game) {
        let next = match self {
            Self::Layout(job) => {
                game.work(|| job.step()).map(|city| city.map(Rc::new).map(Self::Map))
            }
            Self::Map(city) => Some(Ok(Self::Meshes(
                Rc::clone(city),
                Some(Plan::of(city)),
                Scenery::of(Rc::clone(city)),
            ))),
            Self::Meshes(city, plan, job) => game
                .work(|| job.step().and_then(|scenery| Some((scenery, plan.take()?))))
                .map(|(scenery, plan)| {
                    Ok(Self::Ready(Box::new(Town {
                        fingerprint: city.fingerprint(),
                        streets: Rc::new(Streets::of(city)),
                        plan,
                        scape: Townscape::new(Rc::clone(city), scenery?),
                    })))
                }),
            Self::Ready(_) | Self::Failed(_) => None,
        };
        next.into_iter().for_each(|next| *self = next.unwrap_or_else(Self::Failed));
    }

    /// Fills the screen. True when the player starts the drive.
    pub fn show(
        &self,
        ui: &mut Ui,
        game: &Game,
        trip: &Trip,
        warning: Option<String>,
        is_ready: bool,
    ) -> bool {
        let (mut page, task) = (ui.page(), trip.orders().task.name());
        ui.header_for(&mut page, &trip.title(&ui.texts));
        let bar = page.cut_bottom(62.0);
        page.cut_bottom(GAP + 4.0);
        if let Some(warning) = warning {
            ui.point(Sprite::IconInfo, &warning, &mut page);
            page.cut_top(GAP);
        }
        show_instructions(ui, game, task, page);
        let progress = match self {
            Self::Layout(job) => LAYOUT_SHARE * job.progress(),
            Self::Map(_) => LAYOUT_SHARE,
            Self::Meshes(.., job) => LAYOUT_SHARE + (0.95 - LAYOUT_SHARE) * job.progress(),
            Self::Ready(_) if is_ready => {
                let label = ui.texts.get("start-level");
                return ui.button(
                    Button::new("start", &label).with(Sprite::IconPlay).primary(true),
                    bar,
                );
            }
            Self::Ready(_) => 0.97,
            Self::Failed(problem) => {
                ui.block(&problem.to_string(), bar, theme::BODY.coloured(DANGER.mix(INK, 0.4)));
                return false;
            }
        };
        (ui.moving, ui.scene.settled) = (true, false);
        ui.label(&ui.texts.get("building-city"), { bar }.cut_top(34.0), theme::BODY);
        ui.gauge(
            centred(bar.center() + vec2(0.0, 14.0), vec2(bar.w - 40.0, 12.0)),
            progress as f32,
            GOLD,
        );
        false
    }
}

fn show_instructions(ui: &mut Ui, game: &Game, task: &str, page: Rect) {
    let is_tilted = game.save.settings.tilt_steering;
    let steering = match (is_tilted, game.platform.device().has_mouse) {
        (false, _) => ("slide", Sprite::IconDrag),
        (true, false) => ("tilt", Sprite::IconMotion),
        (true, true) => ("tilt-or-slide", Sprite::IconMotion),
    };
    let demo_height = (page.h - 290.0).clamp(120.0, 330.0);
    ui.scroll("briefing", page, |ui, area| {
        demonstration::draw(ui, area.cut_top(demo_height), is_tilted);
        let title = theme::TITLE.coloured(GOLD);
        ui.label(&ui.texts.get(&format!("task-{task}")), area.cut_top(44.0), title);
        ui.paragraph(&ui.texts.get(&format!("task-{task}.how")), area, theme::STRONG);
        area.cut_top(GAP);
        for (control, icon) in [("hold", Sprite::IconTap), steering, ("pull", Sprite::IconUndo)] {
            let mut row = area.cut_top(44.0);
            ui.icon(icon, row.cut_left(48.0).center(), 26.0, SIGNAL);
            let text = ui.texts.get(&format!("drive-{control}"));
            ui.block(&text, row, theme::BODY.aligned(Align::Left));
        }
    });
}
