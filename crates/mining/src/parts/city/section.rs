//! The section on the city.

use super::{City, Drive, Task, routes};
use crate::parts::prelude::*;

pub fn draw(city: &City) -> Section {
    let (pointing, learning) = (&city.pointing, &city.learning);
    let mut lead = format!("{} in {}.", several(city.trials, "trial"), several(city.plays, "play"));
    if city.route_ratio.n > 0 {
        let ratio = fixed(city.route_ratio.mean(), 2);
        lead += &format!(" A route from memory is {ratio} times the shortest on average.");
    }
    if pointing.abs_error_deg.n > 0 {
        let error = amount(pointing.abs_error_deg.mean(), "°");
        lead += &format!(" A pointing misses home by {error} on average.");
    }
    let by_task = |title: &str, what: &str, unit, measure: fn(&Task) -> Estimate| {
        let rows = city.tasks.iter().filter(|task| measure(task).players > 0);
        let rows = Vec::from_iter(rows.map(|task| (name(task, &city.tasks), measure(task))));
        let note = format!("{what}. {INTERVALS}");
        html! { @if !rows.is_empty() { (card(title, &note, charts::intervals(rows, unit))) } }
    };
    let curve = |title: &str, what: &str, across, steps: &[Estimate]| {
        let note = format!("{what}. {INTERVALS}, on all levels");
        html! { @if steps.len() > 1 { (card(title, &note, charts::curve(steps, across))) } }
    };
    let bias = format!(
        "Home is up. The gold line is the mean over players, {}",
        towards(pointing.bias_deg.mean, "°", ["to the left", "to the right"])
    );
    let body = html! {
        (routes::maps(&city.maps, city.errands))
        div.cards {
            (by_task("Route efficiency", "The shortest route as a share of the one driven, in a finished leg", "%", |task| task.efficiency_percent))
            @if city.route_ratio.n > 0 {
                (card("Detours", "Finished legs; the last bar takes all longer ones", charts::histogram(&city.route_ratios, "route over shortest route")))
            }
            (by_task("Wrong turns", "For each finished leg", "a leg", |task| task.wrong_turns))
            (by_task("Coverage", "The share of the streets that was explored", "%", |task| task.coverage_percent))
            @if pointing.abs_error_deg.n > 0 {
                (card("Where players point", &bias, charts::rose(&pointing.errors_deg, pointing.bias_deg.mean)))
            }
            (by_task("Pointing error", "Without its sign; a guess gives 90°", "°", |task| task.abs_error_deg))
            (curve("Learning routes", "Route efficiency in %", "the player's legs from memory", &learning.efficiency_percent))
            (curve("Learning to point", "Error in degrees", "the player's pointings", &learning.abs_error_deg))
            (curve("Training", "The step, from 1 to 10", "the player's plays of training", &learning.training_step))
        }
        @if !city.tasks.is_empty() {
            (card("Trials", "Means over players. Time and stops are those of a finished trial, and ×1 is the shortest route", table(&city.tasks)))
        }
        @if !city.drives.is_empty() {
            (card("Drives", "The latest by people, with the start of each sitting in UTC. A route counts once it is finished, and ×1 is the shortest", drives(&city.drives)))
        }
    };
    Section::new("City", lead, city.plays > 0, body)
}

/// The level, and the task too where the level has several.
fn name(task: &Task, all: &[Task]) -> String {
    match all.iter().filter(|other| other.level == task.level).count() {
        1 => task.level.clone(),
        _ => format!("{}: {}", task.level, task.task.replace('-', " ")),
    }
}

fn table(tasks: &[Task]) -> Markup {
    html! {
        div.scroll { table {
            tr { th { "Level" } th { "Trials" } th { "Finished" } th { "Time" } th.extra { "Stops" } th.extra { "Route ratio" } }
            @for task in tasks {
                tr {
                    th { (task.level) br; small { (capitalised(&task.task.replace('-', " "))) } }
                    td { (count(task.trials)) }
                    td { (amount(task.complete_percent, "%")) }
                    td { (amount(task.time_s.mean, "s")) }
                    td.extra { (amount(task.stops.mean, "a trial")) }
                    td.extra { (routes::ratio(task.route_ratio.mean)) }
                }
            }
        } }
    }
}

fn drives(drives: &[Drive]) -> Markup {
    let when = |digits: u64| {
        let [minute, hour, day, month] = [2, 4, 6, 8].map(|place| digits / 10_u64.pow(place) % 100);
        format!("{}-{month:02}-{day:02} {hour:02}:{minute:02}", digits / 10_u64.pow(10))
    };
    let result = |drive: &Drive| match (drive.abs_error_deg, drive.coverage) {
        (error_deg, _) if error_deg.is_finite() => format!("{} out", amount(error_deg, "°")),
        (_, share) if share.is_finite() => format!("{} seen", amount(100.0 * share, "%")),
        _ => routes::ratio(drive.route_ratio),
    };
    html! {
        div.scroll { table {
            tr { th { "Player" } th { "Finished" } th { "Result" } th.extra { "Wrong turns" } }
            @for drive in drives {
                tr {
                    th {
                        (drive.player_id) br;
                        small { (drive.level) br; (drive.sitting.map(when).unwrap_or_default()) }
                    }
                    td { (drive.finished) " of " (drive.trials) }
                    td { (result(drive)) }
                    td.extra { (amount(drive.total_wrong_turns, "in all")) }
                }
            }
        } }
    }
}
