//! The four controls, and the parameters that each unfolds into.

use city::{Changes, Continent, Control, Dial, Params, Pattern, Sky, Style};

use crate::gfx::{Pose, Rect, Sprite};
use crate::ui::theme::TARGET;
use crate::ui::{Cut, Slider, Sliders, Ui};

const KEYS: [&str; 4] = ["size", "streets", "landmarks", "aids"];
/// A larger city is for the command line: a phone would take too long over it.
const MOST_SEGMENTS: f64 = 3000.0;

/// A parameter that is one of a few things.
struct Pick {
    key: &'static str,
    control: Control,
    names: fn() -> Vec<&'static str>,
    get: fn(&Params) -> usize,
    set: fn(&mut Params, usize),
}

macro_rules! pick {
    ($control:ident, $key:ident, $all:expr, $name:expr) => {
        Pick {
            key: stringify!($key),
            control: Control::$control,
            names: || $all.iter().copied().map($name).collect(),
            get: |params| $all.iter().position(|&choice| choice == params.$key).unwrap_or(0),
            set: |params, place| params.$key = $all[place],
        }
    };
}

const PICKS: [Pick; 6] = [
    Pick {
        // A continent brings its own land.
        set: |params, place| {
            Changes { continent: Some(Continent::ALL[place]), ..Changes::default() }
                .apply_to(params)
        },
        ..pick!(Size, continent, Continent::ALL, Continent::name)
    },
    pick!(Streets, pattern, Pattern::ALL, Pattern::name),
    pick!(Aids, sky, Sky::ALL, Sky::name),
    pick!(Aids, style, Style::ALL, Style::name),
    pick!(Aids, flat, [false, true], no_or_yes),
    pick!(Aids, river, [false, true], no_or_yes),
];

fn no_or_yes(answer: bool) -> &'static str {
    if answer { "yes" } else { "no" }
}

#[derive(Default)]
pub struct Knobs {
    sliders: Sliders,
    unfolded: Option<Control>,
}

impl Knobs {
    /// Cuts the rows off `area`. Returns the name of what was set, if anything was.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        area: &mut Rect,
        params: &mut Params,
    ) -> Option<&'static str> {
        let mut changed = None;
        for control in Control::ALL {
            changed = changed.or(self.show_control(ui, area, params, control));
            if self.unfolded == Some(control) {
                let mut inner = *area;
                inner.cut_left(14.0);
                for row in rows(ui, params, control) {
                    if let Some(value) = self.sliders.show(ui, &mut inner, &row.slider()) {
                        (row.set)(params, value);
                        changed = Some(row.key);
                    }
                }
                area.cut_top(inner.y - area.y + 6.0);
            }
        }
        changed
    }

    fn show_control(
        &mut self,
        ui: &mut Ui,
        area: &mut Rect,
        params: &mut Params,
        control: Control,
    ) -> Option<&'static str> {
        let (key, level, mut row) = (KEYS[control as usize], control.level(params), *area);
        let (least, most) = control.levels().into_inner();
        let fold = row.cut_right(TARGET + 4.0).cut_right(TARGET).cut_top(TARGET + 4.0);
        let is_unfolded = self.unfolded == Some(control);
        let turn = if is_unfolded { -1.0 } else { 1.0 } * std::f32::consts::FRAC_PI_2;
        let chevron = |ui: &mut Ui, ink| {
            ui.canvas
                .sprite(Sprite::IconNext, Pose::at(fold.center(), 20.0).turned(turn).tinted(ink))
        };
        if ui.chip(("unfold", control as usize), fold, is_unfolded, chevron) {
            self.unfolded = (!is_unfolded).then_some(control);
        }
        let reading = match level {
            None => ui.texts.get("control-custom"),
            Some(level) if control == Control::Streets => level.to_string(),
            Some(level) => ui.texts.get(&format!("control-{key}.level{level}")),
        };
        let slider = Slider {
            number: control as usize,
            name: &ui.texts.get(&format!("control-{key}")),
            reading: &reading,
            value: level.map_or(f32::from(least + most) / 2.0 + 0.01, f32::from),
            range: [least.into(), most.into()],
            step: 1.0,
            swatches: &[],
        };
        let wanted = self.sliders.show(ui, &mut row, &slider);
        area.cut_top(row.y - area.y);
        let landmarks = Control::Landmarks.level(params);
        control.set(params, wanted? as u8);
        if let Some(level) = landmarks.filter(|_| control == Control::Size) {
            Control::Landmarks.set(params, level);
        }
        Some(key)
    }
}

/// A parameter as it stands, whether it is a pick or a dial.
struct Row {
    number: usize,
    key: &'static str,
    name: String,
    reading: String,
    /// Its value, the least, the most, and the step.
    scale: [f64; 4],
    set: Box<Setter>,
}

type Setter = dyn Fn(&mut Params, f32);

impl Row {
    fn slider(&self) -> Slider<'_> {
        let [value, least, most, step] = self.scale.map(|number| number as f32);
        let (number, name, reading) = (self.number, &self.name, &self.reading);
        Slider { number, name, reading, value, range: [least, most], step, swatches: &[] }
    }
}

/// What a control unfolds into.
fn rows(ui: &Ui, params: &Params, control: Control) -> Vec<Row> {
    let row = |number, key, reading, scale, set| Row {
        number,
        key,
        name: ui.texts.get(&format!("param-{key}")),
        reading,
        scale,
        set,
    };
    let can_be_drawn = !params.drawn.is_empty();
    let mut rows = Vec::new();
    for (number, pick) in (10..).zip(&PICKS).filter(|(_, pick)| pick.control == control) {
        // A drawing takes the place of the pattern until it is rubbed out.
        if pick.key == "pattern" && params.pattern == Pattern::Drawn {
            continue;
        }
        let (mut names, place) = ((pick.names)(), (pick.get)(params));
        names.retain(|&name| can_be_drawn || name != Pattern::Drawn.name());
        let kind = if pick.key == "continent" { "continent" } else { "choice" };
        let reading = ui.texts.get(&format!("{kind}-{}", names[place]));
        let scale = [place as f64, 0.0, (names.len() - 1) as f64, 1.0];
        let set: Box<Setter> = Box::new(|params, place| (pick.set)(params, place as usize));
        rows.push(row(number, pick.key, reading, scale, set));
    }
    for (number, dial) in (20..).zip(&Dial::ALL).filter(|(_, dial)| dial.control == control) {
        let value = dial.get(params);
        let most = if dial.key == "segments" { MOST_SEGMENTS } else { dial.most };
        let reading = ui.texts.number(value, if dial.step < 1.0 { 2 } else { 0 });
        let set = Box::new(|params: &mut Params, value: f32| dial.set(params, value.into()));
        rows.push(row(number, dial.key, reading, [value, dial.least, most, dial.step], set));
    }
    rows
}
