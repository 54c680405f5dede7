//! Writes a city as the files that `--out` names, and prints its measures.

use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use city::{City, Detail, Scenery};
use clap::Args;
use textfile::Problem;

use super::{Failure, watch};
use crate::cli::files::{self, Guard};
use crate::cli::values;

/// A model of a city with more roads than each of these gets the next coarser detail.
const MOST_ROADS_NEAR: usize = 3000;
const MOST_ROADS_MIDDLE: usize = 10_000;

#[derive(Args)]
pub struct Output {
    /// The city (.json), a map to print (.svg) or a 3D model (.glb); give it again for another
    #[arg(long, value_name = "FILE", required = true)]
    out: Vec<PathBuf>,
    /// What goes to `--out -` or to a pipe
    #[arg(long, default_value = "json", ignore_case = true)]
    format: Form,
    /// How fine a .glb is [default: near, or coarser above 3,000 segments]
    #[arg(long, ignore_case = true, value_parser = values::detail())]
    detail: Option<Detail>,
    #[command(flatten)]
    guard: Guard,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Form {
    Json,
    Svg,
    Glb,
}

impl Output {
    /// Opens the files before the slow work, and puts none in its place until all are written.
    pub fn write(
        mut self,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
        make: impl FnOnce() -> Result<City, Problem>,
    ) -> Result<(), Failure> {
        self.guard.reads(inputs);
        let mut drafts = Vec::new();
        for (index, path) in self.out.iter().enumerate() {
            if !self.out[..index].contains(path) {
                let form = form_of(path)
                    .or_else(|it| files::is_stream(path).then_some(self.format).ok_or(it))?;
                drafts.push((
                    form,
                    self.guard.create_for(
                        Some(files::Work::City).filter(|_| matches!(form, Form::Json)),
                        path,
                    )?,
                ));
            }
        }
        let city = Rc::new(make()?);
        for (form, draft) in &mut drafts {
            let bytes = match form {
                Form::Json => city.to_json().into_bytes(),
                Form::Svg => city.to_svg().into_bytes(),
                Form::Glb => {
                    let scenery = Rc::new(watch(Scenery::of(Rc::clone(&city)))?);
                    watch(scenery.to_glb(self.detail_for(&city)))
                }
            };
            draft.put(bytes)?;
        }
        drafts.into_iter().try_for_each(|(_, draft)| draft.commit())?;
        Ok(describe(&city, &self.guard)?)
    }

    fn detail_for(&self, city: &City) -> Detail {
        match (self.detail, city.roads.len()) {
            (Some(asked), _) => asked,
            (None, ..=MOST_ROADS_NEAR) => Detail::Near,
            (None, roads) if roads <= MOST_ROADS_MIDDLE => Detail::Middle,
            (None, _) => Detail::Far,
        }
    }
}

fn form_of(path: &Path) -> Result<Form, Problem> {
    match files::extension(path).as_str() {
        "json" => Ok(Form::Json),
        "svg" => Ok(Form::Svg),
        "glb" => Ok(Form::Glb),
        _ => Err(Problem::new("a city cannot be written as this kind of file")
            .fix("end the name in .json, .svg or .glb")
            .in_file(path.display())),
    }
}

fn describe(city: &City, guard: &Guard) -> io::Result<()> {
    guard.tell(format_args!(
        "City {}, seed {}: {} road segments, {} blocks, {} buildings, {} landmarks",
        city.fingerprint(),
        city.seed,
        city.roads.len(),
        city.blocks.len(),
        city.buildings.len(),
        city.landmarks.len()
    ))?;
    let measures = city.measures;
    [
        ("dead-end share", measures.dead_end_share),
        ("orientation entropy", measures.orientation_entropy),
        ("detour ratio", measures.detour_ratio),
        ("landmark coverage", measures.landmark_coverage),
        ("proximal coverage", measures.proximal_coverage),
    ]
    .iter()
    .try_for_each(|(name, value)| guard.tell(format_args!("{name:<20} {value:.3}")))
}
