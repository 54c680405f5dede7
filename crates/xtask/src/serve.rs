//! A static server for trying the web version. It listens on loopback only.

use std::fs::{self, File};
use std::net::Ipv4Addr;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use tiny_http::{Header, Response, Server};

pub fn run(folder: &Path, port: u16) -> Result<()> {
    ensure!(folder.is_dir(), "{} is not built; run `cargo xtask web`", folder.display());
    let server = Server::http((Ipv4Addr::LOCALHOST, port)).map_err(|error| {
        anyhow!("cannot listen on port {port}: {error}; choose another with --port")
    })?;
    println!("Serving on http://{}/ until you press Ctrl-C", server.server_addr());
    for request in server.incoming_requests() {
        let found =
            lookup(folder, request.url()).and_then(|path| Some((File::open(&path).ok()?, path)));
        let response = match found {
            Some((file, path)) => {
                Response::from_file(file).with_header(content_type(&path)?).boxed()
            }
            None => Response::from_string("Not found").with_status_code(404).boxed(),
        };
        // A browser that hangs up is no fault of the server's.
        let _ = request.respond(response);
    }
    Ok(())
}

/// The site is one flat folder, so an address can only name one of its entries.
fn lookup(folder: &Path, url: &str) -> Option<PathBuf> {
    let name = url.split('?').next()?.strip_prefix('/')?;
    let name = if name.is_empty() { "index.html" } else { name };
    let mut entries = fs::read_dir(folder).ok()?.flatten();
    entries.find(|entry| entry.file_name() == name).map(|entry| entry.path())
}

fn content_type(path: &Path) -> Result<Header> {
    let kind = match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript",
        Some("json") => "application/json",
        Some("png") => "image/png",
        Some("wasm") => "application/wasm",
        _ => "text/plain; charset=utf-8",
    };
    Header::from_bytes("Content-Type", kind).map_err(|()| anyhow!("a bad header"))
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
