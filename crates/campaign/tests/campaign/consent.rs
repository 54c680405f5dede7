//! Consent, the id in the logs and the settings belong to the person.

use campaign::{Consent, Save};

fn id(save: &Save) -> Option<&str> {
    save.participant().map(|participant| &*participant.id)
}

/// A player who has agreed, and a guest who has agreed and is playing.
fn at_a_fair() -> Save {
    let mut save = Save::default();
    (save.settings.playtest_mode, save.settings.slower_pace) = (true, true);
    save.settings.language = Some("it".into());
    save.agree("lead".into());
    save.add_guest();
    save.agree("guest".into());
    save
}

#[test]
fn a_newcomer_is_unasked_and_inherits_nothing_that_bears_on_play() {
    let mut save = at_a_fair();
    save.switch_to(0);
    assert_eq!((id(&save), save.settings.pace()), (Some("lead"), 0.7));
    save.add_profile("New");
    assert_eq!((&save.consent, id(&save), save.settings.pace()), (&Consent::Unasked, None, 1.0));
    assert!(save.settings.playtest_mode && save.settings.language.as_deref() == Some("it"));
}

#[test]
fn whoever_stops_and_starts_the_recording_is_the_same_person() {
    let mut save = at_a_fair();
    save.refuse();
    save.switch_to(0);
    save.switch_to(1);
    assert_eq!(save.consent, Consent::Refused);
    save.agree("unused".into());
    assert!(matches!(&save.consent, Consent::Given(participant) if participant.id == "guest"));
}

#[test]
fn one_person_is_forgotten_alone_and_a_deleted_players_consent_goes_with_them() {
    let mut save = at_a_fair();
    save.forget_participant();
    assert_eq!((id(&save), save.participants()), (None, 1));
    save.delete_player();
    assert_eq!(id(&save), Some("lead"));
    save.delete_player();
    assert_eq!((&save.consent, save.participants()), (&Consent::Unasked, 0));
}

#[test]
fn forgetting_everyone_keeps_the_player_and_whoever_has_a_name() {
    let mut save = at_a_fair();
    save.player.rename("Named");
    (0..3).for_each(|_| save.add_guest());
    assert_eq!(save.passing_guests(), 2);
    save.forget_everyone();
    let numbers: Vec<_> = save.profiles().iter().map(|profile| profile.number()).collect();
    assert_eq!((numbers, save.participants()), (vec![0, 1, 4], 0));
}

#[test]
fn a_fair_has_room_for_hundreds_and_leaves_room_for_the_family() {
    let mut save = Save::default();
    (0..Save::MAX_GUESTS + 5).for_each(|_| save.add_guest());
    assert_eq!(save.profiles().len(), 1 + Save::MAX_GUESTS);
    assert!(save.has_room_for_a_profile() && !save.has_room_for_a_guest());
}

#[test]
fn nobody_comes_in_from_a_file_with_consent_and_no_id_goes_out_in_one() {
    let mut ids = (0..).map(|n| format!("f{n}"));
    let file = at_a_fair().export(|| ids.next().unwrap());
    assert!(!["lead", "\"guest\""].iter().any(|id| str::from_utf8(&file).unwrap().contains(id)));
    let mut here = Save::default();
    here.agree("here".into());
    for number in here.take_in(&file).unwrap() {
        here.switch_to(number);
        assert_eq!(here.consent, Consent::Unasked);
    }
}
