//! How each kind of thing looks and moves.

use arcade::{Breed, Kind, Mode, Play, Thing};

use super::HALO;
use crate::gfx::ease::{self, scatter};
use crate::gfx::{Canvas, Colour, Pose, Rect, Shape, Sprite, Style, Vec2, centred, vec2};
use crate::level_id::LevelId;
use crate::screens::campaign::Portrait;
use crate::screens::field::BOUNDS;
use crate::ui::theme::{DANGER, INK, SIGNAL};
use crate::ui::{Ui, position};

/// A harmful thing this far across the field is about to get through.
const ALARMING_PROGRESS: f32 = 0.7;
/// In Drag, a danger is ringed once it is this near the monocyte, in units.
const NEAR_UNITS: f32 = 190.0;

/// A kind's picture.
#[derive(Clone, Copy)]
pub struct Look {
    pub sprite: Sprite,
    /// The colour that it bursts into.
    pub colour: Colour,
    /// The sprite's width, in radii.
    pub radii: f32,
}

/// The looks of one level, in which a disease's culprit stands in for a kind.
#[derive(Clone, Copy, Default)]
pub struct Cast(Option<Portrait>);

impl Cast {
    pub fn of(level: &LevelId) -> Self {
        Self(level.built_in().and_then(Portrait::of))
    }

    pub fn is_culprit(self, breed: Breed) -> bool {
        self.0.is_some_and(|culprit| culprit.kind.map(Breed::from) == Some(breed))
    }

    pub fn look(self, breed: Breed, is_boss: bool) -> Look {
        let usual = look(breed, is_boss);
        let culprit = self.0.filter(|_| self.is_culprit(breed) && !is_boss);
        culprit.map_or(usual, |Portrait { sprite, colour, .. }| Look { sprite, colour, ..usual })
    }
}

pub fn look(breed: impl Into<Breed>, is_boss: bool) -> Look {
    let breed = breed.into();
    let (sprite, rgb) = match breed.name() {
        "bacterium" if is_boss => (Sprite::BossBacterium, 0x8fe83c),
        "virus" if is_boss => (Sprite::BossVirus, 0xc992ff),
        "bacterium" => (Sprite::Bacterium, 0x8fe83c),
        "virus" => (Sprite::Virus, 0xc992ff),
        "mite" => (Sprite::Mite, 0xffab78),
        "pollen" => (Sprite::Pollen, 0xffdc2e),
        "dust" => (Sprite::Dust, 0xcbc7d9),
        "cholesterol" => (Sprite::Cholesterol, 0xfff06a),
        "alcohol" => (Sprite::Alcohol, 0x3fe0d0),
        "parasite" => (Sprite::GermChagas, 0x3fe0c8),
        "spore" => (Sprite::GermValleyFever, 0xf5c27a),
        "red_cell" => (Sprite::RedCell, 0xff3a4e),
        "oxygen" => (Sprite::Oxygen, 0x8ff4ff),
        "antiviral" => (Sprite::Antiviral, 0xd9b0ff),
        "antibiotic" => (Sprite::Antibiotic, 0xc2ff85),
        "clock" => (Sprite::Clock, 0x9fe6ff),
        "clock_up" => (Sprite::ClockUp, 0xffa05c),
        "clock_down" => (Sprite::ClockDown, 0x9fe6ff),
        "white_cell" => (Sprite::WhiteCell, 0xe4f4ff),
        "monocyte" => (Sprite::Monocyte, 0xcfe6ff),
        name => panic!("`{name}` has no look"),
    };
    Look {
        sprite,
        colour: Colour::hex(rgb),
        radii: if breed.kind().is_powerup() { 2.5 } else { 3.2 },
    }
}

/// One of a kind, alive but going nowhere. `phase` runs on with time.
pub fn idle(kind: Kind, centre: Vec2, radius: f32, phase: f32) -> Pose {
    let (sway, rate) = match kind {
        Kind::Mite => (0.14, 3.0),
        Kind::Alcohol => (0.35, 0.7),
        Kind::Pollen | Kind::Dust | Kind::Virus => (0.22, 0.6),
        _ => (0.1, 1.0),
    };
    let pose =
        Pose::at(centre, radius * look(kind, false).radii).turned(sway * (phase * rate).sin());
    let wobble = if kind.is_powerup() { 0.004 } else { 0.013 };
    Pose { squash: 0.035 * (phase * 1.7).sin(), ..pose }.wobbling(wobble, phase * 1.4)
}

/// The shell of a resistant germ, with the drug that breaks it.
pub fn draw_armour(canvas: &mut Canvas, kind: Kind, pose: Pose) {
    let Some(drug) = kind.drug().map(|drug| look(drug, false)) else { return };
    let shell = Pose::at(pose.centre, pose.width * 1.08).turned(pose.phase * 0.1);
    canvas.sprite(Sprite::Armour, shell.tinted(drug.colour.mix(INK, 0.5 + pose.flash)));
    let badge = pose.centre + vec2(0.33, -0.33) * pose.width;
    canvas.sprite(drug.sprite, Pose::at(badge, (pose.width * 0.4).min(44.0)));
}

/// Draws a thing of `play`. `jolt` runs from 0 to 1 after something has struck it.
pub fn draw(ui: &mut Ui, play: &Play, thing: &Thing, look: Look, jolt: f32, clock_s: f32) {
    let at = position(thing.drawn_at(play.fraction()));
    let velocity = position(thing.velocity());
    // The backdrop goes on past the field, so a thing fades at the edge instead of blinking out.
    let outside = (at - at.clamp(BOUNDS.point(), BOUNDS.size())).length() / thing.radius;
    let presence = ease::out((1.05 - outside) * 1.6);
    let is_frozen = play.rate() == 0.0;
    let phase = if is_frozen { 0.0 } else { ui.time_s * 3.0 } + scatter(thing.id, 1) * 20.0;
    let mut pose = idle(thing.kind, at, thing.radius, phase).tinted(INK.fade(presence));
    pose.turn += (-velocity.x * velocity.y.signum() * 0.002).clamp(-0.4, 0.4);
    pose.squash += 0.3 * ease::spring(jolt);
    pose.flash = if thing.kind == Kind::Monocyte { 0.0 } else { (1.0 - jolt * 3.0).max(0.0) };
    let name = play.breed_of(thing.id, thing.kind).name();
    ui.mark((name, thing.id as usize), centred(at, Vec2::splat(2.0 * thing.radius)));

    let canvas = &mut ui.canvas;
    if thing.kind.is_powerup() {
        let pulse = 0.55 + 0.2 * (phase * 1.5).sin();
        canvas.fill(Shape::glow(at, thing.radius * 2.6), look.colour.light(pulse * presence));
    } else if matches!(thing.kind, Kind::WhiteCell | Kind::Monocyte) {
        let tail = (velocity * 0.1).clamp_length_max(thing.age_ms.max(1.0));
        let wake = |share: f32| (at - tail * share, thing.radius * 1.5 * (1.0 - share));
        canvas.ribbon(wake, 5.0, SIGNAL.light(0.4 * presence));
        canvas.fill(Shape::glow(at, thing.radius * 2.4), SIGNAL.light(0.35 * presence));
    } else {
        canvas
            .fill(Shape::glow(at + vec2(0.0, 5.0), thing.radius * 2.1), HALO.fade(0.6 * presence));
    }
    draw_warning(canvas, play, thing, at, clock_s);
    canvas.sprite(look.sprite, pose);
    if is_frozen {
        let ice = Shape::rounded(centred(at, Vec2::splat(thing.radius * 2.7)), thing.radius * 0.5);
        canvas.shade(ice, INK.fade(0.32 * presence), SIGNAL.fade(0.14 * presence));
        canvas.fill(ice.outline(2.5), INK.fade(0.7 * presence));
    }
    if play.resists(thing) && presence > 0.3 {
        draw_armour(canvas, thing.kind, pose);
    }
    if thing.hits > 1 && !thing.boss {
        draw_hits(canvas, thing, at, presence);
    }
}

/// A red ring, with a sign for those who do not see red, round whatever is about to cost a life.
fn draw_warning(canvas: &mut Canvas, play: &Play, thing: &Thing, at: Vec2, clock_s: f32) {
    let is_deadly = thing.kind == Kind::RedCell || play.resists(thing);
    let (urgency, sign) = match play.drag() {
        Some(drag) if is_deadly => (1.0 - drag.monocyte().at.distance(thing.at) / NEAR_UNITS, "×"),
        _ if thing.kind.is_harmful() => (thing.progress - ALARMING_PROGRESS, "!"),
        _ => return,
    };
    let strength = (urgency * 8.0).min(1.0);
    if strength > 0.0 {
        let radius = thing.radius + 14.0 + 2.0 * (clock_s * 12.0).sin();
        canvas.fill(Shape::glow(at, radius * 1.9), DANGER.light(0.55 * strength));
        canvas.fill(Shape::disc(at, radius).outline(3.0), DANGER.mix(INK, 0.25).fade(strength));
        let badge = at + vec2(-0.74, -0.74) * radius;
        canvas.fill(Shape::disc(badge, 11.0 * strength), INK);
        canvas.text(sign, badge, Style::bold(18.0, Colour::hex(0xd80f35).fade(strength)));
    }
}

/// A pip for each hit that it can take, or a number if they are many.
fn draw_hits(canvas: &mut Canvas, thing: &Thing, at: Vec2, presence: f32) {
    let below = at + vec2(0.0, thing.radius * 1.35 + 6.0);
    if thing.hits > 6 {
        let style = Style::bold(18.0, INK.fade(presence)).haloed(HALO.fade(presence));
        return canvas.text(&thing.hits_left.to_string(), below, style);
    }
    for pip in 0..thing.hits {
        let centre = below + vec2((pip as f32 - (thing.hits - 1) as f32 / 2.0) * 13.0, 0.0);
        canvas.fill(Shape::disc(centre, 6.5), HALO.fade(0.8 * presence));
        let strength = if pip < thing.hits_left { 1.0 } else { 0.2 };
        canvas.fill(Shape::disc(centre, 4.5), INK.fade(strength * presence));
    }
}

/// A mode's hero between two of its foes, filling `area`.
pub fn show_poster(ui: &mut Ui, mode: Mode, area: Rect) {
    let [left, right, hero] = match mode {
        Mode::Swipe => [Kind::Bacterium, Kind::Virus, Kind::WhiteCell],
        Mode::Tap => [Kind::Pollen, Kind::Dust, Kind::Mite],
        Mode::Drag => [Kind::Cholesterol, Kind::Alcohol, Kind::Monocyte],
    };
    let radius = (area.w / 5.7).min(area.h / 2.9);
    let places = [
        (left, vec2(-1.9, -0.3), 0.66),
        (right, vec2(1.9, -0.35), 0.6),
        (hero, vec2(0.0, 0.15), 1.0),
    ];
    for (kind, place, size) in places {
        let phase = ui.time_s * 2.2 + f32::from(kind as u8) * 1.7;
        let centre = area.center() + (place + vec2(0.0, 0.07 * (phase * 0.8).sin())) * radius;
        let look = look(kind, false);
        ui.canvas.fill(Shape::glow(centre, radius * size * 2.4), look.colour.light(0.25));
        ui.canvas.sprite(look.sprite, idle(kind, centre, radius * size, phase));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_of_the_cast_has_a_picture_of_its_own() {
        let sprites: Vec<_> = Breed::all().map(|breed| look(breed, false).sprite).collect();
        for (place, sprite) in sprites.iter().enumerate() {
            assert!(!sprites[..place].contains(sprite), "{sprite:?}");
        }
    }
}
