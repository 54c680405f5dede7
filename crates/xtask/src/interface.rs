//! Checks that programs written against a release still compile: its own integration tests stand in
//! for them, and are type-checked against the libraries that `cargo test` has built.
//!
//! cargo-semver-checks would see more of the interface, but takes too long to build for CI.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::checks::EVERYTHING;
use crate::machine::{self, cargo, command};

/// The commit of each release.
const RELEASES: [&str; 1] = ["85c4aca5e4a458213427f0ab77b0de1dc9cd4b5c"];

pub fn check() -> Result<()> {
    let metadata = machine::output(&mut cargo("metadata --locked --format-version 1"))?;
    let (metadata, built): (Value, _) = (serde_json::from_str(&metadata)?, built_libraries()?);
    let is_member =
        |package: &&Value| list(&metadata["workspace_members"]).contains(&package["id"]);
    for commit in RELEASES {
        let release = unpack(commit)?;
        let mut unchecked = all_tests(&release)?;
        ensure!(!unchecked.is_empty(), "{commit} has no tests");
        for package in list(&metadata["packages"]).iter().filter(is_member) {
            let manifest = Path::new(text(&package["manifest_path"]));
            let home = release.join(manifest.strip_prefix(machine::root())?).with_file_name("");
            let externs = externs(package, &metadata, &built);
            for test in unchecked.extract_if(.., |test| test.starts_with(home.join("tests"))) {
                type_check(&test, &home, &externs)
                    .with_context(|| format!("the interface released at {commit} is broken"))?;
            }
        }
        ensure!(unchecked.is_empty(), "the crates of these tests are gone: {unchecked:?}");
    }
    Ok(())
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// The files of a commit, which a shallow clone has to fetch first.
fn unpack(commit: &str) -> Result<PathBuf> {
    let folder = machine::target().join("released").join(commit);
    machine::empty(&folder)?;
    machine::run(&mut command("git", &format!("cat-file -e {commit}")))
        .or_else(|_| machine::run(&mut command("git", &format!("fetch origin {commit}"))))
        .context("this check needs a clone with the project's history")?;
    let archive = folder.with_extension("tar");
    machine::run(command("git", &format!("archive {commit} --output")).arg(&archive))?;
    machine::run(command("tar", "-xf").arg(&archive).arg("-C").arg(&folder))?;
    fs::remove_file(archive)?;
    Ok(folder)
}

/// The root file of each integration test: `tests/NAME.rs` or `tests/NAME/main.rs`.
fn all_tests(release: &Path) -> Result<Vec<PathBuf>> {
    let is_in_tests = |path: &Path| path.parent().is_some_and(|folder| folder.ends_with("tests"));
    let mut files = machine::files_below(release, ".rs")?;
    files.retain(|file| {
        let own = if file.ends_with("main.rs") { file.parent().unwrap_or(file) } else { file };
        is_in_tests(own) && !own.starts_with(release.join("src"))
    });
    Ok(files)
}

/// The file of each library, by its package's id.
fn built_libraries() -> Result<BTreeMap<String, String>> {
    let build = format!("test {EVERYTHING} --no-run --quiet --message-format json");
    let messages = machine::output(&mut cargo(&build))?;
    let mut messages =
        messages.lines().map(serde_json::from_str).collect::<Result<Vec<Value>, _>>()?;
    // Where the build script has its own copy, that one is the less optimised, and gives way.
    messages.sort_by_key(|message| text(&message["profile"]["opt_level"]).to_owned());
    let library = |message: &Value| {
        let file = list(&message["filenames"]).iter().map(text).find(|f| f.ends_with(".rlib"))?;
        Some((text(&message["package_id"]).to_owned(), file.to_owned()))
    };
    Ok(messages.iter().filter_map(library).collect())
}

/// The flags that give a test its package's library and dependencies.
fn externs(package: &Value, metadata: &Value, built: &BTreeMap<String, String>) -> Vec<String> {
    let node = list(&metadata["resolve"]["nodes"]).iter().find(|node| node["id"] == package["id"]);
    let used = node.into_iter().flat_map(|node| list(&node["deps"]));
    let own = list(&package["targets"]).iter().filter(|target| target["kind"][0] == "lib");
    (used.map(|dependency| (&dependency["name"], &dependency["pkg"])))
        .chain(own.map(|library| (&library["name"], &package["id"])))
        .filter_map(|(name, id)| Some(format!("--extern={}={}", text(name), built.get(text(id))?)))
        .collect()
}

fn type_check(test: &Path, home: &Path, externs: &[String]) -> Result<()> {
    let flags = "--edition 2024 --test --emit metadata --cap-lints allow --crate-name released";
    let mut rustc = command("rustc", flags);
    rustc.arg(test).args(externs).arg("--out-dir").arg(home);
    rustc.arg("-L").arg(machine::target().join("debug/deps"));
    // The tests are not run, so it matters only that these are set.
    for name in ["CARGO_MANIFEST_DIR", "CARGO_TARGET_TMPDIR", "CARGO_BIN_EXE_immunopolis"] {
        rustc.env(name, home);
    }
    eprintln!("checking {}", test.strip_prefix(machine::target())?.display());
    ensure!(rustc.status()?.success(), "{} does not compile", test.display());
    Ok(())
}
