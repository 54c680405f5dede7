use std::fmt::Write;
use std::fs;

use mining::{Grouping, Request};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::playtest::{Playtest, normal};
use crate::{found, report, summary};

/// Tables with no column that a writer may leave out, and no streets unless they are given.
pub fn logs(tables: &[(&str, &str)]) -> TempDir {
    let folder = Playtest::default().write();
    for (table, rows) in tables {
        let path = folder.path().join(format!("{table}.csv"));
        fs::write(&path, fs::read_to_string(&path).unwrap() + rows).unwrap();
    }
    folder
}

pub fn leg(session: &str, play: u32, trial: u32, ratio: f64, wrong_turns: u32) -> String {
    format!("{session},{play},{trial},fetch,f,0,8000,yes,1,1,{ratio},{wrong_turns},0,,,,,\n")
}

fn pointing(session: &str, play: u32, trial: u32, error_deg: f64) -> String {
    format!("{session},{play},{trial},point-home,g,0,8000,yes,1,,,,0,,0,0,{error_deg},0\n")
}

/// Ann drives four legs and points twice; the bot Bo drives one, gives up one, and explores.
fn small() -> TempDir {
    let trials = [
        leg("a", 1, 1, 2.0, 3),
        leg("a", 1, 2, 4.0, 5),
        leg("a", 2, 1, 1.0, 0),
        leg("a", 2, 2, 2.0, 2),
        pointing("a", 3, 1, 170.0),
        pointing("a", 3, 2, 210.0),
        leg("b", 1, 1, 1.0, 0),
        "b,1,2,fetch,f,0,99000,no,900,100,,9,4,,,,,\nb,2,1,explore,h,0,1,no,1,,,,0,0.25,,,,\n"
            .into(),
    ];
    logs(&[
        ("sessions", "a,ann,,1,,,,,,,,right,human\nb,bo,,1,,,,,,,,left,bot\n"),
        (
            "plays",
            "a,1,<i>,city,1,0,9,won,1\na,2,<i>,city,1,10,19,won,1\na,3,home,city,1,20,29,lost,0\n\
             b,1,<i>,city,1,0,9,lost,0\nb,2,roam,city,1,10,19,quit,0\n",
        ),
        ("trials", &trials.concat()),
        // Out of order, as a spreadsheet may leave them: east, back a little, and then north.
        (
            "routes",
            "a,1,600,60,0,0\na,1,0,0,0,0\na,1,200,50,0,0\na,1,400,100,0,0\na,1,800,60,80,0\n\
             b,1,0,0,0,0\nb,1,200,0,40,0\n",
        ),
        ("streets", "b,f,0,0,1,0,0,100,0,7\nb,f,1,1,2,9000,0,9100,0,7\n"),
        (
            "touches",
            "a,1,0,4294967295,down,240,740,,\na,1,0,4294967295,up,240,740,,\n\
             a,1,1,0,down,9,9,,\na,1,2,0,up,9,9,,\na,2,11,0,down,9,9,,\na,2,12,0,up,70,9,,\n",
        ),
        ("events", "a,2,10,tilt_steering,,,,,,,\n"),
    ])
}

fn means(steps: &Value) -> Value {
    steps.as_array().unwrap().iter().map(|step| step["mean"].clone()).collect()
}

#[test]
fn city_figures_are_those_worked_out_by_hand() {
    let (page, summary, _) = report(small().path(), &Request::default()).unwrap();
    let (city, fetch) = (&summary["city"], &summary["city"]["tasks"][0]);
    assert_eq!([&city["plays"], &city["trials"], &city["route_ratio"]["n"]], [5, 9, 5]);
    assert_eq!([&city["route_ratio"]["mean"], &city["wrong_turns"]["mean"]], [2.0, 2.0]);
    assert_eq!(city["coverage"]["mean"], 0.25);
    // 170° and −150° lie either side of −170°, and not of 10°.
    assert_eq!(city["pointing"]["mean_error_deg"], -170.0);
    assert_eq!(city["pointing"]["abs_error_deg"]["mean"], 160.0);
    // Ann's (50 + 25 + 100 + 50) / 4 and Bo's 100 count alike.
    assert_eq!([&fetch["efficiency_percent"]["mean"], &fetch["complete_percent"]], [78.125, 75.0]);
    assert_eq!(means(&city["learning"]["efficiency_percent"]), json!([75.0, 25.0, 100.0, 50.0]));
    assert!(page.contains("Routes: &lt;i&gt;") && !page.contains("<i>") && !page.contains("NaN"));
}

#[test]
fn city_tests_are_those_worked_out_by_hand() {
    let (mut plays, mut trials) = (String::new(), String::new());
    for player in 1..=5 {
        let id = &player.to_string();
        (1..=3).for_each(|play| writeln!(plays, "{id},{play},a,city,1,{play},9,won,1").unwrap());
        // The first leg gains 50 points from one play to the next, and the second 25.
        let legs = [(1, 1, 2.0), (1, 2, 4.0), (2, 1, 1.0), (2, 2, 2.0)];
        trials.extend(legs.map(|(play, trial, ratio)| leg(id, play, trial, ratio, 0)));
        trials += &pointing(id, 3, 1, f64::from(10 * player));
    }
    let summary = summary(logs(&[("plays", &plays), ("trials", &trials)]).path());
    let estimate = |id: &str, end: &str| {
        let test = summary["tests"].as_array().unwrap().iter().find(|test| test["id"] == id);
        test.unwrap()["result"]["estimate"][end].as_f64().unwrap()
    };
    assert_eq!(estimate("city.learning_routes", "mean"), 37.5);
    assert_eq!(estimate("city.pointing_bias", "mean"), 30.0);
    // It reaches asin(t × error of the sines ÷ mean length), or asin(2.7764 × 0.1213 ÷ 0.9698).
    assert!((estimate("city.pointing_bias", "high") - 50.32).abs() < 0.01);
}

#[test]
fn a_map_puts_the_longest_detour_first_and_shows_the_streets_around_it() {
    let folder = small();
    let (page, summary, _) = report(folder.path(), &Request::default()).unwrap();
    let map = &summary["city"]["maps"][0];
    assert_eq!(map["routes"][0], json!([[0.0, 0.0], [100.0, 0.0], [60.0, 0.0], [60.0, 80.0]]));
    assert_eq!([&map["route_ratio"], &map["side_m"], &map["corner"][0]], [3.0, 400.0, -150.0]);
    assert!(page.contains(r#"class="street" d="M375,600 625,600 ""#));

    fs::remove_file(folder.path().join("streets.csv")).unwrap();
    let (page, _, _) = report(folder.path(), &Request::default()).unwrap();
    assert!(page.contains("The logs lack its streets") && page.contains("375,600 625,600"));
    fs::remove_file(folder.path().join("trials.csv")).unwrap();
    assert!(report(folder.path(), &Request::default()).unwrap().0.contains("375,600 625,600"));
}

#[test]
fn a_request_narrows_the_city_and_splits_it() {
    let city = |request| report(small().path(), &request).unwrap().1["city"].take();
    let home = city(Request { level: Some("home".into()), ..Request::default() });
    assert_eq!([&home["trials"], &home["maps"]], [&json!(2), &json!([])]);
    let bots = city(Request { bots: Some(true), ..Request::default() });
    assert_eq!(bots["maps"][0]["routes"], json!([[[0.0, 0.0], [0.0, 40.0]]]));
    assert_eq!(bots["maps"][0]["plays"], 1);
    let request = Request { by: Some(Grouping::Hand), ..Request::default() };
    let (_, summary, _) = report(small().path(), &request).unwrap();
    assert_eq!(summary["groups"][0]["measures"]["route_efficiency"]["mean"], 56.25);
}

#[test]
fn the_button_is_no_touch_and_a_tilt_is_no_stroke() {
    let (_, summary, strokes) = report(small().path(), &Request::default()).unwrap();
    assert_eq!((&summary["screen"]["touches"], strokes.lines().count()), (&json!(2), 2));
}

#[test]
fn the_page_stays_small_however_much_was_driven() {
    let (mut plays, mut routes, rng) = (String::new(), String::new(), &mut Pcg32::seed_from_u64(1));
    for play in 0..300 {
        writeln!(plays, "a,{play},town-{},city,1,0,9,won,1", play % 10).unwrap();
        for sample in 0..if play == 0 { 20_000 } else { 200 } {
            let [x, y] = [(); 2].map(|()| rng.random_range(0..900));
            writeln!(routes, "a,{play},{},{x},{y},0", sample * 200).unwrap();
        }
    }
    let folder = logs(&[("plays", &plays), ("routes", &routes)]);
    let (page, _, _) = report(folder.path(), &Request::default()).unwrap();
    assert_eq!(page.matches("24 of 30 plays").count(), 6);
    assert!(page.len() < 250_000, "{}", page.len());
}

/// Players who differ from each other, each at four sittings whose ids run against time. The later
/// trials of a play are harder, and so is the level that each plays last.
#[derive(Clone, Copy, Default)]
struct Drivers {
    seed: u64,
    bias_deg: f64,
    /// Added for each further play.
    efficiency_gain: f64,
    error_gain_deg: f64,
    are_guessing: bool,
    is_undated: bool,
}

impl Drivers {
    fn summary(self) -> Value {
        let rng = &mut Pcg32::seed_from_u64(self.seed);
        let [mut sessions, mut plays, mut trials] = [const { String::new() }; 3];
        for player in 0..20 {
            let (lean_deg, skill) = (self.bias_deg + normal(rng, 10.0), normal(rng, 8.0));
            for day in 0..4 {
                let (id, repeat) = (format!("s{player}-{}", 9 - day), f64::from(day));
                let date = match self.is_undated {
                    true => format!("0{}/03/2026", day + 1),
                    false => format!("2026-03-0{}T10:00:00Z", day + 1),
                };
                let (level, ease) = if day == 3 { ("hard", -25.0) } else { ("easy", 0.0) };
                writeln!(sessions, "{id},p{player},{date},1,,,,,,,,,human").unwrap();
                writeln!(plays, "{id},1,{level},city,1,0,9,won,1\n{id},2,home,city,1,10,19,won,1")
                    .unwrap();
                for trial in 1..=4 {
                    let usual = 75.0 + skill + ease - 4.0 * f64::from(trial);
                    let percent = usual + self.efficiency_gain * repeat + normal(rng, 6.0);
                    trials += &leg(&id, 1, trial, 100.0 / percent.clamp(5.0, 100.0), 0);
                    let spread_deg = 30.0 + 3.0 * f64::from(trial) + self.error_gain_deg * repeat;
                    let error_deg = match self.are_guessing {
                        true => rng.random_range(-180.0..180.0),
                        false => lean_deg + normal(rng, spread_deg),
                    };
                    trials += &pointing(&id, 2, trial, error_deg);
                }
            }
        }
        summary(logs(&[("sessions", &sessions), ("plays", &plays), ("trials", &trials)]).path())
    }
}

#[test]
fn each_effect_planted_in_the_city_is_found_and_measured() {
    let usual = Drivers::default();
    for (id, words, size, drivers) in [
        ("pointing_bias", "to the left of home", -20.0, Drivers { bias_deg: -20.0, ..usual }),
        ("pointing_bias", "to the right of home", 160.0, Drivers { bias_deg: 160.0, ..usual }),
        ("city_learning", "route efficiency rises", 4.0, Drivers { efficiency_gain: 4.0, ..usual }),
        ("city_learning", "efficiency falls", -4.0, Drivers { efficiency_gain: -4.0, ..usual }),
        // The mean size of a normal error is 0.8 of its spread.
        ("city_learning", "pointing error falls", -6.4, Drivers { error_gain_deg: -8.0, ..usual }),
    ] {
        let summary = drivers.summary();
        assert_eq!(found(&summary), [id], "{words}");
        assert!(summary["findings"][0]["headline"].as_str().unwrap().contains(words), "{words}");
        let mut tests = summary["tests"].as_array().unwrap().iter();
        let test = tests.find(|test| test["finding"] == id && test["verdict"] == "clear").unwrap();
        let [low, high] = ["low", "high"].map(|end| test["result"]["estimate"][end].as_f64());
        assert!((low..high).contains(&Some(size)), "{test}");
    }
}

#[test]
fn sittings_in_an_unknown_order_show_no_learning() {
    let summary =
        Drivers { efficiency_gain: 8.0, is_undated: true, ..Drivers::default() }.summary();
    assert!(!summary["tests"].to_string().contains("city.learning"));
}

#[test]
fn drivers_who_merely_differ_or_guess_give_a_finding_in_under_one_report_of_twenty() {
    const RUNS: usize = 200;
    let drivers = |seed| Drivers { seed, are_guessing: seed % 2 == 1, ..Drivers::default() };
    let alarms = (0..RUNS as u64).filter(|&seed| !found(&drivers(seed).summary()).is_empty());
    let alarms = alarms.count();
    println!("false alarms in the city: {alarms} of {RUNS} reports");
    assert!(alarms * 20 < RUNS, "{alarms} of {RUNS}");
}

#[test]
fn each_drive_of_a_person_has_a_row() {
    let drives = summary(small().path())["city"]["drives"].clone();
    let row = |drive: &Value| json!([drive["player_id"], drive["finished"], drive["route_ratio"]]);
    let rows: Value = drives.as_array().unwrap().iter().map(row).collect();
    assert_eq!(rows, json!([["ann", 2, 3.0], ["ann", 2, 1.5], ["ann", 2, null]]));
}

#[test]
fn versions_of_a_level_errands_in_a_city_and_boards_of_a_run_are_not_pooled() {
    let folder = logs(&[]);
    let plays = "session_id,play_id,level,mode,seed,start_ms,end_ms,outcome,score,fingerprint,board
        a,1,my.toml,tap,1,0,9,lost,0,z,\na,2,my.toml,tap,2,10,19,won,1,y,\na,3,my.toml,tap,3,20,29,won,1,y,
        a,4,city-panel Ward,city,1,30,39,won,1,f,\na,5,city-panel Ward,city,2,40,49,won,1,f,
        a,6,city-training,city,1,50,59,won,1,g,\na,7,city-training,city,2,60,69,won,1,h,
        a,8,polio,puzzle,,70,79,won,1,,1\na,9,polio,puzzle,,80,89,quit,0,,2\n";
    fs::write(folder.path().join("plays.csv"), plays).unwrap();
    let levels = |level: Option<&str>| {
        let request = Request { level: level.map(str::to_owned), ..Request::default() };
        let summary = report(folder.path(), &request).unwrap().1;
        let rows = summary["players"]["levels"].as_array().unwrap().iter();
        rows.map(|row| json!([row["level"], row["wins"]])).collect::<Value>()
    };
    assert_eq!(
        levels(Some("my.toml")),
        json!([["my.toml (version 1)", 0], ["my.toml (version 2)", 2]])
    );
    assert_eq!(
        levels(Some("ward")),
        json!([["city-panel Ward (errand 1)", 1], ["city-panel Ward (errand 2)", 1]])
    );
    assert_eq!(levels(Some("city-training")), json!([["city-training", 2]]));
    assert_eq!(levels(Some("polio")), json!([["polio (board 1)", 1], ["polio (board 2)", 0]]));
}
