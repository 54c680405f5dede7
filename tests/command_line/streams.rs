use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use super::{SHORT_LEVEL, contents, desk};

fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_immunopolis"));
    command.current_dir(folder).args(arguments.split(' '));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// What a command that succeeds prints to stdout.
fn piped(folder: &Path, arguments: &str, input: &[u8]) -> Vec<u8> {
    let mut child = command(folder, arguments).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

#[test]
fn a_dash_is_stdin_or_stdout_and_never_a_file() {
    let desk = desk();
    let (folder, before) = (desk.path(), contents(desk.path()));
    let from = |arguments| piped(folder, arguments, b"");
    let archive = from("logs export a --out -");
    assert_eq!(archive, before[&folder.join("a.zip")]);
    let touches = b"t_ms,finger,phase,x,y\n0,0,down,1,1\n50,0,up,1,1\n";
    let city = from("city generate --segments 20 --flat --out -");
    for (input, arguments, expected) in [
        (archive.clone(), "replay - --verify", "2 of 2"),
        (archive, "logs report - --out -", "</html>"),
        (touches.into(), "logs gestures - --mm-per-unit 0.14", ",tap,"),
        (SHORT_LEVEL.into(), "simulate - --plays 1", "stdin, average bots"),
        (
            from("puzzle generate --difficulty 1 --out -"),
            "puzzle solve - --json",
            "\"difficulty\":1",
        ),
        (from("plant oak --out - --format plant"), "plant - --out - --format svg", "</svg>"),
        (from("building house --out - --format building"), "building - --out -", "\nv "),
        (city, "city export - --out - --format svg", "</svg>"),
        (b"segments = 20\nflat = true".into(), "city generate --params - --out -", "\"roads\""),
    ] {
        let names = if cfg!(unix) { &[" - ", " /dev/stdin "][..] } else { &[" - "] };
        for arguments in names.iter().map(|name| arguments.replacen(" - ", name, 1)) {
            let printed = String::from_utf8(piped(folder, &arguments, &input)).unwrap();
            assert!(printed.contains(expected), "{arguments}: {printed}");
        }
    }
    assert!(contents(folder) == before);
}

#[cfg(target_os = "linux")]
#[test]
fn a_failed_write_to_stdout_or_stderr_exits_with_1() {
    let desk = desk();
    let full = || std::fs::File::create("/dev/full").unwrap();
    let code = |command: &mut Command| command.output().unwrap().status.code();
    for arguments in ["--help", "--version", "levels", "logs export a --out -", "replay a --verify"]
    {
        assert_eq!(code(command(desk.path(), arguments).stdout(full())), Some(1), "{arguments}");
    }
    for arguments in ["simulate gone.toml", "puzzle solve x y", "logs report . --out r.html"] {
        assert_eq!(code(command(desk.path(), arguments).stderr(full())), Some(1), "{arguments}");
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_leaves_no_draft() {
    use std::os::unix::process::ExitStatusExt;

    let desk = tempfile::tempdir().unwrap();
    // The command opens its draft, and then waits for a city that never comes.
    let mut child = command(desk.path(), "city export - --out c.svg").spawn().unwrap();
    let _open = child.stdin.take();
    while contents(desk.path()).is_empty() {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::yield_now();
    }
    Command::new("sh").arg("-c").arg(format!("kill -INT {}", child.id())).status().unwrap();
    assert_eq!(child.wait().unwrap().signal(), Some(2));
    assert!(contents(desk.path()).is_empty());
}
