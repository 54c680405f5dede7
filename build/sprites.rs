//! Renders every `<symbol>` of the SVG sheets, and names it in the `Sprite` enum.
//!
//! A symbol's `width` and `height` are its size in the atlas, in pixels. The sheets share their
//! ids, so that one can use the filters and parts of another.

use std::fs;
use std::path::Path;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, roxmltree};

use crate::Result;
use crate::atlas_format::Region;
use crate::packing::{Picture, pack};

/// Keeps neighbours apart down to the third mipmap.
const GAP_PX: usize = 8;

/// Writes `sprites.png`, with premultiplied alpha, and `sprite.rs`.
pub fn bake(art: &Path, out: &Path) -> Result<Vec<Region>> {
    let mut sheets =
        fs::read_dir(art)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    sheets.retain(|path| path.extension().is_some_and(|extension| extension == "svg"));
    sheets.sort();
    let mut library = String::new();
    for sheet in sheets {
        let text = fs::read_to_string(&sheet)?;
        let document =
            roxmltree::Document::parse(&text).map_err(|e| format!("{}: {e}", sheet.display()))?;
        library += &text[document.root_element().range()];
    }
    let (names, pictures): (Vec<_>, Vec<_>) =
        render_symbols(&format!("<defs>{library}</defs>"))?.into_iter().unzip();
    let declaration = format!(
        "/// A `<symbol>` in `assets/art`.\n#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]\n\
         #[strum(serialize_all = \"kebab-case\")]\n\
         pub enum Sprite {{ {} }}",
        names.join(", ")
    );
    fs::write(out.join("sprite.rs"), declaration)?;
    pack(&pictures, png::ColorType::Rgba, GAP_PX, &out.join("sprites.png"))
}

fn render_symbols(defs: &str) -> Result<Vec<(String, Picture)>> {
    let document = roxmltree::Document::parse(defs)?;
    let symbols = document.descendants().filter(|node| node.has_tag_name("symbol"));
    symbols
        .map(|symbol| {
            let attribute =
                |name| symbol.attribute(name).ok_or_else(|| format!("a symbol has no {name}"));
            let id = attribute("id")?;
            let (width, height) = (attribute("width")?.parse()?, attribute("height")?.parse()?);
            let size = format!(r#"width="{width}" height="{height}""#);
            let svg = format!(
                r##"<svg xmlns="http://www.w3.org/2000/svg" {size}>
                    {defs}<use href="#{id}" {size}/></svg>"##
            );
            let tree = usvg::Tree::from_str(&svg, &Default::default(), &Default::default())?;
            let mut pixmap = Pixmap::new(width, height).ok_or("a symbol has no area")?;
            resvg::render(&tree, Transform::identity(), &mut pixmap.as_mut());
            let (width, height) = (width as usize, height as usize);
            // Six bits a channel look the same here, and make the file a third smaller.
            let bytes = pixmap.take().into_iter().map(|byte| byte & 0xfc | byte >> 6).collect();
            Ok((camel_case(id), Picture { width, height, bytes }))
        })
        .collect()
}

fn camel_case(id: &str) -> String {
    id.split('-').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

/// Writes `icons.png`: the app's icon at 64, 32 and 16 pixels, side by side.
pub fn bake_window_icons(icon: &Path, out: &Path) -> Result<()> {
    let tree = usvg::Tree::from_data(&fs::read(icon)?, &Default::default(), &Default::default())?;
    let mut strip = Pixmap::new(112, 64).ok_or("no area")?;
    for (left, side) in [(0.0, 64.0), (64.0, 32.0), (96.0, 16.0)] {
        let scale = side / tree.size().width();
        let place = Transform::from_scale(scale, scale).post_translate(left, 0.0);
        resvg::render(&tree, place, &mut strip.as_mut());
    }
    Ok(strip.save_png(out.join("icons.png"))?)
}
