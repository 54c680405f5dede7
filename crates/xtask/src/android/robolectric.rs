//! Runs the app's Java on a simulated Android, against the game built for this machine.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs;

use anyhow::Result;

use super::tools::{Tools, jars_folder};
use super::{OLDEST_API, TARGET_API, class_path, package, sources, step};
use crate::machine;

const OPENED: [&str; 4] = ["java.lang", "java.util", "java.io", "jdk.internal.access"];

pub fn run(tools: &Tools) -> Result<()> {
    // With `--examples` the features are those of `cargo test`, whose work is then reused.
    machine::run(&mut machine::cargo(&format!(
        "build {} --lib --examples",
        crate::checks::EVERYTHING
    )))?;
    let (folder, library) = (step("tests"), |name| format!("{DLL_PREFIX}{name}{DLL_SUFFIX}"));
    machine::empty(&folder.join("com/android/tools"))?;
    let built = machine::target().join("debug").join(library("immunopolis_android"));
    fs::copy(built, folder.join(library("immunopolis")))?;
    let settings = format!(
        "android_merged_manifest={}\nandroid_resource_apk={}\n",
        sources().join("AndroidManifest.xml").display(),
        package::resources().display(),
    );
    fs::write(
        folder.join("com/android/tools/test_config.properties"),
        settings.replace('\\', "/"),
    )?;

    let jars = [tools.jars("test")?, tools.jars("build")?].concat();
    let path = class_path([folder.clone(), package::classes()].into_iter().chain(jars))?;
    let tests = sources().join("tests");
    let mut javac = tools.java("javac", "-encoding UTF-8 -Xlint:all,-classfile,-path -Werror -d");
    javac.arg(&folder).args(machine::files_below(&tests, ".java")?);
    machine::run(javac.env("CLASSPATH", &path))?;

    // A library loads into one class loader only, so each Android has a JVM of its own.
    for api in [OLDEST_API, TARGET_API] {
        let profile = format!("api-{api}");
        tools.jars(&profile)?;
        let mut java = tools.java(
            "java",
            &format!(
                "-XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED \
                 -Drobolectric.offline=true -Drobolectric.enabledSdks={api}"
            ),
        );
        java.args(OPENED.map(|package| format!("--add-opens=java.base/{package}=ALL-UNNAMED")));
        java.arg(format!("-Drobolectric.dependency.dir={}", jars_folder(&profile).display()));
        java.arg(format!("-Djava.library.path={}", folder.display()));
        java.arg("org.junit.runner.JUnitCore");
        for test in machine::files_below(&tests, "Test.java")? {
            let class = test.file_stem().unwrap_or_default();
            java.arg(format!("org.immunopolis.game.{}", class.display()));
        }
        machine::run(java.env("CLASSPATH", &path))?;
    }
    Ok(())
}
