//! One play of a level: touches in, fixed steps, events and a view out.

use std::collections::VecDeque;

use gesture::{Recogniser, Signal, Touch};

use crate::field::{Field, USUAL_CROWD};
use crate::{
    Breed, Drag, Event, EventKind, Kind, Level, Mode, Options, Outcome, Score, Swipe, Tap, Thing,
    Timer, quantised,
};

/// The play time that one step of the rules covers.
pub const STEP_MS: f64 = 10.0;
pub(crate) const STEP_S: f32 = STEP_MS as f32 / 1000.0;

/// A play in progress.
#[derive(Clone, Debug)]
pub struct Play {
    field: Field,
    rules: Rules,
    recogniser: Recogniser,
    /// Touches that no step has reached yet, in order of time.
    pending: VecDeque<Touch>,
    fraction: f32,
    star_scores: [u32; 2],
}

#[derive(Clone, Debug)]
enum Rules {
    Swipe(Swipe),
    Tap(Tap),
    Drag(Drag),
}

impl Play {
    /// A play at time 0.
    pub fn new(level: &Level, seed: u64, options: Options) -> Self {
        let mut field = Field::new(level, seed, options.quantised());
        let rules = match level.mode {
            Mode::Swipe => Rules::Swipe(Swipe::new(level, &mut field)),
            Mode::Tap => Rules::Tap(Tap::new(level)),
            Mode::Drag => Rules::Drag(Drag::new(level, &mut field)),
        };
        let par = Score::par(field.planned_harm) as f32;
        Self {
            rules,
            recogniser: Recogniser::new(field.options.mm_per_unit),
            pending: VecDeque::with_capacity(USUAL_CROWD),
            fraction: 0.0,
            star_scores: level.star_percents.map(|percent| (par * percent / 1000.0) as u32 * 10),
            field,
        }
    }

    /// Takes a touch in field units and play time, for the step that covers its time.
    ///
    /// Returns it as the rules will see it: [`quantised`], and no earlier than the last step or
    /// the last touch. Feeding those again repeats the play. A touch after the end gives `None`.
    pub fn feed(&mut self, touch: Touch) -> Option<Touch> {
        if self.field.outcome.is_some() || !touch.is_finite() {
            return None;
        }
        let earliest_ms = self.pending.back().map_or(self.field.t_ms, |last| last.t_ms);
        let touch = quantised(Touch { t_ms: touch.t_ms.max(earliest_ms), ..touch });
        self.pending.push_back(touch);
        Some(touch)
    }

    /// Takes every step that ends by this play time.
    pub fn advance_to(&mut self, t_ms: f64) {
        while self.field.outcome.is_none() && self.field.t_ms + STEP_MS <= t_ms {
            self.step();
        }
        let fraction = ((t_ms - self.field.t_ms) / STEP_MS) as f32;
        self.fraction = if self.field.outcome.is_some() { 1.0 } else { fraction.clamp(0.0, 1.0) };
    }

    fn step(&mut self) {
        self.field.t_ms += STEP_MS;
        while let Some(&touch) = self.pending.front().filter(|next| next.t_ms < self.field.t_ms) {
            self.pending.pop_front();
            if let Rules::Drag(drag) = &mut self.rules {
                drag.follow(&touch);
            }
            self.recogniser.feed(touch);
            self.obey_signals();
        }
        self.recogniser.advance(self.field.t_ms);
        self.obey_signals();
        match &mut self.rules {
            _ if self.field.outcome.is_some() => {}
            Rules::Swipe(swipe) => swipe.step(&mut self.field),
            Rules::Tap(tap) => tap.step(&mut self.field),
            Rules::Drag(drag) => drag.step(&mut self.field),
        }
    }

    fn obey_signals(&mut self) {
        let field = &mut self.field;
        for signal in self.recogniser.drain() {
            match (&mut self.rules, signal) {
                _ if field.outcome.is_some() => {}
                (_, Signal::Finished(gesture)) => {
                    field.emit(EventKind::Gesture(gesture), gesture.end, None, 0);
                }
                (Rules::Swipe(swipe), _) => swipe.obey(signal, field),
                (Rules::Tap(_), Signal::Pressed { at, .. }) => Tap::press(at, field),
                (Rules::Tap(_), _) => {}
                (Rules::Drag(drag), _) => drag.obey(signal),
            }
        }
    }

    /// The events that have not been drained, oldest first.
    pub fn events(&self) -> &[Event] {
        &self.field.events
    }

    /// Hands over the events since the last call, oldest first.
    pub fn drain_events(&mut self) -> impl Iterator<Item = Event> {
        self.field.events.drain(..)
    }

    /// Everything on the field, oldest first, and then the player's own cells.
    pub fn things(&self) -> impl Iterator<Item = &Thing> + Clone {
        let travellers = self.field.travellers.iter().map(|traveller| &traveller.thing);
        let cells = self.swipe().into_iter().flat_map(Swipe::flying);
        travellers.chain(cells).chain(self.drag().map(Drag::monocyte))
    }

    /// Exactly what the thing or subject with this `id` and `kind` is, even after it has gone.
    pub fn breed_of(&self, id: u32, kind: Kind) -> Breed {
        let later = &self.field.later;
        later.binary_search_by_key(&id, |&(id, _)| id).map_or(kind.into(), |place| later[place].1)
    }

    /// Whether a thing needs a drug that is not at work now.
    pub fn resists(&self, thing: &Thing) -> bool {
        self.field.resists(thing)
    }

    /// How far the last `advance_to` reached into the next step, for [`Thing::drawn_at`].
    pub fn fraction(&self) -> f32 {
        self.fraction
    }

    /// The play time of the last step.
    pub fn t_ms(&self) -> f64 {
        self.field.t_ms
    }

    /// The mode.
    pub fn mode(&self) -> Mode {
        self.field.mode
    }

    /// The options, as the rules have them.
    pub fn options(&self) -> Options {
        self.field.options
    }

    /// The launcher and the boss, in a play of Swipe.
    pub fn swipe(&self) -> Option<&Swipe> {
        if let Rules::Swipe(swipe) = &self.rules { Some(swipe) } else { None }
    }

    /// The countdown and the smoke, in a play of Tap.
    pub fn tap(&self) -> Option<&Tap> {
        if let Rules::Tap(tap) = &self.rules { Some(tap) } else { None }
    }

    /// The monocyte and the infection, in a play of Drag.
    pub fn drag(&self) -> Option<&Drag> {
        if let Rules::Drag(drag) = &self.rules { Some(drag) } else { None }
    }

    /// The powerups at work.
    pub fn timers(&self) -> &[Timer] {
        self.field.timers.all()
    }

    /// How fast the level runs now: 1 as a rule, and 0 while it is frozen.
    pub fn rate(&self) -> f32 {
        self.field.rate()
    }

    /// The lives left. Drag has one.
    pub fn lives(&self) -> u32 {
        self.field.lives
    }

    /// Points, combo and counts.
    pub fn score(&self) -> Score {
        self.field.score
    }

    /// How much of the level is behind the player, from 0 to 1.
    pub fn progress(&self) -> f32 {
        match (self.field.outcome, self.tap()) {
            (Some(Outcome::Won), _) => 1.0,
            (_, Some(tap)) => tap.progress(),
            (_, None) => self.field.progress(),
        }
    }

    /// How it ended, once it has.
    pub fn outcome(&self) -> Option<Outcome> {
        self.field.outcome
    }

    /// The scores at which a win earns two stars and three.
    pub fn star_scores(&self) -> [u32; 2] {
        self.star_scores
    }

    /// Whether it was won with nothing getting through.
    pub fn is_flawless(&self) -> bool {
        self.stars() > 0 && self.field.score.missed == 0
    }

    /// One to three for a win, and 0 otherwise.
    pub fn stars(&self) -> u8 {
        let earned = self.star_scores.iter().filter(|&&score| self.field.score.points >= score);
        if self.field.outcome == Some(Outcome::Won) { 1 + earned.count() as u8 } else { 0 }
    }
}
