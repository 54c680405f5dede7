//! A static server for trying the web version. It listens on loopback only.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::{fs, thread};

use anyhow::{Context, Result, ensure};

const LONGEST_REQUEST_BYTES: u64 = 64 * 1024;

pub fn run(folder: &Path, port: u16) -> Result<()> {
    ensure!(folder.is_dir(), "{} is not built; run `cargo xtask web`", folder.display());
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .with_context(|| format!("cannot listen on port {port}; choose another with --port"))?;
    println!("Serving on http://{}/ until you press Ctrl-C", listener.local_addr()?);
    for stream in listener.incoming().flatten() {
        // Browsers open connections that they never use, so each needs a thread of its own.
        let folder = folder.to_owned();
        thread::spawn(move || answer(&stream, &folder));
    }
    Ok(())
}

fn answer(mut stream: &TcpStream, folder: &Path) -> io::Result<()> {
    let lines = BufReader::new(stream.take(LONGEST_REQUEST_BYTES)).lines();
    let request: Vec<String> = lines.map_while(Result::ok).take_while(|l| !l.is_empty()).collect();
    let mut words = request.first().into_iter().flat_map(|line| line.split(' '));
    let (method, url) = (words.next(), words.next().unwrap_or_default());
    let (status, kind, body) = match lookup(folder, url) {
        Some(path) => ("200 OK", content_type(&path), fs::read(path)?),
        None => ("404 Not Found", "text/plain", b"Not found".to_vec()),
    };
    let head =
        format!("Content-Type: {kind}\r\nContent-Length: {}\r\nConnection: close", body.len());
    stream.write_all(format!("HTTP/1.1 {status}\r\n{head}\r\n\r\n").as_bytes())?;
    stream.write_all(if method == Some("HEAD") { &[] } else { &body })
}

/// The site is one flat folder, so an address can only name one of its entries.
fn lookup(folder: &Path, url: &str) -> Option<PathBuf> {
    let name = url.split('?').next()?.strip_prefix('/')?;
    let name = if name.is_empty() { "index.html" } else { name };
    let mut entries = fs::read_dir(folder).ok()?.flatten();
    entries.find(|entry| entry.file_name() == name).map(|entry| entry.path())
}

fn content_type(path: &Path) -> &'static str {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript",
        Some("json") => "application/json",
        Some("png") => "image/png",
        Some("wasm") => "application/wasm",
        _ => "text/plain; charset=utf-8",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_site_is_served() {
        let root = tempfile::tempdir().unwrap();
        let site = root.path().join("site");
        fs::create_dir(&site).unwrap();
        fs::write(site.join("index.html"), "").unwrap();
        fs::write(root.path().join("beside"), "").unwrap();
        assert_eq!(lookup(&site, "/?play=X"), Some(site.join("index.html")));
        assert_eq!(lookup(&site, "/../beside"), None);
    }
}
