use puzzle::{Board, CODE_ALPHABET, CodeError, Direction, Level};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::{board, random_boards, sample};

const SAMPLE_CODE: &str = "HEEY-C3NS-Q280-E";

#[test]
fn codes_of_version_1_keep_their_meaning() {
    let standard = board(10, "E =8 o o / o o S * / o * o o / o o +5 o / +2 o +4 -2", "");
    for (code, board) in [(SAMPLE_CODE, sample()), ("RHQ3-53ZV-8YSG-6X4", standard)] {
        assert_eq!((Board::from_code(code).as_ref(), board.code().as_str()), (Ok(&board), code));
    }
}

#[test]
fn a_code_ignores_case_dashes_spaces_and_look_alikes() {
    for typed in ["heeyc3nsq280e", " heey c3ns\tq28o–e\n", "H-EEYC3NSQ28OE"] {
        assert_eq!(Board::from_code(typed), Ok(sample()), "{typed}");
    }
    assert_eq!(['i', 'L', 'u'].map(puzzle::code_symbol), [Some('1'), Some('1'), None]);
}

#[test]
fn every_board_comes_back_from_its_code_and_from_its_file() {
    let rows = format!("S =9999 +999 -999 E{}", "/ =9999 =0 +0 -999 =64".repeat(7));
    let open = board(Board::MAX_MOVES, &rows, "");
    let every_link: Vec<_> = (open.neurons())
        .flat_map(|(cell, _)| Direction::ALL.map(|way| Some((cell, open.neighbour(cell, way)?))))
        .flatten()
        .collect();
    let extreme = Board::new(open.size(), open.moves(), |c| open.neuron(c), &every_link).unwrap();
    for board in random_boards(64).take(2000).chain([extreme, board(0, "S E", "")]) {
        assert_eq!(Board::from_code(&board.code()).as_ref(), Ok(&board));
        let level = Level::from(board);
        assert_eq!(Level::parse(&level.to_toml()), Ok(level));
    }
}

#[test]
fn every_wrong_symbol_and_every_swap_is_caught() {
    for board in random_boards(64).take(60) {
        let code = board.code().replace('-', "").into_bytes();
        let check = |typed: Vec<u8>| {
            let read = Board::from_code(str::from_utf8(&typed).unwrap());
            assert!(typed == code || read == Err(CodeError::Typo), "{typed:?}");
        };
        for place in 0..code.len() {
            for symbol in CODE_ALPHABET.bytes() {
                check([&code[..place], &[symbol], &code[place + 1..]].concat());
            }
            for other in 0..place {
                let mut typed = code.clone();
                typed.swap(place, other);
                check(typed);
            }
        }
    }
}

#[test]
fn a_code_reads_with_the_marks_of_a_sentence_round_it() {
    let board = Board::from_code("HEEY-C3NS-Q280-E").unwrap();
    for typed in ["HEEY-C3NS-Q280-E.", "“heey-c3ns-q280-e”!", "(HEEY-C3NS-Q280-E), "] {
        assert_eq!(puzzle::Level::from_file_or_code(typed).unwrap().board, board);
    }
}

#[test]
fn text_that_is_no_code_says_why() {
    assert_eq!(Board::from_code(" - "), Err(CodeError::TooShort));
    assert_eq!(Board::from_code(&"A".repeat(10_000)), Err(CodeError::TooLong));
    assert_eq!(Board::from_code("HEEY-Cé"), Err(CodeError::BadSymbol { found: 'é', position: 7 }));
}

#[test]
fn random_symbols_are_almost_never_a_board_and_never_a_panic() {
    let mut rng = Pcg32::seed_from_u64(3);
    let accepted = (0..200_000).filter(|length| {
        let mut symbol =
            || char::from(CODE_ALPHABET.as_bytes()[usize::from(rng.random::<u8>() % 32)]);
        Board::from_code(&(0..3 + length % 30).map(|_| symbol()).collect::<String>()).is_ok()
    });
    assert!(accepted.count() < 100);
}
