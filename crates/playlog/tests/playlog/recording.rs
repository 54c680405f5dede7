use std::fs;

use playlog::{Logs, Recorder, Session, Table};
use proptest::prelude::*;

use crate::{save, session};

fn table_text(recorder: &mut Recorder, wanted: Table) -> String {
    let mut text = String::new();
    let keep = |table, bytes: &[u8]| {
        str::from_utf8(bytes).map(|rows| text.push_str(if table == wanted { rows } else { "" }))
    };
    recorder.flush(keep).unwrap();
    text
}

#[test]
fn a_session_row_is_rfc_4180_and_typed_text_cannot_be_a_formula() {
    let typed =
        Session { device: "=1+1, \"x\"\n".into(), started_unix_s: 1_700_000_000, ..session("s1") };
    let text = table_text(&mut Recorder::new(&typed), Table::Sessions);
    let row = "s1,p1,2023-11-14T22:13:20Z,1,,,\"'=1+1, \"\"x\"\"\",0.1400,,,,,human,\r\n";
    assert_eq!(text.split_once("\r\n").unwrap().1, row);
}

#[test]
fn rows_that_storage_refuses_are_kept_and_none_is_written_twice() {
    let (mut recorder, mut stored) = (Recorder::new(&session("s1")), Vec::new());
    for is_full in [true, false] {
        let result = recorder.flush(|table, _| {
            (!is_full || table != Table::Events).then(|| stored.push(table)).ok_or("full")
        });
        assert_eq!(result.is_err(), is_full);
    }
    assert_eq!((stored.len(), stored.last()), (Table::ALL.len(), Some(&Table::Plays)));
    assert_eq!(recorder.unsaved_bytes(), 0);
}

#[test]
fn a_table_cut_at_any_byte_gives_only_its_whole_rows() {
    let (folder, mut recorder) = (tempfile::tempdir().unwrap(), Recorder::new(&session("s1")));
    (0..3).for_each(|i| recorder.accelerometer(f64::from(i) * 20.0, [0.0, -0.25, 9.815]));
    let text = table_text(&mut recorder, Table::Accelerometer);
    let first_row_end = text.match_indices('\n').nth(1).unwrap().0;
    // With no row above it to compare, a first row cut within its last number looks whole.
    for length in
        (0..=text.len()).filter(|length| !(first_row_end - 6..first_row_end - 1).contains(length))
    {
        fs::write(folder.path().join("accelerometer.csv"), &text[..length]).unwrap();
        let (mut logs, mut found) = (Logs::open(&[folder.path()]).unwrap(), Vec::new());
        logs.read(Table::Accelerometer, &["z"], |row| row.number(0).map(|z| found.push(z)))
            .unwrap();
        assert_eq!(found, vec![9.815; text[..length].matches("9.8150").count()], "{length} bytes");
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(60))]

    #[test]
    fn any_typed_text_and_any_number_read_back(device in "[-=+@'\",;<>a-zé😀 ]{0,8}", x in -99.0..99.0_f32) {
        let folder = tempfile::tempdir().unwrap();
        let mut recorder = Recorder::new(&Session { device: device.clone(), ..session("s1") });
        recorder.accelerometer(0.0, [x, 0.0, 0.0]);
        save(&mut recorder, folder.path());
        let (mut logs, mut text, mut number) = (Logs::open(&[folder.path()])?, None, f64::NAN);
        logs.read(Table::Sessions, &["device"], |row| {
            text = Some(row.text(0).to_owned());
            Ok(())
        })?;
        logs.read(Table::Accelerometer, &["x"], |row| row.number(0).map(|x| number = x))?;
        prop_assert_eq!(text.as_deref(), Some(device.trim()));
        prop_assert!((number - f64::from(x)).abs() <= 0.000_501);
    }
}
