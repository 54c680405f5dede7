//! Typing a name. The system's keyboard is offered first; the game's own keys serve where there is
//! none, or when the player puts it away.

use super::Game;
use crate::gfx::{Rect, Sprite};
use crate::platform::{Key, Prompt};
use crate::ui::{Button, Cut, Ui, theme};

const PAGES: [&str; 2] = ["abcdefghijklmnopqrstuvwxyz", "1234567890àèéìòùäöüñç-.'&/"];
const KEYS: (usize, usize) = (6, 5);

/// A name while it is being typed.
pub struct Naming {
    text: String,
    /// In characters.
    limit: usize,
    page: usize,
    has_asked_the_system: bool,
}

/// How the typing ended.
pub enum Named {
    As(String),
    Cancelled,
}

impl Naming {
    pub fn new(text: &str, limit: usize) -> Self {
        Self { text: text.into(), limit, page: 0, has_asked_the_system: false }
    }

    /// Fills the screen, and takes Back. `picture` is of what is being named.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        game: &mut Game,
        title: &str,
        picture: Sprite,
    ) -> Option<Named> {
        if let Some(text) = ui.input.typed.take().filter(|text| !text.trim().is_empty()) {
            self.text.clear();
            self.add(text.trim().chars());
            return Some(Named::As(self.text.trim().into()));
        }
        ui.input.pasted.take().inspect(|text| self.add(text.trim().chars()));
        match ui.input.key().filter(|_| ui.live) {
            Some(Key::Backspace) => drop(self.text.pop()),
            Some(Key::Char(typed)) => self.add([typed]),
            _ => {}
        }
        let mut page = ui.page();
        ui.header(&mut page, title);
        let (label, name) = (ui.texts.get("done"), self.text.trim().to_owned());
        let done = Button::new("done", &label).with(Sprite::IconCheck).primary(true);
        let is_done = ui.button(done.enabled(!name.is_empty()), page.cut_bottom(60.0));
        page.cut_bottom(2.0 * theme::GAP);
        self.show_keys(ui, game, page.cut_bottom(page.w * 5.0 / 6.0));
        page.cut_bottom(theme::GAP + 4.0);
        let (well, shown) = (page.cut_bottom(page.h.min(72.0)), format!("{}_", self.text));
        let is_first_frame = !std::mem::replace(&mut self.has_asked_the_system, true);
        if ui.pressable("name", well, |ui| ui.well(&shown, well)) || is_first_frame {
            let (title, text, limit) = (title.into(), self.text.clone(), self.limit);
            let [accept, cancel] = ["done", "cancel"].map(|key| ui.texts.get(key));
            game.platform.ask_for_text(Prompt { title, text, limit, accept, cancel });
        }
        if page.h > 60.0 {
            ui.emblem(picture, page);
        }
        let is_cancelled = ui.live && ui.input.take_key(Key::Back);
        is_done.then_some(Named::As(name)).or(is_cancelled.then_some(Named::Cancelled))
    }

    fn add(&mut self, typed: impl IntoIterator<Item = char>) {
        let room = self.limit.saturating_sub(self.text.chars().count());
        self.text.extend(typed.into_iter().filter(|c| !c.is_control()).take(room));
    }

    fn show_keys(&mut self, ui: &mut Ui, game: &mut Game, area: Rect) {
        let place = |index| area.cell(KEYS, 0.0, index);
        let begins_a_word = self.text.is_empty() || self.text.ends_with([' ', '-']);
        for (index, key) in PAGES[self.page].chars().enumerate() {
            let key: String = if begins_a_word { key.to_uppercase().collect() } else { key.into() };
            if ui.letter_key(("key", index), place(index), &key, theme::INK) {
                self.add(key.chars());
            }
        }
        let last = KEYS.0 * KEYS.1 - 1;
        if ui.letter_key("more", place(last - 3), ["1à", "ab"][self.page], theme::SIGNAL) {
            self.page = 1 - self.page;
        }
        if ui.icon_key("space", place(last - 2), Sprite::IconSpace) {
            self.add([' ']);
        }
        if ui.icon_key("paste", place(last - 1), Sprite::IconPaste) {
            game.platform.paste();
        }
        if ui.icon_key("erase", place(last), Sprite::IconErase) {
            self.text.pop();
        }
    }
}
