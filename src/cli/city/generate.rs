//! `city generate`.

use std::path::PathBuf;

use city::{Changes, City, Continent, Params, Pattern, Size, Sky, Stage, Style};
use clap::Args;

use super::{Failure, Output, watch};
use crate::cli::values::decimal;

pub const EXAMPLES: &str = "\
Examples:
  immunopolis city generate --size small --difficulty 3 --out map.svg
  immunopolis city generate --seed 7 --continent asia --pattern radial --out city.json --out city.glb
  immunopolis city generate --flat --style plain --proximal 0 --distal 0 --districts 0 --sky none --out bare.json
  immunopolis city generate --params parameters.toml --out map.svg

A flag wins over --params. --difficulty and --continent stand for several flags, and give way to those.";

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    #[command(flatten)]
    output: Output,
    /// The same seed and parameters give the same city [default: 1]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// A name for the file and the map's title
    #[arg(long, value_parser = short_name)]
    name: Option<String>,
    /// Take parameters from this TOML or JSON file; it can set those that have no flag, too
    #[arg(long, value_name = "FILE")]
    params: Option<PathBuf>,
    /// `roads` stops after the streets
    #[arg(long, default_value = "all")]
    stage: Stage,
    /// small, medium or large: about 100, 400 or 2,000 road segments [default: medium]
    #[arg(long, conflicts_with = "segments")]
    size: Option<Size>,
    /// About this many road segments, from 20 to 50,000
    #[arg(long, value_name = "N")]
    segments: Option<u32>,
    /// oceania, asia, africa, europe, north-america or south-america [default: europe]
    #[arg(long, help_heading = "Land")]
    continent: Option<Continent>,
    /// Level land with no water
    #[arg(long, help_heading = "Land")]
    flat: bool,
    /// The share of the land under lakes and sea, from 0 to 1 [default: by continent]
    #[arg(long, value_name = "X", value_parser = decimal::<f64>, help_heading = "Land")]
    water: Option<f64>,
    /// How high the hills are, from 0 to 200 [default: by continent]
    #[arg(long, value_name = "M", value_parser = decimal::<f64>, help_heading = "Land")]
    relief: Option<f64>,
    /// From 1 to 10: sets the pattern, the connectivity and both variations
    #[arg(long, value_name = "1..10", help_heading = "Roads")]
    difficulty: Option<u8>,
    /// From easy to hard: cross, double-cross, crooked-cross, double-crooked-cross, y, double-y;
    /// also roman, radial, mixed, organic, and drawn (from --params) [default: crooked-cross]
    #[arg(long, value_name = "P", help_heading = "Roads")]
    pattern: Option<Pattern>,
    /// The chance that a street which meets another is kept, from 0 to 1 [default: 0.8]
    #[arg(long, value_name = "X", value_parser = decimal::<f64>, help_heading = "Roads")]
    connectivity: Option<f64>,
    /// How far a street may turn from the grid, from 0 to 45 [default: 5]
    #[arg(long, value_name = "DEG", value_parser = decimal::<f64>, help_heading = "Roads")]
    angle_variation: Option<f64>,
    /// The share by which a street's length may vary, from 0 to 1 [default: 0.1]
    #[arg(long, value_name = "X", value_parser = decimal::<f64>, help_heading = "Roads")]
    length_variation: Option<f64>,
    /// How near a street must end to another to join it; less than a street's 64 m [default: 30]
    #[arg(long, value_name = "M", value_parser = decimal::<f64>, help_heading = "Roads")]
    snap_size: Option<f64>,
    /// The least angle between two roads, from 0 to 90 [default: 45]
    #[arg(long, value_name = "DEG", value_parser = decimal::<f64>, help_heading = "Roads")]
    min_angle: Option<f64>,
    /// plain (all buildings alike, one a block) or varied [default: varied]
    #[arg(long, help_heading = "Cues")]
    style: Option<Style>,
    /// Landmarks by the road, from 0 to 120 [default: 8]
    #[arg(long, value_name = "N", help_heading = "Cues")]
    proximal: Option<u32>,
    /// Landmarks above the roofs, from 0 to 30 [default: 2]
    #[arg(long, value_name = "N", help_heading = "Cues")]
    distal: Option<u32>,
    /// How far off those can be seen, from 50 to 5,000 [default: 600]
    #[arg(long, value_name = "M", value_parser = decimal::<f64>, help_heading = "Cues")]
    visibility: Option<f64>,
    /// Districts that differ in colour and architecture, from 0 to 8 [default: 3]
    #[arg(long, value_name = "N", help_heading = "Cues")]
    districts: Option<u32>,
    /// sunset, which gives direction, or none [default: sunset]
    #[arg(long, help_heading = "Cues")]
    sky: Option<Sky>,
}

fn short_name(text: &str) -> Result<String, String> {
    let most = City::MOST_NAME_LETTERS;
    (text.chars().count() <= most).then(|| text.into()).ok_or(format!("use at most {most} letters"))
}

impl Arguments {
    pub fn run(self) -> Result<(), Failure> {
        let file = self.params.as_deref().map(Changes::read).transpose()?.unwrap_or_default();
        let flags = Changes {
            size: self.size,
            segments: self.segments,
            continent: self.continent,
            flat: self.flat.then_some(true),
            water: self.water,
            relief: self.relief,
            difficulty: self.difficulty,
            pattern: self.pattern,
            connectivity: self.connectivity,
            angle_variation: self.angle_variation,
            length_variation: self.length_variation,
            snap_size: self.snap_size,
            min_angle: self.min_angle,
            style: self.style,
            proximal: self.proximal,
            distal: self.distal,
            visibility: self.visibility,
            districts: self.districts,
            sky: self.sky,
            ..Changes::default()
        };
        flags.check()?;
        let mut params = Params::default();
        file.apply_to(&mut params);
        flags.apply_to(&mut params);
        let seed = self.seed.or(file.seed).unwrap_or(1);
        self.output.write(&self.params, || {
            let mut city = watch(City::generate(&params, seed, self.stage))?;
            city.rename(self.name.as_deref().unwrap_or_default())?;
            Ok(city)
        })
    }
}
