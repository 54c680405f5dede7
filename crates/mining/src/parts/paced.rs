//! The figures of one mode, apart for each pace setting.

use serde::Serialize;
use tables::Mode;

use crate::cohort::Cohort;
use crate::gather::{Maps, Pace, PacedMaps};

/// Those of the usual pace, or of the slowest if nobody played at that; and then the others.
#[derive(Serialize)]
pub struct Paced<T> {
    #[serde(flatten)]
    pub figures: T,
    /// None if the mode has no play.
    pub pace_setting: Option<Pace>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_paces: Vec<Self>,
}

impl<T> Paced<T> {
    pub fn new(
        everyone: &Cohort,
        mode: Mode,
        maps: &Maps,
        figures: impl Fn(&Cohort, &PacedMaps) -> T,
    ) -> Self {
        let blank = PacedMaps::default();
        let at = |pace_setting: Option<Pace>, cohort: &Cohort| {
            let maps = pace_setting.and_then(|pace| maps.by_pace.get(&pace)).unwrap_or(&blank);
            Self { figures: figures(cohort, maps), pace_setting, other_paces: Vec::new() }
        };
        let cohorts = everyone
            .split_plays(|play| (play.is(mode)).then_some((play.pace != Pace::USUAL, play.pace)));
        let mut all = cohorts.iter().map(|(&(_, pace), cohort)| at(Some(pace), cohort));
        let first = all.next().unwrap_or_else(|| at(None, &Cohort::default()));
        Self { other_paces: all.collect(), ..first }
    }
}
