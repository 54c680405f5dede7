//! A scripted player.

use std::cell::{RefCell, RefMut};
use std::rc::Rc;

use gesture::{Phase, Point, Touch};
use puzzle::Cell;

use super::device::{Device, Handle};
use crate::app::App;
use crate::gfx::Vec2;
use crate::launch::Launch;
use crate::platform::{Display, Event, Key};
use crate::ui::Scene;

/// A common phone, with a notch and a home bar.
pub const PHONE: Display = Display {
    width: 390.0,
    height: 844.0,
    px_per_dp: 2.0,
    mm_per_dp: 0.166,
    insets: [0.0, 47.0, 0.0, 34.0],
};

pub struct Driver {
    pub app: App,
    pub frame_ms: f64,
    device: Rc<RefCell<Device>>,
}

impl Driver {
    pub fn new(display: Display, language: &str, launch: Launch) -> Self {
        let device = Device { language: language.into(), ..Device::new(display) };
        let device = Rc::new(RefCell::new(device));
        let app = App::new(Box::new(Handle(Rc::clone(&device))), launch);
        let mut driver = Self { app, frame_ms: 1000.0 / 60.0, device };
        driver.settle();
        driver
    }

    /// Kills the game without warning, and starts it again on the same device.
    pub fn relaunch(&mut self, launch: Launch) {
        self.app = App::new(Box::new(Handle(Rc::clone(&self.device))), launch);
        self.settle();
    }

    pub fn device(&self) -> RefMut<'_, Device> {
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
        let scene = self.scene();
        let target = scene.targets.iter().find(|target| target.id.to_string() == id);
        target.unwrap_or_else(|| panic!("{} has no `{id}`", scene.screen)).rect.center()
    }

    pub fn tap(&mut self, id: &str) {
        self.drag(&[id]);
    }

    /// Lands on the first target, passes through the others, and lifts.
    pub fn drag(&mut self, ids: &[impl AsRef<str>]) {
        let points: Vec<Vec2> = ids.iter().map(|id| self.find(id.as_ref())).collect();
        self.touch(0, Phase::Down, points[0]);
        for &point in &points {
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
