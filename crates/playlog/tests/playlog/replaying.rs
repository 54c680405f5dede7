use std::fs;
use std::path::Path;

use arcade::{Bot, Level, Options, Phase, Play, Point, Skill, Touch, Traits};
use playlog::{Logs, Outcome, PuzzleMove, Recorder, Script, Simulation, Stage, Table};

use crate::{plays, save, session};

fn level_text(mode: &str) -> String {
    let wave = "{ at = 1, kind = \"virus\", count = 20, every = 0.7, path = 'weave' }";
    format!("# =1+1\nformat = 1\nmode = '{mode}'\nwave = [\n  {wave},\n]\n")
}

/// Plays as the app does: uneven frames, touches that arrive late, a pause, and odd numbers.
fn record_like_the_app(level: &Level, quit_ms: f64, folder: &Path) -> Play {
    let options = Options { mm_per_unit: 0.151_234_5, left_handed: true, pace: 0.8 };
    let (mut play, mut bot) =
        (Play::new(level, u64::MAX, options), Bot::new(Traits::of(Skill::Expert), 2));
    let mut touches = Vec::new();
    bot.play_until(&mut play.clone(), f64::INFINITY, |touch| touches.push(touch));
    let mut touches = touches.into_iter().peekable();
    let (mut recorder, mut lag_ms, mut play_ms) = (Recorder::new(&session("s1")), 1234.5678, 0.0);
    recorder.begin_arcade("mine", level, None, u64::MAX, lag_ms);
    for frame in 0.. {
        play_ms += 9.0 + f64::from(frame % 7) * 3.331;
        while let Some(touch) = touches.next_if(|touch| touch.t_ms < play_ms - 12.0) {
            let touch = Touch { t_ms: touch.t_ms + 0.0345, x: touch.x + 0.0499, ..touch };
            recorder.feed(&mut play, touch, touch.t_ms + lag_ms);
        }
        recorder.advance(&mut play, play_ms, play_ms + lag_ms);
        if frame == 300 {
            let cancel = Touch::new(play_ms, 0, Phase::Cancel, Point::default());
            recorder.feed(&mut play, cancel, play_ms + lag_ms);
            lag_ms += 61_234.567;
            save(&mut recorder, folder);
        }
        if play.outcome().is_some() || play_ms > quit_ms {
            break;
        }
    }
    recorder.end_arcade(&play, play_ms + lag_ms);
    save(&mut recorder, folder);
    play
}

#[test]
fn a_play_with_a_pause_and_late_touches_replays_event_for_event() {
    for (mode, quit_ms) in [("swipe", 1e9), ("tap", 1e9), ("drag", 1e9), ("swipe", 9000.0)] {
        let (folder, level) =
            (tempfile::tempdir().unwrap(), Level::parse(&level_text(mode)).unwrap());
        let original = record_like_the_app(&level, quit_ms, folder.path());
        assert_eq!(crate::verified(folder.path(), Some(&level)), (1, vec![]));
        let logged = plays(folder.path(), Some(&level)).remove(0);
        assert_eq!(
            (logged.verify(), logged.ending.outcome == Outcome::Quit),
            (Ok(()), quit_ms < 1e9)
        );
        let Ok(Script::Arcade { level, seed, options, touches, played_ms }) = logged.script else {
            panic!("{logged:?} has no arcade script");
        };
        let mut replay = Play::new(&level, seed, options);
        assert!(touches.into_iter().all(|touch| replay.feed(touch).is_some()));
        replay.advance_to(played_ms);
        assert!(original.score().killed > 3);
        assert_eq!(replay.events(), original.events());
    }
}

#[test]
fn states_are_sampled_every_200_ms_of_play_whatever_the_frames() {
    let (folder, level) = (tempfile::tempdir().unwrap(), Level::parse(&level_text("tap")).unwrap());
    record_like_the_app(&level, 4000.0, folder.path());
    let (mut logs, mut times) = (Logs::open(&[folder.path()]).unwrap(), Vec::new());
    logs.read(Table::States, &["t_ms"], |row| row.number(0).map(|t_ms| times.push(t_ms))).unwrap();
    assert_eq!(times.len(), 21);
    assert!(times.windows(2).all(|pair| (pair[1] - pair[0] - 200.0).abs() < 0.01));
}

#[test]
fn a_replay_says_when_its_level_has_changed_or_is_missing() {
    let (folder, text) = (tempfile::tempdir().unwrap(), level_text("tap"));
    record_like_the_app(&Level::parse(&text).unwrap(), 3000.0, folder.path());
    let changed = Level::parse(&text.replace("20", "21")).unwrap();
    assert!(
        plays(folder.path(), Some(&changed))[0]
            .verify()
            .unwrap_err()
            .contains("have changed since")
    );
    assert!(
        plays(folder.path(), None)[0].verify().unwrap_err().contains("neither in the game nor")
    );
}

#[test]
fn a_level_from_a_file_travels_in_the_logs_and_recording_changes_no_play() {
    let (folder, text) = (tempfile::tempdir().unwrap(), level_text("swipe"));
    let stage = Stage::Arcade { level: Level::parse(&text).unwrap(), text: Some(text) };
    let simulation = Simulation::new("mine.toml", stage, Skill::Novice, 1);
    let mut recorder = simulation.recorder(0);
    assert_eq!(simulation.play(0, 2, Some(&mut recorder)), simulation.play(0, 2, None));
    save(&mut recorder, folder.path());
    assert!(plays(folder.path(), None).iter().map(|play| play.verify()).eq([Ok(()), Ok(())]));
}

#[test]
fn a_resumed_puzzle_replays_from_its_moves_and_a_changed_move_is_noticed() {
    let level =
        puzzle::Level::parse("format = 1\nmoves = 5\ngrid = ['S o', 'o o', '. E']").unwrap();
    let cell = |name: &str| name.parse().unwrap();
    let mut play = puzzle::Play::resume(level.board.clone(), &[cell("a2")]).unwrap();
    let (folder, mut recorder) = (tempfile::tempdir().unwrap(), Recorder::new(&session("s1")));
    recorder.begin_puzzle("daily", &level, &play, 5.0);
    let link = |name| PuzzleMove::Link(cell(name));
    for made in [link("b2"), link("b1"), PuzzleMove::Hint, PuzzleMove::Undo, link("b3")] {
        made.apply(&mut play).unwrap();
        recorder.puzzle_move(made, None, 9.0);
    }
    recorder.end_puzzle(&play, 10.0);
    save(&mut recorder, folder.path());
    let logged = plays(folder.path(), None).remove(0);
    assert_eq!((logged.verify(), logged.ending.outcome), (Ok(()), Outcome::Won));
    let events = folder.path().join("events.csv");
    fs::write(&events, fs::read_to_string(&events).unwrap().replace("undo", "hint")).unwrap();
    assert!(plays(folder.path(), None)[0].verify().unwrap_err().contains("refuse move 6"));
}

#[test]
fn stored_logs_of_format_1_still_read_and_replay() {
    let sample = plays(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/format-1"), None);
    assert!(
        sample.iter().map(|play| (play.verify(), play.ending.outcome)).eq([(Ok(()), Outcome::Won)])
    );
}
