//! `cargo xtask screenshots`: every screen of the real game, as PNG files.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::machine::{self, command};

/// Photograph every screen of the game into target/screenshots; `--help` lists the flags
#[derive(clap::Args)]
#[command(disable_help_flag = true)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    flags: Vec<OsString>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    machine::run(&mut machine::cargo("build --features harness --example screenshots"))?;
    let program = machine::target().join("debug/examples/screenshots");
    machine::run(on_a_display(&program)?.args(&arguments.flags))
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
