//! `cargo xtask screenshots`: every screen of the real game, as PNG files.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use resvg::tiny_skia::{FilterQuality, Pixmap, PixmapPaint, Transform};

use crate::machine::{self, command};

/// The pictures in `docs`, and the screens in each.
const STRIPS: [(&str, &str); 2] = [
    ("screens", "map-asia swipe tap drag puzzle street-north-america"),
    (
        "driving",
        "street-oceania street-europe street-north-america street-south-america street-asia street-africa",
    ),
];

/// Photograph every screen of the game into target/screenshots; `--help` lists the flags
#[derive(clap::Args)]
#[command(disable_help_flag = true)]
pub struct Arguments {
    /// Redraw the pictures of the README and the manual too
    #[arg(long, conflicts_with = "flags")]
    readme: bool,
    #[arg(allow_hyphen_values = true)]
    flags: Vec<OsString>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let build =
        format!("build {} --features harness --example screenshots", crate::checks::EVERYTHING);
    machine::run(&mut machine::cargo(&build))?;
    let program = machine::target().join("debug/examples/screenshots");
    machine::run(on_a_display(&program)?.args(&arguments.flags))?;
    STRIPS
        .into_iter()
        .filter(|_| arguments.readme)
        .try_for_each(|(name, screens)| draw_strip(name, screens))
}

/// A few screens side by side, at half size.
fn draw_strip(name: &str, screens: &str) -> Result<()> {
    const GAP_PX: u32 = 10;
    let load =
        |name| Pixmap::load_png(machine::root().join(format!("target/screenshots/{name}.png")));
    let screens = screens.split(' ').map(load).collect::<Result<Vec<_>, _>>()?;
    let (pitch, height) = (screens[0].width() / 2 + GAP_PX, screens[0].height() / 2);
    let mut strip =
        Pixmap::new(pitch * screens.len() as u32 - GAP_PX, height).context("no area")?;
    let paint = PixmapPaint { quality: FilterQuality::Bilinear, ..PixmapPaint::default() };
    for (place, screen) in (0..).zip(&screens) {
        let placed = Transform::from_scale(0.5, 0.5).post_translate((pitch * place) as f32, 0.0);
        strip.draw_pixmap(0, 0, screen.as_ref(), &paint, placed, None);
    }
    Ok(strip.save_png(machine::root().join(format!("docs/{name}.png")))?)
}

/// `program`, on a virtual display if this is Linux.
pub fn on_a_display(program: &Path) -> Result<Command> {
    if !cfg!(target_os = "linux") {
        return Ok(command(program, ""));
    }
    if machine::find("apt-get").is_some() {
        machine::install("xvfb xauth libgl1 libgl1-mesa-dri libxi6 libxkbcommon0")?;
    }
    let mut xvfb = command(machine::need("xvfb-run", "xvfb")?, "--auto-servernum");
    xvfb.arg("--server-args=-screen 0 1280x1024x24").arg(program);
    Ok(xvfb)
}
