//! The player's choices, and the credits.

use super::{Game, Go, Screen};
use crate::gfx::Sprite;
use crate::organ::Organ;
use crate::route::Route;
use crate::scene::ScreenName;
use crate::texts::LANGUAGES;
use crate::ui::{Cut, Ui, theme};

/// One for each paragraph of their text.
const CREDITS: [Sprite; 5] = [
    Sprite::IconStar,
    Sprite::IconPencil,
    Sprite::IconGlobe,
    Sprite::IconPlaster,
    Sprite::IconSettings,
];

#[derive(Default)]
pub struct Settings {
    credits_are_open: bool,
}

impl Screen for Settings {
    fn name(&self) -> ScreenName {
        ScreenName::Settings
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get("settings"));
        let version = ui.texts.count("version", env!("CARGO_PKG_VERSION"));
        let go = ui.scroll("settings", page, |ui, area| {
            let settings = &mut game.save.settings;
            let row = area.cut_top(theme::TARGET + 4.0).cut_bottom(theme::TARGET);
            for (place, language) in LANGUAGES.iter().enumerate() {
                let rect = row.cell((LANGUAGES.len(), 1), theme::GAP, place);
                if ui.word_chip(language.tag, rect, language.name, language.tag == ui.texts.tag) {
                    settings.language = Some(language.tag.into());
                }
            }
            for (key, icon, on) in [
                ("sound", Sprite::IconSound, &mut settings.sound),
                ("music", Sprite::IconMusic, &mut settings.music),
                ("vibration", Sprite::IconVibration, &mut settings.vibration),
                ("reduced-motion", Sprite::IconMotion, &mut settings.reduced_motion),
                ("left-hand", Sprite::IconHand, &mut settings.left_hand),
                ("slower-pace", Sprite::IconSlow, &mut settings.slower_pace),
            ] {
                area.cut_top(theme::GAP);
                ui.toggle(key, area.cut_top(60.0), icon, on);
            }
            area.cut_top(3.0 * theme::GAP);
            let text = [&*ui.texts.get("data"), &ui.texts.get("data-detail")];
            let wants_data = ui.card("data", area.cut_top(64.0), Sprite::IconChart, text);
            area.cut_top(theme::GAP);
            let text = [&*ui.texts.get("workshop"), &ui.texts.get("workshop-purpose")];
            let wants_workshop = ui.card("workshop", area.cut_top(64.0), Sprite::IconPencil, text);
            area.cut_top(theme::GAP);
            let text = [&*ui.texts.get("credits"), &version];
            self.credits_are_open |= ui.card("credits", area.cut_top(64.0), Sprite::IconInfo, text);
            (wants_data.then(|| Go::to(Route::PlayData)))
                .or(wants_workshop.then(|| Go::to(Route::Models)))
        });
        ui.sheet("credits", &mut self.credits_are_open, |ui, area| {
            ui.sheet_title(&ui.texts.get("credits"), area);
            if ui.safe.h > 700.0 {
                ui.emblem(Sprite::WhiteCell, area.cut_top(96.0));
            }
            for (icon, text) in CREDITS.into_iter().zip(ui.texts.get("credits-text").split("\n\n"))
            {
                area.cut_top(6.0);
                ui.point(icon, text, area);
            }
            None
        })
        .or(go)
    }
}
