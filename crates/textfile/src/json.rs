//! JSON, with the same tolerance and the same kind of errors as TOML.

use serde::de::DeserializeOwned;

use crate::typed::{explain, straighten};
use crate::{Problem, decimal_comma};

/// Reads JSON with keys in any letter case, and with curly quotes or odd spaces between values.
pub fn from_json<T: DeserializeOwned>(text: &str) -> Result<T, Problem> {
    serde_json::from_slice(&lower_keys(straighten(text))).map_err(|error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let problem = match error.is_syntax() {
            true => {
                let line = text.lines().nth(error.line().saturating_sub(1));
                line.and_then(decimal_comma).unwrap_or_else(|| {
                    Problem::new(cause).fix("check the commas, brackets and quotation marks here")
                })
            }
            false => explain(cause),
        };
        problem.on_line(error.line())
    })
}

/// A key is a string that a colon follows.
fn lower_keys(text: String) -> Vec<u8> {
    let mut bytes = text.into_bytes();
    let (mut opened, mut closed, mut escaped) = (None, None, false);
    for i in 0..bytes.len() {
        match (opened, bytes[i]) {
            (Some(_), _) if escaped => escaped = false,
            (Some(_), b'\\') => escaped = true,
            (Some(start), b'"') => (opened, closed) = (None, Some(start..i)),
            (None, b'"') => opened = Some(i),
            (None, b':') => bytes[closed.take().unwrap_or(0..0)].make_ascii_lowercase(),
            _ => {}
        }
    }
    bytes
}
