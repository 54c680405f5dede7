//! Drawing. A [`Canvas`] collects quads, in dp, and [`Diorama`]s of solid models. It needs no window;
//! [`Gpu`] shows one.

mod atlas;
mod atlas_format;
mod canvas;
mod colour;
pub mod ease;
mod gpu;
mod map;
mod map_format;
mod particles;
mod solid;
mod text;

pub use atlas::Sprite;
pub use canvas::{Canvas, Pose, Shape, View};
pub use colour::Colour;
pub use gpu::Gpu;
pub use macroquad::math::{Rect, Vec2, vec2};
pub use map::Map;
pub use particles::{Burst, Particles};
pub use solid::{Camera, Diorama, Light, Model, Shadows};
pub use text::{Align, Style};

/// A rectangle of `size` round `centre`.
pub fn centred(centre: Vec2, size: Vec2) -> Rect {
    Rect::new(centre.x - size.x / 2.0, centre.y - size.y / 2.0, size.x, size.y)
}
