//! Generates a board a few steps a frame. Most take less time than the fade into this screen.

use campaign::Origin;
use puzzle::{GenerateError, Generator, Neuron, Request, Tuning};

use super::neuron::{self, Look};
use super::playing::Playing;
use crate::gfx::{Shape, View, vec2};
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::{Cut, Ui, theme};

/// Progress shows only after this long, so that a quick board does not flash it.
const PATIENCE_S: f32 = 0.3;

pub struct Growing {
    state: State,
    origin: Origin,
    age_s: f32,
}

enum State {
    Working(Box<Generator>),
    Done(Box<Playing>),
    Failed(GenerateError),
}

impl Growing {
    pub fn new(request: Request, origin: Origin) -> Self {
        let generator = Box::new(Generator::new(request, &Tuning::default()));
        Self { state: State::Working(generator), origin, age_s: 0.0 }
    }

    fn show_progress(&mut self, ui: &mut Ui, text: &str) {
        self.age_s += ui.dt_s;
        (ui.moving, ui.scene.settled) = (true, false);
        let opacity = (self.age_s - PATIENCE_S) * 4.0;
        ui.through(View { opacity, ..View::PLAIN }, |ui| {
            let mut page = ui.page();
            ui.header(&mut page, "");
            let centre = page.center() - vec2(0.0, 60.0);
            let ring = Shape::disc(centre, 62.0).outline(4.0).arc(self.age_s.fract());
            ui.canvas.fill(ring, theme::SIGNAL);
            neuron::draw(ui, Neuron::Plain, Look { centre, size: 100.0, ..Look::default() });
            page.cut_top(page.h / 2.0 + 24.0);
            ui.paragraph(text, &mut page, theme::BODY);
        });
    }
}

impl Screen for Growing {
    fn name(&self) -> ScreenName {
        match &self.state {
            State::Done(playing) => playing.name(),
            _ => ScreenName::Growing,
        }
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let text = match &mut self.state {
            State::Done(playing) => return playing.show(ui, game),
            State::Failed(error) => error.to_string(),
            State::Working(generator) => {
                match game.work(|| generator.step()) {
                    Some(Ok(level)) => {
                        self.state = State::Done(Playing::new(level, self.origin).into())
                    }
                    Some(Err(error)) => self.state = State::Failed(error),
                    None => {}
                }
                ui.texts.get("growing")
            }
        };
        self.show_progress(ui, &text);
        None
    }

    fn leave(&mut self, game: &mut Game) {
        if let State::Done(playing) = &mut self.state {
            playing.leave(game);
        }
    }
}
