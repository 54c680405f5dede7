//! Hands the user a city: its file, or a map of it.

use super::desk::Desk;
use crate::game::Game;
use crate::gfx::Sprite;
use crate::platform::file_name;
use crate::screens::city::names;
use crate::ui::{Cut, Ui};

pub fn show(ui: &mut Ui, game: &mut Game, desk: &Desk, is_open: &mut bool) {
    let chosen = ui.sheet("sharing", is_open, |ui, area| {
        ui.sheet_title(&ui.texts.get("share-city"), area);
        let mut chosen = None;
        for (extension, icon) in [("json", Sprite::IconSave), ("svg", Sprite::IconMap)] {
            let [name, detail] =
                ["", ".detail"].map(|part| ui.texts.get(&format!("share-{extension}{part}")));
            let rect = area.cut_top(70.0).cut_top(64.0);
            chosen =
                chosen.or(ui.card(extension, rect, icon, [&name, &detail]).then_some(extension));
        }
        chosen
    });
    let Some(extension) = chosen else { return };
    let Some(Ok(city)) = desk.filed(&desk.draft.name) else { return };
    *is_open = false;
    let text = match extension {
        "svg" => city.to_svg_with(|caption| names::caption(caption, &ui.texts)),
        _ => city.to_json(),
    };
    game.platform
        .share_file(&file_name(&names::city(&city, &ui.texts), extension), text.as_bytes());
    desk.log(["share", city.name()], ui, game);
}
