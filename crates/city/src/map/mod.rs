//! The city as a map to print: an A4 page, with north up, a scale and a key.
//!
//! Each landmark has a symbol and a number as well as a colour, so the page works in grey too.

mod contours;
mod key;

use std::fmt::{self, Write};

use crate::{Area, City, Colour, District, Landmark, Point, RoadKind};

/// The page, in tenths of a millimetre. A long key makes it longer.
const PAGE: Point = Point::new(2100.0, 2970.0);
const MARGIN: f64 = 110.0;
const MAP_TOP: f64 = 260.0;
const MAP_SIDE: f64 = PAGE.x - 2.0 * MARGIN;
/// The ground that is shown beyond the last road, in metres.
const BORDER_M: f64 = 55.0;

const INK: Colour = Colour::hex(0x2f3038);
const PAPER: Colour = Colour::hex(0xffffff);
const COUNTRY: Colour = Colour::hex(0xe9efd9);
const HILLS: Colour = Colour::hex(0xc9d6a8);
const WATER: Colour = Colour::hex(0xa9d3ea);
const SHORE: Colour = Colour::hex(0x6fa9cc);
const BLOCK: Colour = Colour::hex(0xf3efe6);
const WALL: Colour = Colour::hex(0xdfd3bf);
const TREE: Colour = Colour::hex(0xa9c78c);
const KERB: Colour = Colour::hex(0x5d5852);
const PRIMARY: Colour = Colour::hex(0xffc247);

/// Something that a map puts in words.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Caption<'a> {
    /// The title of a city that has no name, from its seed.
    Untitled(u64),
    /// The key's line for a primary road.
    MainRoad,
    /// The key's line for any other road.
    Street,
    /// The key's line for a landmark.
    Landmark(&'a Landmark),
    /// The key's line for a district.
    District(&'a District),
}

impl City {
    /// A map of it, as an SVG page in English.
    pub fn to_svg(&self) -> String {
        self.to_svg_with(|_| None)
    }

    /// The same in another language. A caption for which there are no `words` stays in English.
    pub fn to_svg_with(&self, words: impl Fn(Caption<'_>) -> Option<String>) -> String {
        let area =
            Area::around(self.landmarks.iter().map(|it| it.at()).chain(self.area().corners()));
        let side_m = area.size().x.max(area.size().y) + 2.0 * BORDER_M;
        let view = Area::around([area.centre()]).grown(side_m / 2.0);
        let scale = MAP_SIDE / side_m;
        let mut page = Page { city: self, words: &words, view, scale, out: String::new() };
        page.draw().expect("a string takes any text");
        page.out
    }
}

/// Paler than its walls, so that the streets stand out.
fn tint(district: &District) -> Colour {
    district.wall.mix(BLOCK, 0.35)
}

struct Page<'a> {
    city: &'a City,
    words: &'a dyn Fn(Caption<'_>) -> Option<String>,
    view: Area,
    /// Units of the page for a metre.
    scale: f64,
    out: String,
}

/// A position on the page, as a path writes it.
struct Spot(Point);

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1} {:.1}", self.0.x, self.0.y)
    }
}

impl Page<'_> {
    fn spot(&self, at: Point) -> Spot {
        let (east, south) = (at.x - self.view.low.x, self.view.high.y - at.y);
        Spot(Point::new(MARGIN + east * self.scale, MAP_TOP + south * self.scale))
    }

    fn draw(&mut self) -> fmt::Result {
        let (width, height) = (PAGE.x, PAGE.y.max(self.key_bottom() + MARGIN));
        let frame =
            format!(r#"x="{MARGIN}" y="{MAP_TOP}" width="{MAP_SIDE}" height="{MAP_SIDE}" rx="16""#);
        writeln!(
            self.out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{}mm" height="{}mm" viewBox="0 0 {width} {height}" font-family="Inter, Helvetica, Arial, sans-serif" fill="{INK}" stroke-linecap="round" stroke-linejoin="round">
<rect width="{width}" height="{height}" fill="{PAPER}"/>
<clipPath id="frame"><rect {frame}/></clipPath>
<g clip-path="url(#frame)"><rect {frame} fill="{COUNTRY}"/>"#,
            width / 10.0,
            height / 10.0,
        )?;
        self.land()?;
        self.town()?;
        self.roads()?;
        writeln!(self.out, r#"</g><rect {frame} fill="none" stroke="{INK}" stroke-width="3"/>"#)?;
        self.heading()?;
        self.landmarks_and_key()?;
        writeln!(self.out, "</svg>")
    }

    /// One path of many closed or open figures, unless there are none.
    fn path<F: AsRef<[Point]>>(
        &mut self,
        look: &str,
        figures: impl Iterator<Item = F>,
        end: &str,
    ) -> fmt::Result {
        // Some readers refuse a very long attribute, so a large city takes several paths.
        const MOST_FIGURES: usize = 20_000;
        let mut count = 0;
        for figure in figures {
            if count % MOST_FIGURES == 0 {
                let close = if count == 0 { "" } else { "\"/>\n" };
                write!(self.out, r#"{close}<path {look} d=""#)?;
            }
            for (index, &at) in figure.as_ref().iter().enumerate() {
                write!(self.out, "{}{}", if index == 0 { 'M' } else { 'L' }, self.spot(at))?;
            }
            self.out.push_str(end);
            count += 1;
        }
        if count == 0 { Ok(()) } else { writeln!(self.out, r#""/>"#) }
    }

    fn land(&mut self) -> fmt::Result {
        const BANDS: u32 = 6;
        let land = &self.city.land;
        let top_m = f64::from(land.heights_dm.iter().copied().max().unwrap_or(0)) / 10.0;
        for band in (1..BANDS).filter(|_| top_m > 6.0) {
            let share = f64::from(band) / f64::from(BANDS);
            let look =
                format!(r#"fill="{}" fill-rule="evenodd""#, COUNTRY.mix(HILLS, share as f32));
            self.path(&look, contours::around(land, |height| height - top_m * share).iter(), "Z")?;
        }
        Ok(())
    }

    fn town(&mut self) -> fmt::Result {
        let city = self.city;
        self.path(&format!(r#"fill="{BLOCK}""#), city.blocks.iter(), "Z")?;
        let water =
            format!(r#"fill="{WATER}" fill-rule="evenodd" stroke="{SHORE}" stroke-width="2""#);
        self.path(&water, contours::around(&city.land, |height| -height).iter(), "Z")?;
        let crown = 5.5 * self.scale;
        // Trees that would print as dust are left out.
        let trees = city.plants.iter().filter(|_| crown > 2.5).map(|plant| [plant.at]);
        self.path(&format!(r#"stroke="{TREE}" stroke-width="{crown:.1}""#), trees, "h.1")?;
        let districts =
            city.districts.iter().zip(0..).map(|(district, i)| (Some(i), tint(district)));
        for (district, colour) in districts.chain([(None, WALL)]) {
            let (edge, line) = (colour.shade(0.88), (0.5 * self.scale).min(1.5));
            let look = format!(r#"fill="{colour}" stroke="{edge}" stroke-width="{line:.2}""#);
            let buildings = city.buildings.iter().filter(|building| building.district == district);
            self.path(&look, buildings.map(|building| &building.footprint), "Z")?;
        }
        Ok(())
    }

    /// Roads are drawn wider than life, as on any street map: they are what it is read for.
    fn roads(&mut self) -> fmt::Result {
        let city = self.city;
        let kinds = [(RoadKind::Street, PAPER), (RoadKind::Primary, PRIMARY)];
        let edge = (1.6 * self.scale).min(4.0);
        for layer in ["bridge", "kerb", "roadway"] {
            for (kind, fill) in kinds {
                let (colour, edges) = match layer {
                    "bridge" => (INK, 5.0),
                    "kerb" => (KERB, 2.0),
                    _ => (fill, 0.0),
                };
                let width = (kind.width_m() + 4.0) * self.scale + edges * edge;
                let cap = if layer == "bridge" { "butt" } else { "round" };
                let look = format!(
                    r#"fill="none" stroke="{colour}" stroke-width="{width:.2}" stroke-linecap="{cap}""#
                );
                let roads = city.roads.iter().filter(|road| road.kind == kind);
                let lines = roads.filter(|road| road.bridge || layer != "bridge").map(|road| {
                    let [from, to] = city.line(road);
                    let inset = if layer == "bridge" { 0.15 } else { 0.0 };
                    [from.lerp(to, inset), to.lerp(from, inset)]
                });
                self.path(&look, lines, "")?;
            }
        }
        Ok(())
    }
}
