//! The briefing of an arcade level.

use arcade::{Breed, Feature, Kind, Level, Mode};

use super::cast::{Cast, draw_armour, idle};
use super::{NamedLevel, coach};
use crate::catalog;
use crate::gfx::{Pose, Rect, Shape, Sprite, Vec2, ease, vec2};
use crate::screens::briefing::Briefing;
use crate::ui::Ui;
use crate::ui::theme::{INK, SIGNAL};

/// Something that the level has, or a rule of Swipe.
#[derive(Clone, Copy)]
pub enum Note {
    Of(Feature),
    Aim,
    Reserve,
}

pub struct Instructions {
    mode: Mode,
    cast: Cast,
    foes: Vec<Breed>,
    boss: Option<Kind>,
    notes: Vec<(Note, bool)>,
    pub has_mouse: bool,
}

impl Instructions {
    pub fn new(named: &NamedLevel) -> Self {
        let (mode, features) = (named.level.mode(), named.level.features());
        let known: Option<Vec<Feature>> = catalog::before::<Level>(&named.id).map(|earlier| {
            earlier
                .filter(|level| level.mode() == mode)
                .flat_map(|level| level.features())
                .collect()
        });
        let is_new = |feature| known.as_ref().is_some_and(|known| !known.contains(&feature));
        let mut foes = named.level.enemies();
        let cast = Cast::of(&named.id);
        foes.sort_by_key(|&foe| !cast.is_culprit(foe));
        // One note speaks for all the foes, and a resistant germ's speaks for its drug too.
        let has_new_foe = foes.iter().any(|foe| is_new(Feature::Thing(foe.kind())))
            || features.iter().any(|&it| matches!(it, Feature::Enemy(_)) && is_new(it));
        let mut notes = vec![(Note::Of(Feature::Thing(foes[0].kind())), has_new_foe)];
        if mode == Mode::Swipe {
            let is_first = known.as_ref().is_some_and(Vec::is_empty);
            notes.extend([Note::Aim, Note::Reserve].map(|note| (note, is_first)));
        }
        let is_own = |feature: &Feature| match *feature {
            Feature::Thing(Kind::Antibiotic | Kind::Antiviral) | Feature::Enemy(_) => false,
            Feature::Thing(kind) => !kind.is_harmful(),
            Feature::Boss => !features.contains(&Feature::Shedding),
            Feature::Resistant(_) | Feature::Shedding | Feature::Smoke => true,
            other => is_new(other),
        };
        notes.extend(features.iter().filter(|f| is_own(f)).map(|&f| (Note::Of(f), is_new(f))));
        Self { mode, cast, foes, boss: named.level.boss(), notes, has_mouse: false }
    }

    fn draw(&self, ui: &mut Ui, breed: impl Into<Breed>, centre: Vec2, radius: f32) -> Pose {
        let breed = breed.into();
        let pose = idle(breed.kind(), centre, radius, ui.time_s * 2.0);
        ui.canvas.sprite(self.cast.look(breed, false).sprite, pose);
        pose
    }
}

impl Briefing for Instructions {
    type Note = Note;

    fn notes(&self) -> &[(Note, bool)] {
        &self.notes
    }

    fn explain(&self, ui: &mut Ui, note: Note, centre: Vec2) -> String {
        let note = match note {
            Note::Of(feature) => feature,
            Note::Aim => {
                draw_bounce(ui, centre);
                return ui.texts.get("note-aim");
            }
            Note::Reserve => {
                for place in [-1.0, 1.0, 0.0] {
                    self.draw(ui, Kind::WhiteCell, centre + vec2(19.0 * place, 0.0), 9.0);
                }
                return coach::reserve_rule(&ui.texts);
            }
        };
        let foe = self.foes[0];
        let key = match note {
            Feature::Thing(kind) if kind.is_harmful() => {
                let count = self.foes.len() as f32;
                for (place, &kind) in self.foes.iter().enumerate().rev() {
                    let way = Vec2::from_angle(place as f32 / count * std::f32::consts::TAU + 3.6);
                    self.draw(
                        ui,
                        kind,
                        centre + way * 13.0 * (count - 1.0).min(1.0),
                        17.0 / count.sqrt(),
                    );
                }
                let name = |foe: &Breed| ui.texts.get(&format!("kind-{}", foe.name()));
                let names: Vec<_> = self.foes.iter().map(name).collect();
                return ui.texts.with("note-foes", [("names", names.join(", ").into())]);
            }
            Feature::Thing(kind) | Feature::Resistant(kind) => {
                let pose = self.draw(ui, kind, centre, if kind.is_powerup() { 19.0 } else { 16.0 });
                if kind.is_harmful() {
                    draw_armour(&mut ui.canvas, kind, pose);
                }
                format!("note-{}-{}", self.mode.name(), kind.name())
            }
            Feature::Boss | Feature::Shedding => {
                let kind = self.boss.unwrap_or(foe.kind());
                let pose = idle(kind, centre, 17.0, ui.time_s * 2.0);
                ui.canvas.sprite(self.cast.look(kind.into(), true).sprite, pose);
                if note == Feature::Boss { "note-boss" } else { "note-shedding" }.into()
            }
            Feature::Smoke => {
                ui.canvas.sprite(Sprite::Smoke, Pose::at(centre, 64.0).turned(ui.time_s * 0.2));
                "note-smoke".into()
            }
            Feature::Tough => {
                self.draw(ui, foe, centre, 20.0);
                "note-tough".into()
            }
            Feature::Bursting => {
                for side in [-1.0, 1.0] {
                    self.draw(ui, foe, centre + vec2(14.0 * side, -4.0), 10.0);
                }
                "note-bursting".into()
            }
            _ => {
                let is_upwards = note == Feature::Upwards;
                let turn = if is_upwards { 0.0 } else { std::f32::consts::FRAC_PI_2 };
                ui.canvas.sprite(Sprite::IconSwipe, Pose::at(centre, 36.0).turned(turn));
                if is_upwards { "note-upwards" } else { "note-sideways" }.into()
            }
        };
        ui.texts.with(&key, [("input", if self.has_mouse { "mouse" } else { "touch" }.into())])
    }

    fn demonstrate(&self, ui: &mut Ui, area: Rect, t: f32) {
        let during = |from: f32, to: f32| ((t - from) / (to - from)).clamp(0.0, 1.0);
        let place = |x: f32, y: f32| area.center() + vec2(x, y) * area.h;
        let (radius, foe) = (area.h * 0.105, self.foes[0]);
        let foe_at = place(0.3, -0.27 + 0.08 * during(0.0, 0.55));
        let (hero, hand) = match self.mode {
            Mode::Swipe => {
                let hero = place(0.0, 0.32).lerp(foe_at, during(0.4, 0.55));
                let hand =
                    place(-0.42, 0.2).lerp(place(-0.24, -0.12), ease::out(during(0.2, 0.42)));
                let shown = if t < 0.55 { hero } else { place(0.0, 0.32) };
                ((Kind::WhiteCell, shown), [place(-0.42, 0.2), hand])
            }
            Mode::Tap => {
                let hand = place(0.05, 0.15).lerp(foe_at, ease::out(during(0.2, 0.55)));
                ((Kind::RedCell, place(-0.35, -0.25 + 0.45 * t)), [hand, hand])
            }
            Mode::Drag => {
                let way = (foe_at - place(-0.3, -0.02)) * ease::out(during(0.2, 0.7));
                let start = place(-0.3, 0.22);
                ((Kind::Monocyte, place(-0.3, -0.02) + way), [start, start + way])
            }
        };
        let (fade, burst) = (during(0.0, 0.1) - during(0.9, 1.0), during(0.55, 0.8));
        let mut draw = |breed: Breed, at: Vec2, size: f32| {
            let pose =
                idle(breed.kind(), at, radius * size, ui.time_s * 3.0).tinted(INK.fade(fade));
            ui.canvas.sprite(self.cast.look(breed, false).sprite, pose);
        };
        draw(foe, foe_at, 1.0 - during(0.55, 0.6));
        draw(hero.0.into(), hero.1, 1.0);
        if burst > 0.0 {
            let ring = Shape::disc(foe_at, radius * (1.0 + 1.4 * ease::out(burst))).outline(5.0);
            ui.canvas.fill(ring, self.cast.look(foe, false).colour.fade(1.0 - burst));
        }
        ui.hand(hand, area.h * 0.56, fade);
    }
}

/// The dots of an aim that meets a wall.
fn draw_bounce(ui: &mut Ui, centre: Vec2) {
    let wall = Shape::line(centre + vec2(20.0, -23.0), centre + vec2(20.0, 19.0), 4.0);
    ui.canvas.fill(wall, SIGNAL);
    for dot in (-3..=4_i8).map(f32::from) {
        ui.canvas.fill(Shape::disc(centre + vec2(14.0 - 8.0 * dot.abs(), -5.0 * dot), 2.4), INK);
    }
    ui.canvas.sprite(Sprite::WhiteCell, Pose::at(centre + vec2(-15.0, 16.0), 26.0));
}
