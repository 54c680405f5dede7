//! Whether a level's city has room for its `leg`.

use std::rc::Rc;

use city::City;
use drive::{Orders, Play, Streets};
use textfile::Problem;

/// Each play draws its own errand, so several are tried.
const ERRANDS: u64 = 9;

/// A warning, if most errands have their targets much nearer or further than the orders ask.
pub fn unmet(orders: Orders, city: &City) -> Option<Problem> {
    let streets = Rc::new(Streets::of(city));
    let unmet_m = |seed| Play::of(Rc::clone(&streets), orders, seed, 1.0).unmet_leg_m();
    let found_m = Vec::from_iter((0..ERRANDS).filter_map(unmet_m));
    (2 * found_m.len() as u64 > ERRANDS).then(|| {
        let mean_m = found_m.iter().sum::<f64>() / found_m.len() as f64;
        let (asked_m, about_m) = (orders.leg_m, (mean_m / 10.0).round() * 10.0);
        let cause =
            format!("`leg` is {asked_m} m, but this city's targets are about {about_m} m apart");
        Problem::new(cause).fix("change `leg`, or the size of the city or of its blocks")
    })
}
