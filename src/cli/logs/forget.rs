//! `immunopolis logs forget`.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tables::Forgetting;
use textfile::Problem;

use super::{or_own, several};
use crate::cli::{Failure, console, interrupt};
use crate::platform::disk::SaveFolder;

const EXAMPLES: &str = "Examples:
  immunopolis logs forget p3f9a1c07d2b4e688 playtest.zip day-2 --dry-run
  immunopolis logs forget p3f9a1c07d2b4e688 playtest.zip day-2 report-strokes.csv";

/// Remove every row of one player from logs, for good
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// As in sessions.csv
    player_id: String,
    /// Session folders, folders of them, merged tables or archives [default: the game's own logs]
    logs: Vec<PathBuf>,
    /// Say what would be removed, and change nothing
    #[arg(long)]
    dry_run: bool,
}

pub fn run(arguments: Arguments, data_folder: &Path) -> Result<(), Failure> {
    let Arguments { player_id, logs, dry_run } = arguments;
    let is_of_the_game = logs.is_empty();
    let plan = Forgetting::plan(&or_own(logs, data_folder)?, &player_id)?;
    if !dry_run {
        interrupt::watch();
        plan.carry_out()?;
        if is_of_the_game {
            // A killed play would be logged again when it is taken up.
            crate::bookmark::sweep(&mut SaveFolder::new(data_folder.to_owned()));
        }
    }
    let mut places = BTreeMap::<_, u64>::new();
    for removal in plan.removals() {
        let folder = removal.path.parent().filter(|_| removal.is_whole);
        *places.entry((folder.unwrap_or(&removal.path), removal.is_whole)).or_default() +=
            removal.rows;
    }
    let verb = if dry_run { "Would remove" } else { "Removed" };
    let mut lines =
        Vec::from_iter(places.iter().map(|(&(path, is_whole), &rows)| match is_whole {
            true => {
                format!("{verb} the session in {}, of {}", path.display(), several(rows, "row"))
            }
            false => format!("{verb} {} from {}", several(rows, "row"), path.display()),
        }));
    let sessions = several(plan.sessions().count() as u64, "session");
    let rows = several(places.values().sum(), "row");
    lines.push(format!("{verb} {sessions} of player {player_id}: {rows} in all"));
    let printed =
        lines.iter().try_for_each(|line| writeln!(io::stdout(), "{}", console::harmless(line)));
    plan.warnings().iter().chain(plan.traces()).for_each(console::warn);
    if !plan.traces().is_empty() {
        let files = several(plan.traces().len() as u64, "file");
        return Err(Problem::new(format!("the player is still named in {files}")).into());
    }
    Ok(printed?)
}
