//! The therapist's four controls, each of which sets several parameters.

use std::ops::RangeInclusive;

use strum::VariantArray;

use super::{Params, Pattern, Size, Sky, Style};

/// Pattern, connectivity, angle variation and length variation, for difficulties 1 to 10.
const STREETS: [(Pattern, f64, f64, f64); 10] = [
    (Pattern::Cross, 1.0, 0.0, 0.0),
    (Pattern::Cross, 0.85, 2.0, 0.04),
    (Pattern::DoubleCross, 0.7, 4.0, 0.08),
    (Pattern::DoubleCross, 0.56, 7.0, 0.12),
    (Pattern::CrookedCross, 0.46, 10.0, 0.16),
    (Pattern::CrookedCross, 0.36, 13.0, 0.2),
    (Pattern::DoubleCrookedCross, 0.26, 16.0, 0.24),
    (Pattern::Y, 0.18, 19.0, 0.28),
    (Pattern::Y, 0.1, 22.0, 0.32),
    (Pattern::DoubleY, 0.02, 25.0, 0.35),
];
/// Proximal and distal landmarks in a medium city: none, few, some and many.
const LANDMARKS: [(f64, u32); 4] = [(0.0, 0), (4.0, 1), (8.0, 2), (20.0, 3)];
/// Each level adds an aid: the sun, then districts, then varied buildings on real land.
const AIDS: [(Sky, u32, Style); 4] = [
    (Sky::None, 0, Style::Plain),
    (Sky::Sunset, 0, Style::Plain),
    (Sky::Sunset, 3, Style::Plain),
    (Sky::Sunset, 3, Style::Varied),
];

/// One of the panel's controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Control {
    /// 0 is small, 1 medium and 2 large.
    Size,
    /// The difficulty of the streets, from 1 to 10. Primary roads that were drawn stay.
    Streets,
    /// 0 is none, 1 few, 2 some and 3 many. The numbers suit the size, so set that first.
    Landmarks,
    /// 0 is none. 1 adds the sun, 2 districts, and 3 varied buildings, plants, hills and water.
    Aids,
}

impl Control {
    /// Every control, in the order in which to set them.
    pub const ALL: [Self; 4] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its positions.
    pub fn levels(self) -> RangeInclusive<u8> {
        match self {
            Self::Size => 0..=2,
            Self::Streets => 1..=10,
            Self::Landmarks | Self::Aids => 0..=3,
        }
    }

    /// Sets the parameters that it stands for, to the nearest of its levels.
    pub fn set(self, params: &mut Params, level: u8) {
        let (least, most) = self.levels().into_inner();
        let index = usize::from(level.clamp(least, most) - least);
        match self {
            Self::Size => params.segments = Size::ALL[index].segments(),
            Self::Streets => {
                let pattern;
                (pattern, params.connectivity, params.angle_variation, params.length_variation) =
                    STREETS[index];
                if params.pattern != Pattern::Drawn {
                    params.pattern = pattern;
                }
            }
            Self::Landmarks => {
                let (proximal, distal) = LANDMARKS[index];
                let span = (f64::from(params.segments) / f64::from(Size::Medium.segments())).sqrt();
                params.proximal = (proximal * span.min(4.0)).round() as u32;
                params.distal = distal;
            }
            Self::Aids => {
                (params.sky, params.districts, params.style) = AIDS[index];
                params.flat = params.style == Style::Plain;
            }
        }
    }

    /// The level at which the parameters stand, unless they were set one by one to something else.
    pub fn level(self, params: &Params) -> Option<u8> {
        self.levels().find(|&level| {
            let mut set = params.clone();
            self.set(&mut set, level);
            set == *params
        })
    }
}
