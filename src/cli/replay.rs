//! `immunopolis replay`.

use std::io::{self, Write};
use std::path::PathBuf;

use indicatif::ProgressBar;
use modes::{Games, PastPlay};
use tables::Logs;
use textfile::Problem;

use super::{Failure, console};
use crate::catalog;
use crate::route::Route;

/// Run logged plays again
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  immunopolis replay playtest.zip --level tap-1\n  immunopolis replay bot-logs --verify"
)]
pub struct Arguments {
    /// Session folders, folders of them, merged tables or archives
    #[arg(required = true)]
    logs: Vec<PathBuf>,
    /// Open no window, and exit with 1 if anything that a replay yields differs from the log
    #[arg(long)]
    verify: bool,
    /// Show only the plays of this level
    #[arg(long, value_name = "ID", conflicts_with = "verify")]
    level: Option<String>,
}

/// The window holds this many plays. More are an afternoon's viewing.
const MOST_SHOWN: usize = 100;

pub fn run(arguments: Arguments, data_folder: PathBuf) -> Result<(), Failure> {
    if arguments.verify { verify(&arguments) } else { show(&arguments, data_folder) }
}

fn show(arguments: &Arguments, data_folder: PathBuf) -> Result<(), Failure> {
    let (mut plays, mut left_out) = (Vec::new(), 0);
    let mut keep = |play: PastPlay| match play.obstacle() {
        _ if arguments
            .level
            .as_ref()
            .is_some_and(|id| !id.eq_ignore_ascii_case(&play.level_id)) => {}
        Some(why) => {
            console::warn(format_args!("session {}, play {}: {why}", play.session_id, play.play_id))
        }
        None if plays.len() == MOST_SHOWN => left_out += 1,
        None => plays.push(play),
    };
    with_progress(&arguments.logs, |logs, progress| {
        Games::default().for_each_play(logs, &catalog::built_in, |play| {
            progress.inc(1);
            keep(play);
        })
    })?;
    if plays.is_empty() {
        return Err(Problem::new("no play in the logs can be shown").fix("check --level").into());
    } else if left_out > 0 {
        console::warn(format_args!(
            "{left_out} later plays are left out; name one session, or use --level"
        ));
    }
    super::open_game(data_folder, Route::Replays(plays))
}

fn verify(arguments: &Arguments) -> Result<(), Failure> {
    let mut faults = Vec::new();
    let plays = with_progress(&arguments.logs, |logs, progress| {
        Games::default().verify(logs, &catalog::built_in, |play, verdict| {
            progress.inc(1);
            let PastPlay { session_id, play_id, level_id, .. } = play;
            let line =
                |fault| format!("session {session_id}, play {play_id} ({level_id}): {fault}");
            faults.extend(verdict.err().map(line).map(console::harmless));
        })
    })?;
    let mut out = io::stdout().lock();
    let printed = faults.iter().try_for_each(|fault| writeln!(out, "{fault}"));
    if !faults.is_empty() {
        let cause = format!("{} of {plays} plays do not replay as logged", faults.len());
        return Err(Problem::new(cause).into());
    }
    Ok(printed.and_then(|()| writeln!(out, "{plays} of {plays} plays replay as logged"))?)
}

/// Opens logs for work that counts their plays, and gives that count. None at all is an error.
fn with_progress(
    paths: &[PathBuf],
    work: impl FnOnce(&mut Logs, &ProgressBar) -> Result<(), Problem>,
) -> Result<u64, Problem> {
    let (mut logs, progress) = (Logs::open(paths)?, super::progress::count("plays", None));
    work(&mut logs, &progress)?;
    let plays = progress.position();
    progress.finish_and_clear();
    super::logs::warn(&logs);
    if plays == 0 {
        let problem = Problem::new("the logs hold no finished play");
        return Err(problem.fix("check that plays.csv is among them"));
    }
    Ok(plays)
}
