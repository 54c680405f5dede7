//! Marks the replay of a bot's play as that.

use crate::gfx::{Shape, Style};
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{DARK_INK, GOLD};
use crate::ui::{Cut, Ui};

pub struct OfABot(pub Box<dyn Screen>);

impl Screen for OfABot {
    fn name(&self) -> ScreenName {
        self.0.name()
    }

    fn organ(&self) -> Organ {
        self.0.organ()
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let go = self.0.show(ui, game);
        let (text, style) = (ui.texts.get("replay-of-a-bot"), Style::bold(11.0, DARK_INK));
        let tag = { ui.safe }.cut_bottom(14.0).narrowed(style.width(&text) + 20.0);
        ui.canvas.fill(Shape::pill(tag), GOLD);
        ui.label(&text, tag, style);
        go
    }

    fn leave(&mut self, game: &mut Game) {
        self.0.leave(game);
    }
}
