//! Recording a puzzle. Its layout depends on the screen, so it replays from moves, not touches.

use gesture::Point;
use puzzle::{Level, Play, Status};

use super::{EventRow, Recorder, SAMPLE_MS};
use crate::{Ending, Mode, PuzzleMove, Table};

impl Recorder {
    /// Begins a play of one board, with the links that `play` has already.
    pub fn begin_puzzle(&mut self, id: &str, level: &Level, play: &Play, t_ms: f64) {
        self.begin(id, Mode::Puzzle, level.seed, t_ms);
        if let Some(open) = &mut self.open {
            open.difficulty = level.difficulty.map(puzzle::Difficulty::get);
        }
        for cell in play.own_links() {
            self.puzzle_move(PuzzleMove::Restore(cell), None, t_ms);
        }
    }

    /// Records a move that the rules accepted, and where the finger was, in field units.
    pub fn puzzle_move(&mut self, made: PuzzleMove, at: Option<Point>, t_ms: f64) {
        let detail = &match made {
            PuzzleMove::Link(cell) | PuzzleMove::Restore(cell) => cell.to_string(),
            _ => String::new(),
        };
        self.event(EventRow { t_ms, kind: made.name(), at, detail, ..EventRow::default() });
    }

    /// Samples the puzzle's state if a sample is due. Time in which this is not called has none.
    pub fn sample_puzzle(&mut self, play: &Play, t_ms: f64) {
        let Some(open) = &mut self.open else { return };
        let elapsed_ms = t_ms - open.start_ms;
        if elapsed_ms >= open.next_sample_ms {
            open.next_sample_ms = (libm::floor(elapsed_ms / SAMPLE_MS) + 1.0) * SAMPLE_MS;
            let line = self.play_line(Table::States).number(t_ms).text("");
            line.number(play.score()).number(play.moves_left()).end();
        }
    }

    /// Ends the play as it stands: won, lost, or quit.
    pub fn end_puzzle(&mut self, play: &Play, t_ms: f64) {
        let Some((line, open)) = self.close(Ending::of_puzzle(play), t_ms) else { return };
        let class = (play.status() == Status::Won).then(|| play.value().class());
        let line = line.text("").text("").text("").text("").text("").text("");
        line.text(&play.board().code()).maybe(open.difficulty).maybe(class).end();
    }
}
