//! Draws one neuron, and the axon between two.

use std::f32::consts::PI;

use puzzle::Neuron;

use crate::gfx::ease::scatter;
use crate::gfx::{Canvas, Colour, Pose, Shape, Sprite, Style, Vec2, vec2};
use crate::ui::Ui;
use crate::ui::theme::{DARK_INK, INK, SIGNAL};

/// The sprite, with its dendrites, is this much wider than a cell.
const SPRITE_CELLS: f32 = 1.12;
const NAVY: Colour = Colour::hex(0x10275c);

/// How a neuron looks at this moment.
#[derive(Clone, Copy, Default)]
pub struct Look {
    pub centre: Vec2,
    /// The width of its cell.
    pub size: f32,
    /// From 0, asleep, to 1, lit.
    pub lit: f32,
    pub squash: f32,
    pub flash: f32,
    /// It is the head of a path that cannot go on.
    pub dazed: bool,
    /// Tells it from its neighbours, so that they do not wobble in step.
    pub variation: u32,
}

pub fn draw(ui: &mut Ui, neuron: Neuron, look: Look) {
    let Look { centre, size, lit, squash, flash, .. } = look;
    if size < 1.0 {
        return;
    }
    let phase = ui.time_s * (1.2 + scatter(look.variation, 1)) + scatter(look.variation, 2) * 6.0;
    let lean = (scatter(look.variation, 3) - 0.5) * 0.3;
    let body =
        Pose { squash, flash, ..Pose::at(centre, size * SPRITE_CELLS) }.wobbling(0.009, phase);
    let sprite = match neuron {
        Neuron::Start | Neuron::Plain | Neuron::Star => Sprite::NeuronPlain,
        Neuron::End => Sprite::NeuronEnd,
        Neuron::Bonus(amount) if amount < 0 => Sprite::NeuronLoss,
        Neuron::Bonus(_) => Sprite::NeuronGain,
        Neuron::Energy(_) => Sprite::NeuronEnergy,
        Neuron::Arrow(_) => Sprite::NeuronArrow,
        Neuron::Heal => Sprite::NeuronHeal,
    };
    ui.canvas.fill(Shape::glow(centre, size * 0.85), SIGNAL.light(0.4 * lit));
    ui.canvas.sprite(sprite, body.turned(lean).tinted(INK.fade(2.0 - 2.0 * lit)));
    ui.canvas.sprite(Sprite::NeuronLit, body.turned(lean).tinted(INK.fade(lit)));

    let ink = INK.mix(NAVY, lit);
    let mark = Pose { squash, ..Pose::at(centre, size * SPRITE_CELLS / 2.0) };
    let canvas = &mut ui.canvas;
    match neuron {
        _ if look.dazed => canvas.sprite(Sprite::FaceDazed, mark),
        Neuron::Plain if lit < 0.5 => canvas.sprite(Sprite::FaceAsleep, mark.turned(lean)),
        Neuron::Plain => {
            let blink = if (phase * 0.31).sin() > 0.997 { 0.25 } else { 0.0 };
            canvas.sprite(Sprite::FaceAwake, Pose { squash: squash + blink, ..mark }.turned(lean));
        }
        Neuron::Start => write(canvas, &ui.texts.get("start"), centre, size * 0.54, ink),
        Neuron::End => write(canvas, &ui.texts.get("end"), centre, size * 0.44, ink),
        Neuron::Bonus(amount) => write(canvas, &signed(amount), centre, size * 0.48, ink),
        Neuron::Energy(needed) => {
            let ink = DARK_INK.mix(NAVY, lit);
            let bolt = Pose::at(centre - vec2(0.0, size * 0.19), size * 0.19);
            canvas.sprite(Sprite::IconBolt, bolt.tinted(ink));
            write(canvas, &format!("={needed}"), centre + vec2(0.0, size * 0.05), size * 0.44, ink);
        }
        Neuron::Arrow(direction) => {
            let (x, y) = direction.offset();
            let turn = vec2(x.into(), y.into()).to_angle();
            canvas.sprite(Sprite::MarkArrow, mark.turned(turn).tinted(ink));
        }
        Neuron::Star => {
            let pose = Pose::at(centre, size * 0.52).turned(phase.sin() * 0.1);
            canvas.sprite(Sprite::StarGold, Pose { squash, ..pose });
        }
        Neuron::Heal => canvas.sprite(Sprite::MarkHeal, mark),
    }
}

/// With a true minus sign, which is as wide as a plus.
pub fn signed(amount: i32) -> String {
    format!("{amount:+}").replace('-', "−")
}

/// Writes on a neuron, as large as `width` allows.
fn write(canvas: &mut Canvas, text: &str, at: Vec2, width: f32, ink: Colour) {
    let size = (width / Style::bold(1.0, ink).width(text)).min(width * 0.66);
    canvas.text(text, at, Style::bold(size, ink));
}

/// The slightly bowed line from one neuron to a neighbour. It is the same line from either end.
#[derive(Clone, Copy)]
pub struct Axon {
    from: Vec2,
    to: Vec2,
    bow: Vec2,
}

impl Axon {
    pub fn new(from: Vec2, to: Vec2, variation: u32, time_s: f32) -> Self {
        let sway = scatter(variation, 4) - 0.5 + 0.12 * (time_s + variation as f32).sin();
        Self { from, to, bow: (to - from).abs().perp() * sway * 0.12 }
    }

    pub fn point(self, share: f32) -> Vec2 {
        self.from.lerp(self.to, share) + self.bow * (share * PI).sin()
    }

    /// Draws the first `reach` of it, `width` cells wide at its waist.
    pub fn draw(self, canvas: &mut Canvas, reach: f32, width: f32, blur: f32, colour: Colour) {
        let length = self.from.distance(self.to);
        // The ends lie inside the neurons, where they would show through.
        let (start, end) = (0.29, 0.71);
        let curve = |share: f32| {
            let share = start + (end - start) * share * reach;
            let flare = 1.0 + 16.0 * (share - 0.5).powi(2);
            (self.point(share), length * width * flare)
        };
        canvas.ribbon(curve, length * blur, colour);
    }

    /// Draws it carrying the signal.
    pub fn draw_lit(self, canvas: &mut Canvas, reach: f32, time_s: f32) {
        self.draw(canvas, reach, 0.2, 0.12, SIGNAL.light(0.4));
        self.draw(canvas, reach, 0.125, 0.0, SIGNAL.mix(NAVY, 0.12));
        self.draw(canvas, reach, 0.045, 0.02, INK);
        let pulse = self.point((time_s * 0.9).fract() * reach);
        canvas.fill(Shape::glow(pulse, self.from.distance(self.to) * 0.17), INK.light(0.9));
    }
}
