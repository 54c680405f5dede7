//! What recording costs a frame, and how fast tables read beside the bare `csv` crate.

use std::error::Error;
use std::fs;
use std::hint::black_box;

use arcade::{Level, Skill};
use cpu_time::ThreadTime;
use playlog::{Logs, Simulation, Stage, Table};

const PLAYERS: u32 = 50;
const FRAME_MS: f64 = 1000.0 / 60.0;

fn main() -> Result<(), Box<dyn Error>> {
    let text =
        fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../levels/drag-3.toml"))?;
    let stage = Stage::Arcade { level: Level::parse(&text)?, text: None };
    let (simulation, folder) =
        (Simulation::new("drag-3", stage, Skill::Expert, 1), tempfile::tempdir()?);
    let home = |player: u32| folder.path().join(player.to_string());

    let clock = ThreadTime::now();
    for player in 0..PLAYERS {
        black_box(simulation.play(player, 2, None)?);
    }
    let (unrecorded, clock, mut bytes) = (clock.elapsed(), ThreadTime::now(), 0);
    for player in 0..PLAYERS {
        let mut recorder = simulation.recorder(player);
        simulation.play(player, 2, Some(&mut recorder))?;
        bytes += recorder.unsaved_bytes();
        recorder.flush(|table, rows| playlog::append_to_folder(&home(player), table, rows))?;
    }
    let recording_ms = clock.elapsed().saturating_sub(unrecorded).as_secs_f64() * 1000.0;
    let (mut logs, mut played_ms) = (Logs::open(&[folder.path()])?, 0.0);
    logs.read(Table::Plays, &["played_ms"], |row| row.number(0).map(|ms| played_ms += ms))?;
    println!("recording: {:.4} ms a frame", recording_ms / (played_ms / FRAME_MS));
    println!("size: {:.0} kB a minute of play", bytes as f64 / 1000.0 / (played_ms / 60_000.0));

    let tables = [Table::Touches, Table::Accelerometer, Table::Entities];
    let (clock, mut sum) = (ThreadTime::now(), 0.0);
    for table in tables {
        logs.read(table, &["t_ms", "x", "y"], |row| {
            (0..3).try_for_each(|column| row.number(column).map(|number| sum += number))
        })?;
    }
    let (ours, clock, mut peer_sum, mut read_bytes) = (clock.elapsed(), ThreadTime::now(), 0.0, 0);
    for (table, player) in
        tables.into_iter().flat_map(|table| (0..PLAYERS).map(move |p| (table, p)))
    {
        let mut reader = csv::Reader::from_path(home(player).join(table.file_name()))?;
        let wanted =
            reader.headers()?.iter().enumerate().filter(|(_, n)| ["t_ms", "x", "y"].contains(n));
        let (places, mut record): (Vec<_>, _) =
            (wanted.map(|(place, _)| place).collect(), csv::StringRecord::new());
        while reader.read_record(&mut record)? {
            for &place in &places {
                peer_sum += record[place].parse::<f64>()?;
            }
        }
        read_bytes += reader.position().byte();
    }
    let [ours, peer] =
        [ours, clock.elapsed()].map(|time| read_bytes as f64 / 1e6 / time.as_secs_f64());
    println!("reading: {ours:.0} MB/s; the csv crate with str::parse: {peer:.0} MB/s");
    if (sum / peer_sum - 1.0).abs() < 1e-9 {
        Ok(())
    } else {
        Err("the two readers disagree".into())
    }
}
