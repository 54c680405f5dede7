//! The sprites and letters that the build script packed.

use std::sync::LazyLock;

use nanoserde::DeBin;

use super::atlas_format::Atlas;

include!(concat!(env!("OUT_DIR"), "/sprite.rs"));

impl Sprite {
    /// The one whose id a table of the rules gives. The tour shows each, and so fails on a wrong id.
    pub fn called(id: &str) -> Self {
        id.parse().unwrap_or_else(|_| panic!("assets/art has no symbol `{id}`"))
    }
}

pub static SPRITES_PNG: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/sprites.png"));
pub static LETTERS_PNG: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/letters.png"));

pub static ATLAS: LazyLock<Atlas> = LazyLock::new(|| {
    Atlas::deserialize_bin(include_bytes!(concat!(env!("OUT_DIR"), "/atlas.bin")))
        .expect("the build script wrote this format")
});
