//! Immunopolis: the app and its command line. The rules are in the libraries under `crates/`.
//!
//! ```text
//! platform ─▶ app ─▶ screens ─▶ ui ─▶ gfx::Canvas ─▶ shell ─▶ the window and the speaker
//! ```
//!
//! Only `shell`, `gfx::Gpu`, `audio::Speaker` and `platform` touch the engine, so the whole game
//! also runs with no window, as its tests do. Imports run one way, so no platform knows the game:
//! its entry point, here, hands the game to it.

mod alerts;
mod app;
mod audio;
mod beaten;
mod bookmark;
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
mod level_id;
mod logbook;
mod organ;
mod platform;
mod rack;
#[allow(dead_code, reason = "each platform has only some of the ways to launch")]
mod route;
mod router;
mod scene;
mod screens;
mod sensor;
mod shell;
mod stack;
#[cfg(test)]
mod tests;
mod texts;
mod ui;

#[cfg(not(any(target_arch = "wasm32", target_os = "android", target_os = "ios")))]
pub use cli::run;

/// Runs the app. iOS ends the process, so this does not return.
#[cfg(target_os = "ios")]
pub fn run() -> std::process::ExitCode {
    platform::ios::run(|phone| shell::run(phone, route::Route::Usual))
}

/// Starts the game on the page's canvas, and returns while it runs.
#[cfg(target_arch = "wasm32")]
pub fn run() -> std::process::ExitCode {
    platform::web::run(|page, query| shell::run(page, route::Route::from_query(&query)))
}

/// miniquad calls this from `QuadNative.activityOnCreate`, which Java calls once in a process.
#[cfg(all(feature = "android", target_os = "android"))]
#[expect(unsafe_code)]
#[unsafe(no_mangle)]
extern "C" fn quad_main() {
    platform::android::engine::run(|phone| shell::run(phone, route::Route::Usual));
}

/// Android's tests run on a desktop, where there is no miniquad to take this call.
#[cfg(all(feature = "android", not(target_os = "android")))]
#[expect(unsafe_code)]
#[unsafe(no_mangle)]
extern "system" fn Java_quad_1native_QuadNative_activityOnCreate(
    _: jni::EnvUnowned,
    _: jni::objects::JClass,
    _: jni::objects::JObject,
) {
    platform::android::engine::start(|phone| {
        let mut app = app::App::new(phone, route::Route::Usual);
        move || {
            app.frame();
            platform::android::engine::show(&app.ui.scene);
            app.end_frame();
        }
    });
}
