//! Gathering each play's script from the tables.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use arcade::{Level, Options};
use textfile::Problem;

use super::input::{Timed, with_input};
use super::{LoggedPlay, Script};
use crate::record::{hand_name, yes_or_no};
use crate::vocabulary::TOO_FEW_STARS;
use crate::{Ending, Logs, Mode, Outcome, Row, Table};

/// The touches of this many plays are held at once; for more, the tables are read again.
const BATCH_PLAYS: usize = 500;

/// Visits every play in the logs, in their order. `built_in` finds an arcade level by its id.
pub fn for_each_play(
    logs: &mut Logs,
    built_in: impl Fn(&str) -> Option<Level>,
    mut visit: impl FnMut(LoggedPlay),
) -> Result<(), Problem> {
    for_each_batch(logs, built_in, |_, plays| {
        plays.into_iter().for_each(&mut visit);
        Ok(())
    })
}

pub fn for_each_batch(
    logs: &mut Logs,
    built_in: impl Fn(&str) -> Option<Level>,
    mut visit: impl FnMut(&mut Logs, Vec<LoggedPlay>) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let cities =
        super::streets(logs)?.into_iter().map(|(mark, streets)| (mark, Rc::new(streets))).collect();
    let mut context = Context { cities, texts: level_texts(logs)?, ..Context::default() };
    context.read_sessions(logs)?;
    let mut plays = Vec::new();
    logs.read(Table::Plays, &PLAY_COLUMNS, |row| {
        plays.push(context.play(row, &built_in)?);
        Ok(())
    })?;
    let mut plays = plays.into_iter().peekable();
    while plays.peek().is_some() {
        let batch = with_input(plays.by_ref().take(BATCH_PLAYS), logs)?;
        visit(logs, batch)?;
    }
    Ok(())
}

const PLAY_COLUMNS: [&str; 20] = [
    "level",
    "mode",
    "seed",
    "start_ms",
    "end_ms",
    "outcome",
    "score",
    "played_ms",
    "play_mm_per_unit",
    "play_hand",
    "pace",
    "fingerprint",
    "code",
    "task",
    "targets",
    "leg_m",
    "patience",
    "map",
    "rules",
    "cause",
];

/// What the rows of `plays.csv` refer to.
#[derive(Default)]
struct Context {
    /// By session.
    options: BTreeMap<String, Options>,
    /// The sessions of bots.
    bots: BTreeSet<String>,
    /// By fingerprint.
    cities: BTreeMap<String, Rc<drive::Streets>>,
    /// By fingerprint.
    texts: BTreeMap<String, String>,
    /// Those looked for so far, by id and fingerprint.
    levels: BTreeMap<(String, String), Result<Level, String>>,
}

impl Context {
    fn play(
        &mut self,
        row: &Row,
        built_in: impl Fn(&str) -> Option<Level>,
    ) -> Result<Timed, Problem> {
        let [level, mode, seed, start, end, outcome, score, played, mm, hand, pace, mark, code] =
            std::array::from_fn(|column| column);
        let (mode, start_ms) = (row.word(mode, &Mode::ALL, Mode::name)?, row.number(start)?);
        let script = match mode {
            Mode::Arcade(_) => {
                let usual = self.options.get(row.session()).copied().unwrap_or_default();
                let options = Options {
                    mm_per_unit: row.maybe(mm)?.map_or(usual.mm_per_unit, |mm| mm as f32),
                    left_handed: is_left(row, hand).unwrap_or(usual.left_handed),
                    pace: row.maybe(pace)?.map_or(usual.pace, |pace| pace as f32),
                };
                // Half a step more, lest the subtraction fall a hair short of the last one.
                let whole_ms = row.number(end)? - start_ms + arcade::STEP_MS / 2.0;
                let (seed, played_ms) = (row.whole(seed)?, row.maybe(played)?.unwrap_or(whole_ms));
                self.level(row.text(level), row.text(mark), built_in).map(|level| {
                    let (level, touches) = (Box::new(level), Vec::new());
                    Script::Arcade { level, seed, options, touches, played_ms }
                })
            }
            Mode::Puzzle => puzzle::Board::from_code(row.text(code))
                .map(|board| {
                    let cause = row.text(PLAY_COLUMNS.len() - 1);
                    let is_short = cause.eq_ignore_ascii_case(TOO_FEW_STARS);
                    Script::Puzzle { board, moves: Vec::new(), is_short }
                })
                .map_err(|error| format!("its `code` gives no board: {error}")),
            Mode::City => match self.cities.get(row.text(mark)) {
                Some(streets) => {
                    let pace = row.maybe(pace)?.map_or(1.0, |pace| pace as f32);
                    let play = drive::Play::new(
                        Rc::clone(streets),
                        brief(row, code + 1)?,
                        row.whole(seed)?,
                        pace,
                    );
                    let rules = row.maybe(code + 6)?.map_or(1, |version| version as u32);
                    let (touches, played_ms) = (Vec::new(), row.number(played)?);
                    play.with_rules(rules)
                        .map(|play| Script::City { play: Box::new(play), touches, played_ms })
                        .ok_or(format!("its `rules` are version {rules}; update the game"))
                }
                None => Err("its city is not whole in streets.csv".to_owned()),
            },
        };
        let outcome = row.word(outcome, &Outcome::ALL, Outcome::name)?;
        let play = LoggedPlay {
            session_id: row.session().to_owned(),
            play_id: row.play().to_owned(),
            level_id: row.text(level).to_owned(),
            mode,
            is_bot: self.bots.contains(row.session()),
            ending: Ending { outcome, score: row.whole(score)? },
            script,
        };
        Ok((play, start_ms))
    }

    fn read_sessions(&mut self, logs: &mut Logs) -> Result<(), Problem> {
        let usual = Options::default();
        logs.read(Table::Sessions, &["mm_per_unit", "hand", "source"], |row| {
            let mm_per_unit = row.maybe(0)?.map_or(usual.mm_per_unit, |mm| mm as f32);
            let left_handed = is_left(row, 1).unwrap_or(usual.left_handed);
            self.options
                .insert(row.session().to_owned(), Options { mm_per_unit, left_handed, ..usual });
            self.bots
                .extend(row.text(2).eq_ignore_ascii_case("bot").then(|| row.session().to_owned()));
            Ok(())
        })
    }

    fn level(
        &mut self,
        id: &str,
        fingerprint: &str,
        built_in: impl Fn(&str) -> Option<Level>,
    ) -> Result<Level, String> {
        let found =
            self.levels.entry((id.to_owned(), fingerprint.to_owned())).or_insert_with(|| {
                let level = match self.texts.get(fingerprint) {
                    Some(text) => Level::parse(text).map_err(|p| format!("in levels.csv, {p}"))?,
                    None => {
                        built_in(id).ok_or("its level is neither in the game nor in levels.csv")?
                    }
                };
                match level.fingerprint() {
                    now if fingerprint.is_empty() || now == fingerprint => Ok(level),
                    now => Err(format!(
                        "the level or the rules have changed since it was logged \
                     (from {fingerprint} to {now}); use the version of the game in sessions.csv"
                    )),
                }
            });
        found.clone()
    }
}

fn is_left(row: &Row, column: usize) -> Option<bool> {
    row.word(column, &[true, false], hand_name).ok()
}

/// The brief in the five columns from `first`.
fn brief(row: &Row, first: usize) -> Result<drive::Brief, Problem> {
    Ok(drive::Brief {
        task: row.word(first, &drive::Task::ALL, drive::Task::name)?,
        targets: row.whole(first + 1)?,
        leg_m: row.whole(first + 2)?,
        patience: row.whole(first + 3)?,
        map: row.word(first + 4, &[true, false], yes_or_no)?,
    })
}

fn level_texts(logs: &mut Logs) -> Result<BTreeMap<String, String>, Problem> {
    // Two sessions may lay out one level differently, so the first to have it gives every line.
    let mut levels = BTreeMap::<String, (String, BTreeMap<u32, String>)>::new();
    logs.read(Table::Levels, &["fingerprint", "line", "text"], |row| {
        let (number, level) = (row.whole(1)?, levels.entry(row.text(0).to_owned()));
        let (session, lines) = level.or_insert_with(|| (row.session().to_owned(), BTreeMap::new()));
        if session == row.session() {
            lines.insert(number, format!("{}\n", row.text(2)));
        }
        Ok(())
    })?;
    Ok(levels.into_iter().map(|(mark, (_, lines))| (mark, lines.into_values().collect())).collect())
}
