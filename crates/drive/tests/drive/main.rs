//! The rules of driving.

mod drafts;
mod levels;
mod measures;
mod new_task;
mod pulling;
mod roaming;
mod tasks;

use std::rc::Rc;

use arcade::{Phase, Touch};
use city::{Point, Road, RoadKind};
use drive::{Play, STEER_UNITS, Streets};

/// A lattice of so many nodes a side, 100 m apart.
fn lattice(side: usize) -> Rc<Streets> {
    let at = |node: usize| Point::new((node % side) as f64 * 100.0, (node / side) as f64 * 100.0);
    let road = |from, to| Road { from, to, kind: RoadKind::Street, width: 7.0, bridge: false };
    let nodes = 0..side * side;
    let east = nodes.clone().filter(|node| node % side + 1 < side).map(|node| road(node, node + 1));
    let north = (0..side * (side - 1)).map(|node| road(node, node + side));
    Rc::new(Streets::new(nodes.map(at).collect(), east.chain(north).collect()).unwrap())
}

/// Lands the thumb, and moves it by so much steering and so many units down.
fn thumb(play: &mut Play, steering: f32, down: f32) {
    let (start, moved) =
        (arcade::Point::new(240.0, 500.0), arcade::Point::new(steering * STEER_UNITS, down));
    for (phase, at) in [(Phase::Down, start), (Phase::Move, start + moved)] {
        play.feed(Touch::new(play.t_ms(), 0, phase, at));
    }
}

fn press(play: &mut Play) {
    for touch in drive::proceed(play.t_ms()) {
        play.feed(touch);
    }
}

fn lift(play: &mut Play) {
    play.feed(Touch::new(play.t_ms(), 0, Phase::Up, arcade::Point::default()));
}

fn wait(play: &mut Play, seconds: f64) {
    play.advance_to(play.t_ms() + seconds * 1000.0);
}

#[track_caller]
fn until(play: &mut Play, is_so: impl Fn(&Play) -> bool) {
    let came = (0..5000).any(|_| {
        wait(play, 0.02);
        is_so(play)
    });
    assert!(came, "{:?} at {:?}", play.phase(), play.van());
}
