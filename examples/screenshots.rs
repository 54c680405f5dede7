//! The game's side of `cargo xtask screenshots`, which passes its flags on to this.

use std::error::Error;
use std::path::PathBuf;

use arcade::Skill;
use clap::Parser;
use immunopolis::harness;

/// Photograph every screen of the game, or film a bot's play
#[derive(Parser)]
#[command(bin_name = "cargo xtask screenshots")]
struct Arguments {
    /// Where to put the pictures
    #[arg(long, value_name = "DIR", default_value = "target/screenshots")]
    out: PathBuf,
    /// A screen size in dp, such as 320x568 [default: a phone of 390x844]
    #[arg(long, value_parser = size)]
    size: Option<(f32, f32)>,
    /// The language of the texts
    #[arg(long, default_value = "en")]
    language: String,
    /// Only the screens whose names begin with one of these, such as panel,review
    #[arg(long, value_name = "WORDS", value_delimiter = ',', conflicts_with = "film")]
    only: Vec<String>,
    /// Film an average bot on this arcade level instead
    #[arg(long, value_name = "LEVEL")]
    film: Option<String>,
    /// When the film begins, in seconds of play
    #[arg(long, default_value_t = 20.0, requires = "film")]
    from: f64,
    /// Seconds between its frames
    #[arg(long, default_value_t = 0.15, requires = "film")]
    every: f64,
    /// How many frames it has
    #[arg(long, default_value_t = 12, requires = "film")]
    frames: u32,
}

fn size(text: &str) -> Result<(f32, f32), &'static str> {
    let side = |text: &str| text.parse().ok().filter(|side| (200.0..=2000.0).contains(side));
    let sides =
        text.split_once(['x', '×']).and_then(|(width, height)| side(width).zip(side(height)));
    sides.ok_or("expected WIDTHxHEIGHT, each from 200 to 2000")
}

fn main() -> Result<(), Box<dyn Error>> {
    let Arguments { out, size, language, only, film, from, every, frames } = Arguments::parse();
    std::fs::create_dir_all(&out)?;
    match film {
        Some(level) => harness::film(out, level, Skill::Average, (from, every, frames)),
        None => harness::screenshots(out, size, language, only),
    }
    .map_err(|problem| problem.to_string().into())
}
