//! What is wrong with an input, and where.

use std::fmt;

/// A fault in an input. It prints as `file:line:column: cause; fix`, leaving out what is unknown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    file: Option<String>,
    line: Option<usize>,
    column: Option<usize>,
    cause: String,
    fix: Option<String>,
}

impl Problem {
    /// A problem with this cause, not yet placed.
    pub fn new(cause: impl Into<String>) -> Self {
        Self { file: None, line: None, column: None, cause: cause.into(), fix: None }
    }

    /// Names the file, unless an inner reader has named one already.
    #[must_use]
    pub fn in_file(mut self, file: impl fmt::Display) -> Self {
        self.file.get_or_insert_with(|| file.to_string());
        self
    }

    /// Places the problem on a line, counted from 1.
    #[must_use]
    pub fn on_line(mut self, line: usize) -> Self {
        self.line = Some(line);
        self
    }

    /// Places the problem at a byte offset into `text`.
    #[must_use]
    pub fn at(mut self, text: &str, offset: usize) -> Self {
        let (mut line, mut column) = (1, 1);
        for (_, c) in text.char_indices().take_while(|&(i, _)| i < offset) {
            (line, column) = if c == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        self.column = Some(column);
        self.on_line(line)
    }

    /// Places the problem on the first line that gives a key, in TOML or JSON.
    #[must_use]
    pub fn at_key(self, text: &str, key: &str) -> Self {
        let gives_key = |line: &str| {
            let line = line.to_lowercase();
            let is_header = line.trim_start().starts_with(&format!("[[{key}"));
            let is_key = |(at, _)| {
                !line.trim_start().starts_with('#')
                    && !line[..at].ends_with(|c: char| c == '_' || c.is_alphabetic())
                    && line[at + key.len()..]
                        .trim_start_matches(['"', ' ', '\t'])
                        .starts_with(['=', ':'])
            };
            is_header || line.match_indices(key).any(is_key)
        };
        match text.lines().position(gives_key) {
            Some(index) => self.on_line(index + 1),
            None => self,
        }
    }

    /// Suggests what to change.
    #[must_use]
    pub fn fix(mut self, fix: impl Into<String>) -> Self {
        self.fix = Some(fix.into());
        self
    }

    /// The file of the problem, if it has been named.
    pub fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }

    /// The line of the problem, counted from 1, if it has one.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line, self.column) {
            (Some(file), Some(line), Some(column)) => write!(f, "{file}:{line}:{column}: ")?,
            (Some(file), Some(line), None) => write!(f, "{file}:{line}: ")?,
            (Some(file), None, _) => write!(f, "{file}: ")?,
            (None, Some(line), _) => write!(f, "line {line}: ")?,
            (None, None, _) => {}
        }
        f.write_str(&self.cause)?;
        self.fix.iter().try_for_each(|fix| write!(f, "; {fix}"))
    }
}

impl std::error::Error for Problem {}
