//! What rules need besides, to be one of the games: level files, and a meaning in the logs.

use std::any::Any;
use std::collections::BTreeMap;

use tables::schema::{Plays, levels, plays};
use tables::{Ending, Key, Line, Logs, Mode, Row, Table};
use textfile::Problem;

use crate::{Log, Rules, Terms, Turns};

/// What a row of the logs gives, or else in plain words why its play cannot be replayed. The outer
/// error is a fault in the row itself.
pub type Reading<T> = Result<Result<T, String>, Problem>;

/// Finds a built-in level by its id.
pub type BuiltIn<'a> = &'a dyn Fn(&str) -> Option<Box<dyn Level>>;

/// Rules that can be opened from a file, logged and replayed.
pub trait Game: Rules {
    /// Its modes.
    const MODES: &[Mode];
    /// The keys that mark a level file as one of its own.
    const KEYS: &[&str];
    /// Whether a play depends on its seed, which is then logged and read back.
    const IS_SEEDED: bool = true;
    /// The columns that [`read_setup`](Self::read_setup) needs.
    const COLUMNS: &[Key<Plays>] = &[];
    /// The tables that its rules fill, which a replay must fill alike.
    const YIELDS: &[Table];
    /// What its logged plays refer to in other tables.
    type Lookup;

    /// Reads the text of a level file.
    fn open(text: &str) -> Result<Box<dyn Level>, Problem>;

    /// The mode of this play.
    fn mode(&self) -> Mode {
        Self::MODES[0]
    }

    /// The place of a play within a run of several, from 0.
    fn place(_setup: &Self::Setup) -> Option<usize> {
        None
    }

    /// Writes what is known from the start, and whatever `read_setup` will need.
    fn log_setup(&self, setup: &Self::Setup, terms: &Terms, log: &mut Log);

    /// Writes how the play stands. This is asked five times a second.
    fn log_state(&self, _log: &mut Log) {}

    /// Writes what an event means.
    fn log_event(&self, _event: &Self::Event, _log: &mut Log) {}

    /// Adds to the play's row what is known at the end, beyond its ending.
    fn log_result(&self, _row: Line<Plays>) {}

    /// Reads what its plays refer to.
    fn look_up(logs: &mut Logs) -> Result<Self::Lookup, Problem>;

    /// The setup of the play in a row of `plays.csv`.
    fn read_setup(row: &Row, lookup: &mut Self::Lookup, built_in: BuiltIn) -> Reading<Self::Setup>;
}

/// Something that can be played, of any game.
pub trait Level: Any {
    /// How it is played.
    fn mode(&self) -> Mode;

    /// Its title, if it has one.
    fn name(&self) -> Option<&str>;

    /// A text that differs if it plays differently.
    fn fingerprint(&self) -> String;

    /// Lets one simulated player take their turns at it.
    fn simulate(&self, turns: Turns) -> Result<Vec<Ending>, Problem>;
}

impl dyn Level {
    /// Itself, if it is an `L`.
    pub fn get<L: Level>(&self) -> Option<&L> {
        (self as &dyn Any).downcast_ref()
    }
}

/// A [`Game::Lookup`] for a game whose plays are logged with [`Log::set_level`].
pub struct LevelFiles<L> {
    /// By fingerprint.
    texts: BTreeMap<String, String>,
    /// Those looked for so far, by id and fingerprint.
    found: BTreeMap<(String, String), Result<L, String>>,
}

impl<L: Level + Clone> LevelFiles<L> {
    /// Reads `levels.csv`.
    pub fn read(logs: &mut Logs) -> Result<Self, Problem> {
        // Two sessions may lay out one level differently, so the first to have it gives every line.
        let mut files = BTreeMap::<String, (String, BTreeMap<u32, String>)>::new();
        logs.rows(&[levels::fingerprint, levels::line, levels::text], |row| {
            let number = row.whole(levels::line)?;
            let file = files.entry(row.text(levels::fingerprint).to_owned());
            let (session, lines) = file.or_insert_with(|| (row.session().into(), BTreeMap::new()));
            if session == row.session() {
                lines.insert(number, format!("{}\n", row.text(levels::text)));
            }
            Ok(())
        })?;
        let texts =
            files.into_iter().map(|(mark, (_, lines))| (mark, lines.into_values().collect()));
        Ok(Self { texts: texts.collect(), found: BTreeMap::new() })
    }

    /// The level of the play in a row of `plays.csv`, unless it has changed since.
    pub fn level<G: Game>(&mut self, row: &Row, built_in: BuiltIn) -> Result<L, String> {
        let (id, fingerprint) = (row.text(plays::level), row.text(plays::fingerprint));
        let found =
            self.found.entry((id.to_owned(), fingerprint.to_owned())).or_insert_with(|| {
                let level = match self.texts.get(fingerprint) {
                    Some(text) => {
                        Some(G::open(text).map_err(|why| format!("in levels.csv, {why}"))?)
                    }
                    None => built_in(id),
                };
                let level = level.as_deref().and_then(<dyn Level>::get::<L>);
                let level = level.ok_or("its level is neither in the game nor in levels.csv")?;
                match level.fingerprint() {
                    now if fingerprint.is_empty() || now == fingerprint => Ok(level.clone()),
                    now => Err(format!(
                        "the level or the rules have changed since it was logged \
                     (from {fingerprint} to {now}); use the version of the game in sessions.csv"
                    )),
                }
            });
        found.clone()
    }
}
