//! The screen on which a city is built, driven and looked back on.

use std::rc::Rc;

use drive::{Course, Event, Outcome, Phase};
use play::Session;
use tables::EventKind;

use super::loading::{Loading, Town};
use super::review::Review;
use super::ride::Ride;
use super::{Trip, goals, hud, study};
use crate::audio::Cue;
use crate::bookmark::Interrupted;
use crate::gfx::{Burst, Particles, Sprite, View, ease, vec2};
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::pause::{self, Choice};
use crate::screens::{Game, Go, Screen, field};
use crate::ui::theme::{GOLD, TARGET};
use crate::ui::{Button, Cut, Ui};

/// How long the street is left to be seen before the review takes its place.
const REVIEW_DELAY_S: f32 = 1.3;

pub struct Driving {
    trip: Trip,
    loading: Loading,
    /// Made as soon as there is a city, so that its first view can be built.
    ride: Option<Ride>,
    /// Of that ride.
    seed: u64,
    is_started: bool,
    interrupted: Option<Interrupted>,
    review: Option<(Review, f32)>,
    particles: Particles,
    hud: hud::Hud,
}

impl Driving {
    pub fn new(trip: Trip) -> Self {
        let (particles, hud) = Default::default();
        Self {
            loading: Loading::of(&trip),
            trip,
            ride: None,
            seed: 0,
            is_started: false,
            interrupted: None,
            review: None,
            particles,
            hud,
        }
    }

    /// The same, going on from where a kill cut it off, if one did.
    pub fn after(self, interrupted: Option<Interrupted>) -> Self {
        Self { interrupted, ..self }
    }

    /// Shows the drive, and returns what the player wants of its pause.
    fn drive(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Choice> {
        let (Loading::Ready(town), Some(ride)) = (&mut self.loading, &mut self.ride) else {
            return None;
        };
        let (mut page, now_ms, phase) = (ui.page(), ui.input.now_ms, ride.play().phase());
        let (pause_button, go_button) =
            ({ page }.cut_top(TARGET).cut_left(TARGET), page.cut_bottom(62.0));
        game.logbook.is_playing = pause::heed(ui, game, &mut ride.session);
        let has_button = matches!(phase, Phase::Study | Phase::Point(_));
        ride.run(ui, game, &[pause_button, go_button][..1 + usize::from(has_button)]);
        ui.moving |= !ride.session.is_paused();
        if ride.play().phase() == Phase::Study {
            town.scape.prepare(&ride.chase, ui, game);
            study::show(ui, &town.plan, ride.play(), page);
        } else {
            town.scape.show(ui, game, ride);
            self.hud.show(ui, &town.plan, ride, ui.page());
        }
        react(ui, ride, &mut self.particles);
        let key = match ride.play().phase() {
            Phase::Study => Some("set-off"),
            Phase::Point(_) => Some("that-way"),
            _ => None,
        };
        let label = key.map(|key| ui.texts.get(key));
        if label.is_some_and(|label| {
            ui.button(Button::new("go", &label).with(Sprite::IconCheck).primary(true), go_button)
        }) {
            ride.proceed(game);
        }
        if ui.button(Button::icon("pause", Sprite::IconPause), pause_button) {
            ride.session.pause(now_ms, game);
        }
        if let Some(outcome) = ride.play().outcome().filter(|_| self.review.is_none()) {
            ui.cues.push(if outcome == Outcome::Won { Cue::Win } else { Cue::Lose });
            let news = self.trip.enter(ride.play(), game, &ui.texts);
            self.review = Some((Review::new(ride.play(), news), 0.0));
        }
        pause::show(ui, game, ride.session.is_paused(), &self.trip.title(&ui.texts))
    }

    fn look_back(&mut self, ui: &mut Ui) -> Option<Choice> {
        let (Loading::Ready(town), Some(ride), Some((review, age_s))) =
            (&self.loading, &self.ride, &mut self.review)
        else {
            return None;
        };
        let is_won = ride.play().outcome() == Some(Outcome::Won);
        let again =
            (Choice::Start, if is_won { "replay" } else { "try-again" }, Sprite::IconRestart);
        let leave = (Choice::Leave, "done", Sprite::IconCheck);
        let choices = match self.trip {
            Trip::Training(..) => [(Choice::Next, "next", Sprite::IconPlay), leave],
            _ if is_won => [leave, again],
            _ => [again, leave],
        };
        let risen = ease::out((*age_s - REVIEW_DELAY_S) * 3.0);
        let view = View::moved(vec2(0.0, 40.0 * (1.0 - risen)), risen);
        ui.animated(view, |ui| review.show(ui, &town.plan, ride.play(), &choices))
    }

    /// Starts the ride that was prepared, and after that a new one. The trip decides its errand.
    fn start(&mut self, ui: &Ui, game: &mut Game) {
        if self.is_started {
            self.leave(game);
            self.seed = self.trip.seed(game);
        }
        let Loading::Ready(town) = &self.loading else { return };
        let (course, now_ms) = (course(town, &self.trip), ui.input.now_ms);
        let mut terms = game.terms(&self.trip.level_id(), self.seed, field::mm_per_unit(ui));
        let mark = (
            self.trip.place(),
            serde_json::json!([town.fingerprint, self.trip.orders()]).to_string(),
        );
        let past = self.interrupted.take();
        let Some(session) = game.begin(&course, &mut terms, mark, past, now_ms) else { return };
        self.ride = Some(Ride::new(session));
        if let Some(log) = game.logbook.log_at(now_ms).filter(|_| game.save.settings.tilt_steering)
        {
            log.event(EventKind::TiltSteering);
        }
        (self.is_started, self.review, self.hud) = (true, None, hud::Hud::default());
    }

    fn prepare(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Choice> {
        let is_ready = if let Loading::Ready(town) = &mut self.loading {
            if self.interrupted.is_some() {
                return Some(Choice::Start);
            }
            let ride = self.ride.get_or_insert_with(|| {
                self.seed = self.trip.seed(game);
                let terms = game.terms(&self.trip.level_id(), self.seed, field::mm_per_unit(ui));
                Ride::new(Session::begin(&course(town, &self.trip), &terms, 0.0, &mut ()))
            });
            town.scape.prepare(&ride.chase, ui, game)
        } else {
            self.loading.work(game);
            false
        };
        let warning = self.ride.as_ref().filter(|_| self.trip.is_home_made());
        let warning = warning.and_then(|ride| goals::leg_warning(ride.play(), &ui.texts));
        self.loading.show(ui, game, &self.trip, warning, is_ready).then_some(Choice::Start)
    }
}

fn course(town: &Town, trip: &Trip) -> Course {
    Course::new(Rc::clone(&town.streets), town.fingerprint.clone(), trip.orders())
        .at_step(trip.step())
}

fn react(ui: &mut Ui, ride: &mut Ride, particles: &mut Particles) {
    let (play, events) = ride.session.take_events();
    for event in events {
        match event {
            Event::Reached(target) => {
                let (at, colour) = (ui.safe.center(), goals::look(play, target).colour);
                ui.cues.push(Cue::Heal);
                particles.ripple(at, 190.0, colour);
                particles.burst(at, Burst::sparks(18, GOLD, 170.0));
            }
            Event::Measured(_) => ui.cues.push(Cue::Sparkle),
            Event::TurnedRound => ui.cues.push(Cue::Undo),
        }
    }
    particles.show(&mut ui.canvas, ui.dt_s);
}

impl Screen for Driving {
    fn name(&self) -> ScreenName {
        ScreenName::Driving
    }

    fn organ(&self) -> Organ {
        Organ::World
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let over_s = self.review.as_mut().map(|(_, age_s)| {
            *age_s += ui.dt_s;
            *age_s
        });
        ui.scene.settled &= over_s.is_none_or(|age_s| age_s > REVIEW_DELAY_S + 0.34);
        let choice = match over_s {
            Some(age_s) if age_s > REVIEW_DELAY_S => self.look_back(ui),
            _ if self.is_started => self.drive(ui, game),
            _ => self.prepare(ui, game),
        };
        match choice? {
            Choice::Resume => self.ride.as_mut()?.session.resume(ui.input.now_ms, game),
            Choice::Start if !(self.is_started && self.trip.step().is_some()) => {
                self.start(ui, game)
            }
            // A city that has been seen would flatter the next result of training.
            Choice::Start | Choice::Next => {
                return Some(Go::instead(Self::new(Trip::training(self.trip.orders().task, game))));
            }
            Choice::Leave => return Some(Go::Back),
        }
        None
    }

    fn leave(&mut self, game: &mut Game) {
        // One that is only prepared is heard by nobody.
        self.ride
            .iter_mut()
            .filter(|_| self.is_started)
            .for_each(|ride| ride.session.end(game.platform.now_ms(), game));
    }
}
