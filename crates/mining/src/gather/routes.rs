//! Tallying `routes.csv` and `streets.csv` into a map for each errand.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::Serialize;
use tables::Mode;
use tables::schema::{routes, streets};
use textfile::Problem;

use super::trace::Trace;
use super::{Maps, Pace, Play, Reader, Roster};
use crate::stats::{Moments, Point};

/// These bound the page and the memory, however much was driven.
const MAX_MAPS: usize = 12;
const MAX_ROUTES: usize = 24;
const MAX_ROUTES_IN_ALL: usize = 144;
const MAX_ROADS: usize = 2500;
const MAX_TARGETS: usize = 6;
/// A map shows this much beyond its routes, and is at least this wide.
const MARGIN_M: f64 = 60.0;
const LEAST_SIDE_M: f64 = 400.0;

/// Drives of one errand in one city, in metres east and north.
#[derive(Clone, Default, Serialize)]
pub struct CityMap {
    pub fingerprint: String,
    pub level: String,
    pub plays: usize,
    /// The south-west corner and the side of a square that holds the routes.
    pub corner: Point,
    pub side_m: f64,
    /// Of a few plays. The first is the one with the highest route ratio.
    pub routes: Vec<Vec<Point>>,
    /// Of that play.
    pub route_ratio: f64,
    pub targets: Vec<Point>,
    /// Those that cross the square: their ends and their width.
    #[serde(skip)]
    pub roads: Vec<([Point; 2], f64)>,
    pub has_every_road: bool,
    /// The task, where the logs say.
    pub task: String,
    /// Of each route.
    pub drivers: Vec<Driver>,
    #[serde(skip)]
    pub pace: Option<Pace>,
}

#[derive(Clone, Serialize)]
pub struct Driver {
    pub player_id: String,
    /// Which of the player's drives of this errand it was, from 1, if they had several.
    pub attempt: Option<usize>,
    pub route_ratio: f64,
}

pub fn read(reader: &mut Reader, maps: &mut Maps) -> Result<(), Problem> {
    let errands = errands(&reader.roster.plays);
    errands.iter().for_each(|places| maps.of(&reader.roster.plays[places[0]]).errands += 1);
    let chosen = choose(errands, &reader.roster.plays);
    for &place in chosen.iter().flat_map(|(_, drawn)| drawn) {
        reader.roster.plays[place].trace = Some(Trace::default());
    }
    reader.rows(&[routes::t_ms, routes::x_m, routes::y_m, routes::heading_deg], |row, place| {
        let t_ms = row.number(routes::t_ms)?;
        let at = [row.number(routes::x_m)?, row.number(routes::y_m)?];
        row.number(routes::heading_deg)?;
        if let Some(trace) = place.play.and_then(|play| play.trace.as_mut()) {
            trace.add(t_ms, at);
        }
        Ok(())
    })?;
    let roster = &reader.roster;
    maps.cities.extend(chosen.iter().filter_map(|(all, drawn)| CityMap::new(all, drawn, roster)));
    read_streets(reader, &mut maps.cities)
}

fn mean_ratio(play: &Play) -> f64 {
    Moments::of(play.trials.iter().map(|trial| trial.route_ratio)).mean()
}

/// The places of each errand's plays: the most driven first, and among equals one from each city in
/// turn.
fn errands(plays: &[Play]) -> Vec<Vec<usize>> {
    let mut cities = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
    let drives = plays.iter().enumerate().filter(|(_, play)| play.is(Mode::CITY));
    for (place, play) in drives.filter(|(_, play)| play.is_covered) {
        let city = if play.fingerprint.is_empty() { &play.level } else { &play.fingerprint };
        cities.entry(city).or_default().entry((&play.errand, play.pace)).or_default().push(place);
    }
    let mut errands =
        Vec::from_iter(cities.into_values().flat_map(|city| city.into_values().enumerate()));
    errands.sort_by_key(|(turn, places)| (Reverse(places.len()), *turn));
    errands.into_iter().map(|(_, places)| places).collect()
}

/// The plays of each errand that there is room for, and those to draw: evenly spread from the
/// highest route ratio to the lowest.
fn choose(errands: Vec<Vec<usize>>, plays: &[Play]) -> Vec<(Vec<usize>, Vec<usize>)> {
    let mut room = MAX_ROUTES_IN_ALL;
    let spread = |mut places: Vec<usize>| {
        let (all, drawn) = (places.len(), places.len().min(MAX_ROUTES));
        room = room.checked_sub(drawn)?;
        let ratio = |&place: &usize| mean_ratio(&plays[place]).max(0.0);
        places.sort_by(|a, b| ratio(b).total_cmp(&ratio(a)));
        let drawn = (0..drawn).map(|nth| places[nth * all / drawn]).collect();
        Some((places, drawn))
    };
    errands.into_iter().take(MAX_MAPS).map_while(spread).collect()
}

impl Driver {
    fn new(play: &Play, all: &[usize], roster: &Roster) -> Self {
        let (player_id, began) =
            (roster.player_of(play), |it: &Play| (it.sitting, it.clock.start_ms as u64));
        let own = all
            .iter()
            .map(|&place| &roster.plays[place])
            .filter(|it| roster.player_of(it) == player_id);
        let earlier = own.clone().filter(|other| began(other) < began(play)).count();
        let attempt = (own.count() > 1).then_some(earlier + 1);
        Self { player_id: player_id.to_owned(), attempt, route_ratio: mean_ratio(play) }
    }
}

impl CityMap {
    /// None if no play that was chosen has a route.
    fn new(all: &[usize], drawn: &[usize], roster: &Roster) -> Option<Self> {
        let traced = drawn.iter().map(|&place| &roster.plays[place]);
        let traced = traced.filter_map(|play| Some((play, play.trace.as_ref()?.outline())));
        let (drives, routes): (Vec<_>, Vec<_>) = traced.filter(|(_, at)| !at.is_empty()).unzip();
        let first = drives.first()?;
        // One who gave up has no trial for the later targets.
        let furthest = drives.iter().rev().max_by_key(|play| play.trials.len())?;
        let targets = furthest.trials.iter().filter_map(|trial| trial.target).take(MAX_TARGETS);
        let targets = Vec::from_iter(targets);
        let spans = [0, 1].map(|axis| {
            let values = || routes.iter().flatten().chain(&targets).map(|at| at[axis]);
            [values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max)]
        });
        let sides = spans.map(|[low, high]| high - low + 2.0 * MARGIN_M);
        let side_m = sides[0].max(sides[1]).max(LEAST_SIDE_M);
        Some(Self {
            fingerprint: first.fingerprint.clone(),
            level: first.level.clone(),
            plays: all.len(),
            corner: spans.map(|[low, high]| (low + high - side_m) / 2.0),
            side_m,
            routes,
            route_ratio: mean_ratio(first),
            targets,
            task: furthest.trials.first().map(|trial| trial.task.clone()).unwrap_or_default(),
            drivers: drives.iter().map(|play| Driver::new(play, all, roster)).collect(),
            pace: Some(first.pace),
            ..Self::default()
        })
    }

    fn shows(&self, [from, to]: [Point; 2]) -> bool {
        (0..2).all(|axis| {
            from[axis].max(to[axis]) >= self.corner[axis]
                && from[axis].min(to[axis]) <= self.corner[axis] + self.side_m
        })
    }
}

/// Any sitting that drove a city may give its streets, whether or not the request covers it.
fn read_streets(reader: &mut Reader, cities: &mut [CityMap]) -> Result<(), Problem> {
    use streets::{fingerprint, from_x_m, from_y_m, road, to_x_m, to_y_m, width_m};
    let mut roads = vec![BTreeMap::<u32, _>::new(); cities.len()];
    reader.logs.rows(&[fingerprint, road, from_x_m, from_y_m, to_x_m, to_y_m, width_m], |row| {
        let mark = row.text(fingerprint);
        for (city, roads) in cities.iter().zip(&mut roads).filter(|it| it.0.fingerprint == mark) {
            let from = [row.number(from_x_m)?, row.number(from_y_m)?];
            let ends = [from, [row.number(to_x_m)?, row.number(to_y_m)?]];
            let (number, width) = (row.whole(road)?, row.number(width_m)?);
            if city.shows(ends) && roads.len() <= MAX_ROADS {
                roads.insert(number, (ends, width));
            }
        }
        Ok(())
    })?;
    for (city, roads) in cities.iter_mut().zip(roads) {
        city.has_every_road = (1..=MAX_ROADS).contains(&roads.len());
        city.roads = roads.into_values().collect();
    }
    Ok(())
}
