//! A play of a small level, with a finger to work it.

use arcade::{Event, EventKind, Kind, Level, Options, Phase, Play, Point, Swipe, Thing, Touch};

/// The hard level of each mode, as it was in format 1.
pub const SAMPLES: [&str; 3] = [
    include_str!("../samples/swipe-3.toml"),
    include_str!("../samples/tap-3.toml"),
    include_str!("../samples/drag-3.toml"),
];
/// Field units in a millimetre, on the usual screen.
pub const MM: f32 = 1.0 / 0.14;
pub const THUMB: Point = Point::new(240.0, 700.0);

pub struct Rig {
    pub play: Play,
}

/// A level from its mode, further keys, and waves. A last germ keeps it going for 50 s.
pub fn level(mode: &str, keys: &str, waves: &[&str]) -> Level {
    let waves: String = waves.iter().map(|wave| format!("{{ {wave} }},")).collect();
    let last = "{ at = 50, kind = 'virus' }";
    Level::parse(&format!("format = 1\nmode = '{mode}'\nwave = [{waves}{last}]\n{keys}")).unwrap()
}

/// A wave of one, down a lane from 0 to 1.
pub fn one(kind: &str, at_s: f32, lane: f32, keys: &str) -> String {
    format!("kind = '{kind}', at = {at_s}, formation = 'column', lanes = [{lane}, {lane}] {keys}")
}

impl Rig {
    pub fn new(mode: &str, keys: &str, waves: &[&str]) -> Self {
        Self { play: Play::new(&level(mode, keys, waves), 1, Options::default()) }
    }

    pub fn wait(&mut self, seconds: f64) {
        self.play.advance_to(self.play.t_ms() + seconds * 1000.0 + 0.5);
    }

    pub fn touch(&mut self, finger: u32, phase: Phase, at: Point) {
        self.play.feed(Touch::new(self.play.t_ms(), finger, phase, at));
    }

    /// Moves finger 0, which is down, in a straight line.
    pub fn slide(&mut self, from: Point, to: Point, seconds: f32) {
        let steps = (seconds * 100.0).round() as u32;
        for step in 1..=steps {
            self.wait(0.01);
            self.touch(0, Phase::Move, from.lerp(to, step as f32 / steps as f32));
        }
    }

    pub fn stroke(&mut self, way: Point, seconds: f32) {
        self.touch(0, Phase::Down, THUMB);
        self.slide(THUMB, THUMB + way, seconds);
        self.touch(0, Phase::Up, THUMB + way);
        self.wait(0.01);
    }

    pub fn flick(&mut self, angle_deg: f32) {
        self.stroke(arcade::heading(angle_deg) * (20.0 * MM), 0.08);
    }

    /// Launches straight up, and waits for the cell to arrive.
    pub fn shoot(&mut self) {
        self.flick(0.0);
        self.wait(0.9);
    }

    pub fn tap(&mut self, at: Point) {
        self.touch(0, Phase::Down, at);
        self.touch(0, Phase::Up, at);
        self.wait(0.01);
    }

    pub fn find(&self, kind: Kind) -> Option<Thing> {
        self.play.things().find(|thing| thing.kind == kind).copied()
    }

    pub fn at(&self, kind: Kind) -> Point {
        self.find(kind).unwrap().at
    }

    pub fn swipe(&self) -> &Swipe {
        self.play.swipe().unwrap()
    }

    pub fn events(&self, fits: impl Fn(EventKind) -> bool) -> Vec<Event> {
        self.play.events().iter().filter(|event| fits(event.kind)).copied().collect()
    }

    pub fn count(&self, kind: EventKind) -> usize {
        self.events(|found| found == kind).len()
    }

    /// The angle of each launch, to the nearest degree.
    pub fn launches(&self) -> Vec<i32> {
        let angle = |event: &Event| match event.kind {
            EventKind::Launch { angle_deg, .. } => Some(angle_deg.round() as i32),
            _ => None,
        };
        self.play.events().iter().filter_map(angle).collect()
    }
}
