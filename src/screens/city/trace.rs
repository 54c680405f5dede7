//! One trial on the map: its route, its key and its figures.

use city::{Area, Point};
use drive::{Play, Trial};

use super::plan::Frame;
use super::{goals, hud};
use crate::gfx::{Colour, Rect, Shape, Sprite, Vec2, centred, ease, vec2};
use crate::texts::Texts;
use crate::ui::theme::{self, INK};
use crate::ui::{Cut, Ui};

const DRIVEN: Colour = Colour::hex(0xe8345a);
const BEST: Colour = Colour::hex(0x1f8fe0);

/// The trial's own target, or else all of them.
fn targets(play: &Play, trial: &Trial) -> std::ops::Range<usize> {
    trial.target.map_or(0..play.orders().targets as usize, |own| own..own + 1)
}

/// The box round all that is drawn of it.
pub fn area(play: &Play, trial: &Trial) -> Area {
    let ends = targets(play, trial).map(|index| play.targets()[index].at);
    let home = trial.shortest.is_empty().then(|| play.home());
    Area::around(trial.route.iter().chain(&trial.shortest).copied().chain(ends).chain(home))
}

/// The figures of a trial, each after the key of its caption.
pub fn measures(play: &Play, trial: &Trial, texts: &Texts) -> Vec<(&'static str, String)> {
    let percent = |share: f64| format!("{:.0}%", 100.0 * share);
    let seconds = ("measure-time", format!("{:.0} s", (trial.end_ms - trial.start_ms) / 1000.0));
    let driven = ("measure-driven", format!("{:.0} m", trial.route_m));
    if let Some(error_deg) = trial.error_deg() {
        let side = if error_deg < 0.0 { "measure-left" } else { "measure-right" };
        vec![(side, format!("{:.0}°", error_deg.abs())), driven, seconds]
    } else if trial.target.is_none() {
        let reached = targets(play, trial).filter(|&index| play.has_reached(index)).count();
        let key =
            if play.orders().task.has_a_search() { "measure-found" } else { "measure-reached" };
        let coverage = trial.coverage.map(|share| ("measure-coverage", percent(share)));
        let reached = (key, format!("{reached}/{}", play.orders().targets));
        [reached].into_iter().chain(coverage).chain([driven, seconds]).collect()
    } else {
        let ratio = trial
            .route_ratio()
            .map_or("–".into(), |ratio| format!("{}×", texts.number(ratio, 2)));
        let counts = [("measure-wrong", trial.wrong_turns), ("measure-stops", trial.stops)];
        [("measure-ratio", ratio), seconds]
            .into_iter()
            .chain(counts.map(|(key, n)| (key, n.to_string())))
            .collect()
    }
}

pub fn show_key(ui: &mut Ui, trial: &Trial, row: Rect) {
    let keys: &[_] = match (trial.bearings_deg, trial.shortest_m) {
        (Some(_), _) => &["key-pointed", "key-home"],
        (_, Some(_)) => &["key-driven", "key-shortest"],
        _ => &["key-driven"],
    };
    for (place, (key, (colour, width))) in
        keys.iter().zip([(DRIVEN, 4.0), (BEST, 10.0)]).enumerate()
    {
        let text = ui.texts.get(key);
        let mut cell =
            row.cell((keys.len(), 1), 0.0, place).narrowed(theme::SMALL.width(&text) + 34.0);
        let at = cell.cut_left(32.0).center();
        ui.canvas.fill(
            Shape::line(at - vec2(9.0, 0.0), at + vec2(7.0, 0.0), width),
            colour.mix(INK, 0.25),
        );
        ui.label(&text, cell, theme::SMALL);
    }
}

/// Draws a `share` of the route, and what it led to.
pub fn draw(ui: &mut Ui, frame: Frame, play: &Play, trial: &Trial, share: f32) {
    let Some(last) = trial.route.len().checked_sub(1) else { return };
    frame.path(ui, &trial.shortest, 11.0, BEST.mix(INK, 0.25));
    let driven = &trial.route[..=(last as f32 * (share * 1.2).min(1.0)) as usize];
    let at = driven[driven.len() - 1];
    frame.path(
        ui,
        driven,
        4.0,
        if trial.bearings_deg.is_some() { Colour::hex(0x4a4f63) } else { DRIVEN },
    );
    if let Some([true_deg, pointed_deg]) = trial.bearings_deg {
        let reach_m = at.distance(play.home()) * f64::from(ease::out((share - 0.84) / 0.16));
        for (deg, width, colour) in
            [(true_deg, 10.0, BEST.mix(INK, 0.25)), (pointed_deg, 4.0, DRIVEN)]
        {
            frame.path(ui, &[at, at + Point::from_bearing(deg) * reach_m], width, colour);
        }
    }
    match trial.shortest.first() {
        Some(&start) => ui.canvas.fill(Shape::disc(frame.place(start), 8.0), DRIVEN),
        None => goals::HOME.draw(ui, frame.place(play.home()), 13.0),
    }
    for index in targets(play, trial) {
        let at = frame.place(play.targets()[index].at);
        goals::look(play, index).draw(ui, at, 14.0);
        ui.mark(("target", index), centred(at, Vec2::splat(28.0)));
        if trial.target.is_none() && play.has_reached(index) {
            let corner = at + vec2(11.0, -11.0);
            ui.canvas.fill(Shape::disc(corner, 9.0), hud::PLATE);
            ui.icon(Sprite::IconCheck, corner, 13.0, theme::GOOD);
        }
    }
    let before = driven.iter().rev().find(|earlier| earlier.distance(at) > 2.0);
    if let Some(&before) = before.filter(|_| driven.len() <= last || !trial.is_complete) {
        frame.van(ui, [at, at - before], 36.0);
    }
}
