//! What lies over the street: the errand, the clock, the turning ahead and the thumb.

use drive::{Outcome, Phase, Play, STEER_UNITS};

use super::goals;
use super::plan::{Frame, Plan};
use super::ride::Ride;
use crate::gfx::{Colour, Pose, Rect, Shape, Sprite, Style, Vec2, centred, vec2};
use crate::screens::field;
use crate::ui::theme::{self, DANGER, GOLD, INK, SIGNAL, TARGET};
use crate::ui::{Cut, Ui, position};

pub const PLATE: Colour = Colour::hex(0x0a2145);
/// The turnings of a junction show from this near.
const TURNINGS_M: f64 = 48.0;
/// The controls are explained again after the van has stood for this long.
const HINT_AFTER_S: f32 = 1.6;
const SMALL_MAP_M: f64 = 170.0;

#[derive(Default)]
pub struct Hud {
    halted_s: f32,
}

impl Hud {
    pub fn show(&mut self, ui: &mut Ui, plan: &Plan, ride: &Ride, mut page: Rect) {
        let play = ride.play();
        let mut bar = page.cut_top(TARGET);
        ui.canvas.fill(Shape::rounded(bar.cut_left(TARGET), theme::RADIUS), PLATE);
        show_clock(ui, play, bar.cut_right(TARGET));
        show_errand(ui, play, bar.inset(8.0, 0.0));
        show_targets(ui, play, page.cut_top(40.0));
        if play.phase() == Phase::Explore && play.orders().map {
            let side = (page.w * 0.36).min(150.0);
            let around = city::Area::around([ride.pose()[0]]).grown(SMALL_MAP_M);
            plan.show(ui, page.cut_top(side).cut_right(side), around, |ui, frame| {
                let hidden =
                    play.targets().iter().enumerate().filter(|(_, target)| !target.is_done);
                for (index, target) in hidden {
                    goals::look(play, index).draw(ui, frame.within(target.at, 10.0), 9.0);
                }
                frame.van(ui, ride.pose(), 26.0);
            });
        }
        let is_halted = play.is_driving() && play.van().speed_m_s < 0.5;
        self.halted_s = if is_halted { self.halted_s + ui.dt_s } else { 0.0 };
        let hint = match play.phase() {
            Phase::Point(_) => Some("point-how"),
            _ if !is_halted => None,
            _ if play.grip().is_some() => (self.halted_s > 0.5
                && play.van().turn_ahead_deg().is_none())
            .then_some(if ride.is_tilted { "drive-choose-tilt" } else { "drive-choose" }),
            _ => (self.halted_s > HINT_AFTER_S || play.t_ms() < 3000.0).then_some("drive-hold"),
        };
        if let Some(key) = hint {
            let (text, style) = (ui.texts.get(key), Style::bold(16.0, INK));
            let rect = page
                .cut_bottom(if play.is_driving() { 50.0 } else { 110.0 })
                .cut_top(40.0)
                .narrowed(style.width(&text) + 36.0);
            ui.canvas.fill(Shape::pill(rect), PLATE.fade(0.8));
            ui.label(&text, rect.inset(12.0, 0.0), style);
        }
        if let Phase::Point(_) = play.phase() {
            let at = ui.canvas.bounds().center() + vec2(0.0, 30.0 + 5.0 * (ui.time_s * 3.0).sin());
            ui.canvas.sprite(Sprite::Pointer, Pose::at(at, 120.0));
        }
        show_turnings(ui, play, ui.canvas.bounds().center() - vec2(0.0, ui.safe.h * 0.2));
        show_thumb(ui, play);
    }
}

fn show_errand(ui: &mut Ui, play: &Play, mut rect: Rect) {
    let has_objects = play.orders().task.rules().has_objects();
    let (key, target) = match play.phase() {
        Phase::Study | Phase::Explore => ("errand-explore", None),
        Phase::Follow(target) if target == play.orders().targets as usize => {
            ("errand-home", Some(target))
        }
        Phase::Follow(target) => ("errand-follow", Some(target)),
        Phase::Recall(target) if has_objects => ("errand-return", Some(target)),
        Phase::Recall(target) => ("errand-patient", Some(target)),
        Phase::Visit(target) if has_objects && !play.targets()[target].is_done => {
            ("errand-remember", Some(target))
        }
        Phase::Visit(target) => ("errand-arrived", Some(target)),
        Phase::Point(_) => ("errand-point", Some(usize::MAX)),
        Phase::Over(outcome) => (headline(Some(outcome)), None),
    };
    let look = target.map(|target| goals::look(play, target));
    let object =
        look.and_then(|look| look.object).map(|name| ui.texts.get(&format!("object-{name}")));
    let number = look.map_or(0, |look| look.number);
    let text =
        ui.texts.with(key, [("n", number.into()), ("object", object.unwrap_or_default().into())]);
    ui.canvas.fill(Shape::pill(rect), PLATE.fade(0.85));
    look.inspect(|look| look.draw(ui, rect.cut_left(42.0).center() + vec2(3.0, 0.0), 18.0));
    ui.block(&text, rect.inset(10.0, 3.0), Style::bold(16.0, INK));
}

/// The key of the words for how a play ended.
pub fn headline(outcome: Option<Outcome>) -> &'static str {
    match outcome {
        Some(Outcome::Won) => "drive-won",
        Some(Outcome::TooSlow) => "drive-too-slow",
        Some(Outcome::Astray) => "drive-astray",
        None => "level-quit",
    }
}

/// Whichever limit is running: that on driving, or in gold that on a study or a pointing.
pub fn show_clock(ui: &mut Ui, play: &Play, rect: Rect) {
    let (clock, calm) = play.thought_ms().map_or((play.clock_ms(), SIGNAL), |clock| (clock, GOLD));
    let ([allowed_ms, left_ms], dial) = (clock, Shape::disc(rect.center(), TARGET / 2.0));
    let (seconds, share) = ((left_ms / 1000.0).ceil() as u32, (left_ms / allowed_ms) as f32);
    ui.canvas.fill(dial, PLATE.fade(0.85));
    ui.canvas.fill(dial.outline(3.5).arc(share), if share < 0.2 { DANGER } else { calm });
    ui.label(
        &format!("{}:{:02}", seconds / 60, seconds % 60),
        rect.inset(5.0, 0.0),
        Style::bold(14.0, INK),
    );
}

fn show_targets(ui: &mut Ui, play: &Play, row: Rect) {
    let count = play.orders().targets as usize;
    let row = row.narrowed(30.0 * count as f32);
    for (index, target) in play.targets().iter().take(count).enumerate() {
        let at = row.cell((count, 1), 0.0, index).center();
        let done = ui.glide(("target", index), "done", f32::from(target.is_done), 0.1);
        goals::look(play, index).draw(ui, at, 12.0);
        ui.canvas.fill(Shape::disc(at, 12.5 * done), PLATE);
        ui.icon(Sprite::IconCheck, at, 16.0 * done, theme::GOOD);
    }
}

/// The ways on from the junction ahead, with the one that the van will take lit.
fn show_turnings(ui: &mut Ui, play: &Play, at: Vec2) {
    let (van, turnings): (_, Vec<_>) =
        (play.van(), play.van().turnings_deg(play.streets()).collect());
    let is_due = play.is_driving() && turnings.len() > 1 && van.remaining_m() < TURNINGS_M;
    let shown = ui.glide("turnings", "shown", f32::from(is_due), 0.08) * f32::from(is_due);
    ui.canvas.fill(Shape::disc(at, 38.0), PLATE.fade(0.6 * shown));
    for is_lit in [false, true] {
        let colour = if is_lit { GOLD } else { Colour::hex(0x9fb2cf) }.fade(shown);
        for &deg in turnings.iter().filter(|&&deg| (van.turn_ahead_deg() == Some(deg)) == is_lit) {
            let way = Vec2::from_angle(deg.to_radians() as f32).rotate(Vec2::NEG_Y);
            ui.canvas.fill(Shape::line(at + vec2(0.0, 24.0), at, 7.0), colour);
            ui.canvas.fill(Shape::line(at, at + way * 22.0, 7.0), colour);
            for side in [-1.0, 1.0].into_iter().filter(|_| is_lit) {
                ui.canvas.fill(
                    Shape::line(at + way * 27.0, at + way * 17.0 + way.perp() * 9.0 * side, 6.0),
                    colour,
                );
            }
        }
    }
}

fn show_thumb(ui: &mut Ui, play: &Play) {
    let Some((_, [anchor, at])) = play.grip().filter(|_| play.is_driving()) else { return };
    ui.through(field::placement(ui.safe), |ui| {
        let track =
            Shape::pill(centred(vec2(anchor.x, at.y), vec2(2.0 * STEER_UNITS + 64.0, 64.0)));
        ui.canvas.fill(track, PLATE.fade(0.25));
        ui.canvas.fill(track.outline(2.0), INK.fade(0.45));
        ui.canvas.fill(Shape::disc(position(at), 27.0), INK.fade(0.55));
    });
}

impl Frame {
    /// The van, at a place and with a heading.
    pub fn van(&self, ui: &mut Ui, [at, heading]: [city::Point; 2], width: f32) {
        let pose =
            Pose::at(self.place(at), width).turned(heading.bearing_deg().to_radians() as f32);
        ui.canvas.sprite(Sprite::VanTop, pose);
    }
}
