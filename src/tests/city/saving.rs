//! Saving, sharing and importing a city.

use campaign::Shelf;
use drive::Errand;

use super::{import, open_panel, save_as, shared};
use crate::harness::{Driver, PHONE};
use crate::platform::IMPORT_LIMIT_BYTES;
use crate::route::Route;
use crate::tests::logs::{logged_plays, rows, with_consent};

fn saved_names(game: &Driver) -> Vec<String> {
    Shelf(&mut game.device().storage).names().unwrap()
}

#[test]
fn a_city_of_any_name_is_saved_and_opens_unchanged_and_is_replaced_only_on_request() {
    let (mut game, name) = (with_consent(), "=../a \"b\"/🚐");
    open_panel(&mut game);
    game.tap("more-1");
    save_as(&mut game, name);
    let (file_name, saved) = shared(&mut game);
    assert_eq!((&*file_name, saved.name()), ("=..-a -b--🚐.json", name));
    game.wait(1.0);

    open_panel(&mut game);
    game.taps("open new");
    save_as(&mut game, name);
    game.sees("A saved city has that name");
    game.taps("keep open saved-0");
    assert_eq!(shared(&mut game).1, saved);
    game.tap("shuffle");
    save_as(&mut game, "");
    game.taps("replace open saved-0");
    assert_ne!(shared(&mut game).1.fingerprint(), saved.fingerprint());
    game.taps("open remove-0 keep open remove-0 delete open");
    game.sees("None yet");

    game.wait(1.0);
    let log = rows(&game, "panel");
    let actions: Vec<_> = log.iter().map(|row| row.split(',').nth(2).unwrap()).collect();
    assert_eq!(
        actions.join(" "),
        "open set save share open open load share shuffle save load share delete"
    );
    assert!(log[1].contains(r#"""connectivity"":0.56"#) && log[2].contains("'=../a"), "{log:?}");
}

#[test]
fn an_imported_city_is_kept_at_once_with_its_errand_and_replaces_no_other() {
    let mut sender = Driver::on_the_title();
    open_panel(&mut sender);
    sender.taps("drive fetch less-50 more-53 close");
    save_as(&mut sender, "Ward");
    let sent = shared(&mut sender).1;
    let Errand { orders, number, .. } = Errand::of(&sent).unwrap();
    assert_eq!((orders.task.name(), orders.targets, number), ("fetch", 2, 2));

    let mut game = Driver::on_the_title();
    open_panel(&mut game);
    game.taps("shuffle");
    save_as(&mut game, "Ward");
    let own = shared(&mut game).1;
    (0..2).for_each(|_| import(&mut game, sent.to_json().as_bytes()));
    open_panel(&mut game);
    assert_eq!(saved_names(&game), ["Ward", "Ward 2"]);
    game.taps("open saved-0");
    assert_eq!(shared(&mut game).1, own);
    game.taps("open saved-1");
    let kept = shared(&mut game).1;
    assert_eq!((kept.fingerprint(), Errand::of(&kept)), (sent.fingerprint(), Errand::of(&sent)));
}

#[test]
fn a_damaged_or_oversized_city_is_refused_with_the_cause() {
    let mut game = Driver::on_the_title();
    open_panel(&mut game);
    game.taps("drive less-50 close");
    let text = shared(&mut game).1.to_json();
    let oversized = text.clone() + &" ".repeat(IMPORT_LIMIT_BYTES as usize);
    let faults = [
        (&text[..text.len() / 2], "town.json:"),
        (&text.replacen("\"width\":7", "\"width\":8", 1), "damaged"),
        (&text.replacen("\"targets\":2", "\"targets\":9", 1), "`targets`"),
        (&oversized, "larger than 16 MB"),
    ];
    for (text, cause) in faults {
        game.relaunch(Route::Usual);
        import(&mut game, text.as_bytes());
        game.sees(cause);
        assert!(saved_names(&game).is_empty());
    }
}

#[test]
fn a_full_store_is_explained_and_an_imported_city_can_still_be_driven() {
    let mut game = Driver::on_the_title();
    open_panel(&mut game);
    let city = shared(&mut game).1;
    game.device().disk_is_full = true;
    save_as(&mut game, "Full");
    game.sees("The city is not saved This device has no room left");
    import(&mut game, city.to_json().as_bytes());
    game.sees("no room left");
    game.tap("ok");
    game.sees("This draft cannot be kept");
    game.tap("ok");
    assert_eq!(shared(&mut game).1, city);
}

#[test]
fn the_panel_reopens_on_its_last_errand_after_a_kill() {
    let mut game = with_consent();
    open_panel(&mut game);
    save_as(&mut game, "Ward");
    game.taps("drive less-50 more-53 set-off start pause quit");
    game.sees("Changed: Ward");
    open_panel(&mut game);
    game.taps("drive set-off start pause quit");
    let errands = logged_plays(&game).into_iter().map(|play| {
        let drive = play.replay::<drive::Play>().unwrap().run(None).unwrap();
        (play.level_id.clone(), drive.rules().targets().to_vec())
    });
    let errands = Vec::from_iter(errands);
    assert_eq!((errands.len(), &*errands[0].0, &errands[0]), (2, "city-panel Ward", &errands[1]));
}

#[test]
fn a_map_to_print_has_the_citys_whole_name_and_a_key_in_the_games_language() {
    let mut game = Driver::new(PHONE, "it", Route::Usual);
    game.tap("refuse");
    open_panel(&mut game);
    save_as(&mut game, "Città Nord");
    game.taps("share svg");
    let (name, bytes) = game.device().shared_file.take().unwrap();
    let page = String::from_utf8(bytes).unwrap();
    assert_eq!(name, "Città Nord.svg");
    assert!(["Via principale", "Rione ocra"].iter().all(|words| page.contains(words)));
    let english = shared(&mut game).1.landmarks.into_iter().map(|it| format!("{}<", &it.name[1..]));
    let left: Vec<_> = english.filter(|name| page.contains(name) && name != "agoda<").collect();
    assert!(left.is_empty() && !page.contains("Street"), "{left:?}");
}
