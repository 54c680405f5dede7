//! A run: a few boards played one after another, for one score.

use serde::Deserialize;
use textfile::Problem;
use toml::Spanned;

use crate::{Board, Grade, Level, Opening};

const FORMAT: u32 = 1;
const MAX_BOARDS: usize = 20;
/// Up to this many, a board is graded well within a frame.
const MOST_NEURONS_GRADED: usize = 20;
/// So that two players who both find every perfect path can still be told apart.
const HINT_COST: u32 = 100;
/// Undos together never cost more than one hint, so that trying on beats asking.
const UNDO_COST: u32 = 2;
const LEAST_SCORE: u32 = 100;

/// A checked run file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    /// A title to show.
    pub name: Option<String>,
    /// The stars that each board must earn before the next.
    pub stars_needed: u8,
    /// There is at least one.
    pub boards: Vec<Board>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Keys {
    #[serde(rename = "format")]
    _format: u32,
    name: Option<String>,
    stars: Option<Spanned<u8>>,
    boards: Spanned<Vec<Spanned<String>>>,
}

impl Run {
    /// Reads the text of a run file.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        textfile::check_format(text, FORMAT)?;
        let Keys { name, stars, boards, .. } = textfile::from_toml(text)?;
        let blame = |at: usize, cause: String| Problem::new(cause).at(text, at);
        if let Some(stars) = stars.as_ref().filter(|s| !(1..=3).contains(s.get_ref())) {
            let cause = format!("no board gives {} stars", stars.get_ref());
            return Err(blame(stars.span().start, cause).fix("use 1, 2 or 3"));
        } else if !(1..=MAX_BOARDS).contains(&boards.get_ref().len()) {
            let cause = format!("a run of {} boards", boards.get_ref().len());
            return Err(blame(boards.span().start, cause).fix(format!("list 1 to {MAX_BOARDS}")));
        }
        let boards = boards.get_ref().iter().map(|code| {
            Board::from_code(code.get_ref()).map_err(|error| {
                blame(code.span().start, format!("this is not a puzzle code: {error}"))
                    .fix("`immunopolis puzzle solve FILE` prints a board's code")
            })
        });
        let boards = boards.collect::<Result<_, _>>()?;
        Ok(Self { name, stars_needed: stars.map_or(1, Spanned::into_inner), boards })
    }

    /// The board at a place in the run, with its grade unless it is large.
    pub fn level(&self, place: usize) -> Option<Level> {
        let board = self.boards.get(place)?.clone();
        let is_small = board.neurons().count() <= MOST_NEURONS_GRADED;
        let grade = is_small.then(|| Grade::of(&board, &crate::solve(&board))).flatten();
        Some(Level { difficulty: grade.map(|grade| grade.difficulty), ..board.into() })
    }

    /// That board, as the run sets it.
    pub fn opening(&self, place: usize) -> Option<Opening> {
        let board = Opening::from(self.level(place)?);
        Some(Opening { place: Some(place), stars_needed: self.stars_needed, ..board })
    }

    /// Whether the boards that have [passed](crate::Attempt::passed) are all of them.
    pub fn is_won(&self, passed: &[(u32, u8)]) -> bool {
        passed.len() >= self.boards.len()
    }

    /// The score and the stars that they come to.
    pub fn total(passed: &[(u32, u8)]) -> (u32, u8) {
        let (scores, stars): (Vec<u32>, Vec<u8>) = passed.iter().copied().unzip();
        (scores.into_iter().fold(0, u32::saturating_add), Self::stars(&stars))
    }

    /// What a board adds to the run's score: its own score, less the help that it took.
    pub fn board_score(score: u32, hints: u32, undos: u32) -> u32 {
        let undoing = undos.saturating_mul(UNDO_COST).min(HINT_COST);
        let cost = hints.saturating_mul(HINT_COST).saturating_add(undoing);
        score.saturating_sub(cost).max(LEAST_SCORE)
    }

    /// The stars of a whole run: the mean of its boards', rounded down.
    pub fn stars(of_boards: &[u8]) -> u8 {
        let total: usize = of_boards.iter().copied().map(usize::from).sum();
        (total / of_boards.len().max(1)) as u8
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn help_costs_points_but_a_solved_board_always_earns_some() {
        let scores =
            [(0, 0), (2, 3), (0, 900), (u32::MAX, 9)].map(|(h, u)| Run::board_score(1000, h, u));
        assert_eq!(scores, [1000, 794, 900, 100]);
        assert_eq!([Run::stars(&[3, 3, 2]), Run::stars(&[3, 3, 3])], [2, 3]);
    }

    #[test]
    fn a_file_of_format_1_opens_and_a_fault_is_placed_on_its_line() {
        let sample = "format = 1\nname = 'A run'\nstars = 2\nboards = [\n'WBYV-X28J-VK50-0',\n]";
        let run = Run::parse(sample).unwrap();
        assert_eq!((run.stars_needed, run.boards[0].code()), (2, "WBYV-X28J-VK50-0".into()));
        let faults = [("= 1", "= 7", 1), ("= 2", "= 4", 3), ("'W", "# 'W", 4), ("VK50", "VK51", 5)];
        for (good, bad, line) in faults {
            assert_eq!(Run::parse(&sample.replace(good, bad)).unwrap_err().line(), Some(line));
        }
    }
}
