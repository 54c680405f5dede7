//! Pictures of the tour, drawn by the game's own renderer.

use std::path::{Path, PathBuf};

use arcade::Skill;
use macroquad::texture::{RenderTargetParams, render_target_ex};
use textfile::Problem;

use super::bot::Performance;
use super::{Driver, PHONE, tour};
use crate::gfx::Gpu;
use crate::platform::Display;
use crate::platform::desktop::in_window;
use crate::route::Route;

/// Writes a PNG of every screen into `folder`, on a screen of `size` dp or else on a phone's.
/// If `only` has any words, it writes the screens whose names begin with one of them.
pub fn screenshots(
    folder: PathBuf,
    size: Option<(f32, f32)>,
    language: String,
    only: Vec<String>,
) -> Result<(), Problem> {
    let display =
        size.map_or(PHONE, |(width, height)| Display { width, height, insets: [0.0; 4], ..PHONE });
    in_window(async move {
        let gpu = Gpu::new();
        let is_wanted = |name: &str| only.is_empty() || only.iter().any(|it| name.starts_with(it));
        let shoot = |name: &str, game: &Driver| {
            if is_wanted(name) {
                photograph(&gpu, game, &folder.join(format!("{name}.png")));
            }
        };
        tour(display, &language, &mut |name, game| shoot(name, game));
        if is_wanted("street-") || only.iter().any(|word| word.starts_with("street-")) {
            let game = &mut Driver::new(display, &language, Route::Usual);
            super::city::postcards(game, &mut |name, game| shoot(name, game));
        }
    })
}

/// Writes `frames` pictures of a bot's play into `folder`, `gap_s` apart from `from_s` on.
pub fn film(
    folder: PathBuf,
    level: String,
    skill: Skill,
    (from_s, gap_s, frames): (f64, f64, u32),
) -> Result<(), Problem> {
    crate::catalog::level_of::<arcade::Level>(&level)
        .ok_or_else(|| Problem::new(format!("`{level}` is no arcade level")))?;
    in_window(async move {
        let (gpu, game) = (Gpu::new(), &mut Driver::new(PHONE, "en", Route::Usual));
        let mut bot = Performance::begin(game, &level, skill, 1);
        for frame in 0..frames {
            bot.until(game, from_s + gap_s * f64::from(frame));
            photograph(&gpu, game, &folder.join(format!("{level}-{frame:02}.png")));
        }
    })
}

fn photograph(gpu: &Gpu, game: &Driver, path: &Path) {
    let Display { width, height, px_per_dp, .. } = game.device().display;
    let params = RenderTargetParams { depth: true, ..RenderTargetParams::default() };
    let target = render_target_ex((width * px_per_dp) as u32, (height * px_per_dp) as u32, params);
    gpu.show(&game.app.ui.canvas, Some(target.render_pass.raw_miniquad_id()));
    target.texture.get_texture_data().export_png(&path.to_string_lossy());
    println!("{}", path.display());
}
