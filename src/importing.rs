//! A file that was picked, or dropped on the game: a grammar, a city, progress, or a level.

use campaign::Refusal;
use textfile::Problem;

use crate::catalog;
use crate::game::Game;
use crate::platform::IMPORT_LIMIT_BYTES;
use crate::route::Route;
use crate::scene::ScreenName;
use crate::texts::Texts;

/// What came of a file.
pub enum Imported {
    Opens(Route),
    /// The players with these numbers have come in.
    Players(Vec<u32>),
}

/// Why nothing did.
pub enum Failure {
    /// It is no file of the game's.
    Foreign,
    TooLarge,
    /// It is one of the game's, with a mistake in it.
    Faulty(Problem),
    Progress(Refusal),
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Faulty(problem)
    }
}

pub fn import(game: &mut Game, name: &str, bytes: &[u8]) -> Result<Imported, Failure> {
    if bytes.len() as u64 > IMPORT_LIMIT_BYTES {
        return Err(Failure::TooLarge);
    }
    let text = textfile::decode(bytes).map_err(|_| Failure::Foreign)?;
    let route = if let Some(kind) = grammar::Kind::of_file(name) {
        let specimen = grammar::Specimen::read(kind, name, &text)?;
        Route::Workshop(specimen.into(), game.platform.watch_import())
    } else if catalog::is_a_city(&text) {
        Route::City(city::City::from_json(&text)?.into())
    } else if text.trim_start().starts_with('{') && text.contains("\"save\"") {
        return game.save.take_in(bytes).map(Imported::Players).map_err(Failure::Progress);
    } else {
        let is_meant_as_one = modes::Games::default().is_meant_for_one(&text);
        let entry = catalog::from_text(name, text);
        Route::Level(
            entry.map_err(|why| if is_meant_as_one { why.into() } else { Failure::Foreign })?,
            None,
        )
    };
    Ok(Imported::Opens(route))
}

impl Failure {
    /// What to tell the player, who picked the file called `name` on `screen`.
    pub fn explain(self, name: &str, screen: ScreenName, texts: &Texts) -> String {
        let with_cause = |key, problem: Problem| {
            texts.with(key, [("cause", problem.in_file(name).to_string().into())])
        };
        match self {
            Self::Foreign | Self::TooLarge => {
                let key = Some(format!("not-a-file-for-{screen}")).filter(|key| texts.has(key));
                let news = texts.get(key.as_deref().unwrap_or("not-a-file-of-ours"));
                let limit = texts.count("larger-than", IMPORT_LIMIT_BYTES >> 20);
                match self {
                    Self::TooLarge => format!("{news}\n\n{name}: {limit}"),
                    _ => format!("{news}\n\n{name}"),
                }
            }
            Self::Faulty(problem) => with_cause("told-cannot-read", problem),
            Self::Progress(Refusal::Newer) => texts.get("progress-newer"),
            Self::Progress(Refusal::Crowded(most)) => texts.count("progress-crowded", most),
            Self::Progress(refusal) => with_cause("progress-damaged", refusal.into()),
        }
    }
}
