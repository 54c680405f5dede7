//! The sessions and plays that a request covers, and which of them a row belongs to.

use std::collections::{BTreeMap, BTreeSet};

use playlog::{Logs, Mode, Row, Table};
use textfile::{Problem, nearest};

use super::levels::{self, is_named};
use super::listing::{PLAY_COLUMNS, digits, play};
use super::play::{Pace, Play};
use super::session::{LastPlay, Session};
use crate::{Grouping, Request};

/// Where a row belongs.
pub struct Place<'a> {
    /// Tells sessions apart.
    pub number: usize,
    pub session: &'a mut Session,
    pub play: Option<&'a mut Play>,
}

#[derive(Default)]
pub struct Roster {
    request: Request,
    /// The only one that is wanted.
    pub pace: Option<Pace>,
    sessions: Vec<Session>,
    numbers: BTreeMap<String, usize>,
    pub plays: Vec<Play>,
    has_false_starts: bool,
    /// The ids in the last row, and its session and play. Most rows repeat them.
    recent_ids: [String; 2],
    recent: Option<(usize, Option<usize>)>,
}

impl Roster {
    pub fn read(logs: &mut Logs, request: &Request, pace: Option<Pace>) -> Result<Self, Problem> {
        let mut roster = Self { request: request.clone(), pace, ..Self::default() };
        roster.read_sessions(logs)?;
        let levels = roster.read_plays(logs)?;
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
    pub fn sessions(&self) -> impl Iterator<Item = &Session> {
        let sessions = self.numbers.values().map(|&number| &self.sessions[number]);
        sessions.filter(|session| {
            let has_the_level = !session.plays.is_empty() || session.ended_on().is_some();
            self.covers(session) && (!self.is_narrowed() || has_the_level)
        })
    }

    /// Notes that a play of the level `id` began, whether or not it has a row.
    pub fn note_start(
        &mut self,
        row: &Row,
        start_ms: f64,
        mode: Mode,
        id: &str,
        board: Option<u8>,
    ) {
        let (number, level) = (self.number(row.session()), levels::label(id, board));
        let session = &self.sessions[number];
        let is_at_the_pace = !session.at_other_paces.contains(row.play())
            && (session.plays.contains_key(row.play())
                || self.pace.is_none_or(|it| it == session.pace()));
        let is_wanted = self.wants(id) && is_at_the_pace;
        let play = LastPlay { id: row.play().into(), start_ms, mode, level, is_wanted };
        self.sessions[number].note_start(play);
    }

    /// Once every start is noted, gives each session's last play the version that it was of.
    pub fn settle_last_plays(&mut self) {
        for session in &mut self.sessions {
            let pace = session.pace();
            let Some(last) = session.last.as_mut().filter(|last| last.is_wanted) else { continue };
            let moment = (session.started, last.start_ms as u64);
            last.level = match session.plays.get(&last.id) {
                Some(&place) => self.plays[place].level.clone(),
                None => levels::version_at(&self.plays, &last.level, moment, pace).to_owned(),
            };
        }
    }

    /// The id of the player of a play.
    pub fn player_of(&self, play: &Play) -> &str {
        &self.sessions[play.sitting.1].player_id
    }

    pub fn plays_of<'a>(&'a self, session: &'a Session) -> impl Iterator<Item = &'a Play> {
        session.plays.values().map(|&place| &self.plays[place])
    }

    /// None if the request leaves the row out.
    pub fn place(&mut self, row: &Row) -> Option<Place<'_>> {
        let ids = [row.session(), row.play()];
        if self.recent_ids != ids {
            let number = self.number(ids[0]);
            let session = &self.sessions[number];
            let play = session.plays.get(ids[1]).copied();
            let is_covered = play.is_some() || !self.is_narrowed();
            self.recent = (is_covered && self.covers(session)).then_some((number, play));
            ids.iter().zip(&mut self.recent_ids).for_each(|(id, kept)| (*id).clone_into(kept));
        }
        let (number, play) = self.recent?;
        let play = play.map(|place| &mut self.plays[place]);
        Some(Place { number, session: &mut self.sessions[number], play })
    }

    /// Whether a row is of a play that was left during its countdown.
    pub fn is_a_false_start(&self, row: &Row) -> bool {
        self.has_false_starts
            && self
                .numbers
                .get(row.session())
                .is_some_and(|&number| self.sessions[number].false_starts.contains_key(row.play()))
    }

    /// In the sessions that the request covers, whether or not those have any other play.
    pub fn false_starts(&self) -> usize {
        self.sessions.iter().filter(|session| self.covers(session)).map(Session::false_starts).sum()
    }

    fn is_narrowed(&self) -> bool {
        self.request.level.is_some() || self.pace.is_some()
    }

    fn wants(&self, id: &str) -> bool {
        self.request.level.as_ref().is_none_or(|level| is_named(id, level))
    }

    fn covers(&self, session: &Session) -> bool {
        self.request.bots.is_none_or(|bots| bots == session.is_bot())
    }

    /// A session with no row of its own is taken for a player of whom nothing is known.
    fn number(&mut self, id: &str) -> usize {
        self.numbers.get(id).copied().unwrap_or_else(|| {
            self.numbers.insert(id.to_owned(), self.sessions.len());
            self.sessions.push(Session { player_id: id.to_owned(), ..Session::default() });
            self.sessions.len() - 1
        })
    }

    fn read_sessions(&mut self, logs: &mut Logs) -> Result<(), Problem> {
        let own = ["player_id", "mm_per_unit", "source", "started_at"];
        let columns = [&own[..], &Grouping::ALL.map(Grouping::name)].concat();
        logs.read(Table::Sessions, &columns, |row| {
            let mm_per_unit = row.maybe(1)?.filter(|&mm| mm > 0.0);
            let is_stated = !row.text(2).is_empty();
            let source = if is_stated { row.word(2, &["human", "bot"], |word| word)? } else { "" };
            let answers =
                Grouping::ALL.map(|grouping| match row.text(own.len() + grouping as usize) {
                    name if grouping == Grouping::Device => name.to_owned(),
                    answer => answer.to_lowercase(),
                });
            let player_id = if row.text(0).is_empty() { row.session() } else { row.text(0) }.into();
            let (number, started) =
                (self.number(row.session()), row.moment(3).as_deref().and_then(digits));
            self.sessions[number] =
                Session { player_id, source, mm_per_unit, started, answers, ..Session::default() };
            Ok(())
        })
    }

    fn read_errands(&mut self, logs: &mut Logs) -> Result<(), Problem> {
        if !self.plays.iter().any(|play| play.mode == Mode::City) {
            return Ok(());
        }
        logs.read(Table::Plays, &["task", "seed", "targets", "leg_m"], |row| {
            let play = self.place(row).and_then(|place| place.play);
            if let Some(play) = play.filter(|play| play.mode == Mode::City) {
                play.errand =
                    [&row.text(0).to_lowercase(), row.id(1), row.id(2), row.id(3)].join(" ");
            }
            Ok(())
        })
    }

    /// Gives every level that was played, covered or not.
    fn read_plays(&mut self, logs: &mut Logs) -> Result<BTreeSet<String>, Problem> {
        let mut levels = BTreeSet::new();
        logs.read(Table::Plays, &PLAY_COLUMNS, |row| {
            let number = self.number(row.session());
            let session = &self.sessions[number];
            let play = Play { is_covered: self.covers(session), ..play(row, session, number)? };
            let id = row.text(0);
            levels.insert(id.to_owned());
            let is_at_the_pace = self.pace.is_none_or(|pace| pace == play.pace);
            let (is_wanted, session) =
                (self.wants(id) && is_at_the_pace, &mut self.sessions[number]);
            let (start_ms, mode) = (play.clock.start_ms, play.mode);
            if play.is_a_false_start() {
                session.false_starts.insert(row.play().into(), is_wanted);
                self.has_false_starts = true;
                return Ok(());
            }
            if mode != Mode::Puzzle {
                session.latest_pace = session.latest_pace.max(Some((start_ms as u64, play.pace)));
            }
            session.at_other_paces.extend((!is_at_the_pace).then(|| row.play().to_owned()));
            if is_wanted
                && *session.plays.entry(row.play().into()).or_insert(self.plays.len())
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
