//! What each tab shows.

use grammar::{Detail, Kind, Specimen, Value};

use crate::game::Game;
use crate::gfx::{Align, Colour, Rect, Shape, Sprite, Style, centred, vec2};
use crate::rack::{Workbench, is_shipped};
use crate::ui::theme::{self, GAP, INK, SIGNAL, SOFT_INK, TARGET};
use crate::ui::{Cut, Slider, Sliders, Ui, shortened};

const SIZES: [(&str, [f32; 2]); 3] = [
    ("workshop-width", [4.0, 60.0]),
    ("workshop-height", [3.0, 90.0]),
    ("workshop-depth", [4.0, 60.0]),
];
/// What a colour can be changed to, besides its own.
const PAINTS: [u32; 12] = [
    0xf7f1e3, 0xf0cf8a, 0xf2a93b, 0xd9663f, 0xb5382f, 0xe88fa8, 0x8a6fc4, 0x48699a, 0x4fa8b8,
    0x4f9a55, 0x7a5b43, 0x4a4e5a,
];

/// A shipped grammar's name in the player's language, or else the file's.
pub fn title(ui: &Ui, specimen: &Specimen) -> String {
    if is_shipped(specimen) {
        ui.texts.get(&format!("model-{}", specimen.name()))
    } else {
        specimen.name().into()
    }
}

pub fn models(ui: &mut Ui, area: &mut Rect, bench: &mut Workbench, game: &mut Game) {
    let (mut next, shown) = (None, &bench.specimen);
    let shown = is_shipped(shown).then(|| (shown.kind(), shown.name()));
    for (kind, heading) in
        [(Kind::Building, "workshop-buildings"), (Kind::Plant, "workshop-plants")]
    {
        heading_of(ui, area, heading);
        let mut row = Rect::default();
        for (place, &(name, _)) in kind.shipped().iter().enumerate() {
            if place % 2 == 0 {
                row = area.cut_top(TARGET + 6.0).cut_top(TARGET);
            }
            let is_shown = shown == Some((kind, name));
            let label = ui.texts.get(&format!("model-{name}"));
            if ui.word_chip(
                (kind.name(), place),
                row.cell((2, 1), 6.0, place % 2),
                &label,
                is_shown,
            ) && !is_shown
            {
                next = Some(game.rack.take_shipped(kind, name));
            }
        }
    }
    heading_of(ui, area, "workshop-files");
    let mut chosen = None;
    for (place, name) in game.rack.files() {
        let row = area.cut_top(TARGET + 6.0).cut_top(TARGET);
        let name = shortened(name, theme::STRONG, row.w - 20.0);
        chosen = chosen.or(ui.word_chip(("file", place), row, &name, false).then_some(place));
    }
    if let Some(next) = next.or_else(|| chosen.map(|place| game.rack.take_at(place))) {
        game.rack.put(std::mem::replace(bench, next));
    }
    let text = [&*ui.texts.get("workshop-open"), &ui.texts.get("workshop-open-detail")];
    if ui.card("workshop-open", area.cut_top(60.0), Sprite::IconOpen, text) {
        game.platform.import();
    }
}

pub fn shape(ui: &mut Ui, area: &mut Rect, bench: &mut Workbench, sliders: &mut Sliders) {
    for (axis, (key, [least, most])) in SIZES.into_iter().enumerate() {
        let Some(mut size) = bench.specimen.size_m else { break };
        let value = size[axis];
        let (name, reading) = (&ui.texts.get(key), &format!("{value} m"));
        let range = [least.min(value), most.max(value)];
        let slider = Slider { number: axis, name, reading, value, range, step: 0.5, swatches: &[] };
        if let Some(metres) = sliders.show(ui, area, &slider) {
            size[axis] = metres;
            bench.change(|specimen| specimen.size_m = Some(size));
        }
    }
    let mut changed = None;
    for (number, variable) in (SIZES.len()..).zip(&bench.variables) {
        let (name, reading) = (&*variable.name, &variable.value.to_string());
        let slider = Slider {
            number,
            name,
            reading,
            value: 0.0,
            range: variable.range,
            step: variable.step,
            swatches: &[],
        };
        let value = match (variable.value, variable.own) {
            (Value::Number(value), _) => {
                sliders.show(ui, area, &Slider { value, ..slider }).map(Value::Number)
            }
            (Value::Colour(colour), Value::Colour(own)) => {
                let paints: Vec<_> =
                    [own].into_iter().chain(PAINTS.map(grammar::Colour::hex)).collect();
                let swatch =
                    |&grammar::Colour([r, g, b]): &_| Colour::hex(u32::from_be_bytes([0, r, g, b]));
                let swatches = &paints.iter().map(swatch).collect::<Vec<_>>();
                let value = paints.iter().rposition(|&paint| paint == colour).unwrap_or(0) as f32;
                let slider = Slider {
                    value,
                    range: [0.0, PAINTS.len() as f32],
                    step: 1.0,
                    swatches,
                    ..slider
                };
                sliders.show(ui, area, &slider).map(|place| Value::Colour(paints[place as usize]))
            }
            _ => None,
        };
        changed = changed.or(value.map(|value| (name.to_owned(), value)));
    }
    if let Some((name, value)) = changed {
        bench.set(&name, value);
    }
}

pub fn steps(ui: &mut Ui, area: &mut Rect, bench: &mut Workbench, sliders: &mut Sliders) {
    let (step, name) = (bench.step.unwrap_or(bench.steps), &ui.texts.get("workshop-step"));
    let (reading, range) = (&format!("{step} / {}", bench.steps), [0.0, bench.steps as f32]);
    let slider =
        Slider { number: 0, name, reading, value: step as f32, range, step: 1.0, swatches: &[] };
    if let Some(step) = sliders.show(ui, area, &slider) {
        bench.show_step(step as u32);
    }
    heading_of(ui, area, "workshop-detail");
    let mut chosen = bench.specimen.detail as usize;
    ui.tabs(
        &["workshop-far", "workshop-middle", "workshop-near"],
        &mut chosen,
        area.cut_top(TARGET),
    );
    if Detail::ALL[chosen] != bench.specimen.detail {
        bench.change(|specimen| specimen.detail = Detail::ALL[chosen]);
    }
    area.cut_top(GAP);
    let help = ui.texts.get(&format!("workshop-steps-{}", bench.specimen.kind().name()));
    ui.paragraph(&help, area, theme::SMALL);
}

pub fn rules(ui: &mut Ui, area: &mut Rect, bench: &mut Workbench) {
    let mut switched = None;
    for (place, rule) in bench.rules.iter().enumerate() {
        let rect = area.cut_top(TARGET + 10.0).cut_top(TARGET + 4.0);
        let face = |ui: &mut Ui| {
            if !ui.is_in_view(rect) {
                return;
            }
            let mut row = ui.glass(rect).inset(8.0, 7.0);
            let tick = centred(row.cut_left(36.0).center(), vec2(24.0, 24.0));
            ui.canvas.fill(Shape::rounded(tick, 7.0).outline(1.5), SOFT_INK.fade(0.7));
            if rule.is_on {
                ui.canvas.fill(Shape::rounded(tick, 7.0), SIGNAL);
                ui.icon(Sprite::IconCheck, tick.center(), 16.0, ui.organ.palette().dark);
            }
            let (mut lines, strength) = (row.inset(4.0, 0.0), if rule.is_on { 1.0 } else { 0.5 });
            let head = Style::bold(15.0, INK.fade(strength)).aligned(Align::Left);
            ui.label(&shortened(&rule.head, head, lines.w), lines.cut_top(20.0), head);
            let body = Style::regular(12.0, SOFT_INK.fade(strength)).aligned(Align::Left);
            ui.label(&shortened(&rule.successor, body, lines.w), lines, body);
        };
        if ui.pressable(("rule", place), rect, face) {
            switched = Some((place, !rule.is_on));
        }
    }
    if let Some((place, is_on)) = switched {
        bench.change(|specimen| specimen.switch(place, is_on));
    }
}

fn heading_of(ui: &mut Ui, area: &mut Rect, key: &str) {
    ui.label(
        &ui.texts.get(key),
        area.cut_top(26.0).inset(6.0, 0.0),
        theme::SMALL.aligned(Align::Left),
    );
}
