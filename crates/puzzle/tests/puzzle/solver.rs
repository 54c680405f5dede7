use puzzle::{Board, Cell, Census, Neuron, Solver, solutions, solve};

use crate::support::naive::Walk;
use crate::{board, cells, random_boards, sample};

#[test]
fn the_sample_has_four_solutions_of_which_one_is_perfect() {
    let census = solve(&sample());
    assert_eq!((census.solutions, census.perfect, census.longest), (4, 1, 9));
    assert_eq!(census.classes, [0, 0, 0, 1, 1, 0, 1, 0, 0, 1]);
    assert_eq!(census.best.unwrap().path, cells("a1 b1 c1 c2 b2 a2 a3 b3 c3"));
}

#[test]
fn a_board_with_no_solution_has_an_empty_census() {
    assert_eq!(solve(&board(9, "S . E", "")), Census::default());
}

/// The counts are those of rook paths between opposite corners, OEIS A007764.
#[test]
fn open_squares_have_the_known_numbers_of_paths() {
    for (side, paths) in [(2, 2), (3, 12), (4, 184), (5, 8512), (6, 1_262_816)] {
        let mut tokens = vec!["o"; side * side];
        (tokens[0], tokens[side * side - 1]) = ("S", "E");
        let rows: Vec<_> = tokens.chunks(side).map(|row| row.join(" ")).collect();
        assert_eq!(solve(&board(99, &rows.join("/"), "")).solutions, paths);
    }
}

#[test]
fn a_finished_solver_keeps_giving_its_census() {
    let mut solver = Solver::new(&sample());
    assert_eq!([solver.step(), solver.step()], [Some(solve(&sample())), Some(solve(&sample()))]);
}

fn enumerate(walk: &mut Walk, found: &mut Vec<Vec<Cell>>) {
    if walk.is_solution() {
        found.push(walk.path.clone());
    }
    for to in walk.legal_links() {
        walk.push(to);
        enumerate(walk, found);
        walk.pop();
    }
}

/// The numerator and the denominator of a path's share, straight from the formula for its value.
fn share(board: &Board, path: &[Cell]) -> (usize, usize) {
    let is_gate = |n: &Neuron| matches!(n, Neuron::Energy(_) | Neuron::Arrow(_));
    let gates_lit = path.iter().filter_map(|&cell| board.neuron(cell)).filter(is_gate).count();
    let gates = board.neurons().map(|(_, neuron)| neuron).filter(is_gate).count();
    (path.len() - 2 + gates_lit, board.neurons().count() - 2 + gates)
}

#[test]
fn the_solver_agrees_with_a_naive_enumerator_on_random_boards() {
    let (mut solvable, mut perfectible) = (0, 0);
    for board in random_boards(24).take(5000) {
        let mut paths = Vec::new();
        enumerate(&mut Walk::new(&board), &mut paths);
        let (census, code) = (solve(&board), board.code());
        let mut expected = Census { best: census.best.clone(), ..Census::default() };
        for path in &paths {
            let (lit, all) = share(&board, path);
            expected.solutions += 1;
            expected.perfect += u64::from(path.len() == board.neurons().count());
            expected.longest = expected.longest.max(path.len() as u8);
            expected.classes[(9 * lit).checked_div(all).unwrap_or(9)] += 1;
        }
        assert_eq!(census, expected, "{code}");

        let stars =
            |p: &[Cell]| p.iter().filter(|&&c| board.neuron(c) == Some(Neuron::Star)).count();
        let merit = |path: &Vec<Cell>| (share(&board, path).0, stars(path));
        let best = census.best.map(|best| best.path);
        assert_eq!(best.as_ref().map(merit), paths.iter().map(merit).max(), "{code}");
        assert!(best.is_none_or(|best| paths.contains(&best)), "{code}");

        let mut listed: Vec<_> = solutions(&board).map(|solution| solution.path).collect();
        listed.sort();
        paths.sort();
        assert_eq!(listed, paths, "{code}");
        solvable += u32::from(census.solutions > 0);
        perfectible += u32::from(census.perfect > 0);
    }
    assert!(solvable > 2000 && perfectible > 100, "too few boards tell: {solvable}, {perfectible}");
}
