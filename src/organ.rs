//! The places inside the body, the sea round the world map, and the backdrop that shows one.

use std::f32::consts::TAU;

use crate::gfx::ease::{self, scatter};
use crate::gfx::{Canvas, Colour, Pose, Sprite, Vec2, vec2};

/// A place with its own palette, scenery and loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Organ {
    Blood,
    Lungs,
    Gut,
    Nerves,
    /// Not an organ: the sea of the world map.
    World,
}

/// An organ's colours.
pub struct Palette {
    /// The slide, away from the lamp.
    pub dark: Colour,
    /// The slide, under the lamp.
    pub bright: Colour,
    /// Its scenery, and the rims of panels.
    pub tissue: Colour,
}

/// One depth of scenery: a sprite scattered over a grid that has no end.
struct Layer {
    sprite: Sprite,
    spacing_dp: f32,
    width_dp: f32,
    strength: f32,
    /// How far it moves when the view does. Nearer layers move more.
    parallax: f32,
    /// How far each sprite may be turned, in radians.
    turn: f32,
}

impl Organ {
    /// Its name in the texts.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn palette(self) -> Palette {
        let [dark, bright, tissue] = match self {
            Self::Blood => [0x1c0310, 0x750f30, 0xff5d7a],
            Self::Lungs => [0x02141a, 0x0a5558, 0x4fe0c6],
            Self::Gut => [0x160702, 0x552608, 0xffa032],
            Self::Nerves => [0x07051c, 0x2a1f7c, 0x8b7bff],
            Self::World => [0x041430, 0x0f4c8c, 0x5cc0ff],
        }
        .map(Colour::hex);
        Palette { dark, bright, tissue }
    }

    /// The way that its scenery drifts, in dp a second.
    fn current(self) -> Vec2 {
        match self {
            Self::Blood => vec2(0.0, 34.0),
            Self::Lungs => vec2(4.0, 7.0),
            Self::Gut => vec2(-3.0, 12.0),
            Self::Nerves => vec2(2.0, -5.0),
            Self::World => vec2(9.0, 0.0),
        }
    }

    fn layers(self) -> [Layer; 3] {
        let layer = |sprite, spacing_dp, width_dp, strength, parallax, turn| Layer {
            sprite,
            spacing_dp,
            width_dp,
            strength,
            parallax,
            turn,
        };
        let [far, near] = match self {
            Self::Blood => [
                layer(Sprite::BloodFar, 190.0, 190.0, 0.11, 0.3, TAU),
                layer(Sprite::BloodNear, 330.0, 320.0, 0.12, 0.65, TAU),
            ],
            Self::Lungs => [
                layer(Sprite::LungsFar, 220.0, 230.0, 0.13, 0.25, TAU),
                layer(Sprite::LungsNear, 370.0, 370.0, 0.15, 0.55, 2.0),
            ],
            Self::Gut => [
                layer(Sprite::GutFar, 170.0, 230.0, 0.13, 0.25, 1.0),
                layer(Sprite::GutNear, 300.0, 370.0, 0.14, 0.55, 1.2),
            ],
            Self::Nerves => [
                layer(Sprite::NervesFar, 250.0, 270.0, 0.1, 0.25, TAU),
                layer(Sprite::NervesNear, 400.0, 400.0, 0.13, 0.55, TAU),
            ],
            Self::World => [
                layer(Sprite::SeaWave, 96.0, 34.0, 0.2, 0.3, 0.0),
                layer(Sprite::Smoke, 380.0, 300.0, 0.07, 0.7, TAU),
            ],
        };
        [far, near, layer(Sprite::Bokeh, 120.0, 13.0, 0.3, 1.2, 0.0)]
    }
}

/// The lit slide behind every screen. It fades from one organ to the next.
pub struct Backdrop {
    organ: Organ,
    /// The organ being left, and how much of it still shows.
    leaving: (Organ, f32),
    pan: f32,
}

impl Backdrop {
    pub fn new(organ: Organ) -> Self {
        Self { organ, leaving: (organ, 0.0), pan: 0.0 }
    }

    /// Draws `organ`, gliding sideways to `pan` dp.
    pub fn show(&mut self, canvas: &mut Canvas, organ: Organ, pan: f32, time_s: f32, dt_s: f32) {
        if organ != self.organ {
            self.leaving = (std::mem::replace(&mut self.organ, organ), 1.0);
        }
        self.leaving.1 = ease::follow(self.leaving.1, 0.0, 0.15, dt_s);
        self.pan = ease::follow(self.pan, pan, 0.18, dt_s);
        let (old, share) = self.leaving;
        let (now, before) = (organ.palette(), old.palette());
        let lamp = canvas.bounds().size() * vec2(0.5, 0.42);
        canvas.slide(lamp, now.bright.mix(before.bright, share), now.dark.mix(before.dark, share));
        for (organ, opacity) in [(old, share), (organ, 1.0 - share)] {
            if opacity > 0.02 {
                let travel = organ.current() * time_s - vec2(self.pan, 0.0);
                for layer in organ.layers() {
                    layer.draw(canvas, travel, organ.palette().tissue.fade(opacity), time_s);
                }
            }
        }
    }
}

impl Layer {
    fn draw(&self, canvas: &mut Canvas, travel: Vec2, tissue: Colour, time_s: f32) {
        let (shift, size) = (travel * self.parallax, canvas.bounds().size());
        let reach = self.width_dp * 0.7;
        let first = ((-shift - reach) / self.spacing_dp).floor().as_ivec2();
        let last = ((size - shift + reach) / self.spacing_dp).floor().as_ivec2();
        for (column, row) in
            (first.x..=last.x).flat_map(|x| (first.y..=last.y).map(move |y| (x, y)))
        {
            let place = (column.wrapping_mul(7919) ^ row) as u32;
            let luck = |salt: u32| scatter(place, salt + 8 * self.sprite as u32);
            let within = vec2(luck(0), luck(1)) * 0.7 + 0.15;
            let centre = (vec2(column as f32, row as f32) + within) * self.spacing_dp + shift;
            if centre.cmplt(Vec2::splat(-reach)).any() || centre.cmpgt(size + reach).any() {
                continue;
            }
            let phase = time_s * (0.4 + luck(2)) + luck(3) * TAU;
            // Now and then each one flares, as a synapse does.
            let flare = if self.sprite == Sprite::NervesNear { 0.9 } else { 0.15 }
                * phase.sin().max(0.0).powi(16);
            let pose = Pose::at(centre, self.width_dp * (0.6 + 0.6 * luck(4)))
                .turned((luck(5) - 0.5) * self.turn)
                .wobbling(0.008, phase)
                .tinted(tissue.light(self.strength * (0.6 + 0.4 * luck(6) + flare)));
            canvas.sprite(self.sprite, pose);
        }
    }
}
