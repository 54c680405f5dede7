//! Groups of players side by side.

use super::{accelerometer, city, drag, players, tap};
use crate::gather::{Pace, TapKind, paces};
use crate::parts::prelude::*;

/// A number that each player may have.
struct Measure {
    id: &'static str,
    name: &'static str,
    unit: &'static str,
    least_gap: f64,
    of: fn(&Player) -> f64,
}

impl Measure {
    fn over(&self, cohort: &Cohort) -> Moments {
        /// The spread that luck alone gives to two plays at even odds. A few players who all
        /// happened to win would otherwise seem certain to.
        const LUCK_POINTS: f64 = 35.0;
        cohort.each(self.of).spread_to(if self.id == "wins" { LUCK_POINTS } else { 0.0 })
    }
}

const MEASURES: [Measure; 9] = [
    Measure { id: "wins", name: "win rate", unit: "%", least_gap: 10.0, of: players::win_percent },
    Measure {
        id: "swipe_angle",
        name: "swipe angle",
        unit: "°",
        least_gap: 2.0,
        of: |player| player.pooled(|play| play.swipe_angle_deg).mean(),
    },
    Measure {
        id: "swipe_length",
        name: "swipe length",
        unit: "mm",
        least_gap: 3.0,
        of: |player| player.pooled(|play| play.swipe_length.scaled(play.mm_per_unit)).mean(),
    },
    Measure {
        id: "tap_x",
        name: "sideways tap offset (left hands mirrored)",
        unit: "mm",
        least_gap: tap::LEAST_OFFSET_MM,
        of: |player| tap::thumb_offset_mm(player, TapKind::Hit, 0),
    },
    Measure {
        id: "tap_y",
        name: "downward tap offset",
        unit: "mm",
        least_gap: tap::LEAST_OFFSET_MM,
        of: |player| tap::thumb_offset_mm(player, TapKind::Hit, 1),
    },
    Measure {
        id: "tap_errors",
        name: "share of taps that fail",
        unit: "%",
        least_gap: 5.0,
        of: |player| {
            let taps = player.plays.iter().flat_map(|play| &play.taps);
            Moments::percent(taps.map(|tap| tap.kind != TapKind::Hit)).mean()
        },
    },
    Measure {
        id: "drag_speed",
        name: "drag speed",
        unit: "mm/s",
        least_gap: 5.0,
        of: drag::speed_mm_per_s,
    },
    Measure {
        id: "route_efficiency",
        name: "route efficiency",
        unit: "%",
        least_gap: 5.0,
        of: |player| city::mean(player, city::EFFICIENCY),
    },
    Measure {
        id: "pointing_error",
        name: "pointing error",
        unit: "°",
        least_gap: 5.0,
        of: |player| city::mean(player, city::ABS_ERROR),
    },
];

#[derive(Default, Serialize)]
#[serde(transparent)]
pub struct Groups {
    /// None if no comparison was asked for.
    #[serde(skip)]
    by: Option<Grouping>,
    groups: Vec<Group>,
}

/// One group's measures over its players, and the main pooled figures over its rows.
#[derive(Serialize)]
struct Group {
    name: String,
    bots: bool,
    players: usize,
    plays: usize,
    measures: BTreeMap<&'static str, Estimate>,
    swipe: BTreeMap<&'static str, Moments>,
    tap: tap::Totals,
    accelerometer: BTreeMap<&'static str, Moments>,
    /// As for a test.
    pace: Option<Pace>,
}

impl Part for Groups {
    const ID: &str = "groups";
    const SCOPE: Scope = Scope::Plays;

    fn figures(everyone: &Cohort, data: &Data) -> Self {
        let Some(by) = data.roster.request.by else { return Self::default() };
        let group = |(bots, name): (bool, &str), pace, cohort: Cohort| {
            let estimate = |measure: &Measure| {
                let estimate = Estimate::of(measure.over(&cohort));
                if measure.unit == "%" { estimate.map(|p| p.clamp(0.0, 100.0)) } else { estimate }
            };
            let axes = accelerometer::axes::<3>(cohort.sittings());
            Group {
                name: name.to_owned(),
                bots,
                players: cohort.players.len(),
                plays: cohort.plays().count(),
                measures: MEASURES.iter().map(|measure| (measure.id, estimate(measure))).collect(),
                swipe: BTreeMap::from([
                    ("angle_deg", cohort.pooled(|play| play.swipe_angle_deg)),
                    ("length", cohort.pooled(|play| play.swipe_length)),
                ]),
                tap: tap::Totals::new(&cohort),
                accelerometer: ["x", "y", "z"].into_iter().zip(axes).collect(),
                pace,
            }
        };
        let mut groups = Vec::new();
        for (pace, cohort) in everyone.by_pace(paces(everyone.plays()).len() > 1) {
            let own = cohort.split(|player| (player.is_bot(), player.group(by)));
            groups.extend(own.into_iter().map(|(key, cohort)| group(key, pace, cohort)));
        }
        Self { by: Some(by), groups }
    }

    fn tests(cohort: &Cohort, request: &Request) -> Vec<Test> {
        let Some(by) = request.by else { return Vec::new() };
        let groups = cohort.split(|player| player.group(by));
        let test = |measure: &Measure| {
            let id = format!("groups.{}", measure.id);
            let question = format!("Does the {} depend on {}?", measure.name, spaced(by.name()));
            let test = Test::between(&id, &question, measure.unit, &groups, |g| measure.over(g))?;
            Some(test.leads_to(GROUP_DIFFERENCE, measure.least_gap))
        };
        MEASURES.iter().filter_map(test).collect()
    }

    fn section(&self) -> Option<Section> {
        let (by, mut groups) = (self.by?, Vec::from_iter(&self.groups));
        groups.sort_by_key(|group| (group.bots, group.pace, band_order(&group.name)));
        let is_mixed = groups.iter().any(|group| group.bots != groups[0].bots);
        let name = |group: &Group| {
            let pace = group.pace.map(|pace| format!(" ({pace})")).unwrap_or_default();
            format!("{}{pace}{}", group.name, if is_mixed && group.bots { " (bots)" } else { "" })
        };
        let body = html! {
            div.cards {
                (card("Size", "Players", charts::bars(groups.iter().map(|g| (name(g), g.players as u64)))))
                @for measure in &MEASURES {
                    @let rows = Vec::from_iter(groups.iter().map(|g| (name(g), g.measures[measure.id])));
                    @if rows.iter().any(|(_, estimate)| estimate.players > 0) {
                        (card(&capitalised(measure.name), INTERVALS, charts::intervals(rows, measure.unit)))
                    }
                }
            }
        };
        let lead = "Groups that played other levels may differ for that reason alone.".to_owned();
        Some(Section::new(&format!("By {}", spaced(by.name())), lead, !groups.is_empty(), body))
    }
}

const GROUP_DIFFERENCE: Topic =
    Topic { id: "group_difference", rank: 100, words: group_difference };

fn group_difference(clear: &[&Test], _: &[&Test]) -> Words {
    let test = clear[0];
    let measure = MEASURES.iter().find(|m| test.id.strip_prefix("groups.") == Some(m.id));
    let ([low, high], gap) = gap(test);
    (
        format!(
            "Groups differ: the {} is {gap} higher for “{high}” than for “{low}”.",
            measure.map_or("", |measure| measure.name)
        ),
        "Check that both groups played the same levels, by reporting on one level. If the gap \
         stays, tune the game for each group, or offer a setting."
            .to_owned(),
    )
}
