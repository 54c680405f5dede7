//! `immunopolis logs export`.

use std::io::BufWriter;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use tables::{Logs, Table};

use super::{or_own, several, warn};
use crate::cli::Failure;
use crate::cli::files::Guard;

const EXAMPLES: &str = "Examples:
  immunopolis logs export --out playtest.zip
  immunopolis logs export phone-1.zip phone-2.zip bot-logs --out all.zip";

/// Merge logs into one archive of CSV tables
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Session folders, folders of them, merged tables or archives [default: the game's own logs]
    logs: Vec<PathBuf>,
    /// The archive to write
    #[arg(long, value_name = "FILE.zip")]
    out: PathBuf,
    #[command(flatten)]
    guard: Guard,
}

pub fn run(
    Arguments { logs, out, mut guard }: Arguments,
    data_folder: &Path,
) -> Result<(), Failure> {
    let mut logs = Logs::open(&or_own(logs, data_folder)?)?;
    guard.reads(logs.files());
    let mut sessions = 0;
    logs.read(Table::Sessions, &[], |_| {
        sessions += 1;
        Ok(())
    })?;
    let (mut archive, progress) =
        (guard.create_export(&out, &mut logs)?, crate::cli::progress::share());
    tables::export(&mut logs, BufWriter::new(&mut archive), |share| {
        progress(share);
        ControlFlow::Continue(())
    })?;
    drop(progress);
    warn(&logs);
    // The archive may replace one of its own sources, which Windows allows only once it is closed.
    drop(logs);
    archive.commit()?;
    Ok(guard.tell(format_args!(
        "Exported {} to {}",
        several(sessions, "session"),
        out.display()
    ))?)
}
