//! Bakes the font into distance fields, which stay crisp at any size from one small texture.

use std::ops::RangeInclusive;
use std::path::Path;

use resvg::tiny_skia::{FillRule, Mask, PathBuilder, Transform};
use sdf_glyph_renderer::BitmapGlyph;
use ttf_parser::gpos::{PairAdjustment, PositioningSubtable};
use ttf_parser::{GlyphId, OutlineBuilder, Tag};

use crate::Result;
use crate::atlas_format::{Face, Glyph, SPREAD_EM};
use crate::packing::{Picture, pack};

const FIELD_PX_PER_EM: usize = 48;
/// Outlines are rasterised this much finer than the field that is kept.
const OVERSAMPLING: usize = 3;
/// The weight of each face, and the radius in ems to which its corners are rounded.
const FACES: [(f32, f32); 2] = [(520.0, 0.025), (830.0, 0.05)];
/// Letters that only names need: more Latin, Greek, Cyrillic and Vietnamese. To keep the game small
/// they are baked coarser, unkerned and in the last face alone, which lends them to the other.
const FOR_NAMES: [RangeInclusive<char>; 9] = [
    '\u{100}'..='\u{17e}',
    '\u{1a0}'..='\u{1a1}',
    '\u{1af}'..='\u{1b0}',
    '\u{218}'..='\u{21b}',
    '\u{259}'..='\u{259}',
    '\u{386}'..='\u{3ce}',
    '\u{400}'..='\u{45f}',
    '\u{490}'..='\u{491}',
    '\u{1ea0}'..='\u{1ef9}',
];
const NAME_PX_PER_EM: usize = 28;
const PUNCTUATION: &str = "–—‘’“”•…−€\u{25a1}";

/// Writes `letters.png` and returns the metrics of each face.
pub fn bake(file: &Path, out: &Path) -> Result<Vec<Face>> {
    let file = std::fs::read(file)?;
    let mut characters: Vec<char> =
        (' '..='~').chain('\u{a0}'..='ÿ').chain(PUNCTUATION.chars()).collect();
    characters.sort_unstable();
    let (mut faces, mut fields) = (Vec::new(), Vec::new());
    for (place, (weight, rounding_em)) in FACES.into_iter().enumerate() {
        let mut font = ttf_parser::Face::parse(&file, 0)?;
        font.set_variation(Tag::from_bytes(b"wght"), weight).ok_or("the font has one weight")?;
        let em = f32::from(font.units_per_em());
        let ids: Vec<_> =
            characters.iter().filter_map(|&c| Some((c, font.glyph_index(c)?))).collect();
        let tables = kerning_tables(&font);
        let mut glyphs = Vec::new();
        let more = FOR_NAMES.into_iter().flatten().filter(|_| place + 1 == FACES.len());
        let mut all: Vec<_> = more.filter_map(|c| Some((c, font.glyph_index(c)?))).collect();
        all.extend(&ids);
        all.sort_unstable();
        for (character, id) in all {
            let is_common = characters.contains(&character);
            let px_per_em = if is_common { FIELD_PX_PER_EM } else { NAME_PX_PER_EM };
            let (field, bounds) = distance_field(&font, id, rounding_em, px_per_em)?;
            fields.push(field);
            let kerning = ids.iter().filter(|_| is_common).filter_map(|&(next, next_id)| {
                let units = tables.iter().find_map(|table| kern(table, id, next_id))?;
                (units != 0).then_some((next.into(), f32::from(units) / em))
            });
            glyphs.push(Glyph {
                character: character.into(),
                region: crate::atlas_format::Region { uv: [0.0; 4], aspect: 1.0 },
                bounds,
                advance: f32::from(font.glyph_hor_advance(id).unwrap_or(0)) / em,
                kerning: kerning.collect(),
            });
        }
        let cap_height = f32::from(font.capital_height().ok_or("no cap height")?) / em;
        faces.push(Face { glyphs, cap_height });
    }
    let regions = pack(&fields, png::ColorType::Grayscale, 1, &out.join("letters.png"))?;
    for (glyph, region) in faces.iter_mut().flat_map(|face| &mut face.glyphs).zip(regions) {
        glyph.region = region;
    }
    Ok(faces)
}

/// A glyph's field, 255 deep inside and 0 far outside, and its bounds in ems.
fn distance_field(
    font: &ttf_parser::Face<'_>,
    id: GlyphId,
    rounding_em: f32,
    px_per_em: usize,
) -> Result<(Picture, [f32; 4])> {
    let mut outline = Outline(PathBuilder::new());
    font.outline_glyph(id, &mut outline);
    let Some(path) = outline.0.finish() else {
        return Ok((Picture { width: 1, height: 1, bytes: vec![0] }, [0.0; 4]));
    };
    let em = f32::from(font.units_per_em());
    let field_px = px_per_em as f32;
    let fine_px = field_px * OVERSAMPLING as f32;
    let ink = path.bounds();
    let (left, top) = (ink.left() / em - SPREAD_EM, -ink.bottom() / em - SPREAD_EM);
    let side = |units: f32| ((units / em + 2.0 * SPREAD_EM) * field_px).ceil() as usize;
    let (width, height) = (side(ink.width()), side(ink.height()));
    let (fine_width, fine_height) = (width * OVERSAMPLING, height * OVERSAMPLING);

    let mut mask = Mask::new(fine_width as u32, fine_height as u32).ok_or("an empty glyph")?;
    let to_mask = Transform::from_scale(1.0 / em, -1.0 / em)
        .post_translate(-left, -top)
        .post_scale(fine_px, fine_px);
    mask.fill_path(&path, FillRule::Winding, true, to_mask);
    let outside_px = |coverage: Vec<u8>| -> Result<Vec<f32>> {
        let reach = fine_px as usize;
        let field = BitmapGlyph::new(coverage, fine_width, fine_height, 0)?.render_sdf(reach);
        Ok(field.into_iter().map(|distance| distance as f32 * reach as f32).collect())
    };
    // Shrinking a shape and growing it again rounds its corners, which suits a soft, cellular world.
    let radius_px = rounding_em * fine_px;
    let sharp = outside_px(mask.data().to_vec())?;
    let shrunk = sharp.iter().map(|d| ((0.5 - d - radius_px).clamp(0.0, 1.0) * 255.0) as u8);
    let core = outside_px(shrunk.collect())?;

    let mut bytes = Vec::with_capacity(width * height);
    for (y, x) in (0..height).flat_map(|y| (0..width).map(move |x| (y, x))) {
        let i = (y * fine_width + x) * OVERSAMPLING + (fine_width + 1) * (OVERSAMPLING / 2);
        // The bound keeps a hairline that shrinking would have erased.
        let distance_px = (core[i] - radius_px).min(sharp[i] + radius_px * 0.5);
        bytes.push(((0.5 - 0.5 * distance_px / (SPREAD_EM * fine_px)) * 255.0).round() as u8);
    }
    let bounds = [left, top, width as f32 / field_px, height as f32 / field_px];
    Ok((Picture { width, height, bytes }, bounds))
}

fn kerning_tables<'a>(font: &ttf_parser::Face<'a>) -> Vec<PairAdjustment<'a>> {
    let Some(gpos) = font.tables().gpos else { return Vec::new() };
    let lookups = gpos.features.find(Tag::from_bytes(b"kern")).into_iter();
    lookups
        .flat_map(|feature| feature.lookup_indices)
        .filter_map(|index| gpos.lookups.get(index))
        .flat_map(|lookup| lookup.subtables.into_iter::<PositioningSubtable<'a>>())
        .filter_map(|subtable| match subtable {
            PositioningSubtable::Pair(table) => Some(table),
            _ => None,
        })
        .collect()
}

fn kern(table: &PairAdjustment<'_>, first: GlyphId, second: GlyphId) -> Option<i16> {
    let index = table.coverage().get(first)?;
    let (record, _) = match table {
        PairAdjustment::Format1 { sets, .. } => sets.get(index)?.get(second)?,
        PairAdjustment::Format2 { classes, matrix, .. } => {
            matrix.get((classes.0.get(first), classes.1.get(second)))?
        }
    };
    Some(record.x_advance)
}

struct Outline(PathBuilder);

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
