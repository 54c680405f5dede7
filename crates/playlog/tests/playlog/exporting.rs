use std::fs::{self, File};
use std::io::{Cursor, Read, Write};
use std::ops::ControlFlow;
use std::path::Path;

use playlog::{Archive, Logs, Recorder, Session, Simulation, Stage, Table};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::{plays, save, session};

fn bot_session(player: u32) -> Recorder {
    let stage = Stage::Puzzles(puzzle::Difficulty::new(1).unwrap());
    let mut simulation = Simulation::new("p", stage, arcade::Skill::Average, 1);
    simulation.device = "=Téléphone, \"é\"".into();
    let mut recorder = simulation.recorder(player);
    simulation.play(player, 2, Some(&mut recorder)).unwrap();
    recorder
}

pub fn export(paths: &[&Path]) -> Vec<u8> {
    let (mut logs, mut zip) = (Logs::open(paths).unwrap(), Vec::new());
    playlog::export(&mut logs, &mut zip, |_| ControlFlow::Continue(())).unwrap();
    zip
}

pub fn unpacked(zip: &[u8], name: &str) -> String {
    let (mut zip, mut text) = (ZipArchive::new(Cursor::new(zip)).unwrap(), String::new());
    zip.by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

#[test]
fn a_browser_and_a_phone_export_the_same_files() {
    let (folder, mut chunks) = (tempfile::tempdir().unwrap(), Vec::new());
    for player in 0..2 {
        let mut recorder = bot_session(player);
        save(&mut recorder.clone(), &folder.path().join(player.to_string()));
        let keep = |table, bytes: &[u8]| {
            chunks.push((table, bytes.to_vec()));
            Ok::<_, ()>(())
        };
        recorder.flush(keep).unwrap();
    }
    let mut archive = Archive::new(Vec::new()).unwrap();
    for table in Table::ALL.into_iter().filter(|&table| table < Table::Entities) {
        archive.start(table).unwrap();
        let chunks = chunks.iter().filter(|chunk| chunk.0 == table);
        chunks.for_each(|chunk| archive.rows(&chunk.1).unwrap());
    }
    assert!(archive.start(Table::Plays).is_err());
    let (pushed, merged) = (archive.finish().unwrap(), export(&[folder.path()]));
    for name in Table::ALL.map(Table::file_name).into_iter().chain(["datapackage.json".into()]) {
        assert_eq!(unpacked(&pushed, &name), unpacked(&merged, &name), "{name}");
    }
    assert_eq!(unpacked(&merged, "plays.csv").lines().count(), 5);
}

#[test]
fn zeros_after_every_table_change_nothing_in_an_export() {
    let folder = tempfile::tempdir().unwrap();
    save(&mut bot_session(0), folder.path());
    let clean = export(&[folder.path()]);
    Table::ALL
        .iter()
        .for_each(|&t| playlog::append_to_folder(folder.path(), t, &[0; 4096]).unwrap());
    assert_eq!(export(&[folder.path()]), clean);
}

#[test]
fn an_archive_replays_and_counts_once_beside_its_folders() {
    let folder = tempfile::tempdir().unwrap();
    let (logs, archive) = (folder.path().join("logs"), folder.path().join("download"));
    save(&mut bot_session(0), &logs);
    let zip = export(&[&logs]);
    fs::write(&archive, &zip).unwrap();
    let verdicts: Vec<_> = plays(&archive, None).iter().map(|play| play.verify().is_ok()).collect();
    assert_eq!(verdicts, [true, true]);
    assert_eq!(export(&[&archive, &logs, &archive]), zip);
}

#[test]
fn a_table_cut_off_at_any_byte_exports_its_whole_rows() {
    let folder = tempfile::tempdir().unwrap();
    let device = "=Téléphone, \"é\"".into();
    let mut recorder = Recorder::new(&Session { device, ..session("s") });
    (0..3).for_each(|sample| recorder.accelerometer(sample.into(), [-0.25, 1.5, 9.81]));
    save(&mut recorder, folder.path());
    for name in ["accelerometer.csv", "sessions.csv"] {
        let path = folder.path().join(name);
        let whole = fs::read_to_string(&path).unwrap();
        for length in 0..=whole.len() {
            let kept = &whole.as_bytes()[..length];
            fs::write(&path, kept).unwrap();
            let exported = unpacked(&export(&[folder.path()]), name);
            assert!(whole.starts_with(&exported), "{length}: {exported}");
            let whole_lines = kept.iter().filter(|&&byte| byte == b'\n').count();
            assert!(exported.lines().count() >= whole_lines, "{length}: {exported}");
        }
    }
}

#[test]
fn what_others_wrote_keeps_its_digits_and_its_words() {
    let folder = tempfile::tempdir().unwrap();
    let table = "session_id;play_id;t_ms;x;y;z\ns;first;20;0,123456;-1;9,81\n";
    fs::write(folder.path().join("accelerometer.csv"), table).unwrap();
    let zip = export(&[folder.path()]);
    let rows = unpacked(&zip, "accelerometer.csv");
    assert_eq!(rows.lines().nth(1), Some("s,first,20.0,0.123456,-1.0000,9.8100"));
    let package: serde_json::Value = unpacked(&zip, "datapackage.json").parse().unwrap();
    let play_id = |table: Table| &package["resources"][table as usize]["schema"]["fields"][1];
    assert_eq!(play_id(Table::Accelerometer)["type"], "string");
    assert_eq!(play_id(Table::Touches)["type"], "integer");
}

#[test]
fn progress_rises_to_one_and_can_cancel() {
    let folder = tempfile::tempdir().unwrap();
    save(&mut bot_session(0), folder.path());
    let (mut logs, mut shares) = (Logs::open(&[folder.path()]).unwrap(), Vec::new());
    let note = |share| {
        shares.push(share);
        ControlFlow::Continue(())
    };
    playlog::export(&mut logs, Vec::new(), note).unwrap();
    assert!(shares.is_sorted() && shares[0] < 0.1 && shares.last() == Some(&1.0), "{shares:?}");
    let cancelled = playlog::export(&mut logs, Vec::new(), |_| ControlFlow::Break(()));
    assert_eq!(cancelled.unwrap_err().to_string(), "the export was cancelled");
}

#[test]
fn an_archive_that_unpacks_to_an_absurd_size_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("big.zip");
    let mut zip = ZipWriter::new(File::create(&path).unwrap());
    zip.start_file("plays.csv", SimpleFileOptions::default()).unwrap();
    zip.write_all(b"session_id,play_id\n").unwrap();
    zip.write_all(&vec![b'\n'; 20 << 20]).unwrap();
    zip.finish().unwrap();
    let refusal = || Logs::open(&[&path]).unwrap_err().to_string();
    assert!(refusal().contains("big.zip: would unpack to 20 MB"), "{}", refusal());

    let mut bytes = fs::read(&path).unwrap();
    let directory = bytes.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    bytes[directory + 24..][..4].copy_from_slice(&1000_u32.to_le_bytes());
    fs::write(&path, &bytes).unwrap();
    assert!(refusal().contains("more than the archive declares"), "{}", refusal());

    fs::write(&path, &bytes[..directory]).unwrap();
    assert!(refusal().contains("not a whole zip archive"), "{}", refusal());
}
