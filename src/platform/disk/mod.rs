//! Saves and logs as files, for every platform that has files.

mod logs;
mod saves;
mod writer;

pub use logs::{LogFolder, News};
pub use saves::SaveFolder;
