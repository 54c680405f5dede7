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
