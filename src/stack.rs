//! The open screens, and the way from one to the next: the old one fades out, then the new one in.

use crate::game::Game;
use crate::gfx::{View, ease, vec2};
use crate::organ::Organ;
use crate::platform::Key;
use crate::route::Route;
use crate::router;
use crate::scene::ScreenName;
use crate::screens::title::Title;
use crate::screens::{Go, Next, Screen};
use crate::ui::Ui;

const LEAVE_S: f32 = 0.11;
const ARRIVE_S: f32 = 0.3;
const SLIDE_DP: f32 = 36.0;

/// The open screens. The title is at the bottom, and only the top one shows.
pub struct Stack {
    screens: Vec<Box<dyn Screen>>,
    /// Once the top screen has faded out: how many screens stay, and those to stack on them.
    pending: Option<(usize, Vec<Box<dyn Screen>>)>,
    /// The time since the top screen began to arrive, or to leave.
    age_s: f32,
    /// 1 when going deeper, −1 when going back.
    direction: f32,
}

impl Stack {
    pub fn new(route: Route, game: &mut Game) -> Self {
        let title: Box<dyn Screen> = Box::new(Title::new(&game.save));
        let screens = [title].into_iter().chain(router::screens(route, game)).collect();
        Self { screens, pending: None, age_s: 0.0, direction: 0.0 }
    }

    pub fn organ(&self) -> Organ {
        self.screens[self.depth()].organ()
    }

    /// How many screens lie beneath the top one.
    pub fn depth(&self) -> usize {
        self.screens.len() - 1
    }

    pub fn holds(&self, name: ScreenName) -> bool {
        self.screens.iter().any(|screen| screen.name() == name)
    }

    pub fn go(&mut self, go: Go, game: &mut Game) {
        self.direction = if matches!(go, Go::Back) { -1.0 } else { 1.0 };
        let (kept, added) = match go {
            Go::Back => (self.depth(), Vec::new()),
            Go::To(next) => (self.screens.len(), screens_of(next, game)),
            Go::Instead(next) => (self.depth(), screens_of(next, game)),
            Go::Restart(route) => (1, router::screens(route, game)),
        };
        // A screen that is still arriving fades out from where it has got to.
        let shown = if self.pending.is_some() { 1.0 } else { ease::out(self.age_s / ARRIVE_S) };
        (self.pending, self.age_s) = (Some((kept, added)), LEAVE_S * (1.0 - shown));
    }

    /// Closes every screen above the title, as when the game ends.
    pub fn clear(&mut self, game: &mut Game) {
        self.pending = None;
        self.arrive(1, Vec::new(), game);
    }

    pub fn show(&mut self, ui: &mut Ui, game: &mut Game) {
        self.age_s += ui.dt_s;
        if let Some((kept, added)) = self.pending.take_if(|_| self.age_s >= LEAVE_S) {
            self.arrive(kept, added, game);
            ui.change_screen();
        }
        let leaving = self.pending.is_some();
        let (shown, side) = match leaving {
            true => (1.0 - self.age_s / LEAVE_S, -self.direction / 2.0),
            false => (ease::out(self.age_s / ARRIVE_S), self.direction),
        };
        ui.live &= !leaving;
        ui.covered |= leaving;
        ui.moving |= shown < 1.0;
        let depth = self.depth();
        let top = &mut self.screens[depth];
        ui.scene.screen = top.name();
        ui.scene.settled = shown == 1.0 && !leaving;
        ui.scene.has_way_back = depth > 0;
        let view = View::moved(vec2(side * SLIDE_DP * (1.0 - shown), 0.0), shown);
        let go = ui.animated(view, |ui| top.show(ui, game));
        let back = depth > 0 && ui.live && ui.input.take_key(Key::Back);
        if !leaving && let Some(go) = go.or(back.then_some(Go::Back)) {
            ui.scene.settled = false;
            self.go(go, game);
        }
    }

    fn arrive(&mut self, kept: usize, added: Vec<Box<dyn Screen>>, game: &mut Game) {
        self.screens.drain(kept.max(1)..).rev().for_each(|mut screen| screen.leave(game));
        self.screens.extend(added);
        self.age_s = 0.0;
    }
}

fn screens_of(next: Next, game: &mut Game) -> Vec<Box<dyn Screen>> {
    match next {
        Next::Route(route) => router::screens(route, game),
        Next::Own(screen) => vec![screen],
    }
}
