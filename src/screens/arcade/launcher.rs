//! The bottom of a Swipe field: the line to hold, the waiting cell, its aim, reserve and oxygen.

use arcade::{Kind, Swipe, WIDTH};

use super::HALO;
use super::cast::idle;
use crate::gfx::{Align, Colour, Pose, Rect, Shape, Sprite, Style, Vec2, centred, ease, vec2};
use crate::ui::theme::{DANGER, INK, SIGNAL};
use crate::ui::{Cut, Ui, position};

const AIM_DOTS: u8 = 20;
const DOT_SPACING_UNITS: f32 = 26.0;
const GAUGES_Y: f32 = 770.0;
/// Round the sockets of the reserve.
pub const RESERVE: Rect = Rect::new(24.0, GAUGES_Y - 22.0, 132.0, 44.0);
/// The oxygen that a hold and a pinch cost.
const COSTS: [u32; 2] = [Swipe::ENLARGE_COST, Swipe::MITOSIS_COST];

/// `reload` runs from 0 to 1 after each launch.
pub fn draw(ui: &mut Ui, swipe: &Swipe, reload: f32) {
    let ground = Rect::new(-20.0, Swipe::GOAL_Y, WIDTH + 40.0, 200.0);
    ui.canvas.shade(Shape::rounded(ground, 0.0), HALO.fade(0.55), HALO.fade(0.0));
    for dash in 0..20_u8 {
        let from = vec2(f32::from(dash) * 24.0 + 6.0, Swipe::GOAL_Y);
        ui.canvas
            .fill(Shape::line(from, from + vec2(12.0, 0.0), 3.0), DANGER.mix(INK, 0.4).fade(0.7));
    }
    for dot in 1..=AIM_DOTS {
        let along = f32::from(dot) + (ui.time_s * 2.0).fract();
        let left = 1.0 - along / f32::from(AIM_DOTS + 1);
        let centre = position(swipe.launch_line(swipe.radius() + along * DOT_SPACING_UNITS - 20.0));
        ui.canvas.fill(Shape::disc(centre, 2.0 + 2.5 * left), INK.fade(0.85 * left.sqrt()));
    }
    draw_cell(ui, swipe, reload);
    draw_reserve(ui, swipe);
    draw_oxygen(ui, swipe);
}

fn draw_cell(ui: &mut Ui, swipe: &Swipe, reload: f32) {
    let (home, aim) = (position(Swipe::LAUNCHER), swipe.aim_deg().to_radians());
    let radius = ui.glide("launcher", "radius", swipe.radius() * 1.25, 0.08) * ease::pop(reload);
    let apart = ui.glide("launcher", "apart", f32::from(swipe.divided_launches() > 0), 0.1);
    ui.canvas.fill(Shape::glow(home, 90.0), SIGNAL.light(0.4));
    for side in [-apart, apart] {
        let centre = home + Vec2::from_angle(aim) * side * radius * 0.95;
        let pose = idle(Kind::WhiteCell, centre, radius, ui.time_s * 3.0 + side).turned(aim * 0.6);
        let tint = INK.fade(if swipe.reserve() == 0 { 0.35 } else { 1.0 });
        ui.canvas.sprite(Sprite::WhiteCell, pose.tinted(tint));
    }
    let boosted = swipe.enlarged_launches().max(swipe.divided_launches());
    if boosted > 0 {
        let style = Style::bold(17.0, SIGNAL).haloed(HALO);
        ui.label(&format!("×{boosted}"), centred(home + vec2(0.0, 46.0), vec2(50.0, 20.0)), style);
    }
    ui.mark("launcher", centred(home, Vec2::splat(2.0 * swipe.radius())));
}

fn draw_reserve(ui: &mut Ui, swipe: &Swipe) {
    for place in 0..Swipe::FULL_RESERVE {
        let centre = vec2(RESERVE.x + RESERVE.h * (place as f32 + 0.5), GAUGES_Y);
        let socket = Shape::disc(centre, 19.0).outline(3.0);
        let rim = if swipe.reserve() == 0 { DANGER.fade(0.8) } else { INK.fade(0.22) };
        ui.canvas.fill(socket, rim);
        if place == swipe.reserve() {
            ui.canvas.fill(socket.arc(swipe.refill()), SIGNAL);
        }
        let full =
            ui.glide(("reserve", place as usize), "full", f32::from(place < swipe.reserve()), 0.05);
        ui.canvas.sprite(Sprite::WhiteCell, Pose::at(centre, 46.0 * full));
    }
}

fn draw_oxygen(ui: &mut Ui, swipe: &Swipe) {
    let gauge = Rect::new(344.0, GAUGES_Y - 9.0, 116.0, 18.0);
    let share = |oxygen: u32| oxygen as f32 / Swipe::FULL_OXYGEN as f32;
    let filled = ui.glide("oxygen", "share", share(swipe.oxygen()), 0.12);
    ui.gauge(gauge, filled, SIGNAL);
    ui.canvas.sprite(Sprite::Oxygen, Pose::at(vec2(gauge.x - 22.0, gauge.center().y), 42.0));
    for cost in COSTS {
        let notch = gauge.point() + vec2(gauge.w * share(cost), 0.0);
        ui.canvas.fill(Shape::line(notch, notch + vec2(0.0, gauge.h), 2.0), INK.fade(0.7));
    }
}

/// Plain words above the gauges: what the reserve is, and each gesture that the oxygen will pay for.
pub fn explain(ui: &mut Ui, swipe: &Swipe, has_mouse: bool) {
    let mut lines = Rect::new(RESERVE.x, 0.0, WIDTH - 2.0 * RESERVE.x + 4.0, Swipe::GOAL_Y - 6.0);
    let style =
        |colour, shown| Style::bold(22.0, Colour::fade(colour, shown)).haloed(HALO.fade(shown));
    let (key, colour) = if swipe.reserve() == 0 {
        ("reserve-empty", DANGER.mix(INK, 0.4))
    } else {
        ("reserve", INK)
    };
    let caption = lines.cut_left(170.0).cut_bottom(28.0);
    ui.label(&ui.texts.get(key), caption, style(colour, 0.8).aligned(Align::Left));
    let powers = [("hold", swipe.enlarged_launches()), ("pinch", swipe.divided_launches())];
    // Clear of the waiting cell, at its largest.
    lines.cut_bottom(44.0);
    for ((key, launches_left), cost) in powers.into_iter().zip(COSTS) {
        let is_on_offer = swipe.oxygen() >= cost && launches_left == 0;
        let (shown, line) =
            (ui.glide(key, "ready", f32::from(is_on_offer), 0.1), lines.cut_bottom(30.0));
        if shown > 0.0 {
            let text =
                ui.texts.with(key, [("input", if has_mouse { "mouse" } else { "touch" }.into())]);
            ui.label(&text, line, style(SIGNAL, shown).aligned(Align::Right));
        }
    }
}
