//! The player never loses progress.

use std::io;

use campaign::{
    Best, Consent, MemoryStorage, Notice, Origin, Puzzles, Save, Storage, Unfinished, Vault,
};

const FORMAT_1: &[u8] = include_bytes!("../samples/save-1.json");

fn holding(bytes: &[u8]) -> MemoryStorage {
    MemoryStorage::from([("save.json".to_owned(), bytes.to_owned())])
}

fn with_stars(stars: u8) -> Save {
    let mut save = Save::default();
    save.player.puzzles.solved(Origin::Endless, Some(3), stars, 0);
    save
}

fn stored(save: &Save) -> MemoryStorage {
    let mut storage = MemoryStorage::new();
    Vault::open(&mut storage).0.store(&mut storage, save).unwrap();
    storage
}

#[test]
fn a_save_of_format_1_opens_whole() {
    let (_, save, notice) = Vault::open(&mut holding(FORMAT_1));
    assert_eq!(notice, None);
    assert!(!save.settings.sound && save.settings.reduced_motion);
    assert_eq!((save.player.puzzles.stars(7), save.player.puzzles.streak(20809)), (5, 4));
    assert_eq!(save.player.records.best("tap-1"), Best { score: 4200, stars: 2 });
    assert!(matches!(&save.consent, Consent::Given(player) if player.hand == "left"));
    let board = save.player.puzzles.unfinished().next().unwrap();
    assert_eq!((board.origin, board.links.len()), (Origin::Daily(20809), 2));
    assert_eq!(Vault::open(&mut stored(&save)).1, save);
}

#[test]
fn a_save_of_format_2_opens_whole() {
    let (_, save, notice) = Vault::open(&mut holding(include_bytes!("../samples/save-2.json")));
    assert_eq!((notice, save.settings.language.as_deref()), (None, Some("it")));
    assert_eq!(save.player.name(), Some("Zoë"));
    assert_eq!(save.player.records.best("staph"), Best { score: 5250, stars: 3 });
    assert_eq!(save.profiles()[0].records.best("asthma").score, 900);
    let written = String::from_utf8(stored(&save)["save.json"].clone()).unwrap();
    for kept in ["staph-2", "f0123456789", r#""best_streak": 7"#, r#""stopped": 120"#] {
        assert!(written.contains(kept), "{kept}");
    }
}

#[test]
fn a_save_cut_off_anywhere_is_set_aside_and_the_spare_takes_over() {
    let whole = stored(&with_stars(3));
    for length in 0..whole["save.json"].len() {
        let mut storage = whole.clone();
        storage.get_mut("save.json").unwrap().truncate(length);
        let (_, save, notice) = Vault::open(&mut storage);
        assert_eq!(save, with_stars(3));
        assert!(matches!(notice, Some(Notice::Damaged { recovered: true, .. })), "{length}");
        assert_eq!(storage["save.damaged-1.json"].len(), length);
        assert_eq!(Vault::open(&mut storage).1, with_stars(3), "and on the launch after that");
    }
}

#[test]
fn one_damaged_save_never_replaces_another() {
    let mut storage = holding(b"first");
    Vault::open(&mut storage);
    storage.write("save.json", b"second").unwrap();
    let (_, _, notice) = Vault::open(&mut storage);
    assert!(matches!(notice, Some(Notice::Damaged { recovered: false, .. })));
    assert_eq!(storage.into_values().collect::<Vec<_>>(), [&b"first"[..], b"second"]);
}

#[test]
fn a_save_from_a_newer_version_is_left_untouched() {
    let newer = holding(br#"{"format": 4, "wings": true}"#);
    let mut storage = newer.clone();
    let (mut vault, _, notice) = Vault::open(&mut storage);
    vault.store(&mut storage, &with_stars(1)).unwrap();
    assert_eq!((notice, storage), (Some(Notice::Newer), newer));
}

#[test]
fn a_save_that_cannot_be_read_is_not_overwritten() {
    struct Locked;
    impl Storage for Locked {
        fn read(&mut self, _: &str) -> io::Result<Option<Vec<u8>>> {
            Err(io::ErrorKind::PermissionDenied.into())
        }
        fn write(&mut self, name: &str, _: &[u8]) -> io::Result<()> {
            panic!("{name} was overwritten")
        }
        fn rename(&mut self, name: &str, _: &str) -> io::Result<()> {
            panic!("{name} was moved")
        }
    }
    let (mut vault, _, notice) = Vault::open(&mut Locked);
    assert_eq!(notice, Some(Notice::Unreadable("permission denied".into())));
    vault.store(&mut Locked, &with_stars(1)).unwrap();
}

#[test]
fn progress_made_in_another_window_is_taken_up() {
    let (mut vault, mut save, _) = Vault::open(&mut MemoryStorage::new());
    vault.refresh(&mut stored(&with_stars(2)), &mut save);
    assert_eq!(save, with_stars(2));
    vault.is_in_doubt = true;
    vault.refresh(&mut stored(&with_stars(1)), &mut save);
    assert_eq!(save, with_stars(2), "after a failed write, the storage is the stale one");
}

#[test]
fn a_streak_grows_by_one_a_day_and_ends_with_a_missed_day() {
    let mut puzzles = Puzzles::default();
    for day in [10, 11, 11, 12, 5] {
        puzzles.solved(Origin::Daily(day), None, 1, 0);
    }
    assert_eq!([12, 13, 14].map(|today| puzzles.streak(today)), [3, 3, 0]);
    puzzles.solved(Origin::Daily(14), None, 1, 0);
    assert_eq!(puzzles.streak(14), 1);
}

#[test]
fn bettering_a_board_adds_only_the_new_stars() {
    let mut save = with_stars(1);
    save.player.puzzles.solved(Origin::Endless, Some(3), 3, 1);
    assert_eq!(save.player.puzzles.stars(3), 3);
}

#[test]
fn a_new_board_replaces_only_one_of_its_own_kind() {
    let mut puzzles = Puzzles::default();
    for origin in [Origin::Daily(1), Origin::Endless, Origin::Daily(2)] {
        let (code, links) = (String::new(), Vec::new());
        puzzles.keep(Unfinished { origin, code, name: None, difficulty: None, links, stars: 0 });
    }
    let origins: Vec<_> = puzzles.unfinished().map(|board| board.origin).collect();
    assert_eq!(origins, [Origin::Daily(2), Origin::Endless]);
}

#[test]
fn a_record_keeps_the_best_of_each_and_ignores_losses() {
    let mut save = Save::default();
    for (score, stars) in [(500, 3), (900, 1), (2000, 0)] {
        save.player.records.enter("tap-1", score, stars);
    }
    assert_eq!(save.player.records.best("tap-1"), Best { score: 900, stars: 3 });
}

#[test]
fn a_stored_save_with_training_and_an_unfinished_board_opens() {
    let sample = include_bytes!("../samples/save-2-training.json");
    let (_, save, notice) = Vault::open(&mut holding(sample));
    assert_eq!((notice, save.settings.tilt_steering), (None, true));
    assert_eq!(save.player.training.step("fetch"), 4);
    assert_eq!(save.player.puzzles.unfinished().next().unwrap().links, ["b1"]);
    assert_eq!(save.player.puzzles.run.unwrap().passed, [(1000, 3)]);
}

#[test]
fn the_consent_of_format_2_goes_to_the_selected_player_and_its_settings_to_all() {
    let sample = include_bytes!("../samples/save-2-shared.json");
    let (_, mut save, notice) = Vault::open(&mut holding(sample));
    let participant = save.participant().cloned().unwrap();
    assert_eq!((notice, &*participant.id, &*participant.sex), (None, "p00c0ffee42", "female"));
    save.switch_to(0);
    assert_eq!((&save.consent, save.participant()), (&Consent::Unasked, None));
    assert!(save.settings.slower_pace && save.settings.playtest_mode);
    save.switch_to(1);
    assert_eq!(Vault::open(&mut stored(&save)).1.consent, Consent::Given(participant));
}

#[test]
fn a_save_of_format_3_opens_whole() {
    let sample = include_bytes!("../samples/save-3.json");
    let (_, save, notice) = Vault::open(&mut holding(sample));
    assert_eq!((notice, save.participants(), save.passing_guests()), (None, 2, 1));
    let value = |bytes| serde_json::from_slice::<serde_json::Value>(bytes).unwrap();
    assert_eq!(value(&stored(&save)["save.json"]), value(sample));
}

#[test]
fn a_board_that_was_begun_outlasts_any_number_of_others_and_an_untouched_one_does_not() {
    let mut puzzles = Puzzles::default();
    puzzles.set_before_restart("restarted", vec!["b1".into()]);
    for (code, links) in [("begun", 1), ("looked at", 0), ("restarted", 0), ("a", 2), ("new", 0)] {
        let (code, links, origin) = (code.into(), vec!["b1".into(); links], Origin::Endless);
        puzzles.put_by(Unfinished { origin, code, name: None, difficulty: None, links, stars: 0 });
    }
    assert!(puzzles.unfinished().map(|kept| &*kept.code).eq(["new", "a", "restarted", "begun"]));
    assert_eq!(puzzles.begun().count(), 3);
}
