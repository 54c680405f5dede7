//! From a recipe, which is written for the standard board, to the numbers for one attempt.

use std::collections::BTreeMap;

use super::Request;
use super::mission::Feature;
use super::tuning::{Amount, Recipe};
use crate::chance::Chance;
use crate::{Board, Size};

/// What all the drafts of one attempt have in common.
pub struct Plan {
    pub size: Size,
    pub neurons: u8,
    pub spare_moves: u8,
    pub mix: BTreeMap<Feature, Amount>,
}

impl Plan {
    /// The plan for an attempt in one round of the search, counted from 0.
    pub fn new(request: Request, recipe: &Recipe, round: u32, chance: &mut Chance) -> Self {
        let size = request.grid();
        let usual = chance.between([recipe.neurons.least, recipe.neurons.most]);
        let neurons = request.neurons.unwrap_or_else(|| {
            // A large grid is filled like the standard one at first, then less with each round.
            let alike =
                u32::from(usual) * u32::from(size.area()) / u32::from(Size::STANDARD.area());
            // A lesson stays short, since one kind of neuron would have to crowd a long path.
            let most = if recipe.teaches { usual + usual / 2 } else { Board::MAX_NEURONS };
            let eased = alike.min(most.into()).saturating_sub(2 * round) as u8;
            eased.max(usual).min(size.area())
        });
        let first_mix = first_mix(request, recipe.mixes.len());
        let mix = &recipe.mixes[(first_mix + round as usize) % recipe.mixes.len()];
        let scale = |(&feature, &amount)| (feature, scaled(feature, amount, neurons, recipe));
        Self {
            size,
            neurons,
            spare_moves: recipe.spare_moves,
            mix: mix.iter().map(scale).collect(),
        }
    }
}

/// Which of so many mixes a request tries first.
pub fn first_mix(request: Request, mixes: usize) -> usize {
    Chance::new(request.seed).below(mixes)
}

/// Paths multiply much faster than neurons do, so the features that rule paths out must too.
fn scaled(feature: Feature, amount: Amount, neurons: u8, recipe: &Recipe) -> Amount {
    let (neurons, usual) = (u32::from(neurons), recipe.neurons);
    if neurons < usual.least.into() {
        let shrink = |count| (u32::from(count) * neurons).div_ceil(usual.least.into()) as u8;
        return Amount { least: amount.least.min(1), most: shrink(amount.most) };
    }
    let grow = |count: u8, power: u32| {
        let usual = neurons.min(usual.most.into());
        (u32::from(count) * neurons.pow(power)).div_ceil(usual.pow(power)).min(neurons) as u8
    };
    match feature {
        Feature::Gain | Feature::Drain | Feature::Star => {
            Amount { least: grow(amount.least, 1), most: grow(amount.most, 1) }
        }
        Feature::Energy | Feature::Arrow | Feature::Block => {
            Amount { least: grow(amount.least, 1), most: grow(amount.most, 3) }
        }
    }
}
