//! Packs small pictures into one PNG whose sides are powers of two, as WebGL 1 needs for mipmaps.

use std::fs::File;
use std::io::BufWriter;
use std::path::Path;

use crate::Result;
use crate::atlas_format::Region;

/// Every GPU that runs the game takes a texture of this size.
const LONGEST_SIDE: usize = 4096;

/// Rows of pixels, top first.
pub struct Picture {
    pub width: usize,
    pub height: usize,
    pub bytes: Vec<u8>,
}

/// Writes `pictures` to `path`, `gap` pixels apart, and says where each went.
pub fn pack(
    pictures: &[Picture],
    colour: png::ColorType,
    gap: usize,
    path: &Path,
) -> Result<Vec<Region>> {
    let (mut width, mut height) = (512, 512);
    let corners = loop {
        match shelve(pictures, gap, width, height) {
            Some(corners) => break corners,
            None if height == LONGEST_SIDE && width == height => return Err("atlas full".into()),
            None if width == height => height *= 2,
            None => width *= 2,
        }
    };
    let depth = colour.samples();
    let mut sheet = vec![0; width * height * depth];
    for (picture, &(x, y)) in pictures.iter().zip(&corners) {
        for (row, pixels) in picture.bytes.chunks(picture.width * depth).enumerate() {
            sheet[((y + row) * width + x) * depth..][..pixels.len()].copy_from_slice(pixels);
        }
    }
    let file = BufWriter::new(File::create(path)?);
    let mut encoder = png::Encoder::new(file, width as u32, height as u32);
    encoder.set_color(colour);
    encoder.set_compression(png::Compression::High);
    encoder.write_header()?.write_image_data(&sheet)?;

    let u = |x: usize| x as f32 / width as f32;
    let v = |y: usize| y as f32 / height as f32;
    let regions = pictures.iter().zip(corners).map(|(picture, (x, y))| Region {
        uv: [u(x), v(y), u(x + picture.width), v(y + picture.height)],
        aspect: picture.height as f32 / picture.width as f32,
    });
    Ok(regions.collect())
}

/// Fills rows with the tallest pictures first.
fn shelve(
    pictures: &[Picture],
    gap: usize,
    width: usize,
    height: usize,
) -> Option<Vec<(usize, usize)>> {
    let mut order: Vec<usize> = (0..pictures.len()).collect();
    order.sort_by_key(|&i| std::cmp::Reverse(pictures[i].height));
    let mut corners = vec![(0, 0); pictures.len()];
    let (mut x, mut y, mut next_y) = (gap, gap, gap);
    for i in order {
        if x + pictures[i].width + gap > width {
            (x, y) = (gap, next_y);
        }
        corners[i] = (x, y);
        x += pictures[i].width + gap;
        next_y = next_y.max(y + pictures[i].height + gap);
        if x > width || next_y > height {
            return None;
        }
    }
    Some(corners)
}
