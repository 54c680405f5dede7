//! A released enum that cannot grow, as a front for the first rows of the cast.

use strum::VariantArray;

use crate::cast::{CAST, Role, Row};

/// What a thing on the field is, or [passes for](crate::Breed::kind).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum Kind {
    /// Harmful, in every mode.
    Bacterium,
    /// Harmful, in every mode.
    Virus,
    /// Harmful, in Tap.
    Mite,
    /// Harmful, in Tap.
    Pollen,
    /// Harmful, in Tap.
    Dust,
    /// Harmful, in Drag.
    Cholesterol,
    /// Harmful, in Drag.
    Alcohol,
    /// To be left alone, in Tap and Drag.
    RedCell,
    /// Fills the gauge in Swipe, and gives a life in Tap.
    Oxygen,
    /// Overcomes resistant viruses in Swipe, and stinging ones in Drag.
    Antiviral,
    /// Overcomes resistant bacteria in Swipe.
    Antibiotic,
    /// Freezes time and enemies in Tap.
    Clock,
    /// Speeds everything, and doubles the points, in Drag.
    ClockUp,
    /// Slows everything in Drag.
    ClockDown,
    /// What the player launches in Swipe.
    WhiteCell,
    /// What the player steers in Drag.
    Monocyte,
    /// Harmful, in Swipe and Drag. No drug in the game works on it.
    Parasite,
    /// Of a fungus. Harmful, in Tap.
    Spore,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Self; 18] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its name in level files and logs.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// Whether it must be stopped.
    #[inline]
    pub fn is_harmful(self) -> bool {
        self.row().role == Role::Enemy
    }

    /// Whether it is collected.
    #[inline]
    pub fn is_powerup(self) -> bool {
        self.row().role == Role::Powerup
    }

    /// The one drug that works on it.
    #[inline]
    pub fn drug(self) -> Option<Self> {
        self.row().drug
    }

    /// Its radius in units, at size 1.
    #[inline]
    pub fn radius(self) -> f32 {
        self.row().radius
    }

    #[inline]
    pub(crate) fn row(self) -> &'static Row {
        &CAST[self as usize]
    }
}
