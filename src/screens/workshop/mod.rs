//! The workshop: a plant or building to turn round, change, take apart and export.

mod panels;
mod turntable;

use grammar::{Kind, Specimen};

use self::turntable::Turntable;
use super::{Game, Go, Screen};
use crate::gfx::{Align, Colour, Rect, Shape, Sprite, Style};
use crate::organ::Organ;
use crate::platform::Watch;
use crate::rack::{Fault, Workbench};
use crate::scene::ScreenName;
use crate::ui::theme::{self, DANGER, GAP, INK, TARGET};
use crate::ui::{Button, Cut, Sliders, Ui, shortened};

const TABS: [&str; 4] = ["workshop-models", "workshop-shape", "workshop-steps", "workshop-rules"];
/// In a window this wide and no taller, the controls stand beside the model.
const WIDE_DP: f32 = 700.0;
const SIDE_PANEL_DP: f32 = 380.0;

pub struct Workshop {
    bench: Workbench,
    turntable: Turntable,
    sliders: Sliders,
    tab: usize,
    is_exporting: bool,
    is_resetting: bool,
}

impl Workshop {
    /// Opens on the list of models.
    pub fn new(game: &mut Game) -> Self {
        Self::on(game.rack.take_shipped(Kind::Building, "pagoda"), 0)
    }

    /// Opens on `specimen`, and follows its file if there is a `watch`.
    pub fn showing(specimen: Specimen, watch: Option<Watch>, game: &mut Game) -> Self {
        Self::on(game.rack.take(specimen, watch), 1)
    }

    fn on(bench: Workbench, tab: usize) -> Self {
        let (turntable, sliders) = Default::default();
        Self { bench, turntable, sliders, tab, is_exporting: false, is_resetting: false }
    }

    fn show_model(&mut self, ui: &mut Ui, game: &mut Game, frame: Rect) {
        let mut inside = frame.inset(14.0, 14.0);
        let mut buttons = inside.cut_bottom(TARGET);
        let [reseed, zoom] = [buttons.cut_right(TARGET), buttons.cut_left(TARGET)];
        self.turntable.steer(ui, frame);
        self.turntable.draw(ui, frame, &self.bench);
        if ui.button(Button::icon("workshop-reseed", Sprite::IconRestart), reseed) {
            let seed = game.seed() % 10_000;
            self.bench.change(|specimen| specimen.seed = seed);
        }
        let icon = if self.turntable.is_zoomed { Sprite::IconUndo } else { Sprite::IconPlus };
        self.turntable.is_zoomed ^= ui.button(Button::icon("workshop-zoom", icon), zoom);

        if let Some(fault) = self.bench.fault() {
            inside.cut_bottom(6.0);
            return show_fault(ui, inside, fault);
        }
        let triangles = self.bench.model.as_ref().map_or(0, |model| model.triangles());
        let seed = self.bench.specimen.seed.to_string();
        let caption =
            ui.texts.with("workshop-caption", [("n", triangles.into()), ("seed", seed.into())]);
        let style = Style::bold(12.0, Colour::hex(0x24404c)).aligned(Align::Left);
        ui.label(&caption, inside.inset(2.0, -2.0).cut_top(16.0), style);
    }

    fn show_export(&mut self, ui: &mut Ui, game: &mut Game) {
        let kind = self.bench.specimen.kind();
        let format = ui.sheet("workshop-export", &mut self.is_exporting, |ui, area| {
            ui.sheet_title(&ui.texts.get("export"), area);
            let mut chosen = None;
            for (place, format) in kind.formats().into_iter().enumerate() {
                let text =
                    [&*format!(".{format}"), &ui.texts.get(&format!("workshop-format-{format}"))];
                if ui.card(("format", place), area.cut_top(60.0), Sprite::IconShare, text) {
                    chosen = Some(format);
                }
                area.cut_top(6.0);
            }
            chosen
        });
        if let Some(format) = format {
            self.is_exporting = false;
            if let Some((name, bytes)) = self.bench.export(format) {
                game.platform.share_file(&name, &bytes);
            }
        }
    }
}

impl Screen for Workshop {
    fn name(&self) -> ScreenName {
        ScreenName::Workshop
    }

    fn organ(&self) -> Organ {
        Organ::Lungs
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        self.bench.follow_file(ui.input.now_ms);
        let is_wide = ui.safe.w > WIDE_DP && ui.safe.w > ui.safe.h;
        let mut page = if is_wide { ui.safe.inset(18.0, 12.0) } else { ui.page() };
        let title = panels::title(ui, &self.bench.specimen);
        let title = shortened(&title, Style { size: 16.0, ..theme::TITLE }, page.w - 120.0);
        let corner = ui.header(&mut page, &title);
        self.is_exporting |= ui.button(Button::icon("export", Sprite::IconShare), corner);

        let frame = match is_wide {
            true => page.cut_left(page.w - SIDE_PANEL_DP),
            false => page.cut_top((page.h * 0.56).min(page.h - 240.0)),
        };
        let _gap = if is_wide { page.cut_left(18.0) } else { page.cut_top(GAP) };
        self.show_model(ui, game, frame);
        ui.tabs(&TABS, &mut self.tab, page.cut_top(TARGET));
        page.cut_top(GAP);
        let (tab, bench, sliders) = (self.tab, &mut self.bench, &mut self.sliders);
        ui.scroll(("workshop-panel", tab), page, |ui, area| {
            match tab {
                0 => return panels::models(ui, area, bench, game),
                1 => panels::shape(ui, area, bench, sliders),
                2 => return panels::steps(ui, area, bench, sliders),
                _ => panels::rules(ui, area, bench),
            }
            let label = ui.texts.get("workshop-reset");
            let reset = Button::new("reset", &label).with(Sprite::IconUndo);
            self.is_resetting |= ui.button(reset.enabled(bench.is_changed()), area.cut_top(TARGET));
        });
        self.show_export(ui, game);
        let (question, warning) =
            (ui.texts.get("workshop-reset.question"), "workshop-reset.warning");
        if ui.confirm(&mut self.is_resetting, &question, warning, "discard") {
            self.bench.reset();
        }
        None
    }

    fn leave(&mut self, game: &mut Game) {
        game.rack.put(self.bench.take());
    }
}

/// An error over the last good model, with the line that it is about.
fn show_fault(ui: &mut Ui, mut room: Rect, fault: &Fault) {
    let (style, width) = (Style::regular(13.0, INK).aligned(Align::Left), room.w - 24.0);
    let quote_dp = if fault.line.is_some() { 24.0 } else { 0.0 };
    let most_lines = ((room.h - quote_dp - 16.0) / style.line_height()) as usize;
    let mut lines = style.wrap(&fault.message, width);
    let is_cut = lines.len() > most_lines;
    lines.truncate(most_lines);
    let card = room.cut_top(lines.len() as f32 * style.line_height() + quote_dp + 16.0);
    ui.canvas.fill(Shape::rounded(card, 12.0), Colour::hex(0x3a0c18));
    ui.canvas.fill(Shape::rounded(card, 12.0).outline(1.5), DANGER);
    let mut area = card.inset(12.0, 8.0);
    for (number, line) in (1..).zip(&lines) {
        let more = if is_cut && number == most_lines { "…" } else { "" };
        ui.label(&format!("{line}{more}"), area.cut_top(style.line_height()), style);
    }
    if let Some(line) = &fault.line {
        let style = Style::bold(13.0, theme::GOLD).aligned(Align::Left);
        ui.label(&shortened(line, style, width), area.cut_bottom(20.0), style);
    }
}
