//! Bracketed L-systems: [`word`] rewrites, [`turtle`] walks, and the rest dress the skeleton.

mod crown;
mod habits;
mod keys;
mod leaves;
mod parse;
mod rewriting;
mod turtle;
mod wood;
mod word;

use textfile::Problem;

use self::keys::{Crown, Keys, Leaf, Number};
use self::leaves::Cards;
pub(crate) use self::rewriting::rewritten;
use self::word::System;
use crate::chance::Chance;
use crate::source::{MOST_TRIANGLES, look_up, names, too_many_triangles};
use crate::{Detail, Mesh, Rule, Value, Variable};

/// The height at which a plant sways most.
const FULL_SWAY_M: f32 = 14.0;

/// A species.
#[derive(Clone, Debug)]
pub struct Plant {
    system: System,
    keys: Keys,
    pub(crate) seed: u64,
    pub(crate) warnings: Vec<Problem>,
}

impl Plant {
    /// Reads a plant's grammar.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        parse::parse(text)
    }

    /// The names of the plants that ship with the game.
    pub fn names() -> impl Iterator<Item = &'static str> {
        names(grammar_files::PLANTS).into_iter()
    }

    /// The text of a plant that ships with the game.
    pub(crate) fn shipped_text(name: &str) -> Result<&'static str, Problem> {
        look_up("plant", name, grammar_files::PLANTS)
    }

    /// A plant that ships with the game. Keep it: this reads its text each time.
    pub fn shipped(name: &str) -> Result<Self, Problem> {
        Self::parse(Self::shipped_text(name)?).map_err(|problem| problem.in_file(name))
    }

    /// How many times its rules are applied.
    pub(crate) fn iterations(&self) -> u32 {
        self.keys[Number::Iterations] as u32
    }

    /// Gives a key that is a number or a colour another value.
    pub fn set(&mut self, name: &str, value: Value) -> Result<(), Problem> {
        self.keys.set(name, value)
    }

    /// The keys that [`set`](Self::set) can change to some effect.
    pub fn variables(&self) -> Vec<Variable> {
        self.keys.variables()
    }

    /// Its rules, as they stand in the text.
    pub fn rules(&self) -> Vec<Rule> {
        let shown = |rule: &word::Production| {
            let odds = if rule.probability < 1.0 {
                format!("({}) ", rule.probability)
            } else {
                String::new()
            };
            let successor = odds + &String::from_utf8_lossy(&rule.successor);
            Rule { head: char::from(rule.symbol).into(), successor, is_on: rule.is_on }
        };
        self.system.rules.iter().map(shown).collect()
    }

    /// Switches one of [`rules`](Self::rules) on or off. The symbol's other rules share its odds.
    pub fn switch(&mut self, rule: usize, is_on: bool) {
        if let Some(rule) = self.system.rules.get_mut(rule) {
            rule.is_on = is_on;
        }
    }

    /// The derived word.
    pub fn word(&self, seed: u64) -> Result<String, Problem> {
        let word = self.system.derive(self.iterations(), seed)?;
        String::from_utf8(word).map_err(|error| Problem::new(error.to_string()))
    }

    /// One plant of the species at its natural size, standing on the origin.
    pub fn grow(&self, seed: u64, detail: Detail) -> Result<Mesh, Problem> {
        let keys = &self.keys;
        let skeleton = turtle::walk(&self.system.derive(self.iterations(), seed)?, keys, seed)?;
        let (mut mesh, chance) = (Mesh::default(), &mut Chance::new(seed, 2));
        let cards = |kind, per_site| Cards { kind, per_site, keys, detail };
        let mut loads = Vec::new();
        // From afar, small leaves merge into clumps.
        let merges = detail < Detail::Near && keys.leaf.is_some_and(|leaf| leaf != Leaf::Frond);
        let crown = keys.crown.map(|kind| (kind, keys[Number::CrownSize]));
        match (crown.or(merges.then_some((Crown::Round, keys[Number::LeafSize] / 3.0))), keys.leaf)
        {
            _ if skeleton.sites.is_empty() => {}
            (Some(crown), leaf) => {
                let clumps = crown::draw(crown, &skeleton.sites, keys, detail, chance, &mut mesh);
                if let (Some(leaf), Detail::Near) = (leaf, detail) {
                    cards(leaf, 1).draw(
                        &leaves::on_clumps(&clumps, keys, chance),
                        chance,
                        &mut mesh,
                    );
                }
                loads = clumps.iter().map(|clump| clump.joint).collect();
            }
            (None, Some(leaf)) => {
                loads = cards(leaf, keys[Number::LeafCount] as usize).draw(
                    &skeleton.sites,
                    chance,
                    &mut mesh,
                );
            }
            (None, None) => {}
        }
        if detail == Detail::Near {
            wood::all_limbs(&skeleton, keys, &mut mesh);
        } else {
            wood::main_limbs(&skeleton, keys, &loads, detail, &mut mesh);
        }
        if mesh.triangle_count() > MOST_TRIANGLES {
            return Err(too_many_triangles().fix("use fewer iterations, leaves or subdivisions"));
        }
        // By position alone, so that faces which share a corner never part.
        for vertex in &mut mesh.vertices {
            let [x, y, z] = vertex.position;
            let (height, out) = (y.max(0.0) / FULL_SWAY_M, (x * x + z * z).sqrt() / FULL_SWAY_M);
            let looseness = height * height.sqrt() + out * (4.0 * height).min(1.0);
            vertex.sway = (255.0 * looseness * keys[Number::Sway]) as u8;
        }
        Ok(mesh)
    }
}
