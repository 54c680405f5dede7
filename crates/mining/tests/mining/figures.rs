use std::fs;

use mining::{Grouping, Request};
use playlog::Table;
use serde_json::json;
use tempfile::TempDir;

use crate::playtest::Playtest;
use crate::{report, summary};

/// A few rows, whose figures can be worked out by hand.
fn small() -> TempDir {
    let folder = Playtest::default().write();
    let rows = [
        (Table::Sessions, "s,=p,,1,,,'=1+1<script>,0.1,,,,right,human"),
        (
            Table::Plays,
            "s,1,<b>,swipe,1,0,10000,won,5\ns,2,t,tap,1,20000,30000,lost,5\n\
             s,3,d,drag,1,40000,45000,lost,0\ns,4,p,puzzle,1,50000,58000,won,9",
        ),
        (
            Table::Gestures,
            "s,1,1,swipe,9,0,100,0,0\ns,1,2,swipe,9,0,0,50,0\ns,1,3,tap,9,0,0,0,0\n\
             s,2,20001,swipe,9,0,0,9,9\ns,9,1,swipe,9,0,0,9,9",
        ),
        (
            Table::Events,
            "s,1,5,hit,1,virus,9,9,0,0,1\ns,2,21000,hit,7,mite,98,104,100,100,\n\
             s,2,22000,hit,8,mite,96,102,100,100,\ns,2,23000,miss,,,150,100,,,\n\
             s,2,24000,wrong_hit,9,red_cell,400,700,390,700,\n\
             s,3,45000,wrong_hit,1,red_cell,5,5,5,5,\ns,4,51000,undo,,,,,,,",
        ),
        (
            Table::Entities,
            "s,2,20900,7,mite,100,100,20\ns,2,21900,8,mite,100,100,45\n\
             s,2,22900,5,mite,100,100,20\ns,2,22900,6,mite,400,100,45",
        ),
        (Table::Touches, "s,3,41000,0,down,0,0,,\ns,3,41100,0,move,30,0,,\ns,3,41200,0,up,30,40,,"),
        (Table::Accelerometer, "s,1,0,1,0,9\ns,2,0,2,0,9\ns,,0,3,0,9"),
    ];
    for (table, rows) in rows {
        let path = folder.path().join(table.file_name());
        fs::write(&path, fs::read_to_string(&path).unwrap() + rows + "\n").unwrap();
    }
    folder
}

#[test]
fn figures_are_those_worked_out_by_hand() {
    let (_, summary, strokes) = report(small().path(), &Request::default()).unwrap();
    let expected = [
        ("/swipe/angle_deg", json!({"n": 2, "mean": 45.0, "sd": 63.6396103068})),
        ("/swipe/length/mean", json!(75.0)),
        ("/swipe/hits_by_rebounds", json!([0, 1, 0, 0])),
        ("/tap/hits", json!(2)),
        ("/tap/misses", json!(1)),
        ("/tap/wrong_hits", json!(1)),
        ("/tap/offset/mean_x", json!(-3.0)),
        ("/tap/offset/mean_y", json!(3.0)),
        ("/tap/errors_by_size/0/error_percent/mean", json!(50.0)),
        ("/tap/errors_by_size/1/from_mm", json!(8.0)),
        ("/accelerometer/x", json!({"n": 3, "mean": 2.0, "sd": 1.0})),
        ("/drag/endings", json!({"red_cell": 1})),
        ("/drag/speed_mm_per_s/mean", json!(35.0)),
        ("/puzzle/grades/0/undos/mean", json!(1.0)),
    ];
    for (place, figure) in expected {
        assert_eq!(summary.pointer(place), Some(&figure), "{place}");
    }
    let stroke = "s,3,'=p,human,d,drag,0,41000.0,up,3,200.0,0.0,0.0,30.0,40.0,70.0,7.0000,0.7143,\
        143.1,31.0,35.0,39.0,40.0,,";
    assert_eq!(strokes.lines().skip(1).collect::<Vec<_>>(), [stroke]);
}

#[test]
fn names_in_the_logs_stay_text_and_the_page_needs_nothing_else() {
    let request = Request { by: Some(Grouping::Device), ..Request::default() };
    let (page, _, _) = report(small().path(), &request).unwrap();
    assert!(page.contains(">=1+1&lt;script&gt;<") && page.contains("Pace of &lt;b&gt;"));
    for absent in ["<script", "http:", "https:", "src=", "url(", "NaN", "inf "] {
        assert!(!page.contains(absent), "{absent}");
    }
}

#[test]
fn a_level_narrows_every_table_and_an_unknown_one_is_an_error() {
    let of_level = |id: &str| Request { level: Some(id.into()), ..Request::default() };
    let (_, summary, _) = report(small().path(), &of_level("T")).unwrap();
    let counts = ["/players/plays", "/swipe/angle_deg/n", "/accelerometer/x/n", "/tap/hits"];
    assert_eq!(counts.map(|place| summary.pointer(place).unwrap()), [1, 0, 1, 2]);
    let problem = report(small().path(), &of_level("nowhere")).unwrap_err().to_string();
    assert_eq!(problem, "the logs hold no play of `nowhere`; they hold <b>, d, p, t");
}

/// All win `easy`. On `hard`, a and b lose, c wins an edited version, and e kills the game. Then b
/// kills it on a board of `run`.
fn with_killed_plays() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let easy = ["a", "b", "c", "d", "e"].map(|id| format!("{id},1,easy,tap,0,9,won,1,\n")).concat();
    let plays = format!(
        "level,mode,start_ms,end_ms,outcome,score,fingerprint\n{easy}\
         a,2,hard,tap,10,19,lost,0,old\nb,2,hard,tap,10,19,lost,0,old\nc,2,hard,tap,15,19,won,1,new\n"
    );
    let events = "t_ms,kind,entity_id,entity_kind,x,y,target_x,target_y,value,detail\n\
        a,2,10.4,start,,tap,,,,,,hard\nb,3,20,start,,puzzle,,,,,2,run\ne,2,12,start,,tap,,,,,,hard\n";
    for (name, text) in [("plays.csv", &*plays), ("events.csv", events)] {
        fs::write(folder.path().join(name), format!("session_id,play_id,{text}")).unwrap();
    }
    folder
}

#[test]
fn a_sitting_ends_on_the_play_during_which_the_game_was_killed() {
    let rows = |level: Option<&str>| {
        let request = Request { level: level.map(String::from), ..Request::default() };
        let (page, summary, _) = report(with_killed_plays().path(), &request).unwrap();
        assert!(!page.contains("NaN"));
        let levels = summary["players"]["levels"].as_array().unwrap().iter();
        let keys = ["level", "players", "plays", "drop_off_percent"];
        Vec::from_iter(levels.map(|row| json!(keys.map(|key| &row[key]))))
    };
    let hard =
        [json!(["hard (version 1)", 3, 2, 66.6666666667]), json!(["hard (version 2)", 1, 1, 0.0])];
    let others = [json!(["run (board 2)", 1, 0, 100.0]), json!(["easy", 5, 5, 0.0])];
    assert_eq!(rows(None), [others, hard.clone()].concat());
    assert_eq!(rows(Some("hard")), hard);
}

#[test]
fn a_pause_is_no_lull_in_the_pace() {
    let folder = tempfile::tempdir().unwrap();
    let times = (0..100).map(|sample| sample * 200 + if sample < 30 { 0 } else { 60_000 });
    let rows = |cells: &str| String::from_iter(times.clone().map(|t| format!("s,1,{t},{cells}\n")));
    let files = [
        (
            "plays.csv",
            "level,mode,start_ms,end_ms,outcome,score,played_ms\ns,1,a,swipe,0,80000,won,1,20000\n"
                .into(),
        ),
        ("states.csv", format!("t_ms,lives,score,resource,killed,missed\n{}", rows(",,,,"))),
        (
            "entities.csv",
            format!("t_ms,entity_id,entity_kind,x,y,radius\n{}", rows("1,virus,0,0,9")),
        ),
    ];
    for (name, text) in files {
        fs::write(folder.path().join(name), format!("session_id,play_id,{text}")).unwrap();
    }
    assert_eq!(
        summary(folder.path())["swipe"]["pace"]["a"]["enemies"],
        json!([1.0, 1.0, 1.0, 1.0])
    );
}

#[test]
fn logs_that_went_through_a_spreadsheet_give_the_same_report() {
    let folder = Playtest { players: 8, thumb: [-9.0, 9.0], ..Playtest::default() }.write();
    let before = report(folder.path(), &Request::default()).unwrap();
    for (number, table) in Table::ALL.into_iter().enumerate() {
        let path = folder.path().join(table.file_name());
        let reorder = |line: &str| {
            let cells: Vec<_> = line.split(',').rev().map(|cell| cell.replace('.', ",")).collect();
            cells.join(";") + ";note\r\n"
        };
        let rows: String = fs::read_to_string(&path).unwrap().lines().map(reorder).collect();
        let text = format!("Fair, day 1;;\r\n{rows};;;\r\n");
        let bytes: Vec<u8> = match number % 2 {
            0 => text.chars().map(|letter| letter as u8).collect(),
            _ => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        };
        fs::write(path, bytes).unwrap();
    }
    assert!(report(folder.path(), &Request::default()).unwrap() == before);
}

#[test]
fn any_table_may_be_absent_and_an_absurd_number_is_refused_or_does_no_harm() {
    let playtest = Playtest { players: 6, ..Playtest::default() };
    let request = Request { by: Some(Grouping::Device), ..Request::default() };
    for table in Table::ALL {
        let folder = playtest.write();
        let path = folder.path().join(table.file_name());
        let text = fs::read_to_string(&path).unwrap();
        for absurd in [",1e300,", ",-1e300,"] {
            let usual = [",300,", ",700,", ",0.14,", ",160000,", ",200000,"].into_iter();
            fs::write(&path, usual.fold(text.clone(), |all, n| all.replace(n, absurd))).unwrap();
            match report(folder.path(), &request) {
                Ok((page, ..)) => assert!(!page.contains("NaN"), "{table:?}"),
                Err(problem) => assert!(problem.to_string().contains("outside its range")),
            }
        }
        fs::remove_file(path).unwrap();
        assert_eq!(summary(folder.path())["players"]["n"], 6, "{table:?}");
    }
}
