//! The files that are written, and the stored samples of both languages.

use std::hash::Hasher;

use grammar::export::{self, Instance};
use grammar::{Colour, Kind, Specimen, placement};

use super::*;

const SAMPLES: [(Kind, &str, u64); 2] = [
    (Kind::Plant, include_str!("../samples/format-1.plant"), 11_342_113_057_041_174_118),
    (Kind::Building, include_str!("../samples/format-1.building"), 295_564_965_014_822_616),
];

/// A hash of its OBJ file.
fn fingerprint(kind: Kind, text: &str) -> u64 {
    let bytes = Specimen::read(kind, "sample", text).unwrap().export("obj").unwrap();
    let mut hash = fnv::FnvHasher::default();
    hash.write(&bytes);
    hash.finish()
}

#[test]
fn the_samples_of_format_1_give_the_same_models_as_ever_however_they_are_typed() {
    assert_eq!(
        SAMPLES.map(|(kind, text, _)| fingerprint(kind, text)),
        SAMPLES.map(|sample| sample.2)
    );
    for (kind, text, wanted) in SAMPLES {
        assert_eq!(fingerprint(kind, &text.replace('\n', " \r\n\n\t").replace("->", "→")), wanted);
    }
    assert_eq!(fingerprint(Kind::Building, &SAMPLES[1].1.to_uppercase()), SAMPLES[1].2);
}

fn cube(colour: u32) -> Mesh {
    let mut mesh = Mesh::default();
    mesh.cuboid(Vec3::ZERO, Vec3::AXES, Colour::hex(colour));
    mesh
}

#[test]
fn a_copy_keeps_facing_outwards_when_it_is_turned_stretched_or_mirrored() {
    let mut mesh = Mesh::default();
    let transform =
        placement(Vec3::ONE, 1.0, 2.0) * grammar::Affine3A::from_scale(Vec3::new(-1.0, 3.0, 1.0));
    mesh.append(&cube(0), &transform);
    let centre = transform.transform_point3(Vec3::splat(0.5));
    for (corners, [a, b, c]) in mesh.triangles().zip(triangles(&mesh)) {
        let normal = (b - a).cross(c - a).normalize();
        assert!(normal.dot(a - centre) > 0.0 && normal.dot(corners[0].normal()) > 0.999);
    }
}

#[test]
fn a_scene_holds_each_mesh_once_and_leaves_out_empty_ones() {
    let place = |mesh| Instance { mesh, transform: placement(Vec3::X * 5.0, 0.0, 1.0) };
    let file = export::scene_glb(
        &[("empty", &Mesh::default()), ("cube", &cube(0))],
        &[0, 1, 1, 1].map(place),
    );
    let length = |at: usize| u32::from_le_bytes(file[at..at + 4].try_into().unwrap()) as usize;
    assert_eq!(length(8), file.len());
    let json: Value = serde_json::from_slice(&file[20..20 + length(12)]).unwrap();
    assert_eq!(["nodes", "meshes"].map(|key| json[key].as_array().unwrap().len()), [3, 1]);
    assert_eq!(json["nodes"][2]["matrix"][12], 5.0);
}

#[test]
fn a_picture_shows_what_is_nearest_where_solids_cross_and_keeps_its_name_as_text() {
    // A red bar through a blue slab. Neither is wholly in front of the other.
    let mut mesh = Mesh::default();
    mesh.cuboid(
        Vec3::new(-5.0, 0.0, 0.0),
        [Vec3::X * 10.0, Vec3::Y * 10.0, Vec3::Z * 0.2],
        Colour::hex(0x0000ff),
    );
    mesh.cuboid(
        Vec3::new(-0.5, 4.5, -3.0),
        [Vec3::X, Vec3::Y, Vec3::Z * 6.0],
        Colour::hex(0xff0000),
    );
    let red_pixels = |mesh: &Mesh| {
        let svg = export::svg("a<b>&c", mesh);
        let tree =
            resvg::usvg::Tree::from_str(&svg, &Default::default(), &Default::default()).unwrap();
        let mut picture = resvg::tiny_skia::Pixmap::new(800, 800).unwrap();
        resvg::render(&tree, Default::default(), &mut picture.as_mut());
        picture.pixels().iter().filter(|pixel| pixel.red() > 100 && pixel.blue() < 50).count()
            as f32
    };
    let through = red_pixels(&mesh);
    // The same picture, from a bar that stops at the slab.
    mesh.vertices[24..]
        .iter_mut()
        .for_each(|vertex| vertex.position[2] = vertex.position[2].max(0.2));
    assert!(through > 1000.0 && (through / red_pixels(&mesh) - 1.0).abs() < 0.03);
}
