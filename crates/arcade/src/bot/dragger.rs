//! How a bot plays Drag: a few times a second it picks a way to move, and keeps to it until then.

use gesture::{Phase, Point};
use rand::RngExt;

use super::hand::{Hand, REPORT_MS};
use crate::geometry::{angle_deg, first_contact, heading, inside};
use crate::{Kind, Play, STEP_MS, Thing, WIDTH};
use play::{normal, scatter};

/// Where it waits when there is nothing to chase.
const POST: Point = Point::new(WIDTH / 2.0, 380.0);
/// Where a right thumb lands from the monocyte, so as not to cover it.
const GRIP: Point = Point::new(20.0, 90.0);
/// It thinks again after this share of its reaction time.
const THINK_SHARE: f32 = 0.4;
/// Turns from the straight way that it considers, the smallest first.
const TURNS_DEG: [f32; 12] =
    [0.0, 25.0, -25.0, 50.0, -50.0, 75.0, -75.0, 105.0, -105.0, 140.0, -140.0, 180.0];
/// How long it wants to be safe for after a move, and the room that it leaves.
const LOOKAHEAD_S: f32 = 0.25;
const BERTH: f32 = 6.0;
/// A drag is less exact than a swipe by this factor.
const WOBBLE: f32 = 2.0;

#[derive(Clone, Debug, Default)]
pub struct Dragger {
    finger: Option<Point>,
}

impl Dragger {
    pub fn act(&mut self, play: &Play, hand: &mut Hand) {
        let Some(me) = play.drag().map(|drag| drag.monocyte()) else { return };
        let (traits, options) = (hand.traits, play.options());
        let think_s = traits.reaction_ms * THINK_SHARE / 1000.0;
        let stride = traits.drag_mm_per_s / options.mm_per_unit * think_s;
        let wish = (destination(play, me, hand) - me.at).capped(stride);
        let is_heedless = hand.rng.random::<f32>() < traits.confusion;
        let way = if is_heedless { wish } else { safe_way(play, me, wish, stride, think_s, hand) };
        let wobble_deg = WOBBLE * traits.aim_error_deg * normal(&mut hand.rng);
        let way = heading(angle_deg(way) + wobble_deg) * way.length();
        let way = inside(me.at + way, me.radius) - me.at;

        let (now_ms, think_ms) = (play.t_ms(), f64::from(think_s) * 1000.0);
        let from = match self.finger {
            Some(at) if inside(at + way, 0.0) == at + way => at,
            // The finger would run off the glass, so it lifts and lands afresh.
            lifted => {
                lifted.into_iter().for_each(|at| hand.touch(now_ms, 0, Phase::Up, at));
                let mirror = if options.left_handed { -1.0 } else { 1.0 };
                let grip = Point::new(GRIP.x * mirror, GRIP.y) + scatter(&mut hand.rng) * 15.0;
                let at = inside(me.at + grip, stride.min(WIDTH / 2.0));
                hand.touch(now_ms, 0, Phase::Down, at);
                at
            }
        };
        let reports = if way.length() < 1.0 { 0 } else { (think_ms / REPORT_MS).max(1.0) as u32 };
        for report in 1..=reports {
            let share = report as f32 / reports as f32;
            let t_ms = now_ms + (think_ms - STEP_MS) * f64::from(share);
            hand.touch(t_ms, 0, Phase::Move, from + way * share);
        }
        self.finger = Some(if reports == 0 { from } else { from + way });
        hand.busy_until(now_ms + think_ms);
    }
}

/// Where the best target will be: one that is near, and about to escape or badly needed.
fn destination(play: &Play, me: &Thing, hand: &Hand) -> Point {
    let traits = hand.traits;
    let speed = traits.drag_mm_per_s / play.options().mm_per_unit;
    let is_stung = play.things().any(|thing| thing.resistant);
    let cost = |thing: &Thing| {
        let worth = match thing.kind {
            Kind::Antiviral if is_stung => 1.2,
            _ if thing.kind.is_powerup() => 0.2,
            _ => thing.progress,
        };
        thing.at.distance(me.at) / speed - 1.5 * worth
    };
    let wanted = play.things().filter(|thing| {
        thing.age_ms >= traits.reaction_ms
            && !matches!(thing.kind, Kind::Monocyte | Kind::ClockUp)
            && !is_danger(play, thing, hand)
    });
    wanted.min_by(|a, b| cost(a).total_cmp(&cost(b))).map_or(POST, |target| {
        let wait_s = (target.at.distance(me.at) / speed).min(1.0);
        target.at + target.velocity() * (wait_s * traits.foresight)
    })
}

/// A stinging virus is a danger already when the antiviral is about to wear off.
fn is_danger(play: &Play, thing: &Thing, hand: &Hand) -> bool {
    let lasts = |timer: &crate::Timer| {
        timer.kind == Kind::Antiviral && timer.left_s > 0.5 * hand.traits.foresight
    };
    thing.kind == Kind::RedCell || (thing.resistant && !play.timers().iter().any(lasts))
}

/// The move nearest to `wish` that seems safe, or failing that the one that is safe longest.
fn safe_way(play: &Play, me: &Thing, wish: Point, stride: f32, think_s: f32, hand: &Hand) -> Point {
    let traits = hand.traits;
    let dangers = play.things().filter(|thing| {
        thing.age_ms >= traits.reaction_ms * THINK_SHARE && is_danger(play, thing, hand)
    });
    let safety = |way: Point| {
        let each = dangers.clone().map(|danger| {
            let drift = danger.velocity() * (0.5 + 0.5 * traits.foresight);
            let now = danger.at - me.at;
            let moved = now + drift * think_s - way;
            let later = moved + drift * LOOKAHEAD_S;
            // Once too near, only getting nearer still counts against a move.
            let reach = (danger.radius + me.radius + BERTH).min(now.length() - 1.0);
            first_contact(now, moved, reach)
                .or_else(|| first_contact(moved, later, reach).map(|share| 1.0 + share))
        });
        each.flatten().fold(f32::INFINITY, f32::min)
    };
    let wish_deg = angle_deg(wish);
    let turned = TURNS_DEG.iter().map(|turn_deg| heading(wish_deg + turn_deg) * stride);
    let mut best = (wish, safety(wish));
    for way in turned.chain([Point::default()]) {
        if best.1 == f32::INFINITY {
            break;
        }
        let way = inside(me.at + way, me.radius) - me.at;
        let safe_for = safety(way);
        if safe_for > best.1 {
            best = (way, safe_for);
        }
    }
    best.0
}
