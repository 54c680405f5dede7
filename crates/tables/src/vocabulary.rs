//! The words that the tables hold.

use strum::{EnumString, IntoStaticStr};

/// What kind of level a play was of. A game may name its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mode(&'static str);

#[expect(missing_docs, reason = "each is named after its mode")]
impl Mode {
    pub const SWIPE: Self = Self("swipe");
    pub const TAP: Self = Self("tap");
    pub const DRAG: Self = Self("drag");
    pub const PUZZLE: Self = Self("puzzle");
    pub const CITY: Self = Self("city");

    /// The mode with this name in level files and logs.
    pub const fn called(name: &'static str) -> Self {
        Self(name)
    }

    /// That name.
    pub fn name(self) -> &'static str {
        self.0
    }
}

/// How a play came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The player won.
    Won,
    /// The player lost.
    Lost,
    /// The player left before either.
    Quit,
}

impl Verdict {
    /// Every verdict.
    pub const ALL: [Self; 3] = [Self::Won, Self::Lost, Self::Quit];

    /// Its name in the logs.
    pub fn name(self) -> &'static str {
        ["won", "lost", "quit"][self as usize]
    }
}

/// What a play came to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ending {
    /// How it came out.
    pub outcome: Verdict,
    /// Its score.
    pub score: i64,
}

impl std::fmt::Display for Ending {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} with {} points", self.outcome.name(), self.score)
    }
}

/// The `kind` of a row of `events.csv`. It is parsed from its name in any letter case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
#[strum(serialize_all = "snake_case", ascii_case_insensitive)]
#[non_exhaustive]
#[expect(missing_docs, reason = "docs/logs.md says what each one's cells mean")]
pub enum EventKind {
    Spawn,
    Launch,
    Rebound,
    Hit,
    Resisted,
    Miss,
    WrongHit,
    Escape,
    Powerup,
    PowerupEnd,
    Enlarge,
    Mitosis,
    ShortOfOxygen,
    Combo,
    BossWarning,
    End,
    Arrive,
    TurnRound,
    Link,
    Restore,
    Undo,
    Restart,
    Hint,
    Start,
    Pause,
    Resume,
    Quiz,
    TiltSteering,
}

impl EventKind {
    /// Its name in the logs.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether a replay yields it again. The others come from the screens.
    pub fn is_of_the_rules(self) -> bool {
        !matches!(self, Self::Start | Self::Pause | Self::Resume | Self::Quiz | Self::TiltSteering)
    }
}

/// `left` or `right`.
pub fn hand_name(left_handed: bool) -> &'static str {
    if left_handed { "left" } else { "right" }
}
