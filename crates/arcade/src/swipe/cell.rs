//! A white cell in flight.

use gesture::Point;

use super::Swipe;
use crate::field::Field;
use crate::geometry::{WIDTH, fold, heading};
use crate::play::STEP_S;
use crate::{EventKind, Kind, Thing};

/// The hits that an enlarged cell deals at once.
const ENLARGED_DAMAGE: u32 = 3;

#[derive(Clone, Debug)]
pub struct Cell {
    pub thing: Thing,
    velocity: Point,
    rebounds: u32,
    /// It has been of use, or is one of a pair, so that leaving the field is no miss.
    excused: bool,
}

impl Cell {
    pub fn new(id: u32, radius: f32, angle_deg: f32, is_twin: bool) -> Self {
        Self {
            thing: Thing { id, radius, ..Thing::new(Kind::WhiteCell, Swipe::LAUNCHER) },
            velocity: heading(angle_deg) * Swipe::CELL_SPEED,
            rebounds: 0,
            excused: is_twin,
        }
    }

    /// Flies one step, telling `collected` of each powerup. Says whether it is still in flight.
    pub fn fly(&mut self, field: &mut Field, mut collected: impl FnMut(Kind, &mut Field)) -> bool {
        self.travel(field);
        while let Some((index, share)) = self.first_touched(field) {
            let target = field.travellers[index].thing;
            let contact = target.rim_towards(&self.thing, share);
            self.excused = true;
            if target.kind.is_powerup() {
                collected(field.collect(index, contact), field);
            } else if field.resists(&target) {
                field.emit(EventKind::Resisted, contact, Some(target.subject()), 0);
                return false;
            } else {
                // An enlarged cell goes on through whatever it kills.
                let is_enlarged = self.thing.radius > Kind::WhiteCell.radius();
                let damage = if is_enlarged { ENLARGED_DAMAGE } else { 1 };
                if !field.hit(index, contact, damage, self.rebounds) || !is_enlarged {
                    return false;
                }
            }
        }
        let is_gone = self.thing.at.y < 0.0;
        if is_gone && !self.excused {
            field.blunder(EventKind::Miss, self.thing.at, Some(self.thing.subject()));
        }
        !is_gone
    }

    fn travel(&mut self, field: &mut Field) {
        let (free, radius) = (self.thing.at + self.velocity * STEP_S, self.thing.radius);
        self.thing.move_to(Point::new(fold(free.x, radius, WIDTH - radius), free.y));
        if !(radius..=WIDTH - radius).contains(&free.x) {
            let wall = Point::new(if free.x < radius { 0.0 } else { WIDTH }, free.y);
            self.velocity.x = -self.velocity.x;
            self.rebounds += 1;
            field.emit(EventKind::Rebound, wall, Some(self.thing.subject()), 0);
        }
    }

    fn first_touched(&self, field: &Field) -> Option<(usize, f32)> {
        let contacts = field.travellers.iter().enumerate().filter_map(|(index, traveller)| {
            let reach = self.thing.radius + traveller.thing.radius;
            Some((index, self.thing.meets(&traveller.thing, reach)?))
        });
        contacts.min_by(|a, b| a.1.total_cmp(&b.1))
    }
}
