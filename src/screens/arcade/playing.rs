//! The screen on which an arcade level is played, or replayed.

use arcade::{Mode, Touch};
use campaign::Tally;

use super::briefing::Instructions;
use super::cast::Cast;
use super::coach::Coach;
use super::culprit::Spotlight;
use super::effects::Effects;
use super::result::{self, Verdict};
use super::session::{self, COUNTDOWN_MS, Recording, Session};
use super::{HALO, NamedLevel, cast, hud, launcher, scenery};
use crate::audio::Cue;
use crate::beaten::Beaten;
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

pub struct Playing {
    named: NamedLevel,
    /// The seed of every play, or `None` for a new one each time.
    seed: Option<u64>,
    recording: Option<Recording>,
    /// `None` during the briefing.
    session: Option<Session>,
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

    /// Shows a logged play.
    pub fn replay(named: NamedLevel, seed: u64, recording: Recording) -> Self {
        Self { recording: Some(recording), ..Self::new(named, Some(seed)) }
    }

    fn start(&mut self, ui: &Ui, game: &mut Game) {
        self.leave(game);
        let (now_ms, seed) = (ui.input.now_ms, self.seed.unwrap_or_else(|| game.seed()));
        let mm_per_unit = field::mm_per_unit(ui);
        self.session = Some(match self.recording.clone() {
            Some(recording) => Session::replay(&self.named, seed, recording, now_ms),
            None => Session::live(&self.named, seed, mm_per_unit, game, now_ms),
        });
        self.is_judged = false;
        self.coach.iter_mut().for_each(|coach| *coach = Coach::default());
        (self.effects, self.verdict) = (Effects::new(Cast::of(&self.named.id)), None);
    }

    fn run(&mut self, ui: &mut Ui, game: &mut Game, pause_button: Rect) {
        let Some(session) = &mut self.session else { return };
        let (now_ms, placement) = (ui.input.now_ms, field::placement(ui.safe));
        let is_running = !session.is_paused() && !session.is_over();
        if is_running && (ui.input.was_interrupted || ui.covered || ui.input.take_key(Key::Back)) {
            session.pause(game, now_ms);
        }
        let wants_pinch =
            ui.input.wheel != 0.0 || matches!(ui.input.key(), Some(Key::Char(' ' | 'm' | 'M')));
        let pinch = session::pinch(now_ms)
            .filter(|_| wants_pinch && self.named.level.mode() == Mode::Swipe);
        let on_button = |touch: &&Touch| {
            touch.phase == arcade::Phase::Down && pause_button.contains(position(touch.at()))
        };
        let touches = ui.input.touches.iter().filter(|touch| !on_button(touch)).map(|&touch| {
            let at = field::in_units(placement, position(touch.at()));
            Touch { x: at.x, y: at.y, ..touch }
        });
        session.run(touches.chain(pinch), game, now_ms);
        for event in session.play.events() {
            self.effects.react(ui, &session.play, event);
        }
        session.play.drain_events().for_each(drop);
        game.logbook.is_playing = is_running && self.recording.is_none();
        if session.is_over() && !std::mem::replace(&mut self.is_judged, true) {
            self.judge(game);
        }
    }

    /// Enters the play that has just ended, unless it is a replay or a designer's own level.
    fn judge(&mut self, game: &mut Game) {
        let Some(Session { play, seed, .. }) = &self.session else { return };
        let (id, score, stars) = (&self.named.id, play.score(), play.stars());
        let counts = self.recording.is_none() && self.named.text.is_none();
        let tally = Tally::of_play(score.killed, score.best_combo, stars > 0 && score.missed == 0);
        if counts && stars > 0 {
            let outcome = campaign::Outcome { score: score.points, stars, tally };
            self.victory = Beaten::enter(game, id, *seed, outcome)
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
        let light = self.session.as_ref().and_then(|it| Spotlight::of(&it.play, &self.effects));
        let (usual, sheet_y) =
            (field::placement(ui.safe), self.verdict.as_ref().and_then(|it| it.top));
        let placement = light.as_ref().map_or(usual, |light| light.clear_of(ui, usual, sheet_y));
        let shake = View::moved(self.effects.shake() * f32::from(!ui.reduced_motion), 1.0);
        ui.through(placement, |ui| ui.mark("field", field::BOUNDS));
        ui.through(placement.then(shake), |ui| {
            scenery::draw_walls(ui, placement);
            let Some(Session { play, fingers, .. }) = &self.session else { return };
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
            for &(_, at) in fingers.iter().filter(|_| self.recording.is_some()) {
                ui.icon(Sprite::Hand, position(at), 150.0, INK.fade(0.8));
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
            Choice::Resume => self.session.as_mut()?.resume(game, ui.input.now_ms),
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
            self.coach = is_coached.then(Coach::default);
            if is_coached || self.recording.is_some() {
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
        self.effects.show_rim(ui, &session.play);
        hud::show(ui, &session.play, page, self.named.level.lives(), self.effects.recovery());
        if ui.button(Button::icon("pause", Sprite::IconPause), pause_button) {
            session.pause(game, ui.input.now_ms);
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
            session.close(game, game.platform.now_ms());
        }
    }
}
