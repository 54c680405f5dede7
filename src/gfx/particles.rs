//! Sparks, ripples and rising words. They decorate; no rule depends on them.

use std::f32::consts::TAU;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::{Canvas, Colour, Pose, Shape, Sprite, Style, Vec2, View, ease, vec2};

/// Beyond this, new particles are dropped, so that a busy moment costs no more than this.
const CAPACITY: usize = 600;
/// How quickly the fluid slows a particle.
const DRAG_LAG_S: f32 = 0.28;

/// A spray of particles from one point.
#[derive(Clone, Copy)]
pub struct Burst {
    pub count: u8,
    pub colour: Colour,
    /// The fastest particle's speed, a second.
    pub speed: f32,
    pub size: f32,
    pub life_s: f32,
    /// Round droplets if `None`.
    pub sprite: Option<Sprite>,
}

impl Burst {
    /// Droplets that fly about `reach` far.
    pub fn droplets(count: u8, colour: Colour, reach: f32) -> Self {
        let speed = reach / DRAG_LAG_S;
        Self {
            count,
            colour,
            speed,
            size: (2.0 + reach * 0.05).min(7.0),
            life_s: 0.65,
            sprite: None,
        }
    }

    /// Twinkles that fly about `reach` far.
    pub fn sparks(count: u8, colour: Colour, reach: f32) -> Self {
        let droplets = Self::droplets(count, colour, reach);
        Self { sprite: Some(Sprite::Spark), size: droplets.size * 1.6, life_s: 0.9, ..droplets }
    }
}

enum Look {
    Droplet,
    Sprite(Sprite),
    Ripple,
    Word(String),
    Ghost(Sprite),
}

struct Particle {
    look: Look,
    position: Vec2,
    velocity: Vec2,
    size: f32,
    colour: Colour,
    age_s: f32,
    life_s: f32,
}

/// The particles of one screen.
pub struct Particles {
    live: Vec<Particle>,
    random: Pcg32,
}

impl Default for Particles {
    fn default() -> Self {
        Self { live: Vec::with_capacity(CAPACITY), random: Pcg32::seed_from_u64(1) }
    }
}

impl Particles {
    pub fn burst(&mut self, at: Vec2, burst: Burst) {
        for _ in 0..burst.count {
            let mut between = |low: f32, high: f32| self.random.random_range(low..high);
            let velocity = Vec2::from_angle(between(0.0, TAU)) * burst.speed * between(0.35, 1.0);
            let (size, life_s) = (burst.size * between(0.5, 1.2), burst.life_s * between(0.6, 1.1));
            let look = burst.sprite.map_or(Look::Droplet, Look::Sprite);
            self.add(look, at, velocity, size, burst.colour, life_s);
        }
    }

    /// A ring that spreads to `reach`.
    pub fn ripple(&mut self, at: Vec2, reach: f32, colour: Colour) {
        self.add(Look::Ripple, at, Vec2::ZERO, reach, colour, 0.45);
    }

    /// The last instant of something: it flashes and bursts, or is sucked into `mouth`.
    pub fn ghost(&mut self, sprite: Sprite, pose: Pose, mouth: Option<Vec2>) {
        let velocity = mouth.map_or(Vec2::ZERO, |mouth| (mouth - pose.centre) * 8.0);
        self.add(Look::Ghost(sprite), pose.centre, velocity, pose.width, Colour::WHITE, 0.18);
    }

    /// A word that pops up and floats away.
    pub fn word(&mut self, at: Vec2, word: String, size: f32, colour: Colour) {
        self.add(Look::Word(word), at, vec2(0.0, -size * 6.0), size, colour, 1.0);
    }

    pub fn is_empty(&self) -> bool {
        self.live.is_empty()
    }

    /// Moves every particle on by `dt_s` and draws it.
    pub fn show(&mut self, canvas: &mut Canvas, dt_s: f32) {
        let slowing = ease::follow(1.0, 0.0, DRAG_LAG_S, dt_s);
        self.live.retain_mut(|particle| {
            particle.age_s += dt_s;
            particle.position += particle.velocity * DRAG_LAG_S * (1.0 - slowing);
            particle.velocity *= slowing;
            particle.age_s < particle.life_s
        });
        self.live.iter().for_each(|particle| particle.draw(canvas));
    }

    fn add(
        &mut self,
        look: Look,
        at: Vec2,
        velocity: Vec2,
        size: f32,
        colour: Colour,
        life_s: f32,
    ) {
        if self.live.len() < CAPACITY {
            let position = at;
            self.live.push(Particle { look, position, velocity, size, colour, age_s: 0.0, life_s });
        }
    }
}

impl Particle {
    fn draw(&self, canvas: &mut Canvas) {
        let Self { position, size, colour, .. } = *self;
        let progress = self.age_s / self.life_s;
        let left = 1.0 - progress * progress;
        match &self.look {
            Look::Droplet => {
                canvas.fill(Shape::glow(position, size * 3.0 * left), colour.light(0.35));
                let tail = position - self.velocity * 0.025;
                canvas.fill(Shape::line(position, tail, size * 1.6 * left), colour);
            }
            Look::Sprite(sprite) => {
                let pose = Pose::at(position, size * 3.0 * left).turned(size + progress * 2.5);
                canvas.sprite(*sprite, pose.tinted(colour));
            }
            Look::Ghost(sprite) => {
                let growth = if self.velocity == Vec2::ZERO { 0.5 } else { -0.9 };
                let pose =
                    Pose::at(position, size * (1.0 + growth * progress)).tinted(colour.fade(left));
                canvas.sprite(
                    *sprite,
                    Pose { squash: 0.35 * progress, flash: 1.0 - progress * 0.5, ..pose },
                );
            }
            Look::Ripple => {
                let ring = Shape::disc(position, size * (0.3 + 0.7 * ease::out(progress)));
                let fading = 1.0 - progress;
                canvas.fill(ring.outline(1.0 + 5.0 * fading), colour.fade(fading));
            }
            Look::Word(word) => {
                let outer = canvas.view;
                let opacity = ((1.0 - progress) * 3.0).min(1.0);
                canvas.view =
                    outer.then(View::zoomed(position, ease::pop(progress * 5.0), opacity));
                canvas.text(
                    word,
                    position,
                    Style::bold(size, colour).haloed(Colour::BLACK.fade(0.7)),
                );
                canvas.view = outer;
            }
        }
    }
}
