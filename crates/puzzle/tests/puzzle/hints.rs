use puzzle::{Hint, Play, Status, hint, solutions};

use crate::support::naive::Walk;
use crate::{board, cell, played, random_boards, sample};

#[test]
fn a_hint_gives_one_step_or_counts_undos() {
    assert_eq!(hint(&played(sample(), "b1")), Hint::Link(cell("c1")));
    assert_eq!(hint(&played(sample(), "b1 b2 a3")), Hint::BackUp(2));
    assert_eq!(hint(&played(sample(), "b1 c1 c2 c3")), Hint::BackUp(1));
    assert_eq!(hint(&played(sample(), "b1 c1 c2 b2 a3 b3 c3")), Hint::Solved);
    assert_eq!(hint(&Play::new(board(1, "S o E", ""))), Hint::NoSolution);
}

#[test]
fn hints_back_up_no_further_than_needed_and_lead_to_a_best_solution() {
    let mut backed_up = 0;
    for (board, turn) in random_boards(20).take(1500).zip(0..) {
        let all: Vec<_> = solutions(&board).collect();
        let Some(best) = all.iter().map(|solution| solution.value).max() else { continue };
        let hopeful =
            |play: &Play| all.iter().any(|s| s.value == best && s.path.starts_with(play.path()));
        let mut play = Play::new(board.clone());
        while play.status() == Status::Playing && play.path().len() <= turn % 12 {
            let mut walk = Walk::new(&board);
            play.path()[1..].iter().for_each(|&cell| walk.push(cell));
            let links = walk.legal_links();
            play.link(links[turn % links.len()]).unwrap();
        }
        if let Hint::BackUp(undos) = hint(&play) {
            (0..undos).for_each(|_| assert!(!hopeful(&play) && play.undo()));
            backed_up += 1;
        }
        while let Hint::Link(cell) = hint(&play) {
            play.link(cell).unwrap();
        }
        assert_eq!((hint(&play), play.stars(best)), (Hint::Solved, 3), "{}", board.code());
    }
    assert!(backed_up > 200);
}
