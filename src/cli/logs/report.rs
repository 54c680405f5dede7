//! `immunopolis logs report`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use mining::{Grouping, Report, Request};
use tables::Logs;

use super::warn;
use crate::cli::Failure;
use crate::cli::files::{self, Guard, Output};

const EXAMPLES: &str = "Examples:
  immunopolis logs report playtest.zip --out report.html
  immunopolis logs report day-1 day-2 --out report.html --json summary.json
  immunopolis logs report playtest.zip --level tap-2 --by age_band --out tap-2.html";

/// Mine logs into a page that says what to change
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Session folders, folders of them, merged tables or archives
    #[arg(required = true)]
    logs: Vec<PathBuf>,
    /// The page to write
    #[arg(long, value_name = "FILE.html")]
    out: PathBuf,
    /// Also write every figure, test and finding as JSON
    #[arg(long, value_name = "FILE.json")]
    json: Option<PathBuf>,
    /// Where the features of each stroke go [default: beside the page, as NAME-strokes.csv]
    #[arg(long, value_name = "FILE.csv")]
    strokes: Option<PathBuf>,
    /// Report on this level only
    #[arg(long, value_name = "ID")]
    level: Option<String>,
    /// Also compare groups of players
    #[arg(long, value_name = "COLUMN", ignore_case = true, value_parser = crate::cli::values::one_of(Grouping::ALL, Grouping::name))]
    by: Option<Grouping>,
    /// Report on people only, or on bots only
    #[arg(long, ignore_case = true)]
    source: Option<Source>,
    /// Report only on plays at this pace setting; 1 is the usual
    #[arg(long, value_name = "X", value_parser = crate::cli::values::number_in(0.25, 2.0))]
    pace: Option<f32>,
    #[command(flatten)]
    guard: Guard,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Source {
    Human,
    Bot,
}

pub fn run(arguments: Arguments) -> Result<(), Failure> {
    let Arguments { logs, out, json, strokes, level, by, source, pace, mut guard } = arguments;
    let strokes = strokes.or_else(|| (!files::is_stream(&out)).then(|| beside(&out)));
    let request = Request { level, by, bots: source.map(|source| source == Source::Bot) };

    let mut logs = Logs::open(&logs)?;
    guard.reads(logs.files());
    let mut page = guard.create(&out)?;
    let mut table = strokes.as_deref().map(|path| guard.create(path)).transpose()?;
    let mut summary = json.as_deref().map(|path| guard.create(path)).transpose()?;
    let (progress, mut nowhere) = (crate::cli::progress::share(), io::sink());
    let rows = table.as_mut().map_or(&mut nowhere as &mut dyn Write, |table| table);
    let report = Report::mine_at_pace(&mut logs, &request, pace, rows, &progress)?;
    drop(progress);
    warn(&logs);
    page.put(report.html())?;
    summary.iter_mut().try_for_each(|summary| summary.put(report.json()))?;
    [Some(page), table, summary].into_iter().flatten().try_for_each(Output::commit)?;

    report.headlines().into_iter().try_for_each(|headline| guard.tell(headline))?;
    let written = [Some(out), strokes, json].into_iter().flatten();
    let written = Vec::from_iter(written.map(|path| path.display().to_string()));
    Ok(guard.tell(format_args!("Wrote {}", written.join(", ")))?)
}

fn beside(page: &Path) -> PathBuf {
    let mut name = page.file_stem().unwrap_or_default().to_owned();
    name.push("-strokes.csv");
    page.with_file_name(name)
}
