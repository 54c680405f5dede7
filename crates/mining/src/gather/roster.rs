//! The sittings and plays that a request covers, and which of them a row belongs to.

use std::collections::{BTreeMap, BTreeSet};

use tables::schema::{plays, sessions};
use tables::{Logs, Mode, Row};
use textfile::{Problem, nearest};

use super::levels::{self, is_named};
use super::listing::{PLAY_COLUMNS, digits, play};
use super::play::{Pace, Play};
use super::sitting::{LastPlay, Sitting, find_repeated_plays};
use crate::{Grouping, Request};

/// Where a row belongs.
pub struct Place<'a> {
    /// Tells sittings apart.
    pub number: usize,
    pub sitting: &'a mut Sitting,
    pub play: Option<&'a mut Play>,
}

#[derive(Default)]
pub struct Roster {
    pub request: Request,
    /// The only one that is wanted.
    pub pace: Option<Pace>,
    sittings: Vec<Sitting>,
    numbers: BTreeMap<String, usize>,
    pub plays: Vec<Play>,
    has_false_starts: bool,
    /// The ids in the last row, and its sitting and play. Most rows repeat them.
    recent_ids: [String; 2],
    recent: Option<(usize, Option<usize>)>,
}

impl Roster {
    pub fn read(logs: &mut Logs, request: &Request, pace: Option<Pace>) -> Result<Self, Problem> {
        let mut roster = Self { request: request.clone(), pace, ..Self::default() };
        roster.read_sessions(logs)?;
        let levels = roster.read_plays(logs)?;
        roster.sittings.iter_mut().flat_map(|it| &mut it.last).for_each(|it| it.is_listed = true);
        roster.read_errands(logs)?;
        levels::tell_apart(&mut roster.plays);
        if let Some(level) = &request.level
            && !levels.iter().any(|known| is_named(known, level))
        {
            let fix = match nearest(level, levels.iter().map(String::as_str)) {
                Some(slip) => format!("did you mean `{slip}`?"),
                None if levels.is_empty() => "check that plays.csv is among them".to_owned(),
                None => format!("they hold {}", Vec::from_iter(levels).join(", ")),
            };
            return Err(Problem::new(format!("the logs hold no play of `{level}`")).fix(fix));
        }
        if let Some(pace) = pace.filter(|_| roster.plays.is_empty()) {
            let problem = Problem::new(format!("the logs hold no such play at {pace}"));
            return Err(problem.fix("the column `pace` of plays.csv has the paces"));
        }
        Ok(roster)
    }

    /// Those that the request covers, in the order of their ids.
    pub fn sittings(&self) -> impl Iterator<Item = &Sitting> {
        let sittings = self.numbers.values().map(|&number| &self.sittings[number]);
        sittings.filter(|sitting| {
            let has_the_level = !sitting.plays.is_empty() || sitting.ended_on().is_some();
            self.covers(sitting) && (!self.is_narrowed() || has_the_level)
        })
    }

    /// Notes that a play of the level `id` began, whether or not it has a row.
    pub fn note_start(
        &mut self,
        row: &Row,
        start_ms: f64,
        mode: &str,
        id: &str,
        board: Option<u8>,
    ) {
        let (number, level) = (self.number(row.session()), levels::label(id, board));
        let sitting = &self.sittings[number];
        let is_at_the_pace = !sitting.at_other_paces.contains(row.play())
            && (sitting.plays.contains_key(row.play())
                || self.pace.is_none_or(|it| it == sitting.pace()));
        let is_wanted = self.wants(id) && is_at_the_pace;
        let (id, mode) = (row.play().into(), mode.to_lowercase());
        let play = LastPlay { id, start_ms, mode, level, is_wanted, is_listed: false };
        self.sittings[number].note_start(play);
    }

    /// Once every start is noted, gives each sitting's last play the version that it was of.
    pub fn settle_last_plays(&mut self) {
        find_repeated_plays(&mut self.sittings);
        for sitting in &mut self.sittings {
            let pace = sitting.pace();
            let Some(last) = sitting.last.as_mut().filter(|last| last.is_wanted) else { continue };
            let moment = (sitting.started, last.start_ms as u64);
            last.level = match sitting.plays.get(&last.id) {
                Some(&place) => self.plays[place].level.clone(),
                None => levels::version_at(&self.plays, &last.level, moment, pace).to_owned(),
            };
        }
    }

    /// The id of the player of a play.
    pub fn player_of(&self, play: &Play) -> &str {
        &self.sittings[play.sitting.1].player_id
    }

    pub fn plays_of<'a>(&'a self, sitting: &'a Sitting) -> impl Iterator<Item = &'a Play> {
        sitting.plays.values().map(|&place| &self.plays[place])
    }

    /// None if the request leaves the row out.
    pub fn place(&mut self, row: &Row) -> Option<Place<'_>> {
        let ids = [row.session(), row.play()];
        if self.recent_ids != ids {
            let number = self.number(ids[0]);
            let sitting = &self.sittings[number];
            let play = sitting.plays.get(ids[1]).copied();
            let is_covered = play.is_some() || !self.is_narrowed();
            self.recent = (is_covered && self.covers(sitting)).then_some((number, play));
            ids.iter().zip(&mut self.recent_ids).for_each(|(id, kept)| (*id).clone_into(kept));
        }
        let (number, play) = self.recent?;
        let play = play.map(|place| &mut self.plays[place]);
        Some(Place { number, sitting: &mut self.sittings[number], play })
    }

    /// Whether a row is of a play that was left during its countdown.
    pub fn is_a_false_start(&self, row: &Row) -> bool {
        self.has_false_starts
            && self
                .numbers
                .get(row.session())
                .is_some_and(|&number| self.sittings[number].false_starts.contains_key(row.play()))
    }

    /// In the sittings that the request covers, whether or not those have any other play.
    pub fn false_starts(&self) -> usize {
        self.sittings.iter().filter(|sitting| self.covers(sitting)).map(Sitting::false_starts).sum()
    }

    /// How many of the plays with no row, of those that the request covers, ended in a later sitting.
    pub fn repeated_plays(&self) -> u64 {
        let repeated = self.sittings().filter(|sitting| sitting.repeated_play.is_some());
        if self.is_narrowed() { 0 } else { repeated.count() as u64 }
    }

    fn is_narrowed(&self) -> bool {
        self.request.level.is_some() || self.pace.is_some()
    }

    fn wants(&self, id: &str) -> bool {
        self.request.level.as_ref().is_none_or(|level| is_named(id, level))
    }

    fn covers(&self, sitting: &Sitting) -> bool {
        self.request.bots.is_none_or(|bots| bots == sitting.is_bot())
    }

    /// A sitting with no row of its own is taken for a player of whom nothing is known.
    fn number(&mut self, id: &str) -> usize {
        self.numbers.get(id).copied().unwrap_or_else(|| {
            self.numbers.insert(id.to_owned(), self.sittings.len());
            self.sittings.push(Sitting { player_id: id.to_owned(), ..Sitting::default() });
            self.sittings.len() - 1
        })
    }

    fn read_sessions(&mut self, logs: &mut Logs) -> Result<(), Problem> {
        let own =
            [sessions::player_id, sessions::mm_per_unit, sessions::source, sessions::started_at];
        logs.rows(&[&own[..], &Grouping::ALL.map(Grouping::key)].concat(), |row| {
            let mm_per_unit = row.maybe(sessions::mm_per_unit)?.filter(|&mm| mm > 0.0);
            let source = match row.text(sessions::source) {
                "" => "",
                _ => row.word(sessions::source, &["human", "bot"], |word| word)?,
            };
            let answers = Grouping::ALL.map(|grouping| match row.text(grouping.key()) {
                name if grouping == Grouping::Device => name.to_owned(),
                answer => answer.to_lowercase(),
            });
            let player_id = row.text(sessions::player_id);
            let player_id = if player_id.is_empty() { row.session() } else { player_id }.into();
            let started = row.moment(sessions::started_at).as_deref().and_then(digits);
            let number = self.number(row.session());
            self.sittings[number] =
                Sitting { player_id, source, mm_per_unit, started, answers, ..Sitting::default() };
            Ok(())
        })
    }

    fn read_errands(&mut self, logs: &mut Logs) -> Result<(), Problem> {
        if !self.plays.iter().any(|play| play.is(Mode::CITY)) {
            return Ok(());
        }
        let marks = [plays::task, plays::seed, plays::targets, plays::leg_m];
        logs.rows(&marks, |row| {
            let play = self.place(row).and_then(|place| place.play);
            if let Some(play) = play.filter(|play| play.is(Mode::CITY)) {
                play.errand = marks.map(|mark| row.id(mark)).join(" ").to_lowercase();
            }
            Ok(())
        })
    }

    /// Gives every level that was played, covered or not.
    fn read_plays(&mut self, logs: &mut Logs) -> Result<BTreeSet<String>, Problem> {
        let mut levels = BTreeSet::new();
        logs.rows(PLAY_COLUMNS, |row| {
            let number = self.number(row.session());
            let sitting = &self.sittings[number];
            let play = Play { is_covered: self.covers(sitting), ..play(row, sitting, number)? };
            let (id, resumed_ms) = (row.text(plays::level), row.maybe(plays::resumed_ms)?);
            levels.insert(id.to_owned());
            let is_at_the_pace = self.pace.is_none_or(|pace| pace == play.pace);
            let (is_wanted, sitting) =
                (self.wants(id) && is_at_the_pace, &mut self.sittings[number]);
            let (start_ms, mode) = (play.clock.start_ms, row.text(plays::mode));
            if resumed_ms.is_some() {
                sitting.resumed_level = Some(id.to_owned());
            }
            if play.is_a_false_start() {
                sitting.false_starts.insert(row.play().into(), is_wanted);
                self.has_false_starts = true;
                return Ok(());
            }
            if !play.is(Mode::PUZZLE) {
                sitting.latest_pace = sitting.latest_pace.max(Some((start_ms as u64, play.pace)));
            }
            sitting.at_other_paces.extend((!is_at_the_pace).then(|| row.play().to_owned()));
            if is_wanted
                && *sitting.plays.entry(row.play().into()).or_insert(self.plays.len())
                    == self.plays.len()
            {
                self.plays.push(play);
            }
            self.note_start(row, start_ms, mode, id, None);
            Ok(())
        })?;
        Ok(levels)
    }
}
