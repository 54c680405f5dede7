//! The desktop game itself: with no display, and in a real window under X11.
#![cfg(target_os = "linux")]

use std::path::Path;
use std::process::{Child, Command};
use std::time::Duration;

const LEVEL: &str = "format = 1\nmoves = 9\ngrid = ['S o o', 'o o o', 'o o E']";

fn game(data: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_immunopolis"));
    command.arg("--data-dir").arg(data).env_remove("WAYLAND_DISPLAY");
    command
}

#[test]
fn with_no_display_it_says_so_and_names_the_commands_that_need_none() {
    let data = tempfile::tempdir().unwrap();
    for display in ["", "not a display"] {
        let output = game(data.path()).env("DISPLAY", display).output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(1), "{said}");
        assert!(said.contains("no display") && said.contains("puzzle generate"), "{said}");
        assert!(!said.contains("panicked"), "{said}");
    }
}

/// A running game, which is killed without warning when dropped.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).unwrap();
    }
}

fn xdotool(arguments: &str) -> bool {
    Command::new("xdotool").args(arguments.split(' ')).output().unwrap().status.success()
}

/// Repeats `action`, as a person would while the window opens, until the save holds `links`.
fn until_saved(data: &Path, links: &str, action: &str) {
    let saved = (0..200).any(|_| {
        xdotool(&format!("search --name Immunopolis windowfocus {action}"));
        std::thread::sleep(Duration::from_millis(150));
        let save = std::fs::read_to_string(data.join("save.json")).unwrap_or_default();
        save.split_whitespace().collect::<String>().contains(&format!("\"links\":[{links}"))
    });
    assert!(saved, "the save never held {links}");
}

#[test]
#[ignore = "needs an X display and xdotool; `cargo xtask test desktop` provides them"]
fn the_mouse_links_neurons_and_the_board_survives_a_kill() {
    let data = tempfile::tempdir().unwrap();
    let (data, level) = (data.path(), data.path().join("level.toml"));
    std::fs::write(&level, LEVEL).unwrap();

    let running = Running(game(data).arg("play").arg(level).spawn().unwrap());
    let to = |x, y| format!("mousemove --window %1 {x} {y}");
    let drag = format!("{} mousedown 1 {} {} mouseup 1", to(106, 290), to(210, 290), to(210, 394));
    until_saved(data, r#""b1","b2"]"#, &drag);
    drop(running);

    let _running = Running(game(data).spawn().unwrap());
    until_saved(data, r#""b1","b2","a2"]"#, "key Left");
}
