//! What a level asks, shown before it starts: its gesture in motion, and what to look out for.

use arcade::{Kind, Level, Mode};

use super::Stage;
use super::cast::{draw_armour, idle, look};
use super::result::Choice;
use crate::gfx::{Align, Colour, Pose, Rect, Shape, Sprite, Vec2, ease, vec2};
use crate::screens::Game;
use crate::ui::theme::{self, GAP, INK, SIGNAL};
use crate::ui::{Button, Cut, Ui};

const LOOP_S: f32 = 2.2;
const ROW_DP: f32 = 58.0;

/// A line of the briefing.
enum Note {
    Thing { kind: Kind, armoured: bool, boss: bool },
    Smoke,
}

pub fn show(ui: &mut Ui, game: &Game, stage: &Stage) -> Option<Choice> {
    let (mode, mut page) = (stage.level.mode(), ui.page());
    ui.header(&mut page, stage.name());
    let label = ui.texts.get("start-level");
    let button = Button::new("start", &label).with(Sprite::IconPlay).primary(true);
    let start = ui.button(button, page.cut_bottom(62.0));
    page.cut_bottom(GAP + 4.0);
    let notes = notes(&stage.level);
    let demo_height = (page.h - 70.0 - ROW_DP * (notes.len() + 1) as f32).clamp(130.0, 340.0);
    ui.scroll("briefing", page, |ui, area| {
        demonstrate(ui, mode, area.cut_top(demo_height));
        area.cut_top(GAP);
        ui.block(&ui.texts.get(&format!("how-{}", mode.name())), area.cut_top(56.0), theme::STRONG);
        show_foes(ui, &stage.level, area.cut_top(ROW_DP));
        for note in &notes {
            show_note(ui, mode, note, area.cut_top(ROW_DP), game.platform.device().has_mouse);
        }
    });
    start.then_some(Choice::Start)
}

/// Whatever in the level is more than a plain enemy.
fn notes(level: &Level) -> Vec<Note> {
    let special =
        level.cast().into_iter().filter(|&(kind, armoured)| armoured || !kind.is_harmful());
    // An armoured germ's note speaks for its drug too.
    let special = special.filter(|&(kind, _)| !matches!(kind, Kind::Antibiotic | Kind::Antiviral));
    let things = special.map(|(kind, armoured)| Note::Thing { kind, armoured, boss: false });
    let boss = level.boss().map(|kind| Note::Thing { kind, armoured: false, boss: true });
    things.chain(boss).chain(level.has_smoke().then_some(Note::Smoke)).collect()
}

/// One of each harmful kind in the level, in a row.
fn show_foes(ui: &mut Ui, level: &Level, row: Rect) {
    let mut foes: Vec<Kind> = level.cast().into_iter().map(|(kind, _)| kind).collect();
    foes.retain(|kind| kind.is_harmful());
    foes.dedup();
    let row = row.narrowed(ROW_DP * foes.len() as f32);
    for (place, &kind) in foes.iter().enumerate() {
        let centre = row.cell((foes.len(), 1), 0.0, place).center();
        let pose = idle(kind, centre, 17.0, ui.time_s * 2.0 + place as f32);
        ui.canvas.sprite(look(kind, false).sprite, pose);
    }
}

fn show_note(ui: &mut Ui, mode: Mode, note: &Note, mut row: Rect, has_mouse: bool) {
    let centre = row.cut_left(ROW_DP).center();
    let key = match *note {
        Note::Smoke => {
            ui.canvas.sprite(Sprite::Smoke, Pose::at(centre, 64.0).turned(ui.time_s * 0.2));
            "note-smoke".to_owned()
        }
        Note::Thing { kind, armoured, boss } => {
            let pose =
                idle(kind, centre, if kind.is_powerup() { 19.0 } else { 16.0 }, ui.time_s * 2.0);
            ui.canvas.sprite(look(kind, boss).sprite, pose);
            if armoured {
                draw_armour(&mut ui.canvas, kind, pose);
            }
            if boss {
                "note-boss".to_owned()
            } else {
                format!("note-{}-{}", mode.name(), kind.name())
            }
        }
    };
    row.cut_left(8.0);
    let text = ui.texts.with(&key, [("input", if has_mouse { "mouse" } else { "touch" }.into())]);
    ui.block(&text, row, theme::BODY.aligned(Align::Left));
}

/// A hand that plays the mode, over and over.
fn demonstrate(ui: &mut Ui, mode: Mode, area: Rect) {
    ui.canvas.fill(Shape::rounded(area, theme::RADIUS), Colour::BLACK.fade(0.3));
    let t = if ui.reduced_motion { 0.42 } else { (ui.time_s / LOOP_S).fract() };
    let during = |from: f32, to: f32| ((t - from) / (to - from)).clamp(0.0, 1.0);
    let place = |x: f32, y: f32| area.center() + vec2(x, y) * area.h;
    let radius = area.h * 0.105;
    let foe_at = place(0.3, -0.27 + 0.08 * during(0.0, 0.55));
    let (hero, foe, hand) = match mode {
        Mode::Swipe => {
            let hero = place(0.0, 0.32).lerp(foe_at, during(0.4, 0.55));
            let hand = place(-0.42, 0.2).lerp(place(-0.24, -0.12), ease::out(during(0.2, 0.42)));
            let shown = if t < 0.55 { hero } else { place(0.0, 0.32) };
            ((Kind::WhiteCell, shown), Kind::Bacterium, [place(-0.42, 0.2), hand])
        }
        Mode::Tap => {
            let hand = place(0.05, 0.15).lerp(foe_at, ease::out(during(0.2, 0.55)));
            let friend = place(-0.35, -0.25 + 0.45 * t);
            ((Kind::RedCell, friend), Kind::Pollen, [hand, hand])
        }
        Mode::Drag => {
            let way = (foe_at - place(-0.3, -0.02)) * ease::out(during(0.2, 0.7));
            let start = place(-0.3, 0.22);
            ((Kind::Monocyte, place(-0.3, -0.02) + way), Kind::Cholesterol, [start, start + way])
        }
    };
    let (fade, burst) = (during(0.0, 0.1) - during(0.9, 1.0), during(0.55, 0.8));
    let mut draw = |kind, at: Vec2, size: f32| {
        let pose = idle(kind, at, radius * size, ui.time_s * 3.0).tinted(INK.fade(fade));
        ui.canvas.sprite(look(kind, false).sprite, pose);
    };
    draw(foe, foe_at, 1.0 - during(0.55, 0.6));
    draw(hero.0, hero.1, 1.0);
    if burst > 0.0 {
        let ring = Shape::disc(foe_at, radius * (1.0 + 1.4 * ease::out(burst))).outline(5.0);
        ui.canvas.fill(ring, look(foe, false).colour.fade(1.0 - burst));
    }
    ui.canvas.fill(Shape::line(hand[0], hand[1], 10.0).blurred(3.0), SIGNAL.light(0.4 * fade));
    ui.icon(Sprite::Hand, hand[1], area.h * 0.56, INK.fade(fade));
}
