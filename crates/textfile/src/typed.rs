//! TOML as people type it.

use serde::de::DeserializeOwned;
use toml::Spanned;
use toml::de::{DeTable, DeValue, Deserializer};

use crate::whole::{TOO_LONG, Whole};
use crate::{Problem, decimal_comma, nearest};

/// Reads TOML with keys in any letter case, and with the curly quotes and odd spaces that word
/// processors put in. The byte offsets of [`toml::Spanned`] fields refer to `text`.
///
/// Mark `T` with `#[serde(deny_unknown_fields)]`: an unknown key then gets a suggestion.
pub fn from_toml<T: DeserializeOwned>(text: &str) -> Result<T, Problem> {
    let straightened = straighten(text);
    let table = DeTable::parse(&straightened).map_err(|error| {
        let start = error.span().map_or(0, |span| span.start);
        let comma = line_at(&straightened, start).and_then(decimal_comma);
        placed(comma.unwrap_or_else(|| explain_syntax(error.message())), &error, text)
    })?;
    let span = table.span();
    let table = lower_keys(table.into_inner(), text)?;
    T::deserialize(Whole(Deserializer::from(Spanned::new(span, table)))).map_err(|error| {
        let list = error.span().filter(|_| error.message() == TOO_LONG);
        let comma = list.and_then(|list| decimal_comma(straightened.get(list)?));
        placed(comma.unwrap_or_else(|| explain(error.message())), &error, text)
    })
}

fn placed(problem: Problem, error: &toml::de::Error, text: &str) -> Problem {
    match error.span() {
        Some(span) => problem.at(text, span.start),
        None => problem,
    }
}

fn line_at(text: &str, offset: usize) -> Option<&str> {
    let start = text.get(..offset)?.rfind('\n').map_or(0, |end| end + 1);
    text[start..].lines().next()
}

/// The quotation marks of a word processor, and the plain one that each set stands for.
const QUOTES: [(&[char], &str); 3] =
    [(&['“', '”', '„'], "\""), (&['«', '»'], "\""), (&['‘', '’', '‚'], "'")];

/// Replaces typographic marks outside strings and comments, keeping every byte offset.
pub(crate) fn straighten(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    // The plain mark that ends the string or the comment, and the curly ones that do too.
    let mut open: Option<(&str, &[char])> = None;
    let mut escaped = false;
    for (at, c) in text.char_indices() {
        let (padding, rest) = (&"   "[..c.len_utf8() - 1], &text[at..]);
        let Some((plain, curly)) = open else {
            let quotes = QUOTES.into_iter().find(|(curly, _)| curly.contains(&c));
            open = quotes.map(|(curly, plain)| (plain, curly)).or(match c {
                '"' => Some(("\"", &[])),
                '\'' => Some(("'", &[])),
                '#' => Some(("\n", &[])),
                _ => None,
            });
            match (quotes, c) {
                (Some((_, plain)), _) => out.extend([padding, plain]),
                (_, '−' | '–') => out.extend([padding, "-"]),
                (_, '\u{feff}' | '\u{200b}') => out.extend([padding, " "]),
                _ if c.is_whitespace() && !c.is_ascii() => out.extend([padding, " "]),
                _ => out.push(c),
            }
            continue;
        };
        let is_apostrophe = c == '’' && !ends_a_value(&rest[c.len_utf8()..]);
        if !escaped && !is_apostrophe && (rest.starts_with(plain) || curly.contains(&c)) {
            out.extend([plain, padding]);
            open = None;
        } else {
            out.push(c);
            escaped = !escaped && c == '\\' && plain == "\"";
        }
    }
    out
}

fn ends_a_value(rest: &str) -> bool {
    let next = rest.chars().find(|&c| c == '\n' || !c.is_whitespace());
    next.is_none_or(|next| "\n,]}#=:".contains(next))
}

fn lower_keys<'a>(table: DeTable<'a>, text: &str) -> Result<DeTable<'a>, Problem> {
    let mut lowered = DeTable::new();
    for (key, mut value) in table {
        lower_keys_within(value.get_mut(), text)?;
        let (name, span) = (key.get_ref().to_lowercase(), key.span());
        if lowered.insert(Spanned::new(span.clone(), name.clone().into()), value).is_some() {
            let problem = Problem::new(format!("the key `{name}` is given twice"));
            return Err(problem.at(text, span.start).fix("remove one of them"));
        }
    }
    Ok(lowered)
}

fn lower_keys_within(value: &mut DeValue<'_>, text: &str) -> Result<(), Problem> {
    match value {
        DeValue::Table(table) => *table = lower_keys(std::mem::take(table), text)?,
        DeValue::Array(items) => {
            items.iter_mut().try_for_each(|item| lower_keys_within(item.get_mut(), text))?;
        }
        _ => {}
    }
    Ok(())
}

/// For words in the parser's message, what to change. The first that fits is given.
const SYNTAX_FIXES: [(&str, &str); 16] = [
    ("unquoted key", KEY_FIX),
    ("quote", "put text in double quotes, as in `name = \"Flu\"`"),
    ("unicode", ESCAPE_FIX),
    ("escape", ESCAPE_FIX),
    ("string", "close the text with the quotation mark that opened it"),
    ("comma", "put one comma between each two items"),
    ("array", "write a list as `[1, 2, 3]`"),
    ("inline table", "write it as `{ key = 1, other = 2 }`"),
    ("table", "write a heading as `[name]`, alone on its line"),
    ("expected newline", "give each `key = value` its own line, and write decimals with a point"),
    ("boolean", "write `true` or `false`, or put text in double quotes"),
    ("number", NUMBER_FIX),
    ("leading zero", NUMBER_FIX),
    ("digit", NUMBER_FIX),
    ("float", NUMBER_FIX),
    ("integer", NUMBER_FIX),
];
const KEY_FIX: &str =
    "write each line as `key = value`, with text in double quotes and `#` before a note";
const ESCAPE_FIX: &str = "write a backslash as `\\\\`, or put the text in single quotes";
const NUMBER_FIX: &str = "write a number as `12` or `0.5`, or put text in double quotes";

fn explain_syntax(message: &str) -> Problem {
    if message.starts_with("duplicate ") {
        return explain(message);
    }
    let fix = SYNTAX_FIXES.iter().find(|(words, _)| message.contains(words)).map(|(_, fix)| *fix);
    Problem::new(message.trim()).fix(fix.unwrap_or(KEY_FIX))
}

/// Puts the parser's message in the words of someone who edits the file.
pub(crate) fn explain(message: &str) -> Problem {
    let message = message.trim();
    let quoted: Vec<&str> = message.split('`').skip(1).step_by(2).collect();
    match quoted.as_slice() {
        [word, known @ ..] if message.starts_with("unknown ") => {
            let kind = if message.starts_with("unknown field") { "key" } else { "value" };
            Problem::new(format!("unknown {kind} `{word}`")).fix(
                match nearest(word, known.iter().copied()) {
                    Some(meant) => format!("did you mean `{meant}`?"),
                    None => format!("use one of: {}", known.join(", ")),
                },
            )
        }
        [key] if message.starts_with("missing field") => {
            Problem::new(format!("the key `{key}` is missing")).fix("add it")
        }
        _ if message.starts_with("invalid type") || message.starts_with("invalid value") => {
            Problem::new(in_plain_words(message)).fix("change the value")
        }
        _ if message.starts_with("duplicate ") => {
            Problem::new("this key is given twice").fix("remove one of them")
        }
        _ if message == TOO_LONG => {
            Problem::new(message).fix("remove some, or write a decimal comma as a point")
        }
        _ if message.starts_with("EOF") => {
            Problem::new("the file ends too soon").fix("check that all of it was copied")
        }
        _ => Problem::new(message),
    }
}

fn in_plain_words(message: &str) -> String {
    let Some((found, expected)) = message.rsplit_once(", expected ") else {
        return message.to_owned();
    };
    let expected = match expected {
        "u8" => "a whole number from 0 to 255",
        "u16" => "a whole number from 0 to 65535",
        "u32" | "u64" | "usize" => "a whole number, 0 or more",
        "i8" | "i16" | "i32" | "i64" => "a whole number",
        "f32" | "f64" => "a number",
        "a boolean" => "true or false",
        "a string" => "text in double quotes",
        "a sequence" => "a list in square brackets",
        other if other.starts_with("struct ") => "a table of keys",
        other => other,
    };
    format!("found {}, but expected {expected}", found.split_once(": ").map_or(found, |(_, f)| f))
}
