//! Where each sprite and letter lies in its picture. The build script writes this, the game reads it.

use nanoserde::{DeBin, SerBin};

/// The distance from a letter's outline, in ems, at which its distance field reaches 0 or 1.
pub const SPREAD_EM: f32 = 0.125;

/// Everything that the build script packed.
#[derive(SerBin, DeBin)]
pub struct Atlas {
    /// In the order of the `Sprite` enum.
    pub sprites: Vec<Region>,
    /// The regular face, then the bold one.
    pub faces: Vec<Face>,
}

/// A rectangle of a picture.
#[derive(SerBin, DeBin, Clone, Copy)]
pub struct Region {
    /// Left, top, right and bottom, from 0 to 1.
    pub uv: [f32; 4],
    /// Height over width.
    pub aspect: f32,
}

/// One weight of the font.
#[derive(SerBin, DeBin)]
pub struct Face {
    /// Sorted by character.
    pub glyphs: Vec<Glyph>,
    /// The height of a capital, in ems.
    pub cap_height: f32,
}

/// One letter. Lengths are in ems, with y down from the baseline.
#[derive(SerBin, DeBin)]
pub struct Glyph {
    /// Its Unicode code point.
    pub character: u32,
    /// Its distance field.
    pub region: Region,
    /// Left, top, width and height of the field, from the pen.
    pub bounds: [f32; 4],
    /// How far the pen moves on.
    pub advance: f32,
    /// Corrections to the advance, by the following character, sorted.
    pub kerning: Vec<(u32, f32)>,
}
