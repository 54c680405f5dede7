use std::fs;

use super::{contents, desk, session_in};
use crate::{run, succeed};

#[test]
fn no_output_replaces_an_input_or_logs_and_a_refusal_changes_nothing() {
    let desk = desk();
    let folder = desk.path();
    let [a, b] = ["a", "b"].map(|name| format!("{name}/{}", session_in(&folder.join(name))));
    fs::copy(folder.join(&b).join("events.csv"), folder.join("renamed.txt")).unwrap();
    succeed(folder, "city generate --segments 20 --flat --stage roads --out c.json");
    let before = contents(folder);
    for (arguments, why) in [
        ("logs report --out a.zip b.zip".to_owned(), "is a log or an archive"),
        ("logs export --out a.zip b.zip".into(), "which the export would lack"),
        (format!("logs report a --out r.html --strokes {a}/touches.csv"), "as an input"),
        (format!("logs report a --out r.html --json b/../{a}/plays.csv --force"), "as an input"),
        (format!("logs report a --out {b}/plays.csv"), "is a log"),
        (format!("logs export a --out {a}/plays.csv --force"), "as an input"),
        ("logs report a.zip --out r.html --strokes touches.csv".into(), "taken for a table"),
        ("logs report a --out r.html --json ./r.html".into(), "is named twice"),
        ("logs report a --out - --json -".into(), "is named twice"),
        ("plant oak --out renamed.txt".into(), "is a log"),
        ("city export c.json --out ./c.json --force".into(), "as an input"),
    ] {
        let (code, said) = run(folder, &arguments);
        assert!(code == 1 && said.contains(why), "{arguments}: {said}");
        assert!(contents(folder) == before, "{arguments}");
    }
}

#[test]
fn an_export_replaces_an_archive_if_it_keeps_every_session_or_is_forced() {
    let desk = desk();
    let plays_after = |export: &str| {
        succeed(desk.path(), &format!("logs export {export} --out a.zip"));
        succeed(desk.path(), "replay a.zip --verify")
    };
    assert!(plays_after("a").starts_with("2 of 2"));
    assert!(plays_after("a.zip b").starts_with("4 of 4"));
    assert!(plays_after("b --force").starts_with("2 of 2"));
}

#[test]
fn a_report_can_be_made_again_among_its_logs_without_a_warning() {
    let desk = desk();
    let report = || succeed(desk.path(), "logs report a --out a/r.html --json a/r.json");
    assert_eq!(report(), report());
}

#[test]
fn a_leg_that_a_levels_city_cannot_give_is_warned_of() {
    let desk = tempfile::tempdir().unwrap();
    for (leg, is_warned_of) in [(150, false), (1000, true)] {
        let level =
            format!("format = 1\ntask = 'fetch'\nleg = {leg}\n[city]\nsegments = 30\nflat = true");
        fs::write(desk.path().join("c.toml"), level).unwrap();
        for command in ["simulate c.toml --plays 1", "city export c.toml --out c.json"] {
            let said = succeed(desk.path(), command);
            assert_eq!(said.contains("warning: c.toml: `leg` is"), is_warned_of, "{said}");
        }
    }
}

#[test]
fn a_report_replaces_no_level_and_no_city_but_a_city_can_be_made_again() {
    let folder = tempfile::tempdir().unwrap();
    let (here, make) = (folder.path(), "city generate --size small --out town.json");
    fs::write(here.join("mine.toml"), super::SHORT_LEVEL).unwrap();
    for line in [make, make, "simulate mine.toml --plays 2 --out bots"] {
        succeed(here, line);
    }
    let before = contents(here);
    for outputs in ["--out mine.toml", "--out r.html --json town.json"] {
        let (code, said) = run(here, &format!("logs report bots {outputs}"));
        assert!(code == 1 && said.contains("would be lost"), "{said}");
    }
    assert!(contents(here) == before);
}

#[test]
fn a_table_that_is_doubled_cut_short_or_filled_with_zeros_is_warned_of() {
    type Edit = fn(&str) -> String;
    let edits: [(&str, Edit, &str); 3] = [
        ("events", |text| text.to_owned() + text.split_once('\n').unwrap().1, "rows twice"),
        ("touches", |text| text.split_inclusive('\n').take(20).collect(), "no rows for 1 of"),
        (
            "events",
            |text| text.replace(",,", ",0,").replace(",,", ",0,").replace(",\r", ",0\r"),
            "has 0 where",
        ),
    ];
    for (table, edit, warning) in edits {
        let folder = tempfile::tempdir().unwrap();
        succeed(folder.path(), "simulate tap-1 --skill expert --plays 2 --out bots");
        let file = crate::sessions(&folder.path().join("bots"))[0].join(format!("{table}.csv"));
        fs::write(&file, edit(&fs::read_to_string(&file).unwrap())).unwrap();
        let said = succeed(folder.path(), "logs report bots --out r.html");
        assert!(said.contains(warning), "{said}");
    }
}
