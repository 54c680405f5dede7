//! What the report counts as one level: plays of different things are never pooled.

use std::collections::{BTreeMap, BTreeSet};

use super::{Pace, Play};

/// What the logs call a city from the panel, before its name.
const PANEL: &str = "city-panel";
/// Each of its plays is in a new city by design.
const TRAINING: &str = "city-training";

/// Whether `wanted` names the level `id`, or the saved city in it.
pub fn is_named(id: &str, wanted: &str) -> bool {
    let names = [Some(id), id.strip_prefix(PANEL).map(str::trim)];
    names.into_iter().flatten().any(|name| name.eq_ignore_ascii_case(wanted))
}

/// Each board of a run is won or given up by itself.
pub fn label(id: &str, board: Option<u8>) -> String {
    board.map_or_else(|| id.to_owned(), |board| format!("{id} (board {board})"))
}

/// The label of the version of `level` that had been played last at a moment, or else was first.
pub fn version_at<'a>(plays: &'a [Play], level: &'a str, moment: Moment, pace: Pace) -> &'a str {
    let is_version = |play: &&Play| {
        let rest = play.level.strip_prefix(level).filter(|_| play.pace == pace);
        rest.is_some_and(|rest| {
            [" (version ", " (errand ", " (pace "].iter().any(|it| rest.starts_with(it))
        })
    };
    let versions = plays.iter().filter(is_version);
    let before =
        versions.clone().filter(|play| began(play) <= moment).max_by_key(|play| began(play));
    before.or_else(|| versions.min_by_key(|play| began(play))).map_or(level, |play| &play.level)
}

/// When a sitting began, and milliseconds since.
type Moment = (Option<u64>, u64);

fn began(play: &Play) -> Moment {
    (play.sitting.0, play.clock.start_ms as u64)
}

/// Tells apart the versions of a level, the errands in a city from the panel, and the paces.
pub fn tell_apart(plays: &mut [Play]) {
    number(plays, "version", |play| Some(&play.version).filter(|_| play.level != TRAINING));
    // A level of the campaign has a new errand for each play by design.
    number(plays, "errand", |play| Some(&play.errand).filter(|_| play.level.starts_with(PANEL)));
    if paces(plays.iter().filter(|play| play.is_covered)).len() > 1 {
        for play in plays.iter_mut().filter(|play| play.pace != Pace::USUAL) {
            play.level = format!("{} ({})", play.level, play.pace);
        }
    }
}

pub fn paces<'a>(plays: impl Iterator<Item = &'a Play>) -> BTreeSet<Pace> {
    plays.map(|play| play.pace).collect()
}

/// Where a level's plays differ in a mark, numbers those, the earliest played first.
fn number(plays: &mut [Play], noun: &str, mark: impl Fn(&Play) -> Option<&String>) {
    let mark = |play: &Play| mark(play).filter(|mark| play.is_covered && !mark.is_empty()).cloned();
    let mut levels = BTreeMap::<String, BTreeMap<String, _>>::new();
    for (play, own) in plays.iter().filter_map(|play| Some((play, mark(play)?))) {
        let first = levels.entry(play.level.clone()).or_default().entry(own).or_insert(began(play));
        *first = began(play).min(*first);
    }
    for play in plays {
        let Some((own, all)) = mark(play).zip(levels.get(&play.level)) else { continue };
        if all.len() > 1 {
            let earlier = all.iter().filter(|&(other, &began)| (began, other) < (all[&own], &own));
            play.level = format!("{} ({noun} {})", play.level, earlier.count() + 1);
        }
    }
}
