//! Checks of single values in a level file, each blaming the place where the value stands.

use std::fmt::Display;
use std::ops::RangeInclusive;

use textfile::{Problem, decimal_comma, nearest};
use toml::Spanned;

/// A key that may be left out.
pub type Key<T> = Option<Spanned<T>>;

/// The text of a level file.
#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a str);

impl Source<'_> {
    pub fn blame<T>(self, value: &Spanned<T>, cause: impl Into<String>) -> Problem {
        Problem::new(cause).at(self.0, value.span().start)
    }

    pub fn number<T: Copy + PartialOrd + Display>(
        self,
        name: &str,
        value: &Spanned<T>,
        range: RangeInclusive<T>,
    ) -> Result<T, Problem> {
        let number = *value.get_ref();
        if range.contains(&number) {
            return Ok(number);
        }
        let fix = format!("use a number from {} to {}", range.start(), range.end());
        Err(self.blame(value, format!("`{name}` cannot be {number}")).fix(fix))
    }

    pub fn number_or<T: Copy + PartialOrd + Display>(
        self,
        name: &str,
        key: &Key<T>,
        range: RangeInclusive<T>,
        usual: T,
    ) -> Result<T, Problem> {
        key.as_ref().map_or(Ok(usual), |value| self.number(name, value, range))
    }

    /// Two numbers, the smaller first.
    pub fn pair(
        self,
        name: &str,
        value: &Spanned<Vec<f32>>,
        range: RangeInclusive<f32>,
    ) -> Result<[f32; 2], Problem> {
        let comma = self.0.get(value.span()).and_then(decimal_comma);
        if let Some(comma) = comma.filter(|_| value.get_ref().len() > 2) {
            return Err(comma.at(self.0, value.span().start));
        }
        match value.get_ref()[..] {
            [low, high] if low <= high && range.contains(&low) && range.contains(&high) => {
                Ok([low, high])
            }
            _ => Err(self.blame(value, format!("`{name}` is not a range")).fix(format!(
                "give two numbers from {} to {}, the smaller first",
                range.start(),
                range.end()
            ))),
        }
    }

    /// One of some words, in any case, and with a space or a hyphen for an underscore.
    pub fn word<T: Copy>(
        self,
        name: &str,
        value: &Spanned<String>,
        choices: &[(&str, T)],
    ) -> Result<T, Problem> {
        let word = value.get_ref().trim().to_lowercase().replace([' ', '-'], "_");
        if let Some(&(_, choice)) = choices.iter().find(|(known, _)| *known == word) {
            return Ok(choice);
        }
        let known: Vec<&str> = choices.iter().map(|&(known, _)| known).collect();
        let fix = match nearest(&word, known.iter().copied()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!("use one of: {}", known.join(", ")),
        };
        Err(self.blame(value, format!("`{name}` cannot be `{}` here", value.get_ref())).fix(fix))
    }

    /// As [`word`](Self::word), with the first choice for a key left out.
    pub fn word_or_first<T: Copy>(
        self,
        name: &str,
        key: &Key<String>,
        choices: &[(&str, T)],
    ) -> Result<T, Problem> {
        key.as_ref().map_or(Ok(choices[0].1), |value| self.word(name, value, choices))
    }

    /// Refuses a key that would do nothing where it stands.
    pub fn only<T>(self, name: &str, key: &Key<T>, fits: bool, home: &str) -> Result<(), Problem> {
        match key {
            Some(value) if !fits => {
                Err(self.blame(value, format!("`{name}` is only for {home}")).fix("remove it"))
            }
            _ => Ok(()),
        }
    }
}
