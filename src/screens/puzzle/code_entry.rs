//! Typing or pasting a puzzle code. It has its own keypad, so it needs no system keyboard.

use puzzle::{Board, CODE_ALPHABET, CODE_GROUP, CodeError, code_symbol};

use crate::audio::Cue;
use crate::catalog::{MOST_SYMBOLS, code_in};
use crate::gfx::{Rect, Sprite};
use crate::level_id::LevelId;
use crate::organ::Organ;
use crate::platform::Key;
use crate::route::Route;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Next, Screen};
use crate::ui::theme::{self, DANGER, GAP, GOOD, INK, SIGNAL, SOFT_INK};
use crate::ui::{Button, Cut, Ui};

const KEYPAD: (usize, usize) = (6, 6);

#[derive(Default)]
pub struct CodeEntry {
    symbols: String,
    /// Why the code was refused, when the player last tried it.
    error: Option<CodeError>,
}

impl CodeEntry {
    /// The screen with the code in `text` typed in, however broken it is.
    pub fn with(text: &str) -> Self {
        let (code, board) = code_in(text);
        let symbols = code.chars().filter_map(code_symbol).take(MOST_SYMBOLS).collect();
        Self { symbols, error: board.err() }
    }

    fn press(&mut self, key: Key) {
        match key {
            Key::Backspace => drop(self.symbols.pop()),
            Key::Char(typed) if self.symbols.len() < MOST_SYMBOLS => {
                self.symbols.extend(code_symbol(typed))
            }
            _ => return,
        }
        self.error = None;
    }

    fn grouped(&self) -> String {
        let groups = self.symbols.as_bytes().chunks(CODE_GROUP).map(String::from_utf8_lossy);
        groups.collect::<Vec<_>>().join("-")
    }

    /// Returns whether Paste was pressed.
    fn show_keypad(&mut self, ui: &mut Ui, area: Rect) -> bool {
        let place = |index| area.cell(KEYPAD, 0.0, index);
        for (index, symbol) in CODE_ALPHABET.chars().enumerate() {
            let ink = if symbol.is_ascii_digit() { SIGNAL } else { INK };
            if ui.letter_key(("key", index), place(index), &symbol.to_string(), ink) {
                self.press(Key::Char(symbol));
            }
        }
        let after = |steps: usize| place(CODE_ALPHABET.len() + steps);
        let paste = ui.icon_key("paste", after(0).combine_with(after(1)), Sprite::IconPaste);
        if ui.icon_key("clear", after(2), Sprite::IconBin) {
            *self = Self::default();
        }
        if ui.icon_key("erase", after(3), Sprite::IconErase) {
            self.press(Key::Backspace);
        }
        paste
    }
}

impl Screen for CodeEntry {
    fn name(&self) -> ScreenName {
        ScreenName::PuzzleCode
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        if let Some(text) = ui.input.pasted.take() {
            if let Some(route) = Route::in_message(&text) {
                return Some(Go::Restart(route));
            }
            *self = Self::with(&text);
        }
        ui.input.key().filter(|_| ui.live).inspect(|&key| self.press(key));
        let mut page = ui.page();
        let corner = ui.header(&mut page, &ui.texts.get("enter-code"));
        if ui.button(Button::icon("open", Sprite::IconOpen), corner) {
            game.platform.import();
        }
        let (roomy, board) = (page.h > 600.0, Board::from_code(&self.symbols));
        let action = page.cut_bottom(if roomy { 62.0 } else { 50.0 });
        page.cut_bottom(if roomy { 2.0 * GAP } else { 8.0 });
        if self.show_keypad(ui, page.cut_bottom(page.w.min(page.h - 120.0).max(296.0))) {
            game.platform.paste();
        }
        let mut middle = page.inset(0.0, ((page.h - 190.0) / 2.0).max(0.0));
        let (key, colour) = match self.error {
            _ if board.is_ok() => ("code-valid", GOOD),
            None => ("code-prompt", SOFT_INK),
            Some(CodeError::TooShort) => ("code-too-short", DANGER),
            Some(CodeError::Newer) => ("code-newer", DANGER),
            Some(CodeError::Typo) => ("code-typo", DANGER),
            Some(CodeError::TooLong | CodeError::BadSymbol { .. }) => ("code-none", DANGER),
        };
        let style = theme::BODY.coloured(colour.mix(INK, 0.3));
        ui.block(&ui.texts.get(key), middle.cut_bottom(if roomy { 64.0 } else { 46.0 }), style);
        ui.well(&(self.grouped() + if board.is_ok() { "" } else { "_" }), middle);

        let label = ui.texts.get("play");
        let button = Button::new("play", &label).with(Sprite::IconPlay).primary(true);
        match ui.button(button.enabled(!self.symbols.is_empty()), action).then_some(board)? {
            Ok(board) => {
                Some(Go::Instead(Next::Own(super::shared(LevelId::PuzzleCode, board.into(), game))))
            }
            Err(error) => {
                self.error = Some(error);
                ui.cues.push(Cue::Refuse);
                None
            }
        }
    }
}
