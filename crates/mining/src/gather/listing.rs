//! A row of `plays.csv`, and the date in one of `sessions.csv`.

use tables::schema::Plays;
use tables::schema::plays::*;
use tables::{Key, Row, Verdict};
use textfile::Problem;

use super::play::{Clock, Pace, Play, Tally};
use super::{Sitting, levels};
use crate::Grouping;

pub const PLAY_COLUMNS: &[Key<Plays>] = &[
    level,
    mode,
    start_ms,
    end_ms,
    outcome,
    score,
    played_ms,
    play_mm_per_unit,
    play_hand,
    cause,
    difficulty,
    class,
    fingerprint,
    board,
    pace,
    resumed_ms,
];

/// `2026-03-09T14:05:00Z` gives 20260309140500.
pub fn digits(moment: &str) -> Option<u64> {
    moment.replace(|c: char| !c.is_ascii_digit(), "").parse().ok()
}

pub fn play(row: &Row, sitting: &Sitting, number: usize) -> Result<Play, Problem> {
    if row.text(mode).is_empty() {
        return Err(Problem::new("`mode` is empty").fix("correct the cell, or remove the row"));
    }
    let grade = |column| row.maybe(column)?.map(|_| row.whole(column)).transpose();
    let hands = [row.text(play_hand), sitting.answer(Grouping::Hand)];
    let hand = hands.into_iter().find(|hand| !hand.is_empty());
    let until_ms = row.maybe(end_ms)?.unwrap_or(f64::NAN);
    Ok(Play {
        level: levels::label(row.text(level), grade(board)?),
        mode: row.text(mode).to_lowercase(),
        outcome: match row.text(outcome) {
            "" => Verdict::Quit,
            _ => row.word(outcome, &Verdict::ALL, Verdict::name)?,
        },
        score: row.maybe(score)?.unwrap_or(f64::NAN),
        clock: Clock::new(row.number(start_ms)?, until_ms, row.maybe(played_ms)?),
        mm_per_unit: row.maybe(play_mm_per_unit)?.filter(|&mm| mm > 0.0).unwrap_or(sitting.scale()),
        is_left_handed: hand.is_some_and(|hand| hand.eq_ignore_ascii_case("left")),
        cause: row.text(cause).to_lowercase(),
        difficulty: grade(difficulty)?,
        class: grade(class)?,
        fingerprint: row.text(fingerprint).into(),
        version: row.text(fingerprint).into(),
        errand: String::new(),
        pace: row.maybe(pace)?.map_or(Pace::USUAL, Pace::new),
        sitting: (sitting.started, number),
        is_covered: true,
        tally: Tally::default(),
    })
}
