//! Who played, how they fared on each level, and whether a level treats them fairly.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use tables::Verdict;

use super::counts;
use crate::Grouping;
use crate::cohort::{Cohort, Player, UNKNOWN};
use crate::findings::Topic;
use crate::gather::{Data, Pace, Play};
use crate::hypothesis::Test;
use crate::stats::{Estimate, Inference, Moments, median};

/// A thirtieth of the field's width.
const LEAST_SPAWN_BIAS_UNITS: f64 = 16.0;

#[derive(Serialize)]
pub struct Players {
    pub n: usize,
    pub bots: usize,
    pub sessions: usize,
    pub plays: usize,
    pub unfinished_plays: u64,
    pub played_s: f64,
    pub sources: BTreeMap<&'static str, u64>,
    /// How many players gave each answer, by the column of `sessions.csv`.
    pub answers: BTreeMap<&'static str, BTreeMap<String, u64>>,
    pub levels: Vec<Level>,
    /// Plays that were restarted or left during their countdown. No other figure counts them.
    pub false_starts: usize,
    /// How many plays had each pace setting.
    pub paces: Vec<(Pace, u64)>,
}

#[derive(Serialize)]
pub struct Level {
    pub level: String,
    pub bots: bool,
    pub players: usize,
    pub plays: usize,
    pub wins: usize,
    pub quits: usize,
    pub win_percent: Estimate,
    /// Of its players, those who never won it and ended a sitting on it.
    pub drop_off_percent: f64,
    pub median_s: f64,
    pub mean_score: f64,
    pub pace: Option<Pace>,
}

impl Players {
    pub fn new(everyone: &Cohort, Data { roster, maps }: &Data) -> Self {
        let players = || everyone.players.iter();
        let answers = |by: Grouping| (by.name(), counts(players().map(|p| p.group(by).to_owned())));
        let source = |player: &Player| Some(player.sittings[0].source).filter(|s| !s.is_empty());
        let levels = by_level(everyone).into_iter().flat_map(|((_, level), cohort)| {
            let sources = cohort.split(Player::is_bot).into_iter();
            sources.map(|(bots, cohort)| Level::new(level, bots, &cohort))
        });
        Self {
            n: players().count(),
            bots: players().filter(|player| player.is_bot()).count(),
            sessions: everyone.sittings().count(),
            plays: everyone.plays().count(),
            unfinished_plays: maps.unfinished_plays,
            played_s: everyone.plays().map(|play| play.clock.played_s.max(0.0)).sum(),
            sources: counts(players().map(|player| source(player).unwrap_or(UNKNOWN))),
            answers: Grouping::ALL.map(answers).into(),
            levels: levels.collect(),
            false_starts: roster.false_starts(),
            paces: counts(everyone.plays().map(|play| play.pace)).into_iter().collect(),
        }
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
            pace: cohort.plays().next().map(|play| play.pace),
        }
    }
}

pub fn win_percent(player: &Player) -> f64 {
    Moments::percent(player.plays.iter().map(|play| play.is_won())).mean()
}

pub fn tests(cohort: &Cohort) -> Vec<Test> {
    let mut tests = Vec::new();
    for (level, cohort) in cohort.by_level() {
        let winners = Moments::percent(cohort.players.iter().map(|p| win_percent(p) > 0.0));
        let infer = || Inference::minority(winners);
        let question = "Do fewer than half of the players ever win?";
        let hard = Test::new("players.winners", question, "%", winners.n, infer);
        let hard = Test { mode: cohort.plays().next().map(|play| play.mode.clone()), ..hard };
        let both = [hard.leads_to(Topic::HardLevel, 0.0), spawn_bias(&cohort)];
        tests.extend(both.map(|test| test.on_level(Some(level))));
    }
    // A bias that all levels share may show only when their players are put together.
    if tests
        .iter()
        .filter(|test| test.finding == Some(Topic::SpawnBias) && test.players > 0)
        .count()
        > 1
    {
        tests.push(spawn_bias(cohort));
    }
    tests
}

fn spawn_bias(cohort: &Cohort) -> Test {
    let middle = f64::from(tables::FIELD.x) / 2.0;
    let offsets = cohort.each(|player| player.pooled(|play| play.spawn_x).mean() - middle);
    Test::nonzero(
        "players.spawn_x",
        "Do enemies enter to one side of the middle?",
        "units",
        offsets,
    )
    .leads_to(Topic::SpawnBias, LEAST_SPAWN_BIAS_UNITS)
}
