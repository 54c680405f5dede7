//! The files that commands write, and the one guard that they all pass.

use std::fmt::Display;
use std::fs::{File, OpenOptions};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use tables::{Logs, Table};
use textfile::{AtomicFile, Problem};

use super::{console, interrupt};

/// Other names for `-`. Through them, a redirection would be replaced instead of written to.
const STANDARD_OUTPUTS: [&str; 3] = ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"];

/// Lets no output replace an input, another output, logs, or someone's work.
#[derive(clap::Args, Default)]
pub struct Guard {
    /// Replace a log, an archive, a level or a city, though it is then lost
    #[arg(long)]
    force: bool,
    #[arg(skip)]
    inputs: Vec<PathBuf>,
    #[arg(skip)]
    outputs: Vec<PathBuf>,
}

impl Guard {
    pub fn reads(&mut self, inputs: impl IntoIterator<Item = impl AsRef<Path>>) {
        for input in inputs {
            let is_standard = textfile::is_standard(input.as_ref());
            let input = if is_standard { Path::new("/dev/stdin") } else { input.as_ref() };
            self.inputs.extend(input.canonicalize().ok().filter(|input| input.is_file()));
        }
    }

    /// Opens a file, a pipe, or standard output for `-`.
    pub fn create(&mut self, path: &Path) -> Result<Output, Problem> {
        self.create_for(None, path)
    }

    /// The same for a command whose job is to write such `work`, and which may replace it.
    pub fn create_for(&mut self, work: Option<Work>, path: &Path) -> Result<Output, Problem> {
        let place = place_of(path);
        let refusal = |cause: &str, fix| Err(Problem::new(cause).in_file(path.display()).fix(fix));
        let is_among_logs = || self.inputs.iter().any(|input| input.parent() == place.parent());
        let is_named_as = |table: Table| {
            place.file_name().is_some_and(|it| it.eq_ignore_ascii_case(table.file_name()))
        };
        if self.inputs.contains(&place) {
            return refusal(
                "is named twice, as an input and as an output",
                "give the output a name of its own",
            );
        } else if !self.force && !is_stdout(path) && path.is_file() && tables::may_hold_logs(path) {
            return refusal("is a log or an archive, and would be lost", FORCE_FIX);
        } else if !self.force && Table::ALL.iter().copied().any(is_named_as) && is_among_logs() {
            return refusal("would be taken for a table of the logs beside it", FORCE_FIX);
        } else if let Some(held) =
            Work::held_by(path).filter(|&held| !self.force && Some(held) != work)
        {
            return refusal(&format!("is {}, and would be lost", <&str>::from(held)), FORCE_FIX);
        }
        self.open(path)
    }

    /// The same for an export of `logs`. That may replace any archive of which it keeps every row,
    /// even one that it reads.
    pub fn create_export(&mut self, path: &Path, logs: &mut Logs) -> Result<Output, Problem> {
        if is_stdout(path) || !path.is_file() || !tables::may_hold_logs(path) {
            return self.create(path);
        }
        match logs.lack(path)? {
            None => self.open(path),
            Some(_) if self.force || self.inputs.contains(&place_of(path)) => self.create(path),
            Some(lack) => {
                let problem = Problem::new(format!("holds {lack}, which the export would lack"));
                Err(problem.in_file(path.display()).fix(FORCE_FIX))
            }
        }
    }

    /// Prints what a command has to say of its work: to stderr, if stdout carries a file.
    pub fn tell(&self, line: impl Display) -> io::Result<()> {
        if self.outputs.iter().any(|output| is_stdout(output)) {
            console::say(line);
            return Ok(());
        }
        writeln!(io::stdout(), "{}", console::harmless(line))
    }

    fn open(&mut self, path: &Path) -> Result<Output, Problem> {
        let place = place_of(path);
        if self.outputs.contains(&place) && place != Path::new("/dev/null") {
            let problem = Problem::new("is named twice").in_file(path.display());
            return Err(problem.fix("give each output a name of its own"));
        }
        self.outputs.push(place);
        let sink = if is_stdout(path) {
            Sink::Stream(Box::new(io::stdout()))
        } else if is_stream(path) {
            Sink::Stream(Box::new(
                OpenOptions::new().write(true).open(path).map_err(unwritable(path))?,
            ))
        } else {
            interrupt::watch();
            Sink::Draft(AtomicFile::create(path).map_err(unwritable(path))?)
        };
        Ok(Output { path: path.to_owned(), sink })
    }
}

/// What users make, and would not want a forgotten name to replace.
#[derive(Clone, Copy, PartialEq, strum::IntoStaticStr)]
pub enum Work {
    #[strum(serialize = "a level or a file of settings")]
    Level,
    #[strum(serialize = "a grammar")]
    Grammar,
    #[strum(serialize = "a city")]
    City,
    #[strum(serialize = "a save")]
    Save,
}

impl Work {
    fn held_by(path: &Path) -> Option<Self> {
        const START_BYTES: u64 = 400;
        let (file, mut start) =
            (File::open(Some(path).filter(|it| it.is_file())?).ok()?, Vec::new());
        file.take(START_BYTES).read_to_end(&mut start).ok()?;
        let start = String::from_utf8_lossy(&start);
        match &*extension(path) {
            "toml" => Some(Self::Level),
            "plant" | "building" => Some(Self::Grammar),
            _ if crate::catalog::is_a_city(&start) => Some(Self::City),
            _ => (start.starts_with('{') && start.contains("\"save\":")).then_some(Self::Save),
        }
    }
}

const FORCE_FIX: &str =
    "check that the output's name is not left out, or give `--force` to replace it";

/// A file that appears only once it is whole, or a stream. It names itself in errors.
pub struct Output {
    path: PathBuf,
    sink: Sink,
}

enum Sink {
    Draft(AtomicFile),
    Stream(Box<dyn Write>),
}

impl Output {
    pub fn put(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), Problem> {
        self.write_all(bytes.as_ref()).map_err(unwritable(&self.path))
    }

    pub fn commit(mut self) -> Result<(), Problem> {
        self.flush().map_err(unwritable(&self.path))?;
        let Sink::Draft(draft) = self.sink else { return Ok(()) };
        draft.commit().map_err(unwritable(&self.path))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.sink {
            Sink::Draft(draft) => draft.write(bytes),
            Sink::Stream(stream) => {
                console::unless_unheard(stream.write_all(bytes)).map(|()| bytes.len())
            }
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        let Sink::Stream(stream) = &mut self.sink else { return Ok(()) };
        console::unless_unheard(stream.flush())
    }
}

pub fn is_stdout(path: &Path) -> bool {
    textfile::is_standard(path) || STANDARD_OUTPUTS.iter().any(|name| path == Path::new(name))
}

/// Whether it is `-`, a pipe or a device, which has no extension and cannot be read twice.
pub fn is_stream(path: &Path) -> bool {
    is_stdout(path) || path.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir())
}

/// The same for every path that leads to one file, whether or not that exists yet.
fn place_of(path: &Path) -> PathBuf {
    let in_its_folder = || {
        let path = std::path::absolute(path).ok()?;
        Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
    };
    let found = || path.canonicalize().ok().or_else(in_its_folder).unwrap_or(path.to_owned());
    if is_stdout(path) { "-".into() } else { found() }
}

pub fn unwritable(path: &Path) -> impl Fn(io::Error) -> Problem {
    move |error| {
        let problem = Problem::new(format!("cannot be written: {error}"));
        match is_stdout(path) {
            true => problem.in_file("standard output"),
            false => problem
                .in_file(path.display())
                .fix("check that its folder exists and has room, or use another `--out`"),
        }
    }
}

/// In lower case, and empty if there is none.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
