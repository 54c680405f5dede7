//! How a bot plays Tap.

use gesture::Point;
use rand::RngExt;

use super::hand::Hand;
use crate::geometry::inside;
use crate::{Kind, Play, Tap, Thing};
use play::scatter;

/// A finger's error grows by its own size again for a target at this speed, in units a second.
const BLURRING_SPEED: f32 = 900.0;
/// In full smoke, noticing takes this many times longer again, and the error grows by this share.
const SMOKE_DELAY: f32 = 1.5;
const SMOKE_ERROR: f32 = 0.3;
/// It waits while a red cell's rim is within this many of its errors of the target's centre.
const CAUTION: f32 = 3.5;
/// A target this far across cannot wait for the red cell to pass.
const URGENT: f32 = 0.8;

#[derive(Clone, Debug, Default)]
pub struct Tapper {
    /// What the finger is on its way to, and what it tapped last.
    target: Option<u32>,
    last: Option<u32>,
}

impl Tapper {
    pub fn act(&mut self, play: &Play, hand: &mut Hand) {
        let smoke = play.tap().map_or(0.0, Tap::smoke);
        let Some(id) = self.target.take() else { return self.choose(play, smoke, hand) };
        let Some(target) = play.things().find(|thing| thing.id == id) else { return };
        let (traits, options) = (hand.traits, play.options());
        let blur = 1.0 + target.velocity().length() / BLURRING_SPEED + smoke * SMOKE_ERROR;
        let mirror = if options.left_handed { -1.0 } else { 1.0 };
        let off_mm = Point::new(traits.thumb_offset_mm.x * mirror, traits.thumb_offset_mm.y)
            + scatter(&mut hand.rng) * (traits.aim_error_mm * blur);
        let at = inside(Tap::seen_at(target) + off_mm * (1.0 / options.mm_per_unit), 0.0);
        let duration_ms = hand.rng.random_range(50.0..90.0);
        hand.stroke(play.t_ms(), duration_ms, 0, at, at);
        self.last = Some(id);
    }

    fn choose(&mut self, play: &Play, smoke: f32, hand: &mut Hand) {
        let traits = hand.traits;
        let noticed = play.things().filter(|thing| {
            thing.age_ms >= traits.reaction_ms * (1.0 + smoke * SMOKE_DELAY)
                && thing.progress < 0.97
        });
        let mut red_cells = noticed.clone().filter(|thing| thing.kind == Kind::RedCell);
        let room = CAUTION * traits.aim_error_mm / play.options().mm_per_unit;
        let is_safe = |thing: &Thing| {
            thing.progress > URGENT
                || red_cells.clone().all(|red| red.at.distance(thing.at) - red.radius > room)
        };
        let best = noticed
            .filter(|thing| thing.kind != Kind::RedCell && is_safe(thing))
            .max_by(|a, b| a.progress.total_cmp(&b.progress));
        let Some(best) = best else { return hand.busy_until(play.t_ms() + 40.0) };
        let is_confused = hand.rng.random::<f32>() < traits.confusion;
        let target = red_cells.next().filter(|_| is_confused).unwrap_or(best);
        self.target = Some(target.id);
        // Part of a beat is the press itself, and a finger that is there already needs less.
        let share = if self.last == self.target { 0.4 } else { 0.8 };
        let travel_ms = share * hand.beat_ms();
        hand.busy_until(play.t_ms() + travel_ms);
    }
}
