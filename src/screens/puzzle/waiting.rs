//! The sheet of boards that were begun and not finished.

use campaign::Puzzles;
use puzzle::{Cell, Play};

use super::playing::Playing;
use crate::gfx::{Align, Rect, Shape, Sprite, vec2};
use crate::screens::{Game, Go};
use crate::ui::theme::{self, INK, SIGNAL, TARGET};
use crate::ui::{Button, Cut, Ui, shortened};

#[derive(Default)]
pub struct Waiting {
    is_open: bool,
    boards: Vec<Playing>,
    /// The code of the board that the player last asked to delete.
    doomed: String,
    is_confirming: bool,
}

impl Waiting {
    /// Goes on with the only board, or else lets the player choose.
    pub fn go_on(&mut self, puzzles: &Puzzles) -> Option<Go> {
        self.boards = puzzles.begun().filter_map(|kept| Playing::resume(kept, puzzles)).collect();
        self.is_open = self.boards.len() > 1;
        if self.is_open { None } else { self.boards.pop().map(Go::to) }
    }

    pub fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let mut is_shown = self.is_open && !self.is_confirming;
        let chosen = ui.sheet("waiting", &mut is_shown, |ui, area| {
            ui.sheet_title(&ui.texts.get("unfinished"), area);
            let mut chosen = None;
            for (place, board) in self.boards.iter().enumerate() {
                let mut row = area.cut_top(76.0).inset(0.0, 4.0);
                if !ui.is_in_view(row) {
                    continue;
                }
                let bin = Button::icon(("discard", place), Sprite::IconBin);
                if ui.button(bin, row.cut_right(TARGET).inset(0.0, 10.0)) {
                    chosen = Some((place, true));
                }
                row.cut_right(6.0);
                if ui.pressable(("board", place), row, |ui| draw_row(ui, board, row)) {
                    chosen = Some((place, false));
                }
            }
            chosen
        });
        self.is_open &= is_shown || self.is_confirming;
        let question = ui.texts.get("discard-board");
        if ui.confirm(&mut self.is_confirming, &question, "discard-board-warning", "delete") {
            game.save.player.puzzles.drop_board(&self.doomed);
            self.boards.retain(|board| board.play().board().code() != self.doomed);
            self.is_open = !self.boards.is_empty();
        }
        let (place, is_doomed) = chosen?;
        if is_doomed {
            (self.doomed, self.is_confirming) = (self.boards[place].play().board().code(), true);
            return None;
        }
        self.is_open = false;
        Some(Go::to(self.boards.remove(place)))
    }
}

fn draw_row(ui: &mut Ui, board: &Playing, rect: Rect) {
    let (mut row, play) = (ui.glass(rect).inset(10.0, 8.0), board.play());
    draw_path(ui, play, row.cut_left(row.h));
    row.cut_left(10.0);
    let style = theme::STRONG.aligned(Align::Left);
    ui.label(&shortened(&board.title(&ui.texts), style, row.w * 1.3), row.cut_top(28.0), style);
    let values =
        [("lit", play.path().len().into()), ("all", play.board().neurons().count().into())];
    ui.label(&ui.texts.with("lit-of", values), row, theme::SMALL.aligned(Align::Left));
}

/// The board in miniature.
fn draw_path(ui: &mut Ui, play: &Play, rect: Rect) {
    let place = |cell: Cell| vec2(cell.column.into(), cell.row.into());
    let cells = || play.board().neurons().map(|(cell, _)| cell);
    let last = cells().map(place).fold(vec2(0.0, 0.0), |far, at| far.max(at));
    let pitch = rect.h / (last.max_element() + 1.0);
    let centre = |cell| rect.center() + (place(cell) - last / 2.0) * pitch;
    cells().for_each(|cell| ui.canvas.fill(Shape::disc(centre(cell), pitch * 0.2), INK.fade(0.4)));
    for link in play.path().windows(2) {
        ui.canvas.fill(Shape::line(centre(link[0]), centre(link[1]), pitch * 0.36), SIGNAL);
    }
    ui.canvas.fill(Shape::disc(centre(play.head()), pitch * 0.36), INK);
}
