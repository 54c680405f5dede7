//! The level file: its keys, their limits and their usual values.

use serde::Deserialize;
use textfile::Problem;
use toml::Spanned;

use super::values::{Key, Source};
use super::{BossPlan, Formation, Level, Mode, Organ, Smoke, Wave};
use crate::route::{Edge, Path};
use crate::{Breed, Kind, Tap};

const FORMAT: u32 = 1;
const MAX_SECONDS: f32 = 600.0;
const MAX_THINGS: u32 = 2000;

const ORGANS: [(&str, Organ); 4] = [
    ("blood", Organ::Blood),
    ("lungs", Organ::Lungs),
    ("gut", Organ::Gut),
    ("nerves", Organ::Nerves),
];
const PATHS: [(&str, Path); 7] = [
    ("straight", Path::Straight),
    ("weave", Path::Weave),
    ("zigzag", Path::Zigzag),
    ("diagonal", Path::Diagonal),
    ("dart", Path::Dart),
    ("dive", Path::Dive),
    ("spiral", Path::Spiral),
];
const FORMATIONS: [(&str, Formation); 5] = [
    ("scatter", Formation::Scatter),
    ("column", Formation::Column),
    ("sweep", Formation::Sweep),
    ("line", Formation::Line),
    ("vee", Formation::Vee),
];
const EDGES: [(&str, &[Edge]); 6] = [
    ("top", &[Edge::Top]),
    ("bottom", &[Edge::Bottom]),
    ("left", &[Edge::Left]),
    ("right", &[Edge::Right]),
    ("sides", &[Edge::Left, Edge::Right]),
    ("anywhere", &[Edge::Top, Edge::Bottom, Edge::Left, Edge::Right]),
];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LevelKeys {
    #[serde(rename = "format")]
    _format: u32,
    mode: Spanned<String>,
    name: Option<String>,
    organ: Key<String>,
    lives: Key<u32>,
    seconds: Key<f32>,
    refill: Key<f32>,
    infection: Key<u32>,
    stars: Key<Vec<f32>>,
    #[serde(default)]
    wave: Vec<WaveKeys>,
    boss: Key<BossKeys>,
    smoke: Key<SmokeKeys>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WaveKeys {
    at: Spanned<f32>,
    kind: Spanned<String>,
    count: Key<u32>,
    every: Key<f32>,
    speed: Key<f32>,
    size: Key<f32>,
    path: Key<String>,
    formation: Key<String>,
    from: Key<String>,
    lanes: Key<Vec<f32>>,
    hits: Key<u32>,
    splits: Key<u32>,
    resistant: Key<bool>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct BossKeys {
    kind: Spanned<String>,
    between: Spanned<Vec<f32>>,
    hits: Key<u32>,
    speed: Key<f32>,
    sheds: Key<f32>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SmokeKeys {
    at: Spanned<f32>,
    seconds: Key<f32>,
    cover: Key<f32>,
}

pub fn parse(cast: &[Breed], text: &str) -> Result<Level, Problem> {
    let source = Source(text);
    textfile::check_format(text, FORMAT)?;
    let keys: LevelKeys = textfile::from_toml(text)?;
    let mode = source.word("mode", &keys.mode, &Mode::ALL.map(|mode| (mode.name(), mode)))?;
    source.only("lives", &keys.lives, mode != Mode::Drag, "swipe and tap levels")?;
    source.only("seconds", &keys.seconds, mode == Mode::Tap, "tap levels")?;
    source.only("smoke", &keys.smoke, mode == Mode::Tap, "tap levels")?;
    source.only("refill", &keys.refill, mode == Mode::Swipe, "swipe levels")?;
    source.only("boss", &keys.boss, mode == Mode::Swipe, "swipe levels")?;
    source.only("infection", &keys.infection, mode == Mode::Drag, "drag levels")?;
    let (organ, lives) = match mode {
        Mode::Swipe => (Organ::Blood, 3),
        Mode::Tap => (Organ::Lungs, 3),
        Mode::Drag => (Organ::Gut, 1),
    };
    let seconds = source.number_or("seconds", &keys.seconds, 5.0..=MAX_SECONDS, 60.0)?;
    let end_s = if mode == Mode::Tap { seconds } else { MAX_SECONDS };
    let stars = keys.stars.map(|stars| source.pair("stars", &stars, 0.0..=200.0)).transpose()?;
    let level = Level {
        name: keys.name,
        organ: keys.organ.map_or(Ok(organ), |organ| source.word("organ", &organ, &ORGANS))?,
        mode,
        lives: source.number_or("lives", &keys.lives, 1..=Tap::MAX_LIVES, lives)?,
        seconds,
        refill_s: source.number_or("refill", &keys.refill, 0.1..=10.0, 0.6)?,
        infection_percent: source.number_or("infection", &keys.infection, 1..=100, 20)?,
        star_percents: stars.unwrap_or([50.0, 85.0]),
        waves: waves(source, &keys.wave, cast, mode, end_s)?,
        boss: keys.boss.map(|keys| boss(source, keys.get_ref())).transpose()?,
        smoke: keys.smoke.map(|keys| smoke(source, keys.get_ref(), end_s)).transpose()?,
    };
    if !level.cast().iter().any(|(kind, _)| kind.is_harmful()) {
        let problem = source.blame(&keys.mode, "the level has nothing to fight");
        return Err(problem.fix("add a [[wave]] with `at = 1` and `kind = \"virus\"`"));
    }
    Ok(level)
}

fn waves(
    source: Source,
    all: &[WaveKeys],
    cast: &[Breed],
    mode: Mode,
    end_s: f32,
) -> Result<Vec<Wave>, Problem> {
    let mut things = 0;
    let checked = all.iter().map(|keys| {
        let wave = wave(source, keys, cast, mode, end_s)?;
        things += wave.count;
        if things > MAX_THINGS {
            let cause = format!("the waves bring more than {MAX_THINGS} things");
            return Err(source.blame(&keys.at, cause).fix("lower the counts"));
        }
        let gaps = match wave.formation {
            Formation::Line => 0.0,
            Formation::Vee => (wave.count - 1) as f32 / 2.0,
            _ => (wave.count - 1) as f32,
        };
        let last_s = wave.at_s + wave.every_s * gaps;
        if last_s > end_s {
            let cause = format!("the wave goes on until {last_s:.1} s, past the end at {end_s} s");
            return Err(source.blame(&keys.at, cause).fix("lower `at`, `count` or `every`"));
        }
        Ok(wave)
    });
    checked.collect()
}

fn wave(
    source: Source,
    keys: &WaveKeys,
    cast: &[Breed],
    mode: Mode,
    end_s: f32,
) -> Result<Wave, Problem> {
    let fitting = cast.iter().filter(|breed| breed.row().modes.contains(&mode));
    let names: Vec<_> = fitting.map(|&breed| (breed.name(), breed)).collect();
    let breed = source.word("kind", &keys.kind, &names)?;
    let usual = breed.row();
    let is_shot = breed.is_harmful() && mode != Mode::Drag;
    let has_drug = usual.drug.is_some_and(|drug| drug.row().modes.contains(&mode));
    source.only("hits", &keys.hits, is_shot, "harmful things in swipe and tap levels")?;
    source.only("splits", &keys.splits, is_shot, "harmful things in swipe and tap levels")?;
    source.only("resistant", &keys.resistant, has_drug, "germs in swipe, and viruses in drag")?;
    let edges = if mode == Mode::Swipe { &EDGES[..1] } else { &EDGES };
    let lanes = keys.lanes.as_ref().map(|lanes| source.pair("lanes", lanes, 0.0..=1.0));
    let usual_speed = usual.haste * if mode == Mode::Swipe { 70.0 } else { 130.0 };
    let (hits, splits) = if is_shot { (usual.hits, usual.splits) } else { (1, 0) };
    let path = keys.path.as_ref().map(|path| source.word("path", path, &PATHS));
    Ok(Wave {
        at_s: source.number("at", &keys.at, 0.0..=end_s)?,
        kind: breed,
        count: source.number_or("count", &keys.count, 1..=200, 1)?,
        every_s: source.number_or("every", &keys.every, 0.05..=120.0, 1.0)?,
        speed: source.number_or("speed", &keys.speed, 20.0..=600.0, usual_speed)?,
        size: source.number_or("size", &keys.size, 0.5..=2.5, 1.0)?,
        path: path.transpose()?.unwrap_or(usual.path),
        formation: source.word_or_first("formation", &keys.formation, &FORMATIONS)?,
        edges: source.word_or_first("from", &keys.from, edges)?,
        lanes: lanes.transpose()?.unwrap_or([0.0, 1.0]),
        hits: source.number_or("hits", &keys.hits, 1..=9, hits)?,
        splits: source.number_or("splits", &keys.splits, 2..=4, splits)?,
        resistant: keys.resistant.as_ref().map_or(usual.resistant && has_drug, |it| *it.get_ref()),
    })
}

fn boss(source: Source, keys: &BossKeys) -> Result<BossPlan, Problem> {
    let sheds = keys.sheds.as_ref().map(|sheds| source.number("sheds", sheds, 0.5..=60.0));
    Ok(BossPlan {
        kind: source.word(
            "kind",
            &keys.kind,
            &[Kind::Bacterium, Kind::Virus].map(|it| (it.name(), it)),
        )?,
        between_s: source.pair("between", &keys.between, 3.0..=MAX_SECONDS)?,
        hits: source.number_or("hits", &keys.hits, 2..=200, 15)?,
        speed: source.number_or("speed", &keys.speed, 10.0..=200.0, 30.0)?,
        sheds_every_s: sheds.transpose()?,
    })
}

fn smoke(source: Source, keys: &SmokeKeys, end_s: f32) -> Result<Smoke, Problem> {
    Ok(Smoke {
        at_s: source.number("at", &keys.at, 0.0..=end_s)?,
        seconds: source.number_or("seconds", &keys.seconds, 1.0..=MAX_SECONDS, 30.0)?,
        cover: source.number_or("cover", &keys.cover, 0.0..=1.0, 0.7)?,
    })
}
