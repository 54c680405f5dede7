//! `cargo xtask screenshots`: every screen of the real game, as PNG files.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::machine::{self, command};

/// Photograph every screen of the game, on a phone of 390×844 dp
#[derive(clap::Args)]
pub struct Arguments {
    /// Where to put them [default: target/screenshots]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Another screen size in dp, such as 320x568
    #[arg(long, value_parser = size)]
    size: Option<(u16, u16)>,
    /// The language of the texts
    #[arg(long, default_value = "en")]
    language: String,
}

fn size(text: &str) -> Result<(u16, u16), &'static str> {
    let side = |text: &str| text.parse().ok().filter(|side| (200..=2000).contains(side));
    let sides =
        text.split_once(['x', '×']).and_then(|(width, height)| side(width).zip(side(height)));
    sides.ok_or("expected WIDTHxHEIGHT, each from 200 to 2000")
}

pub fn run(arguments: &Arguments) -> Result<()> {
    machine::run(&mut machine::cargo("build --features harness --example screenshots"))?;
    let folder = arguments.out.clone().unwrap_or(machine::target().join("screenshots"));
    let mut program = on_a_display(&machine::target().join("debug/examples/screenshots"))?;
    program.arg(std::path::absolute(folder)?).arg(&arguments.language);
    program.args(arguments.size.iter().flat_map(|(w, h)| [w.to_string(), h.to_string()]));
    machine::run(&mut program)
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
