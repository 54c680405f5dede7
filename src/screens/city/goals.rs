//! How the tasks and their targets look.

use drive::{Play, TaskId};

use crate::gfx::{Colour, Shape, Sprite, Style, Vec2};
use crate::texts::Texts;
use crate::ui::Ui;
use crate::ui::theme::{DARK_INK, INK};

const COLOURS: [u32; 6] = [0xff6b7d, 0xffd23e, 0x4fd8ff, 0x62f0a6, 0xd9a6ff, 0xffa14a];
const OBJECTS: [(&str, Sprite); 6] = [
    ("pills", Sprite::IconPill),
    ("plasters", Sprite::IconPlaster),
    ("water", Sprite::IconDrop),
    ("thermometer", Sprite::IconThermometer),
    ("sample", Sprite::IconFlask),
    ("vaccine", Sprite::IconShield),
];

pub fn icon(task: TaskId) -> Sprite {
    Sprite::called(task.rules().icon())
}

/// What to say if the city has no room for legs of the length that was asked for.
pub fn leg_warning(play: &Play, texts: &Texts) -> Option<String> {
    let found_m = (play.unmet_leg_m()? / 10.0).round() * 10.0;
    Some(
        texts.with("leg-unmet", [("asked", play.orders().leg_m.into()), ("found", found_m.into())]),
    )
}

/// A target is told by its icon or number, as well as by its colour.
#[derive(Clone, Copy)]
pub struct Look {
    pub colour: Colour,
    /// Without one it shows its number.
    icon: Option<Sprite>,
    pub number: usize,
    /// What it is, in a task with objects.
    pub object: Option<&'static str>,
}

pub const HOME: Look = Look { colour: INK, icon: Some(Sprite::IconHome), number: 0, object: None };

pub fn look(play: &Play, target: usize) -> Look {
    let Some(&(object, icon)) =
        OBJECTS.get(target).filter(|_| target < play.orders().targets as usize)
    else {
        return HOME;
    };
    let (icon, object) = play.orders().task.rules().has_objects().then_some((icon, object)).unzip();
    Look { colour: Colour::hex(COLOURS[target]), icon, number: target + 1, object }
}

impl Look {
    pub fn draw(self, ui: &mut Ui, at: Vec2, radius: f32) {
        ui.canvas.fill(
            Shape::disc(at + Vec2::Y * 1.5, radius + 1.0).blurred(3.0),
            Colour::BLACK.fade(0.4),
        );
        ui.canvas.fill(Shape::disc(at, radius), DARK_INK);
        ui.canvas.shade(Shape::disc(at, radius * 0.88), self.colour.mix(INK, 0.35), self.colour);
        match self.icon {
            Some(icon) => ui.icon(icon, at, radius * 1.2, DARK_INK),
            None => {
                ui.canvas.text(&self.number.to_string(), at, Style::bold(radius * 1.2, DARK_INK))
            }
        }
    }
}
