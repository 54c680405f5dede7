//! The app's icon, as the PNG files that each platform wants.

use std::fs;

use anyhow::{Context, Result};
use resvg::tiny_skia::{FillRule, Mask, PathBuilder, Pixmap, Transform};
use resvg::usvg::Tree;

use crate::machine;

/// For systems that cut the icon to a shape of their own.
pub fn square(side: u32) -> Result<Vec<u8>> {
    Ok(draw(side)?.encode_png()?)
}

/// For those that show it as it is.
pub fn round(side: u32) -> Result<Vec<u8>> {
    let (mut pixmap, radius) = (draw(side)?, side as f32 / 2.0);
    let disc = Mask::new(side, side).zip(PathBuilder::from_circle(radius, radius, radius));
    let (mut mask, circle) = disc.context("an icon with no area")?;
    mask.fill_path(&circle, FillRule::Winding, true, Transform::identity());
    pixmap.apply_mask(&mask);
    Ok(pixmap.encode_png()?)
}

fn draw(side: u32) -> Result<Pixmap> {
    let svg = fs::read(machine::root().join("assets/icon.svg"))?;
    let tree = Tree::from_data(&svg, &Default::default(), &Default::default())?;
    let mut pixmap = Pixmap::new(side, side).context("an icon with no area")?;
    let scale = side as f32 / tree.size().width();
    resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixmap.as_mut());
    Ok(pixmap)
}
