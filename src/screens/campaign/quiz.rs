//! The question after a win.

use campaign::{Disease, Profile, Win};
use tables::EventKind;
use tables::schema::events;

use super::card;
use crate::audio::Cue;
use crate::gfx::{Colour, Rect, Shape, Sprite};
use crate::screens::Game;
use crate::ui::theme::{self, BUTTON, DANGER, GAP, GOOD, INK};
use crate::ui::{Cut, Ui};

#[derive(Default)]
pub struct Quiz {
    pub is_open: bool,
    /// How long the question has been on the screen.
    thought_s: f32,
    /// The answer given, and what it did to the score.
    given: Option<(u8, i64)>,
}

impl Quiz {
    pub fn is_answered(&self) -> bool {
        self.given.is_some()
    }

    /// The answer goes to the profile that the win was entered in: the `copy`, or else the player.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        game: &mut Game,
        disease: &Disease,
        (win, mut copy): (&mut Win, Option<&mut Profile>),
    ) {
        let (question, mut is_open) = (win.question(), self.is_open);
        self.thought_s += if is_open { ui.dt_s } else { 0.0 };
        let wants_to_share = ui.dialog("quiz", &mut is_open, |ui, area| {
            let text =
                ui.texts.get(&format!("disease-{}.question-{}", disease.id, question.number));
            let lines: Vec<&str> = text.lines().collect();
            ui.sheet_title(&ui.texts.get("quiz"), area);
            ui.paragraph(lines[0], area, theme::TITLE);
            area.cut_top(6.0);
            for (place, answer) in question.answers.into_iter().enumerate() {
                area.cut_top(8.0);
                let text = lines[usize::from(answer) + 1];
                if self.show_answer(ui, (place, answer), text, area.cut_top(BUTTON - 4.0)) {
                    let profile = copy.as_deref_mut().unwrap_or(&mut game.save.player);
                    self.given = Some((answer, win.answer(profile, answer, self.thought_s)));
                    ui.cues.push(if answer == 0 { Cue::Win } else { Cue::Refuse });
                    self.log(game, &format!("{}-{}", disease.id, question.number), ui.input.now_ms);
                }
            }
            let note = area.cut_top(50.0).inset(0.0, 4.0);
            let Some((answer, change)) = self.given else {
                ui.block(&ui.texts.get("quiz-rule"), note, theme::SMALL);
                return None;
            };
            let (key, ink) =
                if answer == 0 { ("quiz-right", GOOD) } else { ("quiz-wrong", DANGER) };
            ui.block(
                &ui.texts.count(key, change.abs()),
                note,
                theme::STRONG.coloured(ink.mix(INK, 0.3)),
            );
            let choices = [(false, "ok", Sprite::IconCheck), (true, "share", Sprite::IconShare)];
            let wants_to_share = ui.choices(area, &choices)?;
            if wants_to_share {
                let values = [("question", lines[0].into()), ("answer", lines[1].into())];
                let text = ui.texts.with("quiz-message", values);
                game.platform.share(&format!("{text}\n\n{}", card::citation(disease, &ui.texts)));
            }
            Some(wants_to_share)
        });
        self.is_open = is_open && wants_to_share != Some(false);
    }

    fn log(&self, game: &mut Game, question: &str, now_ms: f64) {
        if let Some((log, (answer, change))) = game.logbook.log_at(now_ms).zip(self.given) {
            let detail = format!("{question} {}", if answer == 0 { "right" } else { "wrong" });
            let row = log.event(EventKind::Quiz).put(events::value, self.thought_s);
            row.put(events::detail, &*detail).put(events::points, change);
        }
    }

    /// True when it is given.
    fn show_answer(
        &self,
        ui: &mut Ui,
        (place, answer): (usize, u8),
        text: &str,
        rect: Rect,
    ) -> bool {
        let face = |ui: &mut Ui, verdict: Option<(Sprite, Colour)>| {
            let mut row = ui.glass(rect).inset(10.0, 2.0);
            if let Some((icon, colour)) = verdict {
                let shape = Shape::rounded(rect, theme::RADIUS);
                ui.canvas.fill(shape, colour.mix(Colour::BLACK, 0.62));
                ui.canvas.fill(shape.outline(2.5), colour);
                ui.icon(icon, row.cut_right(24.0).center(), 22.0, INK);
                row.cut_left(24.0 - GAP);
            }
            ui.block(text, row, theme::STRONG);
        };
        let Some((given, _)) = self.given else {
            return ui.pressable(("answer", place), rect, |ui| face(ui, None));
        };
        let wrong = (answer == given).then_some((Sprite::IconClose, DANGER));
        face(ui, if answer == 0 { Some((Sprite::IconCheck, GOOD)) } else { wrong });
        false
    }
}
