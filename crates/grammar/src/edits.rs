//! Changes to a grammar's text that leave the rest of it, comments and all, as it was written.

use std::ops::Range;

use crate::Value;

pub struct Edits<'a> {
    text: &'a str,
    replacements: Vec<(Range<usize>, String)>,
    ending: Vec<String>,
}

impl<'a> Edits<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, replacements: Vec::new(), ending: Vec::new() }
    }

    /// Replaces some bytes. No two ranges may overlap, and empty ones at one place keep their order.
    pub fn replace(&mut self, range: Range<usize>, new: impl Into<String>) {
        self.replacements.push((range, new.into()));
    }

    /// Where `part`, which is a slice of the text, lies in it.
    pub fn range_of(&self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + part.len()
    }

    /// Adds a line at the end.
    pub fn append(&mut self, line: String) {
        self.ending.push(line);
    }

    /// Gives a key a value: in the place of the one that it has, or else on a new line.
    pub fn set_key(&mut self, key: &str, written: Option<Range<usize>>, value: String) {
        match written {
            Some(range) => self.replace(range, value),
            None => self.append(format!("{key}: {value}")),
        }
    }

    pub fn finish(mut self) -> String {
        self.replacements.sort_by_key(|(range, _)| (range.start, range.end));
        let (mut new, mut copied) = (String::new(), 0);
        for (range, replacement) in &self.replacements {
            new.extend([&self.text[copied..range.start], replacement]);
            copied = range.end;
        }
        new.push_str(&self.text[copied..]);
        if !self.ending.is_empty() && !new.ends_with('\n') {
            new.push('\n');
        }
        self.ending.iter().for_each(|line| new.extend([line, "\n"]));
        new
    }
}

/// A value in as many digits as give the very same one back.
pub fn exactly(value: Value) -> String {
    match value {
        Value::Number(number) => number.to_string(),
        Value::Colour(colour) => colour.to_string(),
    }
}
