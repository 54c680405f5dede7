//! Measuring, wrapping and drawing text.

use macroquad::math::{Vec2, Vec4, vec2, vec4};

use super::atlas::ATLAS;
use super::atlas_format::{Face, Glyph, SPREAD_EM};
use super::canvas::{Brush, CORNERS};
use super::{Canvas, Colour};

/// Stands in for a character that the font lacks, and that cannot be spelled in Latin letters.
const MISSING: char = '\u{25a1}';

/// Which point of a line of text its position gives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

impl Align {
    /// How far along its width a line is anchored.
    pub fn share(self) -> f32 {
        f32::from(self as u8) / 2.0
    }
}

/// How text looks.
#[derive(Clone, Copy)]
pub struct Style {
    pub size: f32,
    pub bold: bool,
    pub colour: Colour,
    pub align: Align,
    /// A soft rim that lifts the text off a busy ground.
    pub halo: Option<Colour>,
}

impl Style {
    pub const fn regular(size: f32, colour: Colour) -> Self {
        Self { size, bold: false, colour, align: Align::Centre, halo: None }
    }

    pub const fn bold(size: f32, colour: Colour) -> Self {
        Self { bold: true, ..Self::regular(size, colour) }
    }

    pub const fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    pub const fn coloured(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }

    pub const fn haloed(self, halo: Colour) -> Self {
        Self { halo: Some(halo), ..self }
    }

    pub fn line_height(self) -> f32 {
        self.size * 1.3
    }

    pub fn width(self, text: &str) -> f32 {
        self.glyphs(text).map(|(.., advance)| advance).sum::<f32>() * self.size
    }

    /// Breaks `text` into lines of at most `width`. Centred lines come out about equally long.
    pub fn wrap(self, text: &str, width: f32) -> Vec<&str> {
        let lines = self.fill_lines(text, width);
        if self.align != Align::Centre || lines.len() < 2 || text.contains('\n') {
            return lines;
        }
        let longest_word = text.split([' ', '-']).map(|word| self.width(word)).fold(0.0, f32::max);
        let even = (self.width(text) / lines.len() as f32).max(longest_word).min(width);
        let narrower = [0.1, 0.3, 0.6].map(|slack| even + (width - even) * slack);
        let mut tries = narrower.into_iter().map(|width| self.fill_lines(text, width));
        tries.find(|tried| tried.len() == lines.len()).unwrap_or(lines)
    }

    /// Breaks at spaces and hyphens, or anywhere in a word too long to fit.
    fn fill_lines(self, text: &str, width: f32) -> Vec<&str> {
        let mut lines = Vec::new();
        for mut rest in text.lines() {
            while let Some(overflow) = self.first_beyond(rest, width) {
                let at_space = rest[overflow..].starts_with(' ').then_some(overflow);
                let earlier = rest[..overflow].rfind([' ', '-']).map(|at| at + 1);
                let end = at_space.or(earlier).unwrap_or(overflow);
                lines.push(rest[..end].trim_end());
                rest = rest[end..].trim_start_matches(' ');
            }
            lines.push(rest);
        }
        lines
    }

    /// The byte offset of the first character, other than the very first, that ends past `width`.
    fn first_beyond(self, text: &str, width: f32) -> Option<usize> {
        let mut pen = 0.0;
        self.glyphs(text).find_map(|(offset, _, advance)| {
            pen += advance * self.size;
            (pen > width && offset > 0).then_some(offset)
        })
    }

    fn face(self) -> &'static Face {
        &ATLAS.faces[usize::from(self.bold)]
    }

    fn glyph(self, character: char) -> Option<&'static Glyph> {
        let find = |face: &'static Face| {
            let place =
                face.glyphs.binary_search_by_key(&character.into(), |glyph| glyph.character);
            place.ok().map(|place| &face.glyphs[place])
        };
        find(self.face()).or_else(|| find(ATLAS.faces.last()?))
    }

    /// Each glyph, between the byte offset of its character and its kerned advance in ems.
    ///
    /// A character of a script that the font lacks is spelled in Latin letters.
    fn glyphs(self, text: &str) -> impl Iterator<Item = (usize, &'static Glyph, f32)> {
        let following = text.chars().skip(1).chain([' ']);
        text.char_indices().zip(following).flat_map(move |((offset, character), next)| {
            let own = self.glyph(character);
            let spelling =
                if own.is_some() { Some("") } else { deunicode::deunicode_char(character) };
            let missing = spelling.is_none().then_some(MISSING);
            let others = spelling.unwrap_or_default().chars().chain(missing);
            own.into_iter().chain(others.filter_map(move |c| self.glyph(c))).map(move |glyph| {
                let pair = glyph.kerning.binary_search_by_key(&next.into(), |&(next, _)| next);
                (offset, glyph, glyph.advance + pair.map_or(0.0, |index| glyph.kerning[index].1))
            })
        })
    }
}

impl Canvas {
    /// Draws one line, with the middle of its capitals level with `at`.
    pub fn text(&mut self, text: &str, at: Vec2, style: Style) {
        let start = vec2(
            at.x - style.width(text) * style.align.share(),
            at.y + style.face().cap_height * style.size / 2.0,
        );
        if let Some(halo) = style.halo {
            let below = vec2(0.0, style.size * 0.04);
            self.letters(text, start + below, style.coloured(halo), vec4(0.2, 2.6, 0.0, 0.0));
        }
        let field_per_dp = 0.5 / (SPREAD_EM * style.size);
        let steepness = 1.0 / (field_per_dp * self.edge_width() * 1.4);
        self.letters(text, start, style, vec4(0.49, steepness, 0.0, 0.0));
    }

    fn letters(&mut self, text: &str, mut pen: Vec2, style: Style, edge: Vec4) {
        for (_, glyph, advance) in style.glyphs(text) {
            let [left, top, width, height] = glyph.bounds;
            let [u0, v0, u1, v1] = glyph.region.uv;
            let corners = CORNERS.map(|corner| {
                let share = (corner + 1.0) / 2.0;
                let position = pen + (vec2(left, top) + share * vec2(width, height)) * style.size;
                let uv = vec2(u0, v0) + share * vec2(u1 - u0, v1 - v0);
                (position, Vec4::from((uv, Vec2::ZERO)), style.colour)
            });
            if width > 0.0 {
                self.quad(Brush::Letter, edge, corners);
            }
            pen.x += advance * style.size;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const STYLE: Style = Style::regular(16.0, Colour::WHITE);

    #[test]
    fn wrapping_keeps_every_word_and_fits_the_width() {
        let text = "Link neurons from START to END, lighting as many as possible.";
        let lines = STYLE.wrap(text, 120.0);
        assert!(lines.len() > 2);
        assert!(lines.iter().all(|line| STYLE.width(line) <= 121.0), "{lines:?}");
        assert_eq!(lines.join(" "), text);
    }

    #[test]
    fn a_word_wider_than_the_line_is_broken_not_lost() {
        assert_eq!(STYLE.wrap("èèè🦠è", 1.0), ["è", "è", "è", "🦠", "è"]);
    }

    #[test]
    fn a_name_is_drawn_in_its_own_letters_or_else_spelled_in_latin_ones() {
        let drawn = |text| -> String {
            STYLE.glyphs(text).filter_map(|(_, glyph, _)| char::from_u32(glyph.character)).collect()
        };
        for name in ["Łucja Dvořák", "Ștefan Çağrı", "Ελένη", "Їжак Юлия", "Nguyễn Hương"]
        {
            assert_eq!(drawn(name), name);
        }
        assert_eq!(
            [drawn("李明"), drawn("さくら"), drawn("e\u{301}")],
            ["Li Ming ", "sakura", "e"]
        );
    }

    #[test]
    fn pairs_are_kerned() {
        assert!(STYLE.width("AV") < STYLE.width("A") + STYLE.width("V") - 0.5);
    }
}
