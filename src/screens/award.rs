//! The stars of a finished level, popping in one by one after a wait.

use std::f32::consts::TAU;

use crate::audio::Cue;
use crate::gfx::{Burst, Colour, Particles, Rect, Shape, Sprite, Vec2, centred, ease, vec2};
use crate::ui::theme::GOLD;
use crate::ui::{Cut, Ui};

const STARS_PER_S: f32 = 3.6;
const STAR_DP: f32 = 76.0;

pub struct Award {
    pub stars: u8,
    /// Negative until it is due.
    age_s: f32,
    announced: u8,
    particles: Particles,
}

impl Award {
    pub fn new(stars: u8, delay_s: f32) -> Self {
        Self { stars, age_s: -delay_s, announced: 0, particles: Particles::default() }
    }

    /// Lets a frame pass. True once the wait is over.
    pub fn wait(&mut self, ui: &mut Ui) -> bool {
        self.age_s += ui.dt_s;
        ui.moving |= self.age_s < 2.0;
        self.age_s >= 0.0
    }

    /// The hero among turning rays and falling confetti.
    pub fn cheer(&self, ui: &mut Ui, rect: Rect) {
        const CONFETTI: [u32; 4] = [0xffd23e, 0x6ff3ff, 0xff9fc4, 0x8fe83c];
        let (grown, time_s) = (ease::pop(self.age_s * 2.0), ui.time_s);
        for ray in 0..12_u8 {
            let way = Vec2::from_angle(f32::from(ray) * TAU / 12.0 + 0.25 * time_s);
            let [from, to] = [0.36, 0.5].map(|share| rect.center() + way * rect.h * share * grown);
            ui.canvas.fill(Shape::line(from, to, 4.0), GOLD.fade(0.75));
        }
        for (piece, colour) in (0..36_u8).map(f32::from).zip(CONFETTI.into_iter().cycle()) {
            let fall = (piece * 0.618 + time_s * (0.16 + 0.05 * (piece % 3.0))).fract();
            let across = (piece + 0.5) / 36.0 + 0.012 * (2.0 * time_s + piece).sin();
            let at = rect.point() + rect.size() * vec2(across, fall);
            let half = Vec2::from_angle(piece + 3.0 * time_s) * 3.0;
            let opacity = (1.0 - (2.0 * fall - 1.0).powi(4)) * grown.min(1.0);
            ui.canvas
                .fill(Shape::line(at - half, at + half, 4.5), Colour::hex(colour).fade(opacity));
        }
        ui.emblem(Sprite::WhiteCell, centred(rect.center(), rect.size() * 0.9 * grown));
    }

    /// Cuts the stars off the top of `area`.
    pub fn show(&mut self, ui: &mut Ui, area: &mut Rect) {
        self.show_in(ui, area.cut_top(STAR_DP + 16.0));
    }

    /// Fits them into `rect`.
    pub fn show_in(&mut self, ui: &mut Ui, rect: Rect) {
        let (middle, width) = (rect.center(), (rect.h - 16.0).min(rect.w / 3.2));
        let shown = ((self.age_s - 0.15) * STARS_PER_S).clamp(0.0, self.stars.into());
        ui.stars(shown, middle, width);
        if shown > self.announced.into() {
            let star = middle + vec2((f32::from(self.announced) - 1.0) * width, 0.0);
            self.particles.burst(star, Burst::sparks(10, GOLD, 60.0));
            ui.cues.push(Cue::Step(7 + 2 * self.announced));
            self.announced += 1;
        }
        self.particles.show(&mut ui.canvas, ui.dt_s);
    }
}
