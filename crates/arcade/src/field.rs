//! What the three modes share: travellers, level time, lives, score and events.

use gesture::Point;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::geometry::{HEIGHT, WIDTH};
use crate::play::STEP_S;
use crate::route::{Edge, Route};
use crate::thing::{Thing, Traveller};
use crate::timers::Timers;
use crate::{
    Breed, Event, EventKind, Kind, Level, Loss, Mode, Options, Outcome, Score, Subject, schedule,
};

pub const CENTRE: Point = Point::new(WIDTH / 2.0, HEIGHT / 2.0);
/// Room for the busiest moment of a sensible level, so that a step allocates nothing.
pub const USUAL_CROWD: usize = 64;

const CLOCK_UP_RATE: f32 = 1.4;
const CLOCK_DOWN_RATE: f32 = 0.55;
const WOUND_POINTS: i32 = 20;
const POWERUP_POINTS: i32 = 50;
const BOSS_POINTS_FACTOR: i32 = 10;
/// The bonus for winning unharmed. It shrinks with the harm taken.
const WIN_POINTS: f32 = 1000.0;
const OFFSPRING_SIZE: f32 = 0.8;
/// A drug is sent when one is needed and the last dose has less than this left.
const RESUPPLY_S: f32 = 1.5;
const SUPPLY_SPEED: f32 = 150.0;

#[derive(Clone, Debug)]
pub struct Field {
    pub mode: Mode,
    pub options: Options,
    pub rng: Pcg32,
    /// Play time at the end of the step being taken.
    pub t_ms: f64,
    pub travellers: Vec<Traveller>,
    pub timers: Timers,
    pub lives: u32,
    pub score: Score,
    pub events: Vec<Event>,
    pub outcome: Option<Outcome>,
    /// Harmful things that the waves bring in all.
    pub planned_harm: u32,
    /// By id, each enemy so far that has no kind of its own, which a [`Thing`] has no room to say.
    pub later: Vec<(u32, Breed)>,
    level_s: f64,
    last_leaves_s: f32,
    first_lives: u32,
    /// The next to enter is last.
    waiting: Vec<Traveller>,
    last_id: u32,
}

impl Field {
    pub fn new(level: &Level, seed: u64, options: Options) -> Self {
        let mut rng = Pcg32::seed_from_u64(seed);
        let waiting = schedule::plan(level, &mut rng);
        let harmful = || waiting.iter().filter(|t| t.thing.kind.is_harmful());
        let later = harmful().filter(|t| t.breed.is_later()).map(|t| 1 + t.thing.splits as usize);
        Self {
            mode: level.mode,
            options,
            rng,
            t_ms: 0.0,
            travellers: Vec::with_capacity(USUAL_CROWD),
            timers: Timers::new(),
            lives: level.lives,
            score: Score::default(),
            events: Vec::with_capacity(USUAL_CROWD),
            outcome: None,
            planned_harm: harmful().map(|t| 1 + t.thing.splits).sum(),
            later: Vec::with_capacity(later.sum()),
            level_s: 0.0,
            last_leaves_s: harmful().map(Traveller::leaves_s).fold(1.0, f32::max),
            first_lives: level.lives,
            waiting,
            last_id: 0,
        }
    }

    pub fn level_s(&self) -> f32 {
        self.level_s as f32
    }

    /// The share of the waves' time that has passed.
    pub fn progress(&self) -> f32 {
        (self.level_s() / self.last_leaves_s).min(1.0)
    }

    /// Seconds of level time in a second of play time.
    pub fn rate(&self) -> f32 {
        self.timers.all().iter().fold(self.options.pace, |rate, timer| match timer.kind {
            Kind::Clock => 0.0,
            Kind::ClockUp => rate * CLOCK_UP_RATE,
            Kind::ClockDown => rate * CLOCK_DOWN_RATE,
            _ => rate,
        })
    }

    /// Moves everything on by a step, and lets in those that are due and that the mode `admits`.
    pub fn advance(&mut self, admits: impl Fn(&Traveller) -> bool) {
        self.level_s += f64::from(self.rate()) * crate::STEP_MS / 1000.0;
        self.timers.run_down(STEP_S * self.options.pace);
        while let Some(kind) = self.timers.take_ended() {
            self.emit(EventKind::PowerupEnded(kind), CENTRE, None, 0);
        }
        let level_s = self.level_s();
        for traveller in &mut self.travellers {
            let (at, progress) = traveller.when(level_s);
            traveller.thing.move_to(at);
            traveller.thing.progress = progress;
        }
        while let Some(due) = self.waiting.pop_if(|next| next.enters_s <= level_s) {
            if admits(&due) {
                self.enter(due);
            }
        }
    }

    pub fn new_id(&mut self) -> u32 {
        self.last_id += 1;
        self.last_id
    }

    pub fn enter(&mut self, mut traveller: Traveller) {
        traveller.thing.id = self.new_id();
        self.later.extend(traveller.breed.is_later().then_some((self.last_id, traveller.breed)));
        self.travellers.push(traveller);
        self.emit(EventKind::Spawn, traveller.thing.at, Some(traveller.thing.subject()), 0);
    }

    /// Sends the drug that a resistant germ needs, so that none is beyond the player's power.
    pub fn supply_drugs(&mut self) {
        for drug in [Kind::Antiviral, Kind::Antibiotic] {
            let mut things = self.travellers.iter().map(|traveller| &traveller.thing);
            if things.clone().any(|thing| thing.resistant && thing.kind.drug() == Some(drug))
                && self.timers.left_s(drug) < RESUPPLY_S
                && things.all(|thing| thing.kind != drug)
            {
                let mut route = Route::new(self.mode, Edge::Top, drug.radius(), SUPPLY_SPEED);
                route.lane = WIDTH * self.rng.random_range(0.2..0.8);
                self.enter(Traveller::new(Thing::new(drug, CENTRE), route, self.level_s()));
            }
        }
    }

    /// Whether a thing is resistant and its drug is not at work.
    pub fn resists(&self, thing: &Thing) -> bool {
        thing.resistant && !thing.kind.drug().is_some_and(|drug| self.timers.is_running(drug))
    }

    /// Hurts a harmful traveller at `contact`. Says whether that killed it.
    pub fn hit(&mut self, index: usize, contact: Point, damage: u32, rebounds: u32) -> bool {
        let thing = &mut self.travellers[index].thing;
        thing.hits_left = thing.hits_left.saturating_sub(damage);
        let (thing, multiplier) = (*thing, self.score.multiplier());
        let killed = thing.hits_left == 0;
        let mut points = if killed { self.score.count_kill(thing.progress) } else { WOUND_POINTS };
        points *= if killed && thing.boss { BOSS_POINTS_FACTOR } else { 1 };
        points *= if self.timers.is_running(Kind::ClockUp) { 2 } else { 1 };
        self.emit(EventKind::Hit { killed, rebounds }, contact, Some(thing.subject()), points);
        if self.score.multiplier() > multiplier {
            self.emit(EventKind::Combo(self.score.multiplier()), contact, None, 0);
        }
        if killed {
            let parent = self.travellers.remove(index);
            for child in 0..thing.splits {
                let swing = 2.0 * child as f32 / (thing.splits - 1) as f32 - 1.0;
                self.bud(&parent, parent.route.speed, swing);
            }
        }
        killed
    }

    /// Lets a small one of its kind out of `parent`.
    pub fn bud(&mut self, parent: &Traveller, speed: f32, swing: f32) {
        let Thing { kind, at, .. } = parent.thing;
        let radius = parent.breed.row().radius * OFFSPRING_SIZE;
        let route = parent.route.branch(self.mode, at, radius, speed, swing);
        let child = Traveller::new(Thing { radius, ..Thing::new(kind, at) }, route, self.level_s());
        self.enter(Traveller { breed: parent.breed, ..child });
    }

    /// Takes a powerup off the field. What it does is up to the mode.
    pub fn collect(&mut self, index: usize, contact: Point) -> Kind {
        let thing = self.travellers.remove(index).thing;
        self.emit(EventKind::Powerup, contact, Some(thing.subject()), POWERUP_POINTS);
        thing.kind
    }

    /// Removes what has crossed the field, up to and including the first harmful thing.
    pub fn next_escape(&mut self) -> Option<Thing> {
        while self.outcome.is_none() {
            let index = self.travellers.iter().position(|t| t.thing.progress >= 1.0)?;
            let thing = self.travellers.remove(index).thing;
            if thing.kind.is_harmful() {
                self.score.missed += 1;
                self.blunder(EventKind::Escape, thing.at, Some(thing.subject()));
                return Some(thing);
            }
        }
        None
    }

    /// Reports something that breaks the combo.
    pub fn blunder(&mut self, kind: EventKind, at: Point, subject: Option<Subject>) {
        self.emit(kind, at, subject, 0);
        if self.score.multiplier() > 1 {
            self.emit(EventKind::Combo(1), at, None, 0);
        }
        self.score.combo = 0;
    }

    pub fn lose_life(&mut self, cause: Loss) {
        self.lives = self.lives.saturating_sub(1);
        if self.lives == 0 {
            self.lose(cause);
        }
    }

    pub fn lose(&mut self, cause: Loss) {
        self.lives = 0;
        self.end(Outcome::Lost(cause), 0);
    }

    /// Wins with a share of the player's `health` left.
    pub fn win(&mut self, health: f32) {
        self.end(Outcome::Won, (WIN_POINTS * health) as i32);
    }

    /// The lives, as a share of those at the start.
    pub fn health(&self) -> f32 {
        self.lives as f32 / self.first_lives as f32
    }

    /// Whether nothing harmful is on the field or still to come.
    pub fn is_clear(&self) -> bool {
        !self.travellers.iter().chain(self.waiting.iter().rev()).any(|t| t.thing.kind.is_harmful())
    }

    /// Reports an event, and adds its points to the score.
    pub fn emit(&mut self, kind: EventKind, at: Point, subject: Option<Subject>, points: i32) {
        self.score.points = self.score.points.saturating_add_signed(points);
        self.events.push(Event { t_ms: self.t_ms, kind, at, subject, points });
    }

    fn end(&mut self, outcome: Outcome, points: i32) {
        if self.outcome.is_none() {
            self.outcome = Some(outcome);
            self.emit(EventKind::Ended(outcome), CENTRE, None, points);
        }
    }
}
