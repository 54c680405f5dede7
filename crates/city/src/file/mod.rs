//! A city's file: JSON with its parameters, its seed and its whole layout.

mod checks;
mod fingerprint;
mod lines;

use std::path::Path;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use textfile::Problem;

use crate::City;

pub(crate) const FORMAT: u32 = 1;

impl City {
    /// The size of the largest file that is read. A city of 50,000 segments takes about 45 MB.
    pub const MOST_FILE_BYTES: u64 = 256_000_000;

    /// Its file, with a line for each road, building and so on.
    pub fn to_json(&self) -> String {
        let json = lines::to_string(self);
        let fingerprint = format!("{{\n\"fingerprint\":\"{}\",", self.fingerprint());
        json.replacen('{', &fingerprint, 1)
    }

    /// What its file asks a driver to do there. A city carries this without knowing its meaning.
    pub fn errand<T: DeserializeOwned>(&self) -> Result<Option<T>, Problem> {
        let errand = self.errand.as_ref().map(T::deserialize).transpose();
        errand.map_err(|error| Problem::new(format!("`errand` is damaged: {error}")))
    }

    /// Sets what [`errand`](Self::errand) gives. The fingerprint stays the same.
    pub fn set_errand(&mut self, errand: Option<impl Serialize>) -> Result<(), Problem> {
        let errand = errand.map(serde_json::to_value).transpose();
        self.errand = errand.map_err(|error| Problem::new(error.to_string()))?;
        Ok(())
    }

    /// Reads a city's file from the disk.
    pub fn read(path: &Path) -> Result<Self, Problem> {
        let text = textfile::read(path, Self::MOST_FILE_BYTES)?;
        Self::from_json(&text).map_err(|problem| problem.in_file(path.display()))
    }

    /// Reads the text of a city's file, as [`textfile::decode`] gives it. Nothing is generated.
    pub fn from_json(text: &str) -> Result<Self, Problem> {
        if text.len() as u64 > Self::MOST_FILE_BYTES {
            let cause = format!("the file is over {} MB", Self::MOST_FILE_BYTES / 1_000_000);
            return Err(Problem::new(cause).fix("check that it is a city"));
        }
        if !text.trim_start().starts_with('{') {
            let fix = "give a .json file that Immunopolis saved";
            return Err(Problem::new("this is not a city").on_line(1).fix(fix));
        }
        let read: Result<Self, _> = textfile::from_json(text);
        // Another format may fail in any way, and its number is the cause worth telling.
        let format = read.as_ref().map_or_else(|_| format_of(text), |city| city.format);
        if format != FORMAT {
            let cause = format!("this is format {format}, and only format {FORMAT} can be read");
            return Err(Problem::new(cause).at_key(text, "format").fix("use a newer Immunopolis"));
        }
        let mut city = read?;
        checks::check(&mut city).map_err(|fault| fault.placed_in(text))?;
        let stored = city.stored_fingerprint.take();
        if stored.is_some_and(|stored| !stored.trim().eq_ignore_ascii_case(&city.fingerprint())) {
            let problem = Problem::new(
                "the layout does not match its fingerprint, so it is damaged",
            )
            .fix("use another copy, or remove `fingerprint` if you changed the layout yourself");
            return Err(problem.at_key(text, "fingerprint"));
        }
        Ok(city)
    }
}

fn format_of(text: &str) -> u32 {
    #[derive(Deserialize)]
    struct Header {
        format: u32,
    }
    textfile::from_json::<Header>(text).map_or(FORMAT, |header| header.format)
}
