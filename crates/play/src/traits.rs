//! What makes one simulated player differ from another.

use gesture::Point;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use strum::{IntoStaticStr, VariantArray};

/// How well a bot plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Skill {
    /// Never touches the screen.
    Idle,
    /// Slow and loose, and spends no oxygen.
    Novice,
    /// In between.
    Average,
    /// Quick and exact.
    Expert,
}

impl Skill {
    /// Every skill, from the worst.
    pub const ALL: [Self; 4] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its name on the command line and in the logs.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// A simulated player. Change a field to plant an effect for a report to find.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Traits {
    /// Decides tactics: whether it plays at all, and whether it spends oxygen.
    pub skill: Skill,
    /// How long something is in view before it is noticed.
    pub reaction_ms: f32,
    /// The usual time from one swipe or tap to the next.
    pub cadence_ms: f32,
    /// The standard deviation of where a finger lands, on each axis.
    pub aim_error_mm: f32,
    /// The standard deviation of a swipe's angle.
    pub aim_error_deg: f32,
    /// Where a tap lands on average, from its target. It is mirrored for a left hand.
    pub thumb_offset_mm: Point,
    /// How far to the right swipes lean on average.
    pub swipe_lean_deg: f32,
    /// How much of a target's motion it allows for, from 0 to 1.
    pub foresight: f32,
    /// The chance, at each decision, of tapping a red cell or of dragging without looking.
    pub confusion: f32,
    /// How fast the finger drags.
    pub drag_mm_per_s: f32,
}

impl Traits {
    /// The typical player of a skill.
    pub fn of(skill: Skill) -> Self {
        let by_skill = |novice: f32, average: f32, expert: f32| match skill {
            Skill::Idle | Skill::Novice => novice,
            Skill::Average => average,
            Skill::Expert => expert,
        };
        Self {
            skill,
            reaction_ms: by_skill(600.0, 400.0, 250.0),
            cadence_ms: by_skill(720.0, 520.0, 340.0),
            aim_error_mm: by_skill(2.4, 1.9, 1.3),
            aim_error_deg: by_skill(5.5, 3.6, 1.8),
            thumb_offset_mm: Point::new(-1.0, 1.5) * by_skill(1.3, 1.0, 0.7),
            swipe_lean_deg: 0.0,
            foresight: by_skill(0.4, 0.7, 0.95),
            confusion: by_skill(0.025, 0.003, 0.0005),
            drag_mm_per_s: by_skill(30.0, 44.0, 75.0),
        }
    }

    /// One player among many like this one. Over many seeds the offset and lean keep their means.
    #[must_use]
    pub fn varied(self, seed: u64) -> Self {
        let rng = &mut Pcg32::seed_from_u64(seed);
        let (slowness, looseness) = (1.0 + 0.07 * normal(rng), 1.0 + 0.08 * normal(rng));
        Self {
            reaction_ms: self.reaction_ms * slowness,
            cadence_ms: self.cadence_ms * slowness,
            drag_mm_per_s: self.drag_mm_per_s / slowness,
            aim_error_mm: self.aim_error_mm * looseness,
            aim_error_deg: self.aim_error_deg * looseness,
            thumb_offset_mm: self.thumb_offset_mm + scatter(rng) * 0.35,
            swipe_lean_deg: self.swipe_lean_deg + 0.6 * normal(rng),
            ..self
        }
    }

    pub(crate) fn numbers(self) -> [f32; 10] {
        let Self { reaction_ms, cadence_ms, aim_error_mm, aim_error_deg, .. } = self;
        let Self { thumb_offset_mm: Point { x, y }, swipe_lean_deg: lean, foresight, .. } = self;
        let Self { confusion, drag_mm_per_s: drag, .. } = self;
        [
            reaction_ms,
            cadence_ms,
            aim_error_mm,
            aim_error_deg,
            x,
            y,
            lean,
            foresight,
            confusion,
            drag,
        ]
    }
}

/// Nearly normal, with mean 0 and deviation 1, and never beyond ±3.5.
pub fn normal(rng: &mut Pcg32) -> f32 {
    ((0..4).map(|_| rng.random::<f32>()).sum::<f32>() - 2.0) * 3f32.sqrt()
}

/// [`normal`] on both axes.
pub fn scatter(rng: &mut Pcg32) -> Point {
    Point::new(normal(rng), normal(rng))
}
