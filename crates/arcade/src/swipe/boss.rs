//! The boss: a warning, then a huge germ that sheds small ones as it comes.

use gesture::Point;
use rand::RngExt;

use crate::field::Field;
use crate::geometry::WIDTH;
use crate::level::BossPlan;
use crate::route::{Edge, Path, Route};
use crate::thing::Traveller;
use crate::{EventKind, Mode, Thing};

const WARNING_S: f32 = 2.5;
const RADIUS: f32 = 78.0;
const MINION_SPEED: f32 = 85.0;
/// It sheds only in the first part of its way, so that what it sheds can still be stopped.
const SHEDS_UNTIL: f32 = 0.55;

/// Where the boss of a level is in its story.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BossState {
    /// It has not shown itself.
    Lurking,
    /// It is about to enter.
    Warning,
    /// It is on the field.
    Fighting {
        /// The share of its hits that it has left.
        health: f32,
    },
    /// It is dead.
    Beaten,
}

#[derive(Clone, Debug)]
pub struct Boss {
    pub state: BossState,
    traveller: Traveller,
    sheds_every_s: Option<f32>,
    shed: u32,
}

impl Boss {
    pub fn new(plan: &BossPlan, field: &mut Field) -> Self {
        let enters_s = field.rng.random_range(plan.between_s[0]..=plan.between_s[1]);
        let mut route = Route::new(Mode::Swipe, Edge::Top, RADIUS, plan.speed);
        route.path = Path::Weave;
        route.swing = if field.rng.random() { 2.2 } else { -2.2 };
        let plain = Thing::new(plan.kind, Point::default());
        let thing =
            Thing { radius: RADIUS, hits: plan.hits, hits_left: plan.hits, boss: true, ..plain };
        let traveller = Traveller::new(thing, route, enters_s);
        Self { state: BossState::Lurking, traveller, sheds_every_s: plan.sheds_every_s, shed: 0 }
    }

    pub fn step(&mut self, field: &mut Field) {
        let since_s = field.level_s() - self.traveller.enters_s;
        match self.state {
            BossState::Lurking if since_s >= -WARNING_S => {
                self.state = BossState::Warning;
                field.emit(EventKind::BossWarning, Point::new(WIDTH / 2.0, 0.0), None, 0);
            }
            BossState::Warning if since_s >= 0.0 => {
                self.state = BossState::Fighting { health: 1.0 };
                field.enter(self.traveller);
            }
            BossState::Fighting { .. } => self.fight(since_s, field),
            _ => {}
        }
    }

    fn fight(&mut self, since_s: f32, field: &mut Field) {
        let Some(&boss) = field.travellers.iter().find(|traveller| traveller.thing.boss) else {
            self.state = BossState::Beaten;
            return;
        };
        let health = boss.thing.hits_left as f32 / boss.thing.hits as f32;
        self.state = BossState::Fighting { health };
        if self.sheds_every_s.is_some_and(|every_s| since_s >= every_s * (self.shed + 1) as f32)
            && boss.thing.progress < SHEDS_UNTIL
        {
            self.shed += 1;
            field.bud(&boss, MINION_SPEED, if self.shed % 2 == 1 { 1.0 } else { -1.0 });
        }
    }
}
