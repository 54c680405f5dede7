//! A list of choices as one number in base 32, in which a likely choice takes less room.
//!
//! This is range coding by asymmetric numeral systems, on a number of unlimited size.

const BASE: u32 = 32;

/// Digits, the least significant first, with no zeros at the far end.
struct Number(Vec<u8>);

impl Number {
    fn multiply_add(&mut self, factor: u32, mut carry: u32) {
        for digit in &mut self.0 {
            carry += u32::from(*digit) * factor;
            *digit = (carry % BASE) as u8;
            carry /= BASE;
        }
        while carry > 0 {
            self.0.push((carry % BASE) as u8);
            carry /= BASE;
        }
    }

    /// Divides in place and gives the remainder.
    fn divide(&mut self, divisor: u32) -> u32 {
        let mut remainder = 0;
        for digit in self.0.iter_mut().rev() {
            remainder = remainder * BASE + u32::from(*digit);
            *digit = (remainder / divisor) as u8;
            remainder %= divisor;
        }
        while self.0.pop_if(|digit| *digit == 0).is_some() {}
        remainder
    }
}

/// A choice: `weight` of `total` equally likely outcomes, beginning at `first`.
struct Share {
    first: u32,
    weight: u32,
    total: u32,
}

/// Takes choices in the order in which an [`Unpacker`] gives them back.
#[derive(Default)]
pub struct Packer(Vec<Share>);

impl Packer {
    /// Records which of some options was chosen, given how likely each is.
    pub fn weighted(&mut self, weights: &[u32], chosen: usize) {
        let (first, total) = (weights[..chosen].iter().sum(), weights.iter().sum());
        self.0.push(Share { first, weight: weights[chosen], total });
    }

    /// Records a number below `total`.
    pub fn uniform(&mut self, total: u32, chosen: u32) {
        self.0.push(Share { first: chosen, weight: 1, total });
    }

    /// The digits, at least one.
    pub fn finish(self) -> Vec<u8> {
        let mut number = Number(Vec::new());
        for share in self.0.iter().rev() {
            let within = number.divide(share.weight);
            number.multiply_add(share.total, share.first + within);
        }
        if number.0.is_empty() { vec![0] } else { number.0 }
    }
}

/// Gives choices back when asked with the same weights. Any digits yield some choices.
pub struct Unpacker(Number);

impl Unpacker {
    pub fn new(digits: &[u8]) -> Self {
        Self(Number(digits.to_vec()))
    }

    pub fn weighted(&mut self, weights: &[u32]) -> usize {
        let mut within = self.0.divide(weights.iter().sum());
        let mut chosen = 0;
        while within >= weights[chosen] {
            within -= weights[chosen];
            chosen += 1;
        }
        self.0.multiply_add(weights[chosen], within);
        chosen
    }

    pub fn uniform(&mut self, total: u32) -> u32 {
        self.0.divide(total)
    }
}
