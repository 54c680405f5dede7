//! The first screen.

use super::settings::Settings;
use super::{Game, Go, Screen, puzzle};
use crate::gfx::{Colour, Sprite, Style};
use crate::organ::Organ;
use crate::ui::{Button, Cut, Ui, theme};

pub struct Title;

impl Screen for Title {
    fn name(&self) -> &'static str {
        "title"
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, _game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        let corner = page.cut_top(theme::TARGET).cut_right(theme::TARGET);
        let settings = ui.button(Button::icon("settings", Sprite::IconSettings), corner);
        page.cut_bottom(page.h * 0.1);
        let label = ui.texts.get("play");
        let play = Button::new("puzzle", &label).with(Sprite::IconPlay).primary(true);
        let play = ui.button(play, page.cut_bottom(64.0));
        page.cut_top(page.h * 0.08);
        let name = Style::bold(50.0, theme::INK).haloed(Colour::BLACK.fade(0.4));
        ui.label("Immunopolis", page.cut_top(60.0), name);
        ui.label(&ui.texts.get("tagline"), page.cut_top(24.0), theme::BODY);
        puzzle::show_emblem(ui, page.inset(0.0, 20.0));
        play.then(|| Go::to(puzzle::Menu)).or(settings.then(|| Go::to(Settings::default())))
    }
}
