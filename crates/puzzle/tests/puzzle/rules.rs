use puzzle::{Event, Loss, Play, Refusal, Status};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::support::naive::Walk;
use crate::{board, cell, cells, played, random_boards, sample};

fn linked(from: &str, to: &str, by_arrow: bool, moves_left: i32) -> Event {
    Event::Linked { from: cell(from), to: cell(to), by_arrow, moves_left }
}

#[test]
fn a_perfect_play_tells_every_event_in_order() {
    let mut play = Play::new(sample());
    let links = cells("b1 c1 c2 b2 a3 b3 c3").into_iter();
    let events: Vec<_> = links.flat_map(|cell| play.link(cell).unwrap()).collect();
    let expected = [
        linked("a1", "b1", false, 6),
        linked("b1", "c1", false, 5),
        Event::Bonus { at: cell("c1"), amount: 2, moves_left: 7 },
        linked("c1", "c2", false, 6),
        linked("c2", "b2", false, 5),
        linked("b2", "a2", true, 4),
        Event::Healed(cell("a2")),
        linked("a2", "a3", false, 3),
        linked("a3", "b3", false, 2),
        Event::Star(cell("b3")),
        linked("b3", "c3", false, 1),
        Event::Won,
    ];
    assert_eq!(events, expected);
    assert_eq!((play.value().get(), play.score()), (10.0, 1250));
}

#[test]
fn a_refused_link_says_why_and_changes_nothing() {
    let mut play = played(board(5, "S o =9 / . o o / o o E", "b1-b2"), "b1");
    let before = play.clone();
    for (to, why) in [
        ("a1", Refusal::AlreadyLit),
        ("a2", Refusal::Empty),
        ("h8", Refusal::Empty),
        ("c2", Refusal::NotAdjacent),
        ("b2", Refusal::Blocked),
        ("c1", Refusal::NeedsEnergy(9)),
    ] {
        assert_eq!(play.link(cell(to)), Err(why), "{to}");
    }
    assert_eq!(play, before);
    assert_eq!(play.status(), Status::Lost(Loss::DeadEnd));
}

#[test]
fn nothing_is_linked_after_the_end() {
    assert_eq!(played(board(5, "S E o", ""), "b1").check(cell("c1")), Err(Refusal::Over));
}

#[test]
fn the_last_move_can_reach_a_bonus_but_no_move_cannot() {
    assert_eq!(played(board(1, "S +1 E", ""), "b1 c1").status(), Status::Won);
    let stuck = Play::new(board(0, "S +5 E", ""));
    assert_eq!(stuck.check(cell("b1")), Err(Refusal::NoMoves));
}

#[test]
fn a_negative_bonus_can_take_the_moves_below_zero() {
    let play = played(board(2, "S -3 E", ""), "b1");
    assert_eq!((play.moves_left(), play.status()), (-2, Status::Lost(Loss::OutOfMoves)));
}

#[test]
fn a_heal_neuron_does_not_open_the_link_into_itself() {
    assert_eq!(Play::new(board(5, "S H E", "a1-b1")).check(cell("b1")), Err(Refusal::Blocked));
}

#[test]
fn an_arrow_that_demands_an_illegal_link_loses_though_others_are_open() {
    let play = played(board(5, "S < E", ""), "b1");
    let loss = Loss::Arrow { to: cell("a1"), refusal: Refusal::AlreadyLit };
    assert_eq!((play.status(), play.check(cell("c1"))), (Status::Lost(loss), Err(Refusal::Over)));
}

#[test]
fn undo_takes_back_a_whole_chain_of_arrows() {
    let mut play = played(board(9, "S o > v / o E o <", ""), "b1 c1");
    assert_eq!((play.path(), play.own_links()), (&cells("a1 b1 c1 d1 d2 c2")[..], cells("b1 c1")));
    assert!(play.undo());
    assert_eq!((play.head(), play.moves_left()), (cell("b1"), 8));
    play.restart();
    assert!(!play.undo());
}

#[test]
fn a_stored_play_with_an_illegal_link_is_not_resumed() {
    assert_eq!(Play::resume(sample(), &cells("b1 c3")), Err(Refusal::NotAdjacent));
}

#[test]
fn three_stars_need_the_best_value_that_the_board_allows() {
    let stars = |board: puzzle::Board, links| {
        let best = puzzle::solve(&board).best.unwrap().value;
        played(board, links).stars(best)
    };
    assert_eq!(stars(sample(), "b1"), 0);
    assert_eq!(stars(sample(), "a2 a3 b3 c3"), 1);
    assert_eq!(stars(sample(), "b1 c1 c2 b2 a3 b3 c3"), 3);
    assert_eq!(stars(board(9, "S o o / o o o / o o E", ""), "b1 b2 a2 a3 b3 c3"), 2);
    assert_eq!(stars(board(9, "S o E o", ""), "b1 c1"), 3);
}

#[test]
fn a_board_of_two_neurons_is_worth_ten() {
    assert_eq!(played(board(1, "S E", ""), "b1").value().class(), 10);
}

#[test]
fn random_plays_agree_with_the_naive_rules() {
    let mut rng = Pcg32::seed_from_u64(1);
    for board in random_boards(30).take(1500) {
        let (mut play, mut walk) = (Play::new(board.clone()), Walk::new(&board));
        loop {
            let mut legal = walk.legal_links();
            legal.sort();
            let mut allowed: Vec<_> =
                board.size().cells().filter(|&c| play.check(c).is_ok()).collect();
            allowed.sort();
            assert_eq!((allowed, play.moves_left()), (legal.clone(), walk.counter()));
            assert_eq!(play.status() == Status::Playing, !legal.is_empty());
            assert_eq!(Play::resume(board.clone(), &play.own_links()).as_ref(), Ok(&play));
            if legal.is_empty() {
                break;
            }
            play.link(legal[rng.random_range(0..legal.len() as u32) as usize]).unwrap();
            for &to in &play.path()[walk.path.len()..] {
                assert!(walk.legal_links().contains(&to));
                walk.push(to);
            }
        }
    }
}
