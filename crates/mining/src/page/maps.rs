//! Maps of the field, and of a target.

use std::fmt::Write;

use maud::{Markup, html};

use super::charts::{at, nothing, points};
use crate::stats::{Heat, Point};
use crate::words::{count, fixed};

/// From cold to hot, ever lighter, so that it reads without colour too.
const RAMP: [&str; 9] = [
    "#2b2378", "#3736a0", "#3a55c4", "#2f7bdc", "#27a3e3", "#45c8de", "#9be0bd", "#f3dd7a",
    "#fff3c4",
];

/// Counts over the field. Shades follow the square root, so that one hot spot hides no other.
pub fn field(heat: &Heat) -> Markup {
    let most = heat.counts().max().unwrap_or(0);
    html! {
        @if most == 0 { (nothing()) } @else {
            (on_field(shaded_counts(heat, most)))
            (key("1", &count(most)))
        }
    }
}

/// Percentages over the field, in large squares. One that is unknown stays dark.
pub fn percentages(rows: &[Vec<f64>]) -> Markup {
    let most = rows.iter().flatten().fold(f64::NAN, |most, &percent| percent.max(most));
    let side = f64::from(tables::FIELD.y) / rows.len() as f64;
    let squares = html! {
        @for (row, percents) in rows.iter().enumerate() {
            @for (column, &percent) in percents.iter().enumerate().filter(|(_, p)| p.is_finite()) {
                @let (x, y, shade) = (column as f64 * side, row as f64 * side, shade(percent / most.max(10.0)));
                rect x=(x + 2.0) y=(y + 2.0) width=(side - 4.0) height=(side - 4.0) rx="8" fill=(RAMP[shade]) {}
                text.dark[shade >= RAMP.len() / 2] x=(x + side / 2.0) y=(y + side / 2.0 + 11.0) { (fixed(percent, 0)) }
            }
        }
    };
    html! {
        @if most.is_nan() { p.nothing { "Too few taps" } } @else {
            (on_field(squares))
            (key("0%", &format!("{}%", fixed(most.max(10.0), 0))))
        }
    }
}

pub fn paths(paths: &[Vec<Point>]) -> Markup {
    let lines = html! {
        @for (number, path) in paths.iter().enumerate() {
            g class={ "line line" (number) } {
                polyline points=(points(path.iter().copied())) {}
                @if let Some([x, y]) = path.last() { circle cx=(at(*x)) cy=(at(*y)) r="9" {} }
            }
        }
    };
    if paths.is_empty() { nothing() } else { on_field(lines) }
}

/// Contacts around a target's centre, with its rim and their mean, all in the heat's own unit.
pub fn target(heat: &Heat, radius: f64, mean: Point) -> Markup {
    /// Drawn in a square of twice this, of which a small target fills half.
    const HALF: f64 = 100.0;
    let most = heat.counts().max().unwrap_or(0);
    let scale = HALF / (-heat.origin[0]).min(radius * 2.4).max(heat.cell * 6.0);
    let [x, y] = mean.map(|offset| at(offset * scale));
    html! {
        @if most == 0 { (nothing()) } @else {
            svg.map viewBox="-100 -100 200 200" role="img" aria-label="Heat map around a target" {
                g transform={ "scale(" (fixed(scale, 3)) ")" } { (shaded_counts(heat, most)) }
                path.cross d="M-100 0h200M0 -100v200" {}
                circle.rim r=(at(radius * scale)) {}
                circle.centre cx=(x) cy=(y) r="4.5" {}
            }
            (key("1", &count(most)))
        }
    }
}

fn on_field(marks: Markup) -> Markup {
    html! {
        svg.map.field viewBox={ "0 0 " (tables::FIELD.x) " " (tables::FIELD.y) } role="img" aria-label="Map of the field" {
            (marks)
        }
    }
}

fn shade(share: f64) -> usize {
    ((share * RAMP.len() as f64) as usize).min(RAMP.len() - 1)
}

/// One path for each shade, on a grid of whole cells, which keeps the page small.
fn shaded_counts(heat: &Heat, most: u64) -> Markup {
    let mut outlines = RAMP.map(|_| String::new());
    for (y, row) in heat.rows.iter().enumerate() {
        for (x, &number) in row.iter().enumerate().filter(|(_, number)| **number > 0) {
            let outline = &mut outlines[shade((number as f64 / most as f64).sqrt())];
            write!(outline, "M{x} {y}h1v1h-1z").expect("a string takes any text");
        }
    }
    let [x, y] = heat.origin;
    html! {
        g.cells transform={ "translate(" (x) " " (y) ") scale(" (heat.cell) ")" } {
            @for (outline, colour) in outlines.iter().zip(RAMP).filter(|(o, _)| !o.is_empty()) {
                path d=(outline) fill=(colour) {}
            }
        }
    }
}

fn key(least: &str, most: &str) -> Markup {
    html! {
        p.ramp { (least) i style={ "background:linear-gradient(90deg," (RAMP.join(",")) ")" } {} (most) }
    }
}
