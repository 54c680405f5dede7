//! The generator's parameters, which live in `tuning.toml`.

use std::collections::BTreeMap;
use std::num::NonZeroU32;
use std::path::Path;

use serde::Deserialize;
use textfile::Problem;
use toml::Spanned;

use super::mission::Feature;
use crate::{Difficulty, Size};

const BUILT_IN: &str = include_str!("../../tuning.toml");
const FORMAT: u32 = 1;
const MAX_FILE_BYTES: u64 = 1 << 20;

/// The generator's parameters for each grade. The default is the game's own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tuning {
    recipes: BTreeMap<Difficulty, Recipe>,
}

/// The parameters of one grade, as explained at the top of `tuning.toml`.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Recipe {
    difficulty: u8,
    pub neurons: Amount,
    #[serde(default)]
    pub spare_moves: u8,
    #[serde(default)]
    pub teaches: bool,
    pub perfect: Option<NonZeroU32>,
    #[serde(default)]
    pub lesser: u32,
    #[serde(default)]
    pub links: u32,
    #[serde(default)]
    pub sharp_links: u32,
    pub mixes: Vec<BTreeMap<Feature, Amount>>,
}

/// How many of something the standard board may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Vec<u8>")]
pub struct Amount {
    pub least: u8,
    pub most: u8,
}

impl TryFrom<Vec<u8>> for Amount {
    type Error = String;

    fn try_from(numbers: Vec<u8>) -> Result<Self, String> {
        let limit = Size::STANDARD.area();
        match numbers[..] {
            [least, most] if least <= most && most <= limit => Ok(Self { least, most }),
            _ => Err(format!("{numbers:?} is not an amount; write [least, most], up to {limit}")),
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: u32,
    grade: Vec<Spanned<Recipe>>,
}

impl Default for Tuning {
    fn default() -> Self {
        Self { recipes: recipes(BUILT_IN).expect("every test reads the built-in tuning") }
    }
}

impl Tuning {
    /// Reads the text of a tuning file. Grades that it leaves out keep the game's own parameters.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        let mut tuning = Self::default();
        tuning.recipes.extend(recipes(text)?);
        Ok(tuning)
    }

    /// Reads a tuning file of at most 1 MiB.
    pub fn read(path: &Path) -> Result<Self, Problem> {
        let text = textfile::read(path, MAX_FILE_BYTES)?;
        Self::parse(&text).map_err(|problem| problem.in_file(textfile::input_name(path)))
    }

    pub(super) fn recipe(&self, difficulty: Difficulty) -> &Recipe {
        &self.recipes[&difficulty]
    }
}

fn recipes(text: &str) -> Result<BTreeMap<Difficulty, Recipe>, Problem> {
    textfile::check_format(text, FORMAT)?;
    let mut recipes = BTreeMap::new();
    for entry in textfile::from_toml::<File>(text)?.grade {
        let (offset, recipe) = (entry.span().start, entry.into_inner());
        let fault = |cause, fix| Err(Problem::new(cause).fix(fix).at(text, offset));
        let Some(difficulty) = Difficulty::new(recipe.difficulty) else {
            return fault("this grade's difficulty is out of range", "use 1 to 10");
        };
        if recipe.neurons.least < 2 {
            return fault("this grade has too few neurons", "allow at least START and END");
        }
        if recipe.mixes.is_empty() {
            return fault("this grade has no mixes", "add one, such as { gain = [1, 2] }");
        }
        if recipes.insert(difficulty, recipe).is_some() {
            return fault("this grade is given twice", "remove one of them");
        }
    }
    Ok(recipes)
}
