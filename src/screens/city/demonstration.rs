//! A junction from above: the thumb lands and the van sets off; it slides, or the phone tilts,
//! and the van turns.

use std::f32::consts::FRAC_PI_2;

use crate::gfx::ease::scatter;
use crate::gfx::{Colour, Pose, Rect, Shape, Sprite, Vec2, centred, vec2};
use crate::ui::theme::{GOLD, INK, RADIUS};
use crate::ui::{Cut, Ui};

const LOOP_S: f32 = 4.0;
const ROOFS: [u32; 4] = [0xd9694a, 0x5f86b8, 0xe8a04c, 0xb8566b];

pub fn draw(ui: &mut Ui, area: Rect, is_tilted: bool) {
    let t = if ui.reduced_motion { 0.55 } else { (ui.time_s / LOOP_S).fract() };
    let between = |from: f32, to: f32| ((t - from) / (to - from)).clamp(0.0, 1.0);
    let (reach, junction) = (area.h * 0.5, area.center() - vec2(area.w * 0.14, area.h * 0.14));
    draw_town(ui, area, junction, reach);
    let (bend, opacity) =
        (between(0.45, 0.65) * FRAC_PI_2, between(0.0, 0.06) - between(0.92, 1.0));
    let east = 0.25 - 0.25 * bend.cos() + 0.7 * between(0.65, 0.92);
    let south = 0.95 - 0.7 * between(0.12, 0.45) - 0.25 * bend.sin();
    let pose = Pose::at(junction + vec2(east, south) * reach, reach * 0.55).turned(bend);
    ui.canvas.sprite(Sprite::VanTop, pose.tinted(INK.fade(opacity)));
    let rest = area.center() + vec2(area.w * 0.16, area.h * 0.16);
    let steering = between(0.26, 0.38) - between(0.68, 0.78);
    if is_tilted {
        let phone = Pose::at(rest + vec2(0.2, -0.05) * reach, reach * 1.25).turned(0.45 * steering);
        ui.canvas.sprite(Sprite::Phone, phone);
    }
    let rest = rest + vec2(0.2, 0.1) * reach * f32::from(is_tilted);
    let slid = Vec2::X * reach * 0.4 * steering * f32::from(!is_tilted);
    ui.hand([rest, rest + slid], reach * 1.25, opacity * (0.6 + 0.4 * between(0.08, 0.12)));
}

fn draw_town(ui: &mut Ui, area: Rect, junction: Vec2, reach: f32) {
    ui.canvas.shade(Shape::rounded(area, RADIUS), Colour::hex(0x8fc56f), Colour::hex(0x6fae62));
    for (width, rgb) in [(0.52, 0xe6dcc8), (0.4, 0x5c5a68)] {
        let across = Rect { y: junction.y - width * reach / 2.0, h: width * reach, ..area };
        let along = Rect { x: junction.x - width * reach / 2.0, w: width * reach, ..area };
        [across, along]
            .into_iter()
            .for_each(|road| ui.canvas.fill(Shape::rounded(road, 0.0), Colour::hex(rgb)));
    }
    let fits = |at: Vec2, margin: f32| area.inset(margin * reach, margin * reach).contains(at);
    for (step, way) in
        (2..16_u8).flat_map(|step| [Vec2::X, Vec2::Y, -Vec2::X, -Vec2::Y].map(|way| (step, way)))
    {
        let at = junction + way * reach * 0.2 * f32::from(step);
        if fits(at, 0.06) {
            ui.canvas.fill(
                Shape::line(at - way * reach * 0.04, at + way * reach * 0.04, reach * 0.018),
                GOLD,
            );
        }
    }
    for plot in 0..84_u32 {
        let cell = vec2((plot % 14) as f32 - 6.5, (plot / 14) as f32 - 2.5);
        let at = junction + (cell * 0.38 + cell.signum() * 0.29) * reach;
        if !fits(at, 0.17) {
            continue;
        }
        let (size, is_tree) = (vec2(0.3, 0.26) * reach, scatter(plot, 1) < 0.35);
        let outline = |at| {
            if is_tree {
                Shape::disc(at, size.y / 2.0)
            } else {
                Shape::rounded(centred(at, size), 2.0)
            }
        };
        let colour =
            Colour::hex(if is_tree { 0x3c8f4f } else { ROOFS[(scatter(plot, 2) * 3.99) as usize] });
        ui.canvas.fill(outline(at + size * 0.14), Colour::BLACK.fade(0.22));
        ui.canvas.fill(outline(at), colour);
        let lit = if is_tree {
            Shape::disc(at - size * 0.1, size.y * 0.3)
        } else {
            Shape::rounded(centred(at, size).cut_top(size.y / 2.0), 2.0)
        };
        ui.canvas.fill(lit, colour.mix(INK, 0.22));
    }
}
