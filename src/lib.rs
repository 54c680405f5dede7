//! Immunopolis: the app and its command line. The rules are in the libraries under `crates/`.
//!
//! ```text
//! platform ─▶ app ─▶ screens ─▶ ui ─▶ gfx::Canvas ─▶ shell ─▶ the window and the speaker
//! ```
//!
//! Only `shell`, `gfx::Gpu`, `audio::Speaker` and `platform` touch the engine, so the whole game
//! also runs with no window, as its tests do.

mod alerts;
mod app;
mod audio;
mod catalog;
#[cfg(not(any(target_arch = "wasm32", target_os = "android", target_os = "ios")))]
mod cli;
mod game;
mod gfx;
#[cfg(any(test, feature = "harness"))]
#[doc(hidden)]
pub mod harness;
mod importing;
mod journey;
#[allow(dead_code, reason = "each platform has only some of the ways to launch")]
mod launch;
mod logbook;
mod organ;
mod platform;
mod screens;
mod sensor;
mod shell;
#[cfg(test)]
mod tests;
mod texts;
mod ui;

#[cfg(not(any(target_arch = "wasm32", target_os = "android", target_os = "ios")))]
pub use cli::run;
#[cfg(target_os = "ios")]
pub use platform::ios::run;
#[cfg(target_arch = "wasm32")]
pub use platform::web::run;
