//! Draw: lines on the map become the primary roads.

use city::{Area, Pattern, Point};
use drive::Draft;
use gesture::Signal;

use super::desk::Desk;
use crate::game::Game;
use crate::gfx::{Colour, Rect, Sprite, Vec2, centred};
use crate::platform::Key;
use crate::screens::city::plan::Frame;
use crate::ui::theme::{self, BUTTON, GAP, TARGET};
use crate::ui::{Button, Cut, Ui, position};

/// A drawn line keeps points this far apart, in radii of the city.
const STROKE_STEP: f64 = 0.08;
const PEN: Colour = Colour::hex(0xe8345a);

#[derive(Default)]
pub struct Drawing {
    /// The line under the finger.
    stroke: Option<(u32, Vec<Point>)>,
}

impl Drawing {
    /// Fills the screen, and takes Back. True when the drawing is done.
    pub fn show(&mut self, ui: &mut Ui, game: &mut Game, desk: &mut Desk) -> bool {
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get("tool-draw"));
        let bar = page.cut_bottom(BUTTON + 4.0);
        let is_done = ui.choice(bar, &((), "done", Sprite::IconCheck), true).is_some();
        page.cut_bottom(GAP);
        let [undo, rub_out] = page.cut_bottom(TARGET + 2.0).columns(GAP);
        let mut tool = |key: &'static str, icon, rect, is_enabled| {
            let label = ui.texts.get(&format!("tool-{key}"));
            ui.button(Button::new(key, &label).with(icon).enabled(is_enabled), rect)
        };
        let has_lines = !desk.draft.params().drawn.is_empty();
        let undoes = tool("erase", Sprite::IconUndo, undo, desk.draft.can_undo());
        let rubs_out = tool("rub-out", Sprite::IconErase, rub_out, has_lines);

        // The canvas is the very square that a drawing spans, so that all of it takes the pen.
        let side = page.w.min(page.h - 60.0);
        let mut area = centred(page.center(), Vec2::new(page.w, side + 60.0));
        let canvas = area.cut_top(side).narrowed(side);
        ui.block(&ui.texts.get("draw-how"), area.inset(0.0, 6.0), theme::BODY);
        let line = self.show_canvas(ui, desk, canvas);
        desk.show_state(ui, canvas);
        if let Some(line) = line {
            desk.change(["draw", ""], ui, game, |draft| draft.draw(line));
        } else if undoes {
            desk.change(["undo", ""], ui, game, Draft::undo);
        } else if rubs_out {
            desk.change(["erase", ""], ui, game, Draft::rub_out);
        }
        is_done || (ui.live && ui.input.take_key(Key::Back))
    }

    /// Returns the line that has just been finished.
    fn show_canvas(&mut self, ui: &mut Ui, desk: &Desk, rect: Rect) -> Option<Vec<Point>> {
        let (city, plan) = desk.made.as_ref()?;
        let centre = city.centres.first().map_or(city.area().centre(), |centre| centre.at);
        let params = desk.draft.params();
        let ink = if params.pattern == Pattern::Drawn { PEN } else { PEN.fade(0.35) };
        let frame = plan.show(ui, rect, Area::around([centre]).grown(city.radius), |ui, frame| {
            let drawn = params.drawn.iter().map(|line| (line, ink));
            for (line, ink) in drawn.chain(self.stroke.iter().map(|(_, line)| (line, PEN))) {
                let line: Vec<_> = line.iter().map(|&at| centre + at * city.radius).collect();
                frame.path(ui, &line, 4.0, ink);
            }
        });
        self.follow_the_pen(ui, rect, frame)
    }

    fn follow_the_pen(&mut self, ui: &Ui, canvas: Rect, frame: Frame) -> Option<Vec<Point>> {
        let in_radii = |at| {
            let offset = (position(at) - frame.rect.center()) / (frame.rect.w / 2.0);
            let Vec2 { x, y } = offset.clamp(Vec2::NEG_ONE, Vec2::ONE);
            Point::new(x.into(), (-y).into())
        };
        let mut finished = None;
        for &signal in ui.input.signals.iter().filter(|_| ui.live) {
            match (signal, &mut self.stroke) {
                (Signal::Pressed { finger, at, .. }, _) if canvas.contains(position(at)) => {
                    self.stroke = Some((finger, vec![in_radii(at)]));
                }
                (Signal::Dragged { finger, to, .. }, Some((own, line))) if finger == *own => {
                    let is_far =
                        line.last().is_some_and(|last| last.distance(in_radii(to)) >= STROKE_STEP);
                    line.extend(is_far.then(|| in_radii(to)));
                }
                (Signal::Released { finger, .. }, Some((own, _))) if finger == *own => {
                    finished = self.stroke.take().map(|(_, line)| line);
                }
                (Signal::Cancelled { .. }, _) => self.stroke = None,
                _ => {}
            }
        }
        finished.filter(|line| line.len() > 1)
    }
}
