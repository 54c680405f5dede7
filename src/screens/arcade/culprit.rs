//! After a loss: a spotlight on what caused it, which moves out from under the verdict.

use arcade::{Breed, Outcome, Play, Subject};

use super::effects::Effects;
use super::{HALO, cast};
use crate::gfx::{Rect, Shape, Vec2, View, centred, ease};
use crate::screens::field;
use crate::ui::theme::{INK, TARGET};
use crate::ui::{Cut, Ui, position};

/// In field units.
pub struct Spotlight {
    culprit: Subject,
    breed: Breed,
    at: Vec2,
    radius: f32,
    /// How far it has closed in, from 0 to 1.
    closing: f32,
}

impl Spotlight {
    pub fn of(play: &Play, effects: &Effects) -> Option<Self> {
        let culprit =
            effects.culprit.filter(|_| matches!(play.outcome(), Some(Outcome::Lost(_))))?;
        let margin = Vec2::splat(culprit.radius);
        let at = position(culprit.at).clamp(margin, field::SIZE - margin);
        Some(Self {
            culprit,
            breed: play.breed_of(culprit.id, culprit.kind),
            at,
            radius: culprit.radius * 2.2,
            closing: ease::out(effects.recovery()),
        })
    }

    /// The field's `placement`, moved and if need be shrunk so that the light falls above `sheet_y`.
    pub fn clear_of(&self, ui: &mut Ui, placement: View, sheet_y: Option<f32>) -> View {
        let lag_s = if ui.reduced_motion { 0.001 } else { 0.06 };
        let bottom = ui.glide("culprit", "bottom", sheet_y.unwrap_or(ui.safe.bottom()), lag_s);
        let share = ui.glide("culprit", "moved", f32::from(sheet_y.is_some()), lag_s);
        let top = ui.safe.y + TARGET + 8.0;
        let room = Rect { y: top, h: (bottom - top).max(TARGET), ..ui.safe }.inset(8.0, 8.0);
        let scale = placement.scale.min(room.size().min_element() / (2.0 * self.radius));
        let (from, reach) = (placement.point(self.at), Vec2::splat(self.radius * scale));
        let to = from.max(room.point() + reach).min(room.point() + room.size() - reach);
        let scale = placement.scale + (scale - placement.scale) * share;
        View { offset: from.lerp(to, share) - self.at * scale, scale, opacity: 1.0 }
    }

    fn gap(&self) -> f32 {
        self.radius + 500.0 * (1.0 - self.closing)
    }

    /// Dims everything else.
    pub fn dim(&self, ui: &mut Ui) {
        let shade = Shape::disc(self.at, self.gap() + 2000.0).outline(2000.0).blurred(14.0);
        ui.canvas.fill(shade, HALO.fade(0.65 * self.closing));
    }

    /// Draws the culprit in its ring. This comes last, so that no sheet's shade falls on it.
    pub fn show(&self, ui: &mut Ui, effects: &Effects) {
        let Subject { kind, boss, radius, .. } = self.culprit;
        ui.canvas.fill(Shape::disc(self.at, self.gap()).outline(4.0), INK.fade(self.closing));
        let pose = cast::idle(kind, self.at, radius, ui.time_s * 3.0);
        ui.canvas.sprite(effects.cast.look(self.breed, boss).sprite, pose);
        ui.mark("culprit", centred(self.at, Vec2::splat(2.0 * self.radius)));
    }
}
