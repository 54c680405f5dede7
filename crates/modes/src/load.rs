//! Gathering each play's replay from the tables.

use std::collections::BTreeMap;
use std::rc::Rc;

use play::{BuiltIn, Game, Options, Reading, Recording, Terms};
use tables::schema::{Plays, events, plays, sessions, touches};
use tables::{Ending, Key, Logs, Mode, Row, TOUCH, Table, Verdict, hand_name};
use textfile::Problem;

use crate::list::List;
use crate::past::Script;
use crate::{Games, PastPlay, Replay};

/// The input of this many plays is held at once; for more, the tables are read again.
const BATCH_PLAYS: usize = 500;

/// Those that every game's plays have.
const COLUMNS: [Key<Plays>; 12] = {
    use plays::*;
    [
        level,
        mode,
        seed,
        start_ms,
        end_ms,
        outcome,
        score,
        played_ms,
        play_mm_per_unit,
        play_hand,
        pace,
        rules,
    ]
};

/// Turns one game's row of `plays.csv` into a script with no input yet, given its sitting's options.
pub type Loader = Box<dyn FnMut(&Row, Options, BuiltIn) -> Reading<Rc<dyn Script>>>;

pub fn loader<G: Game>(logs: &mut Logs) -> Result<Loader, Problem> {
    let mut lookup = G::look_up(logs)?;
    Ok(Box::new(move |row, usual, built_in| {
        let options = Options {
            mm_per_unit: number(row, plays::play_mm_per_unit, usual.mm_per_unit)?,
            left_handed: is_left(row, plays::play_hand).unwrap_or(usual.left_handed),
            pace: number(row, plays::pace, usual.pace)?,
        };
        let seed = if G::IS_SEEDED { row.whole(plays::seed)? } else { 0 };
        let mut terms = Terms::new(row.text(plays::level), seed, options);
        let version = *terms.version.insert(number(row, plays::rules, 1.0)? as u32);
        if !(1..=G::VERSION).contains(&version) {
            return Ok(Err(format!("its `rules` are version {version}; update the game")));
        }
        let played_ms = match row.maybe(plays::played_ms)? {
            Some(played_ms) => played_ms,
            None if G::TIMING == play::Timing::Turns => 0.0,
            // Half a step more, lest the subtraction fall a hair short of the last one.
            None => row.number(plays::end_ms)? - row.number(plays::start_ms)? + G::STEP_MS / 2.0,
        };
        let recording = Recording::<G>::new(played_ms);
        let setup = G::read_setup(row, &mut lookup, built_in)?;
        Ok(setup.map(|setup| Rc::new(Replay { setup, terms, recording }) as Rc<dyn Script>))
    }))
}

fn number(row: &Row, column: impl tables::Place, usual: f32) -> Result<f32, Problem> {
    Ok(row.maybe(column)?.map_or(usual, |number| number as f32))
}

fn is_left(row: &Row, column: impl tables::Place) -> Option<bool> {
    row.word(column, &[true, false], hand_name).ok()
}

/// A play, and the session time of its start.
type Timed = (PastPlay, f64);

impl<L: List> Games<L> {
    /// Visits every play in the logs, in their order.
    pub fn for_each_play(
        &self,
        logs: &mut Logs,
        built_in: BuiltIn,
        mut visit: impl FnMut(PastPlay),
    ) -> Result<(), Problem> {
        self.for_each_batch(logs, built_in, |_, plays| {
            plays.into_iter().for_each(&mut visit);
            Ok(())
        })
    }

    pub(crate) fn for_each_batch(
        &self,
        logs: &mut Logs,
        built_in: BuiltIn,
        mut visit: impl FnMut(&mut Logs, Vec<PastPlay>) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let mut plays = self.listed(logs, built_in)?.into_iter().peekable();
        while plays.peek().is_some() {
            let batch = with_input(plays.by_ref().take(BATCH_PLAYS), logs)?;
            visit(logs, batch)?;
        }
        Ok(())
    }

    fn listed(&self, logs: &mut Logs, built_in: BuiltIn) -> Result<Vec<Timed>, Problem> {
        let (games, mut loaders) = (L::listings(), L::loaders(logs)?);
        let (sittings, modes) = (sittings(logs)?, Vec::from_iter(self.modes()));
        let columns = games.iter().flat_map(|game| game.columns).chain(&COLUMNS).copied();
        let mut listed = Vec::new();
        logs.rows(&Vec::from_iter(columns), |row| {
            let mode = row.word(plays::mode, &modes, Mode::name)?;
            let game = games.iter().position(|game| game.modes.contains(&mode));
            let (options, is_bot) = sittings.get(row.session()).copied().unwrap_or_default();
            let script = loaders[game.expect("the mode is a game's")](row, options, built_in)?;
            let outcome = row.word(plays::outcome, &Verdict::ALL, Verdict::name)?;
            let play = PastPlay {
                session_id: row.session().to_owned(),
                play_id: row.play().to_owned(),
                level_id: row.text(plays::level).to_owned(),
                ending: Ending { outcome, score: row.whole(plays::score)? },
                mode,
                is_bot,
                script,
            };
            listed.push((play, row.number(plays::start_ms)?));
            Ok(())
        })?;
        Ok(listed)
    }
}

/// The options of each sitting, and whether it is a bot's.
fn sittings(logs: &mut Logs) -> Result<BTreeMap<String, (Options, bool)>, Problem> {
    let (usual, mut sittings) = (Options::default(), BTreeMap::new());
    logs.rows(&[sessions::mm_per_unit, sessions::hand, sessions::source], |row| {
        let mm_per_unit = number(row, sessions::mm_per_unit, usual.mm_per_unit)?;
        let left_handed = is_left(row, sessions::hand).unwrap_or(usual.left_handed);
        let is_bot = row.text(sessions::source).eq_ignore_ascii_case("bot");
        let options = Options { mm_per_unit, left_handed, ..usual };
        sittings.insert(row.session().to_owned(), (options, is_bot));
        Ok(())
    })?;
    Ok(sittings)
}

/// Adds each play's input. Of a play that is listed twice, the first counts.
fn with_input(
    listed: impl Iterator<Item = Timed>,
    logs: &mut Logs,
) -> Result<Vec<PastPlay>, Problem> {
    let (mut plays, mut places) = (Vec::new(), BTreeMap::<String, BTreeMap<String, usize>>::new());
    for timed in listed {
        let session = places.entry(timed.0.session_id.clone()).or_default();
        if *session.entry(timed.0.play_id.clone()).or_insert(plays.len()) == plays.len() {
            plays.push(timed);
        }
    }
    let mut scripts = Vec::from_iter(
        plays
            .iter_mut()
            .map(|(play, start_ms)| Some((Rc::get_mut(play.script.as_mut().ok()?)?, *start_ms))),
    );
    let of_touches = TOUCH.iter().chain(&[touches::clock_lag_ms]).map(|key| key.name()).collect();
    let of_events = [events::t_ms, events::kind, events::detail].map(Key::name).to_vec();
    for (table, columns) in [(Table::Touches, of_touches), (Table::Events, of_events)] {
        if scripts.iter().flatten().any(|(script, _)| script.tables().0 == table) {
            logs.read(table, &columns, |row| {
                let place = places.get(row.session()).and_then(|own| own.get(row.play()));
                match place.and_then(|&place| scripts[place].as_mut()) {
                    Some((script, start_ms)) if script.tables().0 == table => {
                        script.add(row, *start_ms)
                    }
                    _ => Ok(()),
                }
            })?;
        }
    }
    for (script, _) in scripts.into_iter().flatten() {
        if !script.sort() {
            let cause = "the rows of touches.csv are not in order of time, so touches of the same \
                         moment may replay in another order";
            logs.warn(Problem::new(cause).fix("use the table as the game wrote it"));
        }
    }
    Ok(plays.into_iter().map(|(play, _)| play).collect())
}
