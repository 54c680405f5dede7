//! Checks a finished APK for what would keep it from installing or loading.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use object::read::elf::{Dyn, ElfFile, FileHeader};
use object::{Endianness, Object, ObjectSegment, ObjectSymbol, elf};

use super::library::{Abi, PAGE_BYTES};
use super::stand_ins::{self, LIST, System};
use super::tools::Tools;
use super::{OLDEST_API, TARGET_API, natives, step};
use crate::machine::{self, output};

const MOST_BYTES: u64 = 20_000_000;

pub fn run(tools: &Tools, apk: &Path, abis: &[Abi]) -> Result<()> {
    let bytes = apk.metadata()?.len();
    ensure!(bytes <= MOST_BYTES, "the APK has {bytes} bytes, which is over {MOST_BYTES}");
    machine::run(tools.android("apksigner", "verify").arg(apk))?;
    let alignment = output(tools.android("zipalign", "-c -v 4").arg(apk))?;
    ensure!(alignment.contains("resources.arsc (OK)"), "API 30 wants resources.arsc uncompressed");
    check_manifest(&output(tools.android("aapt2", "dump badging").arg(apk))?)?;

    let unpacked = step("unpacked");
    machine::empty(&unpacked)?;
    output(tools.java("jar", "--extract --file").arg(apk).current_dir(&unpacked))?;
    let dex = output(tools.android("dexdump", "").arg(unpacked.join("classes.dex")))?;
    let exports = natives::check(&dex)?;
    // The NDK's libraries for the oldest API are themselves the list, and the linker has used it.
    let system = tools.ndk.is_none().then(stand_ins::system).transpose()?;
    for abi in abis {
        let library = Library::read(&fs::read(unpacked.join(abi.path_in_apk()))?)?;
        library.check(&exports, system.as_ref()).with_context(|| abi.path_in_apk())?;
        let (imports, needs) = (library.imports.len(), Vec::from_iter(library.needs).join(" "));
        eprintln!("{}: {} native methods, {imports} imports from {needs}", abi.name, exports.len());
    }
    Ok(())
}

fn check_manifest(badging: &str) -> Result<()> {
    // Newer tools say `minSdkVersion`, and older ones `sdkVersion`.
    let (oldest, target) = (format!("dkVersion:'{OLDEST_API}'"), format!("Version:'{TARGET_API}'"));
    for fact in [&oldest, &target, "launchable-activity", "application-icon"] {
        ensure!(badging.contains(fact), "the manifest lacks {fact}");
    }
    for permission in badging.lines().filter(|line| line.starts_with("uses-permission")) {
        ensure!(permission.ends_with(".VIBRATE'"), "the game may only vibrate, but {permission}");
    }
    Ok(())
}

/// What Android's loader looks at.
#[derive(Clone)]
struct Library {
    alignment: u64,
    needs: BTreeSet<String>,
    /// Those that must be found. A weak import may be missing.
    imports: BTreeSet<String>,
    exports: BTreeSet<String>,
}

impl Library {
    fn read(bytes: &[u8]) -> Result<Self> {
        match object::FileKind::parse(bytes)? {
            object::FileKind::Elf32 => Self::read_as::<elf::FileHeader32<Endianness>>(bytes),
            _ => Self::read_as::<elf::FileHeader64<Endianness>>(bytes),
        }
    }

    fn read_as<Header: FileHeader<Endian = Endianness>>(bytes: &[u8]) -> Result<Self> {
        let file = ElfFile::<Header>::parse(bytes)?;
        let (endian, sections) = (file.endian(), file.elf_section_table());
        let (entries, names) = sections.dynamic(endian, bytes)?.context("it is not a library")?;
        let mut needs = BTreeSet::new();
        for entry in entries.iter().filter(|entry| entry.tag32(endian) == Some(elf::DT_NEEDED)) {
            let name = entry.string(endian, sections.strings(endian, bytes, names)?)?;
            needs.insert(str::from_utf8(name)?.to_owned());
        }
        let symbols = |undefined| {
            let strong = file.dynamic_symbols().filter(|symbol| !symbol.is_weak());
            let chosen = strong.filter(|symbol| symbol.is_undefined() == undefined);
            chosen.map(|symbol| symbol.name().map(str::to_owned)).collect::<Result<_, _>>()
        };
        let alignment = file.segments().map(|segment| segment.align()).min().unwrap_or(0);
        Ok(Self { alignment, needs, imports: symbols(true)?, exports: symbols(false)? })
    }

    fn check(&self, natives: &[String], system: Option<&System>) -> Result<()> {
        ensure!(self.alignment >= PAGE_BYTES, "it is aligned for {}-byte pages", self.alignment);
        for native in natives {
            ensure!(self.exports.contains(native), "it does not export {native}");
        }
        let Some(system) = system else { return Ok(()) };
        for need in &self.needs {
            ensure!(system.contains_key(need), "it needs {need}, which is not in android/{LIST}");
        }
        for import in &self.imports {
            let home = system.iter().find(|(_, symbols)| symbols.contains(import));
            let (home, _) = home.with_context(|| format!("{import} is not in android/{LIST}"))?;
            ensure!(self.needs.contains(home), "it imports {import} but does not name {home}");
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_library_that_android_would_not_load_is_refused() {
        let set = |name: &str| BTreeSet::from([name.to_owned()]);
        let (needs, imports, exports) = (set("libc.so"), set("malloc"), set("Java_a_B_c"));
        let good = Library { alignment: PAGE_BYTES, needs, imports, exports };
        let system = stand_ins::system().unwrap();
        let check = |library: Library| library.check(&["Java_a_B_c".into()], Some(&system));
        check(good.clone()).unwrap();
        for (bad, cause) in [
            (Library { alignment: 4096, ..good.clone() }, "4096-byte pages"),
            (Library { exports: set("other"), ..good.clone() }, "does not export"),
            (Library { needs: set("libaaudio.so"), ..good.clone() }, "needs libaaudio.so"),
            (Library { needs: set("libm.so"), ..good.clone() }, "does not name libc.so"),
            (Library { imports: set("getrandom"), ..good.clone() }, "getrandom is not in"),
        ] {
            assert!(check(bad).unwrap_err().to_string().contains(cause), "{cause}");
        }
    }

    #[test]
    fn the_network_permission_is_refused() {
        let good = "sdkVersion:'24'\ntargetSdkVersion:'36'\nlaunchable-activity\napplication-icon";
        check_manifest(good).unwrap();
        let online = format!("{good}\nuses-permission: name='android.permission.INTERNET'");
        assert!(check_manifest(&online).is_err());
    }
}
