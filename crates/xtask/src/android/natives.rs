//! Compares each native method in the dex with the Rust function behind it.
//!
//! An export's name says nothing of its parameters, so a mismatch would link, load and then
//! corrupt memory. Only the source can tell.

use std::fs;

use anyhow::{Context, Result, ensure};

use crate::cross::ANDROID;
use crate::machine;

/// Returns the exports that the dex needs. `dump` is what `dexdump` prints.
pub fn check(dump: &str) -> Result<Vec<String>> {
    let rust = fs::read_to_string(machine::root().join("src/platform/android/java.rs"))?
        + &fs::read_to_string(
            machine::source_of("miniquad", ANDROID)?.join("src/native/android.rs"),
        )?;
    compare(dump, &rust)
}

fn compare(dump: &str, rust: &str) -> Result<Vec<String>> {
    let (mut class, mut name, mut signature, mut exports) = ("", "", "", Vec::new());
    for (key, value) in dump.lines().filter_map(|line| line.split_once(':')) {
        let value = value.trim().trim_matches('\'');
        match key.trim() {
            "Class descriptor" => class = value.trim_start_matches('L').trim_end_matches(';'),
            "name" => name = value,
            "type" => signature = value,
            "access" if value.contains("NATIVE") => {
                let export = format!("Java/{class}/{name}").replace('_', "_1").replace('/', "_");
                let declared = declaration(rust, &export);
                let declared = declared.with_context(|| format!("Rust has no {export}"))?;
                ensure!(
                    matches(signature, &declared),
                    "{export} is {signature} in Java, but {declared:?} in Rust"
                );
                exports.push(export);
            }
            _ => {}
        }
    }
    ensure!(!exports.is_empty(), "dexdump shows no native method");
    Ok(exports)
}

/// The types of a function's parameters after JNI's own two, and then that of its result.
fn declaration<'a>(rust: &'a str, function: &str) -> Option<Vec<&'a str>> {
    let (parameters, rest) = rust.split_once(&format!("fn {function}("))?.1.split_once(')')?;
    let result = rest.split_once('{')?.0.trim().strip_prefix("->").unwrap_or("()");
    let types = parameters.split(',').filter(|parameter| parameter.contains(':')).skip(2);
    types.chain([result]).map(|typed| typed.rsplit(':').next().map(str::trim)).collect()
}

fn matches(signature: &str, declared: &[&str]) -> bool {
    let java = signature.replace(['(', ')'], "");
    let rest = declared.iter().try_fold(java.as_str(), |java, &rust| match rust {
        "()" => java.strip_prefix('V'),
        "jint" => java.strip_prefix('I'),
        "JByteArray" => java.strip_prefix("[B"),
        "JString" => java.strip_prefix("Ljava/lang/String;"),
        "JObject" | "jobject" => Some(java.strip_prefix('L')?.split_once(';')?.1),
        _ => None,
    });
    rest == Some("")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_native_method_needs_a_function_with_the_same_types() {
        let rust = "fn Java_my_1app_A_f(_: Env, _: Class, a: sys::jobject, b: jint,\n) -> jint {";
        let check = |name: &str, signature: &str| {
            let method = format!("name : '{name}'\ntype : '{signature}'\naccess : (NATIVE)");
            compare(&format!("Class descriptor : 'Lmy_app/A;'\n{method}"), rust)
        };
        assert_eq!(check("f", "(Lx/Y;I)I").unwrap(), ["Java_my_1app_A_f"]);
        assert!(check("g", "(Lx/Y;I)I").is_err());
        for wrong in ["(Lx/Y;I)V", "(Lx/Y;)I", "(Lx/Y;II)I", "(Lx/Y;J)I", "(ILx/Y;)I"] {
            assert!(check("f", wrong).is_err(), "{wrong}");
        }
    }
}
