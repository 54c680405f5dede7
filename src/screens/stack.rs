//! The open screens, and the way from one to the next: the old one fades out, then the new one in.

use super::{Game, Go, Screen};
use crate::gfx::{View, ease, vec2};
use crate::organ::Organ;
use crate::platform::Key;
use crate::ui::Ui;

const LEAVE_S: f32 = 0.11;
const ARRIVE_S: f32 = 0.3;
const SLIDE_DP: f32 = 36.0;

/// The open screens. The title is at the bottom, and only the top one shows.
pub struct Stack {
    screens: Vec<Box<dyn Screen>>,
    /// The move to make once the top screen has faded out.
    pending: Option<Go>,
    /// The time since the top screen began to arrive, or to leave.
    age_s: f32,
    /// 1 when going deeper, −1 when going back.
    direction: f32,
}

impl Stack {
    pub fn new(title: Box<dyn Screen>, above: Vec<Box<dyn Screen>>) -> Self {
        let screens = [title].into_iter().chain(above).collect();
        Self { screens, pending: None, age_s: 0.0, direction: 0.0 }
    }

    pub fn organ(&self) -> Organ {
        self.screens[self.depth()].organ()
    }

    /// How many screens lie beneath the top one.
    pub fn depth(&self) -> usize {
        self.screens.len() - 1
    }

    pub fn holds(&self, name: &str) -> bool {
        self.screens.iter().any(|screen| screen.name() == name)
    }

    pub fn go(&mut self, go: Go) {
        self.direction = if matches!(go, Go::Back) { -1.0 } else { 1.0 };
        // A screen that is still arriving fades out from where it has got to.
        let shown = if self.pending.is_some() { 1.0 } else { ease::out(self.age_s / ARRIVE_S) };
        (self.pending, self.age_s) = (Some(go), LEAVE_S * (1.0 - shown));
    }

    /// Closes every screen above the title, as when the game ends.
    pub fn clear(&mut self, game: &mut Game) {
        self.pending = None;
        self.arrive(Go::Restart(Vec::new()), game);
    }

    pub fn show(&mut self, ui: &mut Ui, game: &mut Game) {
        self.age_s += ui.dt_s;
        if let Some(go) = self.pending.take_if(|_| self.age_s >= LEAVE_S) {
            self.arrive(go, game);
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
            self.go(go);
        }
    }

    fn arrive(&mut self, go: Go, game: &mut Game) {
        let (kept, added) = match go {
            Go::Back => (self.depth(), Vec::new()),
            Go::To(screen) => (self.screens.len(), vec![screen]),
            Go::Instead(screen) => (self.depth(), vec![screen]),
            Go::Restart(screens) => (1, screens),
        };
        self.screens.drain(kept.max(1)..).rev().for_each(|mut screen| screen.leave(game));
        self.screens.extend(added);
        self.age_s = 0.0;
    }
}
