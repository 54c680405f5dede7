//! Names for the files that the game hands over.

/// File systems allow 255, and a copy's number and a temporary ending must fit too.
const MOST_STEM_BYTES: usize = 200;
const DEVICES: [&str; 6] = ["CON", "PRN", "AUX", "NUL", "COM", "LPT"];

/// A user's `name` as a file's. It stays whole, but for what some system would refuse or misread.
pub fn file_name(name: &str, extension: &str) -> String {
    // The marks that turn text round could disguise the extension.
    let is_unfit = |c: char| {
        c.is_control()
            || r#"/\:*?"<>|"#.contains(c)
            || matches!(c, '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let mut stem = name.replace(is_unfit, "-");
    while stem.len() > MOST_STEM_BYTES {
        stem.pop();
    }
    let stem = stem.trim_matches(|c: char| c.is_whitespace() || matches!(c, '.' | '-'));
    let first = stem.split('.').next().unwrap_or_default().trim_end();
    let first = first.trim_end_matches(|c: char| c.is_ascii_digit());
    match stem {
        "" => format!("immunopolis.{extension}"),
        _ if DEVICES.iter().any(|device| device.eq_ignore_ascii_case(first)) => {
            format!("_{stem}.{extension}")
        }
        _ => format!("{stem}.{extension}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_stays_whole_but_is_never_a_path_a_device_or_too_long() {
        let names = [
            ("Città Nord", "Città Nord"),
            ("東京 l’est 🚐", "東京 l’est 🚐"),
            ("../../a/b\\c:\n", "a-b-c"),
            ("a\u{202e}gnp", "a-gnp"),
            ("com1.old", "_com1.old"),
            (" .. ", "immunopolis"),
            (&"é".repeat(200), &"é".repeat(100)),
        ];
        for (name, stem) in names {
            assert_eq!(file_name(name, "svg"), format!("{stem}.svg"));
        }
    }
}
