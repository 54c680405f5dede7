//! Driving as one of the games: how a session runs it, and how bots play its levels.

use std::rc::Rc;

use city::City;
use gesture::Touch;
use play::{Over, Rules, Terms, Timing, Turns};
use tables::{Ending, Mode, Verdict};
use textfile::Problem;

use crate::play::RULES;
use crate::{Bot, Event, Level, Orders, Outcome, Play, STEP_MS, Streets};

/// What is driven: orders in the streets of a city.
#[derive(Clone, Debug)]
pub struct Course {
    pub(crate) streets: Rc<Streets>,
    pub(crate) fingerprint: String,
    pub(crate) orders: Orders,
    pub(crate) step: Option<u8>,
}

impl Course {
    /// In the `streets` of the city with this fingerprint.
    pub fn new(streets: Rc<Streets>, fingerprint: String, orders: Orders) -> Self {
        Self { streets, fingerprint, orders, step: None }
    }

    /// In a city.
    pub fn through(city: &City, orders: Orders) -> Self {
        Self::new(Rc::new(Streets::of(city)), city.fingerprint(), orders)
    }

    /// The same as a step of training, if there is one.
    #[must_use]
    pub fn at_step(self, step: Option<u8>) -> Self {
        Self { step, ..self }
    }
}

impl Rules for Play {
    type Setup = Course;
    type Input = Touch;
    type Refusal = Over;
    type Event = Event;

    const VERSION: u32 = RULES;
    const STEP_MS: f64 = STEP_MS;
    const TIMING: Timing = Timing::Steady;

    fn start(course: &Course, terms: &Terms) -> Self {
        Self::of(Rc::clone(&course.streets), course.orders, terms.seed, terms.options.pace)
            .by_rules(terms.version.unwrap_or(RULES))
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
            Some(_) => Verdict::Lost,
            None => Verdict::Quit,
        };
        Ending { outcome, score: self.score().into() }
    }

    fn leave(&mut self) {
        self.leave();
    }
}

impl play::Bot<Play> for Bot {
    fn act(&mut self, play: &Play, touches: &mut Vec<Touch>) {
        touches.extend(self.touches(play));
    }
}

impl play::Level for Level {
    fn mode(&self) -> Mode {
        Mode::CITY
    }

    fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    fn fingerprint(&self) -> String {
        serde_json::json!([self.orders(), self.params, self.city_seed]).to_string()
    }

    fn simulate(&self, turns: Turns) -> Result<Vec<Ending>, Problem> {
        let course = Course::through(&self.city().finish()?, self.orders());
        let Orders { task, targets, leg_m, .. } = self.orders();
        turns.take(&format!("{} {} {targets} {leg_m}", course.fingerprint, task.name()), |turn| {
            Ok(turn.play(&course, Bot::new(turn.traits.skill, turn.bot_seed)).rules().ending())
        })
    }
}
