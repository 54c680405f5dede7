//! Typing or pasting a puzzle code. It has its own keypad, so it needs no system keyboard.

use puzzle::{Board, CODE_ALPHABET, CODE_GROUP, CodeError, code_symbol};

use crate::audio::Cue;
use crate::gfx::{Colour, Rect, Shape, Sprite, Style};
use crate::organ::Organ;
use crate::platform::Key;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, DANGER, GAP, GOOD, INK, SIGNAL, SOFT_INK};
use crate::ui::{Button, Cut, Ui};

/// Longer than the code of any board.
const MOST_SYMBOLS: usize = 256;
const KEYPAD: (usize, usize) = (6, 6);
const KEY_GAP_DP: f32 = 1.5;

#[derive(Default)]
pub struct CodeEntry {
    symbols: String,
    /// Why the code was refused, when the player last tried it.
    error: Option<CodeError>,
}

impl CodeEntry {
    /// The screen with `text` pasted in. The code may stand anywhere in a message or a link.
    pub fn with(text: &str) -> Self {
        let words = text.split(|c: char| !(c.is_alphanumeric() || c == '-')).take(1000);
        let code = words.into_iter().find(|word| Board::from_code(word).is_ok()).unwrap_or(text);
        let symbols = code.chars().filter_map(code_symbol).take(MOST_SYMBOLS).collect();
        Self { symbols, error: Board::from_code(code).err() }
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
        let place = |index| area.cell(KEYPAD, KEY_GAP_DP, index);
        for (index, symbol) in CODE_ALPHABET.chars().enumerate() {
            let pressed = ui.pressable(("key", index), place(index), |ui| {
                let face = ui.glass(place(index).inset(1.5, 1.5));
                let ink = if symbol.is_ascii_digit() { SIGNAL } else { INK };
                ui.label(&symbol.to_string(), face, Style::bold(20.0, ink));
            });
            if pressed {
                self.press(Key::Char(symbol));
            }
        }
        let mut wide_key = |id, icon, index: usize| {
            let rect = place(index).combine_with(place(index + 1));
            ui.pressable(id, rect, |ui| {
                let face = ui.glass(rect.inset(1.5, 1.5));
                ui.icon(icon, face.center(), 26.0, INK);
            })
        };
        let paste = wide_key("paste", Sprite::IconPaste, CODE_ALPHABET.len());
        if wide_key("erase", Sprite::IconErase, CODE_ALPHABET.len() + 2) {
            self.press(Key::Backspace);
        }
        paste
    }
}

impl Screen for CodeEntry {
    fn name(&self) -> &'static str {
        "puzzle-code"
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        if let Some(text) = ui.input.pasted.take() {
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
        let side = page.w + KEY_GAP_DP;
        if self.show_keypad(ui, page.cut_bottom(side.min(page.h - 120.0).max(296.0))) {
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
        show_code(ui, &(self.grouped() + if board.is_ok() { "" } else { "_" }), middle);

        let label = ui.texts.get("play");
        let button = Button::new("play", &label).with(Sprite::IconPlay).primary(true);
        match ui.button(button.enabled(!self.symbols.is_empty()), action).then_some(board)? {
            Ok(board) => Some(Go::Instead(super::shared(board.into(), &game.save))),
            Err(error) => {
                self.error = Some(error);
                ui.cues.push(Cue::Refuse);
                None
            }
        }
    }
}

/// A code in a dark well, as large as fits.
pub fn show_code(ui: &mut Ui, code: &str, rect: Rect) {
    let well = Shape::rounded(rect, theme::RADIUS);
    ui.canvas.fill(well, Colour::BLACK.fade(0.4));
    ui.canvas.fill(well.outline(1.5), SIGNAL.fade(0.35));
    let room = rect.inset(14.0, 6.0);
    let size = (room.w * room.h / code.len() as f32).sqrt().clamp(9.0, 26.0);
    ui.block(code, room, Style::bold(size, INK));
}
