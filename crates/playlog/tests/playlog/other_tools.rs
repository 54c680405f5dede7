//! Tables that have been through other programs. `samples/README.md` says how each was made.

use std::fs;
use std::ops::ControlFlow;

use playlog::{Logs, Table, Type};

use crate::exporting::{export, unpacked};
use crate::{edit, released, sample, verified};

#[test]
fn logs_of_the_released_game_open_whole_and_verify() {
    assert_eq!(verified(&sample("released"), None), (3, vec![]));
    let archive = export(&[&sample("released")]);
    for name in Table::ALL.map(Table::file_name).into_iter().filter(|name| name != "panel.csv") {
        let written = fs::read_to_string(sample("released").join(&name)).unwrap();
        assert_eq!(unpacked(&archive, &name).lines().count(), written.lines().count(), "{name}");
    }
    assert!(unpacked(&archive, "accelerometer.csv").contains(",2000.0,0.0280,7.3300,6.7080\r\n"));
}

#[test]
fn tables_that_other_tools_saved_export_and_verify_as_the_originals_do() {
    let original = export(&[&sample("released")]);
    for tool in ["duckdb", "pandas-decimals", "pandas-semicolons", "r", "calc-italian"] {
        let folder = released(Some(tool));
        assert!(export(&[folder.path()]) == original, "{tool}");
        assert_eq!(verified(folder.path(), None), (3, vec![]), "{tool}");
    }
}

#[test]
fn three_decimals_that_a_spreadsheet_took_for_thousands_are_refused_with_that_cause() {
    for (table, words) in [
        ("accelerometer", "`y` is 7330"),
        ("trials", "`route_ratio` is 1000"),
        ("streets", "`width_m` is 14000"),
    ] {
        let mut logs = Logs::open(&[sample(&format!("calc-german-damaged/{table}.csv"))]).unwrap();
        let refusal = playlog::export(&mut logs, Vec::new(), |_| ControlFlow::Continue(()));
        let said = refusal.unwrap_err().to_string();
        assert!(said.contains(words) && said.contains("separator of thousands"), "{said}");
    }
}

#[test]
fn every_column_of_numbers_has_a_range_and_none_is_written_with_three_decimals() {
    for (table, column) in
        tables::Table::ALL.iter().flat_map(|t| t.columns().iter().map(move |c| (t, c)))
    {
        let is_text = matches!(column.kind, Type::Text | Type::DateTime);
        assert_eq!(table.range(column).is_none(), is_text, "{}", column.name);
        assert_ne!(column.kind, Type::Decimal(3), "{}", column.name);
    }
    let folder = released(None);
    edit(&folder.path().join("accelerometer.csv"), ",2000.0,", ",1.317,");
    assert!(unpacked(&export(&[folder.path()]), "accelerometer.csv").contains(",1.3170,"));
}

#[test]
fn a_comma_that_may_group_thousands_is_refused_with_that_cause() {
    let folder = released(None);
    edit(&folder.path().join("plays.csv"), ",1250,", ",\"1,250\",");
    let mut logs = Logs::open(&[folder.path()]).unwrap();
    let refusal = logs.read(Table::Plays, &["score"], |row| row.number(0).map(drop));
    assert!(refusal.unwrap_err().to_string().contains("may mark decimals or thousands"));
}

#[test]
fn dates_are_read_where_the_file_settles_their_order_and_warned_of_where_it_does_not() {
    let moments = |second: &str| {
        let folder = tempfile::tempdir().unwrap();
        let table =
            format!("session_id,player_id,started_at\na,p,03/04/2026 10:00\nb,p,{second}\n");
        fs::write(folder.path().join("sessions.csv"), table).unwrap();
        let (mut logs, mut moments) = (Logs::open(&[folder.path()]).unwrap(), Vec::new());
        let read = logs.read(Table::Sessions, &["started_at"], |row| {
            moments.extend(row.moment(0));
            Ok(())
        });
        let is_warned = logs.warnings().iter().any(|it| it.to_string().contains("month first"));
        read.map(|()| (moments.into_iter().next(), is_warned)).unwrap()
    };
    assert_eq!(moments("13/04/2026 10:00"), (Some("2026-04-03T10:00:00Z".into()), false));
    assert_eq!(moments("04/13/2026 10:00"), (Some("2026-03-04T10:00:00Z".into()), false));
    assert_eq!(moments("05/04/2026 10:00"), (None, true));
}
