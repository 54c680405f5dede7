//! The pins on a continent.

use tables::Mode;

use super::portrait::Portrait;
use crate::gfx::{Colour, Pose, Rect, Shape, Sprite, Vec2, centred, vec2};
use crate::ui::Ui;
use crate::ui::theme::{DARK_INK, GOLD, INK, TARGET};

/// How far a pin's head stands above its point.
const STEM_DP: f32 = 34.0;

/// A mode's colour and icon.
pub fn emblem(mode: Mode) -> (Colour, Sprite) {
    let (rgb, icon) = match mode {
        Mode::SWIPE => (0xff5468, Sprite::IconSwipe),
        Mode::TAP => (0x3ee08a, Sprite::IconTap),
        Mode::DRAG => (0xffd23e, Sprite::IconDrag),
        Mode::PUZZLE => (0x58a8ff, Sprite::IconPuzzle),
        Mode::CITY => (0xd9a6ff, Sprite::IconVan),
        _ => (0xffffff, Sprite::IconPlay),
    };
    (Colour::hex(rgb), icon)
}

/// Where the heads go: above their `points`, but inside `area` and clear of each other.
pub fn heads(points: &[Vec2], area: Rect) -> Vec<Vec2> {
    const APART_DP: f32 = TARGET + 5.0;
    let margin = Vec2::splat(TARGET / 2.0);
    let (low, high) = (area.point() + margin, area.point() + area.size() - margin);
    let mut heads: Vec<Vec2> = points.iter().map(|&point| point - vec2(0.0, STEM_DP)).collect();
    for _ in 0..24 {
        for (a, b) in (0..heads.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let gap = heads[a] - heads[b];
            let push = gap.normalize_or(Vec2::X) * (APART_DP - gap.abs().max_element()).max(0.0);
            (heads[a], heads[b]) = (heads[a] + push / 2.0, heads[b] - push / 2.0);
        }
        heads.iter_mut().for_each(|head| *head = head.max(low).min(high));
    }
    heads
}

pub struct Pin {
    pub mode: Mode,
    pub portrait: Option<Portrait>,
    /// How much of its run of boards has been passed.
    pub begun: Option<f32>,
    pub point: Vec2,
    pub head: Vec2,
    pub stars: u8,
    pub is_open: bool,
    pub is_chosen: bool,
}

impl Pin {
    /// Draws its foot, which lies under every head.
    pub fn draw_foot(&self, ui: &mut Ui) {
        let Self { point, head, .. } = *self;
        let shadow = Shape::pill(centred(point + vec2(0.0, 1.5), vec2(18.0, 8.0))).blurred(3.0);
        ui.canvas.fill(shadow, Colour::BLACK.fade(0.45));
        if self.is_chosen {
            let beat = (ui.time_s * 0.8).fract();
            let ring = Shape::disc(point, 8.0 + 26.0 * beat).outline(2.5);
            ui.canvas.fill(ring, INK.fade(1.0 - beat));
        }
        ui.canvas.ribbon(|share| (head.lerp(point, share), 24.0 - 22.0 * share), 0.0, self.rim());
    }

    /// True when it is pressed.
    pub fn show(&self, ui: &mut Ui, index: usize) -> bool {
        let swell = ui.glide(("pin", index), "chosen", f32::from(self.is_chosen), 0.07);
        let (colour, icon) = match self.is_open {
            true => emblem(self.mode),
            false => (Colour::hex(0x5d6f8c), Sprite::IconLock),
        };
        ui.pressable(("pin", index), centred(self.head, Vec2::splat(TARGET)), |ui| {
            let (head, radius) = (self.head, 20.0 + 5.0 * swell);
            ui.canvas.fill(Shape::glow(head, radius * 2.4), colour.light(0.6 * swell));
            ui.canvas.fill(Shape::disc(head, radius), self.rim());
            match self.portrait.filter(|_| self.is_open) {
                Some(Portrait { sprite, .. }) => {
                    let ground = |depth| colour.mix(Colour::BLACK, depth);
                    ui.canvas.shade(Shape::disc(head, radius - 2.5), ground(0.55), ground(0.8));
                    ui.canvas.sprite(sprite, Pose::at(head, radius * 1.85));
                    let badge = head + vec2(0.74, 0.74) * radius;
                    ui.canvas.fill(Shape::disc(badge, 10.5), INK);
                    ui.canvas.fill(Shape::disc(badge, 9.0), colour);
                    ui.icon(icon, badge, 13.0, DARK_INK);
                }
                None => {
                    ui.canvas.shade(Shape::disc(head, radius - 3.0), colour.mix(INK, 0.3), colour);
                    ui.icon(icon, head, radius * 1.15, INK);
                }
            }
            if let Some(share) = self.begun {
                let ring = Shape::disc(head, radius - 1.0).outline(5.0);
                ui.canvas.fill(ring, DARK_INK);
                ui.canvas.fill(ring.arc(share.max(0.05)), GOLD);
            }
            for star in 0..self.stars {
                let turn = (f32::from(star) - f32::from(self.stars - 1) / 2.0) * 0.62;
                let centre = head + Vec2::from_angle(turn).rotate(vec2(0.0, -radius - 3.0));
                let pose = Pose::at(centre, 18.0).turned(turn);
                ui.canvas.sprite(Sprite::StarGold, Pose { width: 22.0, ..pose.tinted(DARK_INK) });
                ui.canvas.sprite(Sprite::StarGold, pose);
            }
        })
    }

    fn rim(&self) -> Colour {
        if self.is_open { INK } else { Colour::hex(0xaab6cc) }
    }
}
