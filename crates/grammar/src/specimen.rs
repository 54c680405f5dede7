//! One plant or building with everything chosen: what the commands write and the workshop shows.

use glam::Vec3;
use textfile::Problem;

use crate::source::unknown;
use crate::{Building, Detail, Lot, Mesh, Plant, Rule, Value, Variable, export, plant};

/// Which language a grammar is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An L-system.
    Plant,
    /// A split grammar.
    Building,
}

impl Kind {
    /// Its name, which is also the extension of its files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Plant => "plant",
            Self::Building => "building",
        }
    }

    /// The kind that a file's name ends in.
    pub fn of_file(name: &str) -> Option<Self> {
        let extension = name.rsplit_once('.')?.1;
        [Self::Plant, Self::Building]
            .into_iter()
            .find(|kind| kind.name().eq_ignore_ascii_case(extension))
    }

    /// The name and text of each grammar of this kind that ships with the game.
    pub fn shipped(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Plant => grammar_files::PLANTS,
            Self::Building => grammar_files::BUILDINGS,
        }
    }

    /// The extensions that [`Specimen::export`] takes: two meshes, a picture, the derivation, and
    /// the grammar itself.
    pub fn formats(self) -> [&'static str; 5] {
        ["glb", "obj", "svg", if self == Self::Plant { "txt" } else { "json" }, self.name()]
    }
}

#[derive(Clone, Debug)]
enum Grammar {
    Plant(Plant),
    Building(Building),
}

/// A grammar, with a seed, a size and values for its variables. Its errors name its file.
#[derive(Clone, Debug)]
pub struct Specimen {
    /// The seed of its random choices.
    pub seed: u64,
    /// How fine its mesh is.
    pub detail: Detail,
    /// A building's width, height and depth. A plant has none.
    pub size_m: Option<Vec3>,
    file: String,
    text: String,
    grammar: Grammar,
    given: Vec<(String, Value)>,
}

impl Specimen {
    /// Reads a grammar. `file` is its path, or the name of one that is shipped.
    pub fn read(kind: Kind, file: &str, text: &str) -> Result<Self, Problem> {
        let grammar = match kind {
            Kind::Plant => Plant::parse(text).map(Grammar::Plant),
            Kind::Building => Building::parse(text).map(Grammar::Building),
        };
        let grammar = grammar.map_err(|problem| problem.in_file(file))?;
        let (file, text, size_m) = (file.into(), text.into(), grammar.usual_size_m());
        let seed = grammar.usual_seed();
        Ok(Self { seed, detail: Detail::Near, size_m, file, text, grammar, given: Vec::new() })
    }

    /// The same choices with a new text, as far as they still apply. Every rule is as it is written.
    pub fn with_text(&self, text: &str) -> Result<Self, Problem> {
        let mut new = Self { detail: self.detail, ..Self::read(self.kind(), &self.file, text)? };
        if new.seed == self.grammar.usual_seed() {
            new.seed = self.seed;
        }
        if new.size_m == self.grammar.usual_size_m() {
            new.size_m = self.size_m;
        }
        for (name, value) in &self.given {
            // A variable that has gone, or whose own value the new text changes, lets go of it.
            let own = |of: &Self| of.own_variables().ok()?.into_iter().find(|v| v.name == *name);
            if own(self) == own(&new) {
                let _ = new.set(name, *value);
            }
        }
        Ok(new)
    }

    /// Which language it is in.
    pub fn kind(&self) -> Kind {
        if matches!(self.grammar, Grammar::Plant(_)) { Kind::Plant } else { Kind::Building }
    }

    /// Its file's name, with no folder or extension.
    pub fn name(&self) -> &str {
        let name = self.file.rsplit(['/', '\\']).next().unwrap_or_default();
        name.rsplit_once('.').map(|(stem, _)| stem).filter(|stem| !stem.is_empty()).unwrap_or(name)
    }

    /// Its grammar, as it was read.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What in its text is legal, but may not mean what its author thinks.
    pub fn warnings(&self) -> Vec<Problem> {
        let Grammar::Plant(plant) = &self.grammar else { return Vec::new() };
        plant.warnings.iter().map(|warning| warning.clone().in_file(&self.file)).collect()
    }

    /// Its grammar with its seed, size, values and switches written in, so that it reads as the
    /// same model. With none changed, it is the [`text`](Self::text).
    pub fn changed_text(&self) -> String {
        let seed = Some(self.seed).filter(|&seed| seed != self.grammar.usual_seed());
        let size_m = self.size_m.filter(|&size| Some(size) != self.grammar.usual_size_m());
        match &self.grammar {
            Grammar::Plant(plant) => {
                plant::rewritten(&self.text, &self.given(), seed, &plant.rules())
            }
            Grammar::Building(building) => building.rewritten(&self.given(), size_m, seed),
        }
    }

    /// Gives a variable another value.
    pub fn set(&mut self, name: &str, value: Value) -> Result<(), Problem> {
        let checked = match &self.grammar {
            Grammar::Plant(plant) => plant.clone().set(name, value),
            Grammar::Building(building) => {
                building.variables(&self.lot(), self.seed, &[(name, value)]).map(drop)
            }
        };
        checked.map_err(|problem| problem.in_file(&self.file))?;
        self.given.retain(|(other, _)| !other.eq_ignore_ascii_case(name));
        self.given.push((name.into(), value));
        Ok(())
    }

    /// Its variables with the values in force. Their ranges do not move with those values.
    pub fn variables(&self) -> Result<Vec<Variable>, Problem> {
        let mut variables = self.own_variables()?;
        let in_force = match &self.grammar {
            Grammar::Plant(plant) => self.varied(plant).map(|plant| plant.variables()),
            Grammar::Building(building) => {
                building.variables(&self.lot(), self.seed, &self.given())
            }
        };
        let in_force = in_force.map_err(|problem| problem.in_file(&self.file))?;
        let in_force = in_force.iter().map(|variable| (&*variable.name, variable.value));
        for (name, value) in in_force.chain(self.given()) {
            let found = variables.iter_mut().find(|own| own.name.eq_ignore_ascii_case(name));
            found.into_iter().for_each(|variable| variable.value = value);
        }
        Ok(variables)
    }

    /// Its rules.
    pub fn rules(&self) -> Vec<Rule> {
        match &self.grammar {
            Grammar::Plant(plant) => plant.rules(),
            Grammar::Building(building) => building.rules(),
        }
    }

    /// Switches one of its [`rules`](Self::rules) on or off.
    pub fn switch(&mut self, rule: usize, is_on: bool) {
        match &mut self.grammar {
            Grammar::Plant(plant) => plant.switch(rule, is_on),
            Grammar::Building(building) => building.switch(rule, is_on),
        }
    }

    /// Its mesh after some steps of its derivation, or else after all; and the number of steps.
    pub fn mesh(&self, after: Option<u32>) -> Result<(Mesh, u32), Problem> {
        let grown = match &self.grammar {
            Grammar::Plant(plant) => self.varied(plant).and_then(|mut plant| {
                let steps = plant.iterations();
                plant.set("iterations", Value::Number(after.unwrap_or(steps).min(steps) as f32))?;
                Ok((plant.grow(self.seed, self.detail)?, steps))
            }),
            Grammar::Building(building) => self.derive(building).and_then(|tree| {
                Ok((tree.mesh_after(after.unwrap_or(tree.steps()))?, tree.steps()))
            }),
        };
        grown.map_err(|problem| problem.in_file(&self.file))
    }

    /// A file in one of its kind's [`formats`](Kind::formats).
    pub fn export(&self, format: &str) -> Result<Vec<u8>, Problem> {
        let mesh = || {
            let mesh = Some(self.mesh(None)?.0).filter(|mesh| !mesh.indices.is_empty());
            mesh.ok_or_else(|| {
                Problem::new("nothing is drawn").fix(match self.kind() {
                    Kind::Plant => "a plant needs an `F` in its word",
                    Kind::Building => "a building needs a terminal other than `Nothing`",
                })
            })
        };
        let bytes = match (format.to_ascii_lowercase().as_str(), &self.grammar) {
            ("glb", _) => mesh().map(|mesh| export::glb(self.name(), &mesh)),
            ("obj", _) => mesh().map(|mesh| export::obj(self.name(), &mesh).into()),
            ("svg", _) => mesh().map(|mesh| export::svg(self.name(), &mesh).into()),
            ("txt", Grammar::Plant(plant)) => self
                .varied(plant)
                .and_then(|plant| plant.word(self.seed))
                .map(|word| (word + "\n").into()),
            ("json", Grammar::Building(building)) => {
                self.derive(building).map(|tree| tree.json().into())
            }
            (own, _) if own == self.kind().name() => Ok(self.changed_text().into()),
            _ => Err(unknown("format", format, &self.kind().formats())),
        };
        bytes.map_err(|problem| problem.in_file(&self.file))
    }

    fn own_variables(&self) -> Result<Vec<Variable>, Problem> {
        match &self.grammar {
            Grammar::Plant(plant) => Ok(plant.variables()),
            Grammar::Building(building) => building
                .variables(&self.lot(), self.seed, &[])
                .map_err(|problem| problem.in_file(&self.file)),
        }
    }

    fn lot(&self) -> Lot {
        Lot::cuboid(self.size_m.or(self.grammar.usual_size_m()).unwrap_or(Vec3::ONE))
    }

    fn varied(&self, plant: &Plant) -> Result<Plant, Problem> {
        let mut plant = plant.clone();
        self.given.iter().try_for_each(|(name, value)| plant.set(name, *value)).map(|()| plant)
    }

    fn derive<'a>(&self, building: &'a Building) -> Result<crate::Derivation<'a>, Problem> {
        building.derive(&self.lot(), self.seed, self.detail, &self.given())
    }

    fn given(&self) -> Vec<(&str, Value)> {
        self.given.iter().map(|(name, value)| (name.as_str(), *value)).collect()
    }
}

impl Grammar {
    fn usual_seed(&self) -> u64 {
        match self {
            Self::Plant(plant) => plant.seed,
            Self::Building(building) => building.usual_seed(),
        }
    }

    fn usual_size_m(&self) -> Option<Vec3> {
        match self {
            Self::Plant(_) => None,
            Self::Building(building) => Some(building.usual_size_m()),
        }
    }
}
