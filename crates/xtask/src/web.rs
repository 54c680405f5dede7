//! `cargo xtask web`: a folder that any static host can serve.

use std::collections::BTreeMap;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::Tree;
use serde_json::{Value, json};

use crate::cross::{Cross, WEB};
use crate::{machine, serve};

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
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    files.iter().try_for_each(|(name, bytes)| fs::write(folder.join(name), bytes))?;
    let compressed: usize =
        files.values().map(|bytes| miniz_oxide::deflate::compress_to_vec(bytes, 6).len()).sum();
    eprintln!("{}: {:.2} MB compressed", folder.display(), compressed as f64 / 1e6);
    ensure!(compressed <= MOST_COMPRESSED_BYTES, "that is over {MOST_COMPRESSED_BYTES} bytes");
    Ok(())
}

/// Every file of the site, by name.
fn gather(wasm: &Path) -> Result<BTreeMap<String, Vec<u8>>> {
    let metadata = machine::cargo(&format!("metadata --format-version 1 --filter-platform {WEB}"));
    let metadata: Value = serde_json::from_str(&machine::output(&mut { metadata })?)?;
    let mut sources = vec![
        wasm.to_owned(),
        source_of("miniquad", &metadata)?.join("js/gl.js"),
        source_of("quad-snd", &metadata)?.join("js/audio.js"),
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
        files.insert(format!("icon-{side}.png"), icon(side)?);
    }
    Ok(files)
}

fn source_of(name: &str, metadata: &Value) -> Result<PathBuf> {
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let package = packages.find(|package| package["name"] == name);
    let manifest = package.and_then(|package| package["manifest_path"].as_str());
    Ok(Path::new(manifest.with_context(|| format!("{name} is not a dependency"))?)
        .with_file_name(""))
}

/// The app's icon as a PNG, `side` pixels square.
fn icon(side: u32) -> Result<Vec<u8>> {
    let svg = fs::read(machine::root().join("assets/icon.svg"))?;
    let tree = Tree::from_data(&svg, &Default::default(), &Default::default())?;
    let mut pixmap = Pixmap::new(side, side).context("an icon with no area")?;
    let scale = side as f32 / tree.size().width();
    resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixmap.as_mut());
    Ok(pixmap.encode_png()?)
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
