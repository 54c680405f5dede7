//! The section on Tap.

use super::{Offsets, Size, Tap};
use crate::parts::prelude::*;

pub fn draw(tap: &Tap) -> Section {
    let totals = &tap.totals;
    let mut lead = format!(
        "In {}: {}, {} missed, and {} hit by mistake.",
        several(totals.plays, "play"),
        several(totals.hits, "hit"),
        count(totals.misses),
        several(totals.wrong_hits, "red cell"),
    );
    if tap.hit_offsets.x_mm.players >= crate::hypothesis::MIN_PLAYERS {
        let offset = shift([tap.hit_offsets.x_mm.mean, tap.hit_offsets.y_mm.mean]);
        lead += &format!(" The hits imply shifting a right hand's hit areas {offset}.");
    }
    let width = |size: &Size| match (size.from_mm, size.to_mm) {
        (0.0, to) => format!("Under {to} mm"),
        (from, f64::INFINITY) => format!("From {from} mm"),
        (from, to) => format!("{from} to {to} mm"),
    };
    let sizes = tap.errors_by_size.iter().map(|size| (width(size), size.error_percent));
    let body = html! {
        div.maps {
            (card("Hits", "On the screen", maps::field(&tap.hit_heat)))
            (card("Misses", "On the screen", maps::field(&tap.miss_heat)))
            (card("Ratio", "Misses in 100 taps", maps::percentages(&tap.miss_percent)))
            (card("Red cells", "Hit by mistake", maps::field(&tap.wrong_hit_heat)))
        }
        div.cards {
            (offsets("Offset of hits", &tap.hit_offsets))
            (offsets("Offset on red cells", &tap.wrong_hit_offsets))
            (card(
                "Errors by target size",
                "Taps that failed, by the width of the nearest enemy. Mean over players, with its 95% interval",
                charts::intervals(sizes, "%"),
            ))
        }
    };
    Section::new("Tap", lead, totals.plays > 0, body)
}

fn offsets(title: &str, offsets: &Offsets) -> Markup {
    let mean = [offsets.x_mm.mean, offsets.y_mm.mean];
    let note = match offsets.x_mm.players {
        0 => "From the centre".to_owned(),
        _ => format!(
            "The dot is the mean, {}, and the ring a usual rim. Left hands are mirrored",
            shift(mean)
        ),
    };
    card(title, &note, maps::target(&offsets.heat_mm, offsets.mean_radius_mm, mean))
}
