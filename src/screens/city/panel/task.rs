//! The sheet that sets the task, and starts the drive.

use std::rc::Rc;

use city::City;
use drive::{Errand, Orders, Play, Streets};

use crate::gfx::{Sprite, Style};
use crate::screens::city::{goals, hub};
use crate::ui::theme::{self, BUTTON, GAP, GOLD};
use crate::ui::{Cut, Slider, Sliders, Ui};

#[derive(Default)]
pub struct TaskSheet {
    pub is_open: bool,
    sliders: Sliders,
    /// The errand that was last tried in the city, and the warning that it gave.
    tried: Option<(Errand, Option<String>)>,
}

impl TaskSheet {
    /// True when the drive is to begin.
    pub fn show(&mut self, ui: &mut Ui, city: Option<&City>, errand: &mut Errand) -> bool {
        self.tried.take_if(|(tried, _)| !self.is_open || tried != errand);
        if let Some(city) = city.filter(|_| self.is_open && self.tried.is_none()) {
            let play =
                Play::of(Rc::new(Streets::of(city)), errand.orders, errand.number.into(), 1.0);
            self.tried = Some((*errand, goals::leg_warning(&play, &ui.texts)));
        }
        let starts = ui.sheet("brief", &mut self.is_open, |ui, area| {
            let Errand { orders, number, .. } = errand;
            ui.sheet_title(&ui.texts.get("choose-task"), area);
            hub::choose_task(ui, area, &mut orders.task);
            area.cut_top(6.0);
            let numbers = [
                ("brief-targets", &mut orders.targets, Orders::TARGETS, 1.0),
                ("brief-leg", &mut orders.leg_m, Orders::LEG_M, 50.0),
                ("brief-patience", &mut orders.patience, Orders::PATIENCE, 1.0),
                ("brief-errand", number, Errand::NUMBERS, 1.0),
            ];
            for (number, (key, own, range, step)) in (50..).zip(numbers) {
                let (name, reading) = (&ui.texts.get(key), &own.to_string());
                let (value, range) = (*own as f32, [*range.start() as f32, *range.end() as f32]);
                let slider = Slider { number, name, reading, value, range, step, swatches: &[] };
                *own = self.sliders.show(ui, area, &slider).map_or(*own, |value| value as u32);
            }
            // One place serves both, so that no slider moves from under the finger.
            let note = area.cut_top(36.0);
            match self.tried.as_ref().and_then(|(_, warning)| warning.as_ref()) {
                Some(warning) => ui.block(warning, note, Style::bold(13.0, GOLD)),
                None => ui.block(&ui.texts.get("brief-errand.meaning"), note, theme::SMALL),
            }
            area.cut_top(6.0);
            if orders.task.has_a_search() {
                ui.toggle("brief-map", area.cut_top(BUTTON), Sprite::IconMap, &mut orders.map);
                area.cut_top(GAP);
            }
            ui.choices(area, &[((), "set-off", Sprite::IconPlay)])
        });
        self.is_open &= starts.is_none();
        starts.is_some()
    }
}
