//! From a building's text to a [`Program`].

mod expression;
mod operations;
mod program;
mod reader;
mod rewriting;
mod statements;
mod tokens;

pub use program::*;
pub use rewriting::rewritten;
pub use statements::parse;
