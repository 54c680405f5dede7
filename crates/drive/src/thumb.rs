//! One thumb: hold to drive, slide sideways to steer, pull down to turn round.

use gesture::{Phase, Point, Touch};

/// A thumb this far from where it landed steers fully.
pub const STEER_UNITS: f32 = 70.0;
pub const TURN_ROUND_UNITS: f32 = 110.0;
/// A pull has ended once the thumb has risen this far, or has gone no lower for this long.
const PULL_RISE_UNITS: f32 = 30.0;
const PULL_REST_MS: f64 = 1000.0;
/// A resting thumb creeps by less than this.
const CREEP_UNITS: f32 = 6.0;
/// No real finger has this number.
const BUTTON_FINGER: u32 = u32::MAX;

/// A press of the screen's one button, which ends a study of the map or confirms a pointing.
///
/// It is a touch like any other, so that it is logged and replayed with the rest.
pub fn proceed(t_ms: f64) -> [Touch; 2] {
    [Phase::Down, Phase::Up]
        .map(|phase| Touch::new(t_ms, BUTTON_FINGER, phase, Point::new(240.0, 740.0)))
}

/// What a touch asks for, besides holding and steering.
pub enum Wish {
    Proceed,
    TurnRound,
    /// The thumb has moved this many units to the right.
    Slide(f32),
}

#[derive(Clone, Debug, Default)]
pub struct Thumb {
    grip: Option<Grip>,
    /// As in the first rules: a pull turns the van again for each further `TURN_ROUND_UNITS`.
    pub repeats_turns: bool,
}

#[derive(Clone, Copy, Debug)]
struct Grip {
    finger: u32,
    anchor: Point,
    at: Point,
    /// During a pull that has turned the van: how low it has come, and when.
    spent_pull: Option<(f32, f64)>,
}

impl Grip {
    fn new(finger: u32, at: Point) -> Self {
        Self { finger, anchor: at, at, spent_pull: None }
    }

    /// Keeps what is left of a spent pull from counting towards another.
    fn follow_pull(&mut self, y: f32, t_ms: f64) {
        self.spent_pull.take_if(|&mut (lowest, since_ms)| {
            y < lowest - PULL_RISE_UNITS || t_ms - since_ms > PULL_REST_MS
        });
        if let Some(pull) = &mut self.spent_pull {
            self.anchor.y = y;
            if y > pull.0 + CREEP_UNITS {
                *pull = (y, t_ms);
            }
        }
    }
}

impl Thumb {
    pub fn feed(&mut self, touch: Touch) -> Option<Wish> {
        let (finger, at) = (touch.finger, touch.at());
        if finger == BUTTON_FINGER {
            return (touch.phase == Phase::Down).then_some(Wish::Proceed);
        }
        match (touch.phase, self.grip.as_mut().filter(|grip| grip.finger == finger)) {
            (Phase::Move, Some(grip)) => {
                let slid = at.x - std::mem::replace(&mut grip.at, at).x;
                // The anchor is dragged along, so that steering back begins at once.
                grip.anchor.x = grip.anchor.x.clamp(at.x - STEER_UNITS, at.x + STEER_UNITS);
                grip.anchor.y = grip.anchor.y.min(at.y);
                grip.follow_pull(at.y, touch.t_ms);
                if at.y - grip.anchor.y < TURN_ROUND_UNITS {
                    return Some(Wish::Slide(slid));
                }
                grip.anchor = at;
                grip.spent_pull = (!self.repeats_turns).then_some((at.y, touch.t_ms));
                return Some(Wish::TurnRound);
            }
            // The newest finger takes over. One that was down through a pause joins in as it moves.
            (Phase::Down, _) => self.grip = Some(Grip::new(finger, at)),
            (Phase::Move, None) => drop(self.grip.get_or_insert(Grip::new(finger, at))),
            (Phase::Up | Phase::Cancel, Some(_)) => self.grip = None,
            _ => {}
        }
        None
    }

    /// From −1, left, to 1, right, while it is down.
    pub fn steering(&self) -> Option<f64> {
        self.grip.map(|grip| f64::from((grip.at.x - grip.anchor.x) / STEER_UNITS))
    }

    /// Its finger, where its steering is straight ahead, and where it is.
    pub fn grip(&self) -> Option<(u32, [Point; 2])> {
        self.grip.map(|grip| (grip.finger, [grip.anchor, grip.at]))
    }
}
