//! Puzzle codes: a board as a short string to read aloud or paste.
//!
//! The board is told as a list of choices ([`model`]), the choices are packed into one large number
//! ([`packing`]), and its digits in base 32 are followed by two check symbols.

mod model;
mod packing;

use crate::Board;

/// The symbols of a code. There is no I, L, O or U.
pub const CODE_ALPHABET: &str = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
/// The number of symbols between dashes.
pub const CODE_GROUP: usize = 4;

const CHECK_SYMBOLS: usize = 2;
/// Well above the longest code of any legal board.
const MAX_SYMBOLS: usize = 400;

/// Why some text is not a puzzle code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CodeError {
    /// No code is this short.
    #[error("it is too short")]
    TooShort,
    /// No code is this long.
    #[error("it is too long")]
    TooLong,
    /// A character is not in the alphabet.
    #[error("character {position}, `{}`, is not used in codes", found.escape_debug())]
    BadSymbol {
        /// The character.
        found: char,
        /// Its place in the text, counted from 1.
        position: usize,
    },
    /// The check symbols do not match, or the code describes no board.
    #[error("a character is wrong, missing or out of order")]
    Typo,
    /// A later version of the game wrote it.
    #[error("it comes from a newer version of the game")]
    Newer,
}

/// The symbol of [`CODE_ALPHABET`] that a typed character stands for: O is 0, and I and L are 1.
pub fn code_symbol(typed: char) -> Option<char> {
    match typed.to_ascii_uppercase() {
        'O' => Some('0'),
        'I' | 'L' => Some('1'),
        symbol => CODE_ALPHABET.contains(symbol).then_some(symbol),
    }
}

impl Board {
    /// The board's code, in capitals and in groups of four.
    pub fn code(&self) -> String {
        spell(model::pack(self))
    }

    /// Reads a code, whatever its case, dashes and spaces, and the marks of a sentence round it.
    pub fn from_code(code: &str) -> Result<Self, CodeError> {
        let is_filler = |c: char| c.is_whitespace() || "-‐‑–—−\u{feff}\u{200b}".contains(c);
        let is_mark = |c: char| c.is_whitespace() || ".,;:!?…。\"'`“”„‘’«»()[]<>*".contains(c);
        let digits = (code.trim_end_matches(is_mark).chars().zip(1..))
            .skip_while(|&(c, _)| is_mark(c))
            .filter(|&(c, _)| !is_filler(c))
            .take(MAX_SYMBOLS + 1)
            .map(|(found, position)| {
                let digit = code_symbol(found).and_then(|symbol| CODE_ALPHABET.find(symbol));
                digit.map(|digit| digit as u8).ok_or(CodeError::BadSymbol { found, position })
            })
            .collect::<Result<Vec<u8>, _>>()?;
        if digits.len() <= CHECK_SYMBOLS {
            return Err(CodeError::TooShort);
        }
        if digits.len() > MAX_SYMBOLS {
            return Err(CodeError::TooLong);
        }
        let (body, check) = digits.split_at(digits.len() - CHECK_SYMBOLS);
        if check != checksum(body) {
            return Err(CodeError::Typo);
        }
        // Each board has one code, which stops most slips that the checksum lets by.
        let board = model::unpack(body)?;
        if model::pack(&board) == body { Ok(board) } else { Err(CodeError::Typo) }
    }
}

fn spell(mut digits: Vec<u8>) -> String {
    digits.extend(checksum(&digits));
    let symbol = |&digit: &u8| char::from(CODE_ALPHABET.as_bytes()[usize::from(digit)]);
    let groups = digits.chunks(CODE_GROUP).map(|group| group.iter().map(symbol).collect());
    groups.collect::<Vec<String>>().join("-")
}

/// A 10-bit CRC. Its polynomial is primitive, so it catches any change within two neighbouring
/// symbols, and any swap of two symbols that are fewer than 1,023 apart.
fn checksum(digits: &[u8]) -> [u8; CHECK_SYMBOLS] {
    const POLYNOMIAL: u16 = 0b100_0000_1001;
    let mut remainder: u16 = 0b11_1111_1111;
    for &digit in digits {
        remainder ^= u16::from(digit) << 5;
        for _ in 0..5 {
            remainder = (remainder << 1) ^ ((remainder >> 9) * POLYNOMIAL);
        }
    }
    [(remainder >> 5) as u8, (remainder & 31) as u8]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_of_a_later_version_is_told_from_a_typo() {
        let mut packer = packing::Packer::default();
        packer.weighted(&model::VERSIONS, 1);
        packer.uniform(1000, 777);
        assert_eq!(Board::from_code(&spell(packer.finish())), Err(CodeError::Newer));
    }
}
