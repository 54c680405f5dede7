//! The levels: those built in from `levels/`, and those that someone names by file or code.

use std::fmt::Display;
use std::rc::Rc;

use campaign::Challenge;
use include_dir::{Dir, File, include_dir};
use modes::Games;
use play::Level;
use puzzle::{Board, CODE_GROUP, CodeError};
use tables::Mode;
use textfile::{Problem, nearest};

use crate::journey::WORLD;
use crate::level_id::LevelId;
use crate::organ::Organ;
use crate::texts::Texts;

static LEVELS: Dir = include_dir!("$CARGO_MANIFEST_DIR/levels");

/// Longer than the code of any board.
pub const MOST_SYMBOLS: usize = 256;
/// With a grade after it, names a freshly generated puzzle.
const PUZZLES_PREFIX: &str = "puzzle-";

/// A level, and its id in the logs.
#[derive(Clone)]
pub struct Entry {
    pub id: LevelId,
    pub level: Rc<dyn Level>,
    /// Its file, unless it is built in.
    pub text: Option<String>,
    /// The seed of the challenge that named it.
    pub seed: Option<u64>,
}

impl Entry {
    pub fn new(id: LevelId, level: Rc<dyn Level>) -> Self {
        Self { id, level, text: None, seed: None }
    }
}

/// The ids of the built-in levels: the campaign's in its order, then the rest, with `tap-2` before
/// `tap-10`.
pub fn ids() -> Vec<&'static str> {
    let mut ids: Vec<_> = LEVELS.files().filter_map(id_of).collect();
    ids.sort_by_key(|&id| (id.trim_end_matches(|c: char| c.is_ascii_digit()), id.len(), id));
    ids.sort_by_key(|id| WORLD.place_of(id).unwrap_or((usize::MAX, 0)));
    ids
}

/// The id of a level that a file's name or a log calls `name`.
pub fn id_called(name: &str) -> LevelId {
    let built_in = LEVELS.files().filter_map(id_of).find(|&id| id == name);
    built_in.map_or_else(|| LevelId::File(name.into()), LevelId::BuiltIn)
}

/// The levels of a kind that come before `level`, if it is a disease of the campaign.
pub fn before<L: Level + Clone>(level: &LevelId) -> Option<impl Iterator<Item = L>> {
    let id = &WORLD.disease(level.built_in()?)?.id;
    let earlier = WORLD.diseases().take_while(move |disease| disease.id != *id);
    Some(earlier.filter_map(|disease| level_of(&disease.id)))
}

/// The built-in level with this id.
pub fn built_in(id: &str) -> Option<Box<dyn Level>> {
    find(id)?.1.ok()
}

/// The same, if it is an `L`.
pub fn level_of<L: Level + Clone>(id: &str) -> Option<L> {
    built_in(id)?.get().cloned()
}

/// How a level of the campaign is played, and where.
pub fn setting(id: &str) -> (Mode, Organ) {
    let level = built_in(id).expect("a test opens every level of the campaign");
    let usual = if level.mode() == Mode::CITY { Organ::World } else { Organ::Nerves };
    (level.mode(), level.get::<arcade::Level>().map_or(usual, |level| level.organ.into()))
}

/// A level's name in the player's language, or else the one in its file, or else its id.
pub fn title(id: impl Display, own_name: Option<&str>, texts: &Texts) -> String {
    let key = ["disease", "level"]
        .map(|kind| format!("{kind}-{id}"))
        .into_iter()
        .find(|key| texts.has(key));
    key.map_or_else(|| own_name.map_or(id.to_string(), str::to_owned), |key| texts.get(&key))
}

/// The first challenge in a message that names a built-in level.
pub fn challenge_in(message: &str) -> Option<Challenge> {
    Challenge::find(message, |level| LEVELS.get_file(format!("{level}.toml")).is_some())
}

/// The part of a message or a link that is a puzzle code, or most looks like one, and its board.
pub fn code_in(text: &str) -> (&str, Result<Board, CodeError>) {
    const MOST_WORDS: usize = 1000;
    let is_in_a_code = |c: char| c.is_alphanumeric() || "-‐‑–—−".contains(c);
    let words = text.split(|c| !is_in_a_code(c)).take(MOST_WORDS);
    // A code that was read aloud may have spaces, and then takes a line or follows a colon.
    let phrases = text.split(['\n', ':', '.']).take(MOST_WORDS);
    let is_grouped =
        |word: &&str| word.split('-').filter(|group| group.len() == CODE_GROUP).count() > 1;
    let is_all_there_is = text.split_whitespace().nth(1).is_none() && text.len() < MOST_SYMBOLS / 4;
    let code = (words.clone().chain(phrases).find(|part| Board::from_code(part).is_ok()))
        .or_else(|| words.filter(is_grouped).max_by_key(|word| word.len()))
        .or(is_all_there_is.then_some(text));
    code.map_or(("", Err(CodeError::TooLong)), |code| (code, Board::from_code(code)))
}

/// The level that someone means by an id, a challenge or a puzzle code.
pub fn named(word: &str) -> Result<Entry, Problem> {
    if let Some((id, level)) = find(word) {
        return Ok(Entry::new(LevelId::BuiltIn(id), level?.into()));
    }
    if let Some(Challenge { level, seed }) = challenge_in(word) {
        return named(&level).map(|entry| Entry { seed: Some(seed), ..entry });
    }
    if let Some(grade) = word.to_lowercase().strip_prefix(PUZZLES_PREFIX) {
        let grade = grade.parse().ok().and_then(puzzle::Difficulty::new).ok_or_else(|| {
            Problem::new(format!("there is no level `{word}`")).fix("use puzzle-1 to puzzle-10")
        })?;
        return Ok(Entry::new(LevelId::Puzzles(grade), Rc::new(grade)));
    }
    match (Board::from_code(word), nearest(word, ids())) {
        (Ok(board), _) => Ok(Entry::new(LevelId::PuzzleCode, Rc::new(puzzle::Level::from(board)))),
        (Err(_), Some(meant)) => Err(Problem::new(format!("there is no level `{word}`"))
            .fix(format!("did you mean `{meant}`? `immunopolis levels` lists them all"))),
        (Err(error), None) => {
            Err(Problem::new(format!("`{word}` is not a level, a file or a puzzle code ({error})"))
                .fix("`immunopolis levels` lists the levels"))
        }
    }
}

fn id_of(file: &File<'static>) -> Option<&'static str> {
    file.path().to_str()?.strip_suffix(".toml")
}

type Opened = Result<Box<dyn Level>, Problem>;

fn find(id: &str) -> Option<(&'static str, Opened)> {
    let (file, id) = LEVELS.files().find_map(|file| {
        Some((file, id_of(file).filter(|known| known.eq_ignore_ascii_case(id))?))
    })?;
    let level = textfile::decode(file.contents()).and_then(|text| Games::default().open(&text));
    Some((id, level.map_err(|problem| problem.in_file(format_args!("levels/{id}.toml")))))
}

/// The level in the text of a file called `name`.
pub fn from_text(name: &str, text: String) -> Result<Entry, Problem> {
    if text.len() as u64 > arcade::Level::MAX_BYTES {
        let cause = format!("is larger than the limit of {} bytes", arcade::Level::MAX_BYTES);
        return Err(Problem::new(cause).fix("check that it is the right file"));
    }
    if is_a_city(&text) {
        return Err(Problem::new("is a city, with no task")
            .fix("put its parameters in a level, under `[city]`"));
    }
    let level = Games::default().open(&text)?;
    Ok(Entry { text: Some(text), ..Entry::new(id_called(name), level.into()) })
}

/// Whether a text is meant for a city's file, however damaged it is further on.
pub fn is_a_city(text: &str) -> bool {
    let has_key = |key| text.split(key).skip(1).any(|rest| rest.trim_start().starts_with(':'));
    text.trim_start().starts_with('{')
        && ["\"fingerprint\"", "\"params\"", "\"nodes\""].into_iter().any(has_key)
}
