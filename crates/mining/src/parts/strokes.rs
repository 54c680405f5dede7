//! The shapes of all strokes together.

use crate::gather::StrokeShapes;
use crate::parts::prelude::*;

impl Part for StrokeShapes {
    const ID: &str = "strokes";
    const SCOPE: Scope = Scope::Sittings;

    fn figures(_: &Cohort, data: &Data) -> Self {
        data.maps.strokes.clone()
    }

    fn section(&self) -> Option<Section> {
        let lead = format!(
            "{}, each one finger from down to up. The strokes CSV, written with this page, has a row \
             of features for each: duration, length, straightness and speed percentiles.",
            several(self.duration_ms.n, "stroke")
        );
        let body = html! {
            div.cards {
                (card("Duration", "Strokes; the last bar takes all longer ones", charts::histogram(&self.durations_ms, "ms")))
                (card("Straightness", "Strokes that travel; 1 is a straight line", charts::histogram(&self.straightness, "distance over length")))
            }
        };
        Some(Section::new("Strokes", lead, self.duration_ms.n > 0, body))
    }
}
