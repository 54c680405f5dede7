//! The screen on which an arcade level is played, or replayed.

use arcade::{Mode, Phase, Play, Point, Touch};
use campaign::Tally;
use modes::Replay;
use play::{Recording, Session, Terms};

use super::briefing::Instructions;
use super::cast::Cast;
use super::coach::Coach;
use super::culprit::Spotlight;
use super::effects::Effects;
use super::result::{self, Verdict};
use super::{COUNTDOWN_MS, HALO, NamedLevel, cast, hud, launcher, scenery};
use crate::audio::Cue;
use crate::beaten::Beaten;
use crate::bookmark::{Interrupted, Place};
use crate::gfx::{Rect, Shape, Sprite, Style, View, centred, ease, vec2};
use crate::journey;
use crate::organ::Organ;
use crate::platform::Key;
use crate::route::Route;
use crate::scene::ScreenName;
use crate::screens::briefing::Briefing;
use crate::screens::pause::{self, Choice};
use crate::screens::{Game, Go, Screen, field};
use crate::ui::theme::{self, GOLD, INK};
use crate::ui::{Button, Cut, Ui, position};

/// The two fingers that a key or the wheel pinches with.
const PINCH_FINGERS: [u32; 2] = [u32::MAX - 1, u32::MAX];

pub struct Playing {
    named: NamedLevel,
    /// The seed of every play, or `None` for a new one each time.
    seed: Option<u64>,
    /// A logged play to show, in place of the player's own.
    recording: Option<Recording<Play>>,
    interrupted: Option<Interrupted>,
    terms: Terms,
    /// `None` during the briefing.
    session: Option<Session<Play>>,
    effects: Effects,
    verdict: Option<Verdict>,
    /// In place of a verdict, with the time since the win.
    victory: Option<(Beaten, f32)>,
    instructions: Instructions,
    /// Teaches the very first level, in place of its instructions.
    coach: Option<Coach>,
    is_judged: bool,
    /// The number that the countdown last showed.
    count: u8,
}

impl Playing {
    pub fn new(named: NamedLevel, seed: Option<u64>) -> Self {
        Self {
            instructions: Instructions::new(&named),
            effects: Effects::default(),
            recording: None,
            interrupted: None,
            terms: Terms::new("", 0, Default::default()),
            session: None,
            verdict: None,
            victory: None,
            coach: None,
            is_judged: false,
            count: 0,
            named,
            seed,
        }
    }

    /// The same, going on from where a kill cut it off, if one did.
    pub fn after(self, interrupted: Option<Interrupted>) -> Self {
        Self { interrupted, ..self }
    }

    /// Shows a logged play.
    pub fn replay(named: NamedLevel, Replay { terms, recording, .. }: &Replay<Play>) -> Self {
        Self { recording: Some(recording.clone()), terms: terms.clone(), ..Self::new(named, None) }
    }

    fn start(&mut self, ui: &Ui, game: &mut Game) {
        self.leave(game);
        let (now_ms, NamedLevel { id, level, text }) = (ui.input.now_ms, &self.named);
        self.session = if let Some(recording) = &mut self.recording {
            recording.rewind();
            Some(Session::begin(level, &self.terms, now_ms, &mut ()))
        } else {
            let seed = self.seed.unwrap_or_else(|| game.seed());
            self.terms = game.terms(id, seed, field::mm_per_unit(ui));
            self.terms.level_text.clone_from(text);
            let place = Place::Level { id: id.to_string(), text: text.clone(), seed: self.seed };
            let mark = (place, level.fingerprint());
            game.begin(level, &mut self.terms, mark, self.interrupted.take(), now_ms)
        };
        self.is_judged = false;
        self.coach.iter_mut().for_each(|coach| *coach = Coach::default());
        (self.effects, self.verdict) = (Effects::new(Cast::of(&self.named.id)), None);
    }

    fn run(&mut self, ui: &mut Ui, game: &mut Game, pause_button: Rect) {
        let Some(session) = &mut self.session else { return };
        let (now_ms, placement) = (ui.input.now_ms, field::placement(ui.safe));
        game.logbook.is_playing = pause::heed(ui, game, session) && self.recording.is_none();
        let wants_pinch =
            ui.input.wheel != 0.0 || matches!(ui.input.key(), Some(Key::Char(' ' | 'm' | 'M')));
        let pinch = pinch(now_ms).filter(|_| wants_pinch && self.named.level.mode() == Mode::Swipe);
        let on_button = |touch: &&Touch| {
            touch.phase == Phase::Down && pause_button.contains(position(touch.at()))
        };
        let touches = ui.input.touches.iter().filter(|touch| !on_button(touch)).map(|&touch| {
            let at = field::in_units(placement, position(touch.at()));
            Touch { x: at.x, y: at.y, ..touch }
        });
        match &mut self.recording {
            Some(recording) => session.replay(recording, now_ms),
            None => session.run(touches.chain(pinch), now_ms, game),
        }
        let (play, events) = session.take_events();
        events.for_each(|event| self.effects.react(ui, play, &event));
        if session.has_ended() && !std::mem::replace(&mut self.is_judged, true) {
            self.judge(game);
        }
    }

    /// Enters the play that has just ended, unless it is a replay or a designer's own level.
    fn judge(&mut self, game: &mut Game) {
        let Some(play) = self.session.as_ref().map(Session::rules) else { return };
        let (id, score, stars) = (&self.named.id, play.score(), play.stars());
        let counts = self.recording.is_none() && self.named.text.is_none();
        let tally = Tally::of_play(score.killed, score.best_combo, play.is_flawless());
        if counts && stars > 0 {
            let outcome = campaign::Outcome { score: score.points, stars, tally };
            self.victory = Beaten::enter(game, id, self.terms.seed, outcome)
                .map(|beaten| (beaten.with_stars_at(play.star_scores()), 0.0));
        }
        if self.victory.is_none() {
            let (player, key) = (&mut game.save.player, id.to_string());
            player.tally.add(if counts { tally } else { Tally::default() });
            self.verdict = Some(Verdict::new(play, counts.then_some((&mut player.records, &*key))));
        }
    }

    /// Returns the spotlight of a loss, and the view through which the field is seen.
    fn show_field(&mut self, ui: &mut Ui, has_mouse: bool) -> Option<(Spotlight, View)> {
        let light = self.session.as_ref().and_then(|it| Spotlight::of(it.rules(), &self.effects));
        let (usual, sheet_y) =
            (field::placement(ui.safe), self.verdict.as_ref().and_then(|it| it.top));
        let placement = light.as_ref().map_or(usual, |light| light.clear_of(ui, usual, sheet_y));
        let shake = View::moved(self.effects.shake() * f32::from(!ui.reduced_motion), 1.0);
        ui.through(placement, |ui| ui.mark("field", field::BOUNDS));
        ui.through(placement.then(shake), |ui| {
            scenery::draw_walls(ui, placement);
            let Some(session) = &self.session else { return };
            let play = session.rules();
            if let Some(swipe) = play.swipe() {
                launcher::draw(ui, swipe, self.effects.reload());
                if play.outcome().is_none() {
                    launcher::explain(ui, swipe, has_mouse);
                }
            }
            for thing in play.things() {
                let look = self.effects.cast.look(play.breed_of(thing.id, thing.kind), thing.boss);
                cast::draw(
                    ui,
                    play,
                    thing,
                    look,
                    self.effects.jolt(thing.id),
                    self.effects.clock_s,
                );
            }
            scenery::draw_smoke(
                &mut ui.canvas,
                play.tap().map_or(0.0, arcade::Tap::smoke),
                ui.time_s,
            );
            light.iter().for_each(|light| light.dim(ui));
            self.effects.show(ui);
            if let Some(coach) = &mut self.coach
                && self.effects.clock_s > COUNTDOWN_MS as f32 / 1000.0
            {
                coach.show(ui, play, self.effects.clock_s);
            }
            for finger in session.fingers().filter(|_| self.recording.is_some()) {
                ui.icon(Sprite::Hand, position(finger.at()), 150.0, INK.fade(0.8));
            }
        });
        light.map(|light| (light, placement.then(shake)))
    }

    fn show_countdown(&mut self, ui: &mut Ui, left_ms: f64) {
        let left = (left_ms / COUNTDOWN_MS * 3.0) as f32;
        let count = left.ceil() as u8;
        if std::mem::replace(&mut self.count, count) != count {
            ui.cues.push(Cue::Step(9 - 2 * count));
        }
        let (age, centre) = (left.ceil() - left, ui.safe.center() - vec2(0.0, 40.0));
        ui.canvas.fill(Shape::disc(centre, 62.0), HALO.fade(0.55));
        ui.canvas.fill(Shape::disc(centre, 62.0).outline(5.0).arc(left / 3.0), GOLD);
        ui.animated(View::zoomed(centre, ease::pop(age * 3.0), 1.0), |ui| {
            let place = centred(centre, vec2(100.0, 100.0));
            ui.label(&count.to_string(), place, Style::bold(72.0, INK));
        });
    }

    fn choose(&mut self, ui: &Ui, game: &mut Game, choice: Choice) -> Option<Go> {
        match choice {
            Choice::Resume => self.session.as_mut()?.resume(ui.input.now_ms, game),
            Choice::Start => self.start(ui, game),
            Choice::Leave => return Some(Go::Back),
            Choice::Next => {
                let next =
                    super::menu::level_after(&self.named).filter(|_| self.recording.is_none());
                return Some(next.map_or(Go::Back, |next| Go::instead(Self::new(next, None))));
            }
        }
        None
    }
}

/// The touches of a pinch outwards. A mouse cannot make one, and this way its play still replays.
fn pinch(now_ms: f64) -> impl Iterator<Item = Touch> {
    let steps = [(Phase::Down, 40.0), (Phase::Move, 200.0), (Phase::Up, 200.0)];
    steps.into_iter().flat_map(move |(phase, apart)| {
        let touch =
            |finger, x: f32| Touch::new(now_ms, finger, phase, Point::new(240.0 + x, 500.0));
        [touch(PINCH_FINGERS[0], -apart), touch(PINCH_FINGERS[1], apart)]
    })
}

impl Screen for Playing {
    fn name(&self) -> ScreenName {
        ScreenName::Arcade
    }

    fn organ(&self) -> Organ {
        self.named.level.organ.into()
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let placed = field::placement(ui.safe).rect(field::BOUNDS);
        let page = ui.safe.narrowed(placed.w.max(320.0)).inset(12.0, 8.0);
        let pause_button = { page }.cut_top(theme::TARGET).cut_left(theme::TARGET);
        if self.session.is_none() {
            let is_stranger = game.save.settings.playtest_mode
                || !game.save.player.records.is_won(&self.named.id.to_string());
            let is_coached =
                is_stranger && self.recording.is_none() && journey::is_first(&self.named.id);
            self.coach = (is_coached && self.interrupted.is_none()).then(Coach::default);
            if is_coached || self.recording.is_some() || self.interrupted.is_some() {
                self.start(ui, game);
            }
        }
        self.run(ui, game, pause_button);
        let has_mouse = game.platform.device().has_mouse;
        let light = self.show_field(ui, has_mouse);
        let title = self.named.title(&ui.texts);
        let Some(session) = &mut self.session else {
            let how = ui.texts.get(&format!("how-{}", self.named.level.mode().name()));
            self.instructions.has_mouse = has_mouse;
            let choice = self.instructions.show(ui, &title, &how).then_some(Choice::Start)?;
            return self.choose(ui, game, choice);
        };
        self.effects.show_rim(ui, session.rules());
        hud::show(ui, session.rules(), page, self.named.level.lives(), self.effects.recovery());
        if ui.button(Button::icon("pause", Sprite::IconPause), pause_button) {
            session.pause(ui.input.now_ms, game);
        }
        let (is_paused, countdown_ms) =
            (session.is_paused(), session.countdown_ms(ui.input.now_ms));
        ui.moving |= !is_paused && self.verdict.is_none();
        if self.recording.is_some() {
            let caption = { page }.cut_top(120.0).cut_bottom(24.0);
            ui.label(&ui.texts.get("replay-caption"), caption, theme::STRONG.haloed(HALO));
        }
        countdown_ms.inspect(|&left_ms| self.show_countdown(ui, left_ms));
        let paused = pause::show(ui, game, is_paused, &title);
        if let Some((_, since_s)) = &mut self.victory {
            *since_s += ui.dt_s;
            let is_due =
                ui.live && (*since_s > result::WIN_DELAY_S || ui.input.take_key(Key::Back));
            let (beaten, _) = self.victory.take_if(|_| is_due)?;
            return Some(Go::instead(Route::Victory(beaten.into())));
        }
        let is_replay = self.recording.is_some();
        let ended = self.verdict.as_mut().and_then(|verdict| verdict.show(ui, is_replay));
        if let Some((light, view)) = light.filter(|_| !ui.covered) {
            ui.through(view, |ui| light.show(ui, &self.effects));
        }
        self.choose(ui, game, paused.or(ended)?)
    }

    fn leave(&mut self, game: &mut Game) {
        if let Some(session) = &mut self.session {
            session.end(game.platform.now_ms(), game);
        }
    }
}
