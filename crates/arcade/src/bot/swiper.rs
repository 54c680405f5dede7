//! How a bot plays Swipe.

use gesture::{HOLD_MS, Point};
use rand::RngExt;

use super::Skill;
use super::hand::Hand;
use crate::{BossState, Kind, Play, Swipe, Thing, angle_deg, heading};
use play::{normal, scatter};

/// Where the thumb starts a swipe.
const HOME: Point = Point::new(240.0, 690.0);
/// A germ this far across is worth a launch from an empty reserve.
const URGENT: f32 = 0.6;
/// It waits for a target to come this many standard deviations of its aim within reach.
const PATIENCE: f32 = 0.8;
const WIDEST_DEG: f32 = 74.0;
/// A launch is given this long beyond its flight to show whether it hit.
const VERDICT_MS: f64 = 120.0;

#[derive(Clone, Debug)]
pub struct Swiper {
    /// The target of each launch still in the air, and when it should have arrived.
    awaited: Vec<(u32, f64)>,
}

impl Swiper {
    pub fn new() -> Self {
        Self { awaited: Vec::with_capacity(16) }
    }

    pub fn act(&mut self, play: &Play, hand: &mut Hand) {
        let (Some(swipe), now_ms) = (play.swipe(), play.t_ms()) else { return };
        self.awaited.retain(|&(_, due_ms)| due_ms > now_ms);
        let is_pressed = play.things().any(|t| t.kind.is_harmful() && t.progress > URGENT);
        if !is_pressed && spend_oxygen(play, swipe, hand) {
            return;
        }
        let wanted = play.things().filter_map(|thing| Some((thing, self.want(thing, play, hand)?)));
        match wanted.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((target, _)) if swipe.reserve() > 0 || is_pressed => {
                self.flick(target, play, hand)
            }
            _ => hand.busy_until(now_ms + 40.0),
        }
    }

    fn want(&self, thing: &Thing, play: &Play, hand: &Hand) -> Option<f32> {
        let in_the_air = self.awaited.iter().filter(|&&(id, _)| id == thing.id).count();
        let error = thing.at.distance(Swipe::LAUNCHER) * hand.traits.aim_error_deg.to_radians();
        let is_in_range = error * PATIENCE < thing.radius + Kind::WhiteCell.radius();
        if thing.kind == Kind::WhiteCell
            || thing.age_ms < hand.traits.reaction_ms
            || in_the_air >= thing.hits_left as usize
            || play.resists(thing)
            || !is_in_range
        {
            return None;
        }
        let cures = |germ: &Thing| play.resists(germ) && germ.kind.drug() == Some(thing.kind);
        Some(match thing.kind {
            _ if play.things().any(cures) => 0.8,
            Kind::Oxygen | Kind::Antiviral | Kind::Antibiotic => 0.3 * thing.progress,
            _ => thing.progress,
        })
    }

    fn flick(&mut self, target: &Thing, play: &Play, hand: &mut Hand) {
        let (traits, units_per_mm) = (hand.traits, 1.0 / play.options().mm_per_unit);
        let duration_ms: f32 = hand.rng.random_range(70.0..120.0);
        let (mut meeting, mut wait_s) = (target.at, 0.0);
        for _ in 0..3 {
            wait_s = duration_ms / 1000.0 + meeting.distance(Swipe::LAUNCHER) / Swipe::CELL_SPEED;
            meeting = target.at + target.velocity() * (wait_s * traits.foresight);
        }
        let error_deg = traits.swipe_lean_deg + traits.aim_error_deg * normal(&mut hand.rng);
        let angle =
            (angle_deg(meeting - Swipe::LAUNCHER) + error_deg).clamp(-WIDEST_DEG, WIDEST_DEG);
        let from = HOME + scatter(&mut hand.rng) * (2.0 * traits.aim_error_mm * units_per_mm);
        let to = from + heading(angle) * (hand.rng.random_range(16.0..28.0) * units_per_mm);
        hand.stroke(play.t_ms(), duration_ms.into(), 0, from, to);
        let beat_ms = hand.beat_ms();
        hand.busy_until(play.t_ms() + beat_ms);
        self.awaited.push((target.id, play.t_ms() + f64::from(wait_s) * 1000.0 + VERDICT_MS));
    }
}

/// Pinches or holds if that is worth it now. Oxygen is saved for a boss that is still to come.
fn spend_oxygen(play: &Play, swipe: &Swipe, hand: &mut Hand) -> bool {
    let is_saving = swipe.boss() == Some(BossState::Lurking) && swipe.oxygen() < Swipe::FULL_OXYGEN;
    if hand.traits.skill < Skill::Average || is_saving {
        return false;
    }
    let is_tough = |thing: &Thing| thing.hits_left > 1 && thing.age_ms > hand.traits.reaction_ms;
    let is_fighting = matches!(swipe.boss(), Some(BossState::Warning | BossState::Fighting { .. }));
    let wants_size = play.things().any(is_tough);
    let across = Point::new(1.0 / play.options().mm_per_unit, 0.0);
    if swipe.oxygen() >= Swipe::MITOSIS_COST && swipe.divided_launches() == 0 {
        for (finger, side) in [(0, -1.0), (1, 1.0)] {
            let (from, to) = (HOME + across * (6.0 * side), HOME + across * (16.0 * side));
            hand.stroke(play.t_ms() + 20.0 * f64::from(finger), 220.0, finger, from, to);
        }
    } else if swipe.oxygen() >= Swipe::ENLARGE_COST
        && swipe.enlarged_launches() == 0
        && (wants_size || is_fighting)
    {
        hand.stroke(play.t_ms(), HOLD_MS + 60.0, 0, HOME, HOME);
    } else {
        return false;
    }
    true
}
