//! One play against the clock: when it runs, when it stands still, and the order of its input.

use gesture::{Phase, Touch};

use crate::{Bot, Input, Moment, News, Observer, Recording, Rules, Terms, Timing};

/// A longer frame is a stall, under each [`Timing`].
const REFLEX_STALL_MS: f64 = 400.0;
const STEADY_STALL_MS: f64 = 250.0;
const TURNS_STALL_MS: f64 = 1000.0;

/// Runs rules. Fingers, bots and recordings all reach them through [`feed`](Self::feed).
pub struct Session<R: Rules> {
    rules: R,
    events: Vec<R::Event>,
    /// The last report of each finger that the rules know to be down.
    fingers: Vec<R::Input>,
    /// The time on the clock from which it runs, which may be still to come. `None` in a pause.
    runs_from_ms: Option<f64>,
    /// The clock, less play time.
    lag_ms: f64,
    play_ms: f64,
    stepped_ms: f64,
    has_ended: bool,
    /// A recording's fingers stay down through a pause.
    is_a_replay: bool,
}

impl<R: Rules> Session<R> {
    /// Begins a play at `now_ms`, or the countdown to it.
    pub fn begin(setup: &R::Setup, terms: &Terms, now_ms: f64, to: &mut impl Observer<R>) -> Self {
        let start_ms = now_ms + R::TIMING.countdown_ms();
        let session = Self {
            rules: R::start(setup, terms),
            events: Vec::new(),
            fingers: Vec::new(),
            runs_from_ms: Some(start_ms),
            lag_ms: start_ms,
            play_ms: 0.0,
            stepped_ms: 0.0,
            has_ended: false,
            is_a_replay: false,
        };
        session.tell(News::Began(setup, terms), 0.0, to);
        session
    }

    /// Takes up a play that was cut off, paused where its `recording` stops. The observer hears all
    /// of it again, as if it had been played up to `now_ms`.
    pub fn restore(
        setup: &R::Setup,
        terms: &Terms,
        mut recording: Recording<R>,
        now_ms: f64,
        to: &mut impl Observer<R>,
    ) -> Self {
        let began_ms = now_ms - recording.played_ms() - R::TIMING.countdown_ms();
        let mut session = Self::begin(setup, terms, began_ms, to);
        // A refusal cuts the recording short, which leaves a play that can still be taken up.
        _ = session.replay_to(&mut recording, f64::INFINITY, to);
        session.events.clear();
        session.pause(now_ms, to);
        session
    }

    /// Gives the rules an input in play time.
    pub fn feed(
        &mut self,
        mut input: R::Input,
        to: &mut impl Observer<R>,
    ) -> Result<(), R::Refusal> {
        let made_ms = *input.t_ms();
        if let Some(touch) = input.finger() {
            let (finger, is_down) =
                (touch.finger, matches!(touch.phase, Phase::Down | Phase::Move));
            self.fingers.retain_mut(|down| down.finger().is_some_and(|it| it.finger != finger));
            self.fingers.extend(is_down.then_some(input));
        }
        let seen = self.rules.feed(input)?;
        self.tell(News::Fed(seen), made_ms, to);
        self.gather_events(to);
        Ok(())
    }

    /// Runs a frame: up to `now_ms`, with the `inputs` that came meanwhile, timed by the clock.
    pub fn run(
        &mut self,
        inputs: impl IntoIterator<Item = R::Input>,
        now_ms: f64,
        to: &mut impl Observer<R>,
    ) {
        let Some((from_ms, play_ms)) = self.catch_up(now_ms, to) else { return };
        for mut input in inputs {
            if *input.t_ms() >= from_ms && input.finger().is_none_or(|touch| self.admits(touch)) {
                *input.t_ms() -= self.lag_ms;
                // A player learns of a refusal from what the screen goes on showing.
                _ = self.feed(input, to);
            }
        }
        self.advance_to(play_ms, to);
    }

    /// Runs a frame of a recording. The play ends with it.
    pub fn replay(&mut self, recording: &mut Recording<R>, now_ms: f64) {
        self.is_a_replay = true;
        let Some((_, play_ms)) = self.catch_up(now_ms, &mut ()) else { return };
        if self.replay_to(recording, play_ms, &mut ()).is_err() || play_ms >= recording.played_ms()
        {
            self.end(now_ms, &mut ());
        }
    }

    /// Runs a recording up to a play time, or as far as it goes. Says what the rules refuse of it.
    pub fn replay_to(
        &mut self,
        recording: &mut Recording<R>,
        play_ms: f64,
        to: &mut impl Observer<R>,
    ) -> Result<(), String> {
        while let Some((number, input)) = recording.next_by(play_ms).filter(|_| !self.has_ended) {
            self.feed(input, to).map_err(|why| format!("the rules refuse move {number}: {why}"))?;
        }
        self.advance_to(play_ms.min(recording.played_ms()), to);
        Ok(())
    }

    /// Lets a bot play to the end, with no clock to wait for. Its events go only to the observer.
    pub fn play_out(&mut self, bot: &mut impl Bot<R>, to: &mut impl Observer<R>) {
        let mut inputs = Vec::new();
        self.advance_to(self.play_ms, to);
        while !self.has_ended {
            bot.act(&self.rules, &mut inputs);
            inputs.drain(..).for_each(|input| _ = self.feed(input, to));
            match bot.has_left(&self.rules) {
                true => self.end(self.rules.t_ms() + self.lag_ms, to),
                false => self.advance_to(self.stepped_ms + R::STEP_MS, to),
            }
            self.events.clear();
        }
    }

    /// Stops play time, and lifts every finger.
    pub fn pause(&mut self, now_ms: f64, to: &mut impl Observer<R>) {
        if self.has_ended || self.runs_from_ms.take().is_none() {
            return;
        }
        self.lag_ms = now_ms - self.play_ms;
        while let Some(&(mut lift)) = self.fingers.first().filter(|_| !self.is_a_replay) {
            let touch = lift.finger().expect("only fingers are kept");
            *touch = Touch::new(self.play_ms, touch.finger, Phase::Cancel, touch.at());
            _ = self.feed(lift, to);
        }
        self.tell(News::Paused, self.play_ms, to);
    }

    /// Goes on from a pause, after any countdown.
    pub fn resume(&mut self, now_ms: f64, to: &mut impl Observer<R>) {
        if self.is_paused() {
            to.hear(
                &News::Resumed,
                &self.rules,
                Moment { clock_ms: now_ms, play_ms: self.play_ms },
            );
            self.lag_ms =
                *self.runs_from_ms.insert(now_ms + R::TIMING.countdown_ms()) - self.play_ms;
        }
    }

    /// Ends the play as it stands, unless it has ended.
    pub fn end(&mut self, now_ms: f64, to: &mut impl Observer<R>) {
        if !std::mem::replace(&mut self.has_ended, true) {
            self.lag_ms = now_ms - self.rules.t_ms();
            self.rules.leave();
            self.gather_events(to);
            self.tell(News::Ended, self.rules.t_ms(), to);
        }
    }

    /// The play.
    pub fn rules(&self) -> &R {
        &self.rules
    }

    /// The play, and its events since they were last taken.
    pub fn take_events(&mut self) -> (&R, impl Iterator<Item = R::Event>) {
        (&self.rules, self.events.drain(..))
    }

    /// Each finger that the rules know to be down.
    pub fn fingers(&self) -> impl Iterator<Item = Touch> {
        self.fingers.iter().filter_map(|&(mut input)| input.finger().copied())
    }

    /// Play time now, which may be within a step.
    pub fn play_ms(&self) -> f64 {
        self.play_ms
    }

    /// Whether the rules are over, or the player has left.
    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    /// Whether it waits to be resumed.
    pub fn is_paused(&self) -> bool {
        self.runs_from_ms.is_none() && !self.has_ended
    }

    /// How long until the play goes on, during a countdown.
    pub fn countdown_ms(&self, now_ms: f64) -> Option<f64> {
        self.runs_from_ms.map(|from_ms| from_ms - now_ms).filter(|&left_ms| left_ms > 0.0)
    }

    /// Lets the rules decide about a finger whose landing they never saw.
    fn admits(&self, touch: &mut Touch) -> bool {
        let is_known = self.fingers().any(|down| down.finger == touch.finger);
        is_known
            || touch.phase == Phase::Down
            || self.rules.stray(*touch).map(|it| *touch = it).is_some()
    }

    /// Deals with any stall. If the play runs, gives the clock's time since when, and its own now.
    fn catch_up(&mut self, now_ms: f64, to: &mut impl Observer<R>) -> Option<(f64, f64)> {
        let from_ms = self.runs_from_ms.filter(|&from_ms| now_ms >= from_ms && !self.has_ended)?;
        let frame_ms = now_ms - self.lag_ms - self.play_ms;
        match R::TIMING {
            Timing::Reflex if frame_ms > REFLEX_STALL_MS => {
                self.pause(now_ms, to);
                return None;
            }
            Timing::Steady if frame_ms > STEADY_STALL_MS => {
                self.lag_ms += frame_ms - STEADY_STALL_MS;
            }
            Timing::Turns if frame_ms > TURNS_STALL_MS => self.lag_ms += frame_ms,
            _ => {}
        }
        Some((from_ms, now_ms - self.lag_ms))
    }

    fn advance_to(&mut self, play_ms: f64, to: &mut impl Observer<R>) {
        self.play_ms = play_ms;
        self.tell(News::Stepped, self.stepped_ms, to);
        while self.stepped_ms + R::STEP_MS <= play_ms && !self.rules.is_over() {
            self.stepped_ms += R::STEP_MS;
            self.rules.advance_to(self.stepped_ms);
            self.gather_events(to);
            self.tell(News::Stepped, self.stepped_ms, to);
        }
        self.rules.advance_to(play_ms);
        if self.rules.is_over() {
            self.end(play_ms + self.lag_ms, to);
        }
    }

    fn gather_events(&mut self, to: &mut impl Observer<R>) {
        let known = self.events.len();
        self.events.extend(self.rules.drain_events());
        for event in &self.events[known..] {
            self.tell(News::Happened(event), self.rules.t_ms(), to);
        }
    }

    fn tell(&self, news: News<R>, play_ms: f64, to: &mut impl Observer<R>) {
        to.hear(&news, &self.rules, Moment { clock_ms: play_ms + self.lag_ms, play_ms });
    }
}
