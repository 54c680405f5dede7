//! Where fingers come down, and whether they use the field evenly.

use crate::parts::prelude::*;

#[derive(Serialize)]
pub struct Screen {
    touches: u64,
    /// The share of the field that takes half of the touches. Even use gives up to 50.
    busiest_area_percent: f64,
    heat: Heat,
    heat_by_mode: BTreeMap<String, Heat>,
}

impl Part for Screen {
    const ID: &str = "screen";
    const SCOPE: Scope = Scope::Sittings;

    fn figures(_: &Cohort, Data { maps, .. }: &Data) -> Self {
        let mut heat = Heat::default();
        for mode in maps.touches.values() {
            heat.rows.iter_mut().flatten().zip(mode.counts()).for_each(|(sum, n)| *sum += n);
        }
        let (touches, mut cells) = (heat.total(), Vec::from_iter(heat.counts()));
        cells.sort_unstable_by(|a, b| b.cmp(a));
        let mut covered = 0;
        let needed = cells.iter().position(|count| {
            covered += count;
            covered > 0 && 2 * covered >= touches
        });
        let busiest_area_percent =
            needed.map_or(f64::NAN, |last| 100.0 * (last + 1) as f64 / cells.len() as f64);
        Self { touches, busiest_area_percent, heat, heat_by_mode: maps.touches.clone() }
    }

    /// None leads to a finding, since each mode is meant to draw fingers to its own part of the field.
    fn tests(cohort: &Cohort, _: &Request) -> Vec<Test> {
        let halves = ["right", "lower", "central"].into_iter().enumerate();
        let test = |(place, half): (usize, &str)| {
            let shares = cohort.each(|player| {
                player.sittings.iter().map(|sitting| sitting.halves[place]).sum::<Moments>().mean()
            });
            let question =
                format!("Is use uneven: does the {half} half get other than 50% of touches?");
            let infer = || Inference::differs(shares, 50.0);
            Test::new(&format!("screen.{half}_half"), &question, "%", shares.n, infer)
        };
        halves.map(test).collect()
    }

    fn section(&self) -> Option<Section> {
        let lead = format!(
            "Fingers came down on the field {}, half of them on {} of its area.",
            several(self.touches, "time"),
            amount(self.busiest_area_percent.ceil(), "%"),
        );
        let body = html! {
            div.maps {
                (card("All touches", "Where fingers came down", maps::field(&self.heat)))
                @for (mode, heat) in self.heat_by_mode.iter().filter(|_| self.heat_by_mode.len() > 1) {
                    (card(&capitalised(mode), &format!("Touches: {}", count(heat.total())), maps::field(heat)))
                }
            }
        };
        Some(Section::new("Screen", lead, self.touches > 0, body))
    }
}
