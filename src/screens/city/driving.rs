//! The screen on which a city is built, driven and looked back on.

use drive::{Event, Outcome, Phase};

use super::loading::{Loading, Town};
use super::review::Review;
use super::ride::Ride;
use super::{Trip, goals, hud, study};
use crate::audio::Cue;
use crate::gfx::{Burst, Particles, Sprite, View, ease, vec2};
use crate::organ::Organ;
use crate::platform::Key;
use crate::scene::ScreenName;
use crate::screens::pause::{self, Choice};
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{GOLD, TARGET};
use crate::ui::{Button, Cut, Ui};

/// How long the street is left to be seen before the review takes its place.
const REVIEW_DELAY_S: f32 = 1.3;

pub struct Driving {
    trip: Trip,
    loading: Loading,
    /// Made as soon as there is a city, so that its first view can be built.
    ride: Option<Ride>,
    is_started: bool,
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
            is_started: false,
            review: None,
            particles,
            hud,
        }
    }

    /// Shows the drive, and returns what the player wants of its pause.
    fn drive(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Choice> {
        let (Loading::Ready(town), Some(ride)) = (&mut self.loading, &mut self.ride) else {
            return None;
        };
        let (mut page, now_ms, phase) = (ui.page(), ui.input.now_ms, ride.play.phase());
        let (pause_button, go_button) =
            ({ page }.cut_top(TARGET).cut_left(TARGET), page.cut_bottom(62.0));
        let is_running = !ride.is_paused && ride.play.outcome().is_none();
        if is_running && (ui.input.was_interrupted || ui.covered || ui.input.take_key(Key::Back)) {
            ride.set_paused(true, game, now_ms);
        }
        let has_button = matches!(phase, Phase::Study | Phase::Point(_));
        ride.run(ui, game, &[pause_button, go_button][..1 + usize::from(has_button)]);
        ui.moving |= !ride.is_paused;
        if ride.play.phase() == Phase::Study {
            town.scape.prepare(&ride.chase, ui, game);
            study::show(ui, &town.plan, &ride.play, page);
        } else {
            town.scape.show(ui, game, ride);
            self.hud.show(ui, &town.plan, ride, ui.page());
        }
        react(ui, ride, &mut self.particles);
        let key = match ride.play.phase() {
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
            ride.set_paused(true, game, now_ms);
        }
        if let Some(outcome) = ride.play.outcome().filter(|_| self.review.is_none()) {
            ride.close(game);
            ui.cues.push(if outcome == Outcome::Won { Cue::Win } else { Cue::Lose });
            let news = self.trip.enter(&ride.play, game, &ui.texts);
            self.review = Some((Review::new(&ride.play, news), 0.0));
        }
        pause::show(ui, game, ride.is_paused, &self.trip.title(&ui.texts))
    }

    fn look_back(&mut self, ui: &mut Ui) -> Option<Choice> {
        let (Loading::Ready(town), Some(ride), Some((review, age_s))) =
            (&self.loading, &self.ride, &mut self.review)
        else {
            return None;
        };
        let is_won = ride.play.outcome() == Some(Outcome::Won);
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
        ui.animated(view, |ui| review.show(ui, &town.plan, &ride.play, &choices))
    }

    /// Starts the ride that was prepared, and after that a new one. The trip decides its errand.
    fn start(&mut self, ui: &Ui, game: &mut Game) {
        self.leave(game);
        let Loading::Ready(town) = &self.loading else { return };
        let prepared = self.ride.as_ref().filter(|_| !self.is_started);
        let seed = prepared.map_or_else(|| self.trip.seed(game), |ride| ride.seed);
        self.ride.insert(Ride::new(town, &self.trip, seed, game)).start(town, &self.trip, ui, game);
        (self.is_started, self.review, self.hud) = (true, None, hud::Hud::default());
    }

    fn prepare(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Choice> {
        let is_ready = if let Loading::Ready(town) = &mut self.loading {
            let new = |town: &Town, game: &mut Game| {
                Ride::new(town, &self.trip, self.trip.seed(game), game)
            };
            let ride = self.ride.get_or_insert_with(|| new(town, game));
            town.scape.prepare(&ride.chase, ui, game)
        } else {
            self.loading.work(game);
            false
        };
        let warning = self.ride.as_ref().filter(|_| self.trip.is_home_made());
        let warning = warning.and_then(|ride| goals::leg_warning(&ride.play, &ui.texts));
        self.loading.show(ui, game, &self.trip, warning, is_ready).then_some(Choice::Start)
    }
}

fn react(ui: &mut Ui, ride: &mut Ride, particles: &mut Particles) {
    for event in ride.play.drain_events().collect::<Vec<_>>() {
        match event {
            Event::Reached(target) => {
                let (at, colour) = (ui.safe.center(), goals::look(&ride.play, target).colour);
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
            Choice::Resume => self.ride.as_mut()?.set_paused(false, game, ui.input.now_ms),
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
        self.ride.iter_mut().for_each(|ride| ride.close(game));
    }
}
