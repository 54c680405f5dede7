use puzzle::{Board, Difficulty, Grade, solve};

use crate::support::players::{OTHERS, SENSIBLE, spearman};
use crate::{board, generated, sample};

fn grade(board: &Board) -> Option<Grade> {
    Grade::of(board, &solve(board))
}

#[test]
fn the_measures_of_the_sample_are_those_worked_out_on_paper() {
    // Going down first, a2 a3 b3 b2 cuts nothing off until the arrow points back at a2.
    // A careless player has two choices at a1 and two at b1, and none after that.
    let grade = grade(&sample()).unwrap();
    assert_eq!((grade.first_try, grade.deepest_trap), (0.25, 4));
    // a2 and b1 tie, so the trap of four links comes first half of the time.
    assert_eq!(grade.links_undone, 2.0);
}

#[test]
fn a_corridor_is_the_easiest_and_a_board_with_no_perfect_solution_has_no_grade() {
    assert_eq!(grade(&board(3, "S o o E", "")).unwrap().difficulty, Difficulty::EASIEST);
    assert_eq!(grade(&board(3, "S o E o", "")), None);
}

#[test]
fn a_board_too_open_to_survey_is_graded_by_sampling() {
    let rows = |last| format!("S o o o o o{}/ E o o o o {last}", "/ o o o o o o".repeat(4));
    let open = grade(&board(35, &rows("o"), "")).unwrap();
    let gated = grade(&board(35, &rows("=26"), "")).unwrap();
    assert!(open.links_undone < 50.0 && gated.hardness > open.hardness, "{open:?} {gated:?}");
}

#[test]
fn players_that_the_grading_does_not_know_rank_boards_as_it_does() {
    let boards: Vec<_> = (1..=10).flat_map(|grade| generated(grade, 8)).collect();
    let grades: Vec<f64> = (1..=10).flat_map(|grade| [f64::from(grade); 8]).collect();
    for player in SENSIBLE.iter().chain(&OTHERS) {
        let links: Vec<_> = boards.iter().map(|board| player.mean_links_tried(board, 4)).collect();
        let correlation = spearman(&grades, &links);
        assert!(correlation >= 0.85, "{}: {correlation}", player.name);
    }
}

#[test]
fn at_grade_10_every_sensible_player_tries_a_hundred_links() {
    for board in generated(10, 25) {
        for player in &SENSIBLE {
            let links = player.mean_links_tried(&board, 8);
            assert!(links >= 100.0, "{}: {links} on {}", player.name, board.code());
        }
    }
}
