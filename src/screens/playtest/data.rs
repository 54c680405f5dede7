//! What has been recorded: how much, exporting it, and deleting it.

use campaign::Consent;

use super::Ask;
use super::erasing::Erasing;
use super::questions::Questions;
use crate::gfx::{Rect, Sprite};
use crate::logbook::{CAP_BYTES, Trouble};
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::texts::Texts;
use crate::ui::theme::{self, BUTTON, DANGER, GAP, GOLD, SIGNAL};
use crate::ui::{Button, Cut, Ui};

#[derive(Default)]
pub struct Data {
    erasing: Erasing,
}

impl Screen for Data {
    fn name(&self) -> ScreenName {
        ScreenName::Data
    }

    fn organ(&self) -> Organ {
        Organ::Lungs
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get("data"));
        let go = ui.scroll("data", page, |ui, area| {
            self.show_store(ui, game, area);
            let go = show_choices(ui, game, area);
            area.cut_top(GAP);
            super::consent::show_points(ui, area, 0..3);
            go
        });
        self.erasing.show(ui, game);
        show_export(ui, game);
        go
    }
}

impl Data {
    fn show_store(&mut self, ui: &mut Ui, game: &mut Game, area: &mut Rect) {
        let bytes = game.platform.logs().bytes().unwrap_or(0);
        let trouble = game.logbook.trouble(&mut *game.platform);
        let is_stopped = matches!(trouble, Some(Trouble::Full));
        area.cut_top(GAP);
        let mut card = ui.glass(area.cut_top(128.0)).inset(18.0, 14.0);
        ui.label(&size(bytes, &ui.texts), card.cut_top(40.0), theme::HEADLINE);
        let key = if is_stopped { "data-stopped" } else { "data-stored" };
        let caption = ui.texts.count(key, size(CAP_BYTES, &ui.texts));
        ui.gauge(
            card.cut_bottom(12.0),
            bytes as f32 / CAP_BYTES as f32,
            if is_stopped { DANGER } else { SIGNAL },
        );
        ui.block(&caption, card.inset(0.0, 3.0), theme::BODY);
        area.cut_top(GAP);
        if let Some(Trouble::Failed(cause)) = trouble {
            ui.point(
                Sprite::IconInfo,
                &ui.texts.with("data-failed", [("cause", cause.into())]),
                area,
            );
            area.cut_top(GAP);
        }
        let [left, right] = area.cut_top(BUTTON).columns(GAP);
        let (delete, export) = (ui.texts.get("delete"), ui.texts.get("export"));
        let holds_any = bytes > 0 || game.save.participants() + game.save.passing_guests() > 0;
        self.erasing.is_choosing |= ui
            .button(Button::new("delete", &delete).with(Sprite::IconBin).enabled(holds_any), left);
        if ui.button(
            Button::new("export", &export).with(Sprite::IconShare).primary(true).enabled(bytes > 0),
            right,
        ) {
            let stamp = game.platform.date().stamp();
            game.platform.logs().export(&format!("playtest-{stamp}.zip"));
        }
    }
}

fn show_choices(ui: &mut Ui, game: &mut Game, area: &mut Rect) -> Option<Go> {
    let was_recording = matches!(game.save.consent, Consent::Given(_));
    let mut is_recording = was_recording;
    area.cut_top(3.0 * GAP);
    ui.toggle("record", area.cut_top(60.0), Sprite::IconChart, &mut is_recording);
    area.cut_top(GAP);
    ui.toggle(
        "playtest-mode",
        area.cut_top(60.0),
        Sprite::IconPerson,
        &mut game.save.settings.playtest_mode,
    );
    area.cut_top(GAP);
    ui.paragraph(&ui.texts.get("playtest-mode-detail"), area, theme::SMALL);
    area.cut_top(2.0 * GAP);
    let id = if let Consent::Given(player) = &game.save.consent { &*player.id } else { "" };
    let text =
        [&*ui.texts.get("about-you"), &ui.texts.with("about-you-detail", [("id", id.into())])];
    let wants_questions =
        was_recording && ui.card("answers", area.cut_top(64.0), Sprite::IconInfo, text);
    if was_recording && !is_recording {
        game.save.refuse();
    }
    (is_recording && !was_recording)
        .then(|| Go::to(Ask::Player))
        .or(wants_questions.then(|| Go::to(Questions)))
}

fn show_export(ui: &mut Ui, game: &mut Game) {
    let progress = game.platform.logs().export_progress();
    let mut open = progress.is_some();
    ui.moving |= open;
    let cancelled = ui.dialog("exporting", &mut open, |ui, area| {
        ui.label(&ui.texts.get("exporting"), area.cut_top(40.0), theme::TITLE);
        ui.gauge(area.cut_top(44.0).inset(0.0, 15.0), progress.unwrap_or(1.0), GOLD);
        ui.button(Button::new("cancel", &ui.texts.get("cancel")), area.cut_top(BUTTON))
            .then_some(())
    });
    if progress.is_some() && (cancelled.is_some() || !open) {
        game.platform.logs().cancel_export();
    }
}

fn size(bytes: u64, texts: &Texts) -> String {
    match bytes {
        ..10_000_000 => texts.count("kilobytes", bytes.div_ceil(1000)),
        _ => texts.count("megabytes", bytes / 1_000_000),
    }
}
