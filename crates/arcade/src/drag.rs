//! Drag: steer a monocyte over what is harmful, and round the red cells.

use gesture::{Phase, Point, Signal, Touch};

use crate::field::Field;
use crate::geometry::{WIDTH, inside};
use crate::play::STEP_S;
use crate::thing::Traveller;
use crate::{EventKind, Kind, Level, Loss, Thing};

const START: Point = Point::new(WIDTH / 2.0, 600.0);
/// Danger needs a real overlap: it touches at this share of the two radii.
const DANGER_REACH: f32 = 0.75;
/// A danger that would reach the monocyte sooner than this after entering stays away.
const WARNING_S: f32 = 0.8;
/// Another finger takes over once the steering one has been still for this long.
const HANDOVER_MS: f64 = 120.0;
const ANTIVIRAL_S: f32 = 7.0;
const CLOCK_S: f32 = 5.0;

/// The state of a play of Drag.
#[derive(Clone, Debug)]
pub struct Drag {
    monocyte: Thing,
    /// Where the finger's motion has sent the monocyte.
    goal: Point,
    /// The steering finger's last movement.
    steering: Option<Touch>,
    infection_percent: u32,
    percent_per_escape: u32,
}

impl Drag {
    /// The monocyte's greatest speed, in units a second.
    pub const MAX_SPEED: f32 = 1600.0;

    pub(crate) fn new(level: &Level, field: &mut Field) -> Self {
        Self {
            monocyte: Thing { id: field.new_id(), ..Thing::new(Kind::Monocyte, START) },
            goal: START,
            steering: None,
            infection_percent: 0,
            percent_per_escape: level.infection_percent,
        }
    }

    /// The player's cell.
    pub fn monocyte(&self) -> &Thing {
        &self.monocyte
    }

    /// From 0 to 100, at which the level is lost.
    pub fn infection_percent(&self) -> u32 {
        self.infection_percent
    }

    /// Steering reads raw touches, because the dead zone of a drag would feel like lag.
    pub(crate) fn follow(&mut self, touch: &Touch) {
        let steering = self.steering.filter(|last| last.finger == touch.finger);
        match (touch.phase, steering) {
            (Phase::Down, _) if self.steering.is_none() || steering.is_some() => {
                self.steering = Some(*touch);
            }
            (Phase::Move | Phase::Up, Some(last)) => {
                self.goal = inside(self.goal + (touch.at() - last.at()), self.monocyte.radius);
                self.steering = (touch.phase == Phase::Move).then_some(*touch);
            }
            (Phase::Cancel, Some(_)) => (self.steering, self.goal) = (None, self.monocyte.at),
            _ => {}
        }
    }

    /// Lets a moving finger take over from a palm that happened to land first.
    pub(crate) fn obey(&mut self, signal: Signal) {
        match signal {
            Signal::Dragged { t_ms, finger, to, .. }
                if self.steering.is_none_or(|last| t_ms - last.t_ms >= HANDOVER_MS) =>
            {
                self.steering = Some(Touch::new(t_ms, finger, Phase::Move, to));
            }
            Signal::Released { finger, .. } => {
                self.steering.take_if(|last| last.finger == finger);
            }
            _ => {}
        }
    }

    pub(crate) fn step(&mut self, field: &mut Field) {
        let way = (self.goal - self.monocyte.at).capped(Self::MAX_SPEED * STEP_S);
        self.monocyte.move_to(self.monocyte.at + way);
        let (rate, is_shielded) = (field.rate(), field.timers.left_s(Kind::Antiviral) > WARNING_S);
        field.advance(|Traveller { thing, route, .. }| {
            let room = thing.at.distance(self.monocyte.at) - thing.radius - self.monocyte.radius;
            let is_danger = thing.kind == Kind::RedCell || (thing.resistant && !is_shielded);
            !is_danger || room > route.speed * rate * WARNING_S
        });
        field.supply_drugs();
        while field.outcome.is_none()
            && let Some((index, share)) = self.first_touched(field)
        {
            self.touch(index, share, field);
        }
        while field.next_escape().is_some() {
            self.infection_percent = (self.infection_percent + self.percent_per_escape).min(100);
            if self.infection_percent == 100 {
                field.lose(Loss::Infection);
            }
        }
        if field.is_clear() {
            field.win(1.0 - self.infection_percent as f32 / 100.0);
        }
    }

    fn first_touched(&self, field: &Field) -> Option<(usize, f32)> {
        let contacts = field.travellers.iter().enumerate().filter_map(|(index, traveller)| {
            let thing = &traveller.thing;
            let is_danger = thing.kind == Kind::RedCell || field.resists(thing);
            let share = if is_danger { DANGER_REACH } else { 1.0 };
            let reach = (thing.radius + self.monocyte.radius) * share;
            Some((index, self.monocyte.meets(thing, reach)?))
        });
        contacts.min_by(|a, b| a.1.total_cmp(&b.1))
    }

    fn touch(&self, index: usize, share: f32, field: &mut Field) {
        let thing = field.travellers[index].thing;
        let contact = thing.rim_towards(&self.monocyte, share);
        if thing.kind == Kind::RedCell || field.resists(&thing) {
            field.blunder(EventKind::WrongHit, contact, Some(thing.subject()));
            field.lose(if thing.kind == Kind::RedCell { Loss::RedCell } else { Loss::Virus });
        } else if thing.kind.is_harmful() {
            field.hit(index, contact, thing.hits, 0);
        } else if field.collect(index, contact) == Kind::Antiviral {
            field.timers.start(Kind::Antiviral, ANTIVIRAL_S);
        } else {
            field.timers.stop(Kind::ClockUp);
            field.timers.stop(Kind::ClockDown);
            field.timers.start(thing.kind, CLOCK_S);
        }
    }
}
