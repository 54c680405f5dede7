use std::fs;
use std::path::Path;
use std::rc::Rc;

use arcade::Skill;
use drive::{Bot, Brief, Level, Play, Streets, Task};
use playlog::{Drive, Logs, Outcome, Recorder, Simulation, Stage, Table};

use crate::exporting::export;
use crate::{plays, save, session};

fn level(task: Task) -> Level {
    let text = format!("format = 1\ntask = '{}'\ntargets = 2\nleg = 120", task.name());
    Level::parse(&format!("{text}\n[city]\nsegments = 30\nflat = true")).unwrap()
}

/// Plays as the app does, in uneven frames and with a pause, until the end or `quit_ms`.
fn record(task: Task, quit_ms: f64, folder: &Path) -> Play {
    let city = level(task).city().finish().unwrap();
    let brief = Brief { task, ..level(task).brief };
    let mut play = Play::new(Rc::new(Streets::of(&city)), brief, 5, 0.8);
    let mut touches = Vec::new();
    Bot::new(Skill::Average, 2).play_out(&mut play.clone(), |touch| touches.push(touch));
    let mut touches = touches.into_iter().peekable();
    let (mut recorder, mut lag_ms, mut play_ms) = (Recorder::new(&session("s1")), 1234.5, 0.0);
    let fingerprint = city.fingerprint();
    let drive = Drive { level_id: "city-training".into(), fingerprint, seed: 5, step: Some(2) };
    recorder.begin_drive(&drive, &play, lag_ms);
    for frame in 0.. {
        play_ms += 9.0 + f64::from(frame % 7) * 3.3;
        while let Some(touch) = touches.next_if(|touch| touch.t_ms <= play_ms) {
            recorder.drive_on(&mut play, touch.t_ms, touch.t_ms + lag_ms);
            recorder.steer(&mut play, touch, touch.t_ms + lag_ms);
        }
        recorder.drive_on(&mut play, play_ms, play_ms + lag_ms);
        lag_ms += if frame == 300 { 61_234.5 } else { 0.0 };
        if play.outcome().is_some() || play_ms > quit_ms {
            break;
        }
    }
    recorder.end_drive(&mut play, play_ms + lag_ms);
    save(&mut recorder, folder);
    play
}

fn numbers(folder: &Path, table: Table, columns: &[&str]) -> Vec<Vec<Option<f64>>> {
    let (mut logs, mut rows) = (Logs::open(&[folder]).unwrap(), Vec::new());
    logs.read(table, columns, |row| {
        rows.push((0..columns.len()).map(|column| row.maybe(column)).collect::<Result<_, _>>()?);
        Ok(())
    })
    .unwrap();
    rows
}

#[test]
fn a_bot_session_of_each_task_replays_from_its_export() {
    for task in Task::ALL {
        let folder = tempfile::tempdir().unwrap();
        let simulation = Simulation::new("town", Stage::City(level(task).into()), Skill::Expert, 1);
        let mut recorder = simulation.recorder(0);
        let endings = simulation.play(0, 2, Some(&mut recorder)).unwrap();
        assert_eq!(simulation.play(0, 2, None).unwrap(), endings);
        save(&mut recorder, folder.path());
        let archive = folder.path().join("all.zip");
        fs::write(&archive, export(&[folder.path()])).unwrap();
        let logged = plays(&archive, None).into_iter().map(|play| (play.verify(), play.ending));
        assert!(logged.eq(endings.into_iter().map(|ending| (Ok(()), ending))), "{task:?}");
    }
}

#[test]
fn the_trials_in_the_log_are_those_of_the_play_whether_finished_or_quit() {
    for (task, quit_ms) in
        Task::ALL.map(|task| (task, 1e9)).into_iter().chain([(Task::Explore, 8e3)])
    {
        let folder = tempfile::tempdir().unwrap();
        let play = record(task, quit_ms, folder.path());
        let logged = plays(folder.path(), None).remove(0);
        let is_quit = logged.ending.outcome == Outcome::Quit;
        assert_eq!((logged.verify(), is_quit), (Ok(()), quit_ms < 1e9), "{task:?}");
        let columns = ["duration_ms", "route_m", "route_ratio", "coverage", "error_deg", "stops"];
        let rows = numbers(folder.path(), Table::Trials, &columns);
        assert_eq!(rows.len(), play.trials().len());
        assert_eq!(play.trials().last().unwrap().is_complete, !is_quit, "{task:?}");
        for (row, trial) in rows.iter().zip(play.trials()) {
            let measured = [
                (Some(trial.end_ms - trial.start_ms), 0.1),
                (Some(trial.route_m), 0.1),
                (trial.route_ratio(), 0.001),
                (trial.coverage, 0.001),
                (trial.error_deg(), 0.1),
                (Some(trial.stops.into()), 0.1),
            ];
            for (cell, (value, digit)) in row.iter().zip(measured) {
                let is_near = cell.zip(value).is_some_and(|(a, b)| (a - b).abs() < digit);
                assert!(is_near || *cell == value, "{task:?}: {cell:?} for {value:?}");
            }
        }
    }
}

#[test]
fn a_drive_with_no_streets_says_why_it_cannot_be_replayed() {
    let folder = tempfile::tempdir().unwrap();
    record(Task::Explore, 2000.0, folder.path());
    assert_eq!(numbers(folder.path(), Table::Routes, &["t_ms"]).len(), 11);
    fs::remove_file(folder.path().join("streets.csv")).unwrap();
    assert!(plays(folder.path(), None)[0].verify().unwrap_err().contains("streets.csv"));
}

#[test]
fn a_stored_drive_of_format_1_still_reads_and_replays() {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/format-1-city");
    let verdicts =
        plays(&sample, None).into_iter().map(|play| (play.verify(), play.ending.outcome));
    assert_eq!(Vec::from_iter(verdicts), [(Ok(()), Outcome::Won)]);
    assert_eq!(numbers(&sample, Table::Trials, &["trial", "route_ratio"]), [[Some(1.0); 2]]);
    let mut logs = Logs::open(&[&sample]).unwrap();
    let mut segments = Vec::new();
    logs.read(Table::Panel, &["params"], |row| {
        let mut params = city::Params::default();
        city::Changes::parse(row.text(0))?.apply_to(&mut params);
        segments.push(params.segments);
        Ok(())
    })
    .unwrap();
    assert_eq!(segments, [30]);
    assert!(crate::exporting::unpacked(&export(&[&sample]), "routes.csv").lines().count() > 20);
}

#[test]
fn a_city_levels_name_and_comments_change_no_bots_play() {
    let endings = ["name = 'Ward'", "# Renamed\nname = 'Annex'"].map(|name| {
        let text =
            format!("format = 1\n{name}\ntask = 'fetch'\n[city]\nsegments = 30\nflat = true");
        let stage = playlog::Stage::City(drive::Level::parse(&text).unwrap().into());
        playlog::Simulation::new(name, stage, arcade::Skill::Novice, 1).play(0, 4, None).unwrap()
    });
    assert_eq!(endings[0], endings[1]);
}

#[test]
fn a_drive_replays_by_the_rules_in_its_log_and_by_the_first_if_it_names_none() {
    let folder = tempfile::tempdir().unwrap();
    record(Task::Explore, 2000.0, folder.path());
    let old = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/format-1-city");
    let version = |folder: &Path| {
        let (mut logs, mut found) = (playlog::Logs::open(&[folder]).unwrap(), Vec::new());
        let note = |play: modes::PastPlay| {
            found.push(play.replay::<drive::Play>().map(|it| it.terms.version))
        };
        modes::Games::default().for_each_play(&mut logs, &|_| None, note).unwrap();
        found[0].flatten()
    };
    assert_eq!([folder.path(), &old].map(version), [Some(2), Some(1)]);
    crate::edit(&folder.path().join("plays.csv"), ",2,\r", ",3,\r");
    assert_eq!(version(folder.path()), None, "later rules are not guessed at");
}
