use arcade::{Options, Skill, Traits};
use puzzle::{Board, Difficulty, Request, Run, Solver, Tuning};

use crate::{fuzz, parsed, samples};

#[test]
fn arcade_levels() {
    fuzz("arcade-level", &samples("levels", "\nmode ="), 600, |bytes| {
        let play = |level: arcade::Level| {
            let mut play = arcade::Play::new(&level, 1, Options::default());
            arcade::Bot::new(Traits::of(Skill::Expert), 1).play_until(&mut play, 90_000.0, |_| {});
            assert!(!level.fingerprint().is_empty());
        };
        parsed(bytes, arcade::Level::parse).map(play).is_some()
    });
}

/// Searches in slices as the game does, since a hard board may rightly take long.
fn use_board(board: &Board) {
    assert_eq!(Board::from_code(&board.code()).as_ref(), Ok(board));
    let mut solver = Solver::new(board);
    (0..20).find_map(|_| solver.step());
    puzzle::HintSearch::new(&puzzle::Play::new(board.clone())).step();
}

#[test]
fn puzzle_levels() {
    let folders = ["crates/puzzle/tests/samples", "crates/puzzle/benches/puzzle/hostile"];
    fuzz("puzzle-level", &folders.map(|folder| samples(folder, "grid")).concat(), 400, |bytes| {
        let check = |level: puzzle::Level| {
            assert_eq!(puzzle::Level::parse(&level.to_toml()).as_ref(), Ok(&level));
            use_board(&level.board);
        };
        parsed(bytes, puzzle::Level::parse).map(check).is_some()
    });
}

#[test]
fn puzzle_runs() {
    fuzz("puzzle-run", &samples("levels", "\nboards ="), 600, |bytes| {
        parsed(bytes, Run::parse).map(|run| use_board(&run.boards[0])).is_some()
    });
}

#[test]
fn puzzle_codes() {
    let runs = samples("levels", "\nboards =");
    let boards = runs.iter().flat_map(|run| parsed(run, Run::parse).unwrap().boards);
    fuzz(
        "puzzle-code",
        &Vec::from_iter(boards.map(|board| board.code().replace('-', "").into())),
        200,
        |bytes| {
            // The two check symbols stop nearly every case, so try them all, to reach the unpacking.
            let typed = String::from_utf8_lossy(bytes).chars().take(100).collect::<String>();
            let body =
                String::from_iter(typed.chars().take(typed.chars().count().saturating_sub(2)));
            let symbols = || puzzle::CODE_ALPHABET.chars();
            let codes = symbols().flat_map(|a| symbols().map(move |b| [a, b]));
            let boards = codes.flat_map(|[a, b]| Board::from_code(&format!("{body}{a}{b}")));
            boards.inspect(use_board).count() > 0
        },
    );
}

#[test]
fn puzzle_tunings() {
    let tuning = std::fs::read(crate::in_repository("crates/puzzle/tuning.toml")).unwrap();
    fuzz("puzzle-tuning", &[tuning], 100, |bytes| {
        let generate = |tuning: Tuning| {
            for grade in [1, 5, 10].map(|grade| Difficulty::new(grade).unwrap()) {
                let mut generator = puzzle::Generator::new(Request::new(grade, 1), &tuning);
                (0..10).find_map(|_| generator.step());
            }
        };
        parsed(bytes, Tuning::parse).map(generate).is_some()
    });
}

#[test]
fn drive_levels() {
    fuzz("drive-level", &samples("levels", "\ntask ="), 100, |bytes| {
        let Some(level) = parsed(bytes, drive::Level::parse) else { return false };
        crate::models::soon(level.city())
            .inspect(|city| crate::models::drive(city, level.orders()));
        true
    });
}
