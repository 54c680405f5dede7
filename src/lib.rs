//! Immunopolis: the app and its command line.

mod cli;

pub use cli::run;
