//! Drawing in three dimensions, in metres with y up.
//!
//! A [`Model`] is a mesh that goes to the GPU once. Each frame a screen makes a [`Diorama`] from a
//! [`Camera`] and a [`Light`], draws models on it, and hands it to the canvas, which shows it
//! between the flat things drawn before and after. None of that needs a window.

mod camera;
mod diorama;
mod gpu;
mod model;

pub use camera::Camera;
pub use diorama::{Diorama, Light};
pub(super) use gpu::Solids;
pub use model::{Model, Shadows};
