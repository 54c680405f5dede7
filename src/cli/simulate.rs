//! `immunopolis simulate`.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use arcade::{Point, Skill};
use play::{Crowd, Log, Options, Terms};
use serde::Serialize;
use tables::{Table, Verdict};
use textfile::Problem;

use super::level_argument::Given;
use super::values::{number_in, numbers_within, one_of};
use super::{Failure, files, interrupt, progress};

const PLAYS_PER_PLAYER: u32 = 2;

const EXAMPLES: &str = "Examples:
  immunopolis simulate swipe-1 --skill novice --plays 200 --json
  immunopolis simulate my-level.toml --skill expert --plays 20 --out bot-logs
  immunopolis simulate puzzle-7 --skill average
  immunopolis simulate tap-2 --plays 40 --thumb-offset -3,2 --out planted";

/// Let bots play a level, and tell how they did
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A level id, a level file, a puzzle code, or puzzle-1 to puzzle-10 for fresh boards
    level: PathBuf,
    /// How well the bots play
    #[arg(long, default_value = "average", ignore_case = true, value_parser = one_of(Skill::ALL, Skill::name))]
    skill: Skill,
    /// How many plays; each simulated player has two
    #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    plays: u32,
    /// The same seed gives the same plays
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Write playtest logs, marked as bot data, into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// Run the level this fast, from 0.25 to 2
    #[arg(long, default_value_t = 1.0, value_parser = number_in(0.25, 2.0))]
    pace: f32,
    #[command(flatten, next_help_heading = "Effects to plant in the logs")]
    planted: Planted,
}

#[derive(clap::Args)]
struct Planted {
    /// Where taps land from their target, in mm to the right and down
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = numbers_within::<2>(20.0))]
    thumb_offset: Option<[f32; 2]>,
    /// How far swipes lean to the right, in degrees
    #[arg(long, value_name = "DEG", allow_hyphen_values = true, value_parser = number_in(-45.0, 45.0))]
    lean: Option<f32>,
    /// Play with the left hand, which mirrors the thumb offset
    #[arg(long)]
    left_hand: bool,
    /// The name of the simulated phone
    #[arg(long, value_name = "NAME")]
    device: Option<String>,
    /// What its accelerometer adds to every sample, in m/s²
    #[arg(long, value_name = "X,Y,Z", allow_hyphen_values = true, value_parser = numbers_within::<3>(20.0))]
    sensor_bias: Option<[f32; 3]>,
}

#[derive(Default, Serialize)]
struct Summary {
    plays: u32,
    wins: u32,
    mean_score: f64,
    best_score: i64,
    level: String,
    skill: &'static str,
    seed: u64,
}

pub fn run(arguments: Arguments) -> Result<(), Failure> {
    let Arguments { level, skill, plays, seed, out, json, pace, planted } = arguments;
    if let Some(stream) = out.as_deref().filter(|out| files::is_stream(out)) {
        let problem =
            Problem::new("is not a folder, and logs are many files").in_file(stream.display());
        return Err(problem
            .fix("name a folder, and pipe it with `logs export FOLDER --out -`")
            .into());
    }
    let given = Given::read(&level, arcade::Level::MAX_BYTES)?;
    let entry = given.level()?;
    if entry.seed.is_some() {
        let problem = Problem::new("a challenge is one play, and bots make plays of their own");
        return Err(problem.fix(format!("use `simulate {} --seed N`", entry.id)).into());
    }
    if let Some(level) = entry.level.get() {
        super::city::of_level(level, &given)?;
    }
    let terms = Terms::new(entry.id.to_string(), seed, Options { pace, ..Options::default() });
    let (mut crowd, level) = (Crowd::new(terms, skill), &*entry.level);
    crowd.terms.level_text = entry.text;
    planted.plant(&mut crowd);

    let mut summary = Summary {
        plays,
        level: entry.id.to_string(),
        skill: skill.name(),
        seed,
        ..Summary::default()
    };
    let (progress, mut total_score) = (progress::count("plays", Some(plays.into())), 0);
    for player in 0..plays.div_ceil(PLAYS_PER_PLAYER) {
        let turns = PLAYS_PER_PLAYER.min(plays - player * PLAYS_PER_PLAYER);
        let mut log = out.is_some().then(|| crowd.log(level, player));
        for ending in crowd.play(level, player, turns, log.as_mut())? {
            summary.wins += u32::from(ending.outcome == Verdict::Won);
            summary.best_score = summary.best_score.max(ending.score);
            total_score += ending.score;
        }
        if let Some((out, log)) = out.as_ref().zip(log) {
            interrupt::whole(|| save(log, out)).map_err(files::unwritable(out))?;
        }
        progress.inc(turns.into());
    }
    progress.finish_and_clear();
    summary.mean_score = total_score as f64 / f64::from(plays);
    Ok(summary.print(json)?)
}

impl Planted {
    fn plant(self, crowd: &mut Crowd) {
        let Crowd { traits, terms, device, sensor_bias, .. } = crowd;
        let offset = self.thumb_offset.map(|[x, y]| Point::new(x, y));
        traits.thumb_offset_mm = offset.unwrap_or(traits.thumb_offset_mm);
        traits.swipe_lean_deg = self.lean.unwrap_or(traits.swipe_lean_deg);
        terms.options.left_handed = self.left_hand;
        *sensor_bias = self.sensor_bias.unwrap_or(*sensor_bias);
        *device = self.device.unwrap_or_else(|| device.clone());
    }
}

impl Summary {
    fn print(&self, as_json: bool) -> io::Result<()> {
        let Self { plays, wins, mean_score, best_score, level, skill, .. } = self;
        let line = if as_json {
            serde_json::to_string(self)?
        } else {
            let percent = 100.0 * f64::from(*wins) / f64::from(*plays);
            format!(
                "{level}, {skill} bots: won {wins} of {plays} ({percent:.0}%), \
                 mean score {mean_score:.0}, best {best_score}"
            )
        };
        writeln!(io::stdout(), "{line}")
    }
}

/// Writes a session's folder whole or not at all. The same session from an earlier run gives way.
fn save(mut log: Log, out: &Path) -> io::Result<()> {
    let writer = log.writer();
    let folder = out.join(writer.session_id());
    // Readers pass over hidden folders, so one that a kill leaves behind does no harm.
    let draft = out.join(format!(".{}.{}", writer.session_id(), std::process::id()));
    fs::create_dir_all(&draft)?;
    let written = writer.flush(|table, bytes| fs::write(draft.join(table.file_name()), bytes));
    let moved = written.and_then(|()| {
        if !folder.exists() {
            return fs::rename(&draft, &folder);
        }
        let mut names = Table::ALL.iter().copied().map(Table::file_name);
        names.try_for_each(|name| fs::rename(draft.join(&name), folder.join(&name)))
    });
    if draft.exists() {
        return moved.and(fs::remove_dir_all(&draft));
    }
    moved
}
