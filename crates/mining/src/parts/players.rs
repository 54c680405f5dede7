//! Who played, how they fared on each level, and whether a level treats them fairly.

use std::collections::BTreeSet;

use tables::Verdict;

use crate::gather::Pace;
use crate::parts::prelude::*;

/// A thirtieth of the field's width.
const LEAST_SPAWN_BIAS_UNITS: f64 = 16.0;

#[derive(Serialize)]
pub struct Players {
    #[serde(flatten)]
    all: Headcount,
    sessions: usize,
    unfinished_plays: u64,
    sources: BTreeMap<&'static str, u64>,
    /// How many players gave each answer, by the column of `sessions.csv`.
    answers: BTreeMap<&'static str, BTreeMap<String, u64>>,
    levels: Vec<Level>,
    /// Plays that were restarted or left during their countdown. No other figure counts them.
    false_starts: usize,
}

#[derive(Serialize)]
pub struct Level {
    level: String,
    bots: bool,
    players: usize,
    plays: usize,
    wins: usize,
    quits: usize,
    win_percent: Estimate,
    /// Of its players, those who never won it and ended a sitting on it.
    drop_off_percent: f64,
    median_s: f64,
    mean_score: f64,
    pace: Option<Pace>,
}

impl Part for Players {
    const ID: &str = "players";
    const SCOPE: Scope = Scope::Plays;

    fn figures(everyone: &Cohort, Data { roster, maps }: &Data) -> Self {
        let players = || everyone.players.iter();
        let answers = |by: Grouping| (by.name(), counts(players().map(|p| p.group(by).to_owned())));
        let source = |player: &Player| Some(player.sittings[0].source).filter(|s| !s.is_empty());
        let levels = by_level(everyone).into_iter().flat_map(|((_, level), cohort)| {
            let sources = cohort.split(Player::is_bot).into_iter();
            sources.map(|(bots, cohort)| Level::new(level, bots, &cohort))
        });
        Self {
            all: Headcount::of(everyone),
            sessions: everyone.sittings().count(),
            unfinished_plays: maps.unfinished_plays,
            sources: counts(players().map(|player| source(player).unwrap_or(UNKNOWN))),
            answers: Grouping::ALL.map(answers).into(),
            levels: levels.collect(),
            false_starts: roster.false_starts(),
        }
    }

    fn tests(cohort: &Cohort, _: &Request) -> Vec<Test> {
        let mut tests = Vec::new();
        for (level, cohort) in cohort.by_level() {
            let winners = Moments::percent(cohort.players.iter().map(|p| win_percent(p) > 0.0));
            let infer = || Inference::minority(winners);
            let question = "Do fewer than half of the players ever win?";
            let hard = Test::new("players.winners", question, "%", winners.n, infer);
            let hard = Test { mode: cohort.plays().next().map(|play| play.mode.clone()), ..hard };
            let both = [hard.leads_to(HARD_LEVEL, 0.0), spawn_test(&cohort)];
            tests.extend(both.map(|test| test.on_level(Some(level))));
        }
        // A bias that all levels share may show only when their players are put together.
        if tests.iter().filter(|test| test.is_of(SPAWN_BIAS) && test.players > 0).count() > 1 {
            tests.push(spawn_test(cohort));
        }
        tests
    }

    fn section(&self) -> Option<Section> {
        let unfinished = match self.unfinished_plays {
            0 => String::new(),
            plays => format!(
                " Left out of win rates and times: {} with no end in the logs.",
                several(plays, "play")
            ),
        };
        let false_starts = match self.false_starts {
            0 => String::new(),
            plays => {
                format!(
                    " Left out: {} restarted or quit during the countdown.",
                    several(plays, "play")
                )
            }
        };
        let lead = format!(
            "{} in {}.{false_starts}{unfinished}",
            several(self.all.n, "player"),
            several(self.sessions, "sitting")
        );
        let answers = Grouping::ALL.map(|by| (by, &self.answers[by.name()]));
        let (given, unasked): (Vec<_>, Vec<_>) = answers
            .into_iter()
            .partition(|(_, counts)| counts.keys().any(|answer| answer != UNKNOWN));
        let unasked: Vec<_> = unasked.into_iter().map(|(by, _)| spaced(by.name())).collect();
        let table = html! {
            div.scroll { table {
                tr {
                    th { "Level" } th { "Players" } th { "Plays" } th colspan="2" { "Win rate" }
                    th { "Drop-off" } th.extra { "Quits" } th.extra { "Median time" } th.extra { "Mean score" }
                }
                @for level in &self.levels {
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
        Some(Section::new("Players", lead, self.all.n > 0, body))
    }
}

/// By mode and level. One whose only play of it was killed is among its players, with no play.
fn by_level<'a>(everyone: &Cohort<'a>) -> BTreeMap<(&'a str, &'a str), Cohort<'a>> {
    let key = |play: &'a Play| (play.mode.as_str(), play.level.as_str());
    let mut levels = everyone.split_plays(|play| Some(key(play)));
    for player in &everyone.players {
        let last = player.sittings.iter().filter_map(|sitting| sitting.ended_on());
        for level in BTreeSet::from_iter(last) {
            if player.plays.iter().all(|play| key(play) != level) {
                let player = Player { sittings: player.sittings.clone(), plays: Vec::new() };
                levels.entry(level).or_default().players.push(player);
            }
        }
    }
    levels
}

impl Level {
    fn new(level: &str, bots: bool, cohort: &Cohort) -> Self {
        let ending_in = |outcome| cohort.plays().filter(|play| play.outcome == outcome).count();
        let gave_up = |player: &Player| {
            let mut last = player.sittings.iter().filter_map(|sitting| sitting.ended_on());
            last.any(|(_, last)| last == level) && !player.plays.iter().any(|play| play.is_won())
        };
        Self {
            level: level.to_owned(),
            bots,
            players: cohort.players.len(),
            plays: cohort.plays().count(),
            wins: ending_in(Verdict::Won),
            quits: ending_in(Verdict::Quit),
            win_percent: Estimate::percentage(cohort.each(win_percent)),
            drop_off_percent: Moments::percent(cohort.players.iter().map(gave_up)).mean(),
            median_s: median(cohort.plays().map(|play| play.clock.played_s)),
            mean_score: Moments::of(cohort.plays().map(|play| play.score)).mean(),
            pace: cohort.pace(),
        }
    }
}

pub fn win_percent(player: &Player) -> f64 {
    Moments::percent(player.plays.iter().map(|play| play.is_won())).mean()
}

fn spawn_test(cohort: &Cohort) -> Test {
    let middle = f64::from(tables::FIELD.x) / 2.0;
    let offsets = cohort.each(|player| player.pooled(|play| play.spawn_x).mean() - middle);
    Test::nonzero(
        "players.spawn_x",
        "Do enemies enter to one side of the middle?",
        "units",
        offsets,
    )
    .leads_to(SPAWN_BIAS, LEAST_SPAWN_BIAS_UNITS)
}

pub const SPAWN_BIAS: Topic = Topic { id: "spawn_bias", rank: 30, words: spawn_bias };

fn spawn_bias(clear: &[&Test], _: &[&Test]) -> Words {
    let test = clear.iter().find(|test| test.level.is_some()).unwrap_or(&clear[0]);
    let side = towards(test.mean(), "units", SIDES);
    (
        format!("In {}, enemies enter {side} of the middle on average.", levels(&[test])),
        format!(
            "Unless that is meant, centre the `lanes` of the waves in {}: one hand has further to \
             reach, and the bias can pass for a habit of the players.",
            levels(clear)
        ),
    )
}

const HARD_LEVEL: Topic = Topic { id: "hard_level", rank: 50, words: hard_level };

fn hard_level(clear: &[&Test], _: &[&Test]) -> Words {
    let remedy = |test: &&Test| match test.mode.as_deref().unwrap_or_default() {
        mode if mode == Mode::PUZZLE.name() => "ask for fewer `stars` or use an easier board",
        mode if mode == Mode::CITY.name() => "raise `patience`, shorten `leg` or add landmarks",
        mode if [Mode::SWIPE, Mode::TAP, Mode::DRAG].map(Mode::name).contains(&mode) => {
            "add a life or slow the waves"
        }
        _ => "make it easier",
    };
    let remedies = Vec::from_iter(BTreeSet::from_iter(clear.iter().map(remedy))).join("; ");
    (
        format!("Most players never win {}.", levels(clear)),
        format!("Unless that is meant, {remedies}; or put an easier level before it."),
    )
}
