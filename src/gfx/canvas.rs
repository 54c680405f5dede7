//! A frame's quads, in drawing order.

use macroquad::math::{Rect, Vec2, Vec4, vec2, vec4};

use super::atlas::ATLAS;
use super::{Colour, Diorama, Sprite, centred};

/// Which branch of `canvas.frag` paints a quad, and what it reads from the vertex.
#[derive(Clone, Copy)]
pub(super) enum Brush {
    /// Coords: uv, and -1..1 across the sprite. Params: wobble in uv, its phase, flash.
    Sprite,
    /// Coords: uv. Params: the field's value at the edge, and its steepness.
    Letter,
    /// Coords: half size, and position from the centre. Params: radius, blur, half stroke, arc.
    Shape,
    /// Coords: position from the light. Params: the dark colour.
    Slide,
}

pub(super) const BRUSHES: usize = Brush::Slide as usize + 1;

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Vertex {
    pub position: [f32; 2],
    coords: [f32; 4],
    params: [f32; 4],
    colour: [u8; 4],
    pub brush: f32,
}

/// A corner of a quad: its position, the brush's coords, and its colour.
pub(super) type Corner = (Vec2, Vec4, Colour);

/// Clockwise from the top left.
pub(super) const CORNERS: [Vec2; 4] =
    [vec2(-1.0, -1.0), vec2(1.0, -1.0), vec2(1.0, 1.0), vec2(-1.0, 1.0)];

/// How what is drawn gets to the screen: scaled, then moved, and faded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub offset: Vec2,
    pub scale: f32,
    pub opacity: f32,
}

impl View {
    pub const PLAIN: Self = Self { offset: Vec2::ZERO, scale: 1.0, opacity: 1.0 };

    pub fn moved(offset: Vec2, opacity: f32) -> Self {
        Self { offset, opacity, ..Self::PLAIN }
    }

    pub fn zoomed(about: Vec2, scale: f32, opacity: f32) -> Self {
        Self { offset: about * (1.0 - scale), scale, opacity }
    }

    /// `inner`, seen through this view.
    pub fn then(self, inner: Self) -> Self {
        Self {
            offset: self.point(inner.offset),
            scale: self.scale * inner.scale,
            opacity: self.opacity * inner.opacity,
        }
    }

    pub fn point(self, point: Vec2) -> Vec2 {
        point * self.scale + self.offset
    }

    pub fn rect(self, rect: Rect) -> Rect {
        centred(self.point(rect.center()), rect.size() * self.scale)
    }
}

/// Where and how a sprite is drawn.
#[derive(Clone, Copy)]
pub struct Pose {
    pub centre: Vec2,
    pub width: f32,
    /// Radians, clockwise.
    pub turn: f32,
    /// Above 0 it is wider and flatter, with the same area.
    pub squash: f32,
    /// How far the membrane ripples, as a share of the width.
    pub wobble: f32,
    /// Where in its ripple it is, in radians.
    pub phase: f32,
    /// From 0, its own colours, to 1, white.
    pub flash: f32,
    pub tint: Colour,
}

impl Pose {
    pub fn at(centre: Vec2, width: f32) -> Self {
        let tint = Colour::WHITE;
        Self { centre, width, turn: 0.0, squash: 0.0, wobble: 0.0, phase: 0.0, flash: 0.0, tint }
    }

    pub fn tinted(self, tint: Colour) -> Self {
        Self { tint, ..self }
    }

    pub fn turned(self, turn: f32) -> Self {
        Self { turn, ..self }
    }

    pub fn wobbling(self, wobble: f32, phase: f32) -> Self {
        Self { wobble, phase, ..self }
    }
}

/// A rounded rectangle, and so also a disc, a ring, a capsule or a glow.
#[derive(Clone, Copy)]
pub struct Shape {
    rect: Rect,
    radius: f32,
    turn: f32,
    blur: f32,
    stroke: f32,
    arc: f32,
}

impl Shape {
    pub fn rounded(rect: Rect, radius: f32) -> Self {
        let radius = radius.min(rect.size().min_element() / 2.0);
        Self { rect, radius, turn: 0.0, blur: 0.0, stroke: 0.0, arc: 1.0 }
    }

    pub fn pill(rect: Rect) -> Self {
        Self::rounded(rect, f32::MAX)
    }

    pub fn disc(centre: Vec2, radius: f32) -> Self {
        Self::pill(centred(centre, Vec2::splat(2.0 * radius)))
    }

    /// A disc that fades from its centre to nothing at `reach`.
    pub fn glow(centre: Vec2, reach: f32) -> Self {
        Self::disc(centre, reach / 2.0).blurred(reach / 2.0)
    }

    pub fn line(from: Vec2, to: Vec2, width: f32) -> Self {
        let rect = centred((from + to) / 2.0, vec2(from.distance(to) + width, width));
        Self { turn: (to - from).to_angle(), ..Self::pill(rect) }
    }

    pub fn blurred(self, blur: f32) -> Self {
        Self { blur, ..self }
    }

    /// Only the outline, `stroke` wide on the inside.
    pub fn outline(self, stroke: f32) -> Self {
        Self { stroke, ..self }
    }

    /// Only `share` of the way round, clockwise from the top.
    pub fn arc(self, share: f32) -> Self {
        Self { arc: share, ..self }
    }
}

/// Collects a frame. Lengths are in dp.
pub struct Canvas {
    pub(super) vertices: Vec<Vertex>,
    /// The first vertex of each run that has its own clip rectangle.
    pub(super) clips: Vec<(usize, Option<Rect>)>,
    /// Each with the run that it is drawn before.
    pub(super) dioramas: Vec<(usize, Diorama)>,
    /// What the screen is cleared to first, if it is.
    pub(super) ground: Option<Colour>,
    pub(super) size: Vec2,
    px_per_dp: f32,
    pub view: View,
}

impl Default for Canvas {
    fn default() -> Self {
        let (vertices, clips, dioramas) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            vertices,
            clips,
            dioramas,
            ground: None,
            size: Vec2::ONE,
            px_per_dp: 1.0,
            view: View::PLAIN,
        }
    }
}

impl Canvas {
    /// Forgets the last frame.
    pub fn begin(&mut self, size: Vec2, px_per_dp: f32) {
        self.vertices.clear();
        self.dioramas.clear();
        self.clips.clear();
        self.clips.push((0, None));
        (self.size, self.px_per_dp, self.view) = (size, px_per_dp, View::PLAIN);
        self.ground = None;
    }

    /// Covers the screen. Unless the view is fading, what was drawn so far is dropped unpainted.
    pub fn cover(&mut self, colour: Colour) {
        if self.view.opacity < 1.0 {
            return self.fill(Shape::rounded(self.bounds(), 0.0), colour);
        }
        let view = self.view;
        self.begin(self.size, self.px_per_dp);
        (self.view, self.ground) = (view, Some(colour));
    }

    #[cfg(any(test, feature = "harness"))]
    pub fn quads(&self) -> usize {
        self.vertices.len() / 4
    }

    /// The whole screen.
    pub fn bounds(&self) -> Rect {
        Rect::new(0.0, 0.0, self.size.x, self.size.y)
    }

    /// Keeps what follows inside `rect`. Each change costs a draw call.
    pub fn clip(&mut self, rect: Option<Rect>) {
        self.clips.push((self.vertices.len(), rect.map(|rect| self.view.rect(rect))));
    }

    /// The clip rectangle in force, on the screen.
    pub fn clipped_to(&self) -> Option<Rect> {
        self.clips.last().and_then(|&(_, rect)| rect)
    }

    pub fn sprite(&mut self, sprite: Sprite, pose: Pose) {
        let region = ATLAS.sprites[sprite as usize];
        let (low, high) = (Vec2::from_slice(&region.uv), Vec2::from_slice(&region.uv[2..]));
        let stretch = 1.0 + pose.squash;
        let half = vec2(stretch, region.aspect / stretch) * pose.width / 2.0;
        let turn = Vec2::from_angle(pose.turn);
        let wobble = (high - low) * pose.wobble;
        let corners = CORNERS.map(|corner| {
            let uv = low + (high - low) * (corner + 1.0) / 2.0;
            (pose.centre + turn.rotate(corner * half), Vec4::from((uv, corner)), pose.tint)
        });
        self.quad(Brush::Sprite, vec4(wobble.x, wobble.y, pose.phase, pose.flash), corners);
    }

    pub fn fill(&mut self, shape: Shape, colour: Colour) {
        self.shade(shape, colour, colour);
    }

    /// Fills with a gradient from top to bottom.
    pub fn shade(&mut self, shape: Shape, top: Colour, bottom: Colour) {
        let blur = shape.blur.max(self.edge_width());
        let half = shape.rect.size() / 2.0;
        let turn = Vec2::from_angle(shape.turn);
        let corners = CORNERS.map(|corner| {
            let local = corner * (half + blur);
            let colour = if corner.y < 0.0 { top } else { bottom };
            (shape.rect.center() + turn.rotate(local), Vec4::from((half, local)), colour)
        });
        self.quad(Brush::Shape, vec4(shape.radius, blur, shape.stroke / 2.0, shape.arc), corners);
    }

    /// Its edges are not smoothed: a line drawn over them does that.
    pub fn triangle(&mut self, [a, b, c]: [Vec2; 3], colour: Colour) {
        let corners = [a, b, c, c].map(|corner| (corner, vec4(9.0, 9.0, 0.0, 0.0), colour));
        self.quad(Brush::Shape, vec4(0.0, 1.0, 0.0, 1.0), corners);
    }

    /// A smooth band along `curve`, which gives a point and a width for each share of the way.
    pub fn ribbon(&mut self, curve: impl Fn(f32) -> (Vec2, f32), blur: f32, colour: Colour) {
        const PIECES: u8 = 10;
        const ENDLESS: f32 = 1000.0;
        let blur = blur.max(self.edge_width());
        let section = |piece: u8| {
            let share = f32::from(piece) / f32::from(PIECES);
            let (point, width) = curve(share);
            let across = (curve(share + 0.01).0 - point).normalize_or_zero().perp();
            [-1.0, 1.0].map(|side| {
                let reach = side * (width / 2.0 + blur);
                (point + across * reach, vec4(ENDLESS, width / 2.0, 0.0, reach), colour)
            })
        };
        let mut last = section(0);
        for next in (1..=PIECES).map(section) {
            self.quad(
                Brush::Shape,
                vec4(0.0, blur, 0.0, 1.0),
                [last[0], next[0], next[1], last[1]],
            );
            last = next;
        }
    }

    /// Covers the screen with `dark`, lit to `bright` round `lamp`, as a slide is under a microscope.
    pub fn slide(&mut self, lamp: Vec2, bright: Colour, dark: Colour) {
        let reach = self.size * vec2(0.62, 0.42) + self.size.min_element() * 0.1;
        let corners = CORNERS.map(|corner| {
            let position = (corner + 1.0) / 2.0 * self.size;
            (position, Vec4::from((Vec2::ZERO, (position - lamp) / reach)), bright)
        });
        self.quad(Brush::Slide, dark.0, corners);
    }

    /// Half the width over which an edge fades, so that it is smooth and no blurrier than a pixel.
    pub(super) fn edge_width(&self) -> f32 {
        0.75 / (self.px_per_dp * self.view.scale).max(0.01)
    }

    pub(super) fn quad(&mut self, brush: Brush, params: Vec4, corners: [Corner; 4]) {
        let view = self.view;
        self.vertices.extend(corners.map(|(position, coords, colour)| Vertex {
            position: view.point(position).into(),
            coords: coords.into(),
            params: params.into(),
            colour: colour.fade(view.opacity).bytes(),
            brush: f32::from(brush as u8),
        }));
    }
}
