//! `puzzle solve`.

use std::fmt;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use puzzle::{Board, Cell, Census, Grade, Level};
use serde::{Serialize, Serializer};
use textfile::Problem;

use super::{Failure, drawing};
use crate::cli::level_argument::Given;
use crate::cli::{console, progress};

pub const EXAMPLES: &str = "\
Examples:
  immunopolis puzzle solve my-level.toml
  immunopolis puzzle solve HEEY-C3NS-Q280-E --all
  immunopolis puzzle solve puzzles/*.toml --json";

#[derive(Args)]
pub struct Arguments {
    /// Level files, puzzle codes, or runs of boards by file or id
    #[arg(required = true, value_name = "FILE_OR_CODE")]
    puzzles: Vec<PathBuf>,
    /// Print one line of JSON a board
    #[arg(long)]
    json: bool,
    /// Also list every solution. An open board has millions
    #[arg(long)]
    all: bool,
}

impl Arguments {
    /// Solves every puzzle that can be read, so that one bad file does not hide the rest.
    pub fn run(self) -> Result<(), Failure> {
        let bar = progress::count("puzzles", Some(self.puzzles.len() as u64));
        let mut out = BufWriter::new(io::stdout().lock());
        let (mut solved, mut gap) = (0, "");
        for source in bar.wrap_iter(self.puzzles.iter()) {
            let levels = match boards_of(source) {
                Ok(levels) => levels,
                Err(problem) if self.puzzles.len() == 1 => return Err(problem.into()),
                Err(problem) => {
                    bar.suspend(|| console::say(format_args!("error: {problem}")));
                    continue;
                }
            };
            for level in levels {
                let census = puzzle::solve(&level.board);
                let grade = Grade::of(&level.board, &census);
                let report = Report { source, level, census, grade, all: self.all };
                bar.suspend(|| {
                    if self.json { report.json(&mut out) } else { report.text(&mut out, gap) }?;
                    out.flush()
                })?;
                gap = "\n";
            }
            solved += 1;
        }
        let (given, unread) = (self.puzzles.len(), self.puzzles.len() - solved);
        if unread > 0 {
            return Err(
                Problem::new(format!("{unread} of {given} puzzles could not be read")).into()
            );
        }
        Ok(())
    }
}

fn boards_of(source: &Path) -> Result<Vec<Level>, Problem> {
    if source.is_dir() {
        let problem = Problem::new("is a folder").in_file(source.display());
        return Err(
            problem.fix(format!("name its files, as in {}", source.join("*.toml").display()))
        );
    }
    let given = Given::read(source, arcade::Level::MAX_BYTES)?;
    let found = given.level().ok().map(|entry| entry.level);
    if let Some(run) = found.as_deref().and_then(|level| level.get::<puzzle::Run>()) {
        return Ok(run.boards.iter().cloned().map(Level::from).collect());
    }
    let level = match (found.as_deref().and_then(|level| level.get::<Level>()), &given) {
        (Some(level), _) => level.clone(),
        (_, Given::Word(word)) => Level::from_file_or_code(word)?,
        (_, Given::File(_, text)) => Level::parse(text).map_err(|problem| given.blame(problem))?,
    };
    Ok(vec![level])
}

struct Report<'a> {
    source: &'a Path,
    level: Level,
    census: Census,
    grade: Option<Grade>,
    all: bool,
}

#[derive(Serialize)]
struct JsonLine<'a> {
    solutions: u64,
    perfect: u64,
    longest: u8,
    classes: [u64; 10],
    best: Option<String>,
    value: Option<f32>,
    difficulty: Option<u8>,
    code: String,
    source: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    all: Option<AllSolutions<'a>>,
}

/// Serialises each solution as it is found, since all of them might not fit in memory.
struct AllSolutions<'a>(&'a Board);

impl Serialize for AllSolutions<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(puzzle::solutions(self.0).map(|s| Cells(&s.path).to_string()))
    }
}

/// A path as `a1 b1 b2`.
struct Cells<'a>(&'a [Cell]);

impl fmt::Display for Cells<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(place, cell)| {
            f.write_str(if place == 0 { "" } else { " " })?;
            cell.fmt(f)
        })
    }
}

impl Report<'_> {
    fn json(&self, out: &mut impl Write) -> io::Result<()> {
        let Census { solutions, perfect, longest, classes, ref best } = self.census;
        let line = JsonLine {
            solutions,
            perfect,
            longest,
            classes,
            best: best.as_ref().map(|best| Cells(&best.path).to_string()),
            value: best.as_ref().map(|best| best.value.get()),
            difficulty: self.grade.map(|grade| grade.difficulty.get()),
            code: self.level.board.code(),
            source: self.source.display().to_string(),
            all: self.all.then_some(AllSolutions(&self.level.board)),
        };
        serde_json::to_writer(&mut *out, &line)?;
        writeln!(out)
    }

    fn text(&self, out: &mut impl Write, gap: &str) -> io::Result<()> {
        let (board, census) = (&self.level.board, &self.census);
        // Debug escapes control characters, which could otherwise command the terminal.
        let name = self.level.name.as_ref().map(|name| format!(" {name:?}")).unwrap_or_default();
        writeln!(out, "{gap}{}{name}", self.source.display())?;
        let (size, neurons, moves) = (board.size(), board.neurons().count(), board.moves());
        writeln!(out, "{size}, {neurons} neurons, moves {moves}, code {}\n", board.code())?;
        drawing::board(out, board, census.best.as_ref().map_or(&[], |best| &best.path))?;
        let Some(best) = &census.best else {
            return writeln!(out, "\nNo solution: no path reaches END.");
        };
        writeln!(out, "\nSolutions   {}, of which {} perfect", census.solutions, census.perfect)?;
        writeln!(out, "Longest     {} neurons", census.longest)?;
        writeln!(out, "Best        {} (value {:.2})", Cells(&best.path), best.value.get())?;
        self.difficulty(out)?;
        writeln!(out)?;
        drawing::histogram(out, &census.classes)?;
        if self.all {
            writeln!(out, "\nValue  Solution")?;
            for solution in puzzle::solutions(board) {
                writeln!(out, "{:5.2}  {}", solution.value.get(), Cells(&solution.path))?;
            }
        }
        Ok(())
    }

    fn difficulty(&self, out: &mut impl Write) -> io::Result<()> {
        let Some(grade) = self.grade else {
            return writeln!(out, "Difficulty  none, since no solution is perfect");
        };
        let claim = self.level.difficulty.filter(|&claim| claim != grade.difficulty);
        let claim =
            claim.map(|claim| format!(", though the file says {claim}")).unwrap_or_default();
        writeln!(out, "Difficulty  {} (hardness {:.1}){claim}", grade.difficulty, grade.hardness)?;
        writeln!(out, "  a random first try is perfect 1 time in {:.0}", 1.0 / grade.first_try)?;
        writeln!(out, "  links that a sensible player undoes: {:.0}", grade.links_undone)?;
        writeln!(out, "  links into the deepest trap: {}", grade.deepest_trap)
    }
}
