//! The rules of both languages, through the public interface.

mod changes;
mod exports;
mod mistakes;
mod operations;
mod plants;
mod rules;
mod shipped;
mod tiling;

use grammar::{Building, Detail, Lot, Mesh, Vec2, Vec3};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde_json::Value;

/// A leaf of a derivation tree, as its JSON tells it.
#[derive(Debug)]
struct Leaf {
    /// The symbol of the shape whose rule made it.
    parent: String,
    position: Vec3,
    size: Vec3,
    axes: [Vec3; 3],
    outline: Vec<Vec3>,
    colour: String,
    floor: u64,
}

fn vectors(json: &Value) -> Vec<Vec3> {
    serde_json::from_value::<Vec<[f32; 3]>>(json.clone())
        .unwrap()
        .into_iter()
        .map(Vec3::from)
        .collect()
}

fn leaves_on(text: &str, lot: &Lot, seed: u64) -> Vec<Leaf> {
    fn gather(node: &Value, parent: &str, leaves: &mut Vec<Leaf>) {
        let children = node["children"].as_array().unwrap();
        children.iter().for_each(|child| gather(child, node["symbol"].as_str().unwrap(), leaves));
        if node["terminal"] == true {
            let vector = |key: &str| vectors(&vec![node[key].clone()].into())[0];
            leaves.push(Leaf {
                parent: parent.into(),
                position: vector("position"),
                size: vector("size"),
                axes: vectors(&node["axes"]).try_into().unwrap(),
                outline: vectors(&node["outline"]),
                colour: node["colour"].as_str().unwrap().into(),
                floor: node["floor"].as_u64().unwrap(),
            });
        }
    }
    let building = Building::parse(text).unwrap_or_else(|problem| panic!("{text}: {problem}"));
    let json = building.derive(lot, seed, Detail::Near, &[]).unwrap().json();
    let mut leaves = Vec::new();
    gather(&serde_json::from_str::<Value>(&json).unwrap()["root"], "", &mut leaves);
    leaves
}

/// 20 m wide, 12 high and 10 deep, with its least corner on the origin.
fn block() -> Lot {
    lot(&[(0.0, 10.0), (20.0, 10.0), (20.0, 0.0), (0.0, 0.0)], 12.0)
}

fn lot(corners: &[(f32, f32)], height_m: f32) -> Lot {
    Lot { footprint: corners.iter().map(|&corner| corner.into()).collect(), front: 0, height_m }
}

fn leaves(text: &str) -> Vec<Leaf> {
    leaves_on(text, &block(), 1)
}

fn mesh_on(text: &str, lot: &Lot) -> Mesh {
    Building::parse(text).unwrap().build(lot, 1, Detail::Near, &[]).unwrap()
}

/// A star-shaped lot somewhere in a city, 8 to 30 m across, in either order. `dents` makes it concave.
fn random_lot(seed: u64, dents: f32) -> Lot {
    let mut rng = Pcg32::seed_from_u64(seed);
    let (count, radius) = (rng.random_range(4..10_u8), rng.random_range(5.0..15.0_f32));
    let centre = Vec2::new(rng.random_range(-300.0..300.0), rng.random_range(-300.0..300.0));
    let corner = |place: u8| {
        let turn = (f32::from(place) + rng.random_range(0.0..0.5)) / f32::from(count)
            * std::f32::consts::TAU;
        centre + Vec2::from_angle(turn) * radius * (1.0 - dents * rng.random::<f32>())
    };
    let mut footprint: Vec<Vec2> = (0..count).map(corner).collect();
    if rng.random() {
        footprint.reverse();
    }
    Lot {
        footprint,
        front: rng.random_range(0..count).into(),
        height_m: rng.random_range(4.0..45.0),
    }
}

fn plan(outline: &[Vec3]) -> Vec<Vec2> {
    outline.iter().map(|point| Vec2::new(point.x, point.z)).collect()
}

fn sides(outline: &[Vec2]) -> impl Iterator<Item = (Vec2, Vec2)> {
    (0..outline.len()).map(|place| (outline[place], outline[(place + 1) % outline.len()]))
}

fn area(outline: &[Vec2]) -> f32 {
    sides(outline).map(|(a, b)| (a - outline[0]).perp_dot(b - outline[0])).sum::<f32>().abs() / 2.0
}

/// By the angle that the outline winds round the point.
fn is_inside(outline: &[Vec2], point: Vec2) -> bool {
    sides(outline).map(|(a, b)| (a - point).angle_between(b - point)).sum::<f32>().abs() > 3.0
}

fn distance_to(outline: &[Vec2], point: Vec2) -> f32 {
    let to_side = |(a, b): (Vec2, Vec2)| {
        point.distance(a.lerp(b, ((point - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0)))
    };
    sides(outline).map(to_side).fold(f32::MAX, f32::min)
}

fn triangles(mesh: &Mesh) -> impl Iterator<Item = [Vec3; 3]> {
    mesh.triangles().map(|corners| corners.map(|vertex| vertex.position.into()))
}

#[track_caller]
fn assert_near(found: Vec3, wanted: [f32; 3]) {
    assert!(found.abs_diff_eq(wanted.into(), 2e-3), "{found} is not {wanted:?}");
}
