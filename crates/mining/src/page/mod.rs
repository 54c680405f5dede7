//! The page. `maud` escapes every text, so whatever the logs hold stays text.

pub mod charts;
pub mod maps;
mod section;

use maud::{DOCTYPE, Markup, PreEscaped, html};

pub use self::section::Section;
use crate::findings::Finding;
use crate::hypothesis::{Answer, FALSE_ALARM_RATE, MIN_PLAYERS, Test};
use crate::summary::Summary;
use crate::words::{count, fixed, several};

pub const INTERVALS: &str = "Mean over players, with its 95% interval";

pub fn page(summary: &Summary) -> Markup {
    let sections = &summary.sections;
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
                title { "Immunopolis playtest report" }
                style { (PreEscaped(include_str!("style.css"))) }
            }
            body {
                (header(summary))
                main {
                    section #findings {
                        h2 { "Findings" }
                        p.lead { (summary.conclusion) }
                        div.findings { @for found in &summary.findings { (finding(found, sections)) } }
                    }
                    nav {
                        @for section in sections {
                            a href={ "#" (section.anchor) } { (section.title) }
                        }
                        a href="#method" { "Method" }
                    }
                    @for part in sections { (section(part, summary)) }
                    (method())
                }
            }
        }
    }
}

fn header(summary: &Summary) -> Markup {
    let players = &summary.headcount;
    let (people, minutes) = (players.n - players.bots, players.played_s / 60.0);
    let time = if minutes < 120.0 {
        (fixed(minutes, 0), "minutes")
    } else {
        (fixed(minutes / 60.0, 1), "hours")
    };
    html! {
        header {
            p.brand { "Immunopolis" }
            h1 { "Playtest report" }
            @if let Some(level) = &summary.request.level { p.lead { "Level " (level) " only" } }
            @if let Some(pace) = summary.pace { p.lead { "Plays at " (pace) " only" } }
            ul.totals {
                @if people > 0 || players.bots == 0 {
                    li { b { (count(people)) } @if people == 1 { "person" } @else { "people" } }
                }
                @if players.bots > 0 { li { b { (count(players.bots)) } "bot" @if players.bots > 1 { "s" } } }
                li { b { (count(players.plays)) } "play" @if players.plays != 1 { "s" } }
                li { b { (time.0) } (time.1) }
            }
            @if players.bots > 0 {
                p.notice {
                    b { "Bot data. " }
                    @if people == 0 {
                        "Every player here is simulated: this shows how bots play, and nothing about people."
                    } @else {
                        "Tests, findings and the table of levels keep bots and people apart. Charts pool them; "
                        code { "--source human" } " leaves the bots out."
                    }
                }
            }
            @if players.paces.len() > 1 {
                @let paces = players.paces.iter().map(|(pace, plays)| format!("{} at {pace}", several(*plays, "play")));
                p.notice {
                    b { "Several paces. " } (Vec::from_iter(paces).join(", ")) ". "
                    "Each has its own levels, groups, charts, tests and findings. Screen, Accelerometer and Strokes describe whole sittings; "
                    code { "--pace " (players.paces[0].0.setting()) } " narrows those too."
                }
            }
            @for warning in &summary.warnings { p.notice { b { "Warning. " } (warning) } }
        }
    }
}

fn finding(finding: &Finding, sections: &[Section]) -> Markup {
    let home = sections.iter().find(|section| section.holds(&finding.part, finding.pace));
    html! {
        article.finding {
            h3 { (finding.headline) @if finding.bots { " " span.tag { "bot data" } } }
            p.try {
                b { "What to try" }
                @for (place, text) in finding.suggestion.split('`').enumerate() {
                    @if place % 2 == 1 { code { (text) } } @else { (text) }
                }
            }
            div.evidence {
                b { "Evidence" }
                @for line in &finding.evidence { p { (line) } }
                @if let Some(home) = home { a href={ "#" (home.anchor) } { "See the charts" } }
            }
        }
    }
}

fn section(section: &Section, summary: &Summary) -> Markup {
    let is_mixed = (1..summary.headcount.n).contains(&summary.headcount.bots);
    let is_own = |test: &&Test| section.holds(&test.id, test.pace);
    let tests: Vec<_> = summary.tests.iter().filter(is_own).collect();
    let clear = tests.iter().filter(|test| test.verdict == Answer::Clear).count();
    html! {
        section id=(section.anchor) {
            h2 { (section.title) }
            @if let Some(body) = &section.body {
                p.lead { (section.lead) }
                (body)
                @if !tests.is_empty() {
                    details.tests open[tests.len() <= OPEN_TESTS] {
                        summary { (several(tests.len(), "test")) ", " (clear) " with a clear yes" }
                        @for test in &tests { (answer(test, is_mixed)) }
                    }
                }
            } @else {
                p.lead { "These logs hold no data for this part." }
            }
        }
    }
}

/// A longer list of tests starts folded.
const OPEN_TESTS: usize = 8;

fn answer(test: &Test, is_mixed: bool) -> Markup {
    let (class, verdict) = match test.verdict {
        Answer::TooFew => ("few", "Too few"),
        Answer::NotShown => ("no", "Not shown"),
        Answer::Slight => ("slight", "Slightly"),
        Answer::Clear => ("yes", "Yes"),
    };
    html! {
        div.test {
            span.verdict.(class) { (verdict) }
            p {
                @if is_mixed { span.tag { @if test.bots { "bots" } @else { "people" } } }
                @if let Some(level) = &test.level { span.tag { (level) } }
                @if let (Some(pace), None) = (test.pace, &test.level) { span.tag { (pace) } }
                (test.question)
                small { (test.evidence()) }
            }
        }
    }
}

fn method() -> Markup {
    html! {
        section #method {
            h2 { "Method" }
            div.method {
                p {
                    b { "Each player counts once. " }
                    "A test or an interval takes one number from each player, however long they played, and a test needs "
                    (MIN_PLAYERS) " players. Maps and histograms pool every row."
                }
                p {
                    b { "Chance is allowed for. " }
                    "Every p is corrected by Holm's method for all the tests on this page, so logs with no real effect \
                     give any yes at most " (FALSE_ALARM_RATE * 100.0) "% of the time. Intervals are not corrected."
                }
                p {
                    b { "Size matters too. " }
                    "“Slightly” is beyond chance but too small to act on. “Not shown” does not mean no: see the interval. \
                     An effect size d is in standard deviations between players; 0.2 is small and 0.8 is large."
                }
            }
        }
    }
}

/// A chart with its title, and a line on how to read it.
pub fn card(title: &str, note: &str, chart: Markup) -> Markup {
    html! {
        figure {
            figcaption { h3 { (title) } p { (note) } }
            (chart)
        }
    }
}
