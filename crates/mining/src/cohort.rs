//! Sets of players, and one number for each player in them.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::Grouping;
use crate::gather::{Data, Pace, Play, Sitting};
use crate::stats::Moments;

pub const UNKNOWN: &str = "unknown";

/// One person or bot, over all their sittings.
#[derive(Clone, Default)]
pub struct Player<'a> {
    /// Never empty.
    pub sittings: Vec<&'a Sitting>,
    pub plays: Vec<&'a Play>,
}

impl<'a> Player<'a> {
    /// The group that they are in. One who changed phones is in the group of one of them.
    pub fn group(&self, grouping: Grouping) -> &'a str {
        let mut answers = self.sittings.iter().map(|sitting| sitting.answer(grouping));
        answers.find(|answer| !answer.is_empty()).unwrap_or(UNKNOWN)
    }

    pub fn is_bot(&self) -> bool {
        self.sittings[0].is_bot()
    }

    pub fn pooled(&self, tally: impl Fn(&Play) -> Moments) -> Moments {
        self.plays.iter().map(|play| tally(play)).sum()
    }
}

#[derive(Clone, Default)]
pub struct Cohort<'a> {
    pub players: Vec<Player<'a>>,
}

impl<'a> Cohort<'a> {
    pub fn everyone(data: &'a Data) -> Self {
        let mut players = BTreeMap::<_, Player>::new();
        for sitting in data.roster.sittings() {
            let player = players.entry((sitting.is_bot(), &sitting.player_id)).or_default();
            player.sittings.push(sitting);
            player.plays.extend(data.roster.plays_of(sitting));
        }
        Self { players: players.into_values().collect() }
    }

    pub fn split<K: Ord>(&self, key: impl Fn(&Player<'a>) -> K) -> BTreeMap<K, Self> {
        let mut groups = BTreeMap::<K, Self>::new();
        for player in &self.players {
            groups.entry(key(player)).or_default().players.push(player.clone());
        }
        groups
    }

    /// For each key of a play, the players who have such plays, with only those plays.
    pub fn split_plays<K: Ord>(&self, key: impl Fn(&'a Play) -> Option<K>) -> BTreeMap<K, Self> {
        let mut groups = BTreeMap::<K, Self>::new();
        for player in &self.players {
            let mut own = BTreeMap::<K, Vec<_>>::new();
            for (key, play) in player.plays.iter().filter_map(|&play| Some((key(play)?, play))) {
                own.entry(key).or_default().push(play);
            }
            for (key, plays) in own {
                let player = Player { sittings: player.sittings.clone(), plays };
                groups.entry(key).or_default().players.push(player);
            }
        }
        groups
    }

    /// The players of a mode, with only their plays of it.
    pub fn in_mode(&self, mode: tables::Mode) -> Self {
        self.split_plays(|play| (play.is(mode)).then_some(())).remove(&()).unwrap_or_default()
    }

    /// Where the logs have several paces, a cohort for each. The usual one, or the only one, has
    /// no key.
    pub fn by_pace(&self, has_several: bool) -> BTreeMap<Option<Pace>, Self> {
        if !has_several {
            return BTreeMap::from([(None, self.clone())]);
        }
        self.split_plays(|play| Some(Some(play.pace).filter(|&pace| pace != Pace::USUAL)))
    }

    /// That of its plays, if they were split by pace.
    pub fn pace(&self) -> Option<Pace> {
        self.plays().next().map(|play| play.pace)
    }

    pub fn by_level(&self) -> BTreeMap<&'a str, Self> {
        self.split_plays(|play| Some(play.level.as_str()))
    }

    pub fn plays(&self) -> impl Iterator<Item = &'a Play> {
        self.players.iter().flat_map(|player| player.plays.iter().copied())
    }

    pub fn sittings(&self) -> impl Iterator<Item = &'a Sitting> {
        self.players.iter().flat_map(|player| player.sittings.iter().copied())
    }

    /// Over all rows, so that a player who played more counts for more.
    pub fn pooled(&self, tally: impl Fn(&Play) -> Moments) -> Moments {
        self.plays().map(tally).sum()
    }

    /// Over one number for each player who has one.
    pub fn each(&self, measure: impl Fn(&Player) -> f64) -> Moments {
        Moments::of(self.players.iter().map(measure))
    }

    /// Over each player's own mean.
    pub fn means(&self, tally: impl Fn(&Play) -> Moments) -> Moments {
        self.each(|player| player.pooled(&tally).mean())
    }
}

/// How much a cohort holds.
#[derive(Serialize)]
pub struct Headcount {
    pub n: usize,
    pub bots: usize,
    pub plays: usize,
    pub played_s: f64,
    /// How many plays had each pace setting.
    pub paces: Vec<(Pace, u64)>,
}

impl Headcount {
    pub fn of(cohort: &Cohort) -> Self {
        Self {
            n: cohort.players.len(),
            bots: cohort.players.iter().filter(|player| player.is_bot()).count(),
            plays: cohort.plays().count(),
            played_s: cohort.plays().map(|play| play.clock.played_s.max(0.0)).sum(),
            paces: counts(cohort.plays().map(|play| play.pace)).into_iter().collect(),
        }
    }
}

/// How often each key occurs.
pub fn counts<K: Ord>(keys: impl Iterator<Item = K>) -> BTreeMap<K, u64> {
    keys.fold(Default::default(), |mut counts, key| {
        *counts.entry(key).or_default() += 1;
        counts
    })
}
