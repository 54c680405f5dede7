//! The game as a native library, for each kind of processor.

use std::fs;
use std::path::Path;

use anyhow::Result;
use object::Architecture;

use super::tools::Tools;
use super::{OLDEST_API, stand_ins};
use crate::cross::{ANDROID, Cross};
use crate::machine;

pub const PAGE_BYTES: u64 = 16 << 10;
const FILE: &str = "libimmunopolis.so";

/// A kind of processor, under the name that each tool has for it.
pub struct Abi {
    pub name: &'static str,
    pub rust: &'static str,
    clang: &'static str,
    pub elf: Architecture,
}

pub const ABIS: [Abi; 3] = [
    Abi { name: "arm64-v8a", rust: ANDROID, clang: ANDROID, elf: Architecture::Aarch64 },
    Abi {
        name: "armeabi-v7a",
        rust: "armv7-linux-androideabi",
        clang: "armv7a-linux-androideabi",
        elf: Architecture::Arm,
    },
    Abi {
        name: "x86_64",
        rust: "x86_64-linux-android",
        clang: "x86_64-linux-android",
        elf: Architecture::X86_64,
    },
];

impl Abi {
    pub fn path_in_apk(&self) -> String {
        format!("lib/{}/{FILE}", self.name)
    }
}

pub fn build(tools: &Tools, abi: &Abi, destination: &Path) -> Result<()> {
    let cross = Cross::new(abi.rust)?;
    let mut cargo = cross.cargo("rustc --profile web --package immunopolis-android");
    // These go to every crate, because one of quad-snd's dependencies is a shared library too.
    let (flags, to_linker) = if let Some(ndk) = &tools.ndk {
        let ending = if cfg!(windows) { ".cmd" } else { "" };
        let clang = ndk.join(format!("{}{OLDEST_API}-clang{ending}", abi.clang));
        (vec![format!("-Clinker={}", clang.display())], "-Wl,")
    } else {
        cargo.args(["--features", "no-unwinder"]);
        let search = format!("-Lnative={}", stand_ins::build(&cross, abi)?.display());
        (vec![format!("-Clinker={}", cross.lld()), "-Clinker-flavor=ld.lld".into(), search], "")
    };
    let options = [
        format!("-zmax-page-size={PAGE_BYTES}"),
        format!("--soname={FILE}"),
        "--no-undefined".into(),
        "--error-limit=0".into(),
    ];
    cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f")).arg("--");
    machine::run(cargo.args(options.map(|option| format!("-Clink-arg={to_linker}{option}"))))?;

    destination.parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::copy(cross.products("web").join("libimmunopolis_android.so"), destination)?;
    Ok(())
}
