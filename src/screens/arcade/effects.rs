//! Turns the events of a play into bursts, jolts and sounds.

use arcade::{Event, EventKind, Kind, Mode, Outcome, Play, Subject};

use super::cast::{Cast, look};
use crate::audio::Cue;
use crate::gfx::{Burst, Colour, Particles, Pose, Shape, Style, Vec2, ease, vec2};
use crate::screens::field::SIZE;
use crate::ui::theme::{DANGER, GOLD, INK, SIGNAL};
use crate::ui::{Ui, position};

const JOLT_S: f32 = 0.4;
const HURT_S: f32 = 0.7;
const SHAKE_UNITS: f32 = 11.0;
/// Words start no higher than this, so that they do not rise into the figures.
const WORD_TOP_UNITS: f32 = 110.0;

#[derive(Default)]
pub struct Effects {
    pub cast: Cast,
    pub clock_s: f32,
    particles: Particles,
    /// The things struck lately, and when.
    jolts: Vec<(u32, f32)>,
    launched_at_s: Option<f32>,
    hurt_at_s: Option<f32>,
    shaken_at_s: Option<f32>,
    /// The last thing that harmed the player.
    pub culprit: Option<Subject>,
}

impl Effects {
    pub fn new(cast: Cast) -> Self {
        Self { cast, ..Self::default() }
    }

    /// How far the jolt of a thing has run, from 0 to 1.
    pub fn jolt(&self, id: u32) -> f32 {
        self.since(self.jolts.iter().rfind(|jolt| jolt.0 == id).map(|jolt| jolt.1), JOLT_S)
    }

    /// How far the launcher has recovered from the last launch, from 0 to 1.
    pub fn reload(&self) -> f32 {
        self.since(self.launched_at_s, 0.25)
    }

    /// How far the pain of the last harm has passed, from 0 to 1.
    pub fn recovery(&self) -> f32 {
        self.since(self.hurt_at_s, HURT_S)
    }

    pub fn shake(&self) -> Vec2 {
        let progress = self.since(self.shaken_at_s, 0.45);
        vec2(ease::spring(progress), 0.6 * ease::spring(progress * 1.3)) * SHAKE_UNITS
    }

    fn since(&self, at_s: Option<f32>, length_s: f32) -> f32 {
        at_s.map_or(1.0, |at_s| ((self.clock_s - at_s) / length_s).min(1.0))
    }

    /// Draws the particles, in field units.
    pub fn show(&mut self, ui: &mut Ui) {
        self.clock_s += ui.dt_s;
        self.jolts.retain(|jolt| self.clock_s - jolt.1 < JOLT_S);
        self.particles.show(&mut ui.canvas, ui.dt_s);
    }

    /// Tints the rim of the screen: red after harm, and the clock's colour while one runs.
    pub fn show_rim(&self, ui: &mut Ui, play: &Play) {
        let mut clocks = play
            .timers()
            .iter()
            .filter(|timer| matches!(timer.kind, Kind::Clock | Kind::ClockUp | Kind::ClockDown));
        let tint =
            clocks.next().map(|t| look(t.kind, false).colour.fade(0.5 * (t.left_s * 2.0).min(1.0)));
        let pain = (self.recovery() < 1.0).then(|| DANGER.fade(0.9 * (1.0 - self.recovery())));
        if let Some(colour) = pain.or(tint) {
            let rim = Shape::rounded(ui.canvas.bounds(), 30.0).outline(10.0).blurred(46.0);
            ui.canvas.fill(rim, colour);
        }
    }

    pub fn react(&mut self, ui: &mut Ui, play: &Play, event: &Event) {
        let at = position(event.at);
        let cue = match (event.kind, event.subject) {
            (EventKind::Launch { .. }, _) => {
                self.launched_at_s = Some(self.clock_s);
                self.particles.ripple(at, 50.0, SIGNAL);
                Cue::Launch
            }
            (EventKind::Rebound, _) => {
                self.particles.burst(at, Burst::sparks(5, INK, 40.0));
                Cue::Tick
            }
            (EventKind::Hit { killed: true, .. }, Some(subject)) => self.kill(play, subject),
            (EventKind::Hit { .. }, Some(subject)) => {
                self.jolts.push((subject.id, self.clock_s));
                self.particles.burst(
                    at,
                    Burst::droplets(
                        7,
                        self.cast.look(play.breed_of(subject.id, subject.kind), false).colour,
                        50.0,
                    ),
                );
                Cue::Thud
            }
            (EventKind::Resisted, Some(subject)) => {
                self.particles.ripple(position(subject.at), subject.radius * 2.4, INK);
                self.particles.burst(at, Burst::sparks(8, INK, 55.0));
                self.say(at, ui.texts.get("resistant"), 21.0, INK);
                Cue::Clank
            }
            (EventKind::Miss, _) if play.mode() == Mode::Tap => {
                self.particles.ripple(at, 30.0, INK.fade(0.6));
                Cue::Tick
            }
            (EventKind::WrongHit | EventKind::Escape, Some(subject)) => {
                self.harm(ui, event, subject)
            }
            (EventKind::Powerup, Some(subject)) => {
                let colour = look(subject.kind, false).colour;
                self.particles.ripple(position(subject.at), 110.0, colour);
                self.particles.burst(position(subject.at), Burst::sparks(14, colour, 90.0));
                let name = ui.texts.get(&format!("kind-{}", subject.kind.name()));
                self.say(position(subject.at) - vec2(0.0, 64.0), name, 23.0, colour);
                Cue::Sparkle
            }
            (EventKind::Enlarge | EventKind::Mitosis, _) => {
                self.particles.ripple(at, 150.0, SIGNAL);
                self.particles.burst(at, Burst::sparks(18, SIGNAL, 120.0));
                let key = if event.kind == EventKind::Enlarge { "enlarged" } else { "divided" };
                self.say(at - vec2(0.0, 70.0), ui.texts.get(key), 28.0, SIGNAL);
                Cue::Heal
            }
            (EventKind::ShortOfOxygen, _) => {
                self.say(at - vec2(0.0, 60.0), ui.texts.get("short-of-oxygen"), 20.0, INK);
                Cue::Refuse
            }
            (EventKind::PowerupEnded(_), _) => Cue::Loss,
            (EventKind::Combo(2..), _) => Cue::Gain,
            (EventKind::BossWarning, _) => {
                self.shaken_at_s = Some(self.clock_s);
                Cue::Alarm
            }
            (EventKind::Ended(Outcome::Won), _) => {
                for share in [vec2(0.25, 0.3), vec2(0.75, 0.25), vec2(0.5, 0.5)] {
                    self.particles.burst(share * SIZE, Burst::sparks(26, GOLD, 190.0));
                }
                Cue::Win
            }
            (EventKind::Ended(Outcome::Lost(_)), _) => Cue::Lose,
            _ => return,
        };
        ui.cues.push(cue);
        match event.points {
            _ if matches!(
                event.kind,
                EventKind::Ended(_) | EventKind::Hit { killed: false, .. }
            ) => {}
            // Only a launch from an empty reserve costs points.
            ..0 => {
                let fine = ui.texts.count("overdrawn", -event.points);
                self.say(at - vec2(0.0, 110.0), fine, 26.0, DANGER.mix(INK, 0.3));
            }
            0 => {}
            // Above the kill, where it hides neither the finger's target nor the monocyte.
            1.. => self.say(
                at - vec2(0.0, 36.0),
                format!("+{}", event.points),
                24.0,
                GOLD.mix(INK, 0.3),
            ),
        }
    }

    fn kill(&mut self, play: &Play, subject: Subject) -> Cue {
        let (at, look) = (
            position(subject.at),
            self.cast.look(play.breed_of(subject.id, subject.kind), subject.boss),
        );
        let pose = Pose::at(at, subject.radius * look.radii);
        let mouth = play.drag().map(|drag| *drag.monocyte());
        self.particles.ghost(look.sprite, pose, mouth.map(|monocyte| position(monocyte.at)));
        self.jolts.extend(mouth.map(|monocyte| (monocyte.id, self.clock_s)));
        self.particles.ripple(at, subject.radius * 2.8, look.colour);
        let count = if subject.boss { 70 } else { 14 };
        self.particles.burst(at, Burst::droplets(count, look.colour, subject.radius * 3.4));
        if subject.boss {
            self.shaken_at_s = Some(self.clock_s);
            return Cue::Boom;
        }
        Cue::Pop(play.score().combo.min(Cue::TOP_POP.into()) as u8)
    }

    fn harm(&mut self, ui: &Ui, event: &Event, subject: Subject) -> Cue {
        let at = position(subject.at).clamp(Vec2::ZERO, SIZE);
        (self.hurt_at_s, self.shaken_at_s) = (Some(self.clock_s), Some(self.clock_s));
        self.culprit = Some(subject);
        self.particles.ripple(at, 170.0, DANGER);
        self.particles.burst(at, Burst::droplets(22, DANGER, 130.0));
        let key = if event.kind == EventKind::Escape { "got-through" } else { "ouch" };
        self.say(at - vec2(0.0, 50.0), ui.texts.get(key), 25.0, INK);
        Cue::Hurt
    }

    fn say(&mut self, at: Vec2, word: String, size: f32, colour: Colour) {
        let half_width = Style::bold(size, colour).width(&word) / 2.0 + 16.0;
        let margin = vec2(half_width.min(SIZE.x / 2.0), WORD_TOP_UNITS);
        self.particles.word(at.clamp(margin, SIZE - vec2(margin.x, 0.0)), word, size, colour);
    }
}
