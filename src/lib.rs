//! Immunopolis: the app and its command line. The rules are in the libraries under `crates/`.
//!
//! ```text
//! platform ─▶ app ─▶ screens ─▶ ui ─▶ gfx::Canvas ─▶ shell ─▶ the window and the speaker
//! ```
//!
//! Only `shell`, `gfx::Gpu`, `audio::Speaker` and `platform` touch the engine, so the whole game
//! also runs with no window, as its tests do.

mod app;
mod audio;
#[cfg(not(target_arch = "wasm32"))]
mod catalog;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod gfx;
#[cfg(any(test, feature = "harness"))]
#[doc(hidden)]
pub mod harness;
mod launch;
mod organ;
mod platform;
mod screens;
mod shell;
#[cfg(test)]
mod tests;
mod texts;
mod ui;

#[cfg(not(target_arch = "wasm32"))]
pub use cli::run;
#[cfg(target_arch = "wasm32")]
pub use platform::web::run;
