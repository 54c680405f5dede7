//! The coach, who stands in for the briefing on the very first level. It works in field units.

use arcade::{Play, Swipe};

use super::{HALO, launcher};
use crate::gfx::{Rect, Shape, Style, Vec2, ease, vec2};
use crate::texts::Texts;
use crate::ui::theme::{GOLD, INK, SIGNAL};
use crate::ui::{Cut, Ui, position};

/// The player has caught on to launching once they have stopped this many.
const COACHED_KILLS: u32 = 2;
/// Each further lesson shows for this long, in play time.
const LESSON_S: f32 = 6.0;

#[derive(Default)]
pub struct Coach {
    caught_on_s: Option<f32>,
}

impl Coach {
    /// Teaches launching until the player has caught on; then the reserve, and then aiming.
    pub fn show(&mut self, ui: &mut Ui, play: &Play, clock_s: f32) {
        let now_s = (play.t_ms() / 1000.0) as f32;
        if play.score().killed >= COACHED_KILLS {
            self.caught_on_s.get_or_insert(now_s);
        }
        let lesson =
            self.caught_on_s.map_or(0, |since_s| 1 + ((now_s - since_s) / LESSON_S) as usize);
        let lessons = [teach_launching, teach_the_reserve, teach_aiming];
        for (place, teach) in lessons.into_iter().enumerate() {
            let shown = ui.glide(("lesson", place), "shown", f32::from(place == lesson), 0.15);
            if place == lesson && play.outcome().is_none() {
                let text = teach(ui, play, clock_s, shown);
                let size = if place == 0 { 27.0 } else { 23.0 };
                let style = Style::bold(size, INK.mix(SIGNAL, 0.2).fade(shown));
                ui.block(
                    &text,
                    Rect::new(40.0, 390.0, 400.0, 116.0),
                    style.haloed(HALO.fade(shown)),
                );
            }
        }
    }
}

pub fn reserve_rule(texts: &Texts) -> String {
    let numbers = [("n", Swipe::FULL_RESERVE.into()), ("points", Swipe::OVERDRAFT_POINTS.into())];
    texts.with("note-reserve", numbers)
}

/// A hand that swipes at the nearest germ.
fn teach_launching(ui: &mut Ui, play: &Play, clock_s: f32, shown: f32) -> String {
    let (from, t) = (position(Swipe::LAUNCHER) - vec2(0.0, 50.0), (clock_s / 1.3).fract());
    let germ = play.things().find(|thing| thing.kind.is_harmful());
    let way = germ.map_or(Vec2::NEG_Y, |germ| position(germ.at - Swipe::LAUNCHER).normalize());
    let to = from + way * 170.0 * ease::out(t * 1.6 - 0.2);
    ui.hand([from, to], 190.0, shown * (t * 8.0).min((1.0 - t) * 5.0).min(1.0));
    ui.texts.get("coach")
}

fn teach_the_reserve(ui: &mut Ui, _: &Play, clock_s: f32, shown: f32) -> String {
    let swell = 4.0 + 2.0 * (clock_s * 6.0).sin();
    let ring = Shape::pill(launcher::RESERVE.inset(-swell, -swell)).outline(4.0);
    ui.canvas.fill(ring, GOLD.fade(shown));
    reserve_rule(&ui.texts)
}

/// A hand that drags from side to side.
fn teach_aiming(ui: &mut Ui, _: &Play, clock_s: f32, shown: f32) -> String {
    let from = position(Swipe::LAUNCHER) - vec2(0.0, 170.0);
    ui.hand([from, from + Vec2::X * 110.0 * (clock_s * 2.2).sin()], 150.0, 0.8 * shown);
    ui.texts.get("note-aim")
}
