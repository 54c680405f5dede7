//! A city in the making. It holds no layout, so it is small enough to store at every change.

use city::{City, Control, Params, Pattern, Point};
use serde::{Deserialize, Serialize};
use textfile::Problem;

use crate::Errand;

const FORMAT: u32 = 1;
const MOST_UNDOS: usize = 30;
/// Of all the drawings that Undo remembers. Beyond it the oldest are forgotten.
const MOST_REMEMBERED_POINTS: usize = 40_000;

/// What a city is to be made from, its errand, and the changes that can be undone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Draft {
    format: u32,
    /// What it was last saved or opened as. Empty if it never was.
    pub name: String,
    /// What is to be done in it.
    pub errand: Errand,
    recipe: Recipe,
    /// The oldest first.
    earlier: Vec<Recipe>,
    /// What made the last change, if that was a knob.
    #[serde(skip)]
    knob: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Recipe {
    seed: u64,
    params: Params,
}

impl Draft {
    /// The size of the largest text that is read.
    pub const MOST_BYTES: usize = 4_000_000;

    /// One with no name and the usual errand.
    pub fn new(params: Params, seed: u64) -> Self {
        Self {
            format: FORMAT,
            name: String::new(),
            errand: Errand::default(),
            recipe: Recipe { seed, params },
            earlier: Vec::new(),
            knob: None,
        }
    }

    /// The name, recipe and errand of a city.
    pub fn of(city: &City) -> Result<Self, Problem> {
        let (name, errand) = (city.name().into(), Errand::of(city)?);
        Ok(Self { name, errand, ..Self::new(city.params.clone(), city.seed) })
    }

    /// The parameters in force.
    pub fn params(&self) -> &Params {
        &self.recipe.params
    }

    /// The seed in force.
    pub fn seed(&self) -> u64 {
        self.recipe.seed
    }

    /// Whether `city` was made from the parameters and the seed in force.
    pub fn gives(&self, city: &City) -> bool {
        (self.seed(), self.params()) == (city.seed, &city.params)
    }

    /// Takes up the parameters as the generator rounded them, from the `city` that they gave.
    pub fn round_like(&mut self, city: &City) {
        self.recipe.params.clone_from(&city.params);
    }

    /// Changes the parameters. A run of changes by one `knob` is undone as one.
    pub fn set(&mut self, knob: &str, params: Params) {
        if self.knob.as_deref() != Some(knob) {
            self.remember();
        }
        (self.recipe.params, self.knob) = (params, Some(knob.into()));
    }

    /// Asks for another city of the same kind.
    pub fn reseed(&mut self, seed: u64) {
        self.remember();
        self.recipe.seed = seed;
    }

    /// Adds a line to the drawing, which then gives the primary roads.
    pub fn draw(&mut self, line: Vec<Point>) {
        self.remember();
        self.recipe.params.drawn.push(line);
        self.recipe.params.pattern = Pattern::Drawn;
    }

    /// Removes the last line. With none left, the primary roads are those of the street difficulty.
    pub fn rub_out(&mut self) {
        self.remember();
        let params = &mut self.recipe.params;
        params.drawn.pop();
        if params.drawn.is_empty() && params.pattern == Pattern::Drawn {
            let level = Control::Streets.level(params);
            params.pattern = Params::default().pattern;
            level.inspect(|&level| Control::Streets.set(params, level));
        }
    }

    /// Whether there is a change to undo.
    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    /// Takes back the last change of the parameters or the seed, if there is one.
    pub fn undo(&mut self) {
        if let Some(recipe) = self.earlier.pop() {
            (self.recipe, self.knob) = (recipe, None);
        }
    }

    fn remember(&mut self) {
        self.knob = None;
        self.earlier.push(self.recipe.clone());
        let points = |recipe: &Recipe| recipe.params.drawn.iter().map(Vec::len).sum::<usize>();
        while self.earlier.len() > MOST_UNDOS
            || self.earlier.iter().map(points).sum::<usize>() > MOST_REMEMBERED_POINTS
        {
            self.earlier.remove(0);
        }
    }

    /// Its file.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a draft has only text for keys")
    }

    /// Reads its file. The parameters are checked when a city is generated from them.
    pub fn from_json(text: &str) -> Result<Self, Problem> {
        if text.len() > Self::MOST_BYTES {
            let cause = format!("is larger than the limit of {} bytes", Self::MOST_BYTES);
            return Err(Problem::new(cause));
        }
        let draft: Self = textfile::from_json(text)?;
        if draft.format != FORMAT {
            let cause = format!("this is format {}, and only {FORMAT} can be read", draft.format);
            return Err(Problem::new(cause).fix("use a newer Immunopolis"));
        }
        if draft.earlier.len() > MOST_UNDOS || draft.name.chars().count() > City::MOST_NAME_LETTERS
        {
            return Err(Problem::new("its name or its list of changes is too long"));
        }
        draft.errand.checked().map(|_| draft)
    }
}
