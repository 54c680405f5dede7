//! The arcade as one of the games: how a session runs it, and what it means in the logs.

use gesture::{Gesture, Phase, Touch};
use play::{BuiltIn, Game, LevelFiles, Log, Over, Reading, Rules, Terms, Timing, Turns};
use tables::schema::{Plays, entities, events, plays, states};
use tables::{Ending, EventKind as Logged, Key, Line, Logs, Row, Table, Verdict, hand_name};
use textfile::Problem;

use crate::{Bot, Event, EventKind, Kind, Level, Mode, Outcome, Play, STEP_MS, Tap};

impl Rules for Play {
    type Setup = Level;
    type Input = Touch;
    type Refusal = Over;
    type Event = Event;

    /// The gesture recogniser counts as part of the rules.
    const VERSION: u32 = 1;
    const STEP_MS: f64 = STEP_MS;
    const TIMING: Timing = Timing::Reflex;

    fn start(level: &Level, terms: &Terms) -> Self {
        Self::new(level, terms.seed, terms.options)
    }

    fn feed(&mut self, touch: Touch) -> Result<Touch, Over> {
        self.feed(touch).ok_or(Over)
    }

    fn advance_to(&mut self, t_ms: f64) {
        self.advance_to(t_ms);
    }

    fn drain_events(&mut self) -> impl Iterator<Item = Event> {
        self.drain_events()
    }

    fn t_ms(&self) -> f64 {
        self.t_ms()
    }

    fn is_over(&self) -> bool {
        self.outcome().is_some()
    }

    fn ending(&self) -> Ending {
        let outcome = match self.outcome() {
            Some(Outcome::Won) => Verdict::Won,
            Some(Outcome::Lost(_)) => Verdict::Lost,
            None => Verdict::Quit,
        };
        Ending { outcome, score: self.score().points.into() }
    }

    /// It joins in when it moves. In Tap, that would be a tap.
    fn stray(&self, touch: Touch) -> Option<Touch> {
        let joins = touch.phase == Phase::Move && self.mode() != Mode::Tap;
        joins.then_some(Touch { phase: Phase::Down, ..touch })
    }
}

impl Game for Play {
    const MODES: &[tables::Mode] = &[tables::Mode::SWIPE, tables::Mode::TAP, tables::Mode::DRAG];
    const KEYS: &[&str] = &["mode", "organ", "wave", "boss", "lives", "seconds"];
    const COLUMNS: &[Key<Plays>] = &[plays::fingerprint];
    const YIELDS: &[Table] = &[Table::Events, Table::States, Table::Entities, Table::Gestures];
    type Lookup = LevelFiles<Level>;

    fn open(text: &str) -> Result<Box<dyn play::Level>, Problem> {
        Ok(Box::new(Level::parse(text)?))
    }

    fn mode(&self) -> tables::Mode {
        self.mode().into()
    }

    fn look_up(logs: &mut Logs) -> Result<Self::Lookup, Problem> {
        LevelFiles::read(logs)
    }

    fn read_setup(row: &Row, files: &mut Self::Lookup, built_in: BuiltIn) -> Reading<Level> {
        Ok(files.level::<Self>(row, built_in))
    }

    fn log_setup(&self, level: &Level, terms: &Terms, log: &mut Log) {
        log.set_level(&level.fingerprint(), terms);
    }

    fn log_result(&self, row: Line<Plays>) {
        let options = self.options();
        row.put(plays::play_mm_per_unit, options.mm_per_unit)
            .put(plays::play_hand, hand_name(options.left_handed))
            .put(plays::pace, options.pace)
            .put(plays::cause, self.outcome().map(cause))
            .put(plays::stars, self.stars());
    }

    fn log_state(&self, log: &mut Log) {
        let resource = (self.swipe().map(|swipe| swipe.oxygen() as f32))
            .or(self.tap().map(Tap::seconds_left))
            .or(self.drag().map(|drag| drag.infection_percent() as f32));
        let (score, t_ms) = (self.score(), log.now_ms());
        (log.row().put(states::t_ms, t_ms).put(states::lives, self.lives()))
            .put(states::score, score.points)
            .put(states::resource, resource)
            .put(states::killed, score.killed)
            .put(states::missed, score.missed);
        for thing in self.things() {
            (log.row().put(entities::t_ms, t_ms).put(entities::entity_id, thing.id))
                .put(entities::entity_kind, self.entity_kind(thing.id, thing.kind, thing.boss))
                .point([entities::x, entities::y], thing.at)
                .put(entities::radius, thing.radius);
        }
    }

    fn log_event(&self, event: &Event, log: &mut Log) {
        let mut at = Some(event.at);
        let (kind, value, detail): (_, Option<f64>, _) = match event.kind {
            EventKind::Gesture(gesture) => {
                let gesture = Gesture { t_ms: log.time_of(gesture.t_ms), ..gesture };
                return drop(log.row().gesture(&gesture));
            }
            EventKind::Refill => return,
            EventKind::Spawn => (Logged::Spawn, None, ""),
            EventKind::Launch { angle_deg, overdrawn } => {
                (Logged::Launch, Some(angle_deg.into()), if overdrawn { "overdrawn" } else { "" })
            }
            EventKind::Rebound => (Logged::Rebound, None, ""),
            EventKind::Hit { killed, rebounds } => {
                (Logged::Hit, Some(rebounds.into()), if killed { "kill" } else { "wound" })
            }
            EventKind::Resisted => (Logged::Resisted, None, ""),
            EventKind::Miss => (Logged::Miss, None, ""),
            EventKind::WrongHit => (Logged::WrongHit, None, ""),
            EventKind::Escape => (Logged::Escape, None, ""),
            EventKind::Powerup => (Logged::Powerup, None, ""),
            EventKind::Enlarge => (Logged::Enlarge, None, ""),
            EventKind::Mitosis => (Logged::Mitosis, None, ""),
            EventKind::ShortOfOxygen => (Logged::ShortOfOxygen, None, ""),
            EventKind::Combo(multiplier) => (Logged::Combo, Some(multiplier.into()), ""),
            EventKind::BossWarning => (Logged::BossWarning, None, ""),
            EventKind::PowerupEnded(powerup) => {
                at = None;
                (Logged::PowerupEnd, None, powerup.name())
            }
            EventKind::Ended(outcome) => {
                at = self.drag().map(|drag| drag.monocyte().at);
                (Logged::End, None, cause(outcome))
            }
        };
        let (subject, t_ms) = (event.subject, log.time_of(event.t_ms));
        (log.row().put(events::t_ms, t_ms).put(events::kind, kind.name()))
            .put(events::entity_id, subject.map(|subject| subject.id))
            .put(events::entity_kind, subject.map(|it| self.entity_kind(it.id, it.kind, it.boss)))
            .point([events::x, events::y], at)
            .point([events::target_x, events::target_y], subject.map(|subject| subject.at))
            .put(events::value, value)
            .put(events::radius, subject.map(|subject| subject.radius))
            .put(events::detail, detail)
            .put(events::points, Some(event.points).filter(|&points| points != 0));
    }
}

impl play::Level for Level {
    fn mode(&self) -> tables::Mode {
        self.mode().into()
    }

    fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    fn fingerprint(&self) -> String {
        self.fingerprint()
    }

    fn simulate(&self, turns: Turns) -> Result<Vec<Ending>, Problem> {
        turns.take(&self.fingerprint(), |turn| {
            Ok(turn.play(self, Bot::new(turn.traits, turn.bot_seed)).rules().ending())
        })
    }
}

impl From<Mode> for tables::Mode {
    fn from(mode: Mode) -> Self {
        Self::called(mode.name())
    }
}

impl Play {
    fn entity_kind(&self, id: u32, kind: Kind, is_boss: bool) -> &'static str {
        if is_boss { "boss" } else { self.breed_of(id, kind).name() }
    }
}

fn cause(outcome: Outcome) -> &'static str {
    if let Outcome::Lost(loss) = outcome { loss.name() } else { "" }
}
