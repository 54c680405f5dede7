//! The sections on players and their phones.

use maud::html;

use super::{Section, card, charts, maps};
use crate::Grouping;
use crate::cohort::UNKNOWN;
use crate::parts::accelerometer::{self, Accelerometer};
use crate::parts::groups::{self, Group};
use crate::parts::players::Players;
use crate::parts::screen::Screen;
use crate::words::{amount, count, fixed, several, spaced};

pub const INTERVALS: &str = "Mean over players, with its 95% interval";

pub fn players(players: &Players) -> Section {
    let unfinished = match players.unfinished_plays {
        0 => String::new(),
        plays => format!(
            " Left out of win rates and times: {} with no end in the logs.",
            several(plays, "play")
        ),
    };
    let false_starts = match players.false_starts {
        0 => String::new(),
        plays => {
            format!(" Left out: {} restarted or quit during the countdown.", several(plays, "play"))
        }
    };
    let lead = format!(
        "{} in {}.{false_starts}{unfinished}",
        several(players.n, "player"),
        several(players.sessions, "sitting")
    );
    let answers = Grouping::ALL.map(|by| (by, &players.answers[by.name()]));
    let (given, unasked): (Vec<_>, Vec<_>) =
        answers.into_iter().partition(|(_, counts)| counts.keys().any(|answer| answer != UNKNOWN));
    let unasked: Vec<_> = unasked.into_iter().map(|(by, _)| spaced(by.name())).collect();
    let table = html! {
        div.scroll { table {
            tr {
                th { "Level" } th { "Players" } th { "Plays" } th colspan="2" { "Win rate" }
                th { "Drop-off" } th.extra { "Quits" } th.extra { "Median time" } th.extra { "Mean score" }
            }
            @for level in &players.levels {
                tr {
                    th { (level.level) @if level.bots { " " span.tag { "bots" } } }
                    td { (count(level.players)) }
                    td { (count(level.plays)) }
                    td { (amount(level.win_percent.mean, "%")) }
                    td.plot { (charts::interval(&level.win_percent, [-5.0, 105.0])) }
                    td { (amount(level.drop_off_percent, "%")) }
                    td.extra { (count(level.quits)) }
                    td.extra { (fixed(level.median_s, 0)) " s" }
                    td.extra { (fixed(level.mean_score, 0)) }
                }
            }
        } }
    };
    let body = html! {
        div.cards {
            @for (by, counts) in given {
                @let mut rows = Vec::from_iter(counts.iter().map(|(answer, &n)| (answer, n)));
                @let () = rows.sort_by_key(|(answer, _)| band_order(answer));
                (card(&capitalised(&spaced(by.name())), "Players", charts::bars(rows.into_iter().map(|(answer, n)| (spaced(answer), n)))))
            }
        }
        @if !unasked.is_empty() { p.lead { "No player has an answer for: " (unasked.join(", ")) "." } }
        (card("Levels", "The win rate is a mean over players. Drop-off is the share who never won the level, and ended a sitting on it", table))
    };
    Section::new("players", "Players", lead, players.n > 0, body)
}

/// Bands go by their first number, as `under 10`, `10-17`, `18+`; words come after them.
fn band_order(answer: &str) -> (bool, u32, bool) {
    let mut numbers = answer.split(|c: char| !c.is_ascii_digit());
    let first = numbers.find_map(|digits| digits.parse().ok()).unwrap_or(u32::MAX);
    let is_below = answer.starts_with('<') || answer.starts_with("under");
    (answer == UNKNOWN, first, !is_below)
}

pub fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

pub fn groups(by: Grouping, groups: &[Group]) -> Section {
    let mut groups = Vec::from_iter(groups);
    groups.sort_by_key(|group| (group.bots, group.pace, band_order(&group.name)));
    let is_mixed = groups.iter().any(|group| group.bots != groups[0].bots);
    let name = |group: &Group| {
        let pace = group.pace.map(|pace| format!(" ({pace})")).unwrap_or_default();
        format!("{}{pace}{}", group.name, if is_mixed && group.bots { " (bots)" } else { "" })
    };
    let body = html! {
        div.cards {
            (card("Size", "Players", charts::bars(groups.iter().map(|g| (name(g), g.players as u64)))))
            @for measure in &groups::MEASURES {
                @let rows = Vec::from_iter(groups.iter().map(|g| (name(g), g.measures[measure.id])));
                @if rows.iter().any(|(_, estimate)| estimate.players > 0) {
                    (card(&capitalised(measure.name), INTERVALS, charts::intervals(rows, measure.unit)))
                }
            }
        }
    };
    let lead = "Groups that played other levels may differ for that reason alone.".to_owned();
    Section::new("groups", &format!("By {}", spaced(by.name())), lead, !groups.is_empty(), body)
}

pub fn screen(screen: &Screen) -> Section {
    let lead = format!(
        "Fingers came down on the field {}, half of them on {} of its area.",
        several(screen.touches, "time"),
        amount(screen.busiest_area_percent.ceil(), "%"),
    );
    let body = html! {
        div.maps {
            (card("All touches", "Where fingers came down", maps::field(&screen.heat)))
            @for (mode, heat) in screen.heat_by_mode.iter().filter(|_| screen.heat_by_mode.len() > 1) {
                (card(&capitalised(mode), &format!("Touches: {}", count(heat.total())), maps::field(heat)))
            }
        }
    };
    Section::new("screen", "Screen", lead, screen.touches > 0, body)
}

pub fn accelerometer(sensor: &Accelerometer) -> Section {
    let lead = format!(
        "{}, gravity included, so the axes differ whenever the phone is held at a steady tilt.",
        several(sensor.x.n, "sample")
    );
    let axes = [("x, right", sensor.x), ("y, up the screen", sensor.y), ("z, out of it", sensor.z)];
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
            @for (name, words) in accelerometer::MEASURES {
                @let rows = sensor.devices[name].iter().map(|(device, estimate)| (device, *estimate));
                (card(&format!("{}, by device", capitalised(words)), INTERVALS, charts::intervals(rows, "m/s²")))
            }
        }
    };
    Section::new("accelerometer", "Accelerometer", lead, sensor.x.n > 0, body)
}
