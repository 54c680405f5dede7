use std::collections::BTreeSet;

use puzzle::{Board, GenerateError, Grade, Neuron, Request, Shortfall, Tuning, generate, solve};

use crate::support::repeats::repeats;
use crate::{board, generated, request};

fn sized(grade: u8, size: Option<&str>, neurons: Option<u8>) -> Request {
    Request { size: size.map(|size| size.parse().unwrap()), neurons, ..request(grade, 1) }
}

fn assert_meets_grade(board: &Board, grade: u8) {
    let (census, code) = (solve(board), board.code());
    assert_eq!(Grade::of(board, &census).map(|g| g.difficulty.get()), Some(grade), "{code}");
    if grade >= 5 {
        assert!(census.perfect <= 3 && census.solutions - census.perfect >= 20, "{code}");
    }
}

fn kinds(board: &Board) -> BTreeSet<&'static str> {
    let kind = |(_, neuron)| match neuron {
        Neuron::Start | Neuron::End | Neuron::Plain => None,
        Neuron::Bonus(_) => Some("bonus"),
        Neuron::Energy(_) => Some("energy"),
        Neuron::Arrow(_) => Some("arrow"),
        Neuron::Star => Some("star"),
        Neuron::Heal => Some("heal"),
    };
    board.neurons().filter_map(kind).collect()
}

/// When a change to the generator or its tuning is meant, the daily puzzles change too.
#[test]
fn a_seed_gives_the_same_puzzle_everywhere() {
    let code = |request| generate(request, &Tuning::default()).unwrap().board.code();
    let requests = [request(1, 1), request(4, 2), request(7, 3), request(10, u64::MAX)];
    let codes = requests.into_iter().chain([Request::daily(20_000), sized(6, Some("8x8"), None)]);
    assert_eq!(
        codes.map(code).collect::<Vec<_>>(),
        [
            "66FW-9DA7-9C78-T",
            "1VE2-30DC-EBGD-8TEF-T",
            "WBYV-X28J-VK50-0",
            "D8MC-N2BP-S0BZ-AE1W-H",
            "26TG-EJ6M-691P-S16N",
            "YZKW-0N7B-BS4F-H38M-5RM0-D4CV-PWNZ-Q9JA-KSTF-G9TX-ZP2R-TJE2-YEAN-M5TE-1SK7-P"
        ]
    );
}

#[test]
fn every_puzzle_has_its_grade_and_every_grade_uses_every_kind() {
    for grade in 1..=10 {
        let boards = generated(grade, 30);
        for board in &boards {
            assert_meets_grade(board, grade);
            assert_eq!((board.width(), board.height()), (4, 5));
            assert!(board.moves() <= 22, "{}", board.code());
            assert_eq!(board.blocked().is_empty(), !kinds(board).contains("heal"));
            assert!(
                grade > 2 || kinds(board).len() == 1,
                "a lesson has one kind: {}",
                board.code()
            );
        }
        let used: BTreeSet<_> = boards.iter().flat_map(kinds).collect();
        assert_eq!(used.len(), if grade == 2 { 4 } else { 5 }, "grade {grade}: {used:?}");
    }
}

#[test]
fn separate_seeds_give_no_repeat_even_mirrored() {
    let twins = [board(4, "S > o / H o E", "c1-c2"), board(4, ". E o / . o ^ / . H S", "b1-c1")];
    assert_eq!(repeats(twins.iter()), 1);
    assert_eq!(repeats(generated(3, 1000).iter()), 0);
}

#[test]
fn batches_of_neighbouring_seeds_share_nothing_and_each_level_names_its_own_seed() {
    let tuning = Tuning::default();
    let batch = |seed| puzzle::generate_many(request(4, seed), &tuning).take(10);
    let levels: Vec<_> = batch(1).chain(batch(2)).map(Result::unwrap).collect();
    assert_eq!(repeats(levels.iter().map(|level| &level.board)), 0);
    assert_eq!(generate(request(4, levels[7].seed.unwrap()), &tuning).as_ref(), Ok(&levels[7]));
}

#[test]
fn the_daily_puzzle_grows_harder_from_monday_to_sunday() {
    let monday = 4;
    let week: Vec<_> =
        (monday..monday + 8).map(|day| Request::daily(day).difficulty.get()).collect();
    assert_eq!(week, [3, 4, 5, 6, 7, 8, 9, 3]);
}

#[test]
fn other_sizes_and_neuron_counts_are_honoured() {
    for (grade, size, neurons, grid) in [
        (1, "2x1", 2, "2x1"),
        (1, "1x8", 8, "1x8"),
        (1, "6x6", 36, "6x6"),
        (3, "3x4", 12, "3x4"),
        (5, "7x5", 35, "7x5"),
        (7, "5x8", 40, "5x8"),
        (10, "8x8", 40, "8x8"),
        (6, "", 27, "5x6"),
    ] {
        let request = sized(grade, Some(size).filter(|size| !size.is_empty()), Some(neurons));
        let board = generate(request, &Tuning::default()).unwrap().board;
        assert_eq!(
            (board.size().to_string(), board.neurons().count()),
            (grid.into(), neurons.into())
        );
        assert_meets_grade(&board, grade);
    }
}

#[test]
fn a_request_that_cannot_be_met_ends_with_the_reason() {
    let tuning = Tuning::default();
    let error = |request| generate(request, &tuning).unwrap_err();
    assert_eq!(error(sized(5, None, Some(41))), GenerateError::NeuronCount(41));
    assert!(matches!(error(sized(5, Some("3x3"), Some(10))), GenerateError::NoRoom(_, 10)));
    assert!(matches!(error(sized(1, Some("1x1"), None)), GenerateError::NoRoom(_, 2)));
    let too_small = error(sized(10, Some("2x2"), None));
    assert!(matches!(too_small, GenerateError::NotFound { why: Shortfall::TooEasy, .. }));
    let mut pairs = puzzle::generate_many(sized(1, Some("2x1"), None), &tuning);
    assert_eq!(pairs.nth(1), Some(Err(GenerateError::Exhausted(1))));
}

#[test]
fn a_request_for_far_more_than_there_are_fails_early_and_one_within_reach_is_met() {
    let (request, tuning) = (sized(1, Some("3x3"), Some(8)), Tuning::default());
    let mut too_many = puzzle::generate_exactly(request, &tuning, 100_000).enumerate();
    let (made, problem) = too_many.find_map(|(made, level)| Some((made, level.err()?))).unwrap();
    assert!(problem.to_string().contains("too few such puzzles"), "{problem}");
    let enough = puzzle::generate_exactly(request, &tuning, made + 10).map(Result::unwrap);
    assert!(enough.eq(puzzle::generate_many(request, &tuning).take(made + 10).map(Result::unwrap)));
}
