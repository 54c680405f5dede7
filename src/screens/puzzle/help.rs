//! The rules, a neuron at a time.

use puzzle::{Direction, Neuron};

use super::message::rule_key;
use super::neuron::{self, Look};
use crate::gfx::{Align, Sprite};
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::{Cut, Ui, theme};

const ROW_DP: f32 = 68.0;
const NEURONS: [Neuron; 9] = [
    Neuron::Start,
    Neuron::Plain,
    Neuron::End,
    Neuron::Bonus(2),
    Neuron::Bonus(-1),
    Neuron::Energy(7),
    Neuron::Arrow(Direction::Right),
    Neuron::Star,
    Neuron::Heal,
];

pub struct Help;

impl Screen for Help {
    fn name(&self) -> ScreenName {
        ScreenName::PuzzleHelp
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, _game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get("how-to-play"));
        ui.scroll("rules", page, |ui, area| {
            let row = |ui: &mut Ui, mut row: crate::gfx::Rect, key| {
                let picture = row.cut_left(ROW_DP).center();
                row.cut_left(theme::GAP);
                ui.block(&ui.texts.get(key), row, theme::BODY.aligned(Align::Left));
                picture
            };
            for (variation, neuron) in (0..).zip(NEURONS) {
                let centre = row(ui, area.cut_top(ROW_DP), rule_key(neuron));
                let lit = f32::from(neuron == Neuron::Start);
                neuron::draw(
                    ui,
                    neuron,
                    Look { centre, size: 64.0, lit, variation, ..Look::default() },
                );
            }
            for (icon, key) in
                [(Sprite::MarkBlocked, "rule-blocked"), (Sprite::IconUndo, "rule-undo")]
            {
                let centre = row(ui, area.cut_top(ROW_DP), key);
                ui.icon(icon, centre, 34.0, theme::INK);
            }
        });
        None
    }
}
