//! Android's system libraries as far as a linker cares: their names, and the names in them.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use object::write::{Object, StandardSection, Symbol, SymbolSection};
use object::{BinaryFormat, Endianness, SymbolFlags, SymbolKind, SymbolScope};

use super::library::Abi;
use super::{sources, step};
use crate::cross::Cross;
use crate::machine;

pub const LIST: &str = "system-symbols.txt";

/// The symbols that the game may import, by library.
pub type System = BTreeMap<String, BTreeSet<String>>;

pub fn system() -> Result<System> {
    let (text, mut system, mut library) =
        (fs::read_to_string(sources().join(LIST))?, System::new(), None);
    for word in text.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace) {
        if let Some(name) = word.strip_suffix(':') {
            library = Some(system.entry(name.into()).or_default());
        } else {
            let symbols = library.as_mut();
            symbols.with_context(|| format!("{LIST}: {word} has no library"))?.insert(word.into());
        }
    }
    Ok(system)
}

/// Returns their folder.
pub fn build(cross: &Cross, abi: &Abi) -> Result<PathBuf> {
    let folder = step("stand-ins").join(abi.name);
    machine::empty(&folder)?;
    for (library, symbols) in system()? {
        let object = folder.join(&library).with_extension("o");
        fs::write(&object, defining(&symbols, abi)?)?;
        let mut link = cross.link()?;
        link.args(["--shared", "--soname", &library]).arg(object);
        machine::output(link.arg("-o").arg(folder.join(library)))?;
    }
    // android/rust/lib.rs has what the standard library wants from this one.
    fs::write(folder.join("libunwind.a"), "!<arch>\n")?;
    Ok(folder)
}

fn defining(symbols: &BTreeSet<String>, abi: &Abi) -> Result<Vec<u8>> {
    let mut object = Object::new(BinaryFormat::Elf, abi.elf, Endianness::Little);
    for name in symbols {
        let (section, kind) = if name.starts_with("SL_IID_") {
            (StandardSection::Data, SymbolKind::Data)
        } else {
            (StandardSection::Text, SymbolKind::Text)
        };
        let section = object.section_id(section);
        let value = object.append_section_data(section, &[0; 8], 8);
        object.add_symbol(Symbol {
            name: name.clone().into_bytes(),
            value,
            size: 8,
            kind,
            scope: SymbolScope::Dynamic,
            weak: false,
            section: SymbolSection::Section(section),
            flags: SymbolFlags::None,
        });
    }
    Ok(object.write()?)
}
