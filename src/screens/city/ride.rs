//! One drive against the clock: where its touches come from, and what is logged of it.

use std::rc::Rc;

use arcade::{Phase as TouchPhase, Point, Touch};
use drive::{Chase, Phase, Play, STEER_UNITS};

use super::Trip;
use super::loading::Town;
use crate::game::Game;
use crate::gfx::Rect;
use crate::screens::field;
use crate::ui::{Ui, position};

/// A slower frame slows the play, so that the van never runs on unseen.
const LONGEST_FRAME_MS: f64 = 250.0;
/// Gravity across the screen that steers fully: a tilt of about 18°.
const FULL_TILT_M_S2: f32 = 3.0;

pub struct Ride {
    pub play: Play,
    pub chase: Chase,
    pub seed: u64,
    pub play_ms: f64,
    pub is_paused: bool,
    /// Whether the tilt of the phone steers, in place of a slide.
    pub is_tilted: bool,
    /// On the platform's clock.
    last_ms: f64,
    /// Fingers that landed on a button.
    busy: Vec<u32>,
    is_logged: bool,
}

impl Ride {
    pub fn new(town: &Town, trip: &Trip, seed: u64, game: &Game) -> Self {
        let play =
            Play::of(Rc::clone(&town.streets), trip.orders(), seed, game.save.settings.pace());
        let chase = Chase::new(&town.streets, play.van());
        Self {
            play,
            chase,
            seed,
            play_ms: 0.0,
            is_paused: false,
            is_tilted: false,
            last_ms: 0.0,
            busy: Vec::new(),
            is_logged: false,
        }
    }

    /// Starts its clock and its log.
    pub fn start(&mut self, town: &Town, trip: &Trip, ui: &Ui, game: &mut Game) {
        self.last_ms = ui.input.now_ms;
        let is_tilted = game.save.settings.tilt_steering;
        if let Some((log, t_ms)) = game.begin_log(field::mm_per_unit(ui), self.last_ms) {
            let (level_id, fingerprint) = (trip.level_id().to_string(), town.fingerprint.clone());
            log.begin_drive(
                &playlog::Drive { level_id, fingerprint, seed: self.seed, step: trip.step() },
                &self.play,
                t_ms,
            );
            if is_tilted {
                log.mark("tilt_steering", t_ms);
            }
            self.is_logged = true;
        }
    }

    pub fn set_paused(&mut self, is_paused: bool, game: &mut Game, now_ms: f64) {
        if self.play.outcome().is_some()
            || std::mem::replace(&mut self.is_paused, is_paused) == is_paused
        {
            return;
        }
        if let Some((finger, [_, at])) = self.play.grip() {
            self.feed(Touch::new(now_ms, finger, TouchPhase::Cancel, at), game);
        }
        game.mark_log(if is_paused { "pause" } else { "resume" }, now_ms);
    }

    /// Presses the screen's one button.
    pub fn proceed(&mut self, game: &mut Game) {
        drive::proceed(self.last_ms).into_iter().for_each(|touch| self.feed(touch, game));
    }

    /// Runs the play up to now. A finger that lands on one of the `buttons` does not steer.
    pub fn run(&mut self, ui: &Ui, game: &mut Game, buttons: &[Rect]) {
        let now_ms = ui.input.now_ms;
        let frame_ms =
            (now_ms - std::mem::replace(&mut self.last_ms, now_ms)).min(LONGEST_FRAME_MS);
        if self.is_paused || self.play.outcome().is_some() {
            return;
        }
        self.play_ms += frame_ms;
        game.logbook.is_playing = true;
        game.sensor.is_steering = game.save.settings.tilt_steering && game.in_foreground;
        self.is_tilted = game.sensor.is_steering && ui.input.acceleration.is_some();
        let tilt = ui.input.acceleration.filter(|_| self.is_tilted && self.play.is_driving());
        let placement = field::placement(ui.safe);
        for &touch in &ui.input.touches {
            if touch.phase == TouchPhase::Down {
                self.busy.retain(|&finger| finger != touch.finger);
                let is_on_a_button =
                    buttons.iter().any(|button| button.contains(position(touch.at())));
                self.busy.extend(is_on_a_button.then_some(touch.finger));
            }
            let Point { x, y } = field::in_units(placement, position(touch.at()));
            let held =
                self.play.grip().filter(|_| tilt.is_some() && touch.phase == TouchPhase::Move);
            if !self.busy.contains(&touch.finger) {
                self.feed(Touch { x: held.map_or(x, |(_, [_, at])| at.x), y, ..touch }, game);
            }
        }
        // Tilting slides the thumb for the player, so that the play is logged and replays like any other.
        if let Some(([across, ..], (finger, [anchor, at]))) = tilt.zip(self.play.grip()) {
            let x = anchor.x - STEER_UNITS * (across / FULL_TILT_M_S2).clamp(-0.99, 0.99);
            if ui.input.touches.is_empty() && (x - at.x).abs() > 2.0 {
                self.feed(
                    Touch::new(now_ms - frame_ms, finger, TouchPhase::Move, Point::new(x, at.y)),
                    game,
                );
            }
        }
        match game.log(now_ms).filter(|_| self.is_logged) {
            Some((log, t_ms)) => log.drive_on(&mut self.play, self.play_ms, t_ms),
            None => self.play.advance_to(self.play_ms),
        }
        let [at, heading] = self.play.pose_at(self.play_ms);
        let facing = if let Phase::Point(deg) = self.play.phase() {
            city::Point::from_bearing(deg)
        } else {
            heading
        };
        self.chase.follow(self.play.streets(), self.play.van(), at, facing, frame_ms / 1000.0);
    }

    /// Ends the play's log, as won, lost or quit.
    pub fn close(&mut self, game: &mut Game) {
        if std::mem::take(&mut self.is_logged) {
            game.end_log(self.last_ms, |log, t_ms| log.end_drive(&mut self.play, t_ms));
        }
    }

    /// `touch` is on the platform's clock.
    fn feed(&mut self, touch: Touch, game: &mut Game) {
        let in_play = Touch { t_ms: self.play_ms - (self.last_ms - touch.t_ms).max(0.0), ..touch };
        match game.log(touch.t_ms).filter(|_| self.is_logged) {
            Some((log, t_ms)) => log.steer(&mut self.play, in_play, t_ms),
            None => _ = self.play.feed(in_play),
        }
    }
}
