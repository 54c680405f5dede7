//! One pass over each table, into tallies.
//!
//! Each visitor reads all its cells before it counts anything, since a last row may prove to be
//! cut off.

mod city;
mod entities;
mod events;
mod levels;
mod listing;
mod play;
mod roster;
mod routes;
mod sitting;
mod strokes;
mod touches;
mod trace;

use std::collections::BTreeMap;
use std::io::Write;
use std::sync::LazyLock;

use tables::schema::{accelerometer, gestures, states};
use tables::{Declared, Key, Logs, Meter, Mode, Row, Table};
use textfile::Problem;

pub use self::city::Trial;
pub use self::levels::paces;
pub use self::play::{BIN_S, Pace, Play, TapKind};
use self::roster::{Place, Roster};
pub use self::routes::{CityMap, Driver};
pub use self::sitting::Sitting;
pub use self::strokes::StrokeShapes;
use crate::Request;
use crate::stats::{Heat, Histogram, Moments, Point, distance};

const ROWS_BETWEEN_REPORTS: u32 = 1 << 15;

/// All that is kept of the logs.
pub struct Data {
    pub roster: Roster,
    pub maps: Maps,
}

/// What is only ever shown for all players together.
#[derive(Default)]
pub struct Maps {
    /// Where fingers came down, by mode, or `other` outside any play.
    pub touches: BTreeMap<String, Heat>,
    by_pace: BTreeMap<Pace, PacedMaps>,
    /// The most-driven first.
    pub cities: Vec<CityMap>,
    pub strokes: StrokeShapes,
    /// Plays that began and have no row in `plays.csv`.
    pub unfinished_plays: u64,
}

impl Maps {
    /// Blank if nothing was tallied at that pace.
    pub fn at(&self, pace: Option<Pace>) -> &PacedMaps {
        static BLANK: LazyLock<PacedMaps> = LazyLock::new(PacedMaps::default);
        pace.and_then(|pace| self.by_pace.get(&pace)).unwrap_or(&BLANK)
    }

    fn of(&mut self, play: &Play) -> &mut PacedMaps {
        self.by_pace.entry(play.pace).or_default()
    }
}

/// The same, of the plays at one pace.
pub struct PacedMaps {
    pub swipe_angles: Histogram,
    pub swipe_lengths: Histogram,
    /// By the kind of target.
    pub swipe_targets: BTreeMap<String, SwipeTarget>,
    /// Hits after no rebound, one, two, and more.
    pub hits_by_rebounds: [u64; 4],
    /// The radii of the things in Swipe, by kind.
    pub radii: BTreeMap<String, Moments>,
    pub drag_speeds: Histogram,
    pub drag_finger: Heat,
    pub drag_monocyte: Heat,
    /// How many errands were driven, with a map or not.
    pub errands: usize,
}

impl Default for PacedMaps {
    fn default() -> Self {
        Self {
            swipe_angles: Histogram::new(-92.5, 92.5, 37),
            swipe_lengths: Histogram::new(0.0, 600.0, 30),
            swipe_targets: BTreeMap::new(),
            hits_by_rebounds: [0; 4],
            radii: BTreeMap::new(),
            drag_speeds: Histogram::new(0.0, 150.0, 30),
            drag_finger: Heat::default(),
            drag_monocyte: Heat::default(),
            errands: 0,
        }
    }
}

pub struct SwipeTarget {
    pub on_screen: Heat,
    pub on_target: Heat,
    pub offset: [Moments; 2],
}

/// Reads tables, and tells how far it has come.
struct Reader<'a> {
    logs: &'a mut Logs,
    meter: Meter,
    progress: &'a mut dyn FnMut(f32),
    roster: Roster,
}

impl Reader<'_> {
    /// Visits the rows that the request covers, each with its sitting and its play.
    fn rows<T: Declared>(
        &mut self,
        columns: &[Key<T>],
        mut visit: impl FnMut(&Row, Place) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        self.all_rows(columns, |row, roster| {
            roster.place(row).map_or(Ok(()), |place| visit(row, place))
        })
    }

    fn all_rows<T: Declared>(
        &mut self,
        columns: &[Key<T>],
        mut visit: impl FnMut(&Row, &mut Roster) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let mut rows = 0_u32;
        self.logs.rows(columns, |row| {
            rows = (rows + 1) % ROWS_BETWEEN_REPORTS;
            if rows == 0 {
                (self.progress)(self.meter.share());
            }
            visit(row, &mut self.roster)
        })
    }
}

pub fn gather(
    logs: &mut Logs,
    request: &Request,
    pace: Option<Pace>,
    strokes: &mut dyn Write,
    progress: &mut dyn FnMut(f32),
) -> Result<Data, Problem> {
    let meter = logs.meter(Table::ALL);
    let roster = Roster::read(logs, request, pace)?;
    let mut reader = Reader { logs, meter, progress, roster };
    let mut maps = Maps::default();
    // States give each play its clock, and events the taps that entities then give a size.
    states(&mut reader)?;
    gestures(&mut reader, &mut maps)?;
    events::read(&mut reader, &mut maps)?;
    entities::read(&mut reader, &mut maps)?;
    touches::read(&mut reader, &mut maps, strokes)?;
    accelerometer(&mut reader)?;
    city::read_trials(&mut reader)?;
    routes::read(&mut reader, &mut maps)?;
    (reader.progress)(1.0);
    Ok(Data { roster: reader.roster, maps })
}

fn states(reader: &mut Reader) -> Result<(), Problem> {
    let counts = [states::lives, states::score, states::killed, states::missed];
    reader.rows(&[&[states::t_ms, states::resource], &counts[..]].concat(), |row, place| {
        let (t_ms, resource) = (row.number(states::t_ms)?, row.maybe(states::resource)?);
        counts.iter().try_for_each(|&count| row.maybe(count).map(drop))?;
        if let Some(play) = place.play {
            play.clock.note_sample(t_ms);
            play.most_resource = play.most_resource.max(resource.unwrap_or(0.0));
        }
        Ok(())
    })?;
    reader.roster.plays.iter_mut().for_each(|play| play.clock.find_pauses());
    Ok(())
}

fn gestures(reader: &mut Reader, maps: &mut Maps) -> Result<(), Problem> {
    use gestures::{duration_ms, kind, x0, x1, y0, y1};
    reader.rows(&[gestures::t_ms, kind, x0, y0, x1, y1, duration_ms], |row, place| {
        let (t_ms, _) = (row.number(gestures::t_ms)?, row.maybe(duration_ms)?);
        let (from, to) = ([row.number(x0)?, row.number(y0)?], [row.number(x1)?, row.number(y1)?]);
        let is_swipe = row.text(kind).eq_ignore_ascii_case("swipe");
        if let Some(play) = place.play.filter(|play| is_swipe && play.is(Mode::SWIPE)) {
            let angle_deg = libm::atan2(to[0] - from[0], from[1] - to[1]).to_degrees();
            play.swipe_angle_deg.add(angle_deg);
            play.swipe_length.add(distance(from, to));
            play.bin(t_ms).into_iter().for_each(|bin| bin.swipes += 1);
            let maps = maps.of(play);
            maps.swipe_angles.add(angle_deg);
            maps.swipe_lengths.add(distance(from, to));
        }
        Ok(())
    })
}

fn accelerometer(reader: &mut Reader) -> Result<(), Problem> {
    use accelerometer::{t_ms, x, y, z};
    reader.rows(&[x, y, z, t_ms], |row, place| {
        let (g, _) = ([row.number(x)?, row.number(y)?, row.number(z)?], row.number(t_ms)?);
        let values = [g[0], g[1], g[2], (g[0] * g[0] + g[1] * g[1] + g[2] * g[2]).sqrt()];
        place.sitting.accelerometer.iter_mut().zip(values).for_each(|(sum, value)| sum.add(value));
        Ok(())
    })
}

/// Two cells that hold a place, unless either is empty.
fn point<T: Declared>(row: &Row, x: Key<T>, y: Key<T>) -> Result<Option<Point>, Problem> {
    Ok(row.maybe(x)?.zip(row.maybe(y)?).map(Point::from))
}

/// The entry for a kind of thing or of play, whatever its letter case. Only a new kind allocates.
fn of_kind<'a, T>(
    kinds: &'a mut BTreeMap<String, T>,
    kind: &str,
    new: impl FnOnce() -> T,
) -> &'a mut T {
    /// The game has a quarter as many. Any more are lumped together, to bound the page.
    const MAX_KINDS: usize = 64;
    if kinds.contains_key(kind) {
        return kinds.get_mut(kind).expect("it was just found");
    }
    let kind = kind.to_lowercase();
    let is_room = kinds.len() < MAX_KINDS || kinds.contains_key(&kind);
    kinds.entry(if is_room && !kind.is_empty() { kind } else { "other".into() }).or_insert_with(new)
}
