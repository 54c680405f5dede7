//! Which crates may depend on which.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use serde_json::Value;

const GAMES: [&str; 3] = ["arcade", "drive", "puzzle"];

/// Each crate of the workspace, and what it needs outside its tests.
type Graph = BTreeMap<String, Vec<String>>;

fn graph() -> Graph {
    let arguments = ["metadata", "--format-version=1", "--no-deps", "--offline"];
    let output = Command::new(env!("CARGO")).args(arguments).output().unwrap();
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let name = |of: &Value| of["name"].as_str().unwrap().replace("immunopolis-", "");
    let needs = |package: &Value| {
        let all = package["dependencies"].as_array().unwrap();
        (name(package), all.iter().filter(|it| it["kind"].is_null()).map(name).collect())
    };
    metadata["packages"].as_array().unwrap().iter().map(needs).collect()
}

fn reaches(graph: &Graph, from: &str, to: &str) -> bool {
    graph.get(from).into_iter().flatten().any(|next| next == to || reaches(graph, next, to))
}

fn faults(graph: &Graph) -> BTreeSet<String> {
    let apart = ["mining", "play", "tables"].into_iter().chain(GAMES);
    let mut banned = Vec::from_iter(apart.flat_map(|from| GAMES.map(|game| (from, game))));
    banned.push(("mining", "play"));
    banned.extend(graph.keys().map(|from| (&**from, "playlog")));
    let is_there = |name| graph.contains_key(name);
    assert!(banned.iter().all(|&(from, to)| is_there(from) && is_there(to)), "a crate was renamed");
    banned.retain(|(from, to)| reaches(graph, from, to));
    banned.iter().map(|(from, to)| format!("{from} reaches {to}")).collect()
}

#[test]
fn the_middle_layer_knows_no_game_no_game_knows_another_and_only_tests_use_the_front() {
    assert_eq!(faults(&graph()), BTreeSet::new());
}

#[test]
fn a_wrong_arrow_is_found_even_by_way_of_another_crate() {
    let graph = graph();
    for (from, to, fault) in [
        ("mining", "modes", "mining reaches puzzle"),
        ("drive", "arcade", "drive reaches arcade"),
        ("immunopolis", "playlog", "immunopolis reaches playlog"),
    ] {
        let mut graph = graph.clone();
        graph.get_mut(from).unwrap().push(to.into());
        assert!(faults(&graph).contains(fault), "{fault}");
    }
}
