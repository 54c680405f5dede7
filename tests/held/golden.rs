//! Files that the code must agree with. With `REWRITE=1`, they are made to agree with the code.

use std::fs;
use std::hash::Hasher;
use std::path::Path;

use tables::Table;

use crate::{sessions, succeed};

/// These change with a release, or tell nothing of how a bot played.
const LEFT_OUT: [&str; 3] = ["app_version", "rules", "resumed_ms"];

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

fn hold(path: &str, expected: &str) {
    if std::env::var_os("REWRITE").is_some() {
        fs::write(path, expected).unwrap();
    }
    let stored = read(path);
    let new = Vec::from_iter(expected.lines().filter(|&line| stored.lines().all(|it| it != line)));
    assert!(stored == expected, "if {path} should change, run with REWRITE=1. It lacks {new:#?}");
}

/// Only tables that quote no cell have such columns.
fn without_left_out(csv: &str) -> String {
    let headings = Vec::from_iter(csv.lines().take(1).flat_map(|line| line.split(',')));
    if !headings.iter().any(|heading| LEFT_OUT.contains(heading)) {
        return csv.to_owned();
    }
    let kept = |line: &str| {
        let cells = line.split(',').zip(&headings).filter(|(_, name)| !LEFT_OUT.contains(name));
        Vec::from_iter(cells.map(|(cell, _)| cell)).join(",") + "\n"
    };
    csv.lines().map(kept).collect()
}

/// The level, and the hashes of a bot's logs and of their summary.
fn line_of(level: &str) -> String {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    succeed(folder, &format!("simulate {level} --plays 1 --out logs"));
    succeed(folder, "logs report logs --out r.html --json r.json");
    let sitting = &sessions(&folder.join("logs"))[0];
    let listing = read(sitting.join(Table::Sessions.file_name()));
    let ids = Vec::from_iter(listing.lines().nth(1).unwrap().split(',').take(2));
    let hash = |text: String| {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(text.replace(ids[0], "id").replace(ids[1], "id").as_bytes());
        hasher.finish()
    };
    let tables = Table::ALL.iter().map(|table| read(sitting.join(table.file_name())));
    let logs = hash(tables.map(|csv| without_left_out(&csv)).collect());
    format!("{level:20} logs {logs:016x}  summary {:016x}\n", hash(read(folder.join("r.json"))))
}

#[test]
fn on_every_level_a_bots_logs_and_their_summary_are_as_they_were() {
    let listing = succeed(".".as_ref(), "levels");
    let levels = listing.lines().filter_map(|line| line.split_whitespace().next());
    hold("tests/held/golden.txt", &String::from_iter(levels.map(line_of)));
}

#[test]
fn the_manual_describes_every_column_as_it_is_declared() {
    const HEADING: &str = "\n## Tables\n";
    let mut manual = read("docs/logs.md").split_once(HEADING).unwrap().0.to_owned() + HEADING;
    for table in Table::ALL {
        manual += &format!("\n### {}\n\n{}.\n\n", table.file_name(), table.description());
        manual += "| Column | Unit | Meaning |\n|---|---|---|\n";
        for column in table.columns() {
            manual +=
                &format!("| `{}` | {} | {} |\n", column.name, column.unit, column.description);
        }
    }
    hold("docs/logs.md", &manual);
}
