//! What the tests and the benchmarks share. None of it uses the library's own searches.

pub mod naive;
pub mod players;
pub mod repeats;
