//! The first screen: the four ways to play.

use ::arcade::Mode;

use super::settings::Settings;
use super::{Game, Go, Screen, arcade, playtest, puzzle};
use crate::gfx::{Colour, Rect, Shape, Sprite, Style};
use crate::organ::Organ;
use crate::ui::theme::{self, GAP, INK};
use crate::ui::{Button, Cut, Ui};

pub struct Title;

impl Screen for Title {
    fn name(&self) -> &'static str {
        "title"
    }

    fn organ(&self) -> Organ {
        Organ::Blood
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        let mut bar = page.cut_top(theme::TARGET);
        let settings = Button::icon("settings", Sprite::IconSettings);
        let mut go =
            ui.button(settings, bar.cut_right(theme::TARGET)).then(|| Go::to(Settings::default()));
        bar.cut_right(GAP);
        go = go.or(playtest::show_next_player(ui, game, bar));
        page.cut_bottom((page.h - 500.0).clamp(0.0, 24.0));
        let tiles = page.cut_bottom((page.h * 0.66).min(page.w * 1.2));
        page.cut_top((page.h - 130.0).max(0.0) / 2.0);
        ui.label(
            "Immunopolis",
            page.cut_top(64.0),
            Style::bold(52.0, INK).haloed(Colour::BLACK.fade(0.35)),
        );
        ui.label(
            &ui.texts.get("tagline"),
            page.cut_top(24.0),
            Style::regular(17.0, INK.fade(0.85)),
        );

        let place = |index| tiles.cell((2, 2), GAP + 2.0, index);
        for (index, mode) in Mode::ALL.into_iter().enumerate() {
            let poster = |ui: &mut Ui, area| arcade::show_poster(ui, mode, area);
            if tile(ui, mode.name(), arcade::home_of(mode), place(index), poster) {
                go = Some(Go::to(arcade::Menu::new(mode)));
            }
        }
        go.or(tile(ui, "puzzle", Organ::Nerves, place(3), puzzle::show_pair)
            .then(|| Go::to(puzzle::Menu)))
    }
}

/// A window into an organ.
fn tile(
    ui: &mut Ui,
    mode: &'static str,
    organ: Organ,
    rect: Rect,
    picture: impl FnOnce(&mut Ui, Rect),
) -> bool {
    ui.pressable(mode, rect, |ui| {
        let (shape, palette) = (Shape::rounded(rect, theme::RADIUS + 6.0), organ.palette());
        ui.canvas.fill(shape.blurred(14.0), Colour::BLACK.fade(0.45));
        ui.canvas.shade(
            shape,
            palette.bright.mix(palette.tissue, 0.3),
            palette.bright.mix(palette.dark, 0.45),
        );
        ui.canvas.shade(
            shape.outline(1.5),
            palette.tissue.mix(INK, 0.3),
            palette.tissue.fade(0.25),
        );
        let mut area = rect.inset(8.0, 12.0);
        ui.label(&ui.texts.get(&format!("organ-of-{mode}")), area.cut_bottom(18.0), theme::SMALL);
        ui.label(
            &ui.texts.get(&format!("mode-{mode}")),
            area.cut_bottom(28.0),
            Style::bold(23.0, INK),
        );
        picture(ui, area);
    })
}
