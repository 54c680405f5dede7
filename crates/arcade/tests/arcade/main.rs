//! The rules of the arcade, one test a rule, all played through touches.

mod common;
mod drag;
mod level_files;
mod rig;
mod swipe;
mod tap;
