//! The phone's profiles: choosing, naming and deleting one, and moving them all to another phone.

use campaign::{Medal, Profile, Save};

use super::portrait;
use crate::gfx::{Align, Colour, Rect, Shape, Sprite, Style, Vec2};
use crate::journey::WORLD;
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::naming::{Named, Naming};
use crate::screens::{Game, Go, Screen};
use crate::texts::Texts;
use crate::ui::theme::{BUTTON, DARK_INK, GAP, INK};
use crate::ui::{Button, Cut, Ui};

const COLOURS: [u32; 6] = [0x6ff3ff, 0xffd23e, 0xff9fc4, 0x8fe83c, 0xc992ff, 0xffab78];

#[derive(Default)]
pub struct Players {
    /// The name being typed, and whether it is a new profile's.
    naming: Option<(Naming, bool)>,
    is_confirming: bool,
}

pub fn name_of(profile: &Profile, texts: &Texts) -> String {
    profile
        .name()
        .map_or_else(|| texts.count("player-n", profile.number().saturating_add(1)), str::to_owned)
}

/// A profile's badge, name and stars.
fn draw(ui: &mut Ui, profile: &Profile, rect: Rect, ink: Colour) {
    let mut row = rect.inset(7.0, 7.0);
    let badge = row.cut_left(row.h);
    let colour = Colour::hex(COLOURS[profile.number() as usize % COLOURS.len()]);
    ui.canvas.fill(Shape::pill(badge), colour);
    ui.canvas.fill(Shape::pill(badge).outline(1.5), ink.fade(0.6));
    ui.icon(Sprite::IconPerson, badge.center(), badge.w * 0.62, DARK_INK);
    row.cut_left(8.0);
    if row.w > 170.0 {
        let stars = Medal::STARS.count(profile, &WORLD).to_string();
        ui.badge(Sprite::IconStar, ink, &stars, row.cut_right(52.0), Style::bold(16.0, ink));
    }
    ui.label(&name_of(profile, &ui.texts), row, Style::bold(16.0, ink).aligned(Align::Left));
}

/// The player, as a button. True when it is pressed.
pub fn show_chip(ui: &mut Ui, player: &Profile, rect: Rect) -> bool {
    ui.pressable("players", rect, |ui| {
        ui.glass(rect);
        draw(ui, player, rect, INK);
    })
}

impl Players {
    fn show_list(&mut self, ui: &mut Ui, save: &mut Save, area: &mut Rect) {
        let mut chosen = save.player.number();
        for profile in save.profiles() {
            let (rect, number) = (area.cut_top(BUTTON), profile.number());
            area.cut_top(8.0);
            if !ui.is_in_view(rect) {
                continue;
            }
            let is_player = number == save.player.number();
            if ui.chip(("player", number as usize), rect, is_player, |ui, ink| {
                draw(ui, profile, rect, ink)
            }) {
                chosen = number;
            }
        }
        save.switch_to(chosen);
        let mut row = area.cut_top(BUTTON);
        self.is_confirming |=
            ui.button(Button::icon("delete", Sprite::IconBin), row.cut_right(BUTTON));
        row.cut_right(8.0);
        if ui.button(Button::icon("rename", Sprite::IconPencil), row.cut_right(BUTTON)) {
            let name = save.player.name().unwrap_or_default();
            self.naming = Some((Naming::new(name, Profile::MAX_NAME), false));
        }
        row.cut_right(8.0);
        let (label, has_room) = (ui.texts.get("new-player"), save.has_room_for_a_profile());
        if ui.button(Button::new("add", &label).with(Sprite::IconPlus).enabled(has_room), row) {
            self.naming = Some((Naming::new("", Profile::MAX_NAME), true));
        }
    }
}

/// How far the chosen player has come, beside the last germs that they beat.
fn show_standing(ui: &mut Ui, player: &Profile, area: &mut Rect) {
    if area.h > 600.0 {
        let stage = area.cut_top(170.0);
        let beaten: Vec<_> =
            WORLD.diseases().filter(|disease| player.records.is_won(&disease.id)).collect();
        let places = [(-0.27, -0.2), (0.27, -0.2), (-0.38, 0.22), (0.38, 0.22)];
        for (disease, place) in beaten.iter().rev().zip(places) {
            portrait::draw(
                ui,
                &disease.id,
                stage.center() + stage.size() * Vec2::from(place),
                70.0,
                true,
            );
        }
        ui.emblem(Sprite::WhiteCell, stage);
    }
    let counts = [
        ("standing-diseases", Medal::COLLECTOR),
        ("standing-stars", Medal::STARS),
        ("standing-answers", Medal::SCHOLAR),
    ];
    ui.figures(
        area.cut_top(62.0),
        counts.map(|(key, counted)| (key, counted.count(player, &WORLD))),
    );
    area.cut_top(GAP + 4.0);
}

fn show_transfer(ui: &mut Ui, game: &mut Game, area: &mut Rect) {
    area.cut_top(3.0 * GAP);
    let text = [&*ui.texts.get("export-progress"), &ui.texts.get("export-progress-detail")];
    if ui.card("export", area.cut_top(64.0), Sprite::IconShare, text) {
        let mut save = std::mem::take(&mut game.save);
        let file = save.export(|| game.new_id("f"));
        game.save = save;
        game.platform.share_file("immunopolis-progress.json", &file);
    }
    area.cut_top(8.0);
    let text = [&*ui.texts.get("import-progress"), &ui.texts.get("import-progress-detail")];
    if ui.card("import", area.cut_top(64.0), Sprite::IconOpen, text) {
        game.platform.import();
    }
}

impl Screen for Players {
    fn name(&self) -> ScreenName {
        if self.naming.is_some() { ScreenName::Naming } else { ScreenName::Players }
    }

    fn organ(&self) -> Organ {
        Organ::World
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        if let Some((naming, is_new)) = &mut self.naming {
            match naming.show(ui, game, &ui.texts.get("your-name"), Sprite::WhiteCell)? {
                Named::As(name) if *is_new => game.save.add_profile(&name),
                Named::As(name) => game.save.player.rename(&name),
                Named::Cancelled => {}
            }
            self.naming = None;
            return None;
        }
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get("players"));
        ui.scroll("players", page, |ui, area| {
            show_standing(ui, &game.save.player, area);
            self.show_list(ui, &mut game.save, area);
            show_transfer(ui, game, area);
        });
        let name = name_of(&game.save.player, &ui.texts);
        let question = ui.texts.with("delete-player", [("name", name.into())]);
        let is_recorded = u8::from(game.save.participant().is_some());
        let warning = ui.texts.count("delete-player-warning", is_recorded);
        if ui.confirm_with(&mut self.is_confirming, &question, &warning, "delete") {
            game.forget_participant();
            game.save.delete_player();
        }
        None
    }
}
