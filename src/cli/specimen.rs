//! What `plant` and `building` share.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use grammar::{Detail, Kind, MOST_BYTES, Specimen, Value};
use textfile::Problem;

use super::files::{Guard, Work, extension, is_stream};
use super::{Failure, console};
use crate::platform::desktop;
use crate::route::Route;

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    /// A grammar's file, or the name of a built-in one
    #[arg(value_name = "FILE_OR_NAME", required_unless_present = "list")]
    grammar: Option<PathBuf>,
    /// The same seed gives the same model [default: the grammar's own, or 1]
    #[arg(long)]
    seed: Option<u64>,
    /// How many triangles to spend
    #[arg(long, default_value = "near", ignore_case = true, value_parser = super::values::detail())]
    detail: Detail,
    /// Give a variable another number or colour; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = setting)]
    set: Vec<(String, Value)>,
    /// Open it in the workshop, which follows the file as you save it
    #[arg(long, conflicts_with = "out")]
    workshop: bool,
    /// List the built-in names, one a line
    #[arg(long, conflicts_with_all = ["grammar", "out", "workshop"])]
    list: bool,
    /// What goes to `--out -` or to a pipe, named as an extension
    #[arg(long, value_name = "EXT", default_value = "obj")]
    format: String,
    #[command(flatten)]
    guard: Guard,
}

fn setting(text: &str) -> Result<(String, Value), String> {
    let (name, value) = text.split_once('=').ok_or("write it as NAME=VALUE")?;
    let value = Value::parse(value.trim())
        .ok_or("use a number such as 2.5, or a colour such as #c8553d")?;
    Ok((name.trim().into(), value))
}

/// Reads `--out`, whose extension must be one of the kind's formats.
pub fn output(kind: Kind) -> impl Fn(&str) -> Result<PathBuf, String> + Clone {
    move |text| match kind.formats().contains(&extension(Path::new(text)).as_str())
        || is_stream(text.as_ref())
    {
        true => Ok(text.into()),
        false => Err(format!("end the name in .{}", kind.formats().join(", ."))),
    }
}

impl Arguments {
    /// Lists, writes `out`, or opens the workshop. `adjust` applies the command's own flags.
    pub fn run(
        mut self,
        kind: Kind,
        out: Option<PathBuf>,
        data_folder: PathBuf,
        adjust: impl FnOnce(&mut Specimen) -> Result<(), Problem>,
    ) -> Result<(), Failure> {
        let Some(path) = self.grammar else {
            return Ok(kind
                .shipped()
                .iter()
                .try_for_each(|(name, _)| writeln!(io::stdout(), "{name}"))?);
        };
        let (mut specimen, is_file) = read(kind, &path)?;
        specimen.warnings().iter().for_each(console::warn);
        (specimen.seed, specimen.detail) = (self.seed.unwrap_or(specimen.seed), self.detail);
        adjust(&mut specimen)?;
        self.set.iter().try_for_each(|(name, value)| specimen.set(name, *value))?;
        let Some(out) = out else {
            let watch = is_file.then(|| desktop::watch(path));
            return super::open_game(data_folder, Route::Workshop(Box::new(specimen), watch));
        };
        let named = Some(extension(&out)).filter(|it| kind.formats().contains(&it.as_str()));
        let format = named.unwrap_or(self.format.trim_start_matches('.').to_lowercase());
        self.guard.reads([&path]);
        let mut file = self.guard.create_for(Some(Work::Grammar), &out)?;
        if format == kind.name() && !is_stream(&out) && out.exists() {
            let problem = Problem::new("exists, and may hold your edits").in_file(out.display());
            return Err(problem.fix("remove it, or choose another name").into());
        }
        file.put(specimen.export(&format)?)?;
        file.commit()?;
        Ok(if is_stream(&out) { Ok(()) } else { self.guard.tell(out.display()) }?)
    }
}

/// The grammar in a file, or else the built-in one of that name; and whether it is a file.
fn read(kind: Kind, path: &Path) -> Result<(Specimen, bool), Problem> {
    let typed = textfile::input_name(path);
    let built_in =
        |kind: Kind| kind.shipped().iter().find(|file| file.0.eq_ignore_ascii_case(&typed));
    let other = if kind == Kind::Plant { Kind::Building } else { Kind::Plant };
    if Kind::of_file(&typed) == Some(other) || (!path.exists() && built_in(other).is_some()) {
        let problem = Problem::new(format!("is a {}", other.name())).in_file(&typed);
        return Err(problem.fix(format!("use `immunopolis {}`", other.name())));
    }
    if let Some((name, text)) = built_in(kind).filter(|_| !path.is_file()) {
        return Ok((Specimen::read(kind, name, text)?, false));
    }
    if !path.exists() && !is_stream(path) && !typed.contains(['.', '/', '\\']) {
        let likely = textfile::nearest(&typed, kind.shipped().iter().map(|file| file.0));
        let fix = likely
            .map_or("--list shows the names".into(), |name| format!("did you mean `{name}`?"));
        return Err(Problem::new(format!(
            "`{typed}` is neither a file nor a built-in {}",
            kind.name()
        ))
        .fix(fix));
    }
    Ok((Specimen::read(kind, &typed, &textfile::read(path, MOST_BYTES)?)?, !is_stream(path)))
}
