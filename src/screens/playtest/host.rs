//! The title's row in playtest mode: whether this player is being recorded, and handing the phone on.

use campaign::Consent;

use super::{Ask, Data};
use crate::gfx::{Align, Rect, Shape, Sprite, Style};
use crate::screens::{Game, Go};
use crate::ui::theme::{DANGER, GOOD, INK, SOFT_INK};
use crate::ui::{Button, Cut, Ui};

pub fn show_handing_on(ui: &mut Ui, game: &mut Game, row: Rect) -> Option<Go> {
    let [status, next] = row.columns(8.0);
    let has_trouble = game.logbook.trouble(&mut *game.platform).is_some();
    let (key, colour) = match game.save.consent {
        Consent::Given(_) if has_trouble => ("recording-trouble", DANGER),
        Consent::Given(_) => ("recording-on", GOOD),
        _ => ("recording-off", SOFT_INK),
    };
    let wants_data = ui.pressable("recording", status, |ui| {
        let mut face = ui.glass(status).inset(12.0, 4.0);
        let lamp = Shape::disc(face.cut_left(14.0).center(), 7.0);
        ui.canvas.fill(if key == "recording-on" { lamp } else { lamp.outline(2.0) }, colour);
        face.cut_left(8.0);
        ui.block(&ui.texts.get(key), face, Style::bold(15.0, INK).aligned(Align::Left));
    });
    let label = ui.texts.get("next-player");
    if ui.button(Button::new("next-player", &label).with(Sprite::IconPerson), next) {
        if game.save.has_room_for_a_guest() {
            return Some(Go::to(Ask::NextPlayer));
        }
        ui.toast(ui.texts.count("no-room-for-guests", campaign::Save::MAX_GUESTS));
    }
    wants_data.then(|| Go::to(Data::default()))
}
