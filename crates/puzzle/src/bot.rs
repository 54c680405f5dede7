//! A bot that plays the neuron puzzle by tapping: it tries paths, backs up, and runs out of patience.

use std::collections::VecDeque;

use gesture::{Gesture, Phase, Point, Recogniser, Signal, Touch};
use play::{Options, Rules, Skill, Traits, Turn};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use tables::{FIELD, quantised};

use crate::{Action, Attempt, Cell, Direction, Hint, Move, Opening, Status, Value};

/// The bot's own screen: a board that fills this much of the field, over a row of buttons.
const BOARD_SIZE: Point = Point::new(440.0, 550.0);
const BUTTONS_Y: f32 = 745.0;
/// After this many hints it tries again by itself.
const HINTS_AT_ONCE: u32 = 6;
const PRESS_MS: f64 = 70.0;
/// How long the idle bot looks at the board before it leaves.
const IDLE_MS: f64 = 30_000.0;

/// How a skill goes about a board.
struct Habits {
    /// The links that it tries before it asks for help.
    patience: u32,
    hints: u32,
    /// The chance of being content with a solution that is not perfect.
    contentment: f32,
    /// How much chance, in exits, blurs its liking for neurons that have few.
    whim: f32,
}

/// Its search is recursive, so it works out all that it will do beforehand, on a board of its own.
pub struct Bot {
    actions: VecDeque<Action>,
    /// It stays at least this long.
    stay_ms: f64,
}

impl Bot {
    pub fn new(opening: &Opening, turn: &Turn) -> Self {
        let (traits, options) = (turn.traits, turn.terms.options);
        let habits = match traits.skill {
            Skill::Idle => return Self { actions: VecDeque::new(), stay_ms: IDLE_MS },
            Skill::Novice => Habits { patience: 40, hints: 2, contentment: 0.6, whim: 6.0 },
            Skill::Average => Habits { patience: 100, hints: 6, contentment: 0.2, whim: 2.0 },
            Skill::Expert => Habits { patience: 300, hints: 30, contentment: 0.0, whim: 0.9 },
        };
        let mut search = Search {
            attempt: Attempt::start(opening, &turn.terms),
            rng: Pcg32::seed_from_u64(turn.bot_seed),
            recogniser: Recogniser::new(options.mm_per_unit),
            actions: VecDeque::new(),
            best: None,
            traits,
            options,
            habits,
        };
        search.run();
        Self { actions: search.actions, stay_ms: 0.0 }
    }
}

impl play::Bot<Attempt> for Bot {
    fn act(&mut self, attempt: &Attempt, actions: &mut Vec<Action>) {
        let end_ms = attempt.t_ms() + Attempt::STEP_MS;
        let due = self.actions.partition_point(|&(mut it)| *play::Input::t_ms(&mut it) <= end_ms);
        actions.extend(self.actions.drain(..due));
    }

    fn has_left(&self, attempt: &Attempt) -> bool {
        self.actions.is_empty() && attempt.t_ms() >= self.stay_ms
    }
}

struct Search {
    attempt: Attempt,
    traits: Traits,
    options: Options,
    habits: Habits,
    rng: Pcg32,
    recogniser: Recogniser,
    actions: VecDeque<Action>,
    best: Option<(Value, Vec<Cell>)>,
}

impl Search {
    /// Plays until it is content, or gives up.
    fn run(&mut self) {
        if self.explore(&mut { self.habits.patience }) {
            return;
        }
        for taken in (0..self.habits.hints).step_by(HINTS_AT_ONCE as usize) {
            self.take_hints(HINTS_AT_ONCE.min(self.habits.hints - taken));
            if self.explore(&mut { self.habits.patience / 2 }) {
                return;
            }
        }
        if let Some((_, links)) = self.best.take() {
            self.tap(Move::Restart);
            links.into_iter().for_each(|cell| self.tap(Move::Link(cell)));
        }
    }

    /// Searches onwards from the head. Says whether it stopped on a solution that contents it.
    fn explore(&mut self, patience: &mut u32) -> bool {
        if self.attempt.play().status() == Status::Won {
            let value = self.attempt.play().value();
            if self.best.as_ref().is_none_or(|(best, _)| value > *best) {
                self.best = Some((value, self.attempt.play().own_links()));
            }
            let passes = !self.attempt.is_short();
            return value.is_perfect()
                || (passes && self.rng.random::<f32>() < self.habits.contentment);
        }
        for cell in self.choices() {
            if *patience == 0 {
                break;
            }
            *patience -= 1;
            self.tap(Move::Link(cell));
            if self.explore(patience) {
                return true;
            }
            if *patience > 0 {
                self.tap(Move::Undo);
            }
        }
        false
    }

    /// The legal links: those with the fewest ways onwards first, and END last.
    fn choices(&mut self) -> Vec<Cell> {
        let (play, board) = (self.attempt.play(), self.attempt.play().board());
        let around =
            |cell| Direction::ALL.into_iter().filter_map(move |way| board.neighbour(cell, way));
        let legal = around(play.head()).filter(|&cell| play.check(cell).is_ok());
        let ranked = legal.map(|cell| {
            let exits = around(cell).filter(|next| !play.path().contains(next)).count() as f32;
            let rank = exits + self.habits.whim * self.rng.random::<f32>();
            (if cell == board.end() { f32::INFINITY } else { rank }, cell)
        });
        let mut ranked: Vec<_> = ranked.collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        ranked.into_iter().map(|(_, cell)| cell).collect()
    }

    fn take_hints(&mut self, count: u32) {
        for _ in 0..count {
            self.tap(Move::Hint);
            match crate::hint(self.attempt.play()) {
                Hint::Link(cell) => self.tap(Move::Link(cell)),
                Hint::BackUp(undos) => (0..undos).for_each(|_| self.tap(Move::Undo)),
                Hint::Solved | Hint::NoSolution => break,
            }
        }
    }

    fn tap(&mut self, made: Move) {
        let thought_ms = if made == Move::Undo { 0.0 } else { self.traits.reaction_ms };
        let beat_ms = (self.traits.cadence_ms + thought_ms) * self.rng.random_range(0.7..1.3);
        let down_ms = self.attempt.t_ms() + libm::round(beat_ms.into());
        // An even spread this wide has the deviation of the bot's aim.
        let reach_mm = self.traits.aim_error_mm * 3_f32.sqrt();
        let [x, y] = [(); 2].map(|()| self.rng.random_range(-1.0..1.0) * reach_mm);
        let mut off_mm = self.traits.thumb_offset_mm + Point::new(x, y);
        off_mm.x *= if self.options.left_handed { -1.0 } else { 1.0 };
        let at = self.place_of(made) + off_mm * (1.0 / self.options.mm_per_unit);
        let up_ms = down_ms + PRESS_MS;
        for (t_ms, phase) in [(down_ms, Phase::Down), (up_ms, Phase::Up)] {
            let touch = quantised(Touch::new(t_ms, 0, phase, at));
            self.actions.push_back(Action::Touch(touch));
            self.recogniser.feed(touch);
        }
        for signal in self.recogniser.drain() {
            if let Signal::Finished(gesture) = signal {
                let gesture = Gesture { t_ms: gesture.t_ms - up_ms, ..gesture };
                self.actions.push_back(Action::Gesture(up_ms, gesture));
            }
        }
        self.actions.extend(self.attempt.feed(Action::Move(up_ms, made, Some(at))));
    }

    fn place_of(&self, made: Move) -> Point {
        let (Move::Link(cell) | Move::Restore(cell)) = made else {
            let buttons = [Move::Undo, Move::Restart, Move::Hint];
            let place = buttons.iter().take_while(|&&button| button != made).count();
            return Point::new(FIELD.x * (place + 1) as f32 / 4.0, BUTTONS_Y);
        };
        let board = self.attempt.play().board();
        let (columns, rows) = (f32::from(board.width()), f32::from(board.height()));
        let pitch = (BOARD_SIZE.x / columns).min(BOARD_SIZE.y / rows);
        let from_centre = Point::new(cell.column.into(), cell.row.into())
            - Point::new(columns - 1.0, rows - 1.0) * 0.5;
        FIELD * 0.5 + from_centre * pitch
    }
}
