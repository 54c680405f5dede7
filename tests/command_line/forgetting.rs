use std::fs;

use super::{contents, desk, session_in};
use crate::{run, succeed};

#[test]
fn a_forgotten_player_is_in_no_folder_archive_or_table_and_the_others_are_as_they_were() {
    let desk = desk();
    let folder = desk.path();
    let session = session_in(&folder.join("a"));
    let player = session.replace("bot-", "bot-p");
    succeed(folder, "logs export a b --out all.zip");
    succeed(folder, "logs report all.zip --out - --strokes strokes.csv");
    succeed(folder, "logs report b --out - --strokes of-b.csv");

    let before = contents(folder);
    let said = succeed(folder, &format!("logs forget {player} . --dry-run"));
    assert!(said.contains("Would remove 1 session") && contents(folder) == before, "{said}");
    let (code, said) = run(folder, &format!("logs forget {player}x ."));
    assert!(code == 1 && said.contains(&format!("did you mean `{player}`?")), "{said}");

    succeed(folder, &format!("logs forget {player} ."));
    let after = contents(folder);
    assert!(!folder.join("a").join(session).exists());
    for (changed, expected) in
        [("all.zip", "b.zip"), ("b.zip", "b.zip"), ("strokes.csv", "of-b.csv")]
    {
        assert!(after[&folder.join(changed)] == before[&folder.join(expected)], "{changed}");
    }
    assert!(run(folder, "replay a.zip --verify").1.contains("no finished play"));
}

#[test]
fn a_file_that_is_no_table_and_still_names_the_player_is_an_error() {
    let desk = desk();
    let player = session_in(&desk.path().join("a")).replace("bot-", "bot-p");
    fs::write(desk.path().join("a/notes.txt"), format!("Ann is {player}.")).unwrap();
    let (code, said) = run(desk.path(), &format!("logs forget {player} a"));
    assert!(code == 1 && said.contains("notes.txt: names the player"), "{said}");
    assert_eq!(contents(&desk.path().join("a")).len(), 1);
}

#[test]
fn forgetting_in_the_games_own_folder_takes_a_killed_play_with_it() {
    let folder = tempfile::tempdir().unwrap();
    let (here, own) = (folder.path(), folder.path().join("own"));
    succeed(here, "simulate tap-1 --plays 1 --out own/logs");
    fs::write(own.join("play.json"), "{}").unwrap();
    let player = session_in(&own.join("logs")).replace("bot-", "bot-p");
    succeed(here, &format!("--data-dir own logs forget {player}"));
    assert!(!own.join("play.json").exists());
}
