//! The list of saved cities.

use crate::gfx::{Align, Sprite};
use crate::ui::theme::{self, BUTTON, GAP, TARGET};
use crate::ui::{Button, Cut, Ui, shortened};

pub enum Wish {
    Open(String),
    Delete(String),
    New,
    Import,
}

pub fn show(ui: &mut Ui, names: &[String], is_open: &mut bool) -> Option<Wish> {
    let wish = ui.sheet("shelf", is_open, |ui, area| {
        ui.sheet_title(&ui.texts.get("saved-cities"), area);
        let mut wish = None;
        for (place, name) in names.iter().enumerate() {
            let mut row = area.cut_top(TARGET + 8.0).cut_top(TARGET + 2.0);
            if ui.button(Button::icon(("remove", place), Sprite::IconBin), row.cut_right(TARGET)) {
                wish = Some(Wish::Delete(name.clone()));
            }
            row.cut_right(6.0);
            let face = |ui: &mut Ui| {
                let (room, style) = (ui.glass(row).inset(14.0, 0.0), theme::STRONG);
                ui.label(&shortened(name, style, room.w), room, style.aligned(Align::Left));
            };
            if ui.pressable(("saved", place), row, face) {
                wish = Some(Wish::Open(name.clone()));
            }
        }
        if names.is_empty() {
            ui.paragraph(&ui.texts.get("no-saved-cities"), area, theme::BODY);
        }
        for (id, icon, own) in
            [("new", Sprite::IconPlus, Wish::New), ("import", Sprite::IconOpen, Wish::Import)]
        {
            area.cut_top(GAP);
            let label = ui.texts.get(&format!("{id}-city"));
            if ui.button(Button::new(id, &label).with(icon), area.cut_top(BUTTON)) {
                wish = Some(own);
            }
        }
        wish
    });
    *is_open &= wish.is_none();
    wish
}
