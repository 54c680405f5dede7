use std::fs;

use crate::{edit, released, sample, verified};

#[test]
fn sessions_from_before_the_release_verify_in_full() {
    for name in ["format-1", "format-1-city"] {
        assert_eq!(verified(&sample(name), None), (1, vec![]), "{name}");
    }
}

#[test]
fn an_edit_to_anything_that_a_replay_yields_is_found() {
    for (table, old, new, fault) in [
        ("trials", ",1.000,0,0,", ",1.002,0,0,", "`route_ratio` of trial 1 is 1.002"),
        ("trials", ",1.000,0,0,", ",1.000,1,0,", "`wrong_turns` of trial 1 is 1"),
        ("trials", ",yes,", ",no,", "`complete` of trial 1"),
        ("plays", ",,10,", ",,9,", "`class` is 9, but the replay 10"),
        ("plays", ",,,,,3,", ",,,,,2,", "`stars` is 2, but the replay 3"),
        ("events", ",kill,121", ",kill,122", "`points` in events.csv"),
        ("events", ",hit,", ",pause,", "rows in events.csv"),
        ("entities", ",virus,", ",boss,", "`entity_kind` in entities.csv"),
        ("routes", ",recall,", ",follow,", "`activity` in routes.csv"),
    ] {
        let folder = released(None);
        edit(&folder.path().join(format!("{table}.csv")), old, new);
        let (passed, said) = verified(folder.path(), None);
        assert!(passed == 2 && said[0].contains(fault), "{fault}: {said:?}");
    }
}

#[test]
fn a_table_that_is_left_out_is_said_to_be_unchecked() {
    let folder = released(None);
    fs::remove_file(folder.path().join("trials.csv")).unwrap();
    let warning = "trials.csv has no rows to check for 1 of the plays".to_owned();
    assert_eq!(verified(folder.path(), None), (3, vec![warning]));
}

#[test]
fn touches_that_were_sorted_by_another_column_replay_with_a_warning() {
    let folder = released(None);
    let path = folder.path().join("touches.csv");
    let text = fs::read_to_string(&path).unwrap();
    let mut lines = Vec::from_iter(text.split_inclusive('\n'));
    lines[1..].sort_by_key(|line| std::cmp::Reverse(line.split(',').nth(4)));
    fs::write(path, lines.concat()).unwrap();
    let (passed, said) = verified(folder.path(), None);
    assert!(passed == 3 && said[0].contains("not in order of time"), "{said:?}");
}
