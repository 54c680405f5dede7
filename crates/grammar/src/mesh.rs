//! The triangles that every model ends in.

use glam::{Affine3A, Mat3, Vec3};
use strum::VariantArray;

use crate::Colour;

/// Twice the area below which a triangle is left out, in square metres.
const LEAST_DOUBLE_AREA: f32 = 2e-6;
/// A triangle thinner than this share of its sides has no dependable normal, and is left out.
const LEAST_SINE: f32 = 1e-4;

/// How many triangles a model may spend.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum Detail {
    /// The outline alone.
    Far,
    /// Flat windows; a few clumps of leaves.
    Middle,
    /// Everything.
    Near,
}

impl Detail {
    /// From the cheapest to the finest.
    pub const ALL: [Self; 3] = *Self::VARIANTS.first_chunk().unwrap();
}

/// A corner of a triangle, in 20 bytes that a GPU takes as they are.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Vertex {
    /// In metres, with y up.
    pub position: [f32; 3],
    /// The unit normal, each part as `128 + 127 × part`; the fourth byte is 255 on the ground, and else 0.
    normal: [u8; 4],
    /// Its colour before lighting.
    pub colour: Colour,
    /// How far the wind moves it: 0 not at all, 255 like the tip of a tall tree.
    pub sway: u8,
}

impl Vertex {
    /// A vertex that the wind does not move. `normal` has length 1.
    pub fn new(position: Vec3, normal: Vec3, colour: Colour) -> Self {
        Self { position: position.into(), normal: packed(normal), colour, sway: 0 }
    }

    /// The unit normal, to within half a degree.
    pub fn normal(&self) -> Vec3 {
        let [x, y, z, _] = self.normal.map(|part| f32::from(part) - 128.0);
        Vec3::new(x, y, z).normalize_or(Vec3::Y)
    }
}

fn packed(normal: Vec3) -> [u8; 4] {
    let scaled = normal * 127.0 + 128.5;
    [scaled.x as u8, scaled.y as u8, scaled.z as u8, 0]
}

/// Scales, then turns about the vertical (z towards x), then moves: the same on every machine.
pub fn placement(position: Vec3, turn_rad: f32, scale: f32) -> Affine3A {
    let (sin, cos) = libm::sincosf(turn_rad);
    let turn = Mat3::from_cols(Vec3::new(cos, 0.0, -sin), Vec3::Y, Vec3::new(sin, 0.0, cos));
    Affine3A::from_mat3_translation(turn * scale, position)
}

/// Coloured triangles, each anticlockwise as seen from outside. They have no back.
///
/// The methods that add faces shade them flat, and leave out any triangle with no area.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    /// The corners.
    pub vertices: Vec<Vertex>,
    /// Three places in `vertices` for each triangle.
    pub indices: Vec<u32>,
}

impl Mesh {
    /// The number of triangles.
    pub fn triangle_count(&self) -> usize {
        self.indices.len() / 3
    }

    /// The corners of each triangle.
    pub fn triangles(&self) -> impl Iterator<Item = [&Vertex; 3]> {
        let corners = self.indices.as_chunks::<3>().0.iter();
        corners.map(|corners| corners.map(|index| &self.vertices[index as usize]))
    }

    /// The least and greatest corners of the box round it; both zero if it is empty.
    pub fn bounds(&self) -> [Vec3; 2] {
        let mut points = self.vertices.iter().map(|vertex| Vec3::from(vertex.position));
        let first = points.next().unwrap_or_default();
        points.fold([first; 2], |[least, most], point| [least.min(point), most.max(point)])
    }

    /// Marks all that it holds so far as ground, on which a renderer may lay baked shadows.
    pub fn mark_as_ground(&mut self) {
        self.vertices.iter_mut().for_each(|vertex| vertex.normal[3] = u8::MAX);
    }

    /// Adds a flat convex face, such as a triangle or a quad.
    pub fn face(&mut self, corners: &[Vec3], colour: Colour) {
        let (first, indices_before) = (self.vertices.len() as u32, self.indices.len());
        let mut normal = Vec3::ZERO;
        for next in 2..corners.len() {
            if let Some(area) = double_area([corners[0], corners[next - 1], corners[next]]) {
                normal += area;
                self.indices.extend([first, first + next as u32 - 1, first + next as u32]);
            }
        }
        if self.indices.len() > indices_before {
            self.add_corners(corners, normal, colour);
        }
    }

    /// Adds a quad that may be folded from its first corner to its third.
    pub(crate) fn bent_quad(&mut self, [a, b, c, d]: [Vec3; 4], colour: Colour) {
        let (one, other) = ((b - a).cross(c - a), (c - a).cross(d - a));
        let agreement = one.dot(other);
        if agreement > 0.0
            && agreement * agreement > 0.9 * one.length_squared() * other.length_squared()
        {
            return self.face(&[a, b, c, d], colour);
        }
        self.face(&[a, b, c], colour);
        self.face(&[a, c, d], colour);
    }

    /// Adds a flat face with any outline that does not cross itself.
    pub fn polygon(&mut self, corners: &[Vec3], colour: Colour) {
        let corner = |index: usize| corners[index % corners.len()];
        let fan = |index| (corner(index) - corner(0)).cross(corner(index + 1) - corner(0));
        let normal: Vec3 = (1..corners.len()).map(fan).sum();
        let turn = |i| (corner(i + 1) - corner(i)).cross(corner(i + 2) - corner(i + 1));
        if (0..corners.len()).all(|index| turn(index).dot(normal) >= 0.0) {
            return self.face(corners, colour);
        }
        let Some(unit) = normal.try_normalize() else { return };
        let (across, up) = unit.any_orthonormal_pair();
        let flat = corners.iter().map(|&point| point - corners[0]);
        let mut found: Vec<u32> = Vec::new();
        earcut::Earcut::new().earcut(flat.map(|p| [p.dot(across), p.dot(up)]), &[], &mut found);
        let first = self.vertices.len() as u32;
        for &[a, b, c] in found.as_chunks::<3>().0 {
            if let Some(area) = double_area([a, b, c].map(|index| corners[index as usize])) {
                let ordered = if area.dot(normal) > 0.0 { [a, b, c] } else { [a, c, b] };
                self.indices.extend(ordered.map(|index| first + index));
            }
        }
        self.add_corners(corners, normal, colour);
    }

    /// Adds a box from one corner and its three edges, which are right-handed like x, y and z.
    pub fn cuboid(&mut self, corner: Vec3, [x, y, z]: [Vec3; 3], colour: Colour) {
        for (along, up, out) in [(x, y, z), (y, z, x), (z, x, y)] {
            let far = corner + out;
            self.face(&[far, far + along, far + along + up, far + up], colour);
            self.face(&[corner, corner + up, corner + along + up, corner + along], colour);
        }
    }

    /// Adds a copy of `other`, moved by `transform`, which must not flatten it.
    pub fn append(&mut self, other: &Self, transform: &Affine3A) {
        let first = self.vertices.len() as u32;
        let linear = Mat3::from(transform.matrix3);
        let for_normals = linear.inverse().transpose();
        // The corners of a face share a normal, so most need not be turned again.
        let mut last = ([0; 4], [0; 4]);
        self.vertices.extend(other.vertices.iter().map(|vertex| {
            if vertex.normal != last.0 {
                let turned = (for_normals * vertex.normal()).normalize_or(Vec3::Y);
                last = (vertex.normal, packed(turned));
            }
            let position = transform.transform_point3(vertex.position.into()).into();
            Vertex { position, normal: last.1, ..*vertex }
        }));
        let start = self.indices.len();
        self.indices.extend(other.indices.iter().map(|index| first + index));
        if linear.determinant() < 0.0 {
            self.indices[start..].chunks_exact_mut(3).for_each(<[u32]>::reverse);
        }
    }

    fn add_corners(&mut self, corners: &[Vec3], normal: Vec3, colour: Colour) {
        let shared = Vertex::new(Vec3::ZERO, normal.normalize_or(Vec3::Y), colour);
        let placed = |&corner: &Vec3| Vertex { position: corner.into(), ..shared };
        self.vertices.extend(corners.iter().map(placed));
    }
}

/// A triangle's normal with the length of twice its area, unless it is too small or thin to keep.
fn double_area([a, b, c]: [Vec3; 3]) -> Option<Vec3> {
    let (one, other) = (b - a, c - a);
    let area = one.cross(other);
    let thinnest = LEAST_SINE * LEAST_SINE * one.length_squared() * other.length_squared();
    let squared = area.length_squared();
    (squared > LEAST_DOUBLE_AREA * LEAST_DOUBLE_AREA && squared > thinnest).then_some(area)
}
