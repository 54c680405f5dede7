//! A city from above, as a paper map.

use city::{Area, City, LandmarkKind, Point, Road};
use drive::Streets;
use grammar::Mesh;

use crate::gfx::{Colour, Rect, Shape, Sprite, Vec2, centred, vec2};
use crate::ui::theme::{DARK_INK, INK, RADIUS};
use crate::ui::{Cut, Ui};

const PAPER: Colour = Colour::hex(0xdde6c3);
const WATER: Colour = Colour::hex(0x8ccbec);
const BUILT: Colour = Colour::hex(0xd9d0b8);
const CASING: Colour = Colour::hex(0x7c7562);
const PRIMARY: Colour = Colour::hex(0xffe39a);
/// A road at least this wide is a primary one.
const PRIMARY_M: f64 = 10.0;
/// The frame also hides the square corners of the clip.
const FRAME_DP: f32 = 6.0;
const WATER_CELLS: u8 = 56;
/// More would be too small to see, and slow.
const MOST_BUILDINGS: usize = 2500;

pub struct Plan {
    /// The box round its roads.
    pub area: Area,
    patches: Vec<([Point; 3], Colour)>,
    roads: Vec<([Point; 2], f64)>,
    pub landmarks: Vec<city::Landmark>,
}

/// Where a plan lies on the screen.
#[derive(Clone, Copy)]
pub struct Frame {
    pub rect: Rect,
    centre: Point,
    dp_per_m: f64,
}

impl Frame {
    pub fn place(&self, at: Point) -> Vec2 {
        let offset = (at - self.centre) * self.dp_per_m;
        self.rect.center() + vec2(offset.x as f32, -offset.y as f32)
    }

    /// The same, held `margin` inside the edge.
    pub fn within(&self, at: Point, margin: f32) -> Vec2 {
        let inner = self.rect.inset(margin, margin);
        self.place(at).max(inner.point()).min(inner.point() + inner.size())
    }

    /// The point of the city at a point of the screen.
    fn point(&self, at: Vec2) -> Point {
        let offset = at - self.rect.center();
        self.centre + Point::new(offset.x.into(), (-offset.y).into()) * self.dp_per_m.recip()
    }

    /// The box of a landmark's symbol.
    pub fn badge(&self, landmark: &city::Landmark) -> Rect {
        let radius = (self.dp_per_m as f32 * 16.0).clamp(8.0, 14.0);
        let radii = if landmark.kind == LandmarkKind::Distal { 2.4 } else { 2.0 };
        centred(self.place(landmark.at()), Vec2::splat(radius * radii))
    }

    pub fn path(&self, ui: &mut Ui, points: &[Point], width: f32, colour: Colour) {
        for ends in points.windows(2) {
            ui.canvas.fill(Shape::line(self.place(ends[0]), self.place(ends[1]), width), colour);
        }
    }
}

impl Plan {
    /// The roads alone, as the logs have them.
    pub fn of_streets(streets: &Streets) -> Self {
        let roads = streets.roads().iter().map(|road| (streets.line(road), road.width)).collect();
        Self {
            area: Area::around(streets.nodes().iter().copied()),
            patches: Vec::new(),
            roads,
            landmarks: Vec::new(),
        }
    }

    pub fn of(city: &City) -> Self {
        let mut patches = water(city);
        for building in city.buildings.iter().filter(|_| city.buildings.len() <= MOST_BUILDINGS) {
            let district =
                building.district.and_then(|index| city.districts.get(usize::from(index)));
            let colour = district.map_or(BUILT, |district| BUILT.mix(district.roof.into(), 0.3));
            let (mut mesh, corners) = (Mesh::default(), building.footprint.iter());
            mesh.polygon(
                &corners.map(|&at| city::in_space(at, 0.0)).collect::<Vec<_>>(),
                grammar::Colour::hex(0),
            );
            let on_map = |&grammar::Vertex { position: [x, _, z], .. }: &_| {
                Point::new(x.into(), (-z).into())
            };
            patches.extend(mesh.triangles().map(|corners| (corners.map(on_map), colour)));
        }
        let roads = city.roads.iter().map(|road: &Road| (city.line(road), road.width)).collect();
        Self { area: city.area(), patches, roads, landmarks: city.landmarks.clone() }
    }

    /// Shows at least `area` in `rect`, north up. `over` draws on it.
    pub fn show(
        &self,
        ui: &mut Ui,
        rect: Rect,
        area: Area,
        over: impl FnOnce(&mut Ui, Frame),
    ) -> Frame {
        let (inner, size) = (rect.inset(FRAME_DP, FRAME_DP), area.size());
        let dp_per_m = (f64::from(inner.w) / size.x).min(f64::from(inner.h) / size.y);
        let frame = Frame { rect: inner, centre: area.centre(), dp_per_m };
        let seen =
            Area::around([inner.point(), inner.point() + inner.size()].map(|at| frame.point(at)))
                .grown(170.0);
        ui.mark("plan", inner);
        ui.canvas.clip(Some(inner));
        ui.canvas.fill(Shape::rounded(rect, 0.0), PAPER);
        for (corners, colour) in
            self.patches.iter().filter(|(corners, _)| seen.contains(corners[0]))
        {
            ui.canvas.triangle(corners.map(|at| frame.place(at)), *colour);
        }
        let roads = || self.roads.iter().filter(|([from, _], _)| seen.contains(*from));
        let width_dp = |width_m: f64| (1.25 * width_m * dp_per_m).max(width_m / 6.0) as f32;
        for (line, width_m) in roads() {
            frame.path(ui, line, width_dp(*width_m) + (width_dp(7.0) * 0.5).min(2.0), CASING);
        }
        for (is_primary, colour) in [(false, INK), (true, PRIMARY)] {
            for (line, width_m) in
                roads().filter(|(_, width_m)| (*width_m >= PRIMARY_M) == is_primary)
            {
                frame.path(ui, line, width_dp(*width_m), colour);
            }
        }
        for landmark in &self.landmarks {
            draw_landmark(ui, landmark, frame.badge(landmark));
        }
        over(ui, frame);
        ui.canvas.clip(None);
        ui.canvas.fill(Shape::rounded(rect, RADIUS).outline(FRAME_DP + 0.5), Colour::hex(0xfff8e6));
        frame
    }
}

/// A disc for a proximal landmark, and a square for a distal one, as on the printed map.
fn draw_landmark(ui: &mut Ui, landmark: &city::Landmark, rect: Rect) {
    let is_distal = landmark.kind == LandmarkKind::Distal;
    let (at, shape) =
        (rect.center(), Shape::rounded(rect, rect.w / if is_distal { 6.0 } else { 2.0 }));
    let grammar::Colour([red, green, _]) = landmark.colour;
    ui.canvas.fill(shape, landmark.colour.into());
    ui.canvas.fill(shape.outline(1.3), INK);
    ui.icon(
        symbol(&landmark.model),
        at,
        rect.w * 0.76,
        if red > 200 && green > 160 { DARK_INK } else { INK },
    );
}

fn symbol(model: &str) -> Sprite {
    match model {
        "fountain" => Sprite::MarkFountain,
        "shop" => Sprite::MarkShop,
        "parked-car" => Sprite::MarkParkedCar,
        "statue" => Sprite::MarkStatue,
        "hydrant" => Sprite::MarkHydrant,
        "clock" => Sprite::MarkClock,
        "square" => Sprite::MarkSquare,
        "bandstand" => Sprite::MarkBandstand,
        "postbox" => Sprite::MarkPostbox,
        "clinic" => Sprite::MarkClinic,
        "cafe" => Sprite::MarkCafe,
        "windpump" => Sprite::MarkWindpump,
        "gate" => Sprite::MarkGate,
        "obelisk" => Sprite::MarkObelisk,
        "column" => Sprite::MarkColumn,
        "water-tower" => Sprite::MarkWaterTower,
        "pyramid" => Sprite::MarkPyramid,
        "tower" => Sprite::MarkTower,
        "pagoda" => Sprite::MarkPagoda,
        "mansion" => Sprite::MarkMansion,
        _ => Sprite::IconStar,
    }
}

/// The parts of a mesh of triangles that lie under water.
fn water(city: &City) -> Vec<([Point; 3], Colour)> {
    let size = city.area().size();
    let area = Area::around([city.area().centre()]).grown(size.x.max(size.y) * 0.75);
    let corner = |column: u8, row: u8| {
        let at = area.low
            + Point::new(column.into(), row.into()) * (area.size().x / f64::from(WATER_CELLS));
        (at, city.land.height(at))
    };
    let mut patches = Vec::new();
    for (column, row) in
        (0..WATER_CELLS).flat_map(|row| (0..WATER_CELLS).map(move |column| (column, row)))
    {
        let corners =
            [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)].map(|(x, y)| corner(column + x, row + y));
        let mut wet = Vec::new();
        for (&(from, from_m), &(to, to_m)) in corners.iter().zip(&corners[1..]) {
            wet.extend((from_m < 0.0).then_some(from));
            wet.extend(
                ((from_m < 0.0) != (to_m < 0.0)).then(|| from.lerp(to, from_m / (from_m - to_m))),
            );
        }
        patches.extend((2..wet.len()).map(|last| ([wet[0], wet[last - 1], wet[last]], WATER)));
    }
    patches
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_landmark_has_the_symbol_that_the_printed_map_gives_it() {
        let art = include_str!("../../../assets/art/landmarks.svg");
        let furniture = std::fs::read_to_string("crates/city/data/furniture.toml").unwrap();
        let value = |model: &str, key: &str| {
            Some(model.split_once(&format!("\n{key} = \""))?.1.split_once('"')?.0.to_owned())
        };
        let symbols = furniture
            .split("[[furniture]]")
            .filter_map(|model| value(model, "name").zip(value(model, "icon")));
        let is_drawn = |(name, path): &(String, String)| {
            art.contains(path) && symbol(name) != Sprite::IconStar
        };
        let (drawn, missing): (Vec<_>, Vec<_>) = symbols.partition(is_drawn);
        assert!(!drawn.is_empty() && missing.is_empty(), "{missing:?}");
    }
}
