//! The game, one frame at a time. It needs a [`Platform`] but no window.

use campaign::{Consent, Vault};
use gesture::Touch;

use crate::alerts::Alerts;
use crate::audio::Speaker;
use crate::game::Game;
use crate::importing::{self, Imported};
use crate::organ::Backdrop;
use crate::platform::{Event, Message, Platform};
use crate::route::Route;
use crate::scene::ScreenName;
use crate::screens::Go;
use crate::stack::Stack;
use crate::texts::Texts;
use crate::ui::{self, Ui};

/// After a stall, animation carries on from where it was instead of jumping.
const LONGEST_FRAME_S: f32 = 0.1;
/// How long after the last input or animation the game still draws at full rate.
const LINGER_MS: f64 = 600.0;
/// The time between frames when only the scenery drifts, and when nothing moves at all.
const DRIFTING_FRAME_MS: u32 = 50;
const STILL_FRAME_MS: u32 = 200;
/// How far the scenery pans for each screen deeper.
const PAN_PER_SCREEN_DP: f32 = 110.0;

/// The whole game.
pub struct App {
    pub ui: Ui,
    game: Game,
    vault: Vault,
    stack: Stack,
    backdrop: Backdrop,
    alerts: Alerts,
    last_frame_ms: f64,
    last_activity_ms: f64,
}

impl App {
    pub fn new(mut platform: Box<dyn Platform>, route: Route) -> Self {
        let (vault, save, notice) = Vault::open(platform.storage());
        let mut game = Game::new(save, platform);
        let stack = Stack::new(route, &mut game);
        let ui = Ui::new(Texts::new(game.language()), stack.organ());
        let (mut alerts, now_ms) = (Alerts::default(), game.platform.now_ms());
        notice.inspect(|notice| alerts.explain(notice, &ui.texts));
        Self {
            backdrop: Backdrop::new(stack.organ()),
            alerts,
            game,
            last_frame_ms: now_ms,
            last_activity_ms: now_ms,
            ui,
            vault,
            stack,
        }
    }

    /// Reads the input, runs the top screen, fills the canvas and stores what has changed.
    pub fn frame(&mut self) {
        let display = self.game.platform.display();
        let zoom = ui::zoom(&display);
        self.ui.input.begin(display.mm_per_dp * zoom);
        let events = self.game.platform.poll();
        let had_input = events.iter().any(|event| !matches!(event, Event::Acceleration(..)));
        let now_ms = self.game.platform.now_ms();
        events.into_iter().for_each(|event| self.handle(event, zoom, now_ms));
        self.ui.input.finish(now_ms);

        let dt_s = ((now_ms - self.last_frame_ms) as f32 / 1000.0).clamp(0.0, LONGEST_FRAME_S);
        self.last_frame_ms = now_ms;
        let ui = &mut self.ui;
        if ui.texts.tag != self.game.language().tag {
            ui.texts = Texts::new(self.game.language());
        }
        ui.reduced_motion = self.game.save.settings.reduced_motion;
        ui.organ = self.stack.organ();
        ui.begin(&display, dt_s);
        let depth = if ui.reduced_motion { 0.0 } else { self.stack.depth().min(4) as f32 };
        self.backdrop.show(&mut ui.canvas, ui.organ, depth * PAN_PER_SCREEN_DP, ui.time_s, dt_s);
        ui.covered = self.alerts.is_open();
        ui.live &= !ui.covered;
        self.stack.show(ui, &mut self.game);
        ui.covered = false;
        if let Some(number) = self.alerts.show(ui) {
            // Whatever was open belongs to the player who is leaving.
            self.stack.clear(&mut self.game);
            self.game.save.player.puzzles.leave_the_screen();
            self.game.save.switch_to(number);
        }
        ui.show_toast();

        if had_input || self.ui.moving || self.ui.input.is_busy() {
            self.last_activity_ms = now_ms;
        }
        let Game { save, platform, logbook, bookmark, sensor, in_foreground, .. } = &mut self.game;
        bookmark.store(platform.storage());
        if let Some(trouble) =
            logbook.end_frame(&save.consent, &mut **platform, *in_foreground, now_ms)
        {
            self.alerts.warn(trouble, &self.ui.texts);
        }
        let may_be_wanted =
            save.settings.tilt_steering || matches!(save.consent, Consent::Given(_));
        sensor.end_frame(&mut **platform, may_be_wanted, logbook.is_logging);
        let vibration_ms = self.ui.cues.iter().filter_map(|cue| cue.vibration_ms()).max();
        vibration_ms.filter(|_| save.settings.vibration).inspect(|&ms| platform.vibrate(ms));
        if !self.stack.holds(ScreenName::Puzzle) && !self.stack.holds(ScreenName::PuzzleRun) {
            save.player.puzzles.leave_the_screen();
        }
        if let Err(error) = self.vault.store(platform.storage(), save) {
            self.tell(Message::CannotStore(error.to_string()));
        }
    }

    /// Leaves whatever is on the screen for `route`.
    pub fn open(&mut self, route: Route) {
        self.go(|_| Go::Restart(route));
    }

    pub fn go(&mut self, go: impl FnOnce(&mut Game) -> Go) {
        self.stack.go(go(&mut self.game), &mut self.game);
    }

    /// Ends whatever is being played, as the game closes.
    pub fn close(&mut self) {
        self.stack.clear(&mut self.game);
        let Game { platform, logbook, bookmark, .. } = &mut self.game;
        logbook.flush(&mut **platform, self.last_frame_ms);
        bookmark.store(platform.storage());
        self.vault.retry(platform.storage());
    }

    /// Plays the frame's sounds.
    pub fn sound(&self, speaker: &mut Speaker) {
        if !self.game.in_foreground {
            return speaker.hush();
        }
        let settings = &self.game.save.settings;
        speaker.update(settings.music.then_some(self.ui.organ), self.ui.dt_s);
        for (place, cue) in self.ui.cues.iter().enumerate().filter(|_| settings.sound) {
            // The same sound twice in a frame would only be louder.
            if !self.ui.cues[..place].contains(cue) {
                speaker.play(*cue);
            }
        }
    }

    /// Tells the platform how soon the next frame is needed.
    pub fn end_frame(&mut self) {
        let rest_ms = if self.last_frame_ms - self.last_activity_ms < LINGER_MS {
            0
        } else if self.game.in_foreground && !self.ui.reduced_motion {
            DRIFTING_FRAME_MS
        } else {
            STILL_FRAME_MS
        };
        self.game.platform.end_frame(rest_ms, &self.ui.scene);
    }

    fn handle(&mut self, event: Event, zoom: f32, now_ms: f64) {
        let input = &mut self.ui.input;
        match event {
            Event::Touch(touch) => {
                input.add_touch(Touch { x: touch.x / zoom, y: touch.y / zoom, ..touch });
            }
            Event::Acceleration(t_ms, sample) => {
                input.acceleration = Some(sample);
                self.game.logbook.add_acceleration(t_ms, sample);
            }
            Event::Hover(at) => input.add_hover(at / zoom),
            Event::Wheel(dp) => input.wheel += dp / zoom,
            Event::Key(key) => input.add_key(key),
            Event::Pasted(text) => input.pasted = Some(text),
            Event::Typed(text) => input.typed = Some(text),
            Event::Paused => {
                input.cancel(now_ms);
                self.game.in_foreground = false;
                self.vault.retry(self.game.platform.storage());
            }
            Event::Resumed => {
                let Game { save, platform, .. } = &mut self.game;
                self.vault.refresh(platform.storage(), save);
                self.game.in_foreground = true;
            }
            Event::Imported { name, bytes } => {
                match importing::import(&mut self.game, &name, &bytes) {
                    Ok(Imported::Opens(route)) => self.open(route),
                    Ok(Imported::Players(numbers)) => {
                        self.alerts.welcome(&numbers, &self.game.save, &self.ui.texts)
                    }
                    Err(failure) => self.alerts.add(failure.explain(
                        &name,
                        self.ui.scene.screen,
                        &self.ui.texts,
                    )),
                }
            }
            Event::Told(message) => self.tell(message),
        }
    }

    fn tell(&mut self, message: Message) {
        match message {
            // Once is enough: a full disk fails at every move.
            Message::CannotStore(_) if self.vault.is_in_doubt => return,
            Message::CannotStore(_) => self.vault.is_in_doubt = true,
            Message::CannotRecord(cause) => {
                return self.game.logbook.fail(cause, &self.game.save.consent);
            }
            _ => {}
        }
        self.alerts.tell(message, &mut self.ui);
    }
}
