//! What the two languages share as text: signs, limits and the wording of their errors.

use textfile::{Problem, nearest};

/// The longest grammar that is read.
pub const MOST_BYTES: u64 = 256 * 1024;
/// The most triangles in one model.
pub const MOST_TRIANGLES: usize = 1_000_000;
/// The seed of a grammar that gives none.
pub const USUAL_SEED: u64 = 1;
/// The version of both languages.
const FORMAT: &str = "1";
/// How far probabilities may sum from 1, so that 0.33 three times passes.
const PROBABILITY_SLACK: f32 = 0.0101;

/// The arrow of a rule, as people and word processors write it. The longer come first.
pub const ARROWS: [&str; 12] =
    ["--->", "-->", "==>", "−−>", "->", "=>", "−>", "–>", "—>", "→", "⟶", "⇒"];

pub fn check_length(text: &str) -> Result<(), Problem> {
    if text.len() as u64 <= MOST_BYTES {
        return Ok(());
    }
    Err(Problem::new(format!("is larger than the limit of {MOST_BYTES} bytes"))
        .fix("check that it is the right file"))
}

pub fn check_format(number: &str) -> Result<(), Problem> {
    if number == FORMAT {
        return Ok(());
    }
    Err(Problem::new(format!("this version reads format {FORMAT}, not `{number}`"))
        .fix("update Immunopolis"))
}

pub fn read_seed(text: &str) -> Result<u64, Problem> {
    let refusal = || Problem::new(format!("`seed` cannot be `{text}`")).fix("use a whole number");
    text.parse().map_err(|_| refusal())
}

pub fn check_probabilities(sum: f32, whose: &str) -> Result<(), Problem> {
    if (sum - 1.0).abs() <= PROBABILITY_SLACK {
        return Ok(());
    }
    let sum = (sum * 1000.0).round() / 1000.0;
    Err(Problem::new(format!("the probabilities of {whose} sum to {sum}"))
        .fix("make them sum to 1"))
}

/// The ASCII sign that a book or a word processor prints as `sign`.
pub fn plain_sign(sign: char) -> char {
    match sign {
        '−' | '–' => '-',
        '∧' => '^',
        '×' => '*',
        other => other,
    }
}

/// An error for a `word` that is no known `kind` of thing, which suggests one or lists them.
pub fn unknown(kind: &str, word: &str, known: &[&str]) -> Problem {
    let problem = Problem::new(format!("unknown {kind} `{word}`"));
    match nearest(word, known.iter().copied()) {
        Some(likely) => problem.fix(format!("did you mean `{likely}`?")),
        None if known.is_empty() => problem.fix("there is none here"),
        None => problem.fix(format!("use one of {}", known.join(", "))),
    }
}

/// What `word` stands for in `table`, whatever its letter case.
pub fn look_up<T: Copy>(kind: &str, word: &str, table: &[(&str, T)]) -> Result<T, Problem> {
    find(word, table).ok_or_else(|| unknown(kind, word, &names(table)))
}

pub fn find<T: Copy>(word: &str, table: &[(&str, T)]) -> Option<T> {
    table.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|&(_, meaning)| meaning)
}

pub fn names<'a, T>(table: &[(&'a str, T)]) -> Vec<&'a str> {
    table.iter().map(|&(name, _)| name).collect()
}

pub fn too_many_triangles() -> Problem {
    Problem::new(format!("the model has more than the limit of {MOST_TRIANGLES} triangles"))
}
