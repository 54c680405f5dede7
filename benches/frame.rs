//! The cost of a frame of each arcade level, what logging adds, and memory over 100 plays.

use std::alloc::System;
use std::error::Error;
use std::time::Instant;

use cpu_time::ThreadTime;
use immunopolis::harness::{Density, Rig, Window};
use stats_alloc::{INSTRUMENTED_SYSTEM, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

const MOST_FRAME_MS: f64 = 2.0;
const MOST_DRAW_CALLS: usize = 30;
const MOST_LOGGING_MS: f64 = 0.1;
/// Drawing in software is slow, so only one frame in this many goes to the driver.
const SHOWN_EVERY: usize = 60;
const PLAYS: u64 = 100;
/// Buffers grow to fit the busiest moment so far; anything beyond that is a leak.
const MOST_GROWTH_BYTES: i64 = 16_384;

#[derive(Default)]
struct Frames {
    ms: Vec<f64>,
    peer_ms: Vec<f64>,
    /// By the clock, with the driver, at a phone's density.
    drawn_ms: Vec<f64>,
    quads: usize,
    calls: usize,
}

fn timed<T>(into: &mut Vec<f64>, work: impl FnOnce() -> T) -> T {
    let clock = ThreadTime::now();
    let result = work();
    into.push(clock.elapsed().as_secs_f64() * 1000.0);
    result
}

fn play(window: &Window, level: &str, is_logged: bool) -> Frames {
    let (mut rig, mut frames) = (Rig::new(is_logged, 60.0), Frames::default());
    rig.begin(level, 1);
    while timed(&mut frames.ms, || rig.frame()) {
        frames.quads = frames.quads.max(rig.quads());
        if is_logged && frames.ms.len().is_multiple_of(SHOWN_EVERY) {
            let clock = Instant::now();
            frames.calls = frames.calls.max(window.finish(&rig, Density::Phone));
            frames.drawn_ms.push(1000.0 * clock.elapsed().as_secs_f64());
            timed(&mut frames.peer_ms, || window.queue_with_macroquad(rig.quads()));
            window.flush_macroquad();
        }
    }
    frames
}

fn percentile(values: &mut [f64], share: f64) -> f64 {
    values.sort_by(f64::total_cmp);
    values[((values.len() - 1) as f64 * share) as usize]
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// Whether every target is met.
fn measure(window: &Window) -> bool {
    println!("level      quads  draw calls  median ms  p99 ms  macroquad ms  logging ms  drawn ms");
    let (mut is_met, mut busiest) = (true, (0, ""));
    for level in Rig::levels() {
        let (mut logged, plain) = (play(window, level, true), play(window, level, false));
        let logging = mean(&logged.ms) - mean(&plain.ms);
        let [median, p99] = [0.5, 0.99].map(|share| percentile(&mut logged.ms, share));
        let drawn = percentile(&mut logged.drawn_ms, 0.5);
        let (peer, Frames { quads, calls, .. }) = (percentile(&mut logged.peer_ms, 0.5), logged);
        println!(
            "{level:10} {quads:5} {calls:11} {median:10.3} {p99:7.3} {peer:13.3} {logging:11.4} {drawn:9.1}"
        );
        is_met &= p99 <= MOST_FRAME_MS && calls <= MOST_DRAW_CALLS && logging <= MOST_LOGGING_MS;
        busiest = busiest.max((quads, level));
    }
    let mut rig = Rig::new(true, 20.0);
    let held: Vec<i64> =
        (0..=PLAYS).map(|play| held_after(&mut rig, busiest.1, play % 5)).collect();
    let (early, late) = (held[5], held[PLAYS as usize]);
    println!("{}: {early} bytes held after 5 plays, {late} after {PLAYS}", busiest.1);
    is_met && late - early <= MOST_GROWTH_BYTES
}

fn held_after(rig: &mut Rig, level: &str, seed: u64) -> i64 {
    rig.begin(level, seed);
    while rig.frame() {}
    let stats = ALLOCATOR.stats();
    stats.bytes_allocated as i64 - stats.bytes_deallocated as i64
}

fn main() -> Result<(), Box<dyn Error>> {
    let (verdict, heard) = std::sync::mpsc::channel();
    Window::open(move |window| verdict.send(measure(&window)).expect("main is listening"))?;
    if heard.recv()? { Ok(()) } else { Err("a target is missed".into()) }
}
