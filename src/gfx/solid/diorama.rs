//! One frame's models, and how they are lit.

use macroquad::math::{Affine3A, Mat4, Rect, Vec2, Vec3, Vec4, vec2, vec3};

use super::camera::may_show;
use super::{Camera, Model};
use crate::gfx::{Canvas, Colour};

/// How far a shadow lies above its ground, as a share of the camera's distance.
const SHADOW_LIFT: f32 = 0.001;

/// The sun, the air and the wind.
#[derive(Clone, Copy, Debug)]
pub struct Light {
    /// A unit vector.
    pub towards_sun: Vec3,
    /// What a face gets when it looks straight at the sun.
    pub sun: Colour,
    /// What it gets besides, when it looks up and when it looks down.
    pub sky: Colour,
    pub ground: Colour,
    pub haze: Colour,
    /// The depths at which the haze begins, and hides everything.
    pub haze_m: [f32; 2],
    /// How far the top of a tall tree moves, and which way.
    pub wind_m: Vec3,
    /// The wind's clock.
    pub time_s: f32,
}

impl Light {
    /// A low warm sun, behind the left shoulder of someone who looks along −z.
    pub const EVENING: Self = Self {
        towards_sun: vec3(-0.48, 0.5, 0.72),
        sun: Colour::hex(0x826a46),
        sky: Colour::hex(0xb8bccf),
        ground: Colour::hex(0xa0948c),
        haze: Colour::hex(0xf8e3c4),
        haze_m: [60.0, 320.0],
        wind_m: vec3(0.4, 0.0, 0.15),
        time_s: 0.0,
    };
}

/// One model in one place.
pub(super) struct Draw {
    pub model: Model,
    pub to_world: Mat4,
    /// From the world to clip space.
    pub to_clip: Mat4,
    /// Multiplies the model's colours; with a w of 1, it takes their place.
    pub tint: Vec4,
    pub haze_m: [f32; 2],
}

/// A view of some models, to be handed to [`Canvas::diorama`]. What it does not cover stays as it was,
/// so draw the sky first.
pub struct Diorama {
    pub(super) rect: Rect,
    pub(super) light: Light,
    pub(super) opacity: f32,
    pub(super) draws: Vec<Draw>,
    camera: Camera,
    to_clip: Mat4,
}

impl Diorama {
    pub fn new(rect: Rect, camera: Camera, light: Light) -> Self {
        let to_clip = camera.matrix(rect.w / rect.h);
        Self { rect, light, opacity: 1.0, draws: Vec::new(), camera, to_clip }
    }

    /// Where on the screen a point of the world is, unless it is behind the camera.
    pub fn project(&self, point: Vec3) -> Option<Vec2> {
        let clip = self.to_clip * point.extend(1.0);
        (clip.w > 0.1)
            .then(|| self.rect.center() + vec2(clip.x, -clip.y) / clip.w * self.rect.size() / 2.0)
    }

    /// The same for something endlessly far off along a unit vector.
    pub fn project_direction(&self, direction: Vec3) -> Option<Vec2> {
        self.project(self.camera.eye + direction)
    }

    /// Draws a model that shows through the haze from as far as `sight_m`.
    pub fn draw_distant(&mut self, model: &Model, sight_m: f32) {
        let usual_m = std::mem::replace(&mut self.light.haze_m, [0.4 * sight_m, sight_m]);
        self.draw(model, Affine3A::IDENTITY, Colour::WHITE);
        self.light.haze_m = usual_m;
    }

    /// Draws a model if it is in view, with its colours multiplied by `tint`.
    ///
    /// Of faces in one plane the later wins. Nearest first is fastest.
    pub fn draw(&mut self, model: &Model, transform: Affine3A, tint: Colour) {
        self.add(model, transform, self.to_clip, tint.0.truncate().extend(0.0));
    }

    /// Draws a model's shadow on level ground of this height and colour. Draw the ground first.
    pub fn shadow(&mut self, model: &Model, transform: Affine3A, ground_y: f32, ground: Colour) {
        let slant = self.light.towards_sun / self.light.towards_sun.y.max(0.1);
        let lift = SHADOW_LIFT * self.camera.eye.distance(self.camera.target);
        let shift = (slant * ground_y).with_y(ground_y + lift).extend(1.0);
        let flatten = Mat4::from_cols(Vec4::X, (-slant).with_y(0.0).extend(0.0), Vec4::Z, shift);
        let skylit = (ground.0 * self.light.sky.0).truncate().extend(1.0);
        self.add(model, transform, self.to_clip * flatten, skylit);
    }

    /// The draw calls that it will take.
    pub fn draw_calls(&self) -> usize {
        self.draws.iter().map(|draw| draw.model.0.part_count).sum()
    }

    /// The triangles that it will send.
    #[cfg(any(test, feature = "harness"))]
    pub fn triangles(&self) -> usize {
        self.draws.iter().map(|draw| draw.model.triangles()).sum()
    }

    fn add(&mut self, model: &Model, transform: Affine3A, to_clip: Mat4, tint: Vec4) {
        let (to_world, [least, most]) = (Mat4::from(transform), model.bounds());
        let slack = model.0.sway * self.light.wind_m.length();
        if may_show(&(to_clip * to_world), [least - slack, most + slack]) {
            self.draws.push(Draw {
                model: model.clone(),
                to_world,
                to_clip,
                tint,
                haze_m: self.light.haze_m,
            });
        }
    }
}

impl Canvas {
    /// Shows `diorama` over what is drawn so far, and under what follows.
    pub fn diorama(&mut self, mut diorama: Diorama) {
        (diorama.rect, diorama.opacity) = (self.view.rect(diorama.rect), self.view.opacity);
        self.dioramas.push((self.clips.len(), diorama));
        self.clips.push((self.vertices.len(), self.clipped_to()));
    }

    /// The frame's dioramas.
    #[cfg(any(test, feature = "harness"))]
    pub fn dioramas(&self) -> impl Iterator<Item = &Diorama> {
        self.dioramas.iter().map(|(_, diorama)| diorama)
    }
}
