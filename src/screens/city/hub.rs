//! The city's menu: training with its chart, and the way to the panel.

use campaign::{Effort, Training};
use drive::TaskId;

use super::{Driving, Panel, Trip, goals};
use crate::gfx::{Align, Colour, Pose, Rect, Shape, Sprite, Style, vec2};
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, GAP, GOLD, INK, SIGNAL};
use crate::ui::{Button, Cut, Ui};

/// The chart shows this many of the latest drives.
const CHARTED: usize = 16;

#[derive(Default)]
pub struct Hub {
    task: TaskId,
}

impl Screen for Hub {
    fn name(&self) -> ScreenName {
        ScreenName::City
    }

    fn organ(&self) -> Organ {
        Organ::World
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get("training"));
        let label = ui.texts.count("train", game.save.player.training.step(self.task.name()));
        let trains = ui.button(
            Button::new("train", &label).with(Sprite::IconPlay).primary(true),
            page.cut_bottom(62.0),
        );
        page.cut_bottom(GAP + 4.0);
        let chart_height = (page.h - 390.0).clamp(130.0, 300.0);
        let wants_panel = ui.scroll("city", page, |ui, area| {
            choose_task(ui, area, &mut self.task);
            ui.block(
                &ui.texts.get(&format!("task-{}.how", self.task.name())),
                area.cut_top(62.0),
                theme::BODY,
            );
            let efforts = game.save.player.training.efforts(self.task.name());
            show_chart(ui, area.cut_top(chart_height), efforts);
            if !efforts.is_empty() {
                area.cut_top(6.0);
                let meaning = ui.texts.get(&format!("task-{}.result", self.task.name()));
                ui.paragraph(&meaning, area, theme::SMALL);
            }
            area.cut_top(GAP);
            let text = [&*ui.texts.get("panel"), &ui.texts.get("panel-purpose")];
            let wants_panel = ui.card("panel", area.cut_top(64.0), Sprite::IconMap, text);
            area.cut_top(GAP);
            ui.toggle(
                "tilt-steering",
                area.cut_top(56.0),
                Sprite::IconMotion,
                &mut game.save.settings.tilt_steering,
            );
            wants_panel
        });
        if trains {
            return Some(Go::to(Driving::new(Trip::training(self.task, game))));
        }
        wants_panel.then(|| Go::to(Panel::new(game)))
    }
}

/// Cuts a chip for each task off `area`.
pub fn choose_task(ui: &mut Ui, area: &mut Rect, chosen: &mut TaskId) {
    let rows = TaskId::ALL.len().div_ceil(2);
    let grid = area.cut_top(rows as f32 * (52.0 + 8.0) - 8.0);
    for (place, task) in TaskId::ALL.iter().copied().enumerate() {
        let (rect, name) =
            (grid.cell((2, rows), 8.0, place), ui.texts.get(&format!("task-{}", task.name())));
        let face = |ui: &mut Ui, ink| {
            ui.badge(goals::icon(task), ink, &name, rect.inset(6.0, 0.0), Style::bold(15.0, ink))
        };
        if ui.chip(task.name(), rect, task == *chosen, face) {
            *chosen = task;
        }
    }
}

/// A bar for how well each drive went, and a line for its step.
fn show_chart(ui: &mut Ui, rect: Rect, efforts: &[Effort]) {
    ui.canvas.fill(Shape::rounded(rect, theme::RADIUS), Colour::BLACK.fade(0.3));
    let mut plot = rect.inset(14.0, 10.0);
    let efforts = &efforts[efforts.len().saturating_sub(CHARTED)..];
    if efforts.is_empty() {
        ui.block(&ui.texts.get("chart-empty"), plot.cut_bottom(42.0), theme::BODY);
        let bob = vec2(0.0, 1.5 * (ui.time_s * 6.0).sin());
        return ui
            .canvas
            .sprite(Sprite::Van, Pose::at(plot.center() + bob, (plot.h * 1.3).min(210.0)));
    }
    let [left, right] = plot.cut_top(20.0).columns(0.0);
    ui.label(&ui.texts.get("chart-step"), left, Style::bold(13.0, GOLD).aligned(Align::Left));
    ui.label(&ui.texts.get("chart-result"), right, Style::bold(13.0, SIGNAL).aligned(Align::Right));
    let (steps, percents, plot) =
        (plot.cut_left(20.0), plot.cut_right(38.0), plot.inset(0.0, 10.0));
    let height = |share: f32| plot.bottom() - plot.h * share;
    for share in [0.0, 0.5, 1.0] {
        let (y, step) = (height(share), share * f32::from(Training::TOP_STEP));
        ui.canvas.fill(Shape::line(vec2(plot.x, y), vec2(plot.right(), y), 1.0), INK.fade(0.18));
        ui.label(
            &format!("{step:.0}"),
            Rect { y: y - 8.0, h: 16.0, ..steps },
            theme::SMALL.aligned(Align::Left),
        );
        ui.label(
            &format!("{:.0}%", 100.0 * share),
            Rect { y: y - 8.0, h: 16.0, ..percents },
            theme::SMALL.aligned(Align::Right),
        );
    }
    let slot = |place| plot.cell((efforts.len().max(CHARTED / 2), 1), 5.0, place);
    let dot = |place: usize| {
        vec2(
            slot(place).center().x,
            height(f32::from(efforts[place].step) / f32::from(Training::TOP_STEP)),
        )
    };
    for (place, effort) in efforts.iter().enumerate() {
        let bar = slot(place).cut_bottom((plot.h * f32::from(effort.percent) / 100.0).max(2.0));
        ui.canvas.shade(Shape::rounded(bar, 4.0), SIGNAL.fade(0.5), SIGNAL.fade(0.15));
    }
    for place in 0..efforts.len() {
        ui.canvas.fill(Shape::line(dot(place.saturating_sub(1)), dot(place), 3.0), GOLD);
        ui.canvas.fill(Shape::disc(dot(place), 5.0), GOLD);
    }
}
