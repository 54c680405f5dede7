//! One play against the clock: where its touches come from, and when it stands still.

use std::collections::VecDeque;

use arcade::{Mode, Options, Phase, Play, Point, Touch};

use super::NamedLevel;
use crate::screens::Game;

/// A frame longer than this is a stall: the play pauses instead of running on unseen.
const STALL_MS: f64 = 400.0;
pub const COUNTDOWN_MS: f64 = 1800.0;
/// The two fingers that a key or the wheel pinches with.
const PINCH_FINGERS: [u32; 2] = [u32::MAX - 1, u32::MAX];

/// A logged play, to be shown again.
#[derive(Clone)]
pub struct Recording {
    pub options: Options,
    pub touches: VecDeque<Touch>,
    pub played_ms: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Clock {
    Stopped,
    /// The play goes on from this time on the platform's clock, which may be still to come.
    From(f64),
}

pub struct Session {
    pub play: Play,
    pub seed: u64,
    /// Each finger that the play knows to be down, and where.
    pub fingers: Vec<(u32, Point)>,
    recording: Option<Recording>,
    clock: Clock,
    /// Play time when the clock last started, and now.
    resumed_at_ms: f64,
    play_ms: f64,
    is_logged: bool,
}

impl Session {
    /// A play for the player's own fingers. It counts down from `now_ms`.
    pub fn live(
        named: &NamedLevel,
        seed: u64,
        mm_per_unit: f32,
        game: &mut Game,
        now_ms: f64,
    ) -> Self {
        let settings = &game.save.settings;
        let options =
            Options { mm_per_unit, left_handed: settings.left_hand, pace: settings.pace() };
        let mut session = Self::new(named, seed, options, None, now_ms);
        if let Some((log, t_ms)) = game.begin_log(mm_per_unit, now_ms) {
            log.begin_arcade(
                &named.id.to_string(),
                &named.level,
                named.text.as_deref(),
                seed,
                t_ms + COUNTDOWN_MS,
            );
            session.is_logged = true;
        }
        session
    }

    pub fn replay(named: &NamedLevel, seed: u64, recording: Recording, now_ms: f64) -> Self {
        Self::new(named, seed, recording.options, Some(recording), now_ms)
    }

    fn new(
        named: &NamedLevel,
        seed: u64,
        options: Options,
        recording: Option<Recording>,
        now_ms: f64,
    ) -> Self {
        let (fingers, clock) = (Vec::new(), Clock::From(now_ms + COUNTDOWN_MS));
        let play = Play::new(&named.level, seed, options);
        Self {
            play,
            seed,
            fingers,
            recording,
            clock,
            resumed_at_ms: 0.0,
            play_ms: 0.0,
            is_logged: false,
        }
    }

    /// Whether it has an outcome, or its recording has run out.
    pub fn is_over(&self) -> bool {
        let played_out = |recording: &Recording| self.play_ms >= recording.played_ms;
        self.play.outcome().is_some() || self.recording.as_ref().is_some_and(played_out)
    }

    pub fn is_paused(&self) -> bool {
        self.clock == Clock::Stopped && !self.is_over()
    }

    /// How long until the play goes on.
    pub fn countdown_ms(&self, now_ms: f64) -> Option<f64> {
        let Clock::From(start_ms) = self.clock else { return None };
        (now_ms < start_ms).then_some(start_ms - now_ms)
    }

    pub fn pause(&mut self, game: &mut Game, now_ms: f64) {
        if self.clock == Clock::Stopped || self.is_over() {
            return;
        }
        self.clock = Clock::Stopped;
        while let Some(&(finger, at)) = self.fingers.first().filter(|_| self.recording.is_none()) {
            self.feed(Touch::new(self.play_ms, finger, Phase::Cancel, at), now_ms, game);
        }
        game.mark_log("pause", now_ms);
    }

    pub fn resume(&mut self, game: &mut Game, now_ms: f64) {
        (self.clock, self.resumed_at_ms) = (Clock::From(now_ms + COUNTDOWN_MS), self.play_ms);
        game.mark_log("resume", now_ms);
    }

    /// Runs the play up to `now_ms`. `touches` are in field units, on the platform's clock.
    pub fn run(&mut self, touches: impl Iterator<Item = Touch>, game: &mut Game, now_ms: f64) {
        let Clock::From(start_ms) = self.clock else { return };
        let lag_ms = start_ms - self.resumed_at_ms;
        if now_ms < start_ms || self.is_over() {
            return;
        } else if now_ms - lag_ms - self.play_ms > STALL_MS {
            return self.pause(game, now_ms);
        }
        self.play_ms = now_ms - lag_ms;
        if let Some(mut recording) = self.recording.take() {
            self.play_ms = self.play_ms.min(recording.played_ms);
            while let Some(&touch) = recording.touches.front().filter(|t| t.t_ms <= self.play_ms) {
                recording.touches.pop_front();
                self.feed(touch, now_ms, game);
            }
            self.recording = Some(recording);
        } else {
            for touch in touches.filter(|touch| touch.t_ms >= start_ms) {
                if let Some(phase) = self.phase_for_rules(touch) {
                    self.feed(
                        Touch { t_ms: touch.t_ms - lag_ms, phase, ..touch },
                        touch.t_ms,
                        game,
                    );
                }
            }
        }
        match game.log(now_ms).filter(|_| self.is_logged) {
            Some((log, t_ms)) => log.advance(&mut self.play, self.play_ms, t_ms),
            None => self.play.advance_to(self.play_ms),
        }
        if self.is_over() {
            self.close(game, now_ms);
        }
    }

    /// Ends the play's log, as won, lost or quit.
    pub fn close(&mut self, game: &mut Game, now_ms: f64) {
        if std::mem::take(&mut self.is_logged) {
            game.end_log(now_ms, |log, t_ms| log.end_arcade(&self.play, t_ms));
        }
    }

    /// A finger that landed during the countdown joins in when it moves. In Tap, that would be a tap.
    fn phase_for_rules(&self, touch: Touch) -> Option<Phase> {
        let is_known = self.fingers.iter().any(|&(finger, _)| finger == touch.finger);
        match touch.phase {
            phase if is_known || phase == Phase::Down => Some(phase),
            Phase::Move if self.play.mode() != Mode::Tap => Some(Phase::Down),
            _ => None,
        }
    }

    fn feed(&mut self, touch: Touch, platform_ms: f64, game: &mut Game) {
        self.fingers.retain(|&(finger, _)| finger != touch.finger);
        if matches!(touch.phase, Phase::Down | Phase::Move) {
            self.fingers.push((touch.finger, touch.at()));
        }
        match game.log(platform_ms).filter(|_| self.is_logged) {
            Some((log, t_ms)) => log.feed(&mut self.play, touch, t_ms),
            None => drop(self.play.feed(touch)),
        }
    }
}

/// The touches of a pinch outwards. A mouse cannot make one, and this way its play still replays.
pub fn pinch(now_ms: f64) -> impl Iterator<Item = Touch> {
    let steps = [(Phase::Down, 40.0), (Phase::Move, 200.0), (Phase::Up, 200.0)];
    steps.into_iter().flat_map(move |(phase, apart)| {
        let touch =
            |finger, x: f32| Touch::new(now_ms, finger, phase, Point::new(240.0 + x, 500.0));
        [touch(PINCH_FINGERS[0], -apart), touch(PINCH_FINGERS[1], apart)]
    })
}
