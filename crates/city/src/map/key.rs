//! What is written on the map: its heading, compass, scale, landmarks and key.

use std::fmt::{self, Write};

use super::{
    Caption, INK, KERB, MAP_SIDE, MAP_TOP, MARGIN, PAGE, PAPER, PRIMARY, Page, Spot, tint,
};
use crate::{Colour, Landmark, LandmarkKind, Point, catalogue};

const KEY_TOP: f64 = MAP_TOP + MAP_SIDE + 190.0;
const KEY_COLUMNS: usize = 4;
const KEY_ROW: f64 = 92.0;
/// 12 points.
const TEXT: f64 = 42.0;
const BADGE_RADIUS: f64 = 36.0;

impl Page<'_> {
    pub(super) fn key_bottom(&self) -> f64 {
        let entries = self.city.landmarks.len() + self.city.districts.len();
        KEY_TOP + entries.div_ceil(KEY_COLUMNS).saturating_sub(1) as f64 * KEY_ROW
    }

    pub(super) fn heading(&mut self) -> fmt::Result {
        let city = self.city;
        let title = if city.name.is_empty() {
            self.caption(Caption::Untitled(city.seed))
        } else {
            city.name.clone()
        };
        self.text(Point::new(MARGIN, MAP_TOP - 85.0), &title, 84.0, MAP_SIDE - 200.0)?;
        let compass = Spot(Point::new(PAGE.x - MARGIN - 30.0, MAP_TOP - 85.0));
        writeln!(
            self.out,
            r#"<g transform="translate({compass})"><path d="M0-50L28 44L0 26L-28 44Z"/><text x="-46" y="44" font-size="64" font-weight="700" text-anchor="end">N</text></g>"#
        )?;

        let y = MAP_TOP + MAP_SIDE + 75.0;
        let round_lengths = [50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000].into_iter();
        let fitting = round_lengths.take_while(|&metres| f64::from(metres) * self.scale < 520.0);
        let metres = fitting.last().unwrap_or(20);
        let bar = f64::from(metres) * self.scale;
        writeln!(
            self.out,
            r#"<path d="M{MARGIN} {}v18h{bar:.1}v-18" fill="none" stroke="{INK}" stroke-width="5"/>"#,
            y - 9.0
        )?;
        self.text(Point::new(MARGIN + bar + 24.0, y), &format!("{metres} m"), TEXT, 300.0)?;
        for (column, road, colour, width) in
            [(2, Caption::MainRoad, PRIMARY, 26), (3, Caption::Street, PAPER, 14)]
        {
            let x = column_x(column);
            for (colour, width) in [(KERB, width + 7), (colour, width)] {
                let look = format!(r#"stroke="{colour}" stroke-width="{width}""#);
                writeln!(self.out, r#"<path d="M{} {y}h48" {look}/>"#, x + 12.0)?;
            }
            self.text(Point::new(x + 96.0, y), &self.caption(road), TEXT, 360.0)?;
        }
        Ok(())
    }

    pub(super) fn landmarks_and_key(&mut self) -> fmt::Result {
        let city = self.city;
        let place = |entry: usize| {
            let y = KEY_TOP + (entry / KEY_COLUMNS) as f64 * KEY_ROW;
            Point::new(column_x(entry % KEY_COLUMNS) + BADGE_RADIUS, y)
        };
        let (beside, room) = (Point::new(BADGE_RADIUS + 24.0, 0.0), MAP_SIDE / 4.0 - 110.0);
        // Many landmarks shrink, so that they leave the streets in view.
        let size = (30.0 / city.landmarks.len() as f64).sqrt().clamp(0.6, 1.0);
        for (index, landmark) in city.landmarks.iter().enumerate() {
            // A badge stands back from the junction, and a stalk ties it to the spot.
            let (spot, junction) =
                (self.spot(landmark.at()), self.spot(city.nodes[landmark.node].at));
            let away = spot.0 - junction.0;
            let at = junction.0 + away.unit() * away.length().max(BADGE_RADIUS * size * 1.75);
            writeln!(
                self.out,
                r#"<path d="M{spot}L{}" stroke="{INK}" stroke-width="6"/>"#,
                Spot(at)
            )?;
            self.badge(landmark, at, size)?;
            let label = Spot(at + Point::new(away.x.signum() * 1.55, 0.4) * (BADGE_RADIUS * size));
            for halo in [format!(r#"stroke="{PAPER}" stroke-width="12""#), String::new()] {
                writeln!(
                    self.out,
                    r#"<text transform="translate({label})" font-size="{:.0}" font-weight="700" text-anchor="middle" {halo}>{}</text>"#,
                    TEXT * size,
                    index + 1
                )?;
            }
            self.badge(landmark, place(index), 1.0)?;
            let entry = format!("{} {}", index + 1, self.caption(Caption::Landmark(landmark)));
            self.text(place(index) + beside, &entry, TEXT, room)?;
        }
        for (index, district) in city.districts.iter().enumerate() {
            let at = place(city.landmarks.len() + index);
            let (fill, edge) = (tint(district), district.wall.shade(0.8));
            let look = format!(r#"fill="{fill}" stroke="{edge}" stroke-width="3""#);
            writeln!(self.out, r#"<path d="M{}m-30-22h60v44h-60z" {look}/>"#, Spot(at))?;
            self.text(at + beside, &self.caption(Caption::District(district)), TEXT, room)?;
        }
        Ok(())
    }

    fn caption(&self, caption: Caption<'_>) -> String {
        capitalised(&(self.words)(caption).unwrap_or_else(|| match caption {
            Caption::Untitled(seed) => format!("City {seed}"),
            Caption::MainRoad => "Main road".into(),
            Caption::Street => "Street".into(),
            Caption::Landmark(landmark) => landmark.name.clone(),
            Caption::District(district) => format!("{} district", district.name),
        }))
    }

    /// A disc for a proximal landmark, and a square for a distal one.
    fn badge(&mut self, landmark: &Landmark, at: Point, size: f64) -> fmt::Result {
        let icon = catalogue::furniture(&landmark.model).map_or("", |model| &model.icon);
        let corner = if landmark.kind == LandmarkKind::Proximal { 14 } else { 4 };
        let Colour([red, green, _]) = landmark.colour;
        let ink = if red > 200 && green > 160 { INK } else { PAPER };
        writeln!(
            self.out,
            r#"<g transform="translate({}) scale({:.2})"><rect x="-14" y="-14" width="28" height="28" rx="{corner}" fill="{}" stroke="{PAPER}" stroke-width="2"/><path d="{icon}" fill="{ink}" fill-rule="evenodd"/></g>"#,
            Spot(at),
            size * BADGE_RADIUS / 14.0,
            landmark.colour
        )
    }

    /// One line, centred on `at` from top to bottom, and made smaller if it would outgrow `room`.
    fn text(&mut self, at: Point, text: &str, size: f64, room: f64) -> fmt::Result {
        let (weight, letter) = if size > TEXT { (700, 0.68) } else { (400, 0.56) };
        let size = size.min(room / (letter * text.chars().count() as f64));
        let (x, y) = (at.x, at.y + 0.35 * size);
        write!(
            self.out,
            r#"<text x="{x:.0}" y="{y:.0}" font-size="{size:.0}" font-weight="{weight}">"#
        )?;
        for letter in text.chars() {
            match letter {
                '<' | '>' | '&' => write!(self.out, "&#{};", u32::from(letter))?,
                // XML has no way to write these.
                '\0'..' ' | '\u{fffe}' | '\u{ffff}' => self.out.push(' '),
                _ => self.out.push(letter),
            }
        }
        writeln!(self.out, "</text>")
    }
}

fn column_x(column: usize) -> f64 {
    MARGIN + MAP_SIDE * column as f64 / KEY_COLUMNS as f64
}

fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
