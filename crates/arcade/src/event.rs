//! What happens in a play, for particles, sounds and logs.

use gesture::{Gesture, Point};

use crate::Kind;

/// Something that happened.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Event {
    /// When, in play time.
    pub t_ms: f64,
    /// What.
    pub kind: EventKind,
    /// Where: the point of contact if there was one.
    pub at: Point,
    /// The thing that it happened to.
    pub subject: Option<Subject>,
    /// The points that it won or cost.
    pub points: i32,
}

/// A thing as it was at an event, after which it may be gone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Subject {
    /// The thing's id.
    pub id: u32,
    /// Its kind.
    pub kind: Kind,
    /// Its centre.
    pub at: Point,
    /// Its radius.
    pub radius: f32,
    /// Whether it is the boss.
    pub boss: bool,
}

/// The kinds of event.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum EventKind {
    /// The subject entered.
    Spawn,
    /// The subject, a white cell, was launched.
    Launch {
        /// 0° is up, and positive is to the right.
        angle_deg: f32,
        /// The reserve was empty, so it cost points.
        overdrawn: bool,
    },
    /// The subject, a white cell, bounced off a wall.
    Rebound,
    /// The subject was hurt.
    Hit {
        /// It is gone.
        killed: bool,
        /// How often the white cell had bounced.
        rebounds: u32,
    },
    /// The subject shrugged off a white cell, for want of its drug.
    Resisted,
    /// A tap found nothing, or a white cell left the field without a hit.
    Miss,
    /// The player touched the subject, a red cell or a stinging virus.
    WrongHit,
    /// The subject, which is harmful, got through.
    Escape,
    /// The subject, a powerup, was collected.
    Powerup,
    /// This powerup wore off.
    PowerupEnded(Kind),
    /// A hold enlarged the waiting cell.
    Enlarge,
    /// A pinch divided the waiting cell.
    Mitosis,
    /// A hold or a pinch asked for more oxygen than the gauge holds.
    ShortOfOxygen,
    /// A cell returned to the reserve.
    Refill,
    /// The multiplier changed to this. At 1, a combo was broken.
    Combo(u32),
    /// The boss is about to enter.
    BossWarning,
    /// The player finished a gesture.
    Gesture(Gesture),
    /// The play is over. The points are the bonus for a win.
    Ended(Outcome),
}

/// How a play ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The player outlasted the level.
    Won,
    /// The player lost, for this reason.
    Lost(Loss),
}

/// Why a play was lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    /// The last life went to something that got through.
    Overrun,
    /// The boss reached the bottom.
    Boss,
    /// The last life went to a tapped red cell, or the monocyte touched one.
    RedCell,
    /// The infection reached 100%.
    Infection,
    /// The monocyte touched a stinging virus without the antiviral.
    Virus,
}

impl Loss {
    /// Its name in the logs.
    pub fn name(self) -> &'static str {
        match self {
            Self::Overrun => "overrun",
            Self::Boss => "boss",
            Self::RedCell => "red_cell",
            Self::Infection => "infection",
            Self::Virus => "virus",
        }
    }
}
