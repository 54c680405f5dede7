//! Health figures by country, and for a continent as a whole.

use std::ops::RangeInclusive;

use serde::Deserialize;
use strum::VariantArray;
use textfile::Problem;

/// What is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Indicator {
    /// Years, at birth.
    LifeExpectancy,
    /// For each 1,000 people.
    Doctors,
    /// By the government, in US dollars a person.
    Spending,
}

impl Indicator {
    /// In the order shown.
    pub const ALL: [Self; 3] = *Self::VARIANTS.first_chunk().unwrap();
}

/// A value, and the year that it is from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    /// In the indicator's unit.
    pub value: f64,
    /// The latest with a value.
    pub year: u16,
}

/// A country or territory.
#[derive(Clone, Debug, Deserialize)]
pub struct Country {
    /// Its three-letter code.
    pub iso3: String,
    continent: String,
    population: f64,
    life_expectancy: Option<f64>,
    life_expectancy_year: Option<u16>,
    physicians_per_1000: Option<f64>,
    physicians_year: Option<u16>,
    gov_health_spend_usd_per_capita: Option<f64>,
    gov_health_spend_year: Option<u16>,
}

impl Country {
    /// Its figure, unless that is missing.
    pub fn figure(&self, indicator: Indicator) -> Option<Figure> {
        let (value, year) = match indicator {
            Indicator::LifeExpectancy => (self.life_expectancy, self.life_expectancy_year),
            Indicator::Doctors => (self.physicians_per_1000, self.physicians_year),
            Indicator::Spending => {
                (self.gov_health_spend_usd_per_capita, self.gov_health_spend_year)
            }
        };
        Some(Figure { value: value?, year: year? })
    }
}

/// A continent's figure: the mean of the countries that have one, weighted by population.
#[derive(Clone, Debug, PartialEq)]
pub struct Mean {
    /// In the indicator's unit.
    pub value: f64,
    /// From the oldest figure in it to the newest.
    pub years: RangeInclusive<u16>,
}

/// The table of countries.
#[derive(Clone, Debug)]
pub struct Health(Vec<Country>);

impl Health {
    /// Reads the game's `health.csv`.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        let rows = csv::Reader::from_reader(text.as_bytes()).into_deserialize();
        rows.collect::<Result<_, _>>().map(Self).map_err(|error| Problem::new(error.to_string()))
    }

    /// The countries of the continent with this name.
    pub fn countries<'a>(&'a self, continent: &'a str) -> impl Iterator<Item = &'a Country> {
        self.0.iter().filter(move |country| country.continent == continent)
    }

    /// A continent's figure, if any of its countries has one.
    pub fn mean(&self, continent: &str, indicator: Indicator) -> Option<Mean> {
        let known = || {
            let countries = self.countries(continent);
            countries.filter_map(|country| Some((country.figure(indicator)?, country.population)))
        };
        let years = || known().map(|(figure, _)| figure.year);
        let people: f64 = known().map(|(_, people)| people).sum();
        let total: f64 = known().map(|(figure, people)| figure.value * people).sum();
        Some(Mean { years: years().min()?..=years().max()?, value: total / people })
    }
}
