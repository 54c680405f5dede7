use std::collections::BTreeMap;
use std::fs;

use mining::{Grouping, Request};

use crate::playtest::Playtest;
use crate::{found, report, summary};

fn usual() -> Playtest {
    Playtest { players: 24, seed: 1, ..Playtest::default() }
}

#[test]
fn each_planted_effect_is_found_and_no_other() {
    let planted = [
        ("tap_offset", "mm left", Playtest { thumb: [-8.0, 10.0], ..usual() }),
        ("swipe_skew", "to the right", Playtest { lean_deg: 8.0, ..usual() }),
        ("spawn_bias", "units left", Playtest { spawn_shift: -50.0, ..usual() }),
        ("device_difference", "“Béta” reads", Playtest { second_device_bias: 1.5, ..usual() }),
        ("flat_pace", "swipe-1", Playtest { has_no_boss: true, ..usual() }),
    ];
    for (id, words, playtest) in planted {
        let summary = summary(playtest.write().path());
        assert_eq!(found(&summary), [id]);
        let headline = summary["findings"][0]["headline"].as_str().unwrap().replace('\u{a0}', " ");
        assert!(headline.contains(words), "{headline}");
    }
}

#[test]
fn left_hands_do_not_cancel_right_hands() {
    let mixed = Playtest { thumb: [-10.0, 0.0], lean_deg: 8.0, has_left_hands: true, ..usual() };
    let summary = summary(mixed.write().path());
    assert!(summary["tap"]["offset"]["mean_x"].as_f64().unwrap().abs() < 3.0);
    assert_eq!(found(&summary), ["tap_offset", "swipe_skew"]);
}

#[test]
fn players_who_merely_differ_give_a_finding_in_under_one_report_of_twenty() {
    const RUNS: u64 = 400;
    let (mut alarms, mut by_id) = (0, BTreeMap::<String, u32>::new());
    for seed in 0..RUNS {
        let players = [6, 10, 16, 30][seed as usize % 4];
        let playtest = Playtest { seed, players, has_left_hands: seed % 3 == 0, ..usual() };
        let summary = summary(playtest.write().path());
        alarms += u64::from(!found(&summary).is_empty());
        found(&summary).into_iter().for_each(|id| *by_id.entry(id.into()).or_default() += 1);
    }
    println!("false alarms: {alarms} of {RUNS} reports; {by_id:?}");
    assert!(alarms * 20 < RUNS, "{alarms} of {RUNS}: {by_id:?}");
}

#[test]
fn four_players_are_too_few_however_large_the_effect() {
    let summary = summary(Playtest { players: 4, thumb: [-40.0, 40.0], ..usual() }.write().path());
    assert!(found(&summary).is_empty());
    assert!(summary["conclusion"].as_str().unwrap().starts_with("The data are too few"));
}

#[test]
fn one_player_at_many_sittings_counts_once() {
    let folder = Playtest { thumb: [-40.0, 40.0], ..usual() }.write();
    let path = folder.path().join("sessions.csv");
    let sessions = fs::read_to_string(&path).unwrap();
    fs::write(path, (0..24).fold(sessions, |all, n| all.replace(&format!(",p{n},"), ",p,")))
        .unwrap();
    let summary = summary(folder.path());
    assert_eq!([&summary["players"]["n"], &summary["players"]["sessions"]], [1, 24]);
    assert!(found(&summary).is_empty());
}

#[test]
fn bots_are_tested_apart_from_people_and_can_be_left_out() {
    let folder = Playtest { thumb: [-20.0, 20.0], ..usual() }.write();
    let path = folder.path().join("sessions.csv");
    fs::write(&path, fs::read_to_string(&path).unwrap().replacen("human", "bot", 21)).unwrap();
    let both = summary(folder.path());
    assert_eq!((found(&both), &both["findings"][0]["bots"]), (vec!["tap_offset"], &true.into()));
    let request = Request { bots: Some(false), by: Some(Grouping::Device), level: None };
    let (_, people, _) = report(folder.path(), &request).unwrap();
    assert_eq!([&people["players"]["n"], &people["tap"]["hits"]], [3, 60]);
    assert_eq!([&people["groups"][0]["players"], &people["groups"][1]["players"]], [1, 2]);
}
