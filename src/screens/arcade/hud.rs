//! The figures over the field: score, lives, progress, powerups and the boss.

use arcade::{BossState, Play, Score};

use super::HALO;
use super::cast::look;
use crate::gfx::{Align, Colour, Pose, Rect, Shape, Sprite, Style, View, centred, ease, vec2};
use crate::ui::theme::{self, DANGER, GOLD, GOOD, INK, TARGET};
use crate::ui::{Cut, Ui};

/// More lives than this are shown as a number.
const MOST_HEARTS: u32 = 4;
const SIDE_DP: f32 = 100.0;

/// Draws the figures, leaving the top left corner of `page` for the pause button.
pub fn show(ui: &mut Ui, play: &Play, mut page: Rect, full_lives: u32, recovery: f32) {
    let veil = Rect::new(-10.0, -10.0, ui.canvas.bounds().w + 20.0, page.y + 100.0);
    let dark = ui.organ.palette().dark;
    ui.canvas.shade(Shape::rounded(veil, 0.0), dark.fade(0.8), dark.fade(0.0));
    let mut bar = page.cut_top(TARGET);
    let (mut left, right) = (bar.cut_left(SIDE_DP), bar.cut_right(SIDE_DP));
    left.cut_left(TARGET + 4.0);
    match play.tap() {
        Some(tap) => show_seconds(ui, tap.seconds_left(), 1.0 - play.progress(), left),
        None => show_progress(ui, play.progress(), left),
    }
    show_score(ui, play.score(), bar.inset(4.0, 0.0));
    let wince = View::zoomed(right.center(), 1.0 + 0.3 * ease::spring(recovery), 1.0);
    ui.animated(wince, |ui| match play.drag() {
        Some(drag) => show_infection(ui, drag.infection_percent(), right),
        None => show_lives(ui, play.lives(), full_lives, right),
    });

    page.cut_top(8.0);
    let mut row = page.cut_top(40.0);
    for timer in play.timers() {
        let (centre, look) = (row.cut_right(44.0).center(), look(timer.kind, false));
        let blink =
            if timer.left_s < 2.0 { 0.65 + 0.35 * (timer.left_s * 14.0).cos() } else { 1.0 };
        ui.canvas.sprite(look.sprite, Pose::at(centre, 38.0).tinted(INK.fade(blink)));
        let ring = Shape::disc(centre, 20.0).outline(4.0);
        ui.canvas.fill(ring.arc(timer.left_s / timer.total_s), look.colour);
    }
    show_boss(ui, play, row, page);
}

/// A ring that fills as the level goes by.
fn show_progress(ui: &mut Ui, progress: f32, rect: Rect) {
    dial(ui, rect, progress, GOOD);
    ui.icon(Sprite::IconFlag, rect.center(), 19.0, INK);
}

fn show_seconds(ui: &mut Ui, seconds: f32, share: f32, rect: Rect) {
    dial(ui, rect, share, if seconds < 10.0 { GOLD } else { GOOD });
    ui.label(&format!("{:.0}", seconds.ceil()), rect.inset(9.0, 0.0), theme::STRONG);
}

fn dial(ui: &mut Ui, rect: Rect, share: f32, colour: Colour) {
    let disc = Shape::disc(rect.center(), 21.0);
    ui.canvas.fill(disc, Colour::BLACK.fade(0.35));
    ui.canvas.fill(disc.outline(4.0), INK.fade(0.18));
    ui.canvas.fill(disc.outline(4.0).arc(share), colour);
}

fn show_score(ui: &mut Ui, score: Score, mut rect: Rect) {
    let shown = ui.glide("score", "points", score.points as f32, 0.08);
    let style = Style::bold(27.0, INK).haloed(HALO.fade(0.6));
    ui.label(&format!("{shown:.0}"), rect.cut_top(32.0), style);
    // A pip for each kill towards the next multiplier.
    let (multiplier, steps) = (score.multiplier(), Score::KILLS_PER_MULTIPLIER);
    let pips = (score.combo - (multiplier - 1) * steps).min(steps);
    let colour = if multiplier > 1 { GOLD } else { INK.fade(0.7) };
    let mut row = rect.narrowed(24.0 + 9.0 * steps as f32);
    let swell = (multiplier as f32 - ui.glide("combo", "times", multiplier as f32, 0.15)).abs();
    let caption = row.cut_left(24.0);
    ui.animated(View::zoomed(caption.center(), 1.0 + swell.min(1.0), 1.0), |ui| {
        ui.label(&format!("×{multiplier}"), caption, Style::bold(14.0, colour));
    });
    for pip in 0..steps {
        let fill = if pip < pips { colour } else { INK.fade(0.2) };
        ui.canvas.fill(Shape::disc(row.cut_left(9.0).center(), 3.2), fill);
    }
}

fn show_lives(ui: &mut Ui, lives: u32, full: u32, mut rect: Rect) {
    let places = lives.max(full);
    if places > MOST_HEARTS {
        let heart = if lives > 0 { INK } else { Colour::BLACK.fade(0.5) };
        return ui.badge(
            Sprite::Heart,
            heart,
            &lives.to_string(),
            rect.cut_right(62.0),
            Style::bold(24.0, INK),
        );
    }
    let width = (rect.w / places as f32).min(32.0);
    for place in (0..places).rev() {
        let centre = rect.cut_right(width).center();
        let alive = ui.glide(("heart", place as usize), "alive", f32::from(place < lives), 0.12);
        ui.icon(Sprite::Heart, centre, width, Colour::BLACK.fade(0.5));
        ui.icon(Sprite::Heart, centre, width * (2.0 - alive), INK.fade(alive));
    }
}

fn show_infection(ui: &mut Ui, percent: u32, rect: Rect) {
    let share = ui.glide("infection", "share", percent as f32 / 100.0, 0.15);
    let mut rect = rect.inset(0.0, 6.0);
    let text = ui.texts.count("infection", percent);
    ui.label(&text, rect.cut_top(20.0), Style::bold(13.0, INK).aligned(Align::Right));
    ui.gauge(rect.cut_bottom(12.0), share, GOLD.mix(DANGER, share * 1.5));
}

fn show_boss(ui: &mut Ui, play: &Play, row: Rect, below: Rect) {
    let state = play.swipe().and_then(arcade::Swipe::boss);
    if let Some(BossState::Fighting { health }) = state {
        let health = ui.glide("boss", "health", health, 0.1);
        let mut gauge = centred(row.center(), vec2(row.w.min(240.0) - 8.0, 14.0));
        ui.label(&ui.texts.get("boss"), gauge.cut_left(48.0), Style::bold(14.0, INK).haloed(HALO));
        ui.gauge(gauge, health, DANGER);
    }
    let warning = ui.glide("boss", "warning", f32::from(state == Some(BossState::Warning)), 0.1);
    if warning > 0.0 {
        let banner = centred(below.point() + vec2(below.w / 2.0, 70.0), vec2(below.w, 56.0));
        ui.animated(View::zoomed(banner.center(), 0.8 + 0.2 * warning, warning), |ui| {
            ui.canvas.fill(Shape::pill(banner.inset(20.0, 0.0)).blurred(26.0), DANGER.fade(0.6));
            ui.label(&ui.texts.get("boss-warning"), banner, theme::HEADLINE.haloed(HALO));
        });
    }
}
