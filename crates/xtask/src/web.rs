//! `cargo xtask web`: a folder that any static host can serve.

use std::collections::BTreeMap;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::json;

use crate::cross::{Cross, WEB};
use crate::{icon, machine, serve};

const MOST_COMPRESSED_BYTES: usize = 4_000_000;
const WORKER: &str = "offline.js";

/// Build the web version into target/site
#[derive(clap::Args)]
pub struct Arguments {
    /// Then serve it on this machine's loopback address
    #[arg(long)]
    serve: bool,
    /// The port to serve on; 0 picks a free one
    #[arg(long, default_value_t = 8000, requires = "serve")]
    port: u16,
    /// Serve what was built last
    #[arg(long, requires = "serve")]
    no_build: bool,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    if !arguments.no_build {
        build()?;
    }
    if arguments.serve { serve::run(&folder(), arguments.port) } else { Ok(()) }
}

fn folder() -> PathBuf {
    machine::target().join("site")
}

pub fn build() -> Result<()> {
    let cross = Cross::new(WEB)?;
    machine::run(&mut cross.cargo("build --profile web --package immunopolis --bin immunopolis"))?;
    let mut files = gather(&cross.products("web").join("immunopolis.wasm"))?;
    stamp_worker(&mut files);

    let folder = folder();
    machine::empty(&folder)?;
    files.iter().try_for_each(|(name, bytes)| fs::write(folder.join(name), bytes))?;
    let compressed: usize =
        files.values().map(|bytes| miniz_oxide::deflate::compress_to_vec(bytes, 6).len()).sum();
    eprintln!("{}: {:.2} MB compressed", folder.display(), compressed as f64 / 1e6);
    ensure!(compressed <= MOST_COMPRESSED_BYTES, "that is over {MOST_COMPRESSED_BYTES} bytes");
    Ok(())
}

/// Every file of the site, by name.
fn gather(wasm: &Path) -> Result<BTreeMap<String, Vec<u8>>> {
    let mut sources = vec![
        wasm.to_owned(),
        machine::source_of("miniquad", WEB)?.join("js/gl.js"),
        machine::source_of("quad-snd", WEB)?.join("js/audio.js"),
        machine::root().join("LICENSE"),
    ];
    for entry in fs::read_dir(machine::root().join("web/site"))? {
        sources.push(entry?.path());
    }
    let mut files = BTreeMap::new();
    for source in sources {
        let bytes = fs::read(&source).with_context(|| source.display().to_string())?;
        files.insert(source.file_name().unwrap_or_default().to_string_lossy().into_owned(), bytes);
    }
    for side in [192, 512] {
        files.insert(format!("icon-{side}.png"), icon::square(side)?);
    }
    Ok(files)
}

/// Tells the service worker what to keep. Any change to a file changes the worker, which is what
/// makes browsers update.
fn stamp_worker(files: &mut BTreeMap<String, Vec<u8>>) {
    let mut hasher = DefaultHasher::new();
    files.hash(&mut hasher);
    // Some hosts redirect `index.html` to the folder, and a redirect cannot answer a navigation.
    let names = files.keys().filter(|&name| name != WORKER);
    let kept: Vec<_> = names.map(|name| if name == "index.html" { "./" } else { name }).collect();
    let build = json!({ "version": format!("{:016x}", hasher.finish()), "files": kept });
    let line = format!("const BUILD = {build};\n");
    files.entry(WORKER.into()).or_default().splice(..0, line.bytes());
}
