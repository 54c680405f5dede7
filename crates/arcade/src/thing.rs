//! Anything on the field.

use gesture::Point;

use crate::geometry::first_contact;
use crate::route::Route;
use crate::{Breed, Kind, Subject};

/// Something on the field, as of the last step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Thing {
    /// Unique within a play.
    pub id: u32,
    /// What it is, or passes for: see [`Play::breed_of`](crate::Play::breed_of).
    pub kind: Kind,
    /// Its centre a step ago.
    pub previous: Point,
    /// Its centre.
    pub at: Point,
    /// Its radius in units.
    pub radius: f32,
    /// The hits that it can still take.
    pub hits_left: u32,
    /// The hits that it could take when it entered.
    pub hits: u32,
    /// It needs its drug: without that it shrugs off white cells, or stings the monocyte.
    pub resistant: bool,
    /// Whether it is the boss.
    pub boss: bool,
    /// How many small ones it bursts into.
    pub splits: u32,
    /// Play time since it entered.
    pub age_ms: f32,
    /// How far across the field it has come, from 0 to 1.
    pub progress: f32,
}

impl Thing {
    /// A plain one, which gets its id when it enters.
    pub(crate) fn new(kind: Kind, at: Point) -> Self {
        Self {
            id: 0,
            kind,
            previous: at,
            at,
            radius: kind.radius(),
            hits_left: 1,
            hits: 1,
            resistant: false,
            boss: false,
            splits: 0,
            age_ms: 0.0,
            progress: 0.0,
        }
    }

    /// Where to draw it, given [`Play::fraction`](crate::Play::fraction).
    pub fn drawn_at(&self, fraction: f32) -> Point {
        self.previous.lerp(self.at, fraction)
    }

    /// Units a second of play time.
    pub fn velocity(&self) -> Point {
        (self.at - self.previous) * (1.0 / crate::play::STEP_S)
    }

    pub(crate) fn move_to(&mut self, at: Point) {
        (self.previous, self.at) = (self.at, at);
        self.age_ms += crate::STEP_MS as f32;
    }

    /// The share of the last step after which the two touched, however fast they moved.
    pub(crate) fn meets(&self, other: &Self, reach: f32) -> Option<f32> {
        first_contact(other.previous - self.previous, other.at - self.at, reach)
    }

    /// The point of its rim that faced `other`, a `share` of the way through the last step.
    pub(crate) fn rim_towards(&self, other: &Self, share: f32) -> Point {
        self.at + (other.drawn_at(share) - self.drawn_at(share)).capped(self.radius)
    }

    pub(crate) fn subject(&self) -> Subject {
        Subject { id: self.id, kind: self.kind, at: self.at, radius: self.radius, boss: self.boss }
    }
}

/// A thing that follows a route across the field: all but the player's own cells.
#[derive(Clone, Copy, Debug)]
pub struct Traveller {
    pub thing: Thing,
    pub breed: Breed,
    pub route: Route,
    /// The level time at which it enters.
    pub enters_s: f32,
}

impl Traveller {
    pub fn new(thing: Thing, route: Route, enters_s: f32) -> Self {
        let (at, progress) = route.after(0.0);
        let thing = Thing { at, previous: at, progress, ..thing };
        Self { thing, breed: thing.kind.into(), route, enters_s }
    }

    /// Its centre and progress at a level time.
    pub fn when(&self, level_s: f32) -> (Point, f32) {
        self.route.after(level_s - self.enters_s)
    }

    pub fn leaves_s(&self) -> f32 {
        self.enters_s + self.route.seconds()
    }
}
