//! A play: fixed steps of driving, from one phase to the next.

mod account;
mod legs;
mod score;

use std::collections::VecDeque;
use std::rc::Rc;

use city::Point;
use gesture::Touch;
use rand::SeedableRng;
use rand_pcg::Pcg32;

use self::legs::Meter;
use crate::itinerary::Itinerary;
use crate::thumb::{Thumb, Wish};
use crate::van::Controls;
use crate::{Leg, Orders, Streets, Target, Trial, Van};

/// The rules advance by this much at a time.
pub const STEP_MS: f64 = 20.0;
/// In 1, a long pull turns the van several times. In 2, it does so once.
pub(crate) const RULES: u32 = 2;
/// A study of the map, or a pointing, is cut off after this long.
const THOUGHT_MS: f64 = 120_000.0;
const VISIT_MS: f64 = 1200.0;
pub(crate) const POINTING_DEG_PER_UNIT: f64 = 0.45;

/// What the player is doing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Phase {
    /// Looking at the map, until they [`proceed`](crate::proceed).
    Study,
    /// Looking for any collectible.
    Explore,
    /// Being led to this target.
    Follow(usize),
    /// Finding this target from memory.
    Recall(usize),
    /// Halted at this target.
    Visit(usize),
    /// Pointing along this bearing, until they proceed.
    Point(f64),
    /// Finished.
    Over(Outcome),
}

/// How a play ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Everything was done.
    Won,
    /// The time ran out.
    TooSlow,
    /// The pointings were too far out.
    Astray,
}

/// Something to show, sound or log.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The van has reached this target.
    Reached(usize),
    /// The trial with this index has ended.
    Measured(usize),
    /// The van has begun to turn round.
    TurnedRound,
}

/// One play of some orders.
#[derive(Clone, Debug)]
pub struct Play {
    streets: Rc<Streets>,
    orders: Orders,
    pace: f64,
    itinerary: Itinerary,
    legs_done: usize,
    van: Van,
    /// Where the van was a step ago, and which way it faced.
    before: [Point; 2],
    thumb: Thumb,
    waiting: VecDeque<Touch>,
    phase: Phase,
    t_ms: f64,
    /// When the phase began, and how much of the time allowed has gone.
    phase_ms: f64,
    driven_ms: f64,
    meter: Meter,
    trials: Vec<Trial>,
    events: Vec<Event>,
}

impl Play {
    /// `pace` scales the van's top speed, and the time allowed with it.
    pub fn of(streets: Rc<Streets>, orders: Orders, seed: u64, pace: f32) -> Self {
        let (orders, pace) =
            (orders.clamped(), libm::round(f64::from(pace) * 1e4).clamp(2500.0, 2e4) / 1e4);
        let itinerary = Itinerary::new(&streets, orders, &mut Pcg32::seed_from_u64(seed));
        let goal = itinerary.targets[itinerary.legs[0].target()];
        let first = streets.step(itinerary.home, &streets.distances(goal.node));
        let van = Van::new(&streets, first);
        let mut play = Self {
            before: [van.at, van.heading],
            meter: Meter::new(&streets),
            thumb: Thumb::default(),
            waiting: VecDeque::new(),
            phase: Phase::Study,
            trials: Vec::new(),
            events: Vec::new(),
            legs_done: 0,
            t_ms: 0.0,
            phase_ms: 0.0,
            driven_ms: 0.0,
            streets,
            orders,
            pace,
            itinerary,
            van,
        };
        if !orders.task.rules().begins_with_study() {
            play.set_out();
        }
        play
    }

    /// The same play by some version of the rules, so that an old log replays.
    pub(crate) fn by_rules(mut self, version: u32) -> Self {
        self.thumb.repeats_turns = version == 1;
        self
    }

    /// Takes a touch in play time, and returns it as the rules will see it: rounded, and in order.
    pub fn feed(&mut self, touch: Touch) -> Option<Touch> {
        let earliest_ms = self.waiting.back().map_or(self.t_ms, |last| last.t_ms.max(self.t_ms));
        let seen = tables::quantised(Touch { t_ms: touch.t_ms.max(earliest_ms), ..touch });
        (touch.is_finite() && self.outcome().is_none()).then(|| {
            self.waiting.push_back(seen);
            seen
        })
    }

    /// Runs every whole step up to a play time.
    pub fn advance_to(&mut self, t_ms: f64) {
        while self.t_ms + STEP_MS <= t_ms && self.outcome().is_none() {
            self.step();
        }
    }

    /// What it comes to with these touches, if it is left at `played_ms`.
    #[must_use]
    pub fn repeated(mut self, touches: &[Touch], played_ms: f64) -> Self {
        for &touch in touches {
            self.feed(touch);
        }
        self.advance_to(played_ms);
        self.leave();
        self
    }

    /// What has happened since the events were last drained.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    /// What has happened since this was last called.
    pub fn drain_events(&mut self) -> impl Iterator<Item = Event> {
        self.events.drain(..)
    }

    fn step(&mut self) {
        while let Some(&touch) = self.waiting.front().filter(|touch| touch.t_ms <= self.t_ms) {
            self.waiting.pop_front();
            self.thumb.feed(touch).into_iter().for_each(|wish| self.grant(wish));
        }
        self.t_ms += STEP_MS;
        self.before = [self.van.at, self.van.heading];
        let goal = self.goal().map(|goal| goal.node);
        let steering = self.thumb.steering().filter(|_| self.is_driving());
        let controls = Controls { steering, stop_at: goal, pace: self.pace };
        let entered = self.van.step(&self.streets, controls, STEP_MS / 1000.0);
        let spent_ms = self.t_ms - self.phase_ms;
        match self.phase {
            Phase::Study if spent_ms >= THOUGHT_MS => self.set_out(),
            Phase::Point(_) if spent_ms >= THOUGHT_MS => self.enter(Phase::Over(Outcome::TooSlow)),
            Phase::Visit(_) if spent_ms >= VISIT_MS => self.move_on(),
            Phase::Explore | Phase::Follow(_) | Phase::Recall(_) => self.drive(entered),
            _ => {}
        }
    }

    fn grant(&mut self, wish: Wish) {
        match (wish, self.phase) {
            (Wish::Proceed, Phase::Study) => self.set_out(),
            (Wish::Proceed, Phase::Point(bearing_deg)) => self.point(bearing_deg),
            (Wish::Slide(units), Phase::Point(bearing_deg)) => {
                let turned_deg = bearing_deg + f64::from(units) * POINTING_DEG_PER_UNIT;
                self.phase = Phase::Point(libm::fmod(libm::fmod(turned_deg, 360.0) + 360.0, 360.0));
            }
            (Wish::TurnRound, _) if self.is_driving() => {
                self.van.turn_round();
                self.events.push(Event::TurnedRound);
            }
            _ => {}
        }
    }

    fn enter(&mut self, phase: Phase) {
        (self.phase, self.phase_ms) = (phase, self.t_ms);
    }

    fn leg(&self) -> Option<Leg> {
        self.itinerary.legs.get(self.legs_done).copied()
    }

    /// Whether the thumb moves the van.
    pub fn is_driving(&self) -> bool {
        matches!(self.phase, Phase::Explore | Phase::Follow(_) | Phase::Recall(_))
    }

    /// The target that is to be reached next, if only one will do.
    pub fn goal(&self) -> Option<&Target> {
        let (Phase::Follow(target) | Phase::Recall(target) | Phase::Visit(target)) = self.phase
        else {
            return None;
        };
        self.itinerary.targets.get(target)
    }

    /// While the player is being led: the nodes of the shortest way, which may begin behind the van.
    pub fn guide(&self) -> Option<Vec<Point>> {
        matches!(self.phase, Phase::Follow(_))
            .then(|| self.meter.shortest(&self.streets, &self.van).1)
    }

    /// How it ended, if it has.
    pub fn outcome(&self) -> Option<Outcome> {
        if let Phase::Over(outcome) = self.phase { Some(outcome) } else { None }
    }

    /// Where to draw the van at a play time within the coming step, and which way it faces.
    pub fn pose_at(&self, t_ms: f64) -> [Point; 2] {
        let share = ((t_ms - self.t_ms) / STEP_MS).clamp(0.0, 1.0);
        [
            self.before[0].lerp(self.van.at, share),
            self.before[1].lerp(self.van.heading, share).unit(),
        ]
    }

    /// The finger that drives; where it would steer straight ahead, and where it is.
    pub fn grip(&self) -> Option<(u32, [gesture::Point; 2])> {
        self.thumb.grip()
    }

    /// Where it began.
    pub fn home(&self) -> Point {
        self.streets.nodes()[self.itinerary.home]
    }

    /// In order. If a leg leads home, that comes last.
    pub fn targets(&self) -> &[Target] {
        &self.itinerary.targets
    }

    /// Those that have ended.
    pub fn trials(&self) -> &[Trial] {
        &self.trials
    }

    /// What the player is doing.
    pub fn phase(&self) -> Phase {
        self.phase
    }

    /// The van, as of the last step.
    pub fn van(&self) -> &Van {
        &self.van
    }

    /// The streets.
    pub fn streets(&self) -> &Streets {
        &self.streets
    }

    /// Its task, and its numbers in range.
    pub fn orders(&self) -> Orders {
        self.orders
    }

    /// The pace, as the rules have it.
    pub fn pace(&self) -> f64 {
        self.pace
    }

    /// Play time, in whole steps.
    pub fn t_ms(&self) -> f64 {
        self.t_ms
    }
}
