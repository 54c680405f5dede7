//! Imports run one way: among the modules of the crate, and among those of `screens`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// Each file's text, by its path under `src/`.
type Sources = BTreeMap<String, String>;

fn sources() -> Sources {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut waiting, mut sources) = (vec![root.clone()], Sources::new());
    while let Some(path) = waiting.pop() {
        if path.is_dir() {
            waiting.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let name = path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
            sources.insert(name, fs::read_to_string(path).unwrap());
        }
    }
    sources
}

/// Words, `::` and single marks, without comments.
fn tokens(text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    for mut rest in text.lines().map(str::trim_start) {
        while let Some(first) = rest.chars().next().filter(|_| !rest.starts_with("//")) {
            let word = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
            let length = if rest.starts_with("::") { 2 } else { word.max(first.len_utf8()) };
            tokens.push(&rest[..length]);
            rest = rest[length..].trim_start();
        }
    }
    tokens
}

/// Takes a path or a `{tree, of::paths}` off `rest`, and notes where each ends if begun in `at`.
fn follow<'a>(rest: &mut &[&'a str], mut at: Vec<&'a str>, ends: &mut Vec<Vec<&'a str>>) {
    loop {
        match *rest.split_off_first().unwrap() {
            "{" => {
                while rest[0] != "}" {
                    follow(rest, at.clone(), ends);
                    *rest = &rest[rest.iter().position(|&it| it == "," || it == "}").unwrap()..];
                    *rest = rest.strip_prefix(&[","]).unwrap_or(rest);
                }
                return *rest = &rest[1..];
            }
            "crate" => at.clear(),
            "super" => drop(at.pop()),
            "self" => {}
            name => at.push(name),
        }
        let Some(more) = rest.strip_prefix(&["::"]) else { return ends.push(at) };
        *rest = more;
    }
}

/// The paths in the text of `module`, each from the crate's root.
fn paths<'a>(module: &[&'a str], text: &'a str) -> Vec<Vec<&'a str>> {
    let (tokens, mut ends) = (tokens(text), Vec::new());
    // For each open brace, the module that it begins, if it does.
    let (mut rest, mut braces) = (&tokens[..], Vec::new());
    while let [first, after @ ..] = rest {
        match rest {
            // Such a path begins with the name of another crate.
            ["::", _, ..] => rest = &rest[2..],
            ["mod", name, "{", after @ ..] => {
                braces.push(Some(*name));
                rest = after;
            }
            [name, "::", ..] if name.starts_with(char::is_alphabetic) && *name != "use" => {
                let inside = module.iter().chain(braces.iter().flatten());
                follow(&mut rest, inside.copied().collect(), &mut ends);
            }
            _ => {
                match *first {
                    "{" => braces.push(None),
                    "}" => drop(braces.pop()),
                    _ => {}
                }
                rest = after;
            }
        }
    }
    ends
}

/// A circle among the modules directly under `parent`, whose own file counts as one of them.
fn circle(sources: &Sources, parent: &[&str]) -> Option<String> {
    let is_a_name = |part: &&str| !["lib", "mod", "rs"].contains(part);
    let modules: Vec<Vec<&str>> =
        sources.keys().map(|file| file.split(['/', '.']).filter(is_a_name).collect()).collect();
    let children: BTreeSet<&str> =
        modules.iter().filter_map(|it| it.strip_prefix(parent)?.first().copied()).collect();
    let part_of = |path: &[&str]| {
        let name = path.strip_prefix(parent)?.first();
        Some(*children.iter().find(|&child| Some(child) == name).unwrap_or(&"mod.rs"))
    };
    let mut imports = BTreeSet::new();
    for (module, text) in modules.iter().zip(sources.values()) {
        let all = paths(module, text).into_iter();
        let parts = all.filter_map(|path| part_of(module).zip(part_of(&path)));
        imports.extend(parts.filter(|(from, to)| from != to));
    }
    // Once all that leads only to dead ends is gone, any walk comes round to itself.
    while let Some(&end) = imports.iter().find(|(_, to)| imports.iter().all(|it| it.0 != *to)) {
        imports.remove(&end);
    }
    let mut walk = vec![imports.first()?.0];
    loop {
        let (_, next) = *imports.iter().find(|(from, _)| Some(from) == walk.last())?;
        if let Some(start) = walk.iter().position(|&part| part == next) {
            return Some(format!("{} -> {next}", walk[start..].join(" -> ")));
        }
        walk.push(next);
    }
}

#[test]
fn no_module_and_no_folder_of_screens_imports_in_a_circle() {
    let sources = sources();
    assert_eq!([circle(&sources, &[]), circle(&sources, &["screens"])], [None, None]);
}

#[test]
fn a_planted_circle_is_found_however_it_is_written() {
    let ways: [(_, _, &[_], _); 5] = [
        ("logbook.rs", "use crate::{ui::{Cut as C, Ui}, game};", &[], "game -> logbook -> game"),
        ("gfx/ease.rs", "fn f() { crate::organ::g(); }", &[], "gfx -> organ -> gfx"),
        ("gfx/map.rs", "mod a { use super::super::super::organ; }", &[], "gfx -> organ -> gfx"),
        ("screens/award.rs", "use super::{campaign};", &["screens"], "award -> campaign -> award"),
        ("screens/mod.rs", "pub use settings::X;", &["screens"], "mod.rs -> settings -> mod.rs"),
    ];
    let names = |circle: &str| circle.split(" -> ").map(String::from).collect::<BTreeSet<_>>();
    for (file, import, parent, expected) in ways {
        let mut sources = sources();
        *sources.get_mut(file).unwrap() += import;
        assert_eq!(circle(&sources, parent).as_deref().map(names), Some(names(expected)), "{file}");
    }
}
