//! The game's side of `cargo xtask screenshots`: `screenshots FOLDER LANGUAGE [WIDTH HEIGHT]`.

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (folder, language, size) = match arguments.as_slice() {
        [folder, language] => (folder, language, None),
        [folder, language, width, height] => {
            (folder, language, Some((width.parse()?, height.parse()?)))
        }
        _ => return Err("use `cargo xtask screenshots`".into()),
    };
    std::fs::create_dir_all(folder)?;
    Ok(immunopolis::harness::screenshots(folder.into(), size, language.clone())?)
}
