//! A few optional questions, answered by tapping.

use campaign::Consent;

use crate::gfx::{Align, Sprite, Style};
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, BUTTON, GAP, TARGET};
use crate::ui::{Cut, Ui};

/// Each question's answers as the logs have them, in words that no spreadsheet takes for a date.
const AGES: [&str; 6] = ["under_13", "13_to_17", "18_to_29", "30_to_49", "50_to_64", "65_or_more"];
const SEXES: [&str; 3] = ["female", "male", "other"];
const HOURS: [&str; 4] = ["under_1", "1_to_3", "4_to_10", "over_10"];
const HANDS: [&str; 2] = ["left", "right"];

pub struct Questions;

impl Screen for Questions {
    fn name(&self) -> ScreenName {
        ScreenName::Questions
    }

    fn organ(&self) -> Organ {
        Organ::Lungs
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let Consent::Given(player) = &mut game.save.consent else { return Some(Go::Back) };
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get("about-you"));
        let done =
            ui.choices(&mut page.cut_bottom(BUTTON + 4.0), &[((), "done", Sprite::IconCheck)]);
        page.cut_bottom(GAP + 4.0);
        let hand_before = player.hand.clone();
        ui.scroll("questions", page, |ui, area| {
            ui.paragraph(&ui.texts.get("questions-optional"), area, theme::BODY);
            for (question, options, columns, answer) in [
                ("age", &AGES[..], 3, &mut player.age_band),
                ("sex", &SEXES, 3, &mut player.sex),
                ("hours", &HOURS, 4, &mut player.hours_per_week),
                ("hand", &HANDS, 2, &mut player.hand),
            ] {
                area.cut_top(((page.h - 440.0) / 8.0).clamp(2.0, 22.0));
                let heading = ui.texts.get(&format!("question-{question}"));
                ui.label(&heading, area.cut_top(32.0), theme::STRONG.aligned(Align::Left));
                let rows = options.len().div_ceil(columns);
                let grid = area.cut_top((TARGET + 8.0) * rows as f32 - 6.0);
                for (index, &option) in options.iter().enumerate() {
                    let rect = grid.cell((columns, rows), 6.0, index);
                    let label = ui.texts.get(&format!("answer-{option}"));
                    let face = |ui: &mut Ui, ink| {
                        ui.label(&label, rect.inset(6.0, 0.0), Style::bold(16.0, ink))
                    };
                    if ui.chip((question, index), rect, answer == option, face) {
                        *answer = if answer == option { String::new() } else { option.into() };
                    }
                }
            }
        });
        if player.hand != hand_before {
            game.save.settings.left_hand = player.hand == "left";
        }
        done.map(|()| Go::Back)
    }
}
