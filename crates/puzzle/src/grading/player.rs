//! Models of a player: what each one notices, and which link each one tries first.

use strum::VariantArray;

use crate::bits;
use crate::wiring::{Position, Wiring};

/// Which hopeless links a player notices without trying them. None of them links END early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sight {
    /// Tries every legal link.
    Careless,
    /// Never cuts a neuron off.
    Sensible,
    /// Also never leaves a neuron in a blind alley.
    Sharp,
}

/// Which link a player tries first. Ties are broken by chance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Habit {
    /// Any.
    Wander,
    /// The neuron with the fewest unlit neighbours, so that the path hugs walls and itself.
    Hug,
    /// The neuron nearest the rim: the one with the fewest neighbours, lit or not.
    Rim,
}

impl Habit {
    pub const ALL: [Self; 3] = *Self::VARIANTS.first_chunk().unwrap();

    /// Links of a lower rank are tried first.
    pub fn rank(self, wiring: &Wiring, from: Position, to: u8) -> u32 {
        let counted = match self {
            Self::Wander => 0,
            Self::Hug => from.unlit,
            Self::Rim => wiring.start.unlit | 1 << wiring.start.head,
        };
        (bits::beside(1 << to) & counted).count_ones()
    }
}

impl Sight {
    /// From the one with the fewest positions to try.
    pub const ALL: [Self; 3] = [Self::Sharp, Self::Sensible, Self::Careless];

    /// Where linking `to` leads once its arrows have fired, unless the player rejects the link.
    #[inline]
    pub fn accept(self, wiring: &Wiring, from: Position, to: u8) -> Option<Position> {
        let mut next = wiring.link(from, to);
        if wiring.is_at_end(next) {
            return (next.unlit == 0).then_some(next);
        }
        while wiring.arrows >> next.head & 1 == 1
            && let Some(target) = bits::indices(wiring.links(next)).next()
        {
            next = wiring.link(next, target);
        }
        (next.unlit == 0 || self.sees_hope(wiring, next)).then_some(next)
    }

    fn sees_hope(self, wiring: &Wiring, position: Position) -> bool {
        let (head, between) = (1 << position.head, position.unlit & !wiring.end);
        let is_whole = || {
            let one_neighbour = bits::indices(bits::beside(head) & between).next();
            let reached = one_neighbour.map_or(head, |cell| bits::flood(1 << cell, between));
            between & !reached == 0 && bits::beside(reached) & wiring.end & position.unlit != 0
        };
        match self {
            Self::Careless => true,
            Self::Sensible => is_whole(),
            Self::Sharp => between & !bits::beside_two(position.unlit | head) == 0 && is_whole(),
        }
    }
}
