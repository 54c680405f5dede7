//! `levels`, `simulate`, `replay` and `logs`, run as a user runs them.

mod command_line;
mod held;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use playlog::Table;

/// The exit code, and what was printed to stdout and then stderr.
fn run(folder: &Path, arguments: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_immunopolis"));
    let output = command.current_dir(folder).args(arguments.split(' ')).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

fn succeed(folder: &Path, arguments: &str) -> String {
    let (code, printed) = run(folder, arguments);
    assert_eq!(code, 0, "{arguments}: {printed}");
    printed
}

/// The wins and the mean score of each skill, from idle to expert.
fn results(level: &str, plays: u32) -> [(u64, f64); 4] {
    ["idle", "novice", "average", "expert"].map(|skill| {
        let arguments = format!("simulate {level} --skill {skill} --plays {plays} --seed 7 --json");
        let json: serde_json::Value =
            serde_json::from_str(&succeed(".".as_ref(), &arguments)).unwrap();
        assert_eq!(json["plays"], plays);
        (json["wins"].as_u64().unwrap(), json["mean_score"].as_f64().unwrap())
    })
}

fn sessions(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn on_every_level_idle_loses_better_bots_score_more_and_the_expert_mostly_wins() {
    let listing = succeed(".".as_ref(), "levels");
    assert_eq!(listing.lines().count(), fs::read_dir("levels").unwrap().count());
    for words in listing.lines().map(|line| line.split_whitespace().collect::<Vec<_>>()) {
        let (id, continent) = (words[0], words[2]);
        let all @ [idle, novice, _, expert] = results(id, 50);
        assert!(all.is_sorted_by(|a, b| a.1 < b.1), "{id}: {all:?}");
        assert!(idle.0 == 0 && expert.0 >= 40, "{id}: {all:?}");
        let is_easy = id.ends_with("-1") || continent == "oceania";
        let is_hard = id.ends_with("-3") || continent == "africa";
        assert!(!is_easy || novice.0 >= 40, "{id} is not easy: {all:?}");
        assert!(!is_hard || novice.0 <= 15, "{id} is not hard: {all:?}");
    }
}

#[test]
fn the_levels_together_use_the_whole_cast() {
    let texts =
        sessions("levels".as_ref()).into_iter().map(|path| fs::read_to_string(path).unwrap());
    let levels: Vec<_> = texts.filter_map(|text| arcade::Level::parse(&text).ok()).collect();
    let is_used = |kind| levels.iter().any(|level| level.cast().iter().any(|cast| cast.0 == kind));
    let unused: Vec<_> = arcade::Kind::ALL.into_iter().filter(|&kind| !is_used(kind)).collect();
    assert_eq!(unused, [arcade::Kind::WhiteCell, arcade::Kind::Monocyte]);
    assert!(
        levels.iter().any(arcade::Level::has_smoke) && levels.iter().any(|l| l.boss().is_some())
    );
}

#[test]
fn better_bots_score_more_on_puzzles_too() {
    let all = results("puzzle-6", 20);
    assert!(all[0].0 == 0 && all.is_sorted_by(|a, b| a.1 < b.1), "{all:?}");
}

#[test]
fn bot_logs_of_ids_files_and_codes_replay_until_a_score_is_changed() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path();
    let board = "format = 1\nmoves = 7\ngrid = ['S o +2', 'H < =7', 'o * E']";
    let code = puzzle::Level::parse(board).unwrap().board.code();
    fs::write(folder.join("board.toml"), board).unwrap();
    fs::write(
        folder.join("mine.toml"),
        "format = 1\nmode = 'drag'\n[[wave]]\nat = 1\nkind = 'virus'",
    )
    .unwrap();
    for level in
        ["swipe-3", "tap-2", "drag-3", "mine.toml", "board.toml", &code, "puzzle-3", "tap-2"]
    {
        succeed(folder, &format!("simulate {level} --plays 3 --out logs"));
    }
    fs::remove_file(folder.join("mine.toml")).unwrap();
    let all = sessions(&folder.join("logs"));
    assert_eq!(all.len(), 14, "a player for each two plays, and a repeated run replaces itself");
    assert!(
        all.iter().all(|s| fs::read_to_string(s.join("sessions.csv")).unwrap().contains(",bot,"))
    );
    assert_eq!(succeed(folder, "replay logs logs --verify"), "21 of 21 plays replay as logged\n");

    let plays = all[0].join("plays.csv");
    let text = fs::read_to_string(&plays).unwrap();
    fs::write(&plays, text.replace(",won,", ",won,1").replace(",lost,", ",lost,1")).unwrap();
    let (code, printed) = run(folder, "replay logs --verify");
    assert!(code == 1 && printed.contains("the log says"), "{printed}");
}

#[test]
fn logs_gestures_finds_again_the_gestures_of_a_play() {
    let folder = tempfile::tempdir().unwrap();
    succeed(folder.path(), "simulate swipe-2 --skill expert --plays 2 --out .");
    let session = &sessions(folder.path())[0];
    let logged = fs::read_to_string(session.join("gestures.csv")).unwrap();
    assert!([",swipe,", ",hold,", ",pinch,"].iter().all(|kind| logged.contains(kind)));
    let without_times = |csv: &str| -> Vec<String> {
        csv.lines()
            .map(|line| line.splitn(4, ',').last().unwrap().split(',').enumerate())
            .map(|cells| {
                cells.filter(|cell| cell.0 != 1).map(|cell| cell.1.to_owned() + " ").collect()
            })
            .collect()
    };
    let found = succeed(session, "logs gestures touches.csv --mm-per-unit 0.14");
    assert_eq!(without_times(&found), without_times(&logged));
}

#[test]
fn a_planted_thumb_offset_is_in_the_hits() {
    let folder = tempfile::tempdir().unwrap();
    succeed(
        folder.path(),
        "simulate tap-1 --skill expert --plays 40 --thumb-offset -2,0.5 --out .",
    );
    let (mut logs, mut hits, mut sum) =
        (playlog::Logs::open(&[folder.path()]).unwrap(), 0.0, [0.0; 2]);
    let read = logs.read(Table::Events, &["x", "y", "target_x", "target_y", "kind"], |row| {
        if row.text(4) == "hit" {
            hits += 1.0;
            sum = [
                sum[0] + row.number(0)? - row.number(2)?,
                sum[1] + row.number(1)? - row.number(3)?,
            ];
        }
        Ok(())
    });
    let [x_mm, y_mm] = sum.map(|units| units / hits * 0.14);
    assert!(read.is_ok() && (x_mm + 2.0).abs() < 0.3 && (y_mm - 0.5).abs() < 0.3, "{x_mm}, {y_mm}");
}

#[test]
fn bad_input_exits_with_1_and_bad_usage_with_2_and_each_says_why() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("bad.toml"), "format = 1\nmode = 'tap'\nlifes = 3\n").unwrap();
    fs::write(folder.path().join("touches.csv"), "t_ms,finger,phase,x,y\n0,0,press,1,1\n").unwrap();
    for (name, text) in [("a", "type = 'tap'"), ("b", "board = []"), ("c", "name = 'x'")] {
        fs::write(folder.path().join(format!("{name}.toml")), format!("format = 1\n{text}"))
            .unwrap();
    }
    for (arguments, expected_code, message) in [
        ("simulate a.toml", 1, "did you mean `mode`?"),
        ("simulate b.toml", 1, "did you mean `boards`?"),
        ("simulate c.toml", 1, "does not say what kind of level it is"),
        ("simulate bad.toml", 1, "bad.toml:3:1: unknown key `lifes`; did you mean `lives`?"),
        ("simulate swpie-1", 1, "did you mean `swipe-1`?"),
        ("simulate gone.toml", 1, "gone.toml: cannot be read"),
        ("simulate tap-1 --out bad.toml", 1, "bad.toml: cannot be written"),
        ("simulate tap-1 --plays 0", 2, "--plays"),
        ("simulate tap-1 --skill godlike", 2, "idle, novice, average, expert"),
        ("replay gone --verify", 1, "gone: cannot be read"),
        ("replay . --verify", 1, "no finished play"),
        ("logs gestures touches.csv --mm-per-unit 0", 2, "use a number from"),
        ("logs gestures touches.csv --mm-per-unit 1", 1, "touches.csv:2: `phase` is `press`"),
    ] {
        let (code, printed) = run(folder.path(), arguments);
        assert!(
            code == expected_code && printed.contains(message),
            "{arguments}: {code}, {printed}"
        );
    }
}

/// The summary of `logs report` with these arguments.
fn mined(folder: &Path, arguments: &str) -> serde_json::Value {
    succeed(folder, &format!("logs report {arguments} --out r.html --json r.json"));
    fs::read_to_string(folder.join("r.json")).unwrap().parse().unwrap()
}

fn findings(summary: &serde_json::Value) -> Vec<&str> {
    let findings = summary["findings"].as_array().unwrap();
    findings.iter().map(|finding| finding["id"].as_str().unwrap()).collect()
}

#[test]
fn the_report_finds_what_was_planted_in_bots_and_nothing_when_nothing_was() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    let wave = "at = 1\nkind = 'virus'\ncount = 40\nevery = 1.4\nlanes = [0.0, 0.5]";
    fs::write(folder.join("steady.toml"), format!("format = 1\nmode = 'swipe'\n[[wave]]\n{wave}"))
        .unwrap();
    for bots in [
        "tap-1 --thumb-offset 0,0 --device a --out plain",
        "swipe-2 --device b --out plain",
        "tap-1 --thumb-offset -2,1 --device a --out planted",
        "swipe-2 --lean 6 --device b --sensor-bias 0,0,0.5 --out planted",
        "steady.toml --out steady",
    ] {
        succeed(folder, &format!("simulate {bots} --plays 30"));
    }
    assert_eq!(findings(&mined(folder, "plain")), [""; 0]);
    let planted = ["tap_offset", "swipe_skew", "device_difference"];
    assert_eq!(findings(&mined(folder, "planted")), planted);
    assert!(findings(&mined(folder, "steady")).ends_with(&["spawn_bias", "flat_pace"]));
    assert_eq!(findings(&mined(folder, "planted --level tap-1 --by device")), ["tap_offset"]);
}

#[test]
fn the_games_own_logs_export_and_the_archive_replays_and_gives_the_same_report() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    let export = "logs export --data-dir data --out all.zip";
    assert!(matches!(run(folder, export), (1, said) if said.contains("recorded no logs")));
    for level in ["swipe-1", "tap-1", "drag-1", "puzzle-2"] {
        succeed(folder, &format!("simulate {level} --plays 2 --out data/logs"));
    }
    assert_eq!(succeed(folder, export), "Exported 4 sessions to all.zip\n");
    assert!(succeed(folder, "replay all.zip --verify").contains("8 of 8"));
    let summary = mined(folder, "data/logs");
    assert_eq!([&mined(folder, "all.zip"), &mined(folder, "all.zip data/logs")], [&summary; 2]);
    let strokes = fs::read_to_string(folder.join("r-strokes.csv")).unwrap();
    assert_eq!(summary["strokes"]["duration_ms"]["n"], strokes.lines().count() - 1);
    assert!(
        matches!(run(folder, "logs report all.zip --out all.zip"), (1, s) if s.contains("twice"))
    );
}

#[test]
fn a_cut_off_row_warns_and_a_bad_row_is_named_and_leaves_no_output() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    succeed(folder, "simulate tap-1 --plays 1 --out logs");
    let path = sessions(&folder.join("logs"))[0].join("touches.csv");
    let whole = fs::read_to_string(&path).unwrap();
    for command in ["report", "export"] {
        fs::write(&path, whole.replacen(",down,", ",down,left", 1)).unwrap();
        let (code, said) = run(folder, &format!("logs {command} logs --out {command}"));
        assert!(code == 1 && said.contains("touches.csv:2: `x` is"), "{said}");
        assert!(!folder.join(command).exists());
        fs::write(&path, &whole[..whole.len() - 12]).unwrap();
        let said = succeed(folder, &format!("logs {command} logs --out {command}"));
        assert!(said.contains("warning: ") && said.contains("cut off"), "{said}");
    }
}
