//! The puzzle as one of the games: its kinds of level, and what it means in the logs.

use gesture::{Gesture, Touch};
use play::{BuiltIn, Game, Input, Log, Reading, Rules, Terms, Turn, Turns};
use tables::schema::{Plays, events, plays, states};
use tables::{Ending, EventKind, Key, Line, Logs, Mode, Row, Table, Verdict, quantised};
use textfile::Problem;

use crate::bot::Bot;
use crate::{
    Action, Attempt, Board, Difficulty, Level, Move, Opening, Request, Run, Status, Tuning,
};

/// The `cause` of a board that reached END with too few stars for its run.
const TOO_FEW_STARS: &str = "stars";

impl Move {
    /// Its kind in `events.csv`.
    pub fn name(self) -> &'static str {
        self.kind().name()
    }

    fn kind(self) -> EventKind {
        match self {
            Self::Link(_) => EventKind::Link,
            Self::Restore(_) => EventKind::Restore,
            Self::Undo => EventKind::Undo,
            Self::Restart => EventKind::Restart,
            Self::Hint => EventKind::Hint,
        }
    }
}

impl Input for Action {
    const TABLE: Table = Table::Events;

    fn t_ms(&mut self) -> &mut f64 {
        match self {
            Self::Move(t_ms, ..) | Self::Gesture(t_ms, _) | Self::Solved(t_ms, _) => t_ms,
            Self::Touch(touch) => &mut touch.t_ms,
        }
    }

    fn log(self, log: &mut Log) {
        let t_ms = log.now_ms();
        match self {
            Self::Move(_, made, at) => {
                let row = log.event(made.kind()).point([events::x, events::y], at);
                if let Move::Link(cell) | Move::Restore(cell) = made {
                    row.put(events::detail, &*cell.to_string());
                }
            }
            Self::Touch(touch) if touch.is_finite() => {
                log.row().touch(quantised(Touch { t_ms, ..touch }));
            }
            Self::Gesture(_, gesture) => {
                let t_ms = (t_ms + gesture.t_ms).max(0.0);
                log.row().gesture(&Gesture { t_ms, ..gesture });
            }
            Self::Touch(_) | Self::Solved(..) => {}
        }
    }

    fn read(row: &Row) -> Result<Option<Self>, Problem> {
        let made = match row.text(events::kind).parse() {
            Ok(EventKind::Link) => Move::Link(row.text(events::detail).parse()?),
            Ok(EventKind::Restore) => Move::Restore(row.text(events::detail).parse()?),
            Ok(EventKind::Undo) => Move::Undo,
            Ok(EventKind::Restart) => Move::Restart,
            Ok(EventKind::Hint) => Move::Hint,
            _ => return Ok(None),
        };
        Ok(Some(Self::Move(row.number(events::t_ms)?, made, None)))
    }
}

impl Game for Attempt {
    const MODES: &[Mode] = &[Mode::PUZZLE];
    const KEYS: &[&str] = &["grid", "moves", "boards"];
    const IS_SEEDED: bool = false;
    const COLUMNS: &[Key<Plays>] = &[plays::code, plays::cause];
    const YIELDS: &[Table] = &[];
    type Lookup = ();

    fn open(text: &str) -> Result<Box<dyn play::Level>, Problem> {
        #[derive(serde::Deserialize)]
        struct Keys {
            /// A run's own reader names the misspelling.
            #[serde(alias = "board")]
            boards: Option<serde::de::IgnoredAny>,
        }
        Ok(match textfile::from_toml::<Keys>(text)?.boards {
            Some(_) => Box::new(Run::parse(text)?),
            None => Box::new(Level::parse(text)?),
        })
    }

    fn place(opening: &Opening) -> Option<usize> {
        opening.place
    }

    fn look_up(_: &mut Logs) -> Result<(), Problem> {
        Ok(())
    }

    fn read_setup(row: &Row, (): &mut (), _: BuiltIn) -> Reading<Opening> {
        // The logs do not say what a run asked for, but only that a board fell short of it.
        let is_short = row.text(plays::cause).eq_ignore_ascii_case(TOO_FEW_STARS);
        let stars_needed = if is_short { u8::MAX } else { 0 };
        Ok(Board::from_code(row.text(plays::code))
            .map(|board| Opening { stars_needed, ..Level::from(board).into() })
            .map_err(|error| format!("its `code` gives no board: {error}")))
    }

    fn log_setup(&self, Opening { level, .. }: &Opening, _: &Terms, log: &mut Log) {
        (log.play().put(plays::seed, level.seed).put(plays::code, &*level.board.code()))
            .put(plays::difficulty, level.difficulty.map(Difficulty::get));
        for cell in self.play().own_links() {
            Action::Move(0.0, Move::Restore(cell), None).log(log);
        }
    }

    fn log_state(&self, log: &mut Log) {
        let t_ms = log.now_ms();
        let row = log.row().put(states::t_ms, t_ms).put(states::score, self.play().score());
        row.put(states::resource, self.play().moves_left());
    }

    fn log_result(&self, row: Line<Plays>) {
        let class = (self.play().status() == Status::Won).then(|| self.play().value().class());
        row.put(plays::cause, self.is_short().then_some(TOO_FEW_STARS)).put(plays::class, class);
    }
}

fn simulate(opening: &Opening, turn: &mut Turn) -> Attempt {
    turn.play(opening, Bot::new(opening, turn)).rules().clone()
}

/// One board.
impl play::Level for Level {
    fn mode(&self) -> Mode {
        Mode::PUZZLE
    }

    fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    fn fingerprint(&self) -> String {
        self.board.code()
    }

    fn simulate(&self, turns: Turns) -> Result<Vec<Ending>, Problem> {
        turns.take(&self.fingerprint(), |turn| Ok(simulate(&self.clone().into(), turn).ending()))
    }
}

/// A fresh board of this grade for each seed.
impl play::Level for Difficulty {
    fn mode(&self) -> Mode {
        Mode::PUZZLE
    }

    fn name(&self) -> Option<&str> {
        None
    }

    fn fingerprint(&self) -> String {
        self.to_string()
    }

    fn simulate(&self, turns: Turns) -> Result<Vec<Ending>, Problem> {
        turns.take(&self.fingerprint(), |turn| {
            let level = crate::generate(Request::new(*self, turn.terms.seed), &Tuning::default());
            let level = level.map_err(|error| Problem::new(error.to_string()))?;
            Ok(simulate(&level.into(), turn).ending())
        })
    }
}

/// Each of its boards is a play of its own in the logs.
impl play::Level for Run {
    fn mode(&self) -> Mode {
        Mode::PUZZLE
    }

    fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    fn fingerprint(&self) -> String {
        self.boards.iter().map(Board::code).collect()
    }

    /// A bot gives up on the run at the first board that it cannot pass.
    fn simulate(&self, turns: Turns) -> Result<Vec<Ending>, Problem> {
        turns.take(&self.fingerprint(), |turn| {
            let boards = (0..).map_while(|place| {
                let mut opening = self.opening(place)?;
                opening.best = crate::solve(&opening.level.board).best.map(|best| best.value);
                simulate(&opening, turn).passed()
            });
            let passed = Vec::from_iter(boards);
            let outcome = if self.is_won(&passed) { Verdict::Won } else { Verdict::Quit };
            Ok(Ending { outcome, score: Self::total(&passed).0.into() })
        })
    }
}
