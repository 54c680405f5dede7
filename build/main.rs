//! Turns `assets/` into what the binary embeds: one picture of sprites, one of letters, and
//! the map.

#[path = "../src/gfx/atlas_format.rs"]
mod atlas_format;
mod bakery;
mod font;
mod map;
#[path = "../src/gfx/map_format.rs"]
mod map_format;
mod packing;
mod sprites;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use nanoserde::SerBin;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const FONT: &str = "assets/font/InterVariable.ttf";
const GEOJSON: &str = "assets/data/continents.geojson";

/// Whatever decides what is baked.
const SOURCES: [&str; 7] = [
    "assets/art",
    "assets/icon.svg",
    FONT,
    GEOJSON,
    "build",
    "src/gfx/atlas_format.rs",
    "src/gfx/map_format.rs",
];

fn main() -> Result<()> {
    // `include_dir!` would not notice a new file in `levels` by itself.
    for source in SOURCES.into_iter().chain(["levels"]) {
        println!("cargo::rerun-if-changed={source}");
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    bakery::fill(&out, &SOURCES, bake)?;
    if env::var("CARGO_CFG_TARGET_OS")? == "linux" {
        stand_in_for_alsa(&out)?;
    }
    Ok(())
}

fn bake(out: &Path) -> Result<()> {
    let (sprites, faces) = std::thread::scope(|scope| {
        let faces =
            scope.spawn(|| font::bake(Path::new(FONT), out).map_err(|error| error.to_string()));
        (sprites::bake(Path::new("assets/art"), out), faces.join())
    });
    let faces = faces.map_err(|_| "the font could not be baked")??;
    let atlas = atlas_format::Atlas { sprites: sprites?, faces };
    fs::write(out.join("atlas.bin"), atlas.serialize_bin())?;
    map::bake(Path::new(GEOJSON), out)?;
    sprites::bake_window_icons(Path::new("assets/icon.svg"), out)
}

/// quad-snd links `-lasound`, which needs ALSA's dev package. An empty archive satisfies the
/// linker, and `src/platform/alsa.rs` finds the real library when the game runs.
fn stand_in_for_alsa(out: &Path) -> Result<()> {
    fs::write(out.join("libasound.a"), "!<arch>\n")?;
    println!("cargo::rustc-link-search=native={}", out.display());
    Ok(())
}
