//! However a file was saved or typed, it reads alike; otherwise the error says where and why.

use std::io::Write;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Deserialize;
use textfile::{AtomicFile, decode, from_json, from_toml, read, write_atomically};

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
struct Sample {
    name: String,
    moves: i32,
}

fn sample() -> Sample {
    Sample { name: "Café: “One”".into(), moves: -7 }
}

fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes_of).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_text() {
    let clean = "name é\nnext €\n";
    let forms = [
        b"\xef\xbb\xbfname \xc3\xa9\nnext \xe2\x82\xac\n".to_vec(),
        b"name \xe9\r\nnext \x80\r\n".to_vec(),
        clean.replace('\n', "\r").into_bytes(),
        utf16(&format!("\u{feff}{clean}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{clean}"), u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        utf16(clean, u16::to_be_bytes),
    ];
    for form in forms {
        assert_eq!(decode(&form).unwrap(), clean, "{form:?}");
    }
}

#[test]
fn a_character_or_line_end_that_straddles_two_chunks_survives() {
    for padding in 65_530..65_538 {
        for tail in ["🦠🦠🦠", "é€é€", "\r\n\r\n"] {
            let text = "x".repeat(padding) + tail;
            assert!(decode(text.as_bytes()).unwrap() == text.replace("\r\n", "\n"), "{padding}");
        }
    }
}

#[test]
fn what_is_not_text_or_mixes_encodings_is_refused() {
    assert!(decode(b"\x89PNG\0\0").unwrap_err().to_string().contains("not a text file"));
    assert!(decode(b"\xc3\xa9 \xe9 ").unwrap_err().to_string().contains("not valid UTF-8"));
}

#[test]
fn keys_may_be_in_any_case_and_marks_may_be_typographic() {
    let toml = "NAME\u{a0}= 'Café: “One”'  # it's “fine”\n\n\tMoves = −7";
    assert_eq!(from_toml::<Sample>(toml).unwrap(), sample());
    let json = "{ “NAME”\u{a0}: \"Café: “One”\", \"Moves\": −7 }";
    assert_eq!(from_json::<Sample>(json).unwrap(), sample());
}

#[test]
fn a_mistake_names_its_line_its_cause_and_the_fix() {
    let error = |text| from_toml::<Sample>(text).unwrap_err().in_file("a.toml").to_string();
    assert_eq!(
        error("name = ''\nmovse = 1"),
        "a.toml:2:1: unknown key `movse`; did you mean `moves`?"
    );
    assert_eq!(
        error("name = ''\nmoves = 'x'"),
        "a.toml:2:9: found string \"x\", but expected a whole number; change the value"
    );
    assert!(error("moves = 1\nMOVES = 2").contains("`moves` is given twice"));
    assert_eq!(
        from_json::<Sample>("{\n\"nmae\": 1}").unwrap_err().to_string(),
        "line 2: unknown key `nmae`; did you mean `name`?"
    );
}

#[test]
fn every_slip_of_syntax_is_told_with_a_fix() {
    for (line, fix) in [
        ("name = Flu", "put text in double quotes"),
        ("name = Bad flu", "put text in double quotes"),
        ("name = \"Flu", "close the text"),
        ("name = \"C:\\dir\"", "write a backslash"),
        ("name: \"Flu\"", "write each line as `key = value`"),
        ("moves = 1,5", "has a decimal comma"),
        ("moves = 1.", "write a number as"),
        ("moves = 007", "write a number as"),
        ("moves = True", "`true` or `false`"),
        ("moves = [1, 2", "write a list as"),
        ("moves = [\"a\" \"b\"]", "one comma between"),
        ("moves = { a = 1", "write it as `{"),
        ("[moves", "write a heading as"),
        ("= 1", "write each line as"),
    ] {
        let problem = from_toml::<Sample>(&format!("# A note\n{line}")).unwrap_err();
        assert!(
            problem.to_string().contains(fix) && problem.line() == Some(2),
            "{line}: {problem}"
        );
    }
    let problem = from_json::<Sample>("{\"moves\": 1,}").unwrap_err().to_string();
    assert!(problem.contains("trailing comma; check the commas"), "{problem}");
}

#[test]
fn a_file_beyond_the_limit_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("big.txt");
    write_atomically(&path, b"12345").unwrap();
    assert_eq!(read(&path, 5).unwrap(), "12345");
    assert!(read(&path, 4).unwrap_err().to_string().contains("big.txt: is larger than"));
}

#[test]
fn an_abandoned_write_leaves_the_old_file_and_no_draft() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save");
    write_atomically(&path, b"old").unwrap();
    AtomicFile::create(&path).unwrap().write_all(b"half").unwrap();
    assert_eq!(std::fs::read(&path).unwrap(), b"old");
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn text_inside_a_string_is_never_altered(name in "[a-zA-Z“”−#:'\"\\\\ \u{a0}]{0,12}") {
        let quoted = serde_json::to_string(&name).unwrap();
        let from_toml: Sample = from_toml(&format!("name = {quoted}\nmoves = 1")).unwrap();
        let from_json: Sample = from_json(&format!(r#"{{"name": {quoted}, "moves": 1}}"#)).unwrap();
        prop_assert_eq!(&from_toml.name, &name);
        prop_assert_eq!(&from_json.name, &name);
    }
}

#[test]
fn a_change_of_encoding_is_placed_on_its_line() {
    for line in [2, 200, 40_000] {
        let bytes = ["é".as_bytes(), &b"a\r\n".repeat(line - 1), b"caf\xe9\nmore"].concat();
        assert_eq!(textfile::decode(&bytes).unwrap_err().line(), Some(line));
    }
}

#[test]
fn every_kind_of_curly_quote_reads_and_an_apostrophe_stays() {
    for [open, close] in [['‘', '’'], ['‚', '‘'], ['«', '»'], ['„', '“'], ['‘', '\'']]
    {
        let text = format!("name = {open}Ann’s way{close} # ‘note\nmoves = 1");
        assert_eq!(from_toml::<Sample>(&text).unwrap().name, "Ann’s way", "{text}");
    }
}

#[test]
fn a_decimal_comma_is_named_and_no_list_is_cut_short() {
    type Lines = std::collections::BTreeMap<String, Option<Vec<toml::Spanned<[f64; 2]>>>>;
    assert_eq!(
        from_toml::<Lines>("a = [[0,2], [1, 0.5]]").unwrap()["a"].iter().flatten().count(),
        2
    );
    for (text, message) in [
        ("a = [[1, 0], [3, 0,25]]", "line 1: `0,25` has a decimal comma; write `0.25`"),
        ("a = [[-1,5, 2]]", "`1,5` has a decimal comma"),
        ("a = [[1,2,3]]", "too many items; remove some, or write a decimal comma as a point"),
        ("\na = 2,5", "line 2: `2,5` has a decimal comma"),
        ("a = [{ b = '1,2', c = 1,500, d = 2 }]", "write `1.500`, or `1500` for thousands"),
    ] {
        let problem = from_toml::<Lines>(text).unwrap_err().to_string();
        assert!(problem.contains(message), "{problem}");
    }
    let problem = from_json::<Sample>("{\"moves\": 1,5}").unwrap_err().to_string();
    assert!(problem.contains("`1,5` has a decimal comma"), "{problem}");
}

#[test]
fn another_tools_word_is_answered_with_ours() {
    let problem = from_toml::<Sample>("title = 'a'\nmoves = 1").unwrap_err().to_string();
    assert!(problem.ends_with("did you mean `name`?"), "{problem}");
    assert_eq!(textfile::closest("NIL", ["Fill", "Nothing"]), Some("Nothing"));
}
