//! `immunopolis replay`.

use std::io::{self, Write};
use std::path::PathBuf;

use indicatif::ProgressBar;
use playlog::{LoggedPlay, Logs};
use textfile::Problem;

use super::Failure;
use crate::catalog;

/// Run logged plays again
#[derive(clap::Args)]
#[command(after_help = "Example:\n  immunopolis replay bot-logs --verify")]
pub struct Arguments {
    /// Session folders, folders of them, or merged tables
    #[arg(required = true)]
    logs: Vec<PathBuf>,
    /// Open no window, and exit with 1 if an outcome or a score differs from the log
    #[arg(long, required = true)]
    verify: bool,
}

pub fn run(arguments: Arguments) -> Result<(), Failure> {
    let (mut plays, mut faults) = (0, Vec::new());
    for_each_play(&arguments.logs, |play| {
        plays += 1;
        if let Err(fault) = play.verify() {
            let LoggedPlay { session_id, play_id, level_id, .. } = play;
            faults.push(format!("session {session_id}, play {play_id} ({level_id}): {fault}"));
        }
    })?;
    let mut out = io::stdout().lock();
    let printed = faults.iter().try_for_each(|fault| writeln!(out, "{fault}"));
    if !faults.is_empty() {
        let cause = format!("{} of {plays} plays do not replay as logged", faults.len());
        return Err(Problem::new(cause).into());
    }
    Ok(printed.and_then(|()| writeln!(out, "{plays} of {plays} plays replay as logged"))?)
}

/// Loads each logged play, ready to feed to the rules. Logs with no play are an error.
fn for_each_play(paths: &[PathBuf], mut visit: impl FnMut(LoggedPlay)) -> Result<(), Problem> {
    let (mut logs, progress) = (Logs::open(paths)?, ProgressBar::new_spinner());
    playlog::for_each_play(&mut logs, catalog::arcade_level, |play| {
        progress.inc(1);
        progress.set_message(format!("{} plays", progress.position()));
        visit(play);
    })?;
    let plays = progress.position();
    progress.finish_and_clear();
    logs.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
    if plays == 0 {
        let problem = Problem::new("the logs hold no finished play");
        return Err(problem.fix("check that plays.csv is among them"));
    }
    Ok(())
}
