//! Choosing a puzzle: any difficulty, the daily one, or a code.

use campaign::Puzzles;
use puzzle::{Difficulty, Request};

use super::CodeEntry;
use super::emblem::show_emblem;
use super::help::Help;
use super::waiting::Waiting;
use crate::gfx::{Rect, Sprite, Style, vec2};
use crate::organ::Organ;
use crate::platform::Key;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Next, Screen};
use crate::texts::Texts;
use crate::ui::theme::{self, BUTTON, GAP, GOLD};
use crate::ui::{Button, Cut, Ui};

/// Below this height the emblem gives way to the controls.
const LEAST_EMBLEM_DP: f32 = 70.0;

#[derive(Default)]
pub struct Menu {
    waiting: Waiting,
}

impl Screen for Menu {
    fn name(&self) -> ScreenName {
        ScreenName::PuzzleMenu
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        let corner = ui.header(&mut page, &ui.texts.get("neuron-puzzle"));
        let mut go =
            ui.button(Button::icon("help", Sprite::IconHelp), corner).then(|| Go::to(Help));
        let row = if page.h < 600.0 { BUTTON } else { BUTTON + 10.0 };
        let mut cards = page.cut_bottom(2.0 * row + GAP);
        page.cut_bottom(row - 34.0);
        let actions = page.cut_bottom(row);
        page.cut_bottom(row - 42.0);
        let picker = page.cut_bottom(2.0 * row + 8.0);
        page.cut_bottom(GAP);
        let difficulty =
            pick_difficulty(ui, &mut game.save.player.puzzles, page.cut_bottom(52.0), picker);
        if page.h > LEAST_EMBLEM_DP {
            show_emblem(ui, page);
        }
        go = go.or(self.show_actions(ui, game, actions, difficulty));

        let today = game.platform.date().day();
        let text =
            [&*ui.texts.get("daily"), &daily_detail(&game.save.player.puzzles, today, &ui.texts)];
        if ui.card("daily", cards.cut_top(row), Sprite::IconCalendar, text) {
            go = Some(Go::To(Next::Own(super::daily(today, &game.save.player.puzzles))));
        }
        let text = [&*ui.texts.get("enter-code"), &ui.texts.get("enter-code-detail")];
        if ui.card("code", cards.cut_bottom(row), Sprite::IconCode, text) {
            go = Some(Go::to(CodeEntry::default()));
        }
        self.waiting.show(ui, game).or(go).or(crate::screens::open_pasted(ui))
    }
}

impl Menu {
    /// The gold button goes on with a board that was begun. With none, it starts a new one.
    fn show_actions(
        &mut self,
        ui: &mut Ui,
        game: &mut Game,
        mut gold: Rect,
        difficulty: Difficulty,
    ) -> Option<Go> {
        let (begun, mut wants_new) = (game.save.player.puzzles.begun().count(), false);
        let (id, label) = match begun {
            0 => ("play", ui.texts.get("play")),
            _ => {
                let ([left, right], label) = (gold.columns(GAP), ui.texts.get("new-puzzle"));
                (gold, wants_new) = (right, ui.button(Button::new("play", &label), left));
                ("continue", ui.texts.count("continue-boards", begun))
            }
        };
        let is_pressed =
            ui.button(Button::new(id, &label).with(Sprite::IconPlay).primary(true), gold);
        if wants_new || (is_pressed && begun == 0) {
            return Some(Go::To(Next::Own(super::endless(Request::new(difficulty, game.seed())))));
        }
        is_pressed.then(|| self.waiting.go_on(&game.save.player.puzzles)).flatten()
    }
}

fn pick_difficulty(
    ui: &mut Ui,
    puzzles: &mut Puzzles,
    mut caption: Rect,
    area: Rect,
) -> Difficulty {
    let before = puzzles.difficulty.map_or(Difficulty::EASIEST, Difficulty::clamped);
    let mut chosen = before;
    for (index, difficulty) in Difficulty::all().enumerate() {
        let (rect, grade) = (area.cell((5, 2), 8.0, index), difficulty.get());
        let (id, stars) = (("grade", usize::from(grade)), puzzles.stars(grade));
        let pressed = ui.chip(id, rect, difficulty == before, |ui, ink| {
            let mut face = rect;
            if stars > 0 {
                let strip = face.cut_bottom(22.0).offset(vec2(0.0, -3.0)).inset(3.0, 0.0);
                let colour = if difficulty == before { ink } else { GOLD };
                face.cut_top(6.0);
                ui.badge(
                    Sprite::IconStar,
                    colour,
                    &stars.to_string(),
                    strip,
                    Style::bold(12.0, colour),
                );
            }
            ui.label(&grade.to_string(), face, Style::bold(23.0, ink));
        });
        chosen = if pressed { difficulty } else { chosen };
    }
    let step = match ui.input.key().filter(|_| ui.live) {
        Some(Key::Left) => -1,
        Some(Key::Right) => 1,
        _ => 0,
    };
    chosen = Difficulty::clamped(chosen.get().saturating_add_signed(step));
    if chosen != before {
        puzzles.difficulty = Some(chosen.get());
    }
    ui.label(&ui.texts.count("difficulty-n", chosen.get()), caption.cut_top(28.0), theme::TITLE);
    ui.label(&ui.texts.count("difficulty-detail", chosen.get()), caption, theme::BODY);
    chosen
}

fn daily_detail(puzzles: &Puzzles, today: u32, texts: &Texts) -> String {
    let difficulty = texts.count("difficulty-n", Request::daily(today).difficulty.get());
    let state = if puzzles.daily(today).is_some() { texts.get("daily-solved") } else { difficulty };
    match puzzles.streak(today) {
        0 => state,
        days => format!("{state} · {}", texts.count("streak", days)),
    }
}
