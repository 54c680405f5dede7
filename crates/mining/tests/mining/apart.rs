//! What the report keeps apart, leaves out, and warns of.

use std::fs;
use std::path::Path;

use mining::{Report, Request};
use playlog::Logs;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::city::{leg, logs};
use crate::playtest::Playtest;
use crate::{report, summary};

fn column(rows: &Value, key: &str) -> Value {
    rows.as_array().unwrap().iter().map(|row| row[key].clone()).collect()
}

fn rewrite(path: &Path, change: impl FnOnce(&mut Vec<String>)) {
    let mut lines = Vec::from_iter(fs::read_to_string(path).unwrap().lines().map(String::from));
    change(&mut lines);
    fs::write(path, lines.join("\n") + "\n").unwrap();
}

#[test]
fn each_pace_has_the_figures_that_it_would_have_alone() {
    let folder = Playtest { players: 20, lean_deg: 20.0, ..Playtest::default() }.write();
    rewrite(&folder.path().join("plays.csv"), |lines| {
        for (number, line) in lines.iter_mut().enumerate() {
            *line += match number {
                0 => ",pace",
                1..=16 => ",0.7",
                _ => ",1",
            };
        }
    });
    let (page, mut both, _) = report(folder.path(), &Request::default()).unwrap();
    let [usual, slow] = [1.0, 0.7].map(|pace| {
        let (logs, request) = (&mut Logs::open(&[folder.path()]).unwrap(), Request::default());
        let report = Report::mine_at_pace(logs, &request, Some(pace), Vec::new(), drop);
        report.unwrap().json().parse::<Value>().unwrap()
    });
    let others = both["tap"].as_object_mut().unwrap().remove("other_paces").unwrap();
    assert_eq!([&both["tap"], &others[0]], [&usual["tap"], &slow["tap"]]);
    for key in ["plays", "angle_deg", "angles"] {
        let swipe = &both["swipe"];
        let expected = [&usual["swipe"][key], &slow["swipe"][key]];
        assert_eq!([&swipe[key], &swipe["other_paces"][0][key]], expected);
    }
    let levels = json!(["swipe-1", "swipe-1 (pace 0.7)", "tap-1", "tap-1 (pace 0.7)"]);
    assert_eq!(column(&both["players"]["levels"], "level"), levels);
    let tests = both["tests"].as_array().unwrap().iter().filter(|test| test["id"] == "swipe.lean");
    assert_eq!(column(&tests.cloned().collect(), "players"), json!([12, 8]));
    assert!(page.contains("Swipe at pace 0.7") && page.contains("At pace 0.7: "));
}

#[test]
fn a_play_that_was_left_during_its_countdown_is_left_out() {
    let folder = logs(&[("events", "a,1,0,start,,tap,,,,,\n")]);
    let plays = "session_id,play_id,level,mode,start_ms,end_ms,outcome,played_ms
        a,1,t,tap,0,900,quit,0\na,2,t,tap,1000,9000,won,5000\na,3,t,tap,9500,13000,quit,500
        b,1,t,tap,0,900,quit,0\n";
    fs::write(folder.path().join("plays.csv"), plays).unwrap();
    let players = &summary(folder.path())["players"];
    assert_eq!(
        [&players["plays"], &players["false_starts"], &players["unfinished_plays"]],
        [2, 2, 0]
    );
    let level = &players["levels"][0];
    assert_eq!([&level["players"], &level["quits"]], [1, 1]);
    assert_eq!(level["drop_off_percent"], 0.0);
}

#[test]
fn each_errand_has_its_own_map_on_which_each_route_is_named_and_clear_of_the_others() {
    let drives = [("a", 1), ("b", 1), ("a", 2)];
    let each = |row: fn(&str, u32) -> String| drives.map(|(id, play)| row(id, play)).concat();
    let folder = logs(&[
        ("sessions", "a,ann,,1,,,,,,,,,human\nb,bo,,1,,,,,,,,,human\n"),
        (
            "plays",
            &each(|id, play| format!("{id},{play},city-panel W,city,{play},{play},9,won,1\n")),
        ),
        ("trials", &each(|id, play| leg(id, play, 1, 1.5, 1) + &leg(id, play, 2, 1.5, 0))),
        ("routes", &each(|id, play| format!("{id},{play},0,0,0,0\n{id},{play},200,100,0,0\n"))),
    ]);
    let (page, summary, _) = report(folder.path(), &Request::default()).unwrap();
    let maps = &summary["city"]["maps"];
    assert_eq!(
        column(maps, "level"),
        json!(["city-panel W (errand 1)", "city-panel W (errand 2)"])
    );
    assert_eq!(column(&maps[0]["drivers"], "player_id"), json!(["ann", "bo"]));
    for words in ["375,500 625,500", "375,511 625,511", "B</b>bo: ×1.50", "0.50 a leg", "1 in all"]
    {
        assert!(page.replace(['\u{a0}', '\u{202f}'], " ").contains(words), "{words}");
    }
}

#[test]
fn touches_that_were_sorted_by_another_column_give_the_same_report_or_a_warning() {
    let playtest = Playtest { players: 2, ..Playtest::default() };
    let original = summary(playtest.write().path());
    for (place, is_warned_of) in [(2, false), (3, false), (4, true), (5, true)] {
        let folder = playtest.write();
        rewrite(&folder.path().join("touches.csv"), |lines| {
            lines[1..].sort_by_key(|line| line.split(',').nth(place).map(String::from));
        });
        let sorted = summary(folder.path());
        assert_eq!(sorted["warnings"].to_string().contains("not in order of time"), is_warned_of);
        assert!(is_warned_of || sorted == original, "{place}");
    }
}

#[test]
fn logs_of_the_released_game_are_reported_on() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../playlog/tests/samples/released");
    let summary = summary(&path);
    assert_eq!(summary["warnings"], json!([]));
    assert_eq!(column(&summary["players"]["levels"], "wins"), json!([1, 1, 1]));
    assert_eq!(summary["accelerometer"]["z"]["n"], 15);
    assert_eq!(summary["city"]["route_ratio"]["mean"], 1.0);
}

/// Ann's sittings `a`, `b` and `c`, a day apart, and Bo's `z`. Each has one play of `t` with one
/// stroke, and those that `plays` does not list were killed.
fn sittings_with(plays: &str) -> TempDir {
    let ids = [("c", "ann", 3), ("a", "ann", 1), ("b", "ann", 2), ("z", "bo", 1)];
    let sittings =
        ids.map(|(id, who, day)| format!("{id},{who},2026-03-0{day}T10:00:00Z,1,,,,,,,,,human\n"));
    let touches = ids.map(|(id, ..)| format!("{id},1,5,0,down,9,9,,\n{id},1,9,0,up,9,99,,\n"));
    let folder = logs(&[("sessions", &sittings.concat()), ("touches", &touches.concat())]);
    let starts = ids.map(|(id, ..)| format!("{id},1,0,start,swipe,t\n")).concat();
    let events = format!("session_id,play_id,t_ms,kind,entity_kind,detail\n{starts}");
    fs::write(folder.path().join("events.csv"), events).unwrap();
    let plays = format!("session_id,play_id,level,mode,start_ms,outcome,resumed_ms\n{plays}");
    fs::write(folder.path().join("plays.csv"), plays).unwrap();
    folder
}

#[test]
fn a_mode_that_no_part_knows_is_in_the_general_tables() {
    let folder = sittings_with("a,1,hop-1,Hop,0,won,\n");
    let (_, summary, strokes) = report(folder.path(), &Request::default()).unwrap();
    let level = &summary["players"]["levels"][0];
    assert_eq!([&level["level"], &level["wins"]], [&json!("hop-1"), &json!(1)]);
    assert!(summary["screen"]["heat_by_mode"]["hop"].is_object());
    assert!(strokes.contains("a,1,ann,human,hop-1,hop,"));
}

#[test]
fn a_play_that_was_killed_and_taken_up_again_counts_once_and_is_not_drop_off() {
    let figures = |plays: String| {
        let (_, summary, strokes) =
            report(sittings_with(&plays).path(), &Request::default()).unwrap();
        let owners = String::from_iter(strokes.lines().skip(1).map(|row| &row[..1]));
        assert_eq!(summary["screen"]["touches"], owners.len());
        let players = &summary["players"];
        json!([owners, players["unfinished_plays"], players["levels"][0]["drop_off_percent"]])
    };
    // Ann ends on another level, so only a killed play can make her drop off.
    let ending = |resumed_ms| format!("c,1,t,swipe,0,lost,{resumed_ms}\nc,2,u,tap,99,won,\n");
    assert_eq!(figures(ending("")), json!(["cabz", 3, 100.0]));
    assert_eq!(figures(ending("20")), json!(["cz", 1, 50.0]));
    let gave_up_first = ending("20") + "b,0,u,tap,-9,won,\n";
    assert_eq!(figures(gave_up_first), json!(["caz", 2, 100.0]));
}
