//! A row of `plays.csv`, and the date in one of `sessions.csv`.

use playlog::{Mode, Outcome, Row};
use textfile::Problem;

use super::play::{Clock, Pace, Play, Tally};
use super::{Session, levels};
use crate::Grouping;

pub const PLAY_COLUMNS: [&str; 15] = [
    "level",
    "mode",
    "start_ms",
    "end_ms",
    "outcome",
    "score",
    "played_ms",
    "play_mm_per_unit",
    "play_hand",
    "cause",
    "difficulty",
    "class",
    "fingerprint",
    "board",
    "pace",
];

/// `2026-03-09T14:05:00Z` gives 20260309140500.
pub fn digits(moment: &str) -> Option<u64> {
    moment.replace(|c: char| !c.is_ascii_digit(), "").parse().ok()
}

pub fn play(row: &Row, session: &Session, number: usize) -> Result<Play, Problem> {
    let [level, mode, start, end, outcome, score, played, mm, hand, cause, difficulty, class] =
        std::array::from_fn(|column| column);
    let [mark, board, pace] = [class + 1, class + 2, class + 3];
    let fingerprint = row.text(mark);
    let grade = |column| row.maybe(column)?.map(|_| row.whole(column)).transpose();
    let hands = [row.text(hand), session.answer(Grouping::Hand)];
    let hand = hands.into_iter().find(|hand| !hand.is_empty());
    let end_ms = row.maybe(end)?.unwrap_or(f64::NAN);
    Ok(Play {
        level: levels::label(row.text(level), grade(board)?),
        mode: row.word(mode, &Mode::ALL, Mode::name)?,
        outcome: match row.text(outcome) {
            "" => Outcome::Quit,
            _ => row.word(outcome, &Outcome::ALL, Outcome::name)?,
        },
        score: row.maybe(score)?.unwrap_or(f64::NAN),
        clock: Clock::new(row.number(start)?, end_ms, row.maybe(played)?),
        mm_per_unit: row.maybe(mm)?.filter(|&mm| mm > 0.0).unwrap_or(session.scale()),
        is_left_handed: hand.is_some_and(|hand| hand.eq_ignore_ascii_case("left")),
        cause: row.text(cause).to_lowercase(),
        difficulty: grade(difficulty)?,
        class: grade(class)?,
        fingerprint: fingerprint.into(),
        version: fingerprint.into(),
        errand: String::new(),
        pace: row.maybe(pace)?.map_or(Pace::USUAL, Pace::new),
        sitting: (session.started, number),
        is_covered: true,
        tally: Tally::default(),
    })
}
