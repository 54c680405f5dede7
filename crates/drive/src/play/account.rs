//! What a play can tell of itself: its limits, and what has been done.

use super::{Phase, Play, THOUGHT_MS};
use crate::{Leg, Trial};

/// The time allowed is reckoned at this speed, which leaves room for corners.
const EASY_M_S: f64 = 13.0;
/// Legs meet the orders if their mean is within this share of it, or within these metres.
const LEG_SLACK: (f64, f64) = (0.25, 60.0);

impl Play {
    /// Whether the present phase is part of a trial.
    pub fn is_measured(&self) -> bool {
        match self.phase {
            Phase::Explore | Phase::Recall(_) | Phase::Point(_) => true,
            Phase::Follow(_) | Phase::Visit(_) => self.ends_in_pointing(),
            Phase::Study | Phase::Over(_) => false,
        }
    }

    /// How many of its legs are measured, if it is played to the end.
    pub fn measured_legs(&self) -> usize {
        self.itinerary.legs.iter().filter(|leg| leg.is_measured()).count()
    }

    /// The length of all its legs, by the shortest routes.
    pub(crate) fn shortest_m(&self) -> f64 {
        self.itinerary.shortest_m
    }

    /// The time allowed for driving, and how much of it is left.
    pub fn clock_ms(&self) -> [f64; 2] {
        let allowed_ms = 1000.0 * f64::from(self.orders.patience) * self.itinerary.shortest_m
            / EASY_M_S
            / self.pace;
        [allowed_ms, (allowed_ms - self.driven_ms).max(0.0)]
    }

    /// During a study of the map or a pointing: the time allowed for it, and how much is left.
    pub fn thought_ms(&self) -> Option<[f64; 2]> {
        let left_ms = (THOUGHT_MS - (self.t_ms - self.phase_ms)).max(0.0);
        matches!(self.phase, Phase::Study | Phase::Point(_)).then_some([THOUGHT_MS, left_ms])
    }

    /// The mean distance from one target to the next, if the city has none like those asked for.
    pub fn unmet_leg_m(&self) -> Option<f64> {
        let (asked_m, (share, least_m)) = (f64::from(self.orders.leg_m), LEG_SLACK);
        Some(self.itinerary.mean_leg_m)
            .filter(|mean_m| (mean_m - asked_m).abs() > least_m.max(share * asked_m))
    }

    /// Whether the van has been to a target: from memory, where the task has got as far as that.
    pub fn has_reached(&self, target: usize) -> bool {
        let legs = &self.itinerary.legs;
        let is_led = self.leg().is_some_and(Leg::is_guided);
        self.targets().get(target).is_some_and(|it| it.is_done)
            || (is_led && legs[..self.legs_done].iter().any(|leg| leg.target() == target))
    }

    /// All the driving so far as one unfinished trial, with the legs that are not measured.
    pub fn whole_drive(&self) -> Trial {
        let route = [self.home()].into_iter().chain(self.meter.track.iter().copied());
        Trial {
            end_ms: self.driven_ms,
            route_m: self.van.odometer_m,
            route: route.chain([self.van.at]).collect(),
            ..Trial::default()
        }
    }
}
