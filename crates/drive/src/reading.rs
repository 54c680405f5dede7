//! The courses that were driven, read back from the logs.

use std::collections::BTreeMap;
use std::rc::Rc;

use city::{Point, Road, RoadKind};
use play::Reading;
use tables::schema::{Plays, plays, streets};
use tables::{Key, Logs, Row};
use textfile::Problem;

use crate::{Course, Orders, Streets, TaskId};

pub const COURSE: [Key<Plays>; 6] =
    [plays::fingerprint, plays::task, plays::targets, plays::leg_m, plays::patience, plays::map];

pub fn course(row: &Row, cities: &BTreeMap<String, Rc<Streets>>) -> Reading<Course> {
    let Some((fingerprint, streets)) = cities.get_key_value(row.text(plays::fingerprint)) else {
        return Ok(Err("its city is not whole in streets.csv".to_owned()));
    };
    let orders = Orders {
        task: row.word(plays::task, TaskId::ALL, TaskId::name)?,
        targets: row.whole(plays::targets)?,
        leg_m: row.whole(plays::leg_m)?,
        patience: row.whole(plays::patience)?,
        map: row.flag(plays::map)?,
    };
    Ok(Ok(Course::new(Rc::clone(streets), fingerprint.clone(), orders)))
}

#[derive(Default)]
struct Parts {
    nodes: BTreeMap<usize, Point>,
    roads: BTreeMap<usize, Road>,
}

/// Each city's streets, by its fingerprint. One whose rows are not all there is left out.
pub fn cities(logs: &mut Logs) -> Result<BTreeMap<String, Rc<Streets>>, Problem> {
    use streets::{fingerprint, from_x_m, from_y_m, road, to_x_m, to_y_m, width_m};
    let mut cities = BTreeMap::<String, Parts>::new();
    let ends = [streets::from, streets::to];
    let others = [fingerprint, road, from_x_m, from_y_m, to_x_m, to_y_m, width_m];
    logs.rows(&[&ends[..], &others].concat(), |row| {
        let parts = cities.entry(row.text(fingerprint).to_owned()).or_default();
        let (from, to, width) = (row.whole(ends[0])?, row.whole(ends[1])?, row.number(width_m)?);
        parts.nodes.insert(from, Point::new(row.number(from_x_m)?, row.number(from_y_m)?));
        parts.nodes.insert(to, Point::new(row.number(to_x_m)?, row.number(to_y_m)?));
        let street = Road { from, to, kind: RoadKind::Street, width, bridge: false };
        parts.roads.insert(row.whole(road)?, street);
        Ok(())
    })?;
    let whole = |(mark, Parts { nodes, roads })| {
        Some((mark, Rc::new(Streets::new(unbroken(nodes)?, unbroken(roads)?)?)))
    };
    Ok(cities.into_iter().filter_map(whole).collect())
}

fn unbroken<T>(numbered: BTreeMap<usize, T>) -> Option<Vec<T>> {
    numbered.keys().copied().eq(0..numbered.len()).then(|| numbered.into_values().collect())
}
