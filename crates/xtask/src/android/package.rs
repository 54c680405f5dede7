//! From sources to a signed APK.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use super::tools::{Tools, numbers_in};
use super::{OLDEST_API, TARGET_API, class_path, sources, step};
use crate::icon;
use crate::machine::{self, run};

const PASSWORD: &str = "IMMUNOPOLIS_KEYSTORE_PASSWORD";
/// Launchers scale these down from the highest density: 48 dp, and 72% of a layer's 108 dp.
const ICON_PX: u32 = 192;
const PICTURE_PX: u32 = 312;

/// The arguments that tell `apksigner` which key to use.
pub struct Key(Vec<OsString>);

pub fn own_key(keystore: &Path, alias: Option<&str>) -> Result<Key> {
    ensure!(keystore.is_file(), "there is no keystore at {}", keystore.display());
    let mut key = vec!["--ks".into(), std::path::absolute(keystore)?.into()];
    key.extend(alias.into_iter().flat_map(|alias| ["--ks-key-alias".into(), alias.into()]));
    if env::var_os(PASSWORD).is_some() {
        key.extend(["--ks-pass".into(), format!("env:{PASSWORD}").into()]);
    }
    Ok(Key(key))
}

/// The key that Android's own tools use. It is kept outside `target`, since a phone takes an
/// update only under the same key, and a reinstall loses the player's progress.
pub fn debug_key(tools: &Tools) -> Result<Key> {
    let folder = env::home_dir().context("no home folder for the debug key")?.join(".android");
    let keystore = folder.join("debug.keystore");
    if !keystore.exists() {
        fs::create_dir_all(folder)?;
        let arguments = "-genkeypair -alias androiddebugkey -storepass android -keypass android \
                         -keyalg RSA -keysize 2048 -validity 10950 -keystore";
        let mut keytool = tools.java("keytool", arguments);
        run(keytool.arg(&keystore).args(["-dname", "CN=Android Debug,O=Android,C=US"]))?;
    }
    let key = "--ks-key-alias androiddebugkey --ks-pass pass:android --ks".split(' ');
    Ok(Key(key.map(OsString::from).chain([keystore.into()]).collect()))
}

pub fn classes() -> PathBuf {
    step("classes")
}

/// The manifest and the resources, as an APK with no code.
pub fn resources() -> PathBuf {
    step("resources.apk")
}

pub fn compile_java(tools: &Tools, dex: &Path) -> Result<()> {
    let jars = class_path(tools.jars("build")?)?;
    machine::empty(&classes())?;
    // Left out: that Java 8 is old, and that Android's own classes name absent annotations.
    let arguments = "--release 8 -encoding UTF-8 -Xlint:all,-options,-classfile -Werror -d";
    let mut javac = tools.java("javac", arguments);
    javac.arg(classes()).arg("-classpath").arg(&jars);
    run(javac.args(machine::files_below(&sources().join("java"), ".java")?))?;

    let mut dx = tools.java("java", "-classpath");
    dx.arg(jars).args(["com.android.dx.command.Main", "--dex"]);
    dx.arg(format!("--min-sdk-version={OLDEST_API}")).arg(format!("--output={}", dex.display()));
    run(dx.arg(classes()))
}

/// Packs the resources and the files in `contents`. Returns the signed APK.
pub fn assemble(tools: &Tools, contents: &Path, key: &Key) -> Result<PathBuf> {
    link_resources(tools)?;
    let [packed, aligned, signed] = ["packed.apk", "aligned.apk", "signed.apk"].map(step);
    fs::copy(resources(), &packed)?;
    fs::create_dir_all(contents.join("assets"))?;
    fs::copy(machine::root().join("LICENSE"), contents.join("assets/LICENSE"))?;
    let mut jar = tools.java("jar", "--update --no-manifest --file");
    jar.arg(&packed).current_dir(contents);
    for file in machine::files_below(contents, "")? {
        jar.arg(file.strip_prefix(contents)?);
    }
    run(&mut jar)?;
    run(tools.android("zipalign", "-f 4").arg(packed).arg(&aligned))?;
    run(tools.android("apksigner", "sign").args(&key.0).arg("--out").arg(&signed).arg(aligned))?;
    Ok(signed)
}

fn link_resources(tools: &Tools) -> Result<()> {
    let (drawn, bitmaps) = (step("res"), step("res/mipmap-xxxhdpi"));
    machine::empty(&bitmaps)?;
    fs::write(bitmaps.join("icon.png"), icon::round(ICON_PX)?)?;
    fs::write(bitmaps.join("picture.png"), icon::square(PICTURE_PX)?)?;

    let version = env!("CARGO_PKG_VERSION");
    let code = numbers_in(version).iter().take(3).fold(0, |code, part| code * 1000 + part);
    let arguments = format!(
        "link --min-sdk-version {OLDEST_API} --target-sdk-version {TARGET_API} \
         --version-name {version} --version-code {code} --manifest android/AndroidManifest.xml -I"
    );
    let mut link = tools.android("aapt2", &arguments);
    link.arg(&tools.framework).arg("-o").arg(resources());
    for (folder, compiled) in [(sources().join("res"), "written.zip"), (drawn, "drawn.zip")] {
        run(tools.android("aapt2", "compile --dir").arg(folder).arg("-o").arg(step(compiled)))?;
        link.arg(step(compiled));
    }
    run(&mut link)
}
