//! A bot's drive through a large city on the real screen, first with no window and then with one.

use std::error::Error;
use std::process::ExitCode;
use std::sync::LazyLock;
use std::time::Instant;

use bench::{Table, quantile};
use city::{City, Params, Stage};
use cpu_time::{ProcessTime, ThreadTime};
use immunopolis::harness::{CityRig, Density, Window};
use macroquad::prelude::{Mesh, Vertex, WHITE, draw_mesh};

const CONTINENTS: [&str; 6] =
    ["oceania", "europe", "north-america", "south-america", "asia", "africa"];
/// A minute of driving.
const FRAMES: usize = 3000;
/// In the window, one frame in so many is drawn.
const DRAWN_EVERY: usize = 25;

fn cpu_ms() -> f64 {
    static START: LazyLock<std::time::Duration> = LazyLock::new(|| ThreadTime::now().as_duration());
    1000.0 * (ThreadTime::now().as_duration().as_secs_f64() - START.as_secs_f64())
}

/// The time of each frame, until `frame` has no more.
fn frames_ms(mut frame: impl FnMut() -> bool) -> Vec<f64> {
    let timed = || Some(cpu_ms()).filter(|_| frame()).map(|start_ms| cpu_ms() - start_ms);
    std::iter::from_fn(timed).take(FRAMES).collect()
}

/// With the time of each frame of building it.
fn built(continent: &str) -> (CityRig, Vec<f64>) {
    let level = format!(
        "format = 1\ntask = 'fetch'\nleg = 600\n[city]\nsize = 'large'\ncontinent = '{continent}'"
    );
    let mut rig = CityRig::new(&level, cpu_ms).expect("a valid level");
    let building_ms = frames_ms(|| rig.load());
    rig.start();
    (rig, building_ms)
}

/// Gives the most triangles in a frame.
fn without_a_window(table: &mut Table) -> usize {
    let (mut building_ms, mut driving_ms, mut triangles) = (Vec::new(), Vec::new(), 0);
    for continent in CONTINENTS {
        let (mut rig, frames) = built(continent);
        building_ms.extend(frames);
        driving_ms.extend(frames_ms(|| {
            rig.drive().inspect(|&now| triangles = triangles.max(now)).is_some()
        }));
    }
    let frames = building_ms.len() as f64 / CONTINENTS.len() as f64;
    table.note("Frames to build a city", frames);
    table.note("The wait that they make at 60 frames a second, s", frames / 60.0);
    table.at_most("The longest of them, ms", quantile(&building_ms, 1.0), 50.0);
    table.note("A frame of driving, median, ms", quantile(&driving_ms, 0.5));
    table.at_most("99th percentile, ms", quantile(&driving_ms, 0.99), 3.0);
    table.note("The longest, ms", quantile(&driving_ms, 1.0));
    table.at_most("Most triangles in a frame", triangles as f64, 150_000.0);
    // With no GPU to hand them to, the process holds every model as well.
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    match status.lines().find_map(|line| {
        line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse::<f64>().ok()
    }) {
        Some(peak_kb) => table.at_most("Peak memory, MB", peak_kb / 1024.0, 128.0),
        None => eprintln!("SKIPPED: peak memory is read from /proc, so on Linux only"),
    }
    triangles
}

fn saving_and_opening(table: &mut Table) -> Result<(), Box<dyn Error>> {
    let params = Params { segments: 2000, ..Params::default() };
    let (city, start_ms) = (City::generate(&params, 1, Stage::All).finish()?, cpu_ms());
    let (text, saved_ms) = (city.to_json(), cpu_ms());
    City::from_json(&text)?;
    table.note("Writing a large city's file, ms", saved_ms - start_ms);
    table.note("Reading it, ms", cpu_ms() - saved_ms);
    Ok(())
}

/// The peer: macroquad's own meshes, which it copies in every frame.
fn queue_with_macroquad(window: &Window, triangles: usize, table: &mut Table) {
    const A_MESH: u16 = 1500;
    let vertices = vec![Vertex::new(0.0, 0.0, 0.0, 0.0, 0.0, WHITE); 2 * usize::from(A_MESH)];
    let indices = (0..3 * A_MESH).map(|index| index * 2 / 3).collect();
    let mesh = Mesh { vertices, indices, texture: None };
    let queue = |_| {
        let start_ms = cpu_ms();
        (0..triangles / usize::from(A_MESH)).for_each(|_| draw_mesh(&mesh));
        let taken_ms = cpu_ms() - start_ms;
        window.flush_macroquad();
        taken_ms
    };
    let taken_ms: Vec<_> = (0..30).map(queue).collect();
    table.note("macroquad only queueing as many triangles, median, ms", quantile(&taken_ms, 0.5));
}

/// Gives the frames a second of the slowest continent.
fn with_a_window(window: &Window, density: Density, table: &mut Table) -> f64 {
    let (mut calls, mut slowest_ms, mut most_cpu_ms) = (0, 0.0_f64, 0.0_f64);
    for continent in CONTINENTS {
        let (mut rig, mut drawn_ms, mut cpu_ms) = (built(continent).0, Vec::new(), Vec::new());
        for _ in 0..FRAMES / DRAWN_EVERY / 2 {
            (1..DRAWN_EVERY).for_each(|_| _ = rig.drive());
            let (clock, all_threads) = (Instant::now(), ProcessTime::now());
            rig.drive();
            calls = calls.max(window.finish_drive(&rig, density));
            drawn_ms.push(1000.0 * clock.elapsed().as_secs_f64());
            cpu_ms.push(1000.0 * all_threads.elapsed().as_secs_f64());
        }
        slowest_ms = slowest_ms.max(quantile(&drawn_ms, 0.5));
        most_cpu_ms = most_cpu_ms.max(quantile(&cpu_ms, 0.5));
    }
    table.at_most("Most draw calls in a frame", calls as f64, 100.0);
    table.note("CPU time of a frame on all threads, slowest continent, ms", most_cpu_ms);
    1000.0 / slowest_ms
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let (mut table, (sender, receiver)) = (Table::default(), std::sync::mpsc::channel());
    let triangles = without_a_window(&mut table);
    saving_and_opening(&mut table)?;
    Window::open(move |window| {
        let rate = with_a_window(&window, Density::Low, &mut table);
        table.at_least("Frames a second by the clock, at 390x844 px", rate, 30.0);
        let rate = with_a_window(&window, Density::Phone, &mut table);
        table.note("Frames a second by the clock, at a phone's 1170x2532 px", rate);
        queue_with_macroquad(&window, triangles, &mut table);
        sender.send(table).expect("main is listening");
    })?;
    Ok(receiver.recv()?.finish())
}
