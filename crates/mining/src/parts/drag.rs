//! Drag: where the monocyte goes, how fast, and how plays end.

use tables::{Role, Verdict};

use crate::parts::prelude::*;

const SHOWN_PATHS: usize = 4;
/// A blunder this shortly before the end is what ended the play.
const FATAL_MS: f64 = 500.0;
/// The infection, in percent, at the last sample before it ends a play may still be this low.
const FATAL_INFECTION: f64 = 75.0;

#[derive(Serialize)]
pub struct Drag {
    plays: usize,
    /// Of the finger, while it is down.
    speed_mm_per_s: Estimate,
    speeds_mm_per_s: Histogram,
    /// Of the monocyte; or of the finger, where the logs have no monocyte.
    heat: Heat,
    /// The first seconds of a few players' plays.
    paths: Vec<Vec<Point>>,
    /// `won`, `quit`, or the cause of a loss.
    endings: BTreeMap<String, u64>,
    loss_heat: Heat,
    median_loss_s: f64,
    loss_times_s: Histogram,
}

impl Part for Drag {
    const ID: &str = "drag";
    const SCOPE: Scope = Scope::Mode(Mode::DRAG);

    fn figures(cohort: &Cohort, data: &Data) -> Self {
        let maps = data.maps.at(cohort.pace());
        let losses = || cohort.plays().filter(|play| play.outcome == Verdict::Lost);
        let (mut loss_heat, mut loss_times_s) = (Heat::field(40.0), Histogram::new(0.0, 120.0, 24));
        for play in losses() {
            play.last_seen.into_iter().for_each(|(_, at)| loss_heat.add(at));
            if play.clock.played_s.is_finite() {
                loss_times_s.add(play.clock.played_s);
            }
        }
        let paths = cohort.players.iter().map(|player| {
            let mut path = player.plays[0].path.clone();
            path.sort_by(|a, b| a.0.total_cmp(&b.0));
            Vec::from_iter(path.into_iter().map(|(_, at)| at))
        });
        let has_monocyte = maps.drag_monocyte.total() > 0;
        Self {
            plays: cohort.plays().count(),
            speed_mm_per_s: Estimate::of(cohort.each(speed_mm_per_s)),
            speeds_mm_per_s: maps.drag_speeds.clone(),
            heat: if has_monocyte { &maps.drag_monocyte } else { &maps.drag_finger }.clone(),
            paths: paths.filter(|path| path.len() > 1).take(SHOWN_PATHS).collect(),
            endings: counts(cohort.plays().map(|play| ending(play).to_owned())),
            loss_heat,
            median_loss_s: median(losses().map(|play| play.clock.played_s)),
            loss_times_s,
        }
    }

    fn section(&self) -> Option<Section> {
        let mut lead = format!("{}.", several(self.plays, "play"));
        if self.speed_mm_per_s.players > 0 {
            lead += &format!(
                " A finger drags at {} on average.",
                amount(self.speed_mm_per_s.mean, "mm/s")
            );
        }
        let mut endings: Vec<_> =
            self.endings.iter().map(|(how, &plays)| (in_words(how), plays)).collect();
        endings.sort_by_key(|(_, plays)| std::cmp::Reverse(*plays));
        let lost = match self.median_loss_s {
            median if median.is_nan() => "Plays".to_owned(),
            median => format!("Plays; the median is {}", amount(median, "s")),
        };
        let body = html! {
            div.maps {
                (card("Paths", "How a few plays began", maps::paths(&self.paths)))
                (card("Time spent", "Over all plays", maps::field(&self.heat)))
                (card("Losses", "Where plays were lost", maps::field(&self.loss_heat)))
            }
            div.cards {
                (card("Speed", "Steps of the finger", charts::histogram(&self.speeds_mm_per_s, "mm/s")))
                (card("Why plays end", "Plays", charts::bars(endings)))
                (card("When plays are lost", &lost, charts::histogram(&self.loss_times_s, "seconds of play")))
            }
        };
        Some(Section::new("Drag", lead, self.plays > 0, body))
    }
}

pub fn speed_mm_per_s(player: &Player) -> f64 {
    let plays = || player.plays.iter();
    1000.0 * plays().map(|p| p.drag_mm).sum::<f64>() / plays().map(|p| p.drag_ms).sum::<f64>()
}

/// Logs without the `cause` column still show a cause in their last events and states.
fn ending(play: &Play) -> &str {
    let blunder = play.last_blunder.as_ref().filter(|(t, _)| play.clock.end_ms - t < FATAL_MS);
    match blunder {
        _ if play.outcome != Verdict::Lost => play.outcome.name(),
        _ if !play.cause.is_empty() => &play.cause,
        Some((_, kind)) if kind.is_empty() || Role::of(kind) == Role::RedCell => "red_cell",
        Some((_, kind)) => kind,
        None if play.most_resource >= FATAL_INFECTION => "infection",
        None => "lost",
    }
}

fn in_words(how: &str) -> String {
    match how {
        "won" | "quit" => capitalised(how),
        "lost" => "Lost: no cause logged".to_owned(),
        cause => format!("Lost: {}", spaced(cause)),
    }
}
