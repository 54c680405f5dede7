use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::ops::ControlFlow;
use std::path::Path;

use arcade::Skill;
use mining::{Grouping, Report, Request};
use playlog::{Logs, Simulation, Stage, Table};
use tables::Forgetting;
use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

use crate::{fuzz, in_repository, parsed, samples};

/// A case is all the tables of a few sessions in one text, each under this mark and its name.
const MARK: &[u8] = b"\n@";
/// So that the mutations do not all fall on the longest tables.
const MAX_LINES: usize = 14;

fn joined(folder: &Path) -> Vec<u8> {
    let mut all = Vec::new();
    for name in Table::ALL.map(Table::file_name).iter().filter(|name| folder.join(name).exists()) {
        let text = fs::read_to_string(folder.join(name)).unwrap();
        let is_needed_whole = ["streets.csv", "levels.csv"].contains(&name.as_str());
        let lines = text.lines().take(if is_needed_whole { usize::MAX } else { MAX_LINES });
        all.extend([MARK, name.as_bytes(), b"\n"].concat());
        lines.for_each(|line| all.extend([line.as_bytes(), b"\n"].concat()));
    }
    all
}

fn unpack(case: &[u8], folder: &Path) {
    let (mut table, mut files) = (None, BTreeMap::<Table, Vec<u8>>::new());
    for line in case.split_inclusive(|&byte| byte == b'\n') {
        let is_named = |table: &Table| line == format!("@{}\n", table.file_name()).as_bytes();
        match line.starts_with(b"@").then(|| Table::ALL.into_iter().find(is_named)) {
            Some(next) => table = next,
            None => table.iter().for_each(|&table| files.entry(table).or_default().extend(line)),
        }
    }
    files
        .iter()
        .for_each(|(table, bytes)| fs::write(folder.join(table.file_name()), bytes).unwrap());
}

/// The stored sessions, and one of each stage by five bots, so that the report runs its tests.
fn sessions() -> Vec<Vec<u8>> {
    let stored = ["format-1", "format-1-city", "released"]
        .map(|name| joined(&in_repository("crates/playlog/tests/samples").join(name)));
    let arcade =
        samples("crates/arcade/tests/samples", "").into_iter().map(|bytes| Stage::Arcade {
            level: parsed(&bytes, arcade::Level::parse).unwrap(),
            text: String::from_utf8(bytes).ok(),
        });
    let town = "format = 1\ntask = 'point-home'\ntargets = 1\n[city]\nsegments = 20\nflat = true";
    let others = [
        Stage::Puzzles(puzzle::Difficulty::new(1).unwrap()),
        Stage::City(drive::Level::parse(town).unwrap().into()),
    ];
    let played = arcade.chain(others).map(|stage| {
        let simulation = Simulation::new("level", stage, Skill::Average, 1);
        let session = |player| {
            let (folder, mut recorder) =
                (tempfile::tempdir().unwrap(), simulation.recorder(player));
            simulation.play(player, 2, Some(&mut recorder)).unwrap();
            recorder.flush(|t, bytes| playlog::append_to_folder(folder.path(), t, bytes)).unwrap();
            joined(folder.path())
        };
        (0..5).flat_map(session).collect()
    });
    stored.into_iter().chain(played).collect()
}

fn export(path: &Path) -> Option<Vec<u8>> {
    let (mut logs, mut zip) = (Logs::open(&[path]).ok()?, Vec::new());
    playlog::export(&mut logs, &mut zip, |_| ControlFlow::Continue(())).ok().map(|()| zip)
}

/// Replays and reports, and says whether the report was made.
fn use_logs(path: &Path) -> bool {
    let Ok(mut logs) = Logs::open(&[path]) else { return false };
    let _ = modes::Games::default().verify(&mut logs, &|_| None, |_, _| {});
    let request = Request { by: Some(Grouping::Device), ..Request::default() };
    let report = Report::mine(&mut logs, &request, std::io::sink(), drop);
    report.inspect(|it| assert!(!(it.html() + &it.json()).contains("NaN"))).is_ok()
}

/// Removes the first player, where that can be done, and checks that they are gone.
fn forget(path: &Path) {
    let mut first = None;
    let _ = Logs::open(&[path]).and_then(|mut logs| {
        logs.read(Table::Sessions, &["player_id"], |row| {
            first.get_or_insert_with(|| row.text(0).to_owned());
            Ok(())
        })
    });
    let plan = || Forgetting::plan(&[path], first.as_deref()?).ok();
    if plan().is_some_and(|plan| plan.carry_out().is_ok()) {
        assert!(plan().is_none_or(|again| again.removals().is_empty()), "rows are left");
    }
}

#[test]
fn log_tables() {
    fuzz("log-tables", &sessions(), 50, |case| {
        let folder = tempfile::tempdir().unwrap();
        unpack(case, folder.path());
        if let Ok(touches) = fs::read(folder.path().join("touches.csv")) {
            let _ = playlog::recognise_gestures(&touches[..], 0.14);
        }
        let is_reported = use_logs(folder.path());
        if let Some(zip) = export(folder.path()) {
            let archive = folder.path().join("all.zip");
            fs::write(&archive, zip).unwrap();
            assert!(export(&archive).is_some(), "an export can be read again");
        }
        forget(folder.path());
        is_reported
    });
}

#[test]
fn log_archives() {
    let stored = export(&in_repository("crates/playlog/tests/samples/format-1-city")).unwrap();
    let mut outer = zip::ZipWriter::new_stream(Vec::new());
    let options = SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored);
    outer.start_file("day 1/phone.zip", options).unwrap();
    outer.write_all(&stored).unwrap();
    let nested = outer.finish().unwrap().into_inner();
    fuzz("log-archive", &[stored, nested], 200, |case| {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("all.zip"), case).unwrap();
        let is_reported = use_logs(folder.path());
        forget(folder.path());
        is_reported
    });
}

#[test]
fn renamed_tables_from_other_tools() {
    let tools = ["calc-italian", "duckdb", "pandas-decimals", "pandas-semicolons", "r"];
    let tables =
        tools.map(|it| samples(&format!("crates/playlog/tests/samples/{it}"), "session_id"));
    fuzz("log-renamed", &tables.concat(), 150, |case| {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("table (1).csv");
        fs::write(&path, case).unwrap();
        let is_exported = export(&path).is_some();
        assert!(tables::may_hold_logs(&path) || !is_exported, "the guard overlooks a table");
        is_exported
    });
}
