//! Speed and memory of the rules, with the expert bot at play, on every level in `levels/`.

use std::alloc::System;
use std::error::Error;
use std::fs;

use arcade::{Bot, Level, Options, Play, Skill, Traits};
use cpu_time::ThreadTime;
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

const PLAYS: u64 = 100;
const FRAME_MS: f64 = 1000.0 / 60.0;
/// By then every buffer has been used once.
const WARM_MS: f64 = 5000.0;
const LEAST_TIMES_REAL_TIME: f64 = 2000.0;

fn main() -> Result<(), Box<dyn Error>> {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../levels"))?;
    let mut paths = folder.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    paths.sort();
    println!("level      most things  x real time  allocations in play  bytes kept");
    let mut is_met = true;
    for path in paths {
        // Puzzles share the folder.
        let Ok(level) = Level::parse(&fs::read_to_string(&path)?) else { continue };
        let (whole, clock) = (Region::new(ALLOCATOR), ThreadTime::now());
        let (mut played_ms, mut most_things, mut allocations) = (0.0, 0, 0);
        for seed in 0..PLAYS {
            let mut play = Play::new(&level, seed, Options::default());
            let mut bot = Bot::new(Traits::of(Skill::Expert), seed);
            bot.play_until(&mut play, WARM_MS, |_| {});
            let (steady, mut t_ms) = (Region::new(ALLOCATOR), WARM_MS);
            while play.outcome().is_none() {
                t_ms += FRAME_MS;
                play.drain_events().for_each(drop);
                bot.play_until(&mut play, t_ms, |_| {});
                most_things = most_things.max(play.things().count());
            }
            allocations += steady.change().allocations + steady.change().reallocations;
            played_ms += play.t_ms();
        }
        let (speed, memory) = (played_ms / 1000.0 / clock.elapsed().as_secs_f64(), whole.change());
        let kept = memory.bytes_allocated as i64 - memory.bytes_deallocated as i64;
        let id = path.file_stem().unwrap_or_default().to_string_lossy();
        println!("{id:10} {most_things:11} {speed:12.0} {allocations:20} {kept:11}");
        is_met &= speed >= LEAST_TIMES_REAL_TIME && kept == 0;
    }
    if is_met { Ok(()) } else { Err("a level is too slow, or keeps memory".into()) }
}
