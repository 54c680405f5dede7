//! How the phone was held, and whether all phones measure that alike.

use crate::Grouping::Device;
use crate::gather::Sitting;
use crate::parts::prelude::*;

const UNIT: &str = "m/s²";
/// A hundredth of gravity.
const LEAST_DEVICE_GAP: f64 = 0.1;
/// What is measured of each player, by its name and in words.
const MEASURES: [(&str, &str); 5] = [
    ("x", "the x axis"),
    ("y", "the y axis"),
    ("z", "the z axis"),
    ("total", "total acceleration"),
    ("noise", "noise"),
];

#[derive(Serialize)]
pub struct Accelerometer {
    x: Moments,
    y: Moments,
    z: Moments,
    /// By measure and then by device.
    devices: BTreeMap<&'static str, BTreeMap<String, Estimate>>,
}

impl Part for Accelerometer {
    const ID: &str = "accelerometer";
    const SCOPE: Scope = Scope::Sittings;

    fn figures(everyone: &Cohort, _: &Data) -> Self {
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

    fn tests(cohort: &Cohort, _: &Request) -> Vec<Test> {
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
            test.map(|test| test.leads_to(DEVICE_DIFFERENCE, LEAST_DEVICE_GAP))
        });
        pairs.into_iter().chain(between).collect()
    }

    fn section(&self) -> Option<Section> {
        let lead = format!(
            "{}, gravity included, so the axes differ whenever the phone is held at a steady tilt.",
            several(self.x.n, "sample")
        );
        let axes = [("x, right", self.x), ("y, up the screen", self.y), ("z, out of it", self.z)];
        let table = html! {
            table {
                tr { th { "Axis" } th { "Mean" } th { "Spread" } }
                @for (name, axis) in axes {
                    tr { th { (name) } td { (fixed(axis.mean(), 2)) } td { (fixed(axis.sd(), 2)) } }
                }
            }
        };
        let body = html! {
            div.cards {
                (card("All samples", "In m/s²; the spread is the standard deviation", table))
                @for (name, words) in MEASURES {
                    @let rows = self.devices[name].iter().map(|(device, estimate)| (device, *estimate));
                    (card(&format!("{}, by device", capitalised(words)), INTERVALS, charts::intervals(rows, "m/s²")))
                }
            }
        };
        Some(Section::new("Accelerometer", lead, self.x.n > 0, body))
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

const DEVICE_DIFFERENCE: Topic =
    Topic { id: "device_difference", rank: 90, words: device_difference };

fn device_difference(clear: &[&Test], _: &[&Test]) -> Words {
    let test = clear[0];
    let mut measures = MEASURES.into_iter();
    let measure = measures.find(|(name, _)| test.id.ends_with(&format!("_{name}")));
    let ([low, high], gap) = gap(test);
    (
        format!(
            "Devices differ: “{high}” reads {gap} more than “{low}” in {}.",
            measure.map_or("", |(_, words)| words)
        ),
        "Calibrate each device, or compare players only within one, before drawing conclusions \
         from tilt or tremor. A phone of another size may also be held at another angle."
            .to_owned(),
    )
}
