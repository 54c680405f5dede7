//! Writes what a user has changed back into a building's text.

use std::ops::Range;

use glam::Vec3;

use super::tokens::{self, Statement, Token, is_borrowed, is_declaration, is_key, shown};
use super::{Declaration, PARTS, Place, Program};
use crate::Value;
use crate::edits::{Edits, exactly};

/// The program's text, with these values, this size and seed if any, and its rules as switched.
pub fn rewritten(
    program: &Program,
    given: &[(&str, Value)],
    size_m: Option<Vec3>,
    seed: Option<u64>,
) -> String {
    let text = &program.text;
    let read = |source, first| tokens::statements(source, first).expect("it has been read before");
    let (own, parts) = (read(text, 0), read(PARTS, text.len() + 1));
    let mut writer = Writer { program, own, parts, edits: Edits::new(text) };
    size_m.inspect(|Vec3 { x, y, z }| writer.set_key("size", format!("{x}, {y}, {z}")));
    seed.inspect(|seed| writer.set_key("seed", seed.to_string()));
    if !given.is_empty() {
        writer.set_variables(given);
    }
    writer.switch_rules();
    writer.edits.finish()
}

struct Writer<'a> {
    program: &'a Program,
    own: Vec<Statement<'a>>,
    parts: Vec<Statement<'a>>,
    edits: Edits<'a>,
}

impl<'a> Writer<'a> {
    /// The statement that holds a place.
    fn statement(&self, place: Place) -> Statement<'a> {
        let all = if self.is_own(place) { &self.own } else { &self.parts };
        all[all.partition_point(|statement| statement[0].place <= place) - 1].clone()
    }

    fn is_own(&self, place: Place) -> bool {
        place <= self.program.text.len()
    }

    fn set_key(&mut self, key: &str, value: String) {
        let written = self.own.iter().find(|statement| is_key(statement) && statement[0].is(key));
        self.edits.set_key(key, written.map(|statement| span(&statement[2..])), value);
    }

    /// A variable's random choices follow from its place in the order of declarations. So those
    /// borrowed from the parts, which come first, are all written out above the grammar's own.
    fn set_variables(&mut self, given: &[(&str, Value)]) {
        let top = self.own.iter().find(|it| is_declaration(it)).map_or(0, |first| first[0].place);
        for variable in self.program.variables.iter().filter(|variable| variable.is_open) {
            let statement = self.statement(variable.place);
            let value = given.iter().find(|(name, _)| name.eq_ignore_ascii_case(&variable.name));
            let value = value.map(|&(_, value)| written(value, variable));
            let from = statement.iter().rposition(|token| token.is("from"));
            let end = from.filter(|_| variable.range.is_some()).unwrap_or(statement.len());
            let (old, range) = statement[3..].split_at(end - 3);
            let copy = |value: &str| {
                format!("var {} = {value} {}", variable.name, shown(range)).trim_end().to_owned()
            };
            if self.is_own(variable.place) {
                value.into_iter().for_each(|value| self.edits.replace(span(old), value));
            } else if is_borrowed(&statement, &self.own) {
                self.edits.replace(top..top, copy(&value.unwrap_or_else(|| shown(old))) + "\n");
            } else if let Some(value) = value {
                self.edits.append(copy(&value));
            }
        }
    }

    /// One of the shared parts is switched by copying all the rules of its symbol.
    fn switch_rules(&mut self) {
        let program = self.program;
        for symbol in &program.symbols {
            let rules = || symbol.rules.iter().map(|&rule| &program.rules[rule]);
            let mut is_copied = false;
            for rule in rules() {
                let off = self.statement(rule.place)[0].place..rule.place;
                if rule.shown.is_on == off.is_empty() {
                    continue;
                }
                if self.is_own(rule.place) {
                    self.edits.replace(off, if rule.shown.is_on { "" } else { "off " });
                } else {
                    is_copied = true;
                }
            }
            if is_copied {
                self.edits.append(format!("priority: {}", symbol.priority));
                for crate::Rule { head, successor, is_on } in rules().map(|rule| &rule.shown) {
                    let off = if *is_on { "" } else { "off " };
                    self.edits.append(format!("{off}{head} -> {successor}"));
                }
            }
        }
    }
}

/// With a decimal point where one is needed to keep its slider's steps fine.
fn written(value: Value, variable: &Declaration) -> String {
    match value {
        Value::Number(number) if number.fract() == 0.0 && !variable.is_whole => {
            format!("{number:.1}")
        }
        _ => exactly(value),
    }
}

fn span(tokens: &[Token<'_>]) -> Range<usize> {
    let last = tokens[tokens.len() - 1];
    tokens[0].place..last.place + last.text.len()
}
