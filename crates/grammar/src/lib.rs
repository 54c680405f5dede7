//! Plants and buildings from text grammars. Both are seeded, and both end in a [`Mesh`].
//!
//! Lengths are metres and y is up. A point on the ground, `Vec2 { x, y }`, is `(x, 0, y)` in space.
//!
//! - A [`Plant`] is a bracketed L-system. Its rules derive a *word*, from which a turtle draws a
//!   *skeleton* of *limbs*, which gets bark and foliage. It stands on the origin.
//! - A [`Building`] is a split grammar. Its rules replace *shapes* by smaller ones, starting from a
//!   [`Lot`], until only *terminals* remain. The tree of shapes is its [`Derivation`].
//! - A [`Detail`] trades looks for triangles. A seed gives the same model at each of them.
//! - A [`Specimen`] is either kind with everything chosen, as a designer works on it.
//! - [`export`] writes meshes for other programs.
//!
//! `docs/grammars.md` describes both languages.

mod building;
mod chance;
mod colour;
mod edits;
pub mod export;
mod mesh;
mod plant;
mod source;
mod specimen;
mod value;

pub use building::{Building, Derivation, Lot};
pub use colour::Colour;
pub use glam::{Affine3A, Vec2, Vec3};
pub use mesh::{Detail, Mesh, Vertex, placement};
pub use plant::Plant;
pub use source::MOST_BYTES;
pub use specimen::{Kind, Specimen};
pub use value::{Rule, Value, Variable};
