//! Why a request cannot be met, in words that say what to change.

use crate::{Board, Difficulty, Size};

/// Why a request cannot be met.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum GenerateError {
    /// The number of neurons is outside the limits.
    #[error("a board has from 2 to {max} neurons, not {0}", max = Board::MAX_NEURONS)]
    NeuronCount(u8),
    /// The grid has fewer cells than the neurons need.
    #[error("{1} neurons do not fit on a {0} board; use a larger size or fewer neurons")]
    NoRoom(Size, u8),
    /// The search gave up.
    #[error("no {size} board of {neurons} neurons was found at difficulty {difficulty}: {why}")]
    NotFound {
        /// The grade asked for.
        difficulty: Difficulty,
        /// The grid that was searched.
        size: Size,
        /// The neurons of the nearest board.
        neurons: u8,
        /// What the nearest board lacked.
        why: Shortfall,
    },
    /// The request allows so few boards that new ones no longer turn up.
    #[error("only {0} different puzzles were found; ask for fewer, or use more neurons")]
    Exhausted(usize),
}

/// What keeps a board from meeting a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Shortfall {
    /// Players solve it too quickly.
    #[error("the nearest was too easy; use a larger size, more neurons or a lower difficulty")]
    TooEasy,
    /// Players solve it too slowly.
    #[error("the nearest was too hard; use fewer neurons or a higher difficulty")]
    TooHard,
    /// It has more perfect solutions than this.
    #[error("the nearest had over {0} perfect solutions; use fewer neurons or more gates")]
    ManyPerfect(u32),
    /// It has fewer lesser solutions than this.
    #[error("the nearest had under {0} lesser solutions; use more neurons or a lower difficulty")]
    FewLesser(u32),
    /// Its bonuses left too many moves over at END.
    #[error("the bonuses gave more moves than it could use; use more neurons or fewer gains")]
    Untidy,
}
