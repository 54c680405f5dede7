//! A scripted player.

use std::cell::{RefCell, RefMut};
use std::rc::Rc;

use gesture::{Phase, Point, Touch};
use puzzle::Cell;

use super::device::{Handle, Phone};
use crate::app::App;
use crate::catalog;
use crate::gfx::{Rect, Vec2};
use crate::platform::{Display, Event, Key};
use crate::route::Route;
use crate::scene::Scene;

/// A common phone, with a notch and a home bar.
pub const PHONE: Display = Display {
    width: 390.0,
    height: 844.0,
    px_per_dp: 2.0,
    mm_per_dp: 0.166,
    insets: [0.0, 47.0, 0.0, 34.0],
};

/// The smallest that layouts are made for.
#[cfg(test)]
pub const SMALLEST: Display = Display { width: 320.0, height: 568.0, insets: [0.0; 4], ..PHONE };

pub struct Driver {
    pub app: App,
    pub frame_ms: f64,
    device: Rc<RefCell<Phone>>,
    language: String,
}

impl Driver {
    pub fn new(display: Display, language: &str, route: Route) -> Self {
        let device = Rc::new(RefCell::new(Phone::new(display)));
        let app = App::new(Box::new(Handle::new(&device, language)), route);
        let mut driver = Self { app, frame_ms: 1000.0 / 60.0, device, language: language.into() };
        driver.settle();
        driver
    }

    /// Kills the game without warning, and starts it again on the same device.
    pub fn relaunch(&mut self, route: Route) {
        self.device().is_exporting = false;
        self.app = App::new(Box::new(Handle::new(&self.device, &self.language)), route);
        self.settle();
    }

    pub fn device(&self) -> RefMut<'_, Phone> {
        self.device.borrow_mut()
    }

    pub fn scene(&self) -> &Scene {
        &self.app.ui.scene
    }

    pub fn frame(&mut self) {
        self.device().now_ms += self.frame_ms;
        self.app.frame();
        self.app.end_frame();
    }

    pub fn wait(&mut self, seconds: f64) {
        (0..(seconds * 1000.0 / self.frame_ms).ceil() as u32).for_each(|_| self.frame());
    }

    /// Runs until no screen or sheet is on its way in or out.
    pub fn settle(&mut self) {
        (0..3).for_each(|_| self.frame());
        let settled = (0..2000).any(|_| {
            self.frame();
            self.scene().settled
        });
        assert!(settled, "{} never settled", self.scene().screen);
    }

    pub fn send(&mut self, event: Event) {
        self.device().events.push(event);
    }

    pub fn touch(&mut self, finger: u32, phase: Phase, at: Vec2) {
        let now_ms = self.device().now_ms;
        self.send(Event::Touch(Touch::new(now_ms, finger, phase, Point::new(at.x, at.y))));
    }

    /// The middle of the target called `id`.
    pub fn find(&self, id: &str) -> Vec2 {
        self.rect(id).center()
    }

    pub fn rect(&self, id: &str) -> Rect {
        let scene = self.scene();
        let target = scene.targets.iter().find(|target| target.id.to_string() == id);
        let shown = || scene.labels.iter().map(|label| &label.text).collect::<Vec<_>>();
        target.unwrap_or_else(|| panic!("{} has no `{id}`: {:?}", scene.screen, shown())).rect
    }

    /// Taps a target, first scrolling down to it if need be.
    pub fn tap(&mut self, id: &str) {
        let is_hidden =
            |scene: &Scene| !scene.targets.iter().any(|t| !t.is_clipped && t.id.to_string() == id);
        for _ in 0..30 {
            if is_hidden(self.scene()) {
                self.send(Event::Wheel(30.0));
                self.settle();
            }
        }
        self.drag(&[id]);
    }

    /// Taps targets one after another, such as `"settings data"`.
    pub fn taps(&mut self, ids: &str) {
        ids.split_whitespace().for_each(|id| self.tap(id));
    }

    /// Lands on the first target, passes through the others, and lifts.
    pub fn drag(&mut self, ids: &[impl AsRef<str>]) {
        let points: Vec<Vec2> = ids.iter().map(|id| self.find(id.as_ref())).collect();
        self.stroke(&points);
    }

    /// The same through points of the screen.
    pub fn stroke(&mut self, points: &[Vec2]) {
        self.touch(0, Phase::Down, points[0]);
        for &point in points {
            self.frame();
            self.touch(0, Phase::Move, point);
        }
        self.touch(0, Phase::Up, points[points.len() - 1]);
        self.settle();
    }

    /// Taps the cells of a board, such as `"b1 b2"`.
    pub fn link(&mut self, cells: &str) {
        cell_ids(cells).iter().for_each(|id| self.tap(id));
    }

    pub fn key(&mut self, key: Key) {
        self.send(Event::Key(key));
        self.settle();
    }
}

/// The targets of cells such as `"b1 b2"`.
pub fn cell_ids(cells: &str) -> Vec<String> {
    let id = |cell: Cell| format!("cell-{}", cell.row * 8 + cell.column);
    cells.split_whitespace().map(|cell| id(cell.parse().expect("a cell"))).collect()
}

/// Opens a level by its id, such as `tap-1` or `puzzle-7`.
pub fn level(id: &str, seed: u64) -> Route {
    Route::Level(catalog::named(id).expect("a built-in level"), Some(seed))
}

/// Opens a level from the text of its file.
pub fn level_file(text: &str) -> Route {
    Route::Level(catalog::from_text("level.toml", text.into()).expect("a valid level"), Some(1))
}
