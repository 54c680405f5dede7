//! The screens. Each draws itself and reads its input in one pass, and holds no rules.

pub mod arcade;
mod award;
mod briefing;
pub mod campaign;
pub mod city;
pub mod field;
mod naming;
mod pause;
pub mod playtest;
pub mod puzzle;
pub mod settings;
pub mod title;
pub mod workshop;

use crate::game::Game;
use crate::organ::Organ;
use crate::route::Route;
use crate::scene::ScreenName;
use crate::texts::Texts;
use crate::ui::Ui;

/// One page of the game.
pub trait Screen {
    fn name(&self) -> ScreenName;

    /// Where it is set.
    fn organ(&self) -> Organ;

    /// Draws a frame, and says where to go. Back leaves the screen, unless the screen takes the key.
    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go>;

    /// Called once, when the screen closes for good.
    fn leave(&mut self, _game: &mut Game) {}
}

/// A move between screens.
pub enum Go {
    Back,
    /// Opens a screen above this one.
    To(Next),
    /// Opens a screen in place of this one.
    Instead(Next),
    /// Drops every screen but the title, and follows the route.
    Restart(Route),
}

/// What a move opens: a route, or a screen from the folder of the one that asks.
pub enum Next {
    Route(Route),
    Own(Box<dyn Screen>),
}

impl Go {
    fn to(next: impl Into<Next>) -> Self {
        Self::To(next.into())
    }

    fn instead(next: impl Into<Next>) -> Self {
        Self::Instead(next.into())
    }
}

impl From<Route> for Next {
    fn from(route: Route) -> Self {
        Self::Route(route)
    }
}

impl<S: Screen + 'static> From<S> for Next {
    fn from(screen: S) -> Self {
        Self::Own(Box::new(screen))
    }
}

/// Opens whatever has been pasted in this frame, or says that it holds nothing to open.
fn open_pasted(ui: &mut Ui) -> Option<Go> {
    let route = Route::in_message(&ui.input.pasted.take()?);
    if route.is_none() {
        ui.toast(ui.texts.get("pasted-nothing"));
    }
    route.map(Go::Restart)
}

/// A level's best score, or that it has none.
fn best_so_far(best: ::campaign::Best, texts: &Texts) -> String {
    if best.stars == 0 { texts.get("not-won") } else { texts.count("best", best.score) }
}
