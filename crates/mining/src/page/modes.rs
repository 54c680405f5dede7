//! The sections on each mode, and on strokes.

use maud::{Markup, html};

use super::people::capitalised;
use super::{Section, card, charts, maps};
use crate::gather::StrokeShapes;
use crate::parts::drag::Drag;
use crate::parts::pace::Pace;
use crate::parts::puzzle::{Grade, Puzzle};
use crate::parts::swipe::{Swipe, Target};
use crate::parts::tap::{Offsets, Size, Tap};
use crate::stats::Estimate;
use crate::words::{amount, count, several, shift, spaced};

pub fn swipe(swipe: &Swipe) -> Section {
    let lead =
        format!("{} in {}.", several(swipe.angle_deg.n, "swipe"), several(swipe.plays, "play"));
    let angle =
        format!("0° is up. The gold line is the mean, {}", amount(swipe.angle_deg.mean(), "°"));
    let length = format!("Swipes; the mean is {}", amount(swipe.length.mean(), "units"));
    let rebounds = format!(
        "Hits, by the cell's rebounds before them. The logs have {} for {} launched",
        several(swipe.rebounds, "rebound"),
        several(swipe.launches, "cell")
    );
    let bounces = ["Direct", "One", "Two", "More"].into_iter().zip(swipe.hits_by_rebounds);
    let body = html! {
        div.cards {
            (card("Angle", &angle, charts::fan(&swipe.angles, swipe.angle_deg.mean())))
            (card("Length", &length, charts::histogram(&swipe.lengths, "units")))
            (card("Rebounds", &rebounds, charts::bars(bounces)))
            @for (kind, target) in &swipe.targets { (hits_on(kind, target)) }
            @for (level, curves) in &swipe.pace {
                (card(&format!("Pace of {level}"), "Mean number on the field", pace(curves)))
            }
        }
    };
    Section::new("swipe", "Swipe", lead, swipe.plays > 0, body)
}

fn hits_on(kind: &str, target: &Target) -> Markup {
    let mean = [target.offset_x.mean(), target.offset_y.mean()];
    let hits = several(target.on_screen.total(), "hit");
    let note = format!("{hits} on the screen, and on the target with their mean as a dot");
    let both = html! {
        div.pair {
            div { (maps::field(&target.on_screen)) }
            div { (maps::target(&target.on_target, target.mean_radius, mean)) }
        }
    };
    card(&format!("Hits: {}", spaced(kind)), &note, both)
}

/// The curves stop where fewer than a quarter of the plays are left.
fn pace(pace: &Pace) -> Markup {
    let steps = pace.plays.iter().take_while(|&&plays| 4 * plays >= pace.plays[0]).count();
    let series = [
        ("Enemies", &pace.enemies),
        ("Powerups", &pace.powerups),
        ("White cells", &pace.white_cells),
        ("Launches a second", &pace.launches_per_s),
    ];
    charts::lines(&series.map(|(name, values)| (name, &values[..steps])), pace.step_s)
}

pub fn tap(tap: &Tap) -> Section {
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
    Section::new("tap", "Tap", lead, totals.plays > 0, body)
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

pub fn drag(drag: &Drag) -> Section {
    let mut lead = format!("{}.", several(drag.plays, "play"));
    if drag.speed_mm_per_s.players > 0 {
        lead +=
            &format!(" A finger drags at {} on average.", amount(drag.speed_mm_per_s.mean, "mm/s"));
    }
    let mut endings: Vec<_> =
        drag.endings.iter().map(|(how, &plays)| (ending(how), plays)).collect();
    endings.sort_by_key(|(_, plays)| std::cmp::Reverse(*plays));
    let lost = match drag.median_loss_s {
        median if median.is_nan() => "Plays".to_owned(),
        median => format!("Plays; the median is {}", amount(median, "s")),
    };
    let body = html! {
        div.maps {
            (card("Paths", "How a few plays began", maps::paths(&drag.paths)))
            (card("Time spent", "Over all plays", maps::field(&drag.heat)))
            (card("Losses", "Where plays were lost", maps::field(&drag.loss_heat)))
        }
        div.cards {
            (card("Speed", "Steps of the finger", charts::histogram(&drag.speeds_mm_per_s, "mm/s")))
            (card("Why plays end", "Plays", charts::bars(endings)))
            (card("When plays are lost", &lost, charts::histogram(&drag.loss_times_s, "seconds of play")))
        }
    };
    Section::new("drag", "Drag", lead, drag.plays > 0, body)
}

fn ending(how: &str) -> String {
    match how {
        "won" | "quit" => capitalised(how),
        "lost" => "Lost: no cause logged".to_owned(),
        cause => format!("Lost: {}", spaced(cause)),
    }
}

pub fn puzzle(puzzle: &Puzzle) -> Section {
    let lead = format!(
        "{}. If the grading is sound, effort rises with the grade.",
        several(puzzle.plays, "play")
    );
    let by_grade = |title, unit, measure: fn(&Grade) -> Estimate| {
        let rows = puzzle.grades.iter().map(|grade| (&grade.name, measure(grade)));
        card(title, "Mean over players, with its 95% interval", charts::intervals(rows, unit))
    };
    let classes = puzzle.classes.iter().map(|(class, &wins)| (format!("Class {class}"), wins));
    let body = html! {
        div.cards {
            (by_grade("Time a play", "s", |grade| grade.time_s))
            (by_grade("Undos a play", "", |grade| grade.undos))
            (by_grade("Hints a play", "", |grade| grade.hints))
            (by_grade("Class of solution", "", |grade| grade.class))
            (card("Classes reached", "Plays that reached END", charts::bars(classes)))
        }
    };
    Section::new("puzzle", "Puzzle", lead, puzzle.plays > 0, body)
}

pub fn strokes(strokes: &StrokeShapes) -> Section {
    let lead = format!(
        "{}, each one finger from down to up. The strokes CSV, written with this page, has a row \
         of features for each: duration, length, straightness and speed percentiles.",
        several(strokes.duration_ms.n, "stroke")
    );
    let body = html! {
        div.cards {
            (card("Duration", "Strokes; the last bar takes all longer ones", charts::histogram(&strokes.durations_ms, "ms")))
            (card("Straightness", "Strokes that travel; 1 is a straight line", charts::histogram(&strokes.straightness, "distance over length")))
        }
    };
    Section::new("strokes", "Strokes", lead, strokes.duration_ms.n > 0, body)
}
