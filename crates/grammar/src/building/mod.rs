//! A split grammar: [`language`] reads it, [`deriver`] applies it, and [`geometry`] cuts the shapes.

mod derivation;
mod deriver;
mod evaluate;
mod geometry;
mod language;
mod lot;
mod operations;

pub use derivation::Derivation;
pub use lot::Lot;
use textfile::Problem;

use self::deriver::Deriver;
use self::language::{Declaration, Kind, Program, from_colour};
use crate::source::{look_up, names, unknown};
use crate::{Detail, Mesh, Rule, Value, Variable};

/// A kind of building.
#[derive(Clone, Debug)]
pub struct Building(Program);

impl Building {
    /// Reads a building's grammar.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        language::parse(text).map(Self)
    }

    /// The names of the buildings that ship with the game.
    pub fn names() -> impl Iterator<Item = &'static str> {
        names(grammar_files::BUILDINGS).into_iter()
    }

    /// The text of a building that ships with the game.
    pub(crate) fn shipped_text(name: &str) -> Result<&'static str, Problem> {
        look_up("building", name, grammar_files::BUILDINGS)
    }

    /// A building that ships with the game. Keep it: this reads its text each time.
    pub fn shipped(name: &str) -> Result<Self, Problem> {
        Self::parse(Self::shipped_text(name)?).map_err(|problem| problem.in_file(name))
    }

    /// The width, height and depth that suit it, from its `size:`.
    pub(crate) fn usual_size_m(&self) -> glam::Vec3 {
        self.0.usual_size_m
    }

    /// The seed that it is first shown with, from its `seed:`.
    pub(crate) fn usual_seed(&self) -> u64 {
        self.0.usual_seed
    }

    /// Its text, with these values, this size and seed if any, and its rules as they are switched.
    pub(crate) fn rewritten(
        &self,
        given: &[(&str, Value)],
        size_m: Option<glam::Vec3>,
        seed: Option<u64>,
    ) -> String {
        language::rewritten(&self.0, given, size_m, seed)
    }

    /// One building on `lot`, in the lot's coordinates, with some variables given other values.
    ///
    /// Every shipped building has the colours `wall` and `roof`. Its walls keep inside the
    /// footprint; eaves, awnings and balconies may overhang it by a metre.
    pub fn build(
        &self,
        lot: &Lot,
        seed: u64,
        detail: Detail,
        variables: &[(&str, Value)],
    ) -> Result<Mesh, Problem> {
        self.derive(lot, seed, detail, variables)?.mesh()
    }

    /// The tree of shapes behind [`build`](Self::build).
    pub fn derive(
        &self,
        lot: &Lot,
        seed: u64,
        detail: Detail,
        variables: &[(&str, Value)],
    ) -> Result<Derivation<'_>, Problem> {
        let (nodes, steps) = self.deriver(lot, seed, detail, variables)?.run()?;
        Ok(Derivation { program: &self.0, nodes, steps })
    }

    /// Each `var`, with the value that it has in this building.
    pub(crate) fn variables(
        &self,
        lot: &Lot,
        seed: u64,
        variables: &[(&str, Value)],
    ) -> Result<Vec<Variable>, Problem> {
        let values = self.deriver(lot, seed, Detail::Near, variables)?.values;
        let describe = |(declared, value): (&Declaration, f32)| {
            let guess = (2.0 * value.abs()).ceil().max(1.0);
            let range = declared.range.unwrap_or([if value < 0.0 { -guess } else { 0.0 }, guess]);
            let step = if declared.is_whole {
                1.0
            } else if range[1] - range[0] > 20.0 {
                0.5
            } else {
                0.05
            };
            let own = declared.kind.value(value);
            Variable { name: declared.name.clone(), value: own, own, range, step }
        };
        Ok(self.0.variables.iter().zip(values).filter(|(v, _)| v.is_open).map(describe).collect())
    }

    /// The rules that a derivation can meet, as they stand in the text.
    pub(crate) fn rules(&self) -> Vec<Rule> {
        let reachable = self.0.rules.iter().filter(|rule| self.0.symbols[rule.symbol].is_reachable);
        reachable.map(|rule| rule.shown.clone()).collect()
    }

    /// Switches one of [`rules`](Self::rules) on or off.
    pub(crate) fn switch(&mut self, rule: usize, is_on: bool) {
        let Program { rules, symbols, .. } = &mut self.0;
        if let Some(rule) =
            rules.iter_mut().filter(|rule| symbols[rule.symbol].is_reachable).nth(rule)
        {
            rule.shown.is_on = is_on;
        }
    }

    fn deriver(
        &self,
        lot: &Lot,
        seed: u64,
        detail: Detail,
        variables: &[(&str, Value)],
    ) -> Result<Deriver<'_>, Problem> {
        let declared = &self.0.variables;
        let mut given = vec![None; declared.len()];
        for &(name, value) in variables {
            let Some(place) =
                declared.iter().position(|v| v.is_open && v.name.eq_ignore_ascii_case(name))
            else {
                let open: Vec<&str> =
                    declared.iter().filter(|v| v.is_open).map(|v| &*v.name).collect();
                return Err(unknown("variable", name, &open));
            };
            let Declaration { kind, range, .. } = declared[place];
            let [least, most] = range.unwrap_or([f32::MIN, f32::MAX]);
            given[place] = Some(match (value, kind) {
                (Value::Number(number), Kind::Number) if (least..=most).contains(&number) => number,
                (Value::Colour(colour), Kind::Colour) => from_colour(colour),
                _ => {
                    let within =
                        range.map(|_| format!(" from {least} to {most}")).unwrap_or_default();
                    return Err(Problem::new(format!("`{name}` cannot be {value}"))
                        .fix(format!("use {}{within}", kind.name())));
                }
            });
        }
        Deriver::new(&self.0, lot.shape()?, seed, detail, &given)
    }
}
