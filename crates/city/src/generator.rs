//! Runs the stages in order.

use textfile::Problem;

use crate::job::Pace;
use crate::land::{population, shaping};
use crate::named::named;
use crate::roads::{self, Site};
use crate::{City, Job, Measures, Params, file, town};

/// If the streets do not fit, the land grows by each of these in turn.
const ROOM: [f64; 3] = [1.0, 1.4, 2.0];
/// A city must have this share of the segments that it was asked for.
const ENOUGH: f64 = 0.95;

named! {
    /// How far to go.
    Stage, "stage" {
        /// Land, primary roads and streets.
        Roads = "roads",
        /// The whole layout.
        All = "all",
    }
}

impl City {
    /// Starts to generate a city. The job fails, saying what to change, if the parameters are out
    /// of range or cannot be met.
    pub fn generate(params: &Params, seed: u64, stage: Stage) -> Job<Result<Self, Problem>> {
        let mut params = params.clone();
        Job::new(|pace| async move {
            params.check()?;
            params.round();
            let mut city = lay_roads(params, seed, stage, &pace).await?;
            let graph = city.graph();
            pace.spend(city.roads.len() as f64 * 0.1).await;
            if stage == Stage::All {
                town::build(&mut city, &graph, &pace).await?;
            }
            city.measures = Measures::of(&city, &graph, &pace).await;
            Ok(city)
        })
    }
}

async fn lay_roads(params: Params, seed: u64, stage: Stage, pace: &Pace) -> Result<City, Problem> {
    let until = if stage == Stage::Roads { 0.95 } else { 0.4 };
    let mut most_roads = 0;
    for room in ROOM {
        let radius_m = roads::likely_radius_m(&params);
        pace.work_until(if params.flat { 0.0 } else { until * 0.7 });
        let land = shaping::shape(&params, seed, radius_m * room, pace).await;
        let junctions = roads::defining_junctions(&params, seed, radius_m);
        let centres = population::settle(&land, params.centres, radius_m, &junctions, seed);
        if centres.is_empty() {
            continue;
        }
        pace.work_until(until);
        let site = Site { params: &params, seed, land: &land, centres: &centres, radius_m };
        let (nodes, roads) = roads::lay(site, pace).await;
        most_roads = most_roads.max(roads.len());
        if roads.len() as f64 >= f64::from(params.segments) * ENOUGH {
            return Ok(City {
                format: file::FORMAT,
                errand: None,
                name: String::new(),
                seed,
                stored_fingerprint: None,
                params,
                measures: Measures::default(),
                radius: radius_m,
                centres,
                sun: None,
                districts: Vec::new(),
                landmarks: Vec::new(),
                nodes,
                roads,
                blocks: Vec::new(),
                buildings: Vec::new(),
                plants: Vec::new(),
                lamps: Vec::new(),
                land,
            });
        }
    }
    Err(no_room(&params, most_roads))
}

/// Names the parameters that stand in the way.
fn no_room(params: &Params, roads: usize) -> Problem {
    let suspects = [
        (!params.flat && params.water > 0.0, "lower `water`"),
        (!params.flat && params.relief > 60.0, "lower `relief`"),
        (params.min_angle > 60.0, "lower `min_angle`"),
        (params.snap_size > params.street_length / 2.0, "lower `snap_size`"),
        (!params.drawn.is_empty(), "draw longer lines"),
        (roads > 0, "ask for fewer segments"),
    ];
    let fixes: Vec<_> = suspects.iter().filter(|suspect| suspect.0).map(|fix| fix.1).collect();
    Problem::new(format!("only {roads} of the {} road segments fit", params.segments))
        .fix(format!("{}, or try another seed", fixes.join(", ")))
}
