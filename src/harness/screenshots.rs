//! Pictures of the tour, drawn by the game's own renderer.

use std::path::{Path, PathBuf};

use macroquad::texture::render_target;
use textfile::Problem;

use super::{Driver, PHONE, tour};
use crate::gfx::Gpu;
use crate::platform::Display;
use crate::platform::desktop::in_window;

/// Writes a PNG of every screen into `folder`, on a screen of `size` dp or else on a phone's.
pub fn screenshots(
    folder: PathBuf,
    size: Option<(f32, f32)>,
    language: String,
) -> Result<(), Problem> {
    let display =
        size.map_or(PHONE, |(width, height)| Display { width, height, insets: [0.0; 4], ..PHONE });
    in_window(async move {
        let gpu = Gpu::new();
        tour(display, &language, &mut |name, game| {
            photograph(&gpu, game, &folder.join(format!("{name}.png")));
        });
    })
}

fn photograph(gpu: &Gpu, game: &Driver, path: &Path) {
    let Display { width, height, px_per_dp, .. } = game.device().display;
    let target = render_target((width * px_per_dp) as u32, (height * px_per_dp) as u32);
    gpu.show(&game.app.ui.canvas, Some(target.render_pass.raw_miniquad_id()));
    target.texture.get_texture_data().export_png(&path.to_string_lossy());
    println!("{}", path.display());
}
