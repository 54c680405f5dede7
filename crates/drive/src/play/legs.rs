//! From one leg to the next, and the measuring of each.

use city::{Point, Side};

use super::{Event, Outcome, Phase, Play, STEP_MS};
use crate::{Leg, Streets, Trial, Van};

/// A target is reached from this near.
const REACH_M: f64 = 7.0;
const WRONG_TURN_M: f64 = 20.0;
const HALTED_M_S: f64 = 0.5;
const STOP_MS: f64 = 1000.0;
const SAMPLE_MS: f64 = 200.0;
/// The mean error of a play's pointings must be within this.
const ASTRAY_DEG: f64 = 45.0;

/// Follows the leg that is being driven.
#[derive(Clone, Debug)]
pub struct Meter {
    trial: Trial,
    /// From each node to the leg's target.
    distances: Vec<f64>,
    odometer_m: f64,
    /// How long the van has stood, if it has moved at all.
    halted_ms: Option<f64>,
    entered: Vec<bool>,
    /// Where the van has been on every leg.
    pub track: Vec<Point>,
}

impl Meter {
    pub fn new(streets: &Streets) -> Self {
        let entered = vec![false; streets.roads().len()];
        Self {
            trial: Trial::default(),
            distances: Vec::new(),
            odometer_m: 0.0,
            halted_ms: None,
            entered,
            track: Vec::new(),
        }
    }

    /// The length and the nodes of the shortest way from the van, whichever way it faces.
    pub fn shortest(&self, streets: &Streets, van: &Van) -> (f64, Vec<Point>) {
        let (side, ahead_m) = (van.side, van.remaining_m());
        let onwards = (ahead_m + self.distances[side.to], side.to);
        let back = (side.length_m - ahead_m + self.distances[side.from], side.from);
        let (metres, first) = if onwards.0 <= back.0 { onwards } else { back };
        (metres, streets.route(first, &self.distances))
    }

    fn note(&mut self, van: &Van, entered: Option<Side>, t_ms: f64) {
        self.entered[van.side.road] = true;
        let is_halted = van.speed_m_s < HALTED_M_S;
        self.halted_ms = if is_halted { self.halted_ms.map(|ms| ms + STEP_MS) } else { Some(0.0) };
        self.trial.stops += u32::from(self.halted_ms == Some(STOP_MS));
        if let Some(side) = entered.filter(|_| !self.distances.is_empty()) {
            let extra_m = side.length_m + self.distances[side.to] - self.distances[side.from];
            self.trial.wrong_turns += u32::from(extra_m >= WRONG_TURN_M);
        }
        if libm::fmod(t_ms, SAMPLE_MS) == 0.0 {
            self.trial.route.push(van.at);
            self.track.push(van.at);
        }
    }

    fn coverage(&self, streets: &Streets) -> f64 {
        let lengths =
            streets.roads().iter().map(|road| streets.line(road)).map(|[a, b]| a.distance(b));
        let entered = lengths.clone().zip(&self.entered).filter(|(_, entered)| **entered);
        entered.map(|(metres, _)| metres).sum::<f64>() / lengths.sum::<f64>()
    }
}

impl Play {
    /// Begins the next leg.
    pub(super) fn set_out(&mut self) {
        let Some(leg) = self.leg() else { return self.finish() };
        let (meter, streets) = (&mut self.meter, &*self.streets);
        meter.trial = Trial { start_ms: self.t_ms, route: vec![self.van.at], ..Trial::default() };
        (meter.odometer_m, meter.halted_ms) = (self.van.odometer_m, None);
        if let Leg::Search(_) = leg {
            return self.enter(Phase::Explore);
        }
        meter.trial.target = Some(leg.target());
        meter.distances = streets.distances(self.itinerary.targets[leg.target()].node);
        if !leg.is_guided() {
            let (metres, nodes) = meter.shortest(streets, &self.van);
            meter.trial.shortest_m = Some(metres);
            meter.trial.shortest = [self.van.at].into_iter().chain(nodes).collect();
        }
        self.enter(if leg.is_guided() {
            Phase::Follow(leg.target())
        } else {
            Phase::Recall(leg.target())
        });
    }

    /// Takes in a step of driving, in which the van may have `entered` a road.
    pub(super) fn drive(&mut self, entered: Option<Side>) {
        self.driven_ms += STEP_MS;
        // On a bend there is no choice to get wrong.
        let chosen = entered.filter(|side| self.streets.exits(side.from).len() > 2);
        self.meter.note(&self.van, chosen, self.t_ms);
        let is_near = self.van.remaining_m() <= REACH_M;
        let is_here = |node| is_near && self.van.side.to == node;
        match self.phase {
            Phase::Follow(target) | Phase::Recall(target)
                if is_here(self.targets()[target].node) =>
            {
                self.arrive(target)
            }
            Phase::Explore => {
                let found = self.targets().iter().position(|it| !it.is_done && is_here(it.node));
                found.into_iter().for_each(|target| self.collect(target));
            }
            _ => {}
        }
        if self.is_driving() && self.clock_ms()[1] == 0.0 {
            self.leave();
            self.enter(Phase::Over(Outcome::TooSlow));
        }
    }

    /// Ends the trial that is under way, unfinished: for a player who leaves.
    pub fn leave(&mut self) {
        if matches!(self.phase, Phase::Explore | Phase::Recall(_))
            && !self.meter.trial.route.is_empty()
        {
            self.measure(false, 0.0);
        }
    }

    fn collect(&mut self, target: usize) {
        self.itinerary.targets[target].is_done = true;
        self.events.push(Event::Reached(target));
        if self.targets().iter().all(|target| target.is_done) {
            self.measure(true, 0.0);
            self.finish();
        }
    }

    fn arrive(&mut self, target: usize) {
        // The last few metres count as driven, as they do in the shortest route.
        let rest_m = self.van.remaining_m();
        let is_measured = self.phase == Phase::Recall(target);
        if is_measured {
            self.meter.trial.route.push(self.targets()[target].at);
            self.measure(true, rest_m);
        }
        self.itinerary.targets[target].is_done = is_measured || self.ends_in_pointing();
        self.events.push(Event::Reached(target));
        self.enter(Phase::Visit(target));
    }

    pub(super) fn ends_in_pointing(&self) -> bool {
        matches!(self.leg(), Some(Leg::FollowAndPoint(_)))
    }

    /// Ends a visit.
    pub(super) fn move_on(&mut self) {
        if self.ends_in_pointing() {
            return self.enter(Phase::Point(self.van.heading.bearing_deg()));
        }
        self.legs_done += 1;
        self.set_out();
    }

    pub(super) fn point(&mut self, pointed_deg: f64) {
        self.meter.trial.bearings_deg =
            Some([(self.home() - self.van.at).bearing_deg(), pointed_deg]);
        self.meter.trial.route.push(self.van.at);
        self.measure(true, 0.0);
        self.legs_done += 1;
        self.set_out();
    }

    fn measure(&mut self, is_complete: bool, rest_m: f64) {
        let route_m = self.van.odometer_m - self.meter.odometer_m + rest_m;
        let coverage = (self.phase == Phase::Explore).then(|| self.meter.coverage(&self.streets));
        let trial = std::mem::take(&mut self.meter.trial);
        self.events.push(Event::Measured(self.trials.len()));
        self.trials.push(Trial { end_ms: self.t_ms, is_complete, route_m, coverage, ..trial });
    }

    fn finish(&mut self) {
        let errors = || self.trials.iter().filter_map(Trial::error_deg).map(f64::abs);
        let is_astray = errors().sum::<f64>() > ASTRAY_DEG * errors().count() as f64;
        self.enter(Phase::Over(if is_astray { Outcome::Astray } else { Outcome::Won }));
    }
}
