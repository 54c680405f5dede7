//! Words, numbers, colours and signs.

use textfile::Problem;

use super::Place;
use crate::Colour;
use crate::source::{ARROWS, plain_sign};

const MOST_NAME_BYTES: usize = 100;
/// The longer come first, so that `+=` is not read as `+`.
const SIGNS: [&str; 25] = [
    "+=", "-=", "*=", "==", "!=", "<=", ">=", "(", ")", "{", "}", "[", "]", "|", ",", ":", "=",
    "+", "-", "*", "/", "<", ">", "~", "%",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Word,
    Number(f32),
    Colour(Colour),
    Sign(&'static str),
    /// Past the last token of a statement.
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub meaning: Meaning,
    pub text: &'a str,
    pub place: Place,
}

impl Token<'_> {
    /// Whether it is this sign, or this word in any letter case.
    pub fn is(&self, wanted: &str) -> bool {
        match self.meaning {
            Meaning::Sign(sign) => sign == wanted,
            Meaning::Word => self.text.eq_ignore_ascii_case(wanted),
            _ => false,
        }
    }
}

pub type Statement<'a> = Vec<Token<'a>>;

pub fn is_key(statement: &[Token<'_>]) -> bool {
    statement.get(1).is_some_and(|second| second.is(":"))
}

pub fn is_declaration(statement: &[Token<'_>]) -> bool {
    ["var", "let", "prefer"].iter().any(|word| statement[0].is(word))
}

/// Whether a statement of the shared parts is a `var` that a grammar's `own` declarations use.
pub fn is_borrowed(statement: &[Token<'_>], own: &[Statement<'_>]) -> bool {
    let declarations = || own.iter().filter(|statement| is_declaration(statement));
    let is_it = |token: &Token<'_>| token.text.eq_ignore_ascii_case(statement[1].text);
    statement[0].is("var")
        && declarations().any(|own| own.iter().any(is_it))
        && !declarations().any(|own| own.get(1).is_some_and(is_it))
}

/// The tokens as they are written, on one line.
pub fn shown(tokens: &[Token<'_>]) -> String {
    let mut end = tokens.first().map_or(0, |first| first.place);
    let spaced = |token: &Token<'_>| {
        let is_apart = std::mem::replace(&mut end, token.place + token.text.len()) < token.place;
        format!("{}{}", if is_apart { " " } else { "" }, token.text)
    };
    tokens.iter().map(spaced).collect()
}

/// Splits `text` into statements. One begins on each line that has an arrow, a key or a declaration.
pub fn statements(text: &str, first_place: Place) -> Result<Vec<Vec<Token<'_>>>, (Problem, Place)> {
    let mut statements: Vec<Vec<Token<'_>>> = Vec::new();
    let mut place = first_place;
    for line in text.split_inclusive('\n') {
        let tokens = tokens(line, place)?;
        place += line.len();
        if let [first, name, sign, ..] = tokens[..]
            && name.meaning == Meaning::Word
            && sign.is("=")
            && let Some(ours) = textfile::synonym(first.text, &["var", "let"])
        {
            let problem = Problem::new(format!("`{}` declares nothing", first.text));
            return Err((problem.fix(format!("did you mean `{ours}`?")), first.place));
        }
        let begins = tokens.iter().any(|token| token.is("->") || token.is(":"))
            || tokens
                .first()
                .is_some_and(|first| ["var", "let", "prefer"].iter().any(|w| first.is(w)));
        match statements.last_mut() {
            Some(open) if !begins => open.extend(tokens),
            _ if tokens.is_empty() => {}
            _ => statements.push(tokens),
        }
    }
    Ok(statements)
}

fn tokens(line: &str, line_place: Place) -> Result<Vec<Token<'_>>, (Problem, Place)> {
    let mut tokens: Vec<Token<'_>> = Vec::new();
    let mut rest = line.trim_start();
    while let Some(first) = rest.chars().next() {
        let place = line_place + line.len() - rest.len();
        let word = |skip: usize| {
            let is_apart = |c: char| !c.is_alphanumeric() && c != '_' && c != '.';
            &rest[..rest[skip..].find(is_apart).map_or(rest.len(), |length| skip + length)]
        };
        let (meaning, text) = if rest.starts_with("//") {
            break;
        } else if first == '#' {
            // A colour stands only where a value is due, so `#facade` is a comment elsewhere.
            let is_due =
                ["=", "(", ",", "==", "!="].iter().any(|s| tokens.last().is_some_and(|t| t.is(s)));
            match Colour::parse(word(1)) {
                Some(colour)
                    if is_due
                        || (tokens.is_empty()
                            && rest[7..].trim_start().starts_with([',', ')'])) =>
                {
                    (Meaning::Colour(colour), word(1))
                }
                None if is_due
                    && word(1).len() > 1
                    && word(1)[1..].bytes().all(|b| b.is_ascii_hexdigit()) =>
                {
                    let problem = Problem::new(format!("`{}` is not a colour", word(1)));
                    return Err((problem.fix("write six digits, as in #c8553d"), place));
                }
                _ => break,
            }
        } else if first.is_ascii_digit() || first == '.' {
            let number = word(0).parse().ok().filter(|number: &f32| number.is_finite());
            let problem = || {
                Problem::new(format!("`{}` is not a number", word(0)))
                    .fix("write it as in 3.5, with no unit")
            };
            (Meaning::Number(number.ok_or_else(|| (problem(), place))?), word(0))
        } else if first.is_alphabetic() || first == '_' {
            if word(0).len() > MOST_NAME_BYTES {
                let cause =
                    format!("this name is longer than the limit of {MOST_NAME_BYTES} bytes");
                return Err((Problem::new(cause).fix("shorten it"), place));
            }
            (Meaning::Word, word(0))
        } else {
            sign(rest).ok_or_else(|| {
                let cause = format!("`{}` has no meaning here", first.escape_debug());
                (Problem::new(cause).fix("remove it, or start a comment with #"), place)
            })?
        };
        tokens.push(Token { meaning, text, place });
        rest = rest[text.len()..].trim_start();
    }
    Ok(tokens)
}

fn sign(text: &str) -> Option<(Meaning, &str)> {
    if let Some(arrow) = ARROWS.iter().find(|arrow| text.starts_with(**arrow)) {
        return Some((Meaning::Sign("->"), &text[..arrow.len()]));
    }
    SIGNS.iter().find_map(|sign| {
        let typed = || text.chars().take(sign.len());
        let length = typed().map(char::len_utf8).sum();
        typed().map(plain_sign).eq(sign.chars()).then(|| (Meaning::Sign(sign), &text[..length]))
    })
}
