//! Putting cities on the shelf and taking them off, which a browser does only after a wait.

use std::io;

use campaign::Shelf;
use city::City;
use textfile::Problem;

use crate::game::Game;
use crate::screens::city::names;
use crate::texts::Texts;

/// A change to the shelf.
pub enum Shelving {
    /// Of the city on the desk, under its name.
    Save(City),
    /// Of a city from a file, under a name that no other has.
    Import(City),
    Delete(String),
}

impl Shelving {
    /// Gives `city` its own name, or that with a number, so that it replaces no other city.
    pub fn import(mut city: City, game: &mut Game, texts: &Texts) -> Result<Self, Problem> {
        const ROOM_FOR_A_NUMBER: usize = 6;
        let taken = Shelf(game.platform.storage()).names().unwrap_or_default();
        let own = names::city(&city, texts);
        let stem: String = own.chars().take(City::MOST_NAME_LETTERS - ROOM_FOR_A_NUMBER).collect();
        for name in [own].into_iter().chain((2..).map(|copy| format!("{stem} {copy}"))) {
            city.rename(&name)?;
            if !taken.contains(&name) || load(&name, game).is_ok_and(|kept| kept == city) {
                break;
            }
        }
        Ok(Self::Import(city))
    }

    /// Starts the writes. The platform tells when they have ended.
    pub fn begin(&self, game: &mut Game) -> io::Result<()> {
        let mut shelf = Shelf(game.platform.storage());
        match self {
            Self::Save(city) | Self::Import(city) => {
                shelf.put(city.name(), city.to_json().as_bytes())
            }
            Self::Delete(name) => shelf.remove(name),
        }
    }
}

/// The city that was saved under `name`.
pub fn load(name: &str, game: &mut Game) -> Result<City, Problem> {
    let bytes = Shelf(game.platform.storage()).get(name);
    let bytes = bytes.map_err(|error| Problem::new(error.to_string()))?;
    let mut city = City::from_json(&textfile::decode(&bytes)?)?;
    // A browser numbers a city whose name is taken when it moves it, without opening its file.
    city.rename(&name.chars().take(City::MOST_NAME_LETTERS).collect::<String>())?;
    Ok(city)
}
