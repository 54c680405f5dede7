//! What people bring from books and other tools: arrows, comments and odds, written their way.
//!
//! Nearly every character is a legal symbol. Where a habit is also a legal word, the word stands,
//! and the reader warns.

use textfile::Problem;

use crate::source::ARROWS;

const COMMENT_MARKS: [&str; 5] = ["//", "/*", ";", "%", "--"];

/// A rule's symbol and its successor.
pub fn split_rule(line: &str) -> Option<(&str, &str)> {
    let splits = || ARROWS.iter().filter_map(|arrow| line.split_once(arrow));
    // The shaft of an arrow may itself be the symbol, as in `--> F`.
    let fitting = splits().find(|(head, _)| head.trim().chars().count() == 1);
    fitting.or_else(|| splits().next()).map(|(head, body)| (head.trim_end(), body.trim_start()))
}

/// `#` starts a comment, unless it starts the colour that is a key's value. Gives the line without
/// it, and the comment.
pub fn split_comment(line: &str) -> (&str, &str) {
    let is_colour = |&place: &usize| {
        let word = line[place..].split_whitespace().next().unwrap_or_default();
        let is_digits = word.len() > 1 && word[1..].bytes().all(|byte| byte.is_ascii_hexdigit());
        line[..place].trim_end().ends_with([':', '=']) && is_digits
    };
    let comment = line.match_indices('#').map(|(place, _)| place).find(|place| !is_colour(place));
    // No rule or key begins with two rolls.
    let whole = line.trim_start().starts_with("//").then_some(0);
    line.split_at(whole.or(comment).unwrap_or(line.len()))
}

/// Warns of a `#` that stands among the symbols, where other tools take it for one.
pub fn cut_word(kept: &str, comment: &str) -> Option<Problem> {
    let is_joined = |c: char| !c.is_whitespace();
    (kept.ends_with(is_joined) && comment.strip_prefix('#')?.starts_with(is_joined)).then(|| {
        Problem::new("`#` starts a comment, so the rest of this line is not read")
            .fix("use a letter for the symbol, or put a space before the comment")
    })
}

/// Warns of prose in a word, and gives its start. A letter `is_idle` if it has no effect.
pub fn prose(word: &str, is_idle: impl Fn(char) -> bool) -> Option<(&str, Problem)> {
    let is_a_word = |letters: &str, least| {
        let idle = letters.chars().filter(|&c| is_idle(c));
        idle.collect::<std::collections::BTreeSet<_>>().len() >= least
    };
    let has_words = |text: &str, least| {
        text.split(|c: char| !c.is_alphabetic()).any(|letters| is_a_word(letters, least))
    };
    let marked = COMMENT_MARKS.iter().filter_map(|mark| {
        let spaced = word.find(&format!(" {mark}")).map(|at| at + 1);
        spaced.or_else(|| word.find(mark)).filter(|&at| has_words(&word[at..], 2))
    });
    let bare = word.find(char::is_whitespace).filter(|&at| has_words(&word[at..], 4));
    let rest = word[marked.min().or(bare)?..].trim_start();
    let shown: String = rest.chars().take(30).collect();
    let problem = Problem::new(format!("`{shown}` is read as symbols of the plant"));
    Some((rest, problem.fix("if it is a comment, begin it with `#`")))
}

/// How to write the odds that stand without their brackets, or before the arrow, in part of a rule.
pub fn misplaced_odds(part: &str) -> Option<String> {
    let mut numbers = part.split(|c: char| !c.is_ascii_digit() && !".,%".contains(c));
    let odds = numbers.find_map(|number| {
        let (digits, whole) = number.strip_suffix('%').map_or((number, 1.0), |it| (it, 100.0));
        let odds = digits.replace(',', ".").parse::<f32>().ok()? / whole;
        (odds > 0.0 && odds < 1.0).then_some(odds)
    })?;
    Some(format!("write a probability as `({odds})`, straight after the arrow"))
}
