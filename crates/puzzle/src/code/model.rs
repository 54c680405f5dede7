//! Version 1 of the code: a board as a list of choices, and how likely each choice is.
//!
//! Codes that people have shared depend on every number and every order in this file. To change
//! any of them, add a version.

use super::CodeError;
use super::packing::{Packer, Unpacker};
use crate::{Board, Cell, Direction, Neuron, Size};

/// This version, or a later one.
pub const VERSIONS: [u32; 2] = [7, 1];
/// The standard size, or another.
const SIZES: [u32; 2] = [7, 1];
/// A board with no empty cell, or one with some.
const FILLS: [u32; 2] = [1, 1];
/// Plain, gain, drain, energy, arrow, star, heal and empty, for each of the [`FILLS`].
const KINDS: [[u32; 8]; 2] = [[36, 8, 2, 5, 4, 6, 3, 0], [28, 6, 1, 3, 3, 4, 2, 17]];
/// A board with no blocked link, or one with some: without a heal neuron, and with one.
const BLOCKING: [[u32; 2]; 2] = [[15, 1], [1, 15]];
/// An open link, or a blocked one.
const LINKS: [u32; 2] = [13, 1];

/// How likely the small numbers are, from 0 up. The last weight is for all larger ones.
const MOVES: [u32; 22] = [1, 1, 1, 2, 3, 4, 5, 6, 6, 6, 6, 6, 6, 5, 5, 4, 4, 3, 3, 3, 1, 4];
const GAINS: [u32; 8] = [1, 8, 16, 16, 12, 8, 1, 2];
const DRAINS: [u32; 5] = [0, 16, 12, 2, 2];
const ENERGIES: [u32; 18] = [1, 6, 7, 8, 8, 8, 8, 7, 7, 6, 5, 4, 3, 2, 2, 2, 1, 4];
/// A larger number is below the first of these, or else below the second.
const LARGE_NUMBERS: [u32; 2] = [64, 10_000];

pub fn pack(board: &Board) -> Vec<u8> {
    let (mut out, size) = (Packer::default(), board.size());
    out.weighted(&VERSIONS, 0);
    out.weighted(&SIZES, usize::from(size != Size::STANDARD));
    if size != Size::STANDARD {
        out.uniform(8, u32::from(size.width()) - 1);
        out.uniform(8, u32::from(size.height()) - 1);
    }
    pack_number(&mut out, &MOVES, board.moves());
    let fill = usize::from(board.neurons().count() < size.area().into());
    out.weighted(&FILLS, fill);
    for cell in [board.start(), board.end()] {
        out.uniform(size.area().into(), (cell.row * size.width() + cell.column).into());
    }
    for cell in size.cells() {
        pack_neuron(&mut out, &KINDS[fill], board.neuron(cell));
    }
    out.weighted(blocking(board), usize::from(!board.blocked().is_empty()));
    if !board.blocked().is_empty() {
        links(board).for_each(|(a, b)| out.weighted(&LINKS, board.is_blocked(a, b).into()));
    }
    out.finish()
}

pub fn unpack(digits: &[u8]) -> Result<Board, CodeError> {
    let mut input = Unpacker::new(digits);
    if input.weighted(&VERSIONS) != 0 {
        return Err(CodeError::Newer);
    }
    unpack_board(&mut input).ok_or(CodeError::Typo)
}

fn unpack_board(input: &mut Unpacker) -> Option<Board> {
    let size = match input.weighted(&SIZES) {
        0 => Size::STANDARD,
        _ => Size::new(input.uniform(8) as u8 + 1, input.uniform(8) as u8 + 1)?,
    };
    let moves = unpack_number(input, &MOVES);
    let kinds = &KINDS[input.weighted(&FILLS)];
    let mut unpack_cell = || size.cells().nth(input.uniform(size.area().into()) as usize);
    let (start, end) = (unpack_cell()?, unpack_cell()?);
    let neuron_at = |cell| match cell {
        _ if cell == start => Some(Neuron::Start),
        _ if cell == end => Some(Neuron::End),
        _ => unpack_neuron(input, kinds),
    };
    let open = Board::new(size, moves, neuron_at, &[]).ok()?;
    if input.weighted(blocking(&open)) == 0 {
        return Some(open);
    }
    let blocked: Vec<_> = links(&open).filter(|_| input.weighted(&LINKS) == 1).collect();
    Board::new(size, moves, |cell| open.neuron(cell), &blocked).ok()
}

fn pack_neuron(out: &mut Packer, kinds: &[u32], neuron: Option<Neuron>) {
    match neuron {
        Some(Neuron::Start | Neuron::End) => {}
        Some(Neuron::Plain) => out.weighted(kinds, 0),
        Some(Neuron::Bonus(gain @ 0..)) => {
            out.weighted(kinds, 1);
            pack_number(out, &GAINS, gain);
        }
        Some(Neuron::Bonus(drain)) => {
            out.weighted(kinds, 2);
            pack_number(out, &DRAINS, -drain);
        }
        Some(Neuron::Energy(needed)) => {
            out.weighted(kinds, 3);
            pack_number(out, &ENERGIES, needed);
        }
        Some(Neuron::Arrow(direction)) => {
            out.weighted(kinds, 4);
            out.uniform(4, direction as u32);
        }
        Some(Neuron::Star) => out.weighted(kinds, 5),
        Some(Neuron::Heal) => out.weighted(kinds, 6),
        None => out.weighted(kinds, 7),
    }
}

fn unpack_neuron(input: &mut Unpacker, kinds: &[u32]) -> Option<Neuron> {
    Some(match input.weighted(kinds) {
        0 => Neuron::Plain,
        1 => Neuron::Bonus(unpack_number(input, &GAINS)),
        2 => Neuron::Bonus(-unpack_number(input, &DRAINS)),
        3 => Neuron::Energy(unpack_number(input, &ENERGIES)),
        4 => Neuron::Arrow(Direction::ALL[input.uniform(4) as usize]),
        5 => Neuron::Star,
        6 => Neuron::Heal,
        _ => return None,
    })
}

fn pack_number(out: &mut Packer, weights: &[u32], number: i32) {
    let (number, escape) = (number.unsigned_abs(), weights.len() - 1);
    out.weighted(weights, escape.min(number as usize));
    if number as usize >= escape {
        let range = u32::from(number >= LARGE_NUMBERS[0]);
        out.uniform(2, range);
        out.uniform(LARGE_NUMBERS[range as usize], number);
    }
}

fn unpack_number(input: &mut Unpacker, weights: &[u32]) -> i32 {
    let small = input.weighted(weights);
    if small < weights.len() - 1 {
        return small as i32;
    }
    let range = input.uniform(2);
    input.uniform(LARGE_NUMBERS[range as usize]) as i32
}

fn blocking(board: &Board) -> &'static [u32] {
    &BLOCKING[usize::from(board.neurons().any(|(_, neuron)| neuron == Neuron::Heal))]
}

/// Every pair of neighbouring neurons.
fn links(board: &Board) -> impl Iterator<Item = (Cell, Cell)> {
    board.neurons().flat_map(move |(cell, _)| {
        let ways = [Direction::Right, Direction::Down].into_iter();
        ways.filter_map(move |way| Some((cell, board.neighbour(cell, way)?)))
    })
}
