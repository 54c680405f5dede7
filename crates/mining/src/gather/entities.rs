//! Tallying `entities.csv`.

use tables::schema::entities::{self, entity_id, entity_kind, x, y};
use tables::{Mode, Role};
use textfile::Problem;

use super::{Maps, Play, Reader, of_kind};
use crate::stats::{Moments, Point, distance};

/// A tap is matched with the samples up to this long before it, which is at least one.
const LOOK_BACK_MS: f64 = 250.0;
/// A tap further than this from every enemy's rim was for none of them.
const AIM_REACH_MM: f64 = 10.0;

pub fn read(reader: &mut Reader, maps: &mut Maps) -> Result<(), Problem> {
    reader.rows(&[entities::t_ms, entity_id, entity_kind, x, y, entities::radius], |row, place| {
        let (t_ms, at) = (row.number(entities::t_ms)?, [row.number(x)?, row.number(y)?]);
        let (radius, kind) = (row.maybe(entities::radius)?, row.text(entity_kind));
        let Some(play) = place.play else { return Ok(()) };
        match (Role::of(kind), radius) {
            (role @ (Role::Enemy | Role::Powerup | Role::WhiteCell), _) if play.is(Mode::SWIPE) => {
                let series = match role {
                    Role::Enemy => 0,
                    Role::Powerup => 1,
                    _ => 2,
                };
                play.bin(t_ms).into_iter().for_each(|bin| bin.sightings[series] += 1);
                if let Some(radius) = radius.filter(|_| role == Role::Enemy) {
                    of_kind(&mut maps.of(play).radii, kind, Moments::default).add(radius);
                }
            }
            (Role::Enemy, Some(radius)) if play.is(Mode::TAP) => {
                size_taps(play, t_ms, row.id(entity_id), at, radius)
            }
            (Role::Monocyte | Role::WhiteCell, _) if play.is(Mode::DRAG) => {
                play.has_monocyte = true;
                play.sight(t_ms, at);
                maps.of(play).drag_monocyte.add(at);
            }
            _ => {}
        }
        Ok(())
    })
}

/// Gives this enemy's radius to the taps that were for it, as far as is known yet.
fn size_taps(play: &mut Play, t_ms: f64, id: &str, centre: Point, radius: f64) {
    let reach = AIM_REACH_MM / play.mm_per_unit;
    let first = play.taps.partition_point(|tap| tap.t_ms < t_ms);
    for tap in play.taps[first..].iter_mut().take_while(|tap| tap.t_ms <= t_ms + LOOK_BACK_MS) {
        let gap = match (&tap.entity_id, tap.at) {
            (Some(aim), _) if **aim == *id => f64::NEG_INFINITY,
            (None, Some(at)) => distance(at, centre) - radius,
            _ => continue,
        };
        if gap < tap.gap.min(reach) {
            (tap.gap, tap.radius) = (gap, Some(radius));
        }
    }
}
