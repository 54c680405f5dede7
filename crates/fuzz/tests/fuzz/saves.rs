use campaign::{
    Achievement, Challenge, MemoryStorage, Origin, Outcome, Save, Tally, Vault, Win, World,
};
use play::{Recording, Session, Tape, Terms};

use crate::{fuzz, in_repository, samples};

fn play_on(save: &mut Save, world: &World) {
    let _ = (save.settings.pace(), world.next(&save.player.records));
    for achievement in Achievement::ALL {
        achievement.tier(&save.player, world);
    }
    save.player.training.step("fetch");
    save.player.puzzles.solved(Origin::Daily(20_000), Some(3), 3, 0);
    let outcome = Outcome { score: 900, stars: 3, tally: Tally::of_play(9, 2, true) };
    let mut win = Win::enter(&mut save.player, "malaria", outcome, 1);
    win.answer(&mut save.player, 0, 1.0);
    win.news(&save.player, world);
    save.add_profile("Ann");
}

#[test]
fn saves() {
    fuzz("save", &samples("crates/campaign/tests/samples", "\"save\""), 1000, |bytes| {
        let mut storage = MemoryStorage::from([("save.json".into(), bytes.into())]);
        let (mut vault, mut save, notice) = Vault::open(&mut storage);
        if notice.is_some() {
            assert!(storage.values().any(|kept| kept == bytes), "a save that is refused is kept");
            return false;
        }
        let _ = save.import(bytes);
        let world = std::fs::read_to_string(in_repository("assets/data/campaign.toml")).unwrap();
        play_on(&mut save, &World::parse(&world).unwrap());
        vault.store(&mut storage, &save).unwrap();
        let (_, again, notice) = Vault::open(&mut storage);
        assert_eq!((again, notice), (save, None));
        true
    });
}

#[test]
fn challenges() {
    let messages = ["malaria-s123456", "Beat 900! https://example.org/?play=Hepatitis-B-s7&x=1."];
    fuzz("challenge", &messages.map(Vec::from), 1000, |bytes| {
        let find =
            |text: &str| Challenge::find(text, |id| ["malaria", "hepatitis-b"].contains(&id));
        let found = find(&String::from_utf8_lossy(bytes));
        found.inspect(|it| assert_eq!(find(&it.to_string()).as_ref(), Some(it))).is_some()
    });
}

#[test]
fn bookmarked_plays() {
    fn level() -> arcade::Level {
        arcade::Level::parse("format = 1\nmode = 'swipe'\n[[wave]]\nat = 1\nkind = 'virus'")
            .unwrap()
    }
    fn terms() -> Terms {
        Terms::new("", 1, arcade::Options::default())
    }
    let mut tape = Tape::default();
    let mut bot = arcade::Bot::new(arcade::Traits::of(arcade::Skill::Novice), 1);
    Session::<arcade::Play>::begin(&level(), &terms(), 0.0, &mut tape)
        .play_out(&mut bot, &mut tape);
    fuzz("bookmark", &[tape.rows().to_vec()], 300, |bytes| {
        let recording = Recording::<arcade::Play>::from_rows(bytes, 2000.0);
        let restore = |recording| Session::restore(&level(), &terms(), recording, 0.0, &mut ());
        recording.map(restore).inspect(|session| assert!(session.play_ms() <= 2000.0)).is_ok()
    });
}
