//! Counting repeats by drawing each board as text and turning the drawing.

use std::collections::BTreeSet;

use puzzle::Board;

/// How many of the boards are an earlier one again, perhaps mirrored or turned.
pub fn repeats<'a>(boards: impl Iterator<Item = &'a Board>) -> usize {
    let mut seen = BTreeSet::new();
    boards.filter(|board| !seen.insert((board.moves(), first_drawing(board)))).count()
}

/// The first in order of the board's eight drawings. Blocked links are marks between cells.
fn first_drawing(board: &Board) -> Vec<(i32, i32, String)> {
    let mut marks = Vec::new();
    for (cell, neuron) in board.neurons() {
        marks.push((2 * i32::from(cell.column), 2 * i32::from(cell.row), neuron.to_string()));
    }
    for (a, b) in board.blocked() {
        marks.push(((a.column + b.column).into(), (a.row + b.row).into(), "#".to_owned()));
    }
    let drawings = (0..8).map(|turn| {
        // Mirroring across the diagonal and across the middle, by turns, gives all eight.
        let pairs = if turn % 2 == 0 { [("^", "<"), ("v", ">")] } else { [("<", ">"); 2] };
        for (x, y, token) in &mut marks {
            (*x, *y) = if turn % 2 == 0 { (*y, *x) } else { (-*x, *y) };
            let mut both_ways = pairs.iter().flat_map(|&(a, b)| [(a, b), (b, a)]);
            if let Some((_, mirrored)) = both_ways.find(|(arrow, _)| arrow == token) {
                *token = mirrored.to_owned();
            }
        }
        let (left, top) = marks.iter().fold((99, 99), |(l, t), m| (m.0.min(l), m.1.min(t)));
        let mut drawing: Vec<_> =
            marks.iter().map(|m| (m.0 - left, m.1 - top, m.2.clone())).collect();
        drawing.sort();
        drawing
    });
    drawings.min().unwrap()
}
