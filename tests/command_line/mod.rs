//! What every command does with its files, pipes and signals.

mod forgetting;
mod outputs;
mod streams;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::succeed;

const SHORT_LEVEL: &str = "format = 1\nmode = 'tap'\nseconds = 5\n[[wave]]\nat = 1\nkind = 'virus'";

/// A folder with `short.toml`, and a bot's session in each of `a`, `b`, `a.zip` and `b.zip`.
fn desk() -> TempDir {
    let desk = TempDir::new().unwrap();
    fs::write(desk.path().join("short.toml"), SHORT_LEVEL).unwrap();
    for (seed, name) in ["a", "b"].into_iter().enumerate() {
        succeed(desk.path(), &format!("simulate short.toml --plays 2 --seed {seed} --out {name}"));
        succeed(desk.path(), &format!("logs export {name} --out {name}.zip"));
    }
    desk
}

/// Every file below a folder, hidden or not.
fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let within = |path: PathBuf| match path.is_dir() {
        true => contents(&path),
        false => BTreeMap::from([(path.clone(), fs::read(path).unwrap())]),
    };
    fs::read_dir(folder).unwrap().flat_map(|entry| within(entry.unwrap().path())).collect()
}

/// The name of the one session in a folder of logs.
fn session_in(logs: &Path) -> String {
    crate::sessions(logs)[0].file_name().unwrap().to_str().unwrap().to_owned()
}
