//! Which files are read as tables, and what is said of the others.

use std::fs;
use std::io::Write;
use std::path::Path;

use playlog::{Logs, Table};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::exporting::export;
use crate::{edit, released, sample, verified};

fn zipped(name: &str, bytes: &[u8]) -> Vec<u8> {
    let mut zip = ZipWriter::new_stream(Vec::new());
    zip.start_file(name, SimpleFileOptions::DEFAULT).unwrap();
    zip.write_all(bytes).unwrap();
    zip.finish().unwrap().into_inner()
}

/// The error, or else the warnings, of reading every column of a table.
fn said(path: &Path, table: Table) -> String {
    let names = Vec::from_iter(table.columns().iter().map(|column| column.name));
    let read = Logs::open(&[path]).and_then(|mut logs| {
        logs.read(table, &names, |_| Ok(()))?;
        Ok(logs.warnings().iter().map(|it| format!("warning: {it}\n")).collect())
    });
    read.unwrap_or_else(|problem| format!("error: {problem}"))
}

#[test]
fn renamed_tables_are_known_by_their_headings() {
    let (folder, original) = (released(None), export(&[&sample("released")]));
    for (number, table) in Table::ALL.into_iter().filter(|&it| it != Table::Panel).enumerate() {
        let name = match table {
            Table::Events => "events - events.csv".to_owned(),
            Table::Touches => "touches (1).csv".to_owned(),
            Table::Plays => "plays.csv.csv".to_owned(),
            _ => format!("sheet {number}.txt"),
        };
        fs::rename(folder.path().join(table.file_name()), folder.path().join(name)).unwrap();
    }
    assert!(export(&[folder.path()]) == original);
    assert_eq!(said(folder.path(), Table::Plays), "");
}

#[test]
fn a_file_that_is_not_read_is_named_with_what_it_is() {
    for (name, bytes, what) in [
        ("events.xlsx", zipped("[Content_Types].xml", b""), "is a spreadsheet's workbook"),
        ("day.7z", b"7z\xbc\xaf\x27\x1c\0\x04".into(), "is a 7z archive"),
        ("day.tar.gz", b"\x1f\x8b\x08\0".into(), "is a gzip archive"),
        ("phone.csv", b"Seconds;Ax\n0;1\n".into(), "found `Seconds`, `Ax`; expected `session_id`"),
    ] {
        let folder = released(None);
        let path = folder.path().join(name);
        fs::write(&path, bytes).unwrap();
        for (given, start) in [(folder.path(), "warning: passed over "), (&path, "error: ")] {
            let said = said(given, Table::Events);
            assert!(
                said.starts_with(start) && said.contains(name) && said.contains(what),
                "{said}"
            );
        }
    }
}

#[test]
fn archives_within_archives_are_read_three_deep() {
    let (folder, original) = (tempfile::tempdir().unwrap(), export(&[&sample("released")]));
    let (path, mut bytes) = (folder.path().join("all.zip"), original.clone());
    for _ in 0..3 {
        bytes = zipped("day/inner.zip", &bytes);
        fs::write(&path, &bytes).unwrap();
        assert!(export(&[&path]) == original);
    }
    fs::write(&path, zipped("inner.zip", &bytes)).unwrap();
    assert!(said(&path, Table::Plays).contains("lies within more than 3 archives"));
}

#[test]
fn absent_columns_are_unknown_if_they_may_be_empty_and_else_are_all_named_at_once() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("sessions.csv"), "session_id,player_id\ns1,p1\n").unwrap();
    fs::write(folder.path().join("touches.csv"), "session_id,play_id,t_ms,x\ns1,1,0,1\n").unwrap();
    let [sessions, touches] = [Table::Sessions, Table::Touches].map(|it| said(folder.path(), it));
    assert!(sessions.starts_with("warning") && sessions.contains("`hand`, `source` are missing"));
    assert!(touches.starts_with("error") && touches.contains("`finger`, `phase`, `y` are missing"));
}

#[test]
fn rows_that_join_nothing_are_counted() {
    let folder = released(None);
    let path = folder.path().join("accelerometer.csv");
    (0..2).for_each(|_| edit(&path, "c35d,1,", "c35d,7,"));
    edit(&path, "bot-636", "bot-000");
    let said = said(folder.path(), Table::Accelerometer);
    assert!(said.contains("plays.csv has no row to join 2 rows"), "{said}");
    assert!(said.contains("sessions.csv has no row to join 1 row"), "{said}");
    assert_eq!(verified(folder.path(), None).0, 3);
}
