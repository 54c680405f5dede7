//! The journey: which levels lie on which continent, and when a continent opens.

use serde::Deserialize;
use textfile::Problem;

use crate::Records;

const FORMAT: u32 = 1;

/// The continents, in the order that they open.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct World {
    #[serde(rename = "format")]
    _format: u32,
    /// There is at least one.
    #[serde(rename = "continent")]
    pub continents: Vec<Continent>,
}

/// One screen of the map.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Continent {
    /// Such as `north-america`.
    pub id: String,
    /// Its name in the map and health data.
    pub name: String,
    /// The wins on the continent before that open it.
    opens_after: usize,
    /// In the order in which they are offered.
    #[serde(rename = "disease")]
    pub diseases: Vec<Disease>,
    city: Option<CityPin>,
}

/// A continent's city level. It earns stars, but no continent waits for it.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct CityPin {
    id: String,
    pin: [f32; 2],
}

/// A level of the campaign.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Disease {
    /// Also the id of its level.
    pub id: String,
    /// Longitude and latitude, in degrees.
    pub pin: [f32; 2],
    /// Whether it is caught.
    pub infection: bool,
    /// Who published its `pages`.
    pub source: String,
    /// The addresses that its facts were checked against.
    pub pages: Vec<String>,
}

impl World {
    /// Reads the text of a campaign file.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        textfile::check_format(text, FORMAT)?;
        let world: Self = textfile::from_toml(text)?;
        let mut levels_before = 0;
        for Continent { id, opens_after, diseases, .. } in &world.continents {
            if diseases.is_empty() || *opens_after > levels_before {
                return Err(Problem::new(format!("{id} has no disease, or could never open"))
                    .fix(format!("give it one, and an `opens_after` of at most {levels_before}")));
            }
            levels_before = diseases.len();
        }
        if levels_before == 0 { Err(Problem::new("there is no continent")) } else { Ok(world) }
    }

    /// Every disease, in the order of the journey.
    pub fn diseases(&self) -> impl Iterator<Item = &Disease> {
        self.continents.iter().flat_map(|continent| &continent.diseases)
    }

    /// The disease of a level, if the level is in the campaign.
    pub fn disease(&self, level: &str) -> Option<&Disease> {
        self.diseases().find(|disease| disease.id == level)
    }

    /// The place of a level's continent, and its own among that continent's [levels](Continent::levels).
    pub fn place_of(&self, level: &str) -> Option<(usize, usize)> {
        self.continents.iter().enumerate().find_map(|(place, continent)| {
            Some((place, continent.levels().position(|(id, _)| id == level)?))
        })
    }

    /// How many continents are open. They are always the first ones.
    pub fn open(&self, records: &Records) -> usize {
        let places = 1..self.continents.len();
        1 + places.take_while(|&place| self.wins_to_open(place, records) == 0).count()
    }

    /// The continent of a level, if the journey has yet to reach it. A win there is not entered,
    /// unless the level has been won before.
    pub fn out_of_reach(&self, level: &str, records: &Records) -> Option<&Continent> {
        let (place, _) = self.place_of(level)?;
        (place >= self.open(records) && !records.is_won(level)).then(|| &self.continents[place])
    }

    /// The wins still needed on the continent before the one at `place`.
    pub fn wins_to_open(&self, place: usize, records: &Records) -> usize {
        let before = place.checked_sub(1).map_or(0, |before| self.continents[before].wins(records));
        self.continents[place].opens_after.saturating_sub(before)
    }

    /// Where to go on: the first level not won on the furthest open continent that has one.
    /// The place of the continent, and of the disease on it.
    pub fn next(&self, records: &Records) -> Option<(usize, usize)> {
        let mut open = self.continents[..self.open(records)].iter().enumerate().rev();
        open.find_map(|(place, continent)| {
            Some((place, continent.diseases.iter().position(|d| !records.is_won(&d.id))?))
        })
    }
}

impl Continent {
    /// The id and the pin of each level: the diseases, and then the city.
    pub fn levels(&self) -> impl Iterator<Item = (&str, [f32; 2])> {
        let diseases = self.diseases.iter().map(|disease| (&*disease.id, disease.pin));
        diseases.chain(self.city.iter().map(|city| (&*city.id, city.pin)))
    }

    /// How many of its diseases are beaten.
    pub fn wins(&self, records: &Records) -> usize {
        self.diseases.iter().filter(|disease| records.is_won(&disease.id)).count()
    }
}
