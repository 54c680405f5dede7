use puzzle::{Level, Neuron};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::{SAMPLE, cell, sample};

#[test]
fn the_sample_of_format_1_is_read_and_written_back_unchanged() {
    let level = Level::parse(SAMPLE).unwrap();
    assert_eq!((level.name.as_deref(), level.seed), (Some("Every kind"), Some(12)));
    assert_eq!(level.board.neuron(cell("c2")), Some(Neuron::Energy(7)));
    assert!(level.board.is_blocked(cell("c3"), cell("b3")));
    assert_eq!(level.to_toml(), SAMPLE);
}

#[test]
fn any_name_and_any_seed_survive_the_file() {
    let name = Some("\"Quoted\" “twice” ''' \\ # 🧠\nsecond line".to_owned());
    let level = Level { name, seed: Some(u64::MAX), ..sample().into() };
    assert_eq!(Level::parse(&level.to_toml()), Ok(level));
}

#[test]
fn a_level_reads_alike_however_it_was_typed_or_saved() {
    let typed = "\r\n FORMAT=1\r\nMoves\t= 7 \r\n\r\nGrid = [“ s\tO  +2 ”, 'h < =7',\r\n\"o\u{a0}* e\"]\r\n\
        blocked = [\" C3 – B3\", 'b3-c3']";
    let utf16: Vec<u8> =
        format!("\u{feff}{typed}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = tempfile::tempdir().unwrap();
    for bytes in [typed.as_bytes(), format!("\u{feff}{typed}").as_bytes(), &utf16] {
        let path = folder.path().join("level");
        std::fs::write(&path, bytes).unwrap();
        assert_eq!(Level::from_file_or_code(&path).unwrap().board, sample());
    }
}

#[test]
fn a_mistake_is_named_with_its_place() {
    let nine = "\"S o o o o o o o E\"";
    let crowd = format!("\"S o o o o o E\",{}", "\"o o o o o o o\",".repeat(5));
    let rows = "\"S  o  +2\",\n  \"H  <  =7\",\n  \"o  *  E\",";
    for (right, wrong, line, cause) in [
        ("format = 1", "format = 2\nnew = 1", 1, "format 2 is not"),
        ("format = 1", "", 1, "`format` is missing"),
        ("difficulty = 2", "difficulty = 11", 3, "`11` is not a difficulty"),
        ("moves = 7", "mvoes = 7", 5, "did you mean `moves`"),
        ("moves = 7", "moves = -1", 5, "not from 0 to 9999"),
        ("moves = 7", "moves = 4294967303", 5, "not from 0 to 9999"),
        ("moves = 7", "moves = 'seven'", 5, "expected a whole number"),
        (rows, "", 6, "0 wide and 0 high"),
        (rows, nine, 6, "9 wide and 1 high"),
        (rows, &crowd, 7, "more than 40 neurons"),
        ("S  o", "o  o", 6, "no `S`"),
        ("S  o", "S  ^", 7, "arrow at b1 points at no neuron"),
        ("+2", "+99999999999", 7, "number at c1 is too large"),
        ("+2", "2", 7, "`2` is not a neuron"),
        ("H  <  =7", "H  <", 8, "row 2 has 2 cells, but row 1 has 3"),
        ("H  <", ".  <", 8, "arrow at b2 points at no neuron"),
        ("=7", "=-7", 8, "`=-7` is not a neuron"),
        ("*  E", "E  E", 9, "second `E` at c3"),
        ("b3-c3", "a3-c3", 11, "a3-c3 is not between neighbouring neurons"),
        ("b3-c3", "c3-d3", 11, "c3-d3 is not between neighbouring neurons"),
        ("b3-c3", "b3-c0", 11, "`c0` is not a cell"),
        ("b3-c3", "b3", 11, "`b3` is not a link"),
    ] {
        let problem = Level::parse(&SAMPLE.replace(right, wrong)).unwrap_err();
        assert!(problem.to_string().contains(cause), "{wrong}: {problem}");
        assert_eq!(problem.line(), Some(line), "{wrong}: {problem}");
    }
}

#[test]
fn a_bad_token_is_placed_by_column() {
    let problem = Level::parse(&SAMPLE.replace("=7", "?")).unwrap_err().in_file("x");
    assert!(problem.to_string().starts_with("x:8:10: `?`"), "{problem}");
}

#[test]
fn an_argument_that_is_neither_file_nor_code_says_so() {
    let message = |argument| Level::from_file_or_code(argument).unwrap_err().to_string();
    assert!(message("HEEY-C3NS-Q281-E").contains("neither a file nor a puzzle code"));
    assert!(message("missing.toml").starts_with("missing.toml: cannot be read"));
}

#[test]
fn a_damaged_file_is_a_level_or_a_problem_but_never_a_panic() {
    let mut rng = Pcg32::seed_from_u64(5);
    let junk: Vec<char> = "SEo.*H^v<>+-=09\"'[],\\ \n#é−“\u{a0}".chars().collect();
    let mut below = |limit: usize| rng.random_range(0..limit as u32) as usize;
    let read = (0..20_000).filter(|_| {
        let mut text: Vec<char> = SAMPLE.chars().collect();
        for _ in 0..=below(3) {
            let place = below(text.len());
            text.splice(place..place + below(2), (0..below(3)).map(|_| junk[below(junk.len())]));
        }
        Level::parse(&String::from_iter(text)).inspect_err(|p| assert!(p.line().is_some())).is_ok()
    });
    assert!((1000..19_000).contains(&read.count()));
}
