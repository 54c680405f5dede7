//! The routes of each errand, over a map of its city.

use crate::gather::{CityMap, Driver, Pace};
use crate::page::charts::at;
use crate::parts::prelude::*;

/// A map is drawn in a square of this side, in whole numbers.
const SIDE: f64 = 1000.0;
/// A picture holds this many routes, each with a colour and a letter.
const LANES: usize = ASIDES.len();
/// How far to the right of the street each is drawn.
const ASIDES: [f64; 4] = [0.0, 11.0, -11.0, 22.0];
/// A letter this far from other letters and targets is clear of them.
const CLEAR: f64 = 70.0;

pub fn maps(maps: &[CityMap], errands: usize) -> Markup {
    html! {
        @if !maps.is_empty() && errands > maps.len() {
            p.lead {
                "Each errand has its own start and targets. These are the " (maps.len()) " most driven of "
                (errands) "; " code { "--level" } " narrows them."
            }
        }
        div.cards {
            @for (number, map) in maps.iter().enumerate() {
                @for first in (0..map.routes.len()).step_by(LANES) {
                    (card(&title(number, maps), &note(map, first), picture(map, number, first)))
                }
            }
        }
    }
}

/// A route over the shortest one.
pub fn ratio(ratio: f64) -> String {
    format!("{}{}", if ratio.is_finite() { "×" } else { "" }, fixed(ratio, 2))
}

fn title(number: usize, maps: &[CityMap]) -> String {
    let level = &maps[number].level;
    let alike = |maps: &[CityMap]| maps.iter().filter(|map| map.level == *level).count();
    match alike(maps) {
        1 => format!("Routes: {level}"),
        _ => format!("Routes: {level}, errand {}", alike(&maps[..=number])),
    }
}

fn note(map: &CityMap, first: usize) -> String {
    let (drawn, plays) = (map.routes.len(), several(map.plays, "play"));
    let parts = [
        capitalised(&map.task.replace('-', " ")),
        match first {
            0 if drawn < map.plays => format!("{drawn} of {plays}"),
            0 => plays,
            _ => String::new(),
        },
        match (drawn > LANES, (first + LANES).min(drawn)) {
            (false, _) => String::new(),
            (true, last) if last == first + 1 => format!("Route {last}"),
            (true, last) => format!("Routes {} to {last}, the longest first", first + 1),
        },
        match (map.has_every_road, map.roads.is_empty()) {
            (true, _) => "North is up",
            (false, true) => "The logs lack its streets",
            (false, false) => "Some streets are left out",
        }
        .to_owned(),
    ];
    Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join(". ")
}

/// The routes from `first` on, side by side so that none hides another.
fn picture(map: &CityMap, number: usize, first: usize) -> Markup {
    let scale = SIDE / map.side_m;
    let place = |[x, y]: Point| {
        let far = |units: f64| units.clamp(-9.0 * SIDE, 9.0 * SIDE).round();
        [far((x - map.corner[0]) * scale), far(SIDE - (y - map.corner[1]) * scale)]
    };
    let line = |points: &[Point]| charts::points(points.iter().map(|point| point.map(at)));
    let narrowest_m = map.roads.iter().map(|road| road.1).fold(f64::MAX, f64::min);
    let streets = |are_main: bool| -> String {
        let roads = map.roads.iter().filter(|road| (road.1 > 1.2 * narrowest_m) == are_main);
        roads.map(|(ends, _)| format!("M{}", line(&ends.map(place)))).collect()
    };
    let shown = &map.routes[first..map.routes.len().min(first + LANES)];
    let routes =
        Vec::from_iter(shown.iter().zip(ASIDES).map(|(route, aside)| {
            beside(&Vec::from_iter(route.iter().copied().map(place)), aside)
        }));
    let (start, targets) =
        (place(map.routes[0][0]), Vec::from_iter(map.targets.iter().copied().map(place)));
    let badges = badges(&routes, [&targets[..], &[start]].concat());
    let (bar_m, id) = (
        charts::round_step(map.side_m),
        format!("streets-{number}-{}", map.pace.map_or(1.0, Pace::setting)),
    );
    let letter = |lane: usize| char::from(b'A' + (first + lane) as u8);
    html! {
        svg.map.town viewBox={ "0 0 " (SIDE) " " (SIDE) } role="img" aria-label="Routes over a map of the city" {
            @if first == 0 {
                g id=(id) { path.street d=(streets(false)) {} path.street.main d=(streets(true)) {} }
            } @else {
                use href={ "#" (id) } {}
            }
            @for (lane, route) in routes.iter().enumerate() {
                polyline.route.{ "lane" (lane) } points=(line(route)) {}
            }
            circle.start cx=(start[0]) cy=(start[1]) r="20" {}
            @for (number, [x, y]) in (1..).zip(targets) {
                circle.stop cx=(x) cy=(y) r="27" {}
                text.dark x=(x) y=(y + 13.0) { (number) }
            }
            @for (lane, [x, y]) in badges.into_iter().enumerate() {
                rect.badge.{ "lane" (lane) } x=(x - 24.0) y=(y - 24.0) width="48" height="48" rx="10" {}
                text.dark x=(x) y=(y + 13.0) { (letter(lane)) }
            }
            path.ruler d={ "M30 955v15h" (at(bar_m * scale)) "v-15" } {}
            text x=(at(30.0 + bar_m * scale / 2.0)) y="948" { (amount(bar_m, "m")) }
        }
        ul.drivers {
            @for (lane, driver) in map.drivers[first..].iter().take(LANES).enumerate() {
                li { b.{ "lane" (lane) } { (letter(lane)) } (name(driver)) }
            }
        }
        @if first == 0 { p.key {
            span { svg { circle.start cx="18" cy="5" r="4" {} } "Start" }
            @if !map.targets.is_empty() { span { svg { circle.stop cx="18" cy="5" r="4.5" {} } "Targets, in order" } }
        } }
    }
}

fn name(driver: &Driver) -> String {
    let attempt = driver.attempt.map(|attempt| format!(", try {attempt}")).unwrap_or_default();
    let length = Some(driver.route_ratio).filter(|ratio| ratio.is_finite());
    let length = length.map(|it| format!(": {} the shortest", ratio(it))).unwrap_or_default();
    format!("{}{attempt}{length}", driver.player_id)
}

/// A route moved to its own right, whichever way it runs.
fn beside(route: &[Point], aside: f64) -> Vec<Point> {
    let right = |from: Point, to: Point| {
        [from[1] - to[1], to[0] - from[0]].map(|it| it / distance(from, to).max(1.0))
    };
    let moved = |(index, &point): (usize, &Point)| {
        let before = right(route[index.saturating_sub(1)], point);
        let after = right(point, route[(index + 1).min(route.len() - 1)]);
        // A mitre, kept short where the route turns round.
        let mitre = (1.0 + before[0] * after[0] + before[1] * after[1]).max(0.7);
        [0, 1].map(|axis| (point[axis] + aside * (before[axis] + after[axis]) / mitre).round())
    };
    route.iter().enumerate().map(moved).collect()
}

/// A place for each route's letter: clear of what is `taken`, and where it runs alone if it does.
fn badges(routes: &[Vec<Point>], mut taken: Vec<Point>) -> Vec<Point> {
    const STEP: f64 = 30.0;
    const MAX_STEPS: f64 = 8.0;
    let along = |route: &Vec<Point>| {
        let stretches = route.windows(2).flat_map(|ends| {
            let steps = (distance(ends[0], ends[1]) / STEP).clamp(1.0, MAX_STEPS) as u32;
            (1..=steps).map(move |step| {
                let share = f64::from(step) / f64::from(steps);
                [0, 1].map(|axis| (ends[0][axis] + (ends[1][axis] - ends[0][axis]) * share).round())
            })
        });
        Vec::from_iter(stretches.chain([route[0]]))
    };
    let (spots, known) = (Vec::from_iter(routes.iter().map(along)), taken.len());
    let gap = |spot: Point, others: &[Point]| {
        others.iter().map(|&it| distance(spot, it)).fold(2.0 * CLEAR, f64::min)
    };
    for (lane, own) in spots.iter().enumerate() {
        let others = [&spots[..lane], &spots[lane + 1..]].concat().concat();
        let merits = own
            .iter()
            .map(|&spot| (10.0 * gap(spot, &taken).min(CLEAR) + gap(spot, &others), spot));
        let best = merits.max_by(|a, b| a.0.total_cmp(&b.0));
        taken.extend(best.map(|(_, spot)| spot));
    }
    taken.split_off(known)
}
