//! Writes what a user has changed back into a plant's text.

use super::habits::{split_comment, split_rule};
use crate::edits::{Edits, exactly};
use crate::{Rule, Value};

/// What switches a rule off, or else the empty place where that would stand; and the rule.
pub fn split_switch(line: &str) -> (&str, &str) {
    let switched = line.split_once(char::is_whitespace);
    let switched = switched.filter(|(word, _)| word.eq_ignore_ascii_case("off"));
    line.split_at(line.len() - switched.map_or(line, |(_, rule)| rule.trim_start()).len())
}

/// A key's name, however it is spelt.
pub fn key_name(key: &str) -> String {
    key.to_lowercase().replace(['_', ' '], "-")
}

/// A plant's `text`, with these values, this seed if any, and its rules switched as `rules` are.
pub fn rewritten(text: &str, given: &[(&str, Value)], seed: Option<u64>, rules: &[Rule]) -> String {
    let (mut edits, mut rules, mut written) = (Edits::new(text), rules.iter(), Vec::new());
    for line in text.lines().map(|line| split_comment(line).0.trim()) {
        let (off, rule) = split_switch(line);
        if split_rule(rule).is_some() {
            if rules.next().is_some_and(|rule| rule.is_on != off.is_empty()) {
                edits.replace(edits.range_of(off), if off.is_empty() { "off " } else { "" });
            }
        } else if let Some((key, value)) = line.split_once([':', '=']) {
            let value = value.split("//").next().unwrap_or(value).trim();
            written.push((key_name(key.trim_end()), edits.range_of(value)));
        }
    }
    let values = given.iter().map(|&(key, value)| (key_name(key), exactly(value)));
    for (key, value) in values.chain(seed.map(|seed| ("seed".into(), seed.to_string()))) {
        let place = written.iter().find(|(name, _)| *name == key);
        edits.set_key(&key, place.map(|(_, range)| range.clone()), value);
    }
    edits.finish()
}
