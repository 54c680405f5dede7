//! The first screen: the campaign, and each mode on its own.

use std::f32::consts::TAU;

use ::arcade::Mode;
use ::campaign::{Consent, Save};

use super::campaign::{self, Portrait};
use super::{Game, Go, Screen, arcade, playtest};
use crate::gfx::{Colour, Pose, Rect, Shape, Sprite, Style, Vec2, vec2};
use crate::organ::Organ;
use crate::route::Route;
use crate::scene::ScreenName;
use crate::ui::theme::{self, GAP, INK, SIGNAL, TARGET};
use crate::ui::{Button, Cut, Ui};

/// The diseases whose germs circle the hero.
const BESIEGERS: [&str; 7] = ["flu", "staph", "cholera", "tuberculosis", "chagas", "dengue", "hiv"];

pub struct Title {
    /// The player who has had the chance to answer, and left without. Any other who has not been
    /// asked is asked now, however they came to be the player.
    undecided: Option<u32>,
}

impl Title {
    pub fn new(save: &Save) -> Self {
        Self { undecided: (save.consent == Consent::Unasked).then(|| save.player.number()) }
    }
}

impl Screen for Title {
    fn name(&self) -> ScreenName {
        ScreenName::Title
    }

    fn organ(&self) -> Organ {
        Organ::Blood
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        let mut go = show_bar(ui, game, page.cut_top(TARGET));
        if game.save.settings.playtest_mode {
            page.cut_top(8.0);
            go = playtest::show_handing_on(ui, game, page.cut_top(TARGET)).or(go);
        }
        if ui.live {
            let before = std::mem::replace(self, Self::new(&game.save)).undecided;
            let is_owed = self.undecided.is_some() && self.undecided != before;
            go = is_owed.then(|| Go::to(Route::Consent)).or(go);
        }
        let spare = ((page.h - 500.0) / 12.0).clamp(0.0, 20.0);
        page.cut_bottom(spare / 2.0);
        let go = go.or(show_modes(ui, page.cut_bottom(76.0 + spare)));
        ui.label(&ui.texts.get("free-play"), page.cut_bottom(28.0), theme::SMALL);
        page.cut_bottom(spare + 4.0);
        let label = ui.texts.get("play");
        let play = Button::new("play", &label).with(Sprite::IconPlay).primary(true);
        let plays = ui.button(play, page.cut_bottom(66.0 + spare / 2.0));
        page.cut_bottom(spare);
        page.cut_top(GAP + spare);
        let logo = Style::bold(52.0, INK).haloed(Colour::BLACK.fade(0.35));
        ui.label("Immunopolis", page.cut_top(60.0), logo);
        ui.label(
            &ui.texts.get("tagline"),
            page.cut_top(24.0),
            Style::regular(17.0, INK.fade(0.85)),
        );
        draw_siege(ui, page.inset(0.0, GAP));
        go.or(super::open_pasted(ui)).or(plays.then(|| Go::to(Route::Map)))
    }
}

fn show_bar(ui: &mut Ui, game: &Game, mut bar: Rect) -> Option<Go> {
    let settings = ui.button(Button::icon("settings", Sprite::IconSettings), bar.cut_right(TARGET));
    bar.cut_right(8.0);
    let progress = ui.button(Button::icon("progress", Sprite::IconTrophy), bar.cut_right(TARGET));
    bar.cut_right(8.0);
    let player = campaign::show_chip(ui, &game.save.player, bar).then(|| Go::to(Route::Players));
    player
        .or(settings.then(|| Go::to(Route::Settings)))
        .or(progress.then(|| Go::to(Route::Progress)))
}

/// A white cell, ringed by germs.
fn draw_siege(ui: &mut Ui, area: Rect) {
    let (centre, size) = (area.center(), area.h.min(area.w));
    let reach = vec2(area.w.min(size * 1.5), size) * 0.38;
    ui.canvas.fill(Shape::glow(centre, size * 0.62), SIGNAL.light(0.4));
    for (place, germ) in (0_u8..).zip(BESIEGERS.into_iter().filter_map(Portrait::of)) {
        let phase = ui.time_s * 1.8 + f32::from(place) * 2.0;
        let way =
            Vec2::from_angle(f32::from(place) / BESIEGERS.len() as f32 * TAU + ui.time_s * 0.07);
        let at = centre + way * reach * (1.0 + 0.04 * phase.sin());
        let pose = Pose::at(at, size * (0.27 + 0.02 * f32::from(place % 3)));
        ui.canvas.fill(Shape::glow(at, pose.width * 0.7), germ.colour.light(0.22));
        ui.canvas.sprite(germ.sprite, pose.turned(0.15 * phase.cos()).wobbling(0.012, phase));
    }
    let hero = Pose::at(centre, size * 0.54).wobbling(0.012, ui.time_s * 3.0);
    ui.canvas.sprite(Sprite::WhiteCell, Pose { squash: 0.03 * (ui.time_s * 3.4).sin(), ..hero });
}

fn show_modes(ui: &mut Ui, row: Rect) -> Option<Go> {
    let [swipe, tap, drag, puzzle, city] = row.columns(6.0);
    let arcade = [(Sprite::Bacterium, swipe), (Sprite::Pollen, tap), (Sprite::Monocyte, drag)];
    let mut go = None;
    for (mode, (picture, rect)) in Mode::ALL.into_iter().zip(arcade) {
        if tile(ui, mode.name(), arcade::home_of(mode), rect, picture) {
            go = Some(Go::to(Route::ArcadeMenu(mode)));
        }
    }
    go.or(tile(ui, "puzzle", Organ::Nerves, puzzle, Sprite::NeuronLit)
        .then(|| Go::to(Route::PuzzleMenu)))
        .or(tile(ui, "city", Organ::World, city, Sprite::Van).then(|| Go::to(Route::CityHub)))
}

/// A window into an organ.
fn tile(ui: &mut Ui, mode: &'static str, organ: Organ, rect: Rect, picture: Sprite) -> bool {
    ui.pressable(mode, rect, |ui| {
        let (shape, palette) = (Shape::rounded(rect, theme::RADIUS), organ.palette());
        let (light, dark) =
            (palette.bright.mix(palette.tissue, 0.3), palette.bright.mix(palette.dark, 0.45));
        ui.canvas.shade(shape, light, dark);
        ui.canvas.shade(
            shape.outline(1.5),
            palette.tissue.mix(INK, 0.3),
            palette.tissue.fade(0.25),
        );
        let mut area = rect.inset(3.0, 6.0);
        ui.label(
            &ui.texts.get(&format!("mode-{mode}")),
            area.cut_bottom(20.0),
            Style::bold(14.0, INK),
        );
        let pose = Pose::at(area.center(), area.size().min_element() * 1.05);
        ui.canvas.sprite(picture, pose.wobbling(0.012, ui.time_s * 2.5));
    })
}
