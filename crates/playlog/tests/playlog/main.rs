//! Writing logs, reading them back in every form, and replaying them.

mod driving;
mod exporting;
mod finding;
mod other_tools;
mod reading;
mod recording;
mod replaying;
mod verifying;

use std::fs;
use std::path::{Path, PathBuf};

use playlog::{LoggedPlay, Logs, Recorder, Session};
use tempfile::TempDir;

fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples").join(name)
}

/// A copy of the released game's logs, with the tables of another sample laid over them.
fn released(overlay: Option<&str>) -> TempDir {
    let folder = TempDir::new().unwrap();
    for name in ["released"].into_iter().chain(overlay) {
        for file in fs::read_dir(sample(name)).unwrap().map(Result::unwrap) {
            fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
        }
    }
    folder
}

fn edit(path: &Path, old: &str, new: &str) {
    let text = fs::read_to_string(path).unwrap();
    assert!(text.contains(old), "{} lacks {old}", path.display());
    fs::write(path, text.replacen(old, new, 1)).unwrap();
}

/// How many plays verify, and each fault and warning.
fn verified(path: &Path, built_in: Option<&arcade::Level>) -> (usize, Vec<String>) {
    let (mut logs, mut passed, mut said) = (Logs::open(&[path]).unwrap(), 0, Vec::new());
    let note = |_: &modes::PastPlay, verdict: Result<(), String>| match verdict {
        Ok(()) => passed += 1,
        Err(fault) => said.push(fault),
    };
    modes::Games::default()
        .verify(&mut logs, &|_| Some(Box::new(built_in?.clone())), note)
        .unwrap();
    said.extend(logs.warnings().iter().map(ToString::to_string));
    (passed, said)
}

fn session(id: &str) -> Session {
    Session { id: id.into(), player_id: "p1".into(), mm_per_unit: 0.14, ..Session::default() }
}

fn save(recorder: &mut Recorder, folder: &Path) {
    recorder.flush(|table, bytes| playlog::append_to_folder(folder, table, bytes)).unwrap();
}

fn plays(folder: &Path, built_in: Option<&arcade::Level>) -> Vec<LoggedPlay> {
    let (mut logs, mut plays) = (Logs::open(&[folder]).unwrap(), Vec::new());
    playlog::for_each_play(&mut logs, |_| built_in.cloned(), |play| plays.push(play)).unwrap();
    plays
}
