//! How the phone was held, and whether all phones measure that alike.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::Grouping::Device;
use crate::cohort::{Cohort, Player};
use crate::findings::Topic;
use crate::gather::Sitting;
use crate::hypothesis::Test;
use crate::stats::{Estimate, Moments};

const UNIT: &str = "m/s²";
/// A hundredth of gravity.
const LEAST_DEVICE_GAP: f64 = 0.1;
/// What is measured of each player, by its name and in words.
pub const MEASURES: [(&str, &str); 5] = [
    ("x", "the x axis"),
    ("y", "the y axis"),
    ("z", "the z axis"),
    ("total", "total acceleration"),
    ("noise", "noise"),
];

#[derive(Serialize)]
pub struct Accelerometer {
    pub x: Moments,
    pub y: Moments,
    pub z: Moments,
    /// By measure and then by device.
    pub devices: BTreeMap<&'static str, BTreeMap<String, Estimate>>,
}

impl Accelerometer {
    pub fn new(everyone: &Cohort) -> Self {
        let [x, y, z] = axes(everyone.sittings());
        let devices = everyone.split(|player| player.group(Device));
        let by_device = |(place, (name, _)): (usize, (&'static str, &str))| {
            let estimates = devices.iter().map(|(&device, cohort)| {
                (device.to_owned(), Estimate::of(cohort.each(|player| measures(player)[place])))
            });
            (name, estimates.filter(|(_, estimate)| estimate.players > 0).collect())
        };
        Self { x, y, z, devices: MEASURES.into_iter().enumerate().map(by_device).collect() }
    }
}

/// The first so many of the sittings' tallies, pooled.
pub fn axes<'a, const N: usize>(sittings: impl Iterator<Item = &'a Sitting>) -> [Moments; N] {
    let sittings = Vec::from_iter(sittings);
    std::array::from_fn(|axis| sittings.iter().map(|sitting| sitting.accelerometer[axis]).sum())
}

/// [`MEASURES`], from the sittings on the one device that the player is counted under.
fn measures(player: &Player) -> [f64; 5] {
    let device = player.sittings.iter().map(|s| s.answer(Device)).find(|name| !name.is_empty());
    let own = player.sittings.iter().filter(|s| device.is_none_or(|name| s.answer(Device) == name));
    let [x, y, z, total] = axes(own.copied());
    let noise = ((x.variance() + y.variance() + z.variance()) / 3.0).sqrt();
    [x.mean(), y.mean(), z.mean(), total.mean(), noise]
}

pub fn tests(cohort: &Cohort) -> Vec<Test> {
    let pairs = [(0, 1), (0, 2), (1, 2)].map(|(a, b)| {
        let gaps = cohort.each(|player| measures(player)[a] - measures(player)[b]);
        let (a, b) = (MEASURES[a].0, MEASURES[b].0);
        let question = format!("Do the axes differ: is {a} minus {b} other than zero?");
        Test::nonzero(&format!("accelerometer.{a}_minus_{b}"), &question, UNIT, gaps)
    });
    let devices = cohort.split(|player| player.group(Device));
    let between = MEASURES.into_iter().enumerate().filter_map(|(place, (name, words))| {
        let id = format!("accelerometer.devices_{name}");
        let question = format!("Do devices differ in {words}?");
        let measure = |device: &Cohort| device.each(|player| measures(player)[place]);
        let test = Test::between(&id, &question, UNIT, &devices, measure);
        test.map(|test| test.leads_to(Topic::DeviceDifference, LEAST_DEVICE_GAP))
    });
    pairs.into_iter().chain(between).collect()
}
