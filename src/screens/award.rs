//! The stars of a finished level, popping in one by one after a wait.

use crate::audio::Cue;
use crate::gfx::{Burst, Particles, Rect, vec2};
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

    /// Cuts the stars off the top of `area`.
    pub fn show(&mut self, ui: &mut Ui, area: &mut Rect) {
        let middle = area.cut_top(STAR_DP + 16.0).center();
        let shown = ((self.age_s - 0.15) * STARS_PER_S).clamp(0.0, self.stars.into());
        ui.stars(shown, middle, STAR_DP);
        if shown > self.announced.into() {
            let star = middle + vec2((f32::from(self.announced) - 1.0) * STAR_DP, 0.0);
            self.particles.burst(star, Burst::sparks(10, GOLD, 60.0));
            ui.cues.push(Cue::Step(7 + 2 * self.announced));
            self.announced += 1;
        }
        self.particles.show(&mut ui.canvas, ui.dt_s);
    }
}
