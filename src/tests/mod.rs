//! The whole game, played without a window.

mod arcade;
mod campaign;
mod city;
mod clumsy;
mod consent;
mod imports;
mod layout;
#[cfg(unix)]
mod log_files;
mod logs;
mod monkey;
mod puzzle;
mod resuming;
mod saves;
mod sharing;
mod stray_taps;
mod workshop;

use crate::harness::{Driver, PHONE};
use crate::route::Route;

impl Driver {
    /// A first launch, on which the player has declined to be recorded.
    fn on_the_title() -> Self {
        let mut game = Self::new(PHONE, "en", Route::Usual);
        game.tap("refuse");
        game
    }

    /// All the text on the screen, with its lines joined.
    fn text(&self) -> String {
        self.scene().labels.iter().map(|label| &*label.text).collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    fn sees(&self, words: &str) {
        assert!(self.text().contains(words), "no `{words}` in: {}", self.text());
    }
}
