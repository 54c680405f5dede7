//! The real game writes real files in a child process, which is killed or runs out of room.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use arcade::Skill;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use tables::{Logs, Table};

use crate::harness::{Driver, PHONE, Performance};
use crate::platform::disk::{LogFolder, News};
use crate::platform::{Event, LogStore, Message};
use crate::route::Route;

const FOLDER: &str = "IMMUNOPOLIS_TEST_LOGS";
const KILLS: usize = 100;
/// Each sample carries its count in `x`, scaled to stay within what a sensor can report.
const SAMPLES_PER_M_S2: f32 = 100.0;

/// Plays as fast as it can, and prints the count of each accelerometer sample that the game took.
#[test]
#[ignore = "it is the child process of the other tests here"]
fn child() {
    let folder = std::env::var_os(FOLDER).expect("only the other tests run this");
    let mut store = LogFolder::new(folder.into(), "unused".into());
    let game = &mut Driver::new(PHONE, "en", Route::Usual);
    game.tap("agree");
    let mut bot = Performance::begin(game, "drag-2", Skill::Expert, 1);
    game.frame_ms = 20.0;
    for sample in 1..3000_u16 {
        let now_ms = game.device().now_ms;
        game.send(Event::Acceleration(now_ms, [f32::from(sample) / SAMPLES_PER_M_S2, 0.0, 9.8]));
        bot.frame(game);
        game.device().logs.drain(..).for_each(|(session, rows)| store.append(&session, rows));
        println!("sample {sample}");
        // Time here runs far faster than a disk's, so let the disk be at most 0.4 s of play behind.
        if sample.is_multiple_of(20) {
            store.settle();
        }
        if let Some(News::Told(message)) = store.news() {
            return println!("told {message:?}");
        }
    }
}

/// Starts [`child`] after a line of shell.
fn spawn(folder: &Path, preparation: &str) -> std::process::Child {
    let test = module_path!().split_once("::").unwrap().1.to_owned() + "::child";
    Command::new("sh")
        .args(["-c", &format!("{preparation}; exec \"$@\""), "sh"])
        .arg(std::env::current_exe().unwrap())
        .args(["--exact", &test, "--ignored", "--nocapture"])
        .env(FOLDER, folder)
        .stdout(Stdio::piped())
        .spawn()
        .unwrap()
}

/// Checks that every table reads and exports, and that at most a second of `printed` is missing.
fn assert_intact(folder: &Path, printed: &[String]) {
    let samples = printed.iter().filter_map(|line| line.rsplit_once("sample ")?.1.parse().ok());
    let (taken, mut stored) = (samples.fold(0.0, f64::max), 0.0);
    let mut logs = Logs::open(&[folder]).unwrap();
    let count = |x: f64| (x * f64::from(SAMPLES_PER_M_S2)).round();
    logs.read(Table::Accelerometer, &["x"], |row| row.number(0).map(|x| stored = count(x)))
        .unwrap();
    assert!(taken > 50.0 && (taken - stored) * 20.0 <= 1000.0, "took {taken}, stored {stored}");
    tables::export(&mut logs, std::io::sink(), |_| std::ops::ControlFlow::Continue(())).unwrap();
}

#[test]
fn killed_at_any_moment_the_game_loses_at_most_a_second() {
    let mut random = Pcg32::seed_from_u64(1);
    for _ in 0..KILLS {
        let folder = tempfile::tempdir().unwrap();
        let mut child = spawn(folder.path(), ":");
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
        let mut printed: Vec<_> = lines.by_ref().take(random.random_range(60..400)).collect();
        std::thread::sleep(Duration::from_micros(random.random_range(0..1500)));
        child.kill().and_then(|()| child.wait()).unwrap();
        printed.extend(lines);
        assert_intact(folder.path(), &printed);
    }
}

#[test]
fn out_of_room_the_game_says_so_and_every_table_still_reads() {
    for blocks in [9, 17, 40, 83] {
        let folder = tempfile::tempdir().unwrap();
        // A limit on file size cuts a write short, as a full disk does.
        let child = spawn(folder.path(), &format!("trap '' XFSZ; ulimit -f {blocks}"));
        let printed = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
        assert!(printed.contains("told CannotRecord"), "{blocks} blocks");
        assert_intact(folder.path(), &printed.lines().map(str::to_owned).collect::<Vec<_>>());
    }
}

fn session_of(player: &str) -> Vec<(Table, Vec<u8>)> {
    vec![(Table::Sessions, format!("session_id,player_id,source\ns,{player},human\n").into())]
}

#[test]
fn a_session_that_lost_rows_takes_no_more_but_the_next_one_is_stored() {
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join("logs");
    std::fs::write(&folder, "a file in the way").unwrap();
    let mut store = LogFolder::new(folder.clone(), "unused".into());
    store.append("s1", session_of("p1"));
    store.settle();
    assert!(matches!(store.news(), Some(News::Told(Message::CannotRecord(_)))));
    std::fs::remove_file(&folder).unwrap();
    ["s1", "s2"].into_iter().for_each(|session| store.append(session, session_of("p1")));
    store.settle();
    assert_eq!(["s1", "s2"].map(|session| folder.join(session).exists()), [false, true]);
}

#[test]
fn forgetting_a_player_deletes_their_sessions_and_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let mut store = LogFolder::new(folder.path().into(), "unused".into());
    let sessions = [("s1", "p1"), ("s2", "p12"), ("s3", "p1")];
    sessions.into_iter().for_each(|(session, player)| store.append(session, session_of(player)));
    store.forget("p1");
    store.settle();
    assert_eq!(sessions.map(|(id, _)| folder.path().join(id).exists()), [false, true, false]);
    assert_eq!(store.bytes(), Some(session_of("p12")[0].1.len() as u64));
}
