//! The screens. Each draws itself and reads its input in one pass, and holds no rules.

pub mod puzzle;
mod settings;
mod stack;
mod title;

use campaign::Save;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
pub use stack::Stack;
pub use title::Title;

use crate::organ::Organ;
use crate::platform::Platform;
use crate::ui::Ui;

/// One page of the game.
pub trait Screen {
    fn name(&self) -> &'static str;

    /// Where it is set.
    fn organ(&self) -> Organ;

    /// Draws a frame, and says where to go. Back leaves the screen, unless the screen takes the key.
    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go>;
}

/// A move between screens.
pub enum Go {
    Back,
    /// Opens a screen above this one.
    To(Box<dyn Screen>),
    /// Opens a screen in place of this one.
    Instead(Box<dyn Screen>),
    /// Drops every screen but the title, and stacks these.
    Restart(Vec<Box<dyn Screen>>),
}

impl Go {
    fn to(screen: impl Screen + 'static) -> Self {
        Self::To(Box::new(screen))
    }
}

/// What every screen shares.
pub struct Game {
    /// Stored at the end of any frame that changes it.
    pub save: Save,
    pub platform: Box<dyn Platform>,
    seeds: Pcg32,
}

impl Game {
    pub fn new(save: Save, platform: Box<dyn Platform>) -> Self {
        Self { seeds: Pcg32::seed_from_u64(platform.date().unix_ms as u64), save, platform }
    }

    /// Repeats `step` until it has a result or the frame has no more time for it.
    fn work<T>(&self, mut step: impl FnMut() -> Option<T>) -> Option<T> {
        const BUDGET_MS: f64 = 6.0;
        // Browsers coarsen the clock, so it cannot be the only limit.
        const MOST_STEPS: usize = 16;
        let deadline_ms = self.platform.now_ms() + BUDGET_MS;
        (0..MOST_STEPS).take_while(|_| self.platform.now_ms() < deadline_ms).find_map(|_| step())
    }

    /// A seed for a new play, short enough to pass on.
    fn seed(&mut self) -> u64 {
        self.seeds.random_range(1..1_000_000_000)
    }
}
