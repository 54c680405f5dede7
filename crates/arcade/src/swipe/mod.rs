//! Swipe: launch white cells at the waves that descend a blood vessel.

mod aim;
mod boss;
mod cell;

use gesture::{Point, Signal};

use self::aim::Aim;
use self::boss::Boss;
pub use self::boss::BossState;
use self::cell::Cell;
use crate::field::{Field, USUAL_CROWD};
use crate::geometry::{WIDTH, fold, heading};
use crate::play::STEP_S;
use crate::{EventKind, Kind, Level, Loss, Thing};

const OXYGEN_PER_BUBBLE: u32 = 35;
const DRUG_S: f32 = 10.0;
const ENLARGED_SIZE: f32 = 2.0;
/// The launches for which a cell stays enlarged, and divided.
const ENLARGED_LAUNCHES: u32 = 3;
const DIVIDED_LAUNCHES: u32 = 8;
/// Each of a pair flies this far to its side of the aim: too little for a germ to slip between.
const TWIN_SPREAD_DEG: f32 = 2.5;

/// The state of a play of Swipe.
#[derive(Clone, Debug)]
pub struct Swipe {
    aim: Aim,
    cells: Vec<Cell>,
    reserve: u32,
    refill: f32,
    refill_s: f32,
    oxygen: u32,
    enlarged_launches: u32,
    divided_launches: u32,
    boss: Option<Boss>,
}

impl Swipe {
    /// Where the white cell waits.
    pub const LAUNCHER: Point = Point::new(WIDTH / 2.0, 740.0);
    /// A germ whose centre reaches this line has got through.
    pub const GOAL_Y: f32 = 730.0;
    /// Units a second.
    pub const CELL_SPEED: f32 = 950.0;
    /// The cells in a full reserve.
    pub const FULL_RESERVE: u32 = 3;
    /// The points that a launch from an empty reserve costs.
    pub const OVERDRAFT_POINTS: i32 = 100;
    /// A full gauge of oxygen.
    pub const FULL_OXYGEN: u32 = 100;
    /// The oxygen that a hold spends.
    pub const ENLARGE_COST: u32 = 30;
    /// The oxygen that a pinch spends.
    pub const MITOSIS_COST: u32 = 50;

    pub(crate) fn new(level: &Level, field: &mut Field) -> Self {
        Self {
            aim: Aim::new(field.options.mm_per_unit),
            cells: Vec::with_capacity(USUAL_CROWD),
            reserve: Self::FULL_RESERVE,
            refill: 0.0,
            refill_s: level.refill_s,
            oxygen: 0,
            enlarged_launches: 0,
            divided_launches: 0,
            boss: level.boss.as_ref().map(|plan| Boss::new(plan, field)),
        }
    }

    /// Where the waiting cell points: 0° is up, and positive is to the right.
    pub fn aim_deg(&self) -> f32 {
        self.aim.shown_deg()
    }

    /// Where a cell launched now would be after flying `distance` units, bounces included.
    pub fn launch_line(&self, distance: f32) -> Point {
        let (free, radius) = (Self::LAUNCHER + heading(self.aim_deg()) * distance, self.radius());
        Point::new(fold(free.x, radius, WIDTH - radius), free.y)
    }

    /// The radius of the waiting cell.
    pub fn radius(&self) -> f32 {
        Kind::WhiteCell.radius() * if self.enlarged_launches > 0 { ENLARGED_SIZE } else { 1.0 }
    }

    /// How many more launches are enlarged.
    pub fn enlarged_launches(&self) -> u32 {
        self.enlarged_launches
    }

    /// How many more launches send two cells.
    pub fn divided_launches(&self) -> u32 {
        self.divided_launches
    }

    /// The cells in reserve.
    pub fn reserve(&self) -> u32 {
        self.reserve
    }

    /// How nearly the next cell of the reserve is ready, from 0 to 1.
    pub fn refill(&self) -> f32 {
        self.refill
    }

    /// The gauge, up to [`FULL_OXYGEN`](Self::FULL_OXYGEN).
    pub fn oxygen(&self) -> u32 {
        self.oxygen
    }

    /// The boss, if the level has one.
    pub fn boss(&self) -> Option<BossState> {
        self.boss.as_ref().map(|boss| boss.state)
    }

    pub(crate) fn flying(&self) -> impl Iterator<Item = &Thing> + Clone {
        self.cells.iter().map(|cell| &cell.thing)
    }

    pub(crate) fn obey(&mut self, signal: Signal, field: &mut Field) {
        match signal {
            Signal::Dragged { finger, start, from, to, .. } => {
                self.aim.drag(finger, start, from, to)
            }
            Signal::Cancelled { finger, .. } => self.aim.forget(finger),
            Signal::Released { finger, stroke: Some(stroke), .. } => {
                if let Some(angle_deg) = self.aim.release(finger, &stroke) {
                    self.launch(angle_deg, field);
                }
            }
            Signal::Held { .. } if self.enlarged_launches == 0 => {
                let paid = self.spend(Self::ENLARGE_COST, EventKind::Enlarge, field);
                self.enlarged_launches = if paid { ENLARGED_LAUNCHES } else { 0 };
            }
            Signal::Pinched { outwards: true, .. } if self.divided_launches == 0 => {
                let paid = self.spend(Self::MITOSIS_COST, EventKind::Mitosis, field);
                self.divided_launches = if paid { DIVIDED_LAUNCHES } else { 0 };
            }
            _ => {}
        }
    }

    fn spend(&mut self, cost: u32, bought: EventKind, field: &mut Field) -> bool {
        let left = self.oxygen.checked_sub(cost);
        self.oxygen = left.unwrap_or(self.oxygen);
        field.emit(left.map_or(EventKind::ShortOfOxygen, |_| bought), Self::LAUNCHER, None, 0);
        left.is_some()
    }

    fn launch(&mut self, aim_deg: f32, field: &mut Field) {
        let (overdrawn, is_pair) = (self.reserve == 0, self.divided_launches > 0);
        let mut points = if overdrawn { -Self::OVERDRAFT_POINTS } else { 0 };
        let spreads: &[f32] = if is_pair { &[-TWIN_SPREAD_DEG, TWIN_SPREAD_DEG] } else { &[0.0] };
        for angle_deg in spreads.iter().map(|spread_deg| aim_deg + spread_deg) {
            let cell = Cell::new(field.new_id(), self.radius(), angle_deg, is_pair);
            let (launch, subject) =
                (EventKind::Launch { angle_deg, overdrawn }, cell.thing.subject());
            field.emit(launch, Self::LAUNCHER, Some(subject), std::mem::take(&mut points));
            self.cells.push(cell);
        }
        for count in [&mut self.reserve, &mut self.enlarged_launches, &mut self.divided_launches] {
            *count = count.saturating_sub(1);
        }
    }

    pub(crate) fn step(&mut self, field: &mut Field) {
        field.advance(|_| true);
        field.supply_drugs();
        self.refill_reserve(field);
        self.cells.retain_mut(|cell| {
            cell.fly(field, |powerup, field| match powerup {
                Kind::Oxygen => {
                    self.oxygen = (self.oxygen + OXYGEN_PER_BUBBLE).min(Self::FULL_OXYGEN)
                }
                drug => field.timers.start(drug, DRUG_S),
            })
        });
        if let Some(boss) = &mut self.boss {
            boss.step(field);
        }
        while let Some(escaped) = field.next_escape() {
            if escaped.boss { field.lose(Loss::Boss) } else { field.lose_life(Loss::Overrun) }
        }
        if field.is_clear() && self.boss().is_none_or(|boss| boss == BossState::Beaten) {
            field.win(field.health());
        }
    }

    fn refill_reserve(&mut self, field: &mut Field) {
        if self.reserve < Self::FULL_RESERVE {
            self.refill += STEP_S / self.refill_s;
        }
        if self.refill >= 1.0 {
            (self.reserve, self.refill) = (self.reserve + 1, 0.0);
            field.emit(EventKind::Refill, Self::LAUNCHER, None, 0);
        }
    }
}
