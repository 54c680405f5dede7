//! Tallying `events.csv`.

use tables::schema::{Events, events};
use tables::{EventKind, Key, Mode, Role, Row};
use textfile::Problem;

use super::play::Tap;
use super::{Maps, PacedMaps, Play, Reader, SwipeTarget, TapKind, of_kind, point};
use crate::stats::{Heat, Point};

const COLUMNS: &[Key<Events>] = {
    use events::*;
    &[t_ms, kind, entity_id, entity_kind, x, y, target_x, target_y, value, radius, detail]
};
/// A map of hits on a target reaches past the rim of the largest boss.
const TARGET_REACH_UNITS: f64 = 100.0;

struct Event<'a> {
    t_ms: f64,
    entity_id: &'a str,
    entity_kind: &'a str,
    at: Option<Point>,
    target: Option<Point>,
    value: Option<f64>,
    radius: Option<f64>,
}

impl<'a> Event<'a> {
    fn read(row: &Row<'a>) -> Result<Self, Problem> {
        Ok(Self {
            t_ms: row.number(events::t_ms)?,
            entity_id: row.id(events::entity_id),
            entity_kind: row.text(events::entity_kind),
            at: point(row, events::x, events::y)?,
            target: point(row, events::target_x, events::target_y)?,
            // Other writers may put a word here.
            value: row.maybe(events::value).unwrap_or(None),
            radius: row.maybe(events::radius)?,
        })
    }

    fn offset(&self) -> Option<Point> {
        self.at.zip(self.target).map(|(at, centre)| [at[0] - centre[0], at[1] - centre[1]])
    }
}

pub fn read(reader: &mut Reader, maps: &mut Maps) -> Result<(), Problem> {
    reader.all_rows(COLUMNS, |row, roster| {
        let event = Event::read(row)?;
        let kind = row.text(events::kind).parse().ok();
        let is_a_start = kind == Some(EventKind::Start);
        if roster.is_a_false_start(row) {
            return Ok(());
        }
        // Other writers' `start` may name no mode or level.
        if is_a_start && !event.entity_kind.is_empty() && !row.text(events::detail).is_empty() {
            let (level, board) = (row.text(events::detail), row.whole(events::value).ok());
            roster.note_start(row, event.t_ms, event.entity_kind, level, board);
        }
        let Some(place) = roster.place(row) else { return Ok(()) };
        match (place.play, kind) {
            (Some(play), Some(kind)) => tally(kind, &event, play, maps),
            _ => maps.unfinished_plays += u64::from(is_a_start),
        }
        Ok(())
    })?;
    if reader.roster.plays.iter().any(|play| play.starts > 1) {
        let cause = "events.csv has some plays' rows twice, so their events are counted twice";
        reader.logs.warn(Problem::new(cause).fix("remove the rows that repeat"));
    }
    reader.roster.settle_last_plays();
    maps.unfinished_plays -= reader.roster.repeated_plays();
    for play in &mut reader.roster.plays {
        play.taps.sort_by(|a, b| a.t_ms.total_cmp(&b.t_ms));
        play.taps.shrink_to_fit();
    }
    Ok(())
}

fn tally(kind: EventKind, event: &Event, play: &mut Play, maps: &mut Maps) {
    use EventKind::*;
    match kind {
        Start => play.starts += 1,
        TiltSteering => play.is_steered_by_tilt = true,
        Spawn if Role::of(event.entity_kind) == Role::Enemy => {
            if let Some([x, _]) = event.at.or(event.target) {
                play.spawn_x.add(x.clamp(0.0, tables::FIELD.x.into()));
            }
        }
        Launch if play.is(Mode::SWIPE) => {
            play.launches += 1;
            play.bin(event.t_ms).into_iter().for_each(|bin| bin.launches += 1);
        }
        Rebound if play.is(Mode::SWIPE) => play.rebounds += 1,
        Hit if play.is(Mode::SWIPE) => swipe_hit(event, maps.of(play)),
        Hit if play.is(Mode::TAP) => play.taps.push(tap(TapKind::Hit, event)),
        Miss if play.is(Mode::TAP) => play.taps.push(tap(TapKind::Miss, event)),
        WrongHit if play.is(Mode::TAP) => play.taps.push(tap(TapKind::WrongHit, event)),
        WrongHit
            if play.is(Mode::DRAG)
                && play.last_blunder.as_ref().is_none_or(|b| event.t_ms >= b.0) =>
        {
            play.last_blunder = Some((event.t_ms, event.entity_kind.to_lowercase()));
        }
        End if play.is(Mode::DRAG) => play.last_seen = event.at.map(|at| (f64::INFINITY, at)),
        Undo => play.undos += 1,
        Hint => play.hints += 1,
        _ => {}
    }
}

fn swipe_hit(event: &Event, maps: &mut PacedMaps) {
    let target = of_kind(&mut maps.swipe_targets, event.entity_kind, || SwipeTarget {
        on_screen: Heat::default(),
        on_target: Heat::around(TARGET_REACH_UNITS, 50),
        offset: Default::default(),
    });
    event.at.into_iter().for_each(|at| target.on_screen.add(at));
    if let Some(offset) = event.offset() {
        target.on_target.add(offset);
        target.offset.iter_mut().zip(offset).for_each(|(sum, units)| sum.add(units));
    }
    if let Some(rebounds) = event.value {
        maps.hits_by_rebounds[(rebounds as usize).min(maps.hits_by_rebounds.len() - 1)] += 1;
    }
}

fn tap(kind: TapKind, event: &Event) -> Tap {
    // A red cell that was hit is not what the tap was for.
    let names_its_aim = kind != TapKind::WrongHit && !event.entity_id.is_empty();
    let radius = event.radius.filter(|_| kind != TapKind::WrongHit);
    Tap {
        kind,
        t_ms: event.t_ms,
        at: event.at,
        offset: event.offset(),
        entity_id: (names_its_aim && radius.is_none()).then(|| event.entity_id.into()),
        radius,
        gap: if radius.is_some() { f64::NEG_INFINITY } else { f64::INFINITY },
    }
}
